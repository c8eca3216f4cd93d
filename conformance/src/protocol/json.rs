//! JSON text, read with exact numbers and a bound on depth.

use clausewise_common::stack;
use serde::de::DeserializeOwned;
use serde_json::{Deserializer, Value as Json};

/// The deepest JSON that is read. A tree of nodes takes two levels for each of its own.
pub const MAX_DEPTH: usize = 4_096;

/// How many levels of JSON fit in one of [`stack::with_room`].
const LEVELS_PER_ROOM: usize = 8;

/// Reads one JSON value.
pub fn parse(text: &str) -> Result<Json, String> {
    parse_as(text)
}

/// Reads a type straight from the text: by way of a value, a long number could lose its spelling.
pub(crate) fn parse_as<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    let depth = depth(text);
    if depth > MAX_DEPTH {
        return Err(format!("it nests {depth} levels deep; the limit is {MAX_DEPTH}"));
    }
    let mut reader = Deserializer::from_str(text);
    reader.disable_recursion_limit();
    let value = stack::with_room(depth / LEVELS_PER_ROOM, || T::deserialize(&mut reader));
    value.and_then(|value| reader.end().map(|()| value)).map_err(|error| error.to_string())
}

/// One line if the value is short, else indented lines.
pub(crate) fn display(value: &Json) -> String {
    let line = value.to_string();
    // Indenting takes room in proportion to the square of the depth.
    if line.len() <= 100 || depth(&line) > 40 { line } else { format!("{value:#}") }
}

fn depth(text: &str) -> usize {
    let (mut depth, mut deepest, mut in_string) = (0_usize, 0, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// Whether JSON text can still be read once a report has wrapped it in a few more levels.
pub(crate) fn fits_in_a_report(text: &str) -> bool {
    depth(text) <= MAX_DEPTH / 16
}
