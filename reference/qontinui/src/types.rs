//! The types, and which of them may be stored in which.

use std::fmt;

use clausewise_common::ruling;

use crate::ast::Name;

/// The type of a value. `void` is none: it is a function's lack of a return type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// `true` or `false`.
    Boolean,
    /// Unicode text.
    String,
    /// A whole number of 64 signed bits.
    Integer,
    /// An IEEE 754 binary64 number.
    Double,
    /// A map, a host object or a builder's result.
    Object,
    /// A list.
    Array,
    /// The type of null, which only a literal may name.
    Null,
}

impl Type {
    /// Every type under its name, in the order of the variants.
    pub const ALL: [(&str, Type); 7] = [
        ("boolean", Type::Boolean),
        ("string", Type::String),
        ("integer", Type::Integer),
        ("double", Type::Double),
        ("object", Type::Object),
        ("array", Type::Array),
        ("null", Type::Null),
    ];

    /// How a document writes it.
    pub fn name(self) -> &'static str {
        Type::ALL[self as usize].0
    }

    pub(crate) fn is_number(self) -> bool {
        matches!(self, Type::Integer | Type::Double)
    }

    /// Whether a variable, parameter or result of this type takes a value of the type `found`.
    #[inline]
    pub(crate) fn holds(self, found: Type) -> bool {
        match (self, found) {
            _ if self == found => true,
            // "Null Reference: Accessing null object" needs an object that can be null.
            (Type::Object, Type::Null) => true,
            (_, Type::Null) => {
                ruling::touch(12);
                self == Type::Array
            }
            _ => {
                // R14: an array is no object, and neither is a number, a string or a boolean.
                ruling::touch_if(matches!(self, Type::Object | Type::Array), 14);
                // R15: nothing widens.
                ruling::touch_if((self, found) == (Type::Double, Type::Integer), 15);
                false
            }
        }
    }
}

/// Displays as a noun for a message: "an integer".
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Null => f.write_str("null"),
            Type::Integer | Type::Object | Type::Array => write!(f, "an {}", self.name()),
            Type::Boolean | Type::String | Type::Double => write!(f, "a {}", self.name()),
        }
    }
}

/// A place that asks for a type, so that the checker and the executor word a misfit alike.
#[derive(Clone, Copy)]
pub(crate) enum Place<'a> {
    Variable(&'a Name),
    Parameter(&'a Name, &'a Name),
    Result(&'a Name),
    Condition,
    Collection,
    Sought,
}

impl Place<'_> {
    /// Whether it takes a value of the type `found`. Only where values are stored may null stand.
    #[inline]
    pub fn takes(self, wanted: Type, found: Type) -> bool {
        match self {
            Place::Variable(_) | Place::Parameter(..) | Place::Result(_) => wanted.holds(found),
            Place::Condition | Place::Collection | Place::Sought => wanted == found,
        }
    }

    pub fn misfit(self, wanted: Type, found: Type) -> String {
        let place = match self {
            Place::Variable(name) => format!("the variable {name}"),
            Place::Parameter(name, function) => format!("the parameter {name} of {function}"),
            Place::Result(function) => format!("the result of {function}"),
            Place::Condition => "the condition".to_owned(),
            Place::Collection => "the collection".to_owned(),
            Place::Sought => "the argument of `contains`".to_owned(),
        };
        format!("{place} must be {wanted}, but this is {found}")
    }
}
