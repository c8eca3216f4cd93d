//! Calls: of the document's functions, of the host, and of the methods of values.

use clausewise_common::{Result, require};

use super::{Frame, Machine, Variable, errors, fit, operators::equal};
use crate::{
    Type, Value,
    ast::{Call, Function, Name},
    gaps,
    limits::Meter,
    types::{Method, Place},
};

impl<'a> Machine<'a> {
    pub(super) fn call(&mut self, call: &Call) -> Result<Value> {
        let Call { object, method, arguments } = call;
        // R41: the arguments come first, whatever is wrong with the receiver.
        let values = self.arguments(arguments)?;
        match (object, self.document.function(method)) {
            (Some(object), _) => {
                let result = self.call_method(object, method, values);
                result.inspect_err(|_| gaps::see_failed_call(call))
            }
            (None, None) => self.call_host(None, method, values),
            (None, Some(function)) => {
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
        self.meter.function(self.frames.len())?;
        self.frames.push(Frame { function: &function.name, called_at });
        gaps::see_active_calls(self.frames.len());
        let caller = self.scopes.enter_function();
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            let variable = Variable { ty: Some(parameter.ty), value: Some(argument) };
            self.scopes.declare(&parameter.name, variable);
        }
        let returned = self.block(function, None, &function.statements)?.break_value();
        let result = match (returned, function.return_type) {
            (Some(value), _) => value,
            (None, None) => Value::Null,
            // R35: only a void function returns by itself.
            (None, Some(ty)) => return Err(errors::missing_return(&function.name, ty)),
        };
        self.scopes.return_to(caller);
        self.frames.pop();
        Ok(result)
    }

    fn call_method(&mut self, object: &Name, name: &Name, arguments: Vec<Value>) -> Result<Value> {
        let receiver = self.read(object)?;
        gaps::see_method(&receiver, name, &arguments, self.features);
        match &receiver {
            Value::Null => Err(errors::null_receiver(object, name)),
            Value::Host(host) => {
                self.meter.read(host.len())?;
                self.call_host(Some(host), name, arguments)
            }
            _ => self.call_value(&receiver, name, &arguments),
        }
    }

    fn call_host(
        &mut self,
        object: Option<&str>,
        method: &Name,
        arguments: Vec<Value>,
    ) -> Result<Value> {
        let result = self.host.call(object, &method.text, arguments)?;
        let result = result.map(Meter::received).transpose()?;
        gaps::see_answer(result.as_ref());
        result.ok_or_else(|| errors::no_host_method(object, method))
    }

    /// R41: a value has no methods, but for those of the feature `value_methods` (R46).
    fn call_value(&self, receiver: &Value, name: &Name, arguments: &[Value]) -> Result<Value> {
        let (ty, count) = (receiver.type_of(), arguments.len());
        Method::find(ty, &name.text, count)
            .ok_or_else(|| errors::no_value_method(ty, name, count))?;
        require(self.features.value_methods, || errors::method_is_off(ty, name))?;
        self.meter.method(receiver, arguments)?;
        Ok(match (receiver, arguments) {
            (Value::String(text), []) => Value::Integer(text.chars().count() as i64),
            (Value::Array(items), []) => Value::Integer(items.len() as i64),
            (Value::String(text), [Value::String(part)]) => Value::Boolean(text.contains(&**part)),
            (Value::Array(items), [sought]) => {
                Value::Boolean(items.iter().any(|item| equal(item, sought)))
            }
            _ => return Err(errors::misfit(Place::Sought, Type::String, arguments[0].type_of())),
        })
    }
}
