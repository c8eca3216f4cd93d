//! What the operators make of their operands (S3.3), null included (S3.8.1).

use std::cmp::Ordering;

use clausewise_common::{Result, require, stack};

use super::number;
use crate::ast::Infix::{self, *};
use crate::errors::runtime;
use crate::{Decimal, Edition, Money, Value};

/// An operand of `and`, `or` or `not`: its truth, or `None` for null (R22).
pub fn truth(symbol: &str, operand: &Value) -> Result<Option<bool>> {
    match operand {
        Value::Boolean(truth) => Ok(Some(*truth)),
        Value::Null => Ok(None),
        _ => Err(runtime::no_boolean(symbol, operand)),
    }
}

/// Prefix `-` on a scalar.
pub fn negate(operand: &Value) -> Result<Value> {
    match operand {
        Value::Null => Ok(Value::Null),
        // A plain minus would give zero a sign.
        Value::Number(number) => Ok(Value::Number(Decimal::ZERO - number)),
        _ => Err(runtime::no_negation(operand)),
    }
}

/// An infix operator that evaluates both its operands.
pub fn apply(edition: Edition, operator: Infix, left: &Value, right: &Value) -> Result<Value> {
    use Value::{Null, Number, String};
    Ok(match (operator, left, right) {
        (Equal, ..) => equal(left, right)?.into(),
        (NotEqual, ..) => (!equal(left, right)?).into(),
        (In, ..) => member(left, right)?.into(),
        (NotIn, ..) => member(left, right)?.map(|found| !found).into(),
        // R25: whatever stands beside it.
        (_, Null, _) | (_, _, Null) => Null,
        (Less, ..) => order(left, right)?.is_lt().into(),
        (Greater, ..) => order(left, right)?.is_gt().into(),
        (LessOrEqual, ..) => order(left, right)?.is_le().into(),
        (GreaterOrEqual, ..) => order(left, right)?.is_ge().into(),
        (Concatenate, String(left), String(right)) => [&**left, &**right].concat().into(),
        (Concatenate, ..) => return Err(runtime::operands(operator, left, right)),
        (_, Number(left), Number(right)) => arithmetic(operator, *left, *right)?.into(),
        _ if edition == Edition::May2026 => on_money(operator, left, right)?,
        _ => return Err(runtime::operands(operator, left, right)),
    })
}

pub fn arithmetic(operator: Infix, left: Decimal, right: Decimal) -> Result<Decimal> {
    match operator {
        Add => number::add(left, right),
        Subtract => number::subtract(left, right),
        Multiply => number::multiply(left, right),
        Divide => number::divide(left, right),
        _ => number::remainder(left, right),
    }
}

/// R58
fn on_money(operator: Infix, left: &Value, right: &Value) -> Result<Value> {
    let amount = |money: &Money, other| arithmetic(operator, money.amount, other);
    Ok(match (operator, left, right) {
        (_, Value::Money(money), Value::Number(number))
        | (Multiply, Value::Number(number), Value::Money(money)) => {
            money.with_amount(amount(money, *number)?).into()
        }
        (Add | Subtract, Value::Money(left), Value::Money(right)) => {
            left.with_amount(amount(left, in_currency(left, right)?)?).into()
        }
        (Divide, Value::Money(left), Value::Money(right)) => {
            amount(left, in_currency(left, right)?)?.into()
        }
        _ => return Err(runtime::operands(operator, left, right)),
    })
}

/// The amount of `right`, which has to be in the currency of `left`.
pub fn in_currency(left: &Money, right: &Money) -> Result<Decimal> {
    require(left.currency() == right.currency(), || runtime::currencies(left, right))?;
    Ok(right.amount)
}

/// R26: only numbers, strings and dates are ordered.
pub fn order(left: &Value, right: &Value) -> Result<Ordering> {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => Ok(left.cmp(right)),
        // UTF-8 sorts as its code points do.
        (Value::String(left), Value::String(right)) => Ok(left.cmp(right)),
        (Value::Date(left), Value::Date(right)) => Ok(left.instant().cmp(&right.instant())),
        _ => Err(runtime::incomparable(left, right)),
    }
}

/// `=`. R26: it compares whole values, and a mismatch of types at any depth is an error.
fn equal(left: &Value, right: &Value) -> Result<bool> {
    match (left, right) {
        (Value::Null, other) | (other, Value::Null) => Ok(other.is_null()),
        (Value::Boolean(left), Value::Boolean(right)) => Ok(left == right),
        (Value::Money(left), Value::Money(right)) => Ok(left == right),
        (Value::Array(left), Value::Array(right)) => {
            Ok(left.len() == right.len() && all_equal(left.iter().zip(right.iter()))?)
        }
        (Value::Object(left), Value::Object(right)) => {
            Ok(left.keys().eq(right.keys()) && all_equal(left.values().zip(right.values()))?)
        }
        _ => order(left, right).map(Ordering::is_eq),
    }
}

/// Goes on past a difference, since a later pair may be a mismatch.
fn all_equal<'v>(mut pairs: impl Iterator<Item = (&'v Value, &'v Value)>) -> Result<bool> {
    stack::descend(|| pairs.try_fold(true, |all, (left, right)| Ok(equal(left, right)? && all)))
}

/// `in`, or `None` for null. R27: it scans with `=` until a match or an error.
pub fn member(item: &Value, among: &Value) -> Result<Option<bool>> {
    match (item, among) {
        (_, Value::Null) => Ok(None),
        (Value::Array(_), _) => Err(runtime::array_sought()),
        (_, Value::Array(candidates)) => {
            for candidate in candidates.iter() {
                if equal(item, candidate)? {
                    return Ok(Some(true));
                }
            }
            Ok(Some(false))
        }
        (Value::Null, _) => Ok(None),
        _ => Err(runtime::no_candidates(among)),
    }
}
