//! The values of section 2.1. A node or a list of nodes is never the value of an expression.

use std::borrow::Cow;

/// What an expression gives. Strings borrow from the rule or the tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    /// The null of any type.
    Null,
    /// A `Bool`.
    Bool(bool),
    /// An `Int`.
    Int(i64),
    /// A `String`.
    String(Cow<'a, str>),
}

impl<'a> Value<'a> {
    pub(crate) fn text(text: Option<&'a str>) -> Value<'a> {
        text.map_or(Value::Null, |text| Value::String(text.into()))
    }

    pub(crate) fn borrowed(&self) -> Value<'_> {
        match *self {
            Value::Null => Value::Null,
            Value::Bool(truth) => Value::Bool(truth),
            Value::Int(number) => Value::Int(number),
            Value::String(ref text) => Value::String(Cow::Borrowed(text)),
        }
    }

    /// As a condition. Null is false (R16), and so is an uncast prop of another type.
    pub(crate) fn is_true(&self) -> bool {
        matches!(self, Value::Bool(true))
    }
}

/// Whether a character separates tokens (R4), and is trimmed by `~=` and by casts (R24, R26).
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{FEFF}'
}
