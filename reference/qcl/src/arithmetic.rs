//! `+ - * / %`, with what `sem_arith` and `adv_arith` add.

use clausewise_common::{Budget, Error, Result, require, ruling};

use crate::Value::{self, Float, Int, List, Map, Nil};
use crate::ast::BinaryOp::{self, Add, Divide, Multiply, Remainder, Subtract};
use crate::operators::{mark_equality, type_error};
use crate::{Features, membership::Members};

pub(crate) fn apply(
    op: BinaryOp,
    left: &Value,
    right: &Value,
    features: Features,
    budget: &Budget,
) -> Result<Value> {
    if let (Int(a), Int(b)) = (left, right) {
        return on_ints(op, *a, *b, features);
    }
    if let Some((a, b)) = as_floats(left, right) {
        ruling::touch_if(left.type_name() != right.type_name(), 22);
        return on_floats(op, a, b);
    }
    left.charge(budget)?;
    right.charge(budget)?;
    if let (Add, Value::String(a), Value::String(b)) = (op, left, right) {
        ruling::touch(22);
        return Ok(Value::from(format!("{a}{b}")));
    }
    if features.adv_arith {
        let value = advanced(op, left, right);
        ruling::touch_if(value.is_none(), 30);
        return value.ok_or_else(|| type_error(op, left, right));
    }
    Err(refusal(op, left, right))
}

/// The error for operands that need `adv_arith`, or that nothing takes.
fn refusal(op: BinaryOp, left: &Value, right: &Value) -> Error {
    let is_listed = matches!(
        (op, left, right),
        (Add, Value::String(_), Int(_) | Float(_))
            | (Add | Subtract, List(_), _)
            | (Add | Subtract, Map(_), Map(_))
            | (Subtract, Map(_), Value::String(_))
    );
    ruling::touch_if(!is_listed || matches!((left, right), (List(_), Nil | Map(_))), 22);
    let error = type_error(op, left, right);
    if is_listed { error.with_note("the feature adv_arith allows this") } else { error }
}

/// Two numbers, with any Int among them converted.
pub(crate) fn as_floats(left: &Value, right: &Value) -> Option<(f64, f64)> {
    let as_float = |value: &Value| match value {
        Int(number) => Some(*number as f64),
        Float(number) => Some(*number),
        _ => None,
    };
    as_float(left).zip(as_float(right))
}

/// The result of a checked operation on Ints, where overflow is an error (QCL-R23).
pub(crate) fn fitting(result: Option<i64>) -> Result<Value> {
    ruling::touch_if(result.is_none(), 23);
    result.map(Int).ok_or_else(|| Error::runtime("overflow", "the result does not fit in 64 bits"))
}

fn on_ints(op: BinaryOp, a: i64, b: i64, features: Features) -> Result<Value> {
    check_divisor(op, b == 0)?;
    match op {
        Add => fitting(a.checked_add(b)),
        Subtract => fitting(a.checked_sub(b)),
        Multiply => fitting(a.checked_mul(b)),
        Divide if features.sem_arith && a.wrapping_rem(b) != 0 => {
            ruling::touch_if(a.unsigned_abs().max(b.unsigned_abs()) > 1 << 53, 25);
            Ok(Float(a as f64 / b as f64))
        }
        Divide => {
            ruling::touch_if(!features.sem_arith, 25);
            fitting(a.checked_div(b))
        }
        _ => {
            ruling::touch_if((a < 0 || b < 0) && a.wrapping_rem(b) != 0, 25);
            fitting(a.checked_rem(b))
        }
    }
}

fn on_floats(op: BinaryOp, a: f64, b: f64) -> Result<Value> {
    check_divisor(op, b == 0.0)?;
    let result = match op {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Divide => a / b,
        _ => {
            ruling::touch(25);
            a % b
        }
    };
    ruling::touch_if(!result.is_finite(), 23);
    Ok(Float(result))
}

fn check_divisor(op: BinaryOp, is_zero: bool) -> Result<()> {
    require(!(is_zero && matches!(op, Divide | Remainder)), || {
        ruling::touch(24);
        Error::runtime("zero-divisor", format!("the right operand of `{}` is zero", op.symbol()))
    })
}

/// The table of `adv_arith`.
fn advanced(op: BinaryOp, left: &Value, right: &Value) -> Option<Value> {
    ruling::touch_if(matches!((left, right), (Int(_) | Float(_), _) | (List(_), Nil | Map(_))), 30);
    Some(match (op, left, right) {
        (Add, Value::String(_), Int(_) | Float(_)) | (Add, Int(_) | Float(_), Value::String(_)) => {
            Value::from(format!("{}{}", left.primitive_text()?, right.primitive_text()?))
        }
        (Add, List(items), List(more)) => Value::list(items.iter().chain(more.iter()).cloned()),
        (Add, List(items), _) => Value::list(items.iter().chain([right]).cloned()),
        (Subtract, List(items), List(unwanted)) => {
            mark_equality(items, unwanted);
            let unwanted = Members::of(unwanted);
            Value::list(items.iter().filter(|item| !unwanted.contains(item)).cloned())
        }
        (Subtract, List(items), _) => {
            mark_equality(std::slice::from_ref(right), items);
            let mut kept = items.to_vec();
            match items.iter().position(|item| item == right) {
                Some(first) => drop(kept.remove(first)),
                None => ruling::touch(30),
            }
            Value::list(kept)
        }
        (Add, Map(entries), Map(more)) => {
            let both_maps = |(key, new)| matches!((entries.get(key), new), (Some(Map(_)), &Map(_)));
            ruling::touch_if_probe(30, || more.iter().any(both_maps));
            Value::map(entries.iter().chain(more.iter()).map(|(k, v)| (k.clone(), v.clone())))
        }
        (Subtract, Map(entries), Map(unwanted)) => without(entries, |k| unwanted.contains_key(k)),
        (Subtract, Map(entries), Value::String(key)) => {
            ruling::touch_if(!entries.contains_key(key), 30);
            without(entries, |own| own == &**key)
        }
        _ => return None,
    })
}

fn without(entries: &crate::Map, unwanted: impl Fn(&str) -> bool) -> Value {
    let kept = entries.iter().filter(|(key, _)| !unwanted(key));
    Value::map(kept.map(|(key, value)| (key.clone(), value.clone())))
}
