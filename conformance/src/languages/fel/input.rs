//! The protocol's `input` as the context of an evaluation.

use std::sync::Arc;

use clausewise_common::{Error, Phase, Result};
use clausewise_fel::{Context, Date, Object, Repeat, State, Value};
use serde_json::Value as Json;

use super::values::{decode, malformed};

/// Every key of the input.
pub(crate) const KEYS: [&str; 10] = [
    "data",
    "fields",
    "self",
    "repeat",
    "variables",
    "instances",
    "states",
    "now",
    "locale",
    "meta",
];

pub(crate) fn context(input: &Json) -> Result<Context> {
    if !input.is_object() && !input.is_null() {
        return Err(malformed("an object", input));
    }
    let table = |key| Ok(part(input, key, object)?.unwrap_or_default());
    Ok(Context {
        data: Value::Object(Arc::new(table("data")?)),
        fields: part(input, "fields", |json| list(json, text))?,
        // Here alone null differs from absence: `$` is then null, and not the row.
        node: input.get("self").map(|json| decode(json).map_err(within("self"))).transpose()?,
        repeats: part(input, "repeat", |json| list(json, repeat))?.unwrap_or_default(),
        variables: table("variables")?,
        instances: table("instances")?,
        states: part(input, "states", |json| entries(json, state))?.unwrap_or_default(),
        now: part(input, "now", clock)?,
        locale: part(input, "locale", text)?,
        meta: table("meta")?,
        ..Context::default()
    })
}

/// Reads the optional `key` of an object, and names it in any error.
fn part<T>(whole: &Json, key: &str, read: impl FnOnce(&Json) -> Result<T>) -> Result<Option<T>> {
    whole.get(key).filter(|json| !json.is_null()).map(read).transpose().map_err(within(key))
}

fn within(key: &str) -> impl FnOnce(Error) -> Error {
    move |error| match error.phase() {
        Phase::Request => Error::request(format!("in `{key}`: {}", error.message())),
        _ => error,
    }
}

fn list<T, C: FromIterator<T>>(json: &Json, read: fn(&Json) -> Result<T>) -> Result<C> {
    json.as_array().ok_or_else(|| malformed("a list", json))?.iter().map(read).collect()
}

fn entries<T, C: FromIterator<(String, T)>>(
    json: &Json,
    read: fn(&Json) -> Result<T>,
) -> Result<C> {
    let fields = json.as_object().ok_or_else(|| malformed("an object", json))?;
    fields.iter().map(|(key, json)| Ok((key.clone(), read(json)?))).collect()
}

fn object(json: &Json) -> Result<Object> {
    match decode(json)? {
        Value::Object(properties) => Ok(Arc::unwrap_or_clone(properties)),
        _ => Err(malformed("an object", json)),
    }
}

fn text(json: &Json) -> Result<String> {
    json.as_str().map(str::to_owned).ok_or_else(|| malformed("a string", json))
}

fn repeat(json: &Json) -> Result<Repeat> {
    let index = json["index"].as_u64().and_then(|index| index.try_into().ok());
    let repeat = json["path"]
        .as_str()
        .zip(index)
        .map(|(path, index)| Repeat { path: path.to_owned(), index });
    repeat.ok_or_else(|| malformed("a `path` and an `index`", json))
}

fn state(json: &Json) -> Result<State> {
    if !json.is_object() {
        return Err(malformed("an object", json));
    }
    let flag =
        |key| part(json, key, |json| json.as_bool().ok_or_else(|| malformed("a boolean", json)));
    Ok(State {
        valid: flag("valid")?,
        relevant: flag("relevant")?,
        readonly: flag("readonly")?,
        required: flag("required")?,
    })
}

/// Most clocks write a fraction of a second, which FEL's dates do not have.
fn clock(json: &Json) -> Result<Date> {
    let text = text(json)?;
    let (whole, rest) = text.split_once('.').unwrap_or((&text, ""));
    let zone = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
    Date::parse(&[whole, zone].concat())
        .ok_or_else(|| malformed("a time such as \"2025-07-10T14:30:00Z\"", json))
}
