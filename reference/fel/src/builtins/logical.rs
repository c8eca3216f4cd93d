//! The logical functions that evaluate all their arguments (S3.5.5), and the type tests (S3.5.6).

use clausewise_common::{Result, ruling};

use super::Arguments;
use crate::{Type, Value, operators};

fn is_empty(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::String(text) => text.is_empty(),
        Value::Array(items) => items.is_empty(),
        _ => {
            ruling::touch_if(matches!(value, Value::Object(all) if all.is_empty()), 31);
            false
        }
    }
}

pub fn empty(given: &Arguments) -> Result<Value> {
    Ok(is_empty(&given.values[0]).into())
}

pub fn present(given: &Arguments) -> Result<Value> {
    Ok((!is_empty(&given.values[0])).into())
}

pub fn selected(given: &Arguments) -> Result<Value> {
    Ok(operators::member(&given.values[1], &given.values[0], given.host.budget)?.into())
}

/// R37: a null does not propagate through a type test.
pub fn is(given: &Arguments, wanted: Type) -> Result<Value> {
    let found = given.values[0].type_of();
    ruling::touch_if(found == Type::Null && wanted != Type::Null, 37);
    Ok((found == wanted).into())
}

/// R31: `money` and `object` are names too.
pub fn type_of(given: &Arguments) -> Result<Value> {
    let found = given.values[0].type_of();
    ruling::touch_if(matches!(found, Type::Money | Type::Object), 31);
    Ok(found.name().into())
}
