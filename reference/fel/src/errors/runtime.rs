//! Evaluation errors (S3.10.2). Each becomes null and a diagnostic.

use clausewise_common::{Error, excerpt};

use crate::ast::{Infix, Step};
use crate::{Decimal, Money, Signature, Type, Value, quote};

fn mismatch(message: impl Into<String>) -> Error {
    Error::runtime("type", message)
}

/// The right type, but a value that the operation does not take.
fn domain(message: impl Into<String>) -> Error {
    Error::runtime("domain", message)
}

fn division_by_zero(message: &str) -> Error {
    Error::runtime("division-by-zero", message)
}

// Operators

pub fn no_boolean(symbol: &str, found: &Value) -> Error {
    mismatch(format!("`{symbol}` takes booleans, not {}", found.type_of()))
}

pub fn no_condition(found: &Value) -> Error {
    mismatch(format!("a condition must be a boolean, not {}", found.type_of()))
}

pub fn no_negation(found: &Value) -> Error {
    mismatch(format!("`-` takes a number, not {}", found.type_of()))
}

pub fn operands(operator: Infix, left: &Value, right: &Value) -> Error {
    let wanted = if operator == Infix::Concatenate { "strings" } else { "numbers" };
    let (symbol, left, right) = (operator.symbol(), left.type_of(), right.type_of());
    mismatch(format!("`{symbol}` takes {wanted}, not {left} and {right}"))
}

pub fn incomparable(left: &Value, right: &Value) -> Error {
    let (left, right) = (left.type_of(), right.type_of());
    mismatch(if left == right {
        format!("{left} has no order; numbers, strings and dates do")
    } else {
        format!("cannot compare {left} with {right}")
    })
}

pub fn array_sought() -> Error {
    mismatch("`in` takes a scalar on its left, not an array")
}

pub fn no_candidates(found: &Value) -> Error {
    mismatch(format!("`in` takes an array on its right, not {}", found.type_of()))
}

pub fn lengths(operator: Infix, left: usize, right: usize) -> Error {
    let symbol = operator.symbol();
    let message = format!("`{symbol}` takes arrays of one length, not {left} and {right}");
    Error::runtime("length", message)
}

pub fn mixed_array(first: Type, other: Type) -> Error {
    mismatch(super::mixed_array(first, other))
}

// Numbers, money and dates

pub fn zero_divisor() -> Error {
    division_by_zero("the divisor is zero")
}

pub fn mean_of_nothing() -> Error {
    division_by_zero("`avg` has no numbers to average")
}

pub fn negative_power_of_zero() -> Error {
    division_by_zero("zero has no negative power")
}

pub fn root_of_negative() -> Error {
    domain("a negative number has no fractional power")
}

pub fn number_overflow() -> Error {
    Error::runtime("overflow", format!("the result lies beyond ±{}", Decimal::MAX))
}

pub fn currencies(left: &Money, right: &Money) -> Error {
    mismatch(format!("cannot combine {} with {}", left.currency(), right.currency()))
}

pub fn date_overflow() -> Error {
    Error::runtime("overflow", "the date lies outside the years 0000 to 9999")
}

pub fn impossible_date(text: &str) -> Error {
    domain(format!("`@{text}` is not on the calendar or the clock"))
}

pub fn impossible_time() -> Error {
    domain("`time` takes 0 to 23 hours, and 0 to 59 minutes and seconds")
}

// Paths

pub fn out_of_bounds(position: usize, count: usize) -> Error {
    Error::runtime("index", format!("no element {position} among {count}, counted from 1"))
}

pub fn wrong_shape(found: &Value, step: Step) -> Error {
    let found = found.type_of();
    let wanted = if matches!(step, Step::Key(_)) { Type::Object } else { Type::Array };
    let error = mismatch(format!("`{}` needs {wanted}, not {found}", excerpt(&step.to_string())));
    match (found, step) {
        (Type::Array, _) => error.with_note("write `[*]` before it to reach every element"),
        (Type::Money, Step::Key(_)) => error.with_note("use `moneyAmount` or `moneyCurrency`"),
        _ => error,
    }
}

/// `@name` used against the catalog; `why` ends the sentence that the name starts.
pub fn host_binding(name: &str, why: &str) -> Error {
    Error::runtime("context-reference", format!("`@{}` {why}", excerpt(name)))
}

// Calls

pub fn misfit(name: &str, signature: &Signature, argument: (usize, Type)) -> Error {
    mismatch(super::misfit(name, signature, argument))
}

pub fn no_verdict(name: &str, found: &Value) -> Error {
    mismatch(format!("the predicate of `{name}` must give a boolean, not {}", found.type_of()))
}

pub fn no_array(name: &str, found: &Value) -> Error {
    mismatch(format!("`{name}` takes an array or several values, not {}", found.type_of()))
}

pub fn no_date(name: &str, found: &Value) -> Error {
    mismatch(format!("`{name}` takes a date or its text, not {}", found.type_of()))
}

pub fn element(name: &str, wanted: &str, found: &Value) -> Error {
    mismatch(format!("`{name}` takes {wanted}, but an element is {}", found.type_of()))
}

pub fn no_cast(found: &Value, target: Type) -> Error {
    mismatch(format!("{} cannot be cast to {target}", found.type_of()))
}

/// A text that does not spell what was `wanted`.
pub fn unreadable(text: &str, wanted: &str) -> Error {
    domain(format!("{} is not {wanted}", quote(&excerpt(text))))
}

pub fn regex(source: &str, why: &str) -> Error {
    let message = format!("{} is no regular expression: {why}", quote(&excerpt(source)));
    Error::runtime("regex", message)
}

/// An extension function that failed or broke its signature.
pub fn extension(message: String) -> Error {
    Error::runtime("extension", message)
}
