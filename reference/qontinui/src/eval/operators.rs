//! What each operator makes of two values.

use std::{cmp::Ordering, sync::Arc};

use clausewise_common::{Result, stack};

use super::errors;
use crate::{
    Features, Type,
    Value::{self, Array, Boolean, Built, Double, Integer, Map},
    ast::Operator::{self, *},
};

pub(super) fn apply(
    operator: Operator,
    left: &Value,
    right: &Value,
    features: Features,
) -> Result<Value> {
    let result = match operator {
        Add | Subtract | Multiply | Divide | Modulo => match (left, right) {
            (Integer(left), Integer(right)) => Some(on_integers(operator, *left, *right)?),
            _ => match as_doubles(left, right) {
                Some((left, right)) => Some(on_doubles(operator, left, right)?),
                None if operator == Add && features.string_concat => concatenate(left, right),
                None => None,
            },
        },
        Equal => Some(Boolean(equal(left, right))),
        NotEqual => Some(Boolean(!equal(left, right))),
        Less => ordered(left, right, Ordering::is_lt),
        Greater => ordered(left, right, Ordering::is_gt),
        LessOrEqual => ordered(left, right, Ordering::is_le),
        GreaterOrEqual => ordered(left, right, Ordering::is_ge),
        // The left operand did not decide, so the right one does.
        And | Or => (right.type_of() == Type::Boolean).then(|| right.clone()),
    };
    result.ok_or_else(|| {
        errors::wrong_operands(operator, left.type_of(), Some(right.type_of()), features)
    })
}

fn on_integers(operator: Operator, left: i64, right: i64) -> Result<Value> {
    let result = match operator {
        Add => left.checked_add(right),
        Subtract => left.checked_sub(right),
        Multiply => left.checked_mul(right),
        _ if right == 0 => return Err(errors::division_by_zero(operator)),
        // R20: the quotient is a double, whole or not.
        Divide => return Ok(Double(left as f64 / right as f64)),
        // R21: the remainder has the divisor's sign.
        _ => Some(match left.wrapping_rem(right) {
            truncated if truncated.signum() == -right.signum() => truncated + right,
            truncated => truncated,
        }),
    };
    // R23: integers have 64 bits, and do not wrap.
    result.map(Integer).ok_or_else(|| errors::overflow(operator, left, right))
}

/// R23: doubles go on to infinity and NaN.
fn on_doubles(operator: Operator, left: f64, right: f64) -> Result<Value> {
    Ok(Double(match operator {
        Add => left + right,
        Subtract => left - right,
        Multiply => left * right,
        // R22: a zero divisor fails here too.
        _ if right == 0.0 => return Err(errors::division_by_zero(operator)),
        Divide => left / right,
        _ => match left % right {
            0.0 => 0.0_f64.copysign(right),
            truncated if truncated.signum() != right.signum() => truncated + right,
            truncated => truncated,
        },
    }))
}

/// R24: beside a double, an integer is converted for arithmetic.
fn as_doubles(left: &Value, right: &Value) -> Option<(f64, f64)> {
    match (left, right) {
        (Double(left), Double(right)) => Some((*left, *right)),
        (Integer(left), Double(right)) => Some((*left as f64, *right)),
        (Double(left), Integer(right)) => Some((*left, *right as f64)),
        _ => None,
    }
}

/// R45: one side is a string, and the other has a text.
fn concatenate(left: &Value, right: &Value) -> Option<Value> {
    let text = |value: &Value| match value {
        Value::String(text) => Some(Arc::clone(text)),
        Boolean(truth) => Some(truth.to_string().into()),
        Integer(number) => Some(number.to_string().into()),
        // `Debug` is the shortest text that reads back, and keeps `.0`.
        Double(number) => Some(format!("{number:?}").into()),
        _ => None,
    };
    let joins = left.type_of() == Type::String || right.type_of() == Type::String;
    let (left, right) = text(left).zip(text(right)).filter(|_| joins)?;
    Some(Value::String([left, right].concat().into()))
}

/// R25: numbers have an order, and strings go by code point, as their UTF-8 does.
fn ordered(left: &Value, right: &Value, test: fn(Ordering) -> bool) -> Option<Value> {
    let order = match (left, right) {
        (Integer(_) | Double(_), Integer(_) | Double(_)) => compare_numbers(left, right),
        (Value::String(left), Value::String(right)) => Some(left.cmp(right)),
        _ => return None,
    };
    Some(Boolean(order.is_some_and(test)))
}

/// `None` unless both are numbers, and neither is NaN.
fn compare_numbers(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Integer(left), Integer(right)) => Some(left.cmp(right)),
        (Double(left), Double(right)) => left.partial_cmp(right),
        (Integer(left), Double(right)) => {
            // R24: exactly. Rounding keeps an order, and a tie leaves a whole double.
            let rounded = (*left as f64).partial_cmp(right)?;
            Some(rounded.then_with(|| i128::from(*left).cmp(&(*right as i128))))
        }
        (Double(_), Integer(_)) => compare_numbers(right, left).map(Ordering::reverse),
        _ => None,
    }
}

/// R26: any two values compare, deeply, and unlike kinds are unequal.
pub(super) fn equal(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Integer(_) | Double(_), _) => compare_numbers(left, right) == Some(Ordering::Equal),
        (Array(left), Array(right)) => all_equal(left.iter(), right.iter()),
        (Map(left), Map(right)) => {
            left.keys().eq(right.keys()) && all_equal(left.values(), right.values())
        }
        (Built(left), Built(right)) => {
            left.builder_type == right.builder_type
                && left.calls.len() == right.calls.len()
                && left.calls.iter().zip(&right.calls).all(|(left, right)| {
                    left.method == right.method
                        && all_equal(left.arguments.iter(), right.arguments.iter())
                })
        }
        _ => left == right,
    }
}

fn all_equal<'a, I: ExactSizeIterator<Item = &'a Value>>(left: I, right: I) -> bool {
    left.len() == right.len()
        && stack::descend(|| left.zip(right).all(|(left, right)| equal(left, right)))
}
