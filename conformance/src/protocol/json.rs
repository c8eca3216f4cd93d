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

/// Whether JSON text can still be read once a report has wrapped it in a few more levels.
pub(crate) fn fits_in_a_report(text: &str) -> bool {
    depth(text) <= MAX_DEPTH / 16
}

/// About how many values a text has, without reading them.
pub(crate) fn values(text: &str) -> usize {
    punctuation(text).filter(|byte| matches!(byte, b',' | b'[' | b'{')).count()
}

/// Like [`values`], with a list as 3 and a map as 6: about the room that they take.
pub(crate) fn weight(text: &str) -> usize {
    let weight = |byte| match byte {
        b',' => 1,
        b'[' => 3,
        b'{' => 6,
        _ => 0,
    };
    punctuation(text).map(weight).sum()
}

/// The text with U+FFFD for each escape of half a surrogate pair.
pub(crate) fn without_half_pairs(text: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut whole, mut rest) = (String::new(), text);
    while let Some(at) = rest.find('\\') {
        whole.push_str(&rest[..at]);
        rest = &rest[at..];
        let (length, is_half) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (12, false),
            (Some(0xD800..=0xDFFF), _) => (6, true),
            _ => (if rest.starts_with("\\\\") { 2 } else { 1 }, false),
        };
        whole.push_str(if is_half { "\u{FFFD}" } else { &rest[..length] });
        rest = &rest[length..];
    }
    whole + rest
}

fn depth(text: &str) -> usize {
    let (mut depth, mut deepest) = (0_usize, 0);
    for byte in punctuation(text) {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// The bytes outside strings.
fn punctuation(text: &str) -> impl Iterator<Item = u8> {
    let (mut in_string, mut is_escaped) = (false, false);
    text.bytes().filter(move |byte| {
        in_string ^= *byte == b'"' && !is_escaped;
        is_escaped = *byte == b'\\' && !is_escaped;
        !in_string
    })
}
