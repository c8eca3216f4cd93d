//! Calls: of the document's functions, of the host, and of the methods of values.

use clausewise_common::{Error, Result, require, ruling};

use super::{Frame, Machine, fit};
use crate::{
    Value,
    ast::{Call, Expression, ExpressionKind, Function, Name},
    kind, limits,
    methods::Method,
    names::quoted,
    types::Place,
};

impl<'a> Machine<'a> {
    pub(super) fn call(&mut self, Call { object, method, arguments }: &Call) -> Result<Value> {
        // R41: the arguments come first, whatever is wrong with the receiver.
        let values = self.arguments(arguments)?;
        match (object, self.document.function(method)) {
            (Some(object), _) => self.call_method(object, method, values).inspect_err(|_| {
                ruling::touch_if(!arguments.iter().all(is_leaf), 41);
            }),
            (None, None) => self.call_host(None, method, values),
            (None, Some(function)) => {
                self.budget.spend(limits::STEPS_PER_CALL)?;
                let passed = function.parameters.iter().zip(arguments).zip(values);
                let fitted = passed.map(|((parameter, argument), value)| {
                    fit(Place::Parameter(&parameter.name, method), parameter.ty, value, argument.at)
                });
                self.run(function, fitted.collect::<Result<_>>()?, method.at)
            }
        }
    }

    /// Runs a function on arguments that fit its parameters.
    pub(super) fn run(
        &mut self,
        function: &'a Function,
        arguments: Vec<Value>,
        called_at: usize,
    ) -> Result<Value> {
        let name = &function.name;
        // R39: recursion works, down to a limit.
        ruling::touch_if_probe(39, || {
            self.frames.iter().any(|own| own.function.number == name.number)
        });
        let most = self.options.limits.active_calls;
        require(self.frames.len() < most, || {
            Error::limit("depth", format!("more than {most} calls are active at once"))
        })?;
        self.frames.push(Frame { function: name, called_at });
        let caller = self.scopes.enter_function();
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            self.declare(&parameter.name, Some(parameter.ty), Some(argument))?;
        }
        let returned = self.block(function, None, &function.statements)?.break_value();
        let result = match (returned, function.return_type) {
            (Some(value), _) => value,
            (None, None) => Value::Null,
            // R35.
            (None, Some(ty)) => {
                let message = format!("{name} reached its end without returning {ty}");
                return Err(Error::runtime(kind::MISSING_RETURN, message).at(name.at));
            }
        };
        self.scopes.return_to(caller);
        self.frames.pop();
        Ok(result)
    }

    fn call_method(
        &mut self,
        object: &Name,
        method: &Name,
        arguments: Vec<Value>,
    ) -> Result<Value> {
        match self.read(object)? {
            Value::Host(name) => self.call_host(Some(&name), method, arguments),
            Value::Null => {
                let message = format!("{object} is null, so {method} cannot be called on it");
                Err(Error::runtime(kind::NULL_REFERENCE, message).at(object.at))
            }
            receiver => self.call_value(&receiver, method, &arguments),
        }
    }

    fn call_value(&self, receiver: &Value, name: &Name, arguments: &[Value]) -> Result<Value> {
        let ty = receiver.type_of();
        let method = Method::find(ty, &name.text, arguments.len());
        if let Some(method) = method.filter(|_| self.options.features.value_methods) {
            self.spend_on(method.work(receiver, arguments))?;
            return method.call(receiver, arguments);
        }
        // R41: only the host's objects have methods.
        ruling::touch(41);
        let message = match method {
            Some(_) => format!("{ty} has the method {name} only with the feature `value_methods`"),
            None => {
                let count = arguments.len();
                let plural = if count == 1 { "" } else { "s" };
                format!("this is {ty}, and has no method {name} of {count} argument{plural}")
            }
        };
        Err(Error::runtime(kind::METHOD_NOT_FOUND, message).at(name.at))
    }

    fn call_host(
        &mut self,
        object: Option<&str>,
        method: &Name,
        arguments: Vec<Value>,
    ) -> Result<Value> {
        self.spend_on(object.map_or(0, str::len) + method.text.len())?;
        let result = self.host.call(object, &method.text, arguments)?.ok_or_else(|| {
            // R43: a call that finds nothing is no call made.
            ruling::touch(43);
            let message = match object {
                Some(object) => {
                    format!("the host's object {} has no method {method}", quoted(object))
                }
                None => format!("the host has no function {method}"),
            };
            Error::runtime(kind::METHOD_NOT_FOUND, message).at(method.at)
        })?;
        result.check_depth()?;
        Ok(result)
    }
}

/// Whether evaluating it early or late can make no difference.
fn is_leaf(expression: &Expression) -> bool {
    matches!(expression.kind, ExpressionKind::Literal(_) | ExpressionKind::Variable(_))
}
