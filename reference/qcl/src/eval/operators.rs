//! Operators on evaluated operands: the prefix ones, equality, order and `in`.

use std::cmp::Ordering;

use clausewise_common::Result;

use super::{arithmetic, members::Members};
use crate::Value::{self, Bool, Float, Int, List, Map};
use crate::ast::{BinaryOp, UnaryOp};
use crate::{Features, errors};

pub(super) fn unary(op: UnaryOp, operand: &Value) -> Result<Value> {
    match (op, operand) {
        (UnaryOp::Not, _) => Ok(Bool(!truth("!", operand)?)),
        (UnaryOp::Negate, Int(number)) => arithmetic::fitting(number.checked_neg()),
        (UnaryOp::Negate, Float(number)) => Ok(Float(-number)),
        (UnaryOp::Negate, _) => Err(errors::operand("-", "a number", operand)),
    }
}

/// Every operator that evaluates both its operands.
pub(super) fn binary(op: BinaryOp, a: &Value, b: &Value, features: Features) -> Result<Value> {
    Ok(Bool(match op {
        BinaryOp::Equal => a == b,
        BinaryOp::NotEqual => a != b,
        BinaryOp::Less => order(op, a, b)?.is_lt(),
        BinaryOp::Greater => order(op, a, b)?.is_gt(),
        BinaryOp::LessOrEqual => order(op, a, b)?.is_le(),
        BinaryOp::GreaterOrEqual => order(op, a, b)?.is_ge(),
        BinaryOp::In => is_in(a, b)?,
        _ => return arithmetic::apply(op, a, b, features),
    }))
}

/// The operand of `operator`, which takes only a Bool.
pub(crate) fn truth(operator: &str, operand: &Value) -> Result<bool> {
    match operand {
        Bool(truth) => Ok(*truth),
        _ => Err(errors::operand(operator, "a Bool", operand)),
    }
}

/// QCL-R17: two numbers or two Strings, and no NaN.
fn order(op: BinaryOp, left: &Value, right: &Value) -> Result<Ordering> {
    match (left, right, left.as_float().zip(right.as_float())) {
        (Int(a), Int(b), _) => Ok(a.cmp(b)),
        (Value::String(a), Value::String(b), _) => Ok(a.cmp(b)),
        (_, _, Some((a, b))) => a.partial_cmp(&b).ok_or_else(errors::unordered),
        _ => Err(errors::operands(op, left, right)),
    }
}

/// QCL-R26: two Lists mean subset, and any other value is a single one.
fn is_in(left: &Value, right: &Value) -> Result<bool> {
    match (left, right) {
        (Value::String(part), Value::String(whole)) => Ok(whole.contains(&**part)),
        (List(subset), List(items)) => {
            let members = Members::of(items);
            Ok(subset.iter().all(|item| members.contains(item)))
        }
        (_, List(items)) => Ok(items.contains(left)),
        (Value::String(key), Map(entries)) => Ok(entries.contains_key(key)),
        _ => Err(errors::operands(BinaryOp::In, left, right)),
    }
}
