//! What each operator gives for its operands' values (sections 2.2 and 6.2).
//!
//! After the checker, an operand of the wrong type can only be an uncast prop, which acts as null.

use super::value::Value::{self, Bool, Int, Null, String};
use super::value::is_blank;
use crate::ast::{Operator, Prefix};

pub(crate) fn prefix(prefix: Prefix, operand: &Value<'_>) -> Value<'static> {
    match (prefix, operand) {
        // R17: `!null` is true.
        (Prefix::Not, _) => Bool(!operand.is_true()),
        (Prefix::Negate, Int(number)) => Int(number.wrapping_neg()),
        (Prefix::Negate, _) => Null,
    }
}

/// An operator that needs the values of both its operands.
pub(super) fn binary(operator: Operator, left: &Value<'_>, right: &Value<'_>) -> Value<'static> {
    use Operator::*;
    match (operator, left, right) {
        // R23: values of different types are unequal, and null equals only null.
        (Equal, _, _) => Bool(left == right),
        (NotEqual, _, _) => Bool(left != right),
        (LooseMatch, String(left), String(right)) => Bool(folded(left).eq(folded(right))),
        (Contains, String(left), String(right)) => Bool(left.contains(&**right)),

        (Less, Int(left), Int(right)) => Bool(left < right),
        (LessOrEqual, Int(left), Int(right)) => Bool(left <= right),
        (Greater, Int(left), Int(right)) => Bool(left > right),
        (GreaterOrEqual, Int(left), Int(right)) => Bool(left >= right),

        // R20: results wrap in two's complement.
        (Add, Int(left), Int(right)) => Int(left.wrapping_add(*right)),
        (Subtract, Int(left), Int(right)) => Int(left.wrapping_sub(*right)),
        (Multiply, Int(left), Int(right)) => Int(left.wrapping_mul(*right)),
        // R21: a quotient rounds towards zero, and a zero divisor gives null.
        (Divide, Int(_), Int(0)) => Null,
        (Divide, Int(left), Int(right)) => Int(left.wrapping_div(*right)),

        // Safe failure: arithmetic on null gives null (R19), and any other test is false.
        (Add | Subtract | Multiply | Divide, _, _) => Null,
        _ => Bool(false),
    }
}

/// R24: each character is lower-cased alone, so a final `Σ` gets no special form.
fn folded(text: &str) -> impl Iterator<Item = char> {
    text.trim_matches(is_blank).chars().flat_map(char::to_lowercase)
}
