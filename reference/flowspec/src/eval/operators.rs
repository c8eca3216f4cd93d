//! The operators, as tables over their operands.

use clausewise_common::Result;

use super::collections;
use crate::{
    Data, Value,
    ast::{Infix, Prefix},
    errors,
};

/// Applies a prefix operator.
pub fn prefix(operator: Prefix, operand: &Value) -> Result<Value> {
    match (operator, operand.data()) {
        (Prefix::Not, Data::Bool(truth)) => Ok((!truth).into()),
        (Prefix::Negate, Data::Int(number)) => integer(number.checked_neg()),
        (Prefix::Not, _) => Err(errors::wrong_kind("`!`", "a boolean", operand)),
        (Prefix::Negate, _) => Err(errors::wrong_kind("`-`", "an integer", operand)),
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
        (Infix::In, ..) => collections::contains(right, left).map(Value::from),
        (Infix::Union, ..) => collections::union(left, right),
        (Infix::Intersection, ..) => collections::intersection(left, right),
        (Infix::Minus, ..) => collections::difference(left, right),
        (Infix::Add, Int(a), Int(b)) => integer(a.checked_add(*b)),
        (Infix::Subtract, Int(a), Int(b)) => integer(a.checked_sub(*b)),
        (Infix::Multiply, Int(a), Int(b)) => integer(a.checked_mul(*b)),
        (Infix::Divide | Infix::Modulo, Int(_), Int(0)) => Err(errors::zero_divisor()),
        // R17: the quotient is truncated, so the remainder has the dividend's sign.
        (Infix::Divide, Int(a), Int(b)) => integer(a.checked_div(*b)),
        (Infix::Modulo, Int(a), Int(b)) => Ok(a.wrapping_rem(*b).into()),
        _ => Err(errors::wrong_operands(operator, left, right)),
    }
}

/// `position(term)`. R25: only the subterms of the subject program have one.
pub fn position(term: &Value) -> Result<Value> {
    let path = term.path().ok_or_else(|| errors::no_position(term))?;
    Ok(Data::Position(path.clone()).into())
}

fn integer(result: Option<i64>) -> Result<Value> {
    result.map(Value::from).ok_or_else(errors::overflow)
}
