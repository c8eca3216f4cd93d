//! The protocol's `input` as the context of an evaluation.

use std::collections::BTreeMap;
use std::sync::Arc;

use clausewise_common::{Error, Phase, Result, ruling};
use clausewise_fel::{Catalog, Context, Date, Edition, HostBinding, Object, Repeat, State, Value};
use serde_json::Value as Json;

use super::values::{decode, malformed};

/// Every key of the input.
pub(crate) const KEYS: [&str; 11] = [
    "data",
    "fields",
    "self",
    "repeat",
    "variables",
    "bindings",
    "instances",
    "states",
    "now",
    "locale",
    "meta",
];

pub(crate) fn context(input: &Json, edition: Edition) -> Result<Context> {
    if !input.is_object() && !input.is_null() {
        return Err(malformed("an object", input));
    }
    let table = |key| Ok(part(input, key, |json| object(json, edition))?.unwrap_or_default());
    Ok(Context {
        data: Value::Object(Arc::new(table("data")?)),
        fields: part(input, "fields", |json| list(json, text))?,
        // Here alone null differs from absence: `$` is then null, and not the row.
        node: input
            .get("self")
            .map(|json| decode(json, edition).map_err(within("self")))
            .transpose()?,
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

/// The host's bindings, which only `2026-05` reads.
pub(super) fn catalog(input: &Json, edition: Edition) -> Result<Option<Catalog>> {
    if edition != Edition::May2026 {
        return Ok(None);
    }
    part(input, "bindings", |json| entries(json, |json| binding(json, edition)))
}

fn binding(json: &Json, edition: Edition) -> Result<HostBinding> {
    let value = json.get("value").map(|json| decode(json, edition)).transpose()?;
    match json["kind"].as_str() {
        Some("value") => Ok(HostBinding::Value(value.into())),
        Some("object") => Ok(HostBinding::Object(value.into())),
        Some("function") => {
            let results: Option<BTreeMap<_, _>> =
                part(json, "results", |json| entries(json, |json| decode(json, edition)))?;
            Ok(HostBinding::Function(Arc::new(move |argument| match argument {
                Some(argument) => results.as_ref()?.get(argument).cloned(),
                None => value.clone(),
            })))
        }
        _ => Err(malformed("a `kind` of value, object or function", json)),
    }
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
    read: impl Fn(&Json) -> Result<T>,
) -> Result<C> {
    let fields = json.as_object().ok_or_else(|| malformed("an object", json))?;
    fields.iter().map(|(key, json)| Ok((key.clone(), read(json)?))).collect()
}

fn object(json: &Json, edition: Edition) -> Result<Object> {
    match decode(json, edition)? {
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

/// The clock as written. What becomes of its zone and its fraction is for `now()` to decide.
fn clock(json: &Json) -> Result<Date> {
    let text = text(json)?;
    ruling::aside(|| Edition::default().read_date(&text))
        .ok_or_else(|| malformed("a time such as \"2025-07-10T14:30:00Z\"", json))
}
