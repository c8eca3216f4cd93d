//! The points of the string functions, and of the casts from and to text.

use super::numbers;
use super::points::*;
use crate::eval::builtins::string::placeholder;
use crate::eval::number;
use crate::{Edition, Value};

pub fn call(edition: Edition, name: &str, values: &[Value]) {
    let is_whole =
        |value: &Value| matches!(value, Value::Money(_) | Value::Array(_) | Value::Object(_));
    let [Value::String(text), rest @ ..] = values else {
        return edition.mark(WHOLE_AS_TEXT, name == "string" && values.iter().any(is_whole));
    };
    match (name, rest) {
        ("substring", [Value::Number(start), length @ ..]) => {
            let (size, start) = (text.chars().count() as i128, i128::from(number::whole(*start)));
            let length =
                length.first().and_then(numbers::amount).map_or(0, |length| length.as_i128());
            edition.mark(SUBSTRING_START, start < 1);
            edition.mark(
                SUBSTRING_END,
                start > size || length < 0 || start.max(1) + length - 1 > size,
            );
        }
        ("replace", [Value::String(old), _]) => edition.mark(EMPTY_SEARCH, old.is_empty()),
        ("upper", _) => {
            edition.mark(CASE_MAPPING, text.chars().any(|c| c.to_uppercase().len() > 1))
        }
        // A sigma's small form depends on its place in the word.
        ("lower", _) => {
            edition
                .mark(CASE_MAPPING, text.chars().any(|c| c == 'Σ' || c.to_lowercase().len() > 1));
        }
        ("trim", _) => {
            let is_blank_somewhere =
                |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{1C}'..='\u{1F}');
            let least = text.trim_matches([' ', '\t', '\n', '\r']);
            edition.mark(BLANKS, least != text.trim_matches(is_blank_somewhere));
        }
        ("format", _) => {
            edition.mark(WHOLE_AS_TEXT, rest.iter().any(is_whole));
            template(edition, text, rest.len());
        }
        ("number", _) => number_text(edition, text),
        _ => {}
    }
}

fn template(edition: Edition, text: &str, arguments: usize) {
    let mut pieces = text.split('{');
    edition.mark(
        TEMPLATE_MARKS,
        text.contains("%s") || pieces.next().is_some_and(|first| first.contains('}')),
    );
    for piece in pieces {
        let found = placeholder(piece);
        let is_padded = |digits: &str| digits.len() > 1 && digits.starts_with('0');
        edition.mark(
            TEMPLATE_MARKS,
            found.is_none_or(|(digits, rest)| is_padded(digits) || rest.contains('}')),
        );
        let is_filled = |digits: &str| digits.parse().is_ok_and(|index: usize| index < arguments);
        edition.mark(UNFILLED_PLACEHOLDER, found.is_some_and(|(digits, _)| !is_filled(digits)));
    }
}

fn number_text(edition: Edition, text: &str) {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_padded = matches!(unsigned.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let in_ascii: String =
        text.trim().chars().map(|c| if c.is_numeric() { '1' } else { c }).collect();
    let is_number_somewhere = in_ascii.contains('1') && in_ascii.parse::<f64>().is_ok();
    edition.mark(NUMBER_TEXT, is_number_somewhere && (is_padded || !number::is_plain(unsigned)));
    if !text.contains(['e', 'E']) {
        numbers::written(text.trim());
    }
}
