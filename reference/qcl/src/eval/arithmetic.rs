//! `+ - * / %`, with what `sem_arith` and `adv_arith` add.

use clausewise_common::Result;

use super::members::Members;
use crate::Value::{self, Float, Int, List, Map};
use crate::ast::BinaryOp::{self, Add, Divide, Multiply, Remainder, Subtract};
use crate::{Features, errors};

/// QCL-R22: two numbers, or two Strings to join.
pub(super) fn apply(
    op: BinaryOp,
    left: &Value,
    right: &Value,
    features: Features,
) -> Result<Value> {
    match (op, left, right, left.as_float().zip(right.as_float())) {
        // QCL-R24: for Floats too.
        (Divide | Remainder, _, _, Some((_, 0.0))) => Err(errors::zero_divisor(op)),
        (_, Int(a), Int(b), _) => on_ints(op, *a, *b, features),
        (_, _, _, Some((a, b))) => Ok(Float(on_floats(op, a, b))),
        (Add, Value::String(a), Value::String(b), _) => Ok(Value::from(format!("{a}{b}"))),
        _ if features.adv_arith => {
            advanced(op, left, right).ok_or_else(|| errors::operands(op, left, right))
        }
        _ => Err(errors::without_adv_arith(op, left, right)),
    }
}

/// QCL-R23: an Int that overflows is an error.
pub(super) fn fitting(result: Option<i64>) -> Result<Value> {
    result.map(Int).ok_or_else(errors::overflow)
}

/// QCL-R25: a quotient is truncated, and a remainder has the dividend's sign.
fn on_ints(op: BinaryOp, a: i64, b: i64, features: Features) -> Result<Value> {
    match op {
        Add => fitting(a.checked_add(b)),
        Subtract => fitting(a.checked_sub(b)),
        Multiply => fitting(a.checked_mul(b)),
        Divide if features.sem_arith && a.wrapping_rem(b) != 0 => Ok(Float(a as f64 / b as f64)),
        Divide => fitting(a.checked_div(b)),
        _ => fitting(a.checked_rem(b)),
    }
}

fn on_floats(op: BinaryOp, a: f64, b: f64) -> f64 {
    match op {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Divide => a / b,
        _ => a % b,
    }
}

/// The table of `adv_arith` (QCL-R30).
fn advanced(op: BinaryOp, left: &Value, right: &Value) -> Option<Value> {
    Some(match (op, left, right) {
        (Add, Value::String(_), Int(_) | Float(_)) | (Add, Int(_) | Float(_), Value::String(_)) => {
            Value::from(format!("{}{}", left.primitive_text()?, right.primitive_text()?))
        }
        (Add, List(items), List(more)) => Value::list(items.iter().chain(more.iter()).cloned()),
        (Add, List(items), _) => Value::list(items.iter().chain([right]).cloned()),
        (Subtract, List(items), List(unwanted)) => {
            let unwanted = Members::of(unwanted);
            Value::list(items.iter().filter(|item| !unwanted.contains(item)).cloned())
        }
        (Subtract, List(items), _) => {
            Value::list(items.splitn(2, |item| item == right).flatten().cloned())
        }
        (Add, Map(entries), Map(more)) => {
            Value::map(entries.iter().chain(more.iter()).map(|(k, v)| (k.clone(), v.clone())))
        }
        (Subtract, Map(entries), Map(unwanted)) => without(entries, |k| unwanted.contains_key(k)),
        (Subtract, Map(entries), Value::String(key)) => without(entries, |own| own == &**key),
        _ => return None,
    })
}

fn without(entries: &crate::Map, unwanted: impl Fn(&str) -> bool) -> Value {
    let kept = entries.iter().filter(|(key, _)| !unwanted(key));
    Value::map(kept.map(|(key, value)| (key.clone(), value.clone())))
}
