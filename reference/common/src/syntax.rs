//! Puts a `peg` failure into plain words.

use peg::{error::ParseError, str::LineCol};

use crate::Error;

const EXCERPT_CHARACTERS: usize = 40;

/// The syntax error for a failed parse: "expected an operator or `)`, found `]`".
///
/// A grammar names what it expects with `quiet!{...} / expected!("a number")`. A label that starts
/// with `!` is a whole message, such as `"!this integer does not fit 64 bits"`, and wins.
pub fn syntax_error(source: &str, failure: &ParseError<LineCol>) -> Error {
    let offset = failure.location.offset;
    let labels = || failure.expected.tokens();
    let message = match labels().find_map(|label| label.strip_prefix('!')) {
        Some(message) => message.to_owned(),
        None => {
            let found = describe_start(&source[offset..]);
            let mut wanted: Vec<String> = labels().filter_map(describe_label).collect();
            wanted.sort_by_key(|label| label.starts_with('`'));
            match wanted.split_last() {
                None => format!("did not expect {found}"),
                Some((only, [])) => format!("expected {only}, found {found}"),
                Some((last, rest)) => {
                    format!("expected {} or {last}, found {found}", rest.join(", "))
                }
            }
        }
    };
    Error::syntax("syntax", message).at(offset).locate(source)
}

/// The start of a text that may be huge, for a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(EXCERPT_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn describe_label(label: &str) -> Option<String> {
    let literal = label.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    match (label, literal) {
        ("", _) => None,
        ("EOF", _) => Some("the end".to_owned()),
        (_, Some(token)) => {
            Some(format!("`{}`", token.replace("\\\"", "\"").replace("\\\\", "\\")))
        }
        _ => Some(label.to_owned()),
    }
}

fn describe_start(rest: &str) -> String {
    let in_word = |character: char| character.is_alphanumeric() || character == '_';
    match rest.chars().next() {
        None => "the end".to_owned(),
        Some(' ') => "a space".to_owned(),
        Some('\n' | '\r') => "a line break".to_owned(),
        Some(first) if in_word(first) => {
            format!("`{}`", excerpt(rest.split(|next| !in_word(next)).next().unwrap_or(rest)))
        }
        Some(first) if first.is_ascii_graphic() => format!("`{first}`"),
        Some(first) => format!("the character U+{:04X}", u32::from(first)),
    }
}
