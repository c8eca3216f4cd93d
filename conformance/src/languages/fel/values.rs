//! FEL's values in the protocol's encoding. No number passes through a binary float.

use clausewise_common::{Error, Result, check_size, excerpt, stack};
use clausewise_fel::limits::MAX_VALUE_DEPTH;
use clausewise_fel::{Decimal, Edition, Money, Value};
use serde_json::{Value as Json, json};

use crate::protocol::unread::{self, Builder};
use crate::protocol::values::{self, View};

pub(crate) fn decode(json: &Json, edition: Edition) -> Result<Value> {
    decode_at(json, edition, 0)
}

fn decode_at(json: &Json, edition: Edition, depth: usize) -> Result<Value> {
    check_size("a value of the input", depth, MAX_VALUE_DEPTH, "levels")?;
    if json.is_number() {
        return decimal(json).map(Value::Number);
    }
    if let Some(text) = unread::text(json) {
        let piece = &|json: Json, depth| decode_at(&json, edition, depth);
        return Builder { piece, list: Value::array, map: Value::object }.build(text, depth);
    }
    let part = |json| stack::descend(|| decode_at(json, edition, depth + 1));
    Ok(match values::view(json).map_err(Error::request)? {
        View::Null => Value::Null,
        View::Bool(truth) => truth.into(),
        View::Int(whole) => whole.into(),
        View::Text(text) => text.into(),
        View::List(items) => Value::array(items.iter().map(part).collect::<Result<Vec<_>>>()?),
        View::Object(fields) => {
            let properties = fields.iter().map(|(key, json)| Ok((key.as_str(), part(json)?)));
            Value::object(properties.collect::<Result<Vec<_>>>()?)
        }
        View::Tagged("$number", inner) => decimal(inner)?.into(),
        View::Tagged("$date", inner) => {
            let date = inner.as_str().and_then(|text| edition.read_date(text));
            Value::Date(date.ok_or_else(|| malformed("a date such as \"2025-07-10\"", inner))?)
        }
        View::Tagged("$money", inner) => {
            let (amount, currency) = (decimal(&inner["amount"])?, &inner["currency"]);
            let money = currency.as_str().and_then(|currency| Money::new(amount, currency));
            Value::Money(money.ok_or_else(|| malformed("a currency of three letters", currency))?)
        }
        View::Float(_) => return Err(foreign("$float")),
        View::Tagged(tag, _) => return Err(foreign(tag)),
    })
}

fn decimal(json: &Json) -> Result<Decimal> {
    let text = json.as_str().or(json.as_number().map(serde_json::Number::as_str));
    match text.and_then(Value::number) {
        Some(Value::Number(number)) => Ok(number),
        _ => Err(malformed(&format!("a number within ±{}", Decimal::MAX), json)),
    }
}

pub(crate) fn malformed(wanted: &str, found: &Json) -> Error {
    Error::request(format!("expected {wanted}, found {}", excerpt(&found.to_string())))
}

fn foreign(tag: &str) -> Error {
    Error::request(format!(
        "FEL has no `{tag}` values; wrap an object that has only this key in `$object`"
    ))
}

pub(crate) fn encode(value: &Value) -> Json {
    stack::descend(|| match value {
        Value::Null => Json::Null,
        Value::Boolean(truth) => Json::Bool(*truth),
        Value::Number(number) => {
            Json::Number(digits(*number).parse().expect("a decimal is a JSON number"))
        }
        Value::String(text) => Json::from(&**text),
        Value::Date(date) => values::tagged("$date", date.to_string()),
        Value::Money(money) => values::tagged(
            "$money",
            json!({"amount": digits(money.amount), "currency": money.currency()}),
        ),
        Value::Array(items) => items.iter().map(encode).collect(),
        Value::Object(properties) => values::object(
            properties.iter().map(|(key, part)| (key.to_string(), encode(part))).collect(),
        ),
    })
}

/// Trailing zeros stay, so that `10.50` comes back as it went in (S3.4.1). Zero has no sign.
fn digits(number: Decimal) -> String {
    if number.is_zero() { number.abs() } else { number }.to_string()
}
