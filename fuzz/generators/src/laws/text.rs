//! Texts that are hard to write as string literals, and three ways to write them.

use crate::Dice;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", " ", "\"", "'", "\\", "n", "u0041", "\n", "\r", "\t", "//", "/*", "$&", "é", "e\u{301}",
    "ß", "\u{A0}", "\u{2028}", "\u{FEFF}", "\u{FFFF}", "😀",
];

pub(super) fn any(dice: &mut Dice) -> String {
    dice.several(1..=4, |dice| dice.pick(PIECES)).concat()
}

/// In double quotes, with only those and the backslash escaped.
pub(super) fn raw(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The same, with line ends and tabs escaped too.
pub(super) fn usual(text: &str) -> String {
    raw(text).replace('\n', "\\n").replace('\r', "\\r").replace('\t', "\\t")
}

/// With `\uXXXX` for every character that fits one.
pub(super) fn escaped(text: &str) -> String {
    let spell = |character: char| match u16::try_from(u32::from(character)) {
        Ok(unit) => format!("\\u{unit:04X}"),
        Err(_) => character.to_string(),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(spell)))
}
