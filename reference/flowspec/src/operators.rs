//! The operators, as tables over their operands.

use clausewise_common::{
    Error, Result,
    ruling::{touch, touch_if},
};

use crate::{
    Data, Value,
    ast::{Infix, Prefix},
    collections,
};

/// Applies a prefix operator.
pub fn prefix(operator: Prefix, operand: &Value) -> Result<Value> {
    match (operator, operand.data()) {
        (Prefix::Not, Data::Bool(truth)) => Ok((!truth).into()),
        (Prefix::Negate, Data::Int(number)) => integer(number.checked_neg()),
        (Prefix::Not, _) => Err(wrong_kind("`!`", "a boolean", operand)),
        (Prefix::Negate, _) => Err(wrong_kind("`-`", "an integer", operand)),
    }
}

/// Applies an infix operator to two values. Short circuits are the evaluator's.
pub fn infix(operator: Infix, left: &Value, right: &Value) -> Result<Value> {
    use Data::{Bool, Int};
    match (operator, left.data(), right.data()) {
        (Infix::Or, Bool(a), Bool(b)) => Ok((*a || *b).into()),
        (Infix::And, Bool(a), Bool(b)) => Ok((*a && *b).into()),
        (Infix::Equal, ..) => Ok((left == right).into()),
        (Infix::NotEqual, ..) => Ok((left != right).into()),
        (Infix::Less, Int(a), Int(b)) => Ok((a < b).into()),
        (Infix::LessOrEqual, Int(a), Int(b)) => Ok((a <= b).into()),
        (Infix::Greater, Int(a), Int(b)) => Ok((a > b).into()),
        (Infix::GreaterOrEqual, Int(a), Int(b)) => Ok((a >= b).into()),
        (Infix::In, ..) => {
            touch_if(matches!(right.data(), Data::Map(_)), 22);
            let found = collections::contains(right, left);
            found.map(Value::from).ok_or_else(|| wrong_kind("`in`", "a set or a map", right))
        }
        (Infix::Union, ..) => collections::union(left, right),
        (Infix::Intersection, ..) => collections::intersection(left, right),
        (Infix::Minus, ..) => collections::difference(left, right),
        (Infix::Add, Int(a), Int(b)) => integer(a.checked_add(*b)),
        (Infix::Subtract, Int(a), Int(b)) => integer(a.checked_sub(*b)),
        (Infix::Multiply, Int(a), Int(b)) => integer(a.checked_mul(*b)),
        (Infix::Divide | Infix::Modulo, Int(_), Int(0)) => {
            touch(17);
            Err(Error::runtime("division-by-zero", "the divisor is zero"))
        }
        // R17: the quotient is truncated, so the remainder has the dividend's sign.
        (Infix::Divide, Int(a), Int(b)) => {
            touch_if(a.wrapping_rem(*b) != 0, 17);
            integer(a.checked_div(*b))
        }
        (Infix::Modulo, Int(a), Int(b)) => {
            touch_if((*a < 0 || *b < 0) && a.wrapping_rem(*b) != 0, 17);
            Ok(a.wrapping_rem(*b).into())
        }
        _ => Err(wrong_operands(operator, left, right)),
    }
}

/// The steps that [`infix`] takes, which grow with the parts that it may have to look at.
pub fn cost(operator: Infix, left: &Value, right: &Value) -> usize {
    match operator {
        Infix::Equal | Infix::NotEqual => left.size().min(right.size()),
        Infix::In => left.size(),
        Infix::Union | Infix::Intersection | Infix::Minus => left.size() + right.size(),
        _ => 0,
    }
}

fn integer(result: Option<i64>) -> Result<Value> {
    let Some(number) = result else {
        touch(17);
        return Err(Error::runtime("overflow", "the result does not fit 64 bits"));
    };
    touch_if(i32::try_from(number).is_err(), 5);
    Ok(number.into())
}

/// The error for a value of the wrong kind (R13).
pub fn wrong_kind(user: &str, wanted: &str, found: &Value) -> Error {
    touch(13);
    let (kind, shown) = (found.kind(), found.shortened());
    Error::runtime("type", format!("{user} needs {wanted}, not {kind}: {shown}"))
}

/// The error for a pair of operands that an operator does not take (R13).
pub fn wrong_operands(operator: Infix, left: &Value, right: &Value) -> Error {
    touch(13);
    let (operator, left, right) = (operator.spelling(), left.kind(), right.kind());
    Error::runtime("type", format!("`{operator}` does not take {left} and {right}"))
}
