//! Converts values directly, because the crate's own JSON conversion loses dates and digits.

use rust_decimal::Decimal;
use serde_json::{Map, Value as Json, json};

use crate::protocol::Refusal;
use crate::release::{self, Value};

pub(crate) fn decode(json: &Json) -> Result<Value, Refusal> {
    match json {
        Json::Null => Ok(Value::Null),
        Json::Bool(flag) => Ok(Value::Boolean(*flag)),
        Json::Number(number) => decimal(number.as_str()).map(Value::Number),
        Json::String(text) => Ok(Value::String(text.clone())),
        Json::Array(items) => items.iter().map(decode).collect::<Result<_, _>>().map(Value::Array),
        Json::Object(map) => match tag(map) {
            Some((tag, content)) => tagged(tag, content),
            None => object(map),
        },
    }
}

/// The protocol's encoding of one of the crate's values.
pub fn encode(value: &Value) -> Json {
    match value {
        Value::Null => Json::Null,
        Value::Boolean(flag) => json!(flag),
        Value::Number(number) => json!({"$number": number.to_string()}),
        Value::String(text) => json!(text),
        Value::Date(date) => json!({"$date": date.format_iso()}),
        Value::Money(money) => json!({
            "$money": {"amount": money.amount.to_string(), "currency": money.currency.as_str()},
        }),
        Value::Array(items) => items.iter().map(encode).collect(),
        Value::Object(object) => {
            let map: Map<_, _> =
                release::entries(object).map(|(key, value)| (key.clone(), encode(value))).collect();
            if tag(&map).is_some() { json!({"$object": map}) } else { Json::Object(map) }
        }
    }
}

/// The only entry of a map, if its key starts with `$`.
fn tag(map: &Map<String, Json>) -> Option<(&String, &Json)> {
    map.iter().next().filter(|(key, _)| map.len() == 1 && key.starts_with('$'))
}

fn tagged(tag: &str, content: &Json) -> Result<Value, Refusal> {
    let malformed = || Refusal::Request(format!("a malformed `{tag}`"));
    match (tag, content) {
        ("$number" | "$int", Json::String(text)) => decimal(text).map(Value::Number),
        ("$date", Json::String(text)) => date(text),
        ("$money", _) => {
            let amount = decimal(content["amount"].as_str().ok_or_else(malformed)?)?;
            let currency = content["currency"].as_str().ok_or_else(malformed)?;
            release::money(amount, currency).ok_or_else(|| cannot_hold(currency))
        }
        ("$object", Json::Object(map)) => object(map),
        _ => Err(malformed()),
    }
}

fn object(map: &Map<String, Json>) -> Result<Value, Refusal> {
    let entries = map.iter().map(|(key, value)| Ok((key.clone(), decode(value)?)));
    entries.collect::<Result<_, _>>().map(Value::Object)
}

fn decimal(text: &str) -> Result<Decimal, Refusal> {
    let read =
        if text.contains(['e', 'E']) { Decimal::from_scientific } else { Decimal::from_str_exact };
    read(text).map_err(|_| cannot_hold(text))
}

fn date(text: &str) -> Result<Value, Refusal> {
    let read = if text.contains('T') {
        fel_core::parse_datetime_literal
    } else {
        fel_core::parse_date_literal
    };
    read(&format!("@{text}")).map(Value::Date).ok_or_else(|| cannot_hold(text))
}

fn cannot_hold(text: &str) -> Refusal {
    Refusal::Unsupported(format!("the crate's values cannot hold `{text}`"))
}
