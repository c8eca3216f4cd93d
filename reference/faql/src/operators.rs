//! What each operator gives for its operands' values (sections 2.2 and 6.2).
//!
//! After the checker, an operand of the wrong type can only be an uncast prop, which acts as null.

use clausewise_common::ruling::{touch, touch_if};

use crate::ast::{Operator, Prefix};
use crate::gaps;
use crate::value::{Value, is_blank};

pub(crate) fn prefix(prefix: Prefix, operand: &Value<'_>) -> Value<'static> {
    match (prefix, operand) {
        (Prefix::Not, _) => {
            touch_if(*operand == Value::Null, 17);
            Value::Bool(!operand.is_true())
        }
        (Prefix::Negate, Value::Int(number)) => wrapped(number.overflowing_neg()),
        (Prefix::Negate, _) => null_arithmetic(),
    }
}

/// Every operator but `matches`, which needs its compiled pattern.
pub(crate) fn binary(operator: Operator, left: &Value<'_>, right: &Value<'_>) -> Value<'static> {
    use Operator::*;
    use Value::{Bool, Int, String};
    match (operator, left, right) {
        (Or, _, _) => Bool(left.is_true() || right.is_true()),
        (And, _, _) => Bool(left.is_true() && right.is_true()),

        (Equal, _, _) => Bool(equal(left, right)),
        (NotEqual, _, _) => {
            touch_if([left, right].contains(&&Value::Null), 18);
            Bool(!equal(left, right))
        }
        (LooseMatch, String(left), String(right)) => Bool(loosely_equal(left, right)),
        (Contains, String(left), String(right)) => Bool(left.contains(&**right)),
        (LooseMatch | Contains | Matches, _, _) => Bool(false),

        (Less, Int(left), Int(right)) => Bool(left < right),
        (LessOrEqual, Int(left), Int(right)) => Bool(left <= right),
        (Greater, Int(left), Int(right)) => Bool(left > right),
        (GreaterOrEqual, Int(left), Int(right)) => Bool(left >= right),
        (Less | LessOrEqual | Greater | GreaterOrEqual, _, _) => Bool(false),

        (Add, Int(left), Int(right)) => wrapped(left.overflowing_add(*right)),
        (Subtract, Int(left), Int(right)) => wrapped(left.overflowing_sub(*right)),
        (Multiply, Int(left), Int(right)) => wrapped(left.overflowing_mul(*right)),
        (Divide, Int(left), Int(right)) => divide(*left, *right),
        (Add | Subtract | Multiply | Divide, _, _) => null_arithmetic(),
    }
}

/// Values of different types are unequal (R23), and null equals only null.
fn equal(left: &Value<'_>, right: &Value<'_>) -> bool {
    gaps::equality(left, right);
    left == right
}

/// R24: each character is lower-cased alone, so a final `Σ` gets no special form.
fn loosely_equal(left: &str, right: &str) -> bool {
    fn folded(text: &str) -> impl Iterator<Item = char> {
        text.trim_matches(is_blank).chars().flat_map(char::to_lowercase)
    }
    gaps::loose_match(left, right);
    folded(left).eq(folded(right))
}

/// R21: towards zero, and null for a zero divisor.
fn divide(dividend: i64, divisor: i64) -> Value<'static> {
    touch_if(divisor == 0 || dividend.wrapping_rem(divisor) != 0, 21);
    if divisor == 0 { Value::Null } else { wrapped(dividend.overflowing_div(divisor)) }
}

/// R20: two's complement.
fn wrapped((number, overflowed): (i64, bool)) -> Value<'static> {
    touch_if(overflowed, 20);
    Value::Int(number)
}

fn null_arithmetic() -> Value<'static> {
    touch(19);
    Value::Null
}
