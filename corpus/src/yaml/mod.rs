//! YAML as JSON values with exact numbers. No other module touches `serde_yaml`.
//!
//! `serde_yaml` hands out a number only as a binary value, or as text when asked for text. So a
//! corpus file is read twice: for its shape, then for its contents, asking for each number's text.

mod contents;
mod data;
mod shape;
mod write;

use serde::de::{Deserialize, DeserializeSeed};
use serde_json::Value as Json;
use serde_yaml::Deserializer;

use contents::Contents;
use shape::{Shape, ShapeReader};
pub use write::inline;

/// The YAML scanner takes time in proportion to the square of the bracket depth.
const MAX_OPEN_BRACKETS: usize = 2_000;

/// Reads a corpus file. Anchors, tags, empty values and numbers that JSON lacks are refused.
pub fn read_strict(text: &str) -> Result<Json, String> {
    // `@` is ordinary text wherever `&` and `!` are, and an error exactly where they are marks.
    let masked = text.replace(['&', '!'], "@");
    let shape = read_shape(&masked).map_err(|(message, offset)| {
        let place = message.split(" at ").nth(1).and_then(|rest| rest.split(',').next());
        match (offset.and_then(|offset| text.as_bytes().get(offset)), place) {
            (Some(mark @ (b'&' | b'!')), Some(place)) => format!(
                "YAML reads the `{}` at {place} as an anchor or a tag; put the text in quotes",
                char::from(*mark)
            ),
            _ => message,
        }
    })?;
    let contents = Contents { shape: &shape }.deserialize(Deserializer::from_str(text));
    contents.map_err(|error| error.to_string())
}

/// Reads a user's data. Anchors, quotes and the core tags count, and a repeated key's last value
/// wins.
pub fn read_data(text: &str) -> Result<Json, String> {
    let json = data_as_json(text)?;
    // Aliases of aliases can nest far deeper than the text does, and then the usual limit holds.
    let mut reader = serde_json::Deserializer::from_str(&json);
    if !text.contains('*') {
        reader.disable_recursion_limit();
    }
    Json::deserialize(&mut reader).map_err(|error| error.to_string())
}

/// What [`read_data`] reads, as JSON text, which takes far less room.
pub fn data_as_json(text: &str) -> Result<String, String> {
    data::to_json(text)
}

fn read_shape(text: &str) -> Result<Shape, (String, Option<usize>)> {
    let mut depth = 0_usize;
    for byte in text.bytes() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > MAX_OPEN_BRACKETS {
            return Err((format!("more than {MAX_OPEN_BRACKETS} brackets are open at once"), None));
        }
    }
    ShapeReader::new(text)
        .deserialize(Deserializer::from_str(text))
        .map_err(|error| (error.to_string(), error.location().map(|location| location.index())))
}
