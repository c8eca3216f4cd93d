//! The wording of every error.

pub mod definition;
pub mod runtime;
pub mod syntax;

use std::fmt;

use clausewise_common::{Error, excerpt};

use crate::{Accepts, Signature, Type};

pub fn no_repeat(path: &str) -> Error {
    Error::request(format!("the repeat `{}` is no array in the data", excerpt(path)))
}

pub fn no_row(path: &str, index: usize, count: usize) -> Error {
    Error::request(format!("the repeat `{}` has no row {index}; it has {count}", excerpt(path)))
}

/// The name in 2026-05 of a kind that no implementation has to report.
pub fn ratified_kind(kind: &'static str) -> &'static str {
    match kind {
        "arity" => "ArityMismatch",
        "type" => "TypeMismatch",
        other => other,
    }
}

/// The same words, as an evaluation error of this `kind`.
pub fn as_runtime(kind: &'static str, error: &Error) -> Error {
    let renamed = Error::runtime(kind, error.message()).at(error.offset().unwrap_or_default());
    error.notes().iter().fold(renamed, Error::with_note)
}

fn misfit(name: &str, signature: &Signature, (index, found): (usize, Type)) -> String {
    let (place, wanted) = (index + 1, signature.parameter(index));
    format!("argument {place} of `{name}` must be {wanted}, not {found}")
}

fn mixed_array(first: Type, other: Type) -> String {
    format!("an array has one type, but this one holds {first} and {other}")
}

/// As a message names a value of the type: "a number", "an array", "null".
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let article = match self {
            Type::Null | Type::Money => "",
            Type::Array | Type::Object => "an ",
            _ => "a ",
        };
        write!(f, "{article}{}", self.name())
    }
}

impl fmt::Display for Accepts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Accepts::Any => f.write_str("any value"),
            Accepts::Only(only) => only.fmt(f),
        }
    }
}
