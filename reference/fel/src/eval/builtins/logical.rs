//! The logical functions that evaluate all their arguments (S3.5.5), and the type tests (S3.5.6).

use clausewise_common::Result;

use super::Arguments;
use crate::eval::operators;
use crate::{Type, Value};

/// R31: an object is never empty.
fn is_empty(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::String(text) => text.is_empty(),
        Value::Array(items) => items.is_empty(),
        _ => false,
    }
}

pub fn empty(given: &Arguments) -> Result<Value> {
    Ok(is_empty(&given.values[0]).into())
}

pub fn present(given: &Arguments) -> Result<Value> {
    Ok((!is_empty(&given.values[0])).into())
}

pub fn selected(given: &Arguments) -> Result<Value> {
    Ok(operators::member(&given.values[1], &given.values[0])?.into())
}

/// R37: a null does not propagate through a type test.
pub fn is(given: &Arguments, wanted: Type) -> Result<Value> {
    Ok((given.values[0].type_of() == wanted).into())
}

/// R31: `money` and `object` are names too.
pub fn type_of(given: &Arguments) -> Result<Value> {
    Ok(given.values[0].type_of().name().into())
}
