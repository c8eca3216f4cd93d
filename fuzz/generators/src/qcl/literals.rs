//! QCL's scalars in every spelling, and data for the context. Few and extreme, so that they meet.

use serde_json::{Value as Json, json};

use super::{EXPR, Type};
use crate::{Dice, Node};

const INTS: &[i64] = &[0, 1, 2, 3, -1, -2, 7, -7, 10, 255];
const EXTREME_INTS: &[i64] =
    &[i64::MAX, i64::MIN, i64::MAX - 1, i64::MIN + 1, (1 << 53) + 1, 1 << 31, 1 << 32];
const FLOATS: &[&str] = &[
    "0.5",
    "1.0",
    "2.5",
    "-1.5",
    "0.1",
    "3.0",
    "+2.0",
    "0.0",
    "-0.0",
    "01.50",
    "9007199254740992.0",
    "0.000000000000000000001",
];
const TEXTS: &[&str] = &[
    "a", "", "b", "ab", "A", "1", "a b", "é", "😀", "\u{FFFD}", "\"", "'", "\\", "\n", "\r", "\t",
    "\0", "//", "a\\n",
];
const KEYS: &[&str] = &["a", "b", "ab", "a_1", "a-b", "é", "a b", "1", "", "in", "true", "nil"];
const WORDS: &[&str] = &["a", "b", "ab", "_", "inx", "nils", "True", "null", "a-b", "é"];

pub(super) fn int(dice: &mut Dice) -> i64 {
    if dice.chance(8) { dice.pick(EXTREME_INTS) } else { dice.pick(INTS) }
}

pub(super) fn key(dice: &mut Dice) -> &'static str {
    if dice.chance(30) { dice.pick(KEYS) } else { dice.pick(&KEYS[..3]) }
}

pub(super) fn literal(wanted: Type, dice: &mut Dice) -> Node {
    match wanted {
        Type::Bool => Node::leaf("bool", EXPR, dice.pick(&["true", "false"])),
        Type::Int => integer(int(dice), "int", EXPR, dice),
        Type::Float => Node::leaf("float", EXPR, dice.pick(FLOATS)),
        Type::Text if dice.chance(25) => {
            let word = dice.pick(WORDS);
            Node::leaf(id_kind(word, "word"), EXPR, word)
        }
        Type::Text => quoted(dice.pick(TEXTS), EXPR, dice),
        Type::Nil | Type::List | Type::Map => Node::leaf("nil", EXPR, "nil"),
    }
}

pub(super) fn id_kind(id: &str, role: &str) -> String {
    match id {
        "in" | "true" | "nil" => format!("keyword as {role}"),
        _ if id.contains('-') || !id.is_ascii() => format!("unusual {role}"),
        _ => role.to_owned(),
    }
}

pub(super) fn integer(number: i64, role: &str, sort: &'static str, dice: &mut Dice) -> Node {
    let (magnitude, plus) = (number.unsigned_abs(), number >= 0 && dice.chance(4));
    let (base, digits) = match dice.within(0..=31) {
        27 => ("hex", format!("0x{magnitude:x}")),
        28 => ("hex", format!("0X{magnitude:X}")),
        29 => ("octal", format!("0o{magnitude:o}")),
        30 => ("octal", format!("0O{magnitude:o}")),
        31 => ("leading zeros", format!("00{magnitude}")),
        _ => ("", magnitude.to_string()),
    };
    let kind = match (base, plus) {
        ("", true) => "plus sign",
        ("", false) => role,
        _ => base,
    };
    let sign = if number < 0 {
        "-"
    } else if plus {
        "+"
    } else {
        ""
    };
    Node::leaf(kind, sort, format!("{sign}{digits}"))
}

pub(super) fn quoted(text: &str, sort: &'static str, dice: &mut Dice) -> Node {
    let quote = dice.pick(&['"', '"', '\'']);
    let spell = |character: char| {
        let escape = match character {
            '\0' => "\\0".to_owned(),
            _ => character.escape_default().to_string(),
        };
        let must_escape = character == quote || character == '\\';
        match u16::try_from(u32::from(character)) {
            Ok(unit) if dice.chance(8) => Node::leaf("\\u", "character", format!("\\u{unit:04x}")),
            _ if escape.len() == 2 && (must_escape || !dice.chance(20)) => {
                Node::leaf(&escape, "character", &escape)
            }
            _ => Node::leaf("", "character", character),
        }
    };
    Node::new("string", sort).token(quote).run(text.chars().map(spell)).token(quote)
}

pub(super) fn datum(wanted: Type, dice: &mut Dice) -> Json {
    let scalar = |dice: &mut Dice| datum(dice.pick(&super::TYPES[..5]), dice);
    match wanted {
        Type::Bool => dice.chance(50).into(),
        Type::Int => int(dice).into(),
        Type::Float => json!(dice.pick(&[0.5, 1.0, -2.5, 0.0, 1e300, 5e-324])),
        Type::Text => dice.pick(TEXTS).into(),
        Type::Nil => Json::Null,
        Type::List => dice.several(0..=3, scalar).into(),
        Type::Map => dice.several(0..=3, |dice| (key(dice), scalar(dice))).into_iter().collect(),
    }
}
