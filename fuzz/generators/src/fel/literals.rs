//! FEL's scalars in every spelling, and the same as data. Few and extreme, so that they meet.

use serde_json::{Value as Json, json};

use super::{CHARACTER, EXPR, KEY, Type, prefixed, wide};
use crate::Gap::{Spaced, Tight};
use crate::{Dice, Node};

const NUMBERS: &[&str] = &[
    "1", "2", "3", "0", "7", "10", "100", "0.1", "0.2", "0.5", "1.5", "2.5", "2.675", "10.50",
    "1e2", "25E-2", "1.5e+1",
];
const EXTREME_NUMBERS: &[&str] = &[
    "9007199254740993",
    "999999999999999999",
    "0.000000000000000001",
    "2147483648",
    "4294967297",
    "0.0",
    "1e-7",
    "123456789.123456789",
    "1e28",
    "1e-28",
    "79228162514264337593543950335",
];
const TEXTS: &[&str] = &[
    "a",
    "",
    "b",
    "ab",
    "abab",
    "A",
    "1",
    " a b ",
    "é",
    "ß",
    "ΟΣ",
    "e\u{301}",
    "😀",
    "\u{FFFD}",
    "\"",
    "'",
    "\\",
    "\n",
    "\r",
    "\t",
    "//",
    ".",
    "$&",
    "$1",
    "$$",
    "É",
    "Яя",
    "\u{FFFF}",
    "\u{FFFF}😀",
    "😀\u{FFFF}",
];
const DATES: &[&str] = &[
    "2025-01-15",
    "2025-01-31",
    "2025-02-28",
    "2024-02-29",
    "2024-12-31",
    "2025-03-30",
    "2000-02-29",
    "1900-02-28",
    "1900-03-01",
    "2100-02-28",
    "1969-12-31",
];
const EXTREME_DATES: &[&str] = &[
    "0001-01-01",
    "0099-12-31",
    "9999-12-31",
    "2025-01-15T00:00:00Z",
    "2025-01-15T14:30:00",
    "2025-01-15T23:30:00-05:00",
    "2025-01-16T04:30:00+00:00",
];
const KEYS: &[&str] = &["a", "b", "_", "a_1", "A", "notes", "length", "constructor", "__proto__"];
/// Names that an object of the host language has by itself.
pub(super) const INHERITED: &[&str] = &["constructor", "__proto__", "toString", "length", "items"];

/// Mostly one of `usual`, and seldom one of `rare`.
pub(super) fn mostly(
    usual: &[&'static str],
    rare: &[&'static str],
    dice: &mut Dice,
) -> &'static str {
    let pool = if dice.chance(7) && !rare.is_empty() { rare } else { usual };
    dice.pick(pool)
}

pub(super) fn key(dice: &mut Dice) -> &'static str {
    mostly(&KEYS[..2], KEYS, dice)
}

pub(super) fn kind_of_name<'k>(name: &str, plain: &'k str) -> &'k str {
    if INHERITED.contains(&name) { "name like constructor" } else { plain }
}

pub(super) fn date(dice: &mut Dice) -> &'static str {
    mostly(DATES, EXTREME_DATES, dice)
}

pub(super) fn literal(wanted: Type, dice: &mut Dice) -> Node {
    match wanted {
        Type::Boolean => Node::leaf("boolean", EXPR, dice.pick(&["true", "false"])),
        Type::Number => {
            let unsigned = number(mostly(NUMBERS, EXTREME_NUMBERS, dice));
            if dice.chance(20) { prefixed("-", unsigned) } else { unsigned }
        }
        Type::Text => quoted(dice.pick(TEXTS), EXPR, dice),
        Type::Date => {
            let text = date(dice);
            Node::leaf(
                if text.contains('T') { "date-time" } else { "date" },
                EXPR,
                format!("@{text}"),
            )
        }
        _ => Node::leaf("null", EXPR, "null"),
    }
}

pub(super) fn number(text: &str) -> Node {
    match text.strip_prefix('-') {
        Some(digits) => prefixed("-", number(digits)),
        None => {
            Node::leaf(if text.contains(['e', 'E']) { "exponent" } else { "number" }, EXPR, text)
        }
    }
}

const QUOTES: &[char] = &['\'', '\'', '"'];

/// A string that means something to a function, such as a unit or a pattern. It is one token with
/// no spare escapes, so that a fault of the function is one finding and stays readable.
pub(super) fn word(text: &str, sort: &'static str, dice: &mut Dice) -> Node {
    let quote = dice.pick(QUOTES);
    Node::leaf("string", sort, format!("{quote}{}{quote}", text.replace('\\', "\\\\")))
}

/// A word that selects what a function does, so that faults under two of them are two findings.
pub(super) fn selector(text: &str, dice: &mut Dice) -> Node {
    Node { kind: format!("'{text}'"), ..word(text, EXPR, dice) }
}

/// Any text, with some of its characters escaped.
fn quoted(text: &str, sort: &'static str, dice: &mut Dice) -> Node {
    let quote = dice.pick(QUOTES);
    let spell = |character: char| {
        let escape = character.escape_default().to_string();
        let must_escape = character == quote || character == '\\';
        if dice.chance(if character.is_ascii() { 2 } else { 15 }) {
            let units = character.encode_utf16(&mut [0; 2]).to_vec();
            let kind = if units.len() > 1 { "surrogate pair" } else { "\\u" };
            Node::leaf(
                kind,
                CHARACTER,
                units.iter().map(|unit| format!("\\u{unit:04x}")).collect::<String>(),
            )
        } else if escape.len() == 2 && (must_escape || !dice.chance(20)) {
            Node::leaf(&escape, CHARACTER, &escape)
        } else {
            Node::leaf("", CHARACTER, character)
        }
    };
    Node::new("string", sort).token(quote).run(text.chars().map(spell)).token(quote)
}

pub(super) fn entry(key: &str, value: Node, dice: &mut Dice) -> Node {
    let is_quoted = key.contains(' ') || dice.chance(25);
    let key = if is_quoted { quoted(key, KEY, dice) } else { Node::leaf("", KEY, key) };
    Node::new("", "entry").child(key).gap(Tight).token(":").gap(Spaced).child(value)
}

/// A value in the protocol's encoding; an array has `length` elements.
pub(super) fn datum(wanted: Type, length: usize, dice: &mut Dice) -> Json {
    match wanted {
        Type::Boolean => dice.chance(50).into(),
        Type::Number => {
            let sign = if dice.chance(20) { "-" } else { "" };
            let text = format!("{sign}{}", mostly(NUMBERS, EXTREME_NUMBERS, dice));
            Json::Number(text.parse().expect("FEL's numbers are JSON's"))
        }
        Type::Text => dice.pick(TEXTS).into(),
        Type::Date => json!({"$date": date(dice)}),
        Type::Money => {
            let amount = dice.pick(&["10.50", "0", "-3", "0.1", "0.2"]);
            json!({"$money": {"amount": amount, "currency": mostly(&["USD"], &["EUR"], dice)}})
        }
        Type::Null => Json::Null,
        Type::Object => json!({"a": datum(Type::Number, length, dice)}),
        Type::Array(item) if wide::LARGE.contains(&length) => {
            (1..=length).map(|count| wide::counted_datum(*item, count)).collect()
        }
        Type::Array(item) => {
            let element = |_| if dice.chance(8) { Json::Null } else { datum(*item, length, dice) };
            (0..length).map(element).collect()
        }
    }
}
