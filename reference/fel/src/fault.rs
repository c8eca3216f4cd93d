//! The kinds of evaluation error (S3.10.2). Each becomes null and a diagnostic.

use clausewise_common::{Error, excerpt};

/// An operand or argument of the wrong type.
pub fn mismatch(message: impl Into<String>) -> Error {
    Error::runtime("type", message)
}

/// The right type, but a value that the operation does not take.
pub fn domain(message: impl Into<String>) -> Error {
    Error::runtime("domain", message)
}

/// A text that does not spell what was `wanted`.
pub fn unreadable(text: &str, wanted: &str) -> Error {
    domain(format!("{} is not {wanted}", crate::quote(&excerpt(text))))
}

/// A zero divisor.
pub fn division_by_zero(message: &str) -> Error {
    Error::runtime("division-by-zero", message)
}

/// A number or date beyond its range.
pub fn overflow(message: impl Into<String>) -> Error {
    Error::runtime("overflow", message)
}

/// A subscript outside its array.
pub fn out_of_bounds(message: String) -> Error {
    Error::runtime("index", message)
}

/// Arrays of different lengths under an element-wise operator.
pub fn lengths(message: String) -> Error {
    Error::runtime("length", message)
}

/// An invalid regular expression.
pub fn regex(message: String) -> Error {
    Error::runtime("regex", message)
}

/// An extension function that failed or broke its signature.
pub fn extension(message: String) -> Error {
    Error::runtime("extension", message)
}
