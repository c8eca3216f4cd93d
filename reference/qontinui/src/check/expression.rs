//! Checks the five expressions, and infers their types.

use clausewise_common::{ruling, stack};

use super::{
    Checker,
    operator::{self, Inferred},
    variable::Referent,
};
use crate::{
    Type, Value,
    ast::{Call, Expression, ExpressionKind, Function, Literal, Name, Operator},
    kind,
    literal::is_odd_number,
    methods::Method,
    operators,
    types::Place,
};

impl Checker<'_> {
    /// Checks an expression in a place that asks for a type.
    pub(super) fn expect(&mut self, place: Place, wanted: Type, expression: &Expression) {
        let inferred = self.expression(expression);
        ruling::touch_if(inferred == Inferred::Quotient && wanted.is_number(), 20);
        self.accept_if(inferred == Inferred::Known(Type::Null), 12);
        if let Some(found) = inferred.ty().filter(|found| !place.takes(wanted, *found)) {
            // R17, R42: the text gives neither an operation nor a builder a type.
            ruling::touch_if(matches!(expression.kind, ExpressionKind::Builder { .. }), 42);
            ruling::touch_if(matches!(expression.kind, ExpressionKind::Binary { .. }), 17);
            if let Place::Condition = place {
                self.touch_unless_reached();
            }
            self.report(kind::TYPE, expression.at, place.misfit(wanted, found));
        }
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Inferred {
        stack::descend(|| match &expression.kind {
            ExpressionKind::Literal(literal) => self.literal(literal),
            ExpressionKind::Variable(name) => {
                let referent = self.read(name);
                // R40: a host object is a value too.
                ruling::touch_if(matches!(referent, Referent::HostObject), 40);
                referent.ty().into()
            }
            ExpressionKind::Call(call) => self.call(call).unwrap_or_else(|| {
                ruling::touch(38);
                let message = format!("{} is `void`, so this call has no value", call.method);
                self.report(kind::TYPE, expression.at, message);
                Inferred::Unknown
            }),
            ExpressionKind::Binary { operator, left, right } => {
                self.binary(*operator, left, right, expression.at)
            }
            ExpressionKind::Builder { calls, .. } => {
                // R42: every builder exists, with every method.
                self.accept_if(true, 42);
                calls.iter().for_each(|call| self.any_arguments(&call.arguments));
                Inferred::Known(Type::Object)
            }
        })
    }

    fn literal(&mut self, Literal { ty, value, span }: &Literal) -> Inferred {
        match value {
            Ok(value) => {
                let found = value.type_of();
                if ty.holds(found) {
                    self.accept_if(is_odd_number(value, &self.document.source()[span.clone()]), 13);
                    self.accept_if(found == Type::Null && *ty != Type::Null, 12);
                    self.accept_if(matches!(found, Type::Array | Type::Object), 14);
                } else {
                    // R13: `2.0` is never an integer.
                    let is_whole = matches!(value, Value::Double(number) if number.fract() == 0.0);
                    ruling::touch_if(*ty == Type::Integer && is_whole, 13);
                    let message = format!("`valueType` is `{}`, but this is {found}", ty.name());
                    self.report(kind::TYPE, span.start, message);
                }
            }
            Err(out_of_range) => {
                ruling::touch(13);
                self.push(out_of_range.clone());
            }
        }
        Inferred::Known(*ty)
    }

    fn binary(
        &mut self,
        operator: Operator,
        left: &Expression,
        right: &Expression,
        at: usize,
    ) -> Inferred {
        let left_type = self.expression(left);
        let errors_before = self.errors.len();
        let right_type = self.expression(right);
        // R18: an operand is checked even if a run would skip it.
        let right_is_faulty = self.errors.len() > errors_before
            || right_type.ty().is_some_and(|ty| ty != Type::Boolean);
        ruling::touch_if(right_is_faulty && may_skip_right(operator, left), 18);

        operator::result(operator, left_type, right_type, self.features).unwrap_or_else(|| {
            self.touch_unless_reached();
            let (left, right) = (left_type.ty(), right_type.ty());
            self.report(kind::TYPE, at, operators::misfit(operator, left, right, self.features));
            Inferred::Unknown
        })
    }

    /// The type of a call's result; `None` if the function is `void`.
    pub(super) fn call(&mut self, call: &Call) -> Option<Inferred> {
        let Call { object, method, arguments } = call;
        if let Some(object) = object {
            return Some(self.method_call(object, call));
        }
        // R37: the document's functions, in any order, come before the host's.
        let of_host = self.host.has_function(&method.text);
        if let Some(function) = self.document.function(method) {
            ruling::touch_if(of_host || function.name.at > method.at, 37);
            self.arguments_of(function, call);
            return function.return_type.map(Inferred::Known);
        }
        if !of_host {
            ruling::touch(37);
            let message = format!("neither the document nor the host has a function {method}");
            self.report(kind::REFERENCE, method.at, message);
        }
        self.any_arguments(arguments);
        Some(Inferred::Unknown)
    }

    fn method_call(&mut self, object: &Name, call: &Call) -> Inferred {
        let receiver = self.read(object).ty();
        let method = receiver
            .filter(|_| self.features.value_methods)
            .and_then(|receiver| Method::find(receiver, &call.method.text, call.arguments.len()));
        match method {
            Some(Method::StringContains) => {
                self.expect(Place::Sought, Type::String, &call.arguments[0]);
            }
            Some(_) => self.any_arguments(&call.arguments),
            None => {
                // R41: a call on what has no methods fails only when it is reached.
                self.accept_if(receiver.is_some_and(|ty| ty != Type::Object), 41);
                self.any_arguments(&call.arguments);
            }
        }
        method.map(Method::result).into()
    }

    fn arguments_of(&mut self, function: &Function, Call { method, arguments, .. }: &Call) {
        if let Err(error) = function.check_count(arguments.len(), kind::ARITY) {
            ruling::touch(38);
            self.push(error.at(method.at));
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

/// Whether some run could leave the right operand unevaluated.
fn may_skip_right(operator: Operator, left: &Expression) -> bool {
    match &left.kind {
        ExpressionKind::Literal(Literal { value: Ok(value), .. }) => {
            operators::short_circuits(operator, value)
        }
        _ => matches!(operator, Operator::And | Operator::Or),
    }
}
