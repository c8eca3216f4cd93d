//! The casts (S3.4.3). R44: one to the same type is the identity, and any other unlisted one fails.

use std::sync::Arc;

use clausewise_common::{Error, Result, require, ruling};

use rust_decimal::Decimal;

use super::Arguments;
use crate::{Date, Type, Value, fault, number};

fn unlisted(value: &Value, target: Type) -> Result<Value> {
    ruling::touch(44);
    require(value.type_of() == target, || impossible(value, target))?;
    Ok(value.clone())
}

fn impossible(value: &Value, target: Type) -> Error {
    fault::mismatch(format!("{} cannot be cast to {target}", value.type_of()))
}

pub fn number(given: &Arguments) -> Result<Value> {
    match &given.values[0] {
        Value::Boolean(truth) => Ok(i64::from(*truth).into()),
        Value::String(text) => read_number(text),
        other => unlisted(other, Type::Number),
    }
}

/// R44: after trimming, a sign, digits and a fraction, but no exponent.
fn read_number(text: &str) -> Result<Value> {
    let trimmed = text.trim();
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_padded = matches!(unsigned.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let is_undisputed = number::is_plain(unsigned) && !is_padded;
    let is_number_elsewhere =
        trimmed.parse::<f64>().is_ok() && text.contains(|c: char| c.is_ascii_digit());
    ruling::touch_if(is_number_elsewhere && !is_undisputed, 44);
    require(number::is_plain(number::split_sign(trimmed).1), || {
        fault::unreadable(text, "a number")
    })?;
    Value::number(trimmed).ok_or_else(number::overflow)
}

pub fn string(given: &Arguments) -> Result<Value> {
    ruling::touch_if(given.values[0].type_of() == Type::String, 44);
    to_text(&given.values[0]).map(Value::String)
}

/// What `string` and `format` make of a value.
pub fn to_text(value: &Value) -> Result<Arc<str>> {
    match value {
        Value::Null => Ok("".into()),
        Value::String(text) => Ok(text.clone()),
        Value::Boolean(truth) => Ok(truth.to_string().into()),
        Value::Number(number) => {
            // Below this other printers turn to an exponent, and some give zero a sign.
            ruling::touch_if(number.abs() < Decimal::new(1, 6), 44);
            Ok(number.normalize().to_string().into())
        }
        Value::Date(date) => {
            ruling::touch_if(date.has_time(), 45);
            Ok(date.to_string().into())
        }
        Value::Money(_) | Value::Array(_) | Value::Object(_) => {
            ruling::touch(44);
            Err(impossible(value, Type::String))
        }
    }
}

pub fn boolean(given: &Arguments) -> Result<Value> {
    match &given.values[0] {
        Value::Null => Ok(false.into()),
        Value::Number(number) => Ok((!number.is_zero()).into()),
        Value::String(text) => text
            .parse()
            .map(Value::Boolean)
            .map_err(|_| fault::unreadable(text, "'true' or 'false'")),
        other => unlisted(other, Type::Boolean),
    }
}

/// R45: it reads the shapes of both literals.
pub fn date(given: &Arguments) -> Result<Value> {
    let Value::String(text) = &given.values[0] else {
        return unlisted(&given.values[0], Type::Date);
    };
    // ISO 8601 has more shapes than these: `20250710`, `2025-W28-4`, a time with a fraction.
    let starts_with_year = text.get(..4).is_some_and(number::is_digits);
    let is_other_shape =
        text.contains(['T', 'W']) || text.matches('-').count() < 2 && !text.contains('/');
    ruling::touch_if(starts_with_year && is_other_shape || text.trim() != &**text, 45);
    Date::parse(text).map(Value::Date).ok_or_else(|| fault::unreadable(text, "a date"))
}
