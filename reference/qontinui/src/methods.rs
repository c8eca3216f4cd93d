//! The methods that the feature `value_methods` gives to strings and arrays (R46).

use clausewise_common::{Result, ruling};

use crate::{
    Type, Value,
    operators::{equal, type_cast},
    types::Place,
};

#[derive(Clone, Copy)]
pub(crate) enum Method {
    StringContains,
    StringLength,
    ArrayContains,
    ArraySize,
}

impl Method {
    /// The method of a type that has this name and takes `count` arguments.
    pub fn find(receiver: Type, name: &str, count: usize) -> Option<Method> {
        let method = match (receiver, name, count) {
            (Type::String, "contains", 1) => Method::StringContains,
            (Type::String, "length", 0) => Method::StringLength,
            (Type::Array, "contains", 1) => Method::ArrayContains,
            (Type::Array, "size", 0) => Method::ArraySize,
            _ => return None,
        };
        ruling::touch(46);
        Some(method)
    }

    pub fn result(self) -> Type {
        match self {
            Method::StringContains | Method::ArrayContains => Type::Boolean,
            Method::StringLength | Method::ArraySize => Type::Integer,
        }
    }

    /// How much a call reads, as a size.
    pub fn work(self, receiver: &Value, arguments: &[Value]) -> usize {
        match self {
            Method::ArraySize => 0,
            _ => arguments.iter().map(Value::size).fold(receiver.size(), usize::saturating_add),
        }
    }

    /// Calls it on a receiver and arguments that it was [found](Method::find) for.
    pub fn call(self, receiver: &Value, arguments: &[Value]) -> Result<Value> {
        Ok(match (receiver, arguments) {
            (Value::String(text), []) => Value::Integer(text.chars().count() as i64),
            (Value::Array(items), []) => Value::Integer(items.len() as i64),
            (Value::String(text), [Value::String(part)]) => Value::Boolean(text.contains(&**part)),
            (Value::Array(items), [sought]) => {
                Value::Boolean(items.iter().any(|item| equal(item, sought)))
            }
            _ => return Err(type_cast(Place::Sought.misfit(Type::String, arguments[0].type_of()))),
        })
    }
}
