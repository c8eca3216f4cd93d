//! Operators on evaluated operands: the prefix ones, equality and order.

use std::{cmp::Ordering, mem::discriminant, slice};

use clausewise_common::{Budget, Error, Result, ruling};

use crate::Value::{self, Bool, Float, Int, List, Map, Nil};
use crate::ast::{BinaryOp, UnaryOp};
use crate::{Features, arithmetic, membership, value::charge_text};

/// How far into each list the search for an open comparison goes.
const PAIRS_PROBED: usize = 100;

pub(crate) fn unary(op: UnaryOp, operand: &Value) -> Result<Value> {
    match (op, operand) {
        (UnaryOp::Not, _) => truth("!", operand).map(|truth| Bool(!truth)),
        (UnaryOp::Negate, Int(number)) => arithmetic::fitting(number.checked_neg()),
        (UnaryOp::Negate, Float(number)) => Ok(Float(-number)),
        (UnaryOp::Negate, _) => {
            ruling::touch(22);
            Err(Error::runtime("type", format!("`-` needs a number, not {}", operand.type_name())))
        }
    }
}

/// Every operator that evaluates both its operands.
pub(crate) fn binary(
    op: BinaryOp,
    left: &Value,
    right: &Value,
    features: Features,
    budget: &Budget,
) -> Result<Value> {
    let ordered = |holds: fn(Ordering) -> bool| order(op, left, right, budget).map(holds).map(Bool);
    match op {
        BinaryOp::Equal => equal(left, right, budget).map(Bool),
        BinaryOp::NotEqual => equal(left, right, budget).map(|same| Bool(!same)),
        BinaryOp::Less => ordered(Ordering::is_lt),
        BinaryOp::Greater => ordered(Ordering::is_gt),
        BinaryOp::LessOrEqual => ordered(Ordering::is_le),
        BinaryOp::GreaterOrEqual => ordered(Ordering::is_ge),
        BinaryOp::In => membership::is_in(left, right, budget).map(Bool),
        _ => arithmetic::apply(op, left, right, features, budget),
    }
}

/// The operand of `operator`, which takes only a Bool.
pub(crate) fn truth(operator: &str, operand: &Value) -> Result<bool> {
    match operand {
        Bool(truth) => Ok(*truth),
        _ => {
            let message = format!("`{operator}` needs a Bool, not {}", operand.type_name());
            Err(Error::runtime("type", message))
        }
    }
}

pub(crate) fn type_error(op: BinaryOp, left: &Value, right: &Value) -> Error {
    let (op, left, right) = (op.symbol(), left.type_name(), right.type_name());
    Error::runtime("type", format!("`{op}` does not take {left} and {right}"))
}

fn equal(left: &Value, right: &Value, budget: &Budget) -> Result<bool> {
    if discriminant(left) == discriminant(right) {
        left.charge(budget)?;
    }
    mark_equality(slice::from_ref(left), slice::from_ref(right));
    Ok(left == right)
}

/// Marks QCL-R16 when comparing these values with those may meet a pair whose equality it decides.
pub(crate) fn mark_equality(sought: &[Value], items: &[Value]) {
    let is_open = |left: &Value, right: &Value| match (left, right) {
        (Nil, _) | (_, Nil) => false,
        (Float(a), Float(b)) => (a == b) != (a.to_bits() == b.to_bits()) || a.is_nan(),
        // Two texts that differ by a combining mark might be one if they were normalised.
        (Value::String(a), Value::String(b)) => {
            a != b && a.chars().chain(b.chars()).any(|c| matches!(c, '\u{300}'..='\u{36F}'))
        }
        (List(_) | Map(_), _) => true,
        _ => discriminant(left) != discriminant(right),
    };
    let meets_one = |a: &Value| items.iter().take(PAIRS_PROBED).any(|b| is_open(a, b));
    ruling::touch_if_probe(16, || sought.iter().take(PAIRS_PROBED).any(meets_one));
}

/// QCL-R17: two numbers or two strings, and no NaN.
fn order(op: BinaryOp, left: &Value, right: &Value, budget: &Budget) -> Result<Ordering> {
    let ordering = match (left, right) {
        (Int(a), Int(b)) => Some(a.cmp(b)),
        (Value::String(a), Value::String(b)) => charge_text(a, budget).map(|()| Some(a.cmp(b)))?,
        _ => arithmetic::as_floats(left, right).and_then(|(a, b)| a.partial_cmp(&b)),
    };
    let like_numbers = matches!((left, right), (Int(_), Int(_)) | (Float(_), Float(_)));
    let unlike_zeros =
        matches!((left, right), (Float(a), Float(b)) if a == b && a.to_bits() != b.to_bits());
    ruling::touch_if(!like_numbers || unlike_zeros || ordering.is_none(), 17);
    ordering.ok_or_else(|| match arithmetic::as_floats(left, right) {
        Some(_) => Error::runtime("unordered", "NaN has no place in the order of numbers"),
        None => type_error(op, left, right),
    })
}
