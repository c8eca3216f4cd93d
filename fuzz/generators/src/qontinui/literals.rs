//! Literals and the input's values, favouring boundaries.

use serde_json::{Value as Json, json};

use super::json::{self, Object};
use super::{Builder, Type};
use crate::Node;

pub(super) const SIMPLEST: [(&str, &str); 10] = [
    ("boolean", "true"),
    ("boolean", "false"),
    ("integer", "0"),
    ("integer", "1"),
    ("integer", "2"),
    ("integer", "-1"),
    ("double", "0.5"),
    ("string", "\"a\""),
    ("array", "[1]"),
    ("null", "null"),
];

const INTEGERS: &[&str] = &["1", "0", "2", "3", "7", "10", "-1", "-7", "100", "1000"];
const LARGE_INTEGERS: &[&str] = &[
    "-0",
    "2147483648",
    "4294967297",
    "-2147483649",
    "9007199254740993",
    "9223372036854775807",
    "-9223372036854775808",
];
const DOUBLES: &[&str] =
    &["0.5", "1.0", "0.1", "2.5", "-1.5", "0.0", "7.0", "1e2", "25E-1", "0.3e+1"];
const ODD_DOUBLES: &[&str] =
    &["2", "-0.0", "9007199254740992.0", "1.7976931348623157e308", "5e-324"];

/// A piece of a string, under its kind.
const PIECES: &[(&str, &str)] = &[
    ("", "a"),
    ("", "b"),
    ("", "ab"),
    ("", "B"),
    ("", "1"),
    ("", " "),
    ("non-ASCII", "é"),
    ("non-ASCII", "e\u{301}"),
    ("non-ASCII", "\u{FF5E}"),
    ("non-ASCII", "É"),
    ("non-ASCII", "\u{FFFF}"),
    ("astral", "😀"),
    ("template", "$&"),
    ("template", "${a}"),
    ("escape", "\\n"),
    ("escape", "\\\""),
    ("escape", "\\\\"),
    ("escape", "\\/"),
    ("escape", "\\b\\f\\r\\t"),
    ("unicode escape", "\\u0061"),
    ("unicode escape", "\\u0000"),
    ("surrogate pair", "\\uD83D\\ude00"),
];

pub(super) fn literal(value_type: &str, value: Node) -> Object {
    let kind = format!("{value_type} literal");
    Object::expression(&kind, "literal").text("valueType", value_type).with("value", value)
}

impl Builder<'_, '_> {
    pub(super) fn literal(&mut self, ty: Type) -> Node {
        let named = if self.slip() { self.any_type() } else { ty };
        let value_type = if named == Type::Handle { "null" } else { named.name() };
        let value = self.value(ty);
        let literal = self.finish(literal(value_type, value));
        if named == ty { literal } else { Node { kind: "misfit literal".into(), ..literal } }
    }

    /// A literal that is spelled as given.
    pub(super) fn constant(&mut self, value_type: &str, text: &str) -> Node {
        self.finish(literal(value_type, Node::leaf("", "", text)))
    }

    /// A value of the input.
    pub(super) fn datum(&mut self, ty: Type) -> Json {
        match ty {
            Type::Handle if !self.dice.chance(30) => json!({"$host": "ui"}),
            // An input's number is typed by its spelling alone.
            Type::Double => json!(self.value(ty).text().parse::<f64>().expect("a number")),
            _ => serde_json::from_str(&self.value(ty).text()).expect("a value is JSON"),
        }
    }

    pub(super) fn string(&mut self) -> Node {
        let pieces = self.dice.several(0..=2, |dice| dice.pick(PIECES));
        let pieces = pieces.into_iter().map(|(kind, text)| Node::leaf(kind, "piece", text));
        Node::new("", "string").token("\"").run(pieces).token("\"")
    }

    fn value(&mut self, ty: Type) -> Node {
        let (kind, spellings): (_, &[&str]) = match ty {
            Type::Boolean => ("", &["true", "false"]),
            Type::String => return self.string(),
            Type::Integer if self.dare(10) => ("large integer", LARGE_INTEGERS),
            Type::Integer => ("", INTEGERS),
            Type::Double if self.dare(15) => ("odd double", ODD_DOUBLES),
            Type::Double => ("", DOUBLES),
            Type::Numbers => return self.list(Type::Integer),
            Type::Words => return self.list(Type::String),
            Type::Handle => ("", &["null"]),
            Type::Record if self.dare(30) => ("", &["{\"k\": 1.0}", "{\"k\": [null, true]}"]),
            Type::Record => (
                "",
                &[
                    "{}",
                    "{\"k\": 1}",
                    "{\"k\": [true], \"j\": {}}",
                    "{\"j\": {}, \"k\": [true]}",
                    "{\"__proto__\": null}",
                    "{\"expressionType\": \"variable\", \"name\": \"a\"}",
                ],
            ),
        };
        Node::leaf(kind, "scalar", self.dice.pick(spellings))
    }

    fn list(&mut self, element: Type) -> Node {
        if let Some(length) = self.large_length() {
            let quote = if element == Type::String { "\"" } else { "" };
            let item = |index| Node::leaf("", "scalar", format!("{quote}{index}{quote}"));
            let list = json::array((1..=length).map(item).collect(), 0);
            return Node { kind: "large list".into(), sort: "large list", ..list };
        }
        let items = (0..self.dice.pick(&[2, 0, 1, 3])).map(|_| {
            let ty = if self.slip() { self.any_type() } else { element };
            self.value(ty)
        });
        json::array(items.collect(), 0)
    }
}
