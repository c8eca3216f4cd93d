//! QCL's scalars in every spelling, and data for the context. Few and extreme, so that they meet.

use serde_json::{Value as Json, json};

use super::{Builder, EXPR, SEGMENT, TYPES, Type};
use crate::Node;

const INTS: &[i64] = &[1, 0, 2, 3, 7, 10, 12, 255, -1, -2, -7];
/// Past 32 and 53 bits. An index that is cut to 32 bits comes out as 0, 1 or -1.
const LARGE_INTS: &[i64] =
    &[1 << 31, 1 << 32, (1 << 32) + 1, -(1 << 32) - 1, 1 << 53, (1 << 53) + 1];
const EXTREME_INTS: &[i64] = &[i64::MAX, i64::MIN, i64::MAX - 1, i64::MIN + 1];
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
    "a", "", "b", "ab", "A", "1", "a b", "é", "É", "😀", "\u{FFFF}", "\"", "'", "\\", "\n", "\r",
    "\t", "\0", "//", "a\\n", "$&",
];
const KEYS: &[&str] =
    &["a", "b", "ab", "a_1", "A", "a b", "a.b", "1", "", "a-b", "é", "in", "true", "nil"];
/// What an object of Python or JavaScript has before any key is stored in it.
const HOST_NAMES: &[&str] = &["constructor", "__proto__", "toString", "length", "keys"];
const WORDS: &[&str] = &["a", "b", "ab", "inx", "nils", "True", "null", "constructor"];

pub(super) fn id_kind(id: &str, role: &str) -> String {
    match id {
        "in" | "true" | "nil" => format!("keyword as {role}"),
        _ if id.contains('-') || id.starts_with('_') || !id.is_ascii() => format!("unusual {role}"),
        _ if HOST_NAMES.contains(&id) => format!("host's name as {role}"),
        _ => role.to_owned(),
    }
}

impl Builder<'_, '_> {
    pub(super) fn int(&mut self) -> i64 {
        if self.dares(8) {
            return self.dice.pick(EXTREME_INTS);
        }
        if self.dice.chance(5) { self.dice.pick(LARGE_INTS) } else { self.dice.pick(INTS) }
    }

    pub(super) fn key(&mut self) -> &'static str {
        let keys = match self.dice.within(0..=19) {
            0..=12 => &KEYS[..3],
            13..=18 => KEYS,
            _ => HOST_NAMES,
        };
        self.dice.pick(keys)
    }

    pub(super) fn literal(&mut self, wanted: Type) -> Node {
        match wanted {
            Type::Bool => Node::leaf("bool", EXPR, self.dice.pick(&["true", "false"])),
            Type::Int => {
                let number = self.int();
                self.integer(number, EXPR)
            }
            Type::Float => Node::leaf("float", EXPR, self.dice.pick(FLOATS)),
            Type::Text if self.dice.chance(25) => {
                let words = if self.dares(25) { &["a-b", "é", "_"] } else { WORDS };
                let word = self.dice.pick(words);
                Node::leaf(id_kind(word, "word"), EXPR, word)
            }
            Type::Text => {
                let text = self.dice.pick(TEXTS);
                self.quoted(text, EXPR)
            }
            Type::Nil | Type::List | Type::Map => Node::leaf("nil", EXPR, "nil"),
        }
    }

    pub(super) fn integer(&mut self, number: i64, sort: &'static str) -> Node {
        let magnitude = number.unsigned_abs();
        let may_vary = sort != SEGMENT || self.is_bold;
        let (base, digits) = match self.dice.within(0..=31) {
            27 if may_vary => ("hex", format!("0x{magnitude:x}")),
            28 if may_vary => ("hex", format!("0X{magnitude:X}")),
            29 if may_vary => ("octal", format!("0o{magnitude:o}")),
            30 if may_vary => ("octal", format!("0O{magnitude:o}")),
            31 => ("leading zeros", format!("00{magnitude}")),
            _ => ("", magnitude.to_string()),
        };
        let sign = match number {
            ..0 => "-",
            _ if may_vary && self.dice.chance(4) => "+",
            _ => "",
        };
        let kind = match (base, sign) {
            ("", "+") => "plus sign",
            ("", _) if sort == SEGMENT => "index",
            ("", _) => "int",
            _ => base,
        };
        Node::leaf(kind, sort, format!("{sign}{digits}"))
    }

    pub(super) fn quoted(&mut self, text: &str, sort: &'static str) -> Node {
        let quote = self.dice.pick(&['"', '"', '\'']);
        let spell = |character: char| {
            let escape = match character {
                '\0' => "\\0".to_owned(),
                _ => character.escape_default().to_string(),
            };
            let must_escape = character == quote
                || character == '\\'
                || (character.is_control() && !self.is_bold);
            match u16::try_from(u32::from(character)) {
                Ok(unit) if self.dice.chance(8) => {
                    Node::leaf("\\u", "character", format!("\\u{unit:04x}"))
                }
                _ if escape.len() == 2 && (must_escape || !self.dice.chance(30)) => {
                    Node::leaf(&escape, "character", &escape)
                }
                _ => Node::leaf("", "character", character),
            }
        };
        Node::new("string", sort).token(quote).run(text.chars().map(spell)).token(quote)
    }

    /// The type of an element or an entry: mostly the program's usual one, so that they are equal.
    pub(super) fn element_type(&mut self) -> Type {
        if self.dares(35) {
            return self.dice.pick(&TYPES);
        }
        if self.dice.chance(15) { Type::Nil } else { self.element }
    }

    pub(super) fn datum(&mut self, wanted: Type) -> Json {
        let length = self.dice.within(0..=3);
        match wanted {
            Type::Bool => self.dice.chance(50).into(),
            Type::Int => self.int().into(),
            Type::Float => json!(self.dice.pick(&[0.5, 1.0, -2.5, 0.0, 1e300, 5e-324])),
            Type::Text => self.dice.pick(TEXTS).into(),
            Type::Nil => Json::Null,
            Type::List => (0..length).map(|_| self.scalar_datum()).collect(),
            Type::Map => (0..length).map(|_| (self.key(), self.scalar_datum())).collect(),
        }
    }

    fn scalar_datum(&mut self) -> Json {
        match self.element_type() {
            Type::List | Type::Map => Json::Null,
            scalar => self.datum(scalar),
        }
    }
}
