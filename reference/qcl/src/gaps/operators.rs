//! The open points of operators, from their operands and results.

use std::slice;

use super::{access, equality, points::*};
use crate::Features;
use crate::Value::{self, Float, Int, List, Map, Nil};
use crate::ast::{BinaryOp, BinaryOp::*, UnaryOp};

/// Every Int up to this size is a Float too.
const EXACT: u64 = 1 << 53;

pub(super) fn unary(op: UnaryOp, operand: &Value) {
    if op == UnaryOp::Negate {
        INT_OVERFLOW.mark_if(matches!(operand, Int(i64::MIN)));
        OTHER_ARITHMETIC.mark_if(operand.as_float().is_none());
    }
}

pub(super) fn binary(op: BinaryOp, a: &Value, b: &Value, features: Features, got: Option<&Value>) {
    match (op, a, b, a.as_float().zip(b.as_float())) {
        (Equal | NotEqual, ..) => equality::operands(a, b),
        (Less | Greater | LessOrEqual | GreaterOrEqual, ..) => order(a, b),
        (In, ..) => search(a, b),
        (_, Int(a), Int(b), _) => on_ints(op, *a, *b, features, got),
        (_, _, _, Some((x, y))) => {
            MIXED_ARITHMETIC.mark_if(matches!((a, b), (Int(_), _) | (_, Int(_))));
            on_floats(op, x, y, got.and_then(Value::as_float));
        }
        _ if got.is_none() => OTHER_ARITHMETIC.mark(),
        _ => on_others(op, a, b),
    }
}

fn order(left: &Value, right: &Value) {
    match (left, right) {
        (Int(_), Int(_)) => {}
        (Float(a), Float(b)) => NAN_ORDER.mark_if(a.is_nan() || b.is_nan()),
        (Int(int), Float(float)) | (Float(float), Int(int)) => {
            MIXED_ORDER.mark();
            NAN_ORDER.mark_if(float.is_nan());
            LARGE_INT_ORDER.mark_if(int.unsigned_abs() > EXACT && *int as f64 == *float);
        }
        (Value::String(a), Value::String(b)) => {
            STRING_ORDER.mark();
            ASTRAL_ORDER.mark_if(a.cmp(b) != a.encode_utf16().cmp(b.encode_utf16()));
        }
        _ => OTHER_ORDER.mark(),
    }
}

fn search(left: &Value, right: &Value) {
    match (left, right) {
        (Value::String(_), Value::String(_) | Map(_)) => {}
        (List(subset), List(items)) => equality::search(subset, items),
        (_, List(items)) => {
            SINGLE_VALUE.mark_if(matches!(left, Nil | Map(_)));
            equality::search(slice::from_ref(left), items);
        }
        _ => OTHER_SEARCH.mark(),
    }
}

fn on_ints(op: BinaryOp, a: i64, b: i64, features: Features, got: Option<&Value>) {
    PLAIN_DIVISION.mark_if(op == Divide && !features.sem_arith && b != 0);
    match (op, got) {
        (Divide | Remainder, None) if b == 0 => INT_BY_ZERO.mark(),
        (Remainder, None) => SMALLEST_REMAINDER.mark(),
        (_, None) => INT_OVERFLOW.mark(),
        (Divide, Some(Float(_))) => {
            QUOTIENT_ROUNDING.mark_if(a.unsigned_abs().max(b.unsigned_abs()) > EXACT);
        }
        (Remainder, Some(rest)) => REMAINDER_SIGN.mark_if(*rest != Int(0) && a.min(b) < 0),
        _ => {}
    }
}

fn on_floats(op: BinaryOp, a: f64, b: f64, got: Option<f64>) {
    FLOAT_REMAINDER.mark_if(op == Remainder);
    let Some(got) = got else { return FLOAT_BY_ZERO.mark() };
    FLOAT_OVERFLOW.mark_if(!got.is_finite());
    REMAINDER_SIGN.mark_if(op == Remainder && got != 0.0 && a.min(b) < 0.0);
}

/// Operands that are not both numbers, and that the reference takes.
fn on_others(op: BinaryOp, left: &Value, right: &Value) {
    match (op, left, right) {
        (_, _, Nil) => OTHER_ARITHMETIC.mark(),
        (_, Value::String(_), Value::String(_)) => JOINED_STRINGS.mark(),
        (_, Value::String(_), _) => access::as_text(right),
        (_, Int(_) | Float(_), _) => {
            NUMBER_FIRST.mark();
            access::as_text(left);
        }
        (Subtract, List(items), List(unwanted)) => equality::search(unwanted, items),
        (Subtract, List(items), _) => equality::search(slice::from_ref(right), items),
        _ => {}
    }
}
