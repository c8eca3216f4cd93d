//! Checks the five expressions, and infers their types.

use clausewise_common::stack;

use super::{Checker, Known, errors, operator};
use crate::{
    Type,
    ast::{Call, Expression, ExpressionKind, Function, Literal, Name},
    types::{Method, Place},
};

impl Checker<'_> {
    /// Checks an expression in a place that asks for a type.
    pub(super) fn expect(&mut self, place: Place, wanted: Type, expression: &Expression) {
        if let Some(found) = self.expression(expression).filter(|ty| !place.takes(wanted, *ty)) {
            self.errors.push(errors::misfit(place, wanted, found).at(expression.at));
        }
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Known {
        let typed = stack::descend(|| match &expression.kind {
            ExpressionKind::Literal(literal) => Ok(self.literal(literal)),
            ExpressionKind::Variable(name) => Ok(self.variable(name)),
            // R38: a void function has no value.
            ExpressionKind::Call(call) => {
                self.call(call).ok_or_else(|| errors::void_result(&call.method))
            }
            // R18: an operand is checked even if a run would skip it.
            ExpressionKind::Binary { operator, left, right } => {
                let (left, right) = (self.expression(left), self.expression(right));
                operator::result(*operator, left, right, self.features)
                    .ok_or_else(|| errors::wrong_operands(*operator, left, right, self.features))
            }
            // R42: every builder exists, with every method.
            ExpressionKind::Builder { calls, .. } => {
                calls.iter().for_each(|call| self.any_arguments(&call.arguments));
                Ok(Some(Type::Object))
            }
        });
        typed.map_err(|error| self.errors.push(error.at(expression.at))).unwrap_or(None)
    }

    /// R13: the value is in range, and fits its `valueType`.
    fn literal(&mut self, Literal { ty, value, span }: &Literal) -> Known {
        match value {
            Ok(value) if ty.holds(value.type_of()) => {}
            Ok(value) => {
                self.errors.push(errors::misfit_literal(*ty, value.type_of()).at(span.start));
            }
            Err(out_of_range) => self.errors.push(out_of_range.clone()),
        }
        Some(*ty)
    }

    /// The type of a call's result; `None` if the function is `void`.
    pub(super) fn call(&mut self, call: &Call) -> Option<Known> {
        let Call { object, method, arguments } = call;
        // R37: the document's functions, in any order, come before the host's.
        match (object, self.document.function(method)) {
            (Some(object), _) => Some(self.method_call(object, call)),
            (None, Some(function)) => {
                self.arguments_of(function, call);
                function.return_type.map(Some)
            }
            (None, None) => {
                if !self.host.has_function(&method.text) {
                    self.errors.push(errors::unknown_function(method));
                }
                self.any_arguments(arguments);
                Some(None)
            }
        }
    }

    /// R41: a call on what lacks the method fails only when it is reached.
    fn method_call(&mut self, object: &Name, Call { method, arguments, .. }: &Call) -> Known {
        let receiver = self.variable(object).filter(|_| self.features.value_methods);
        let method = receiver.and_then(|ty| Method::find(ty, &method.text, arguments.len()));
        match method {
            Some(Method::StringContains) => self.expect(Place::Sought, Type::String, &arguments[0]),
            _ => self.any_arguments(arguments),
        }
        method.map(Method::result)
    }

    fn arguments_of(&mut self, function: &Function, Call { method, arguments, .. }: &Call) {
        if arguments.len() != function.parameters.len() {
            self.errors.push(errors::wrong_count(function, arguments.len()).at(method.at));
            return self.any_arguments(arguments);
        }
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            self.expect(Place::Parameter(&parameter.name, method), parameter.ty, argument);
        }
    }

    fn any_arguments(&mut self, arguments: &[Expression]) {
        for argument in arguments {
            self.expression(argument);
        }
    }
}
