//! Translates between the protocol's values and the crate's.

use std::sync::Arc;

use qcl::val::Val;
use serde_json::{Map, Value, json};

/// Reads a protocol value, or gives `None` if a tagged value in it is malformed.
pub fn decode(value: &Value) -> Option<Val> {
    match value {
        Value::Array(items) => items.iter().map(decode).collect::<Option<Vec<_>>>().map(Val::from),
        Value::Object(entries) => match tag(entries) {
            Some(("$int", text)) => text.as_str()?.parse().ok().map(Val::Int),
            Some(("$float", text)) => text.as_str()?.parse().ok().map(Val::Float),
            Some(("$object", inner)) => decode_map(inner.as_object()?),
            Some(_) => None,
            None => decode_map(entries),
        },
        // The crate's own conversion decides between Int and Float, because that is under test.
        scalar => Some(Val::from(scalar.clone())),
    }
}

/// Writes a value by its variant, because the crate's printed form loses the type.
pub fn encode(value: &Val) -> Value {
    match value {
        Val::Nil => Value::Null,
        Val::Bool(truth) => json!(truth),
        Val::Int(number) => json!(number),
        Val::Float(number) if number.is_finite() => json!(number),
        Val::Float(number) => json!({"$float": number.to_string()}),
        Val::Str(text) => json!(**text),
        Val::List(items) => items.iter().map(encode).collect(),
        Val::Map(entries) => {
            let entries = entries.iter().map(|(key, value)| (key.clone(), encode(value))).collect();
            if tag(&entries).is_some() {
                json!({"$object": entries})
            } else {
                Value::Object(entries)
            }
        }
    }
}

fn decode_map(entries: &Map<String, Value>) -> Option<Val> {
    let entries = entries.iter().map(|(key, value)| Some((key.clone(), decode(value)?)));
    Some(Val::Map(Arc::new(entries.collect::<Option<_>>()?)))
}

/// The entry of an object whose only key starts with `$`.
fn tag(entries: &Map<String, Value>) -> Option<(&str, &Value)> {
    let (key, value) = entries.iter().next()?;
    (entries.len() == 1 && key.starts_with('$')).then_some((key, value))
}
