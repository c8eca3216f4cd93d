//! The casts (S3.4.3). R44: one to the same type is the identity, and any other unlisted one fails.

use std::sync::Arc;

use clausewise_common::{Result, require, stack};

use super::Arguments;
use crate::errors::runtime;
use crate::eval::number;
use crate::{Date, Edition, Type, Value};

fn unlisted(value: &Value, target: Type) -> Result<Value> {
    require(value.type_of() == target, || runtime::no_cast(value, target))?;
    Ok(value.clone())
}

pub fn number(given: &Arguments) -> Result<Value> {
    match &given.values[0] {
        Value::Boolean(truth) => Ok(i64::from(*truth).into()),
        // R44: after trimming, a sign, digits and a fraction, but no exponent.
        Value::String(text) => {
            let is_number = number::is_plain(number::split_sign(text.trim()).1);
            require(is_number, || runtime::unreadable(text, "a number"))?;
            Ok(number::in_range(number::parse(text.trim()))?.into())
        }
        other => unlisted(other, Type::Number),
    }
}

pub fn string(given: &Arguments) -> Result<Value> {
    to_text(&given.values[0], given.host.edition).map(Value::String)
}

/// What `string` and `format` make of a value. R44: only 2026-05 writes one that has parts.
pub fn to_text(value: &Value, edition: Edition) -> Result<Arc<str>> {
    match value {
        Value::Null => Ok("".into()),
        Value::Money(_) | Value::Array(_) | Value::Object(_) if edition != Edition::May2026 => {
            Err(runtime::no_cast(value, Type::String))
        }
        _ => Ok(written(value).into()),
    }
}

fn written(value: &Value) -> String {
    let joined = |parts: Vec<String>| parts.join(", ");
    stack::descend(|| match value {
        Value::Null => "null".to_owned(),
        Value::Boolean(truth) => truth.to_string(),
        Value::Number(number) => number.normalize().to_string(),
        Value::String(text) => text.to_string(),
        Value::Date(date) => date.to_string(),
        Value::Money(money) => format!("{} {}", money.amount.normalize(), money.currency()),
        Value::Array(items) => format!("[{}]", joined(items.iter().map(written).collect())),
        Value::Object(properties) => {
            let properties =
                properties.iter().map(|(key, part)| format!("{key}: {}", written(part)));
            format!("{{{}}}", joined(properties.collect()))
        }
    })
}

pub fn boolean(given: &Arguments) -> Result<Value> {
    match &given.values[0] {
        Value::Null => Ok(false.into()),
        Value::Number(number) => Ok((!number.is_zero()).into()),
        Value::String(text) => text
            .parse()
            .map(Value::Boolean)
            .map_err(|_| runtime::unreadable(text, "'true' or 'false'")),
        other => unlisted(other, Type::Boolean),
    }
}

pub fn date(given: &Arguments) -> Result<Value> {
    match &given.values[0] {
        Value::String(text) => read_date(text, given.host.edition).map(Value::Date),
        other => unlisted(other, Type::Date),
    }
}

/// R45: the shapes of both literals, also with a fraction of a second.
pub fn read_date(text: &str, edition: Edition) -> Result<Date> {
    let date =
        Date::parse_with_fraction(text).ok_or_else(|| runtime::unreadable(text, "a date"))?;
    Ok(date.in_edition(edition))
}
