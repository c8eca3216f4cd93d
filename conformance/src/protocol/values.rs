//! The protocol's encoding of values: plain JSON where that is exact, else one `$` key.

use clausewise_common::excerpt;
use serde_json::{Map, Number, Value as Json, json};

/// The keys that mark an encoded value, besides `$int`, `$float` and `$object`.
const TAGS: [&str; 11] = [
    "$number",
    "$date",
    "$money",
    "$term",
    "$tuple",
    "$set",
    "$map",
    "$position",
    "$all",
    "$host",
    "$built",
];

/// The outermost layer of an encoded value, in a language with 64-bit integers and floats.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View<'j> {
    /// Null or nil.
    Null,
    /// A boolean.
    Bool(bool),
    /// A number with no fraction or exponent that fits 64 bits, or `$int`.
    Int(i64),
    /// Any other number, or `$float`.
    Float(f64),
    /// A string.
    Text(&'j str),
    /// A list.
    List(&'j [Json]),
    /// A map with string keys, unwrapped if it came in `$object`.
    Object(&'j Map<String, Json>),
    /// Another of the protocol's `$` keys, and what it holds.
    Tagged(&'j str, &'j Json),
}

/// Decodes the outermost layer of a value. A `$` key that the protocol lacks is an ordinary key.
pub fn view(value: &Json) -> Result<View<'_>, String> {
    Ok(match value {
        Json::Null => View::Null,
        Json::Bool(truth) => View::Bool(*truth),
        Json::Number(number) => match number.as_i64() {
            Some(whole) => View::Int(whole),
            None => View::Float(number.as_str().parse().map_err(|_| "a number is malformed")?),
        },
        Json::String(text) => View::Text(text),
        Json::Array(items) => View::List(items),
        Json::Object(fields) => match fields.iter().next().filter(|_| fields.len() == 1) {
            Some((tag, inner)) => view_tagged(tag, inner)?.unwrap_or(View::Object(fields)),
            None => View::Object(fields),
        },
    })
}

fn view_tagged<'j>(tag: &'j str, inner: &'j Json) -> Result<Option<View<'j>>, String> {
    let (view, holds) = match tag {
        "$int" => (
            inner.as_str().and_then(|text| text.parse().ok()).map(View::Int),
            "a 64-bit integer in a string",
        ),
        "$float" => (
            inner.as_str().and_then(|text| text.parse().ok()).map(View::Float),
            "a float in a string",
        ),
        "$object" => (inner.as_object().map(View::Object), "an object"),
        _ => return Ok(TAGS.contains(&tag).then_some(View::Tagged(tag, inner))),
    };
    view.map(Some)
        .ok_or_else(|| format!("`{tag}` holds {holds}, not {}", excerpt(&inner.to_string())))
}

/// Encodes a binary float so that it reads back as the same float.
pub fn float(number: f64) -> Json {
    Number::from_f64(number).map_or_else(|| json!({"$float": number.to_string()}), Json::Number)
}

/// Encodes a map with string keys, whose values are encoded already.
pub fn object(fields: Map<String, Json>) -> Json {
    let ambiguous = fields.len() == 1 && fields.keys().all(|key| key.starts_with('$'));
    if ambiguous { tagged("$object", fields) } else { Json::Object(fields) }
}

/// An object with the one key `tag`.
pub fn tagged(tag: &str, inner: impl Into<Json>) -> Json {
    Json::Object(Map::from_iter([(tag.to_owned(), inner.into())]))
}
