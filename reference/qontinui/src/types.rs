//! The types, and which of them may be stored in which.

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

    pub(crate) fn is_number(self) -> bool {
        matches!(self, Type::Integer | Type::Double)
    }

    /// Whether a variable, parameter or result of this type takes a value of the type `found`.
    #[inline]
    pub(crate) fn holds(self, found: Type) -> bool {
        // R12: only these two hold null. R14, R15: no type takes the values of another.
        self == found || found == Type::Null && matches!(self, Type::Object | Type::Array)
    }
}

/// A place that asks for a type.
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
}

/// The methods that the feature `value_methods` gives to strings and arrays (R46).
#[derive(Clone, Copy)]
pub(crate) enum Method {
    StringContains,
    StringLength,
    ArrayContains,
    ArraySize,
}

impl Method {
    /// The method of a type that has this name and takes `count` arguments.
    pub fn find(receiver: Type, name: &str, count: usize) -> Option<Method> {
        match (receiver, name, count) {
            (Type::String, "contains", 1) => Some(Method::StringContains),
            (Type::String, "length", 0) => Some(Method::StringLength),
            (Type::Array, "contains", 1) => Some(Method::ArrayContains),
            (Type::Array, "size", 0) => Some(Method::ArraySize),
            _ => None,
        }
    }

    pub fn result(self) -> Type {
        match self {
            Method::StringContains | Method::ArrayContains => Type::Boolean,
            Method::StringLength | Method::ArraySize => Type::Integer,
        }
    }
}
