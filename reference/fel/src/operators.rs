//! What the operators make of their operands (S3.3), null included (S3.8.1).

use std::cmp::Ordering;

use clausewise_common::{Budget, Result, ruling, stack};
use rust_decimal::Decimal;

use crate::ast::Infix;
use crate::limits::{build_text, read_text};
use crate::{Type, Value, fault, number};

/// An operand of `and`, `or` or `not`: its truth, or `None` for null (R22).
pub fn truth(symbol: &str, operand: &Value) -> Result<Option<bool>> {
    match operand {
        Value::Boolean(truth) => Ok(Some(*truth)),
        Value::Null => {
            ruling::touch(22);
            Ok(None)
        }
        _ => {
            ruling::touch_if(operand.type_of() == Type::Array, 28);
            Err(fault::mismatch(format!("`{symbol}` takes booleans, not {}", operand.type_of())))
        }
    }
}

/// Prefix `-` on a scalar.
pub fn negate(operand: &Value) -> Result<Value> {
    match operand {
        Value::Null => Ok(Value::Null),
        // A plain minus would give zero a sign.
        Value::Number(number) => Ok(Value::Number(Decimal::ZERO - number)),
        _ => Err(fault::mismatch(format!("`-` takes a number, not {}", operand.type_of()))),
    }
}

/// An arithmetic, ordering or string operator on two scalars.
pub fn scalar(operator: Infix, left: &Value, right: &Value, budget: &Budget) -> Result<Value> {
    use Value::{Null, Number, String};
    Ok(match (operator, left, right) {
        (_, Null, other) | (_, other, Null) => {
            ruling::touch_if(hides_error(operator, other, right), 25);
            Null
        }
        (Infix::Add, Number(left), Number(right)) => number::add(*left, *right)?.into(),
        (Infix::Subtract, Number(left), Number(right)) => number::subtract(*left, *right)?.into(),
        (Infix::Multiply, Number(left), Number(right)) => number::multiply(*left, *right)?.into(),
        (Infix::Divide, Number(left), Number(right)) => number::divide(*left, *right)?.into(),
        (Infix::Remainder, Number(left), Number(right)) => number::remainder(*left, *right)?.into(),
        (Infix::Concatenate, String(left), String(right)) => {
            build_text(budget, left.len() + right.len())?;
            [&**left, &**right].concat().into()
        }
        (Infix::Less, ..) => order(left, right, budget)?.is_lt().into(),
        (Infix::Greater, ..) => order(left, right, budget)?.is_gt().into(),
        (Infix::LessOrEqual, ..) => order(left, right, budget)?.is_le().into(),
        (Infix::GreaterOrEqual, ..) => order(left, right, budget)?.is_ge().into(),
        _ => {
            let wanted = if operator == Infix::Concatenate { "strings" } else { "numbers" };
            let (symbol, left, right) = (operator.symbol(), left.type_of(), right.type_of());
            return Err(fault::mismatch(format!(
                "`{symbol}` takes {wanted}, not {left} and {right}"
            )));
        }
    })
}

/// R25: whether the `other` operand would be an error, but for the null beside it.
fn hides_error(operator: Infix, other: &Value, right: &Value) -> bool {
    match (operator, other) {
        (Infix::Less | Infix::Greater | Infix::LessOrEqual | Infix::GreaterOrEqual, _) => false,
        (_, Value::Null) | (Infix::Concatenate, Value::String(_)) => false,
        (Infix::Concatenate, _) => true,
        (Infix::Divide | Infix::Remainder, Value::Number(_)) => *right == Value::from(0),
        (_, other) => other.type_of() != Type::Number,
    }
}

/// R26: only numbers, strings and dates are ordered.
pub fn order(left: &Value, right: &Value, budget: &Budget) -> Result<Ordering> {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => Ok(left.cmp(right)),
        (Value::String(left), Value::String(right)) => {
            read_text(budget, left.len().min(right.len()))?;
            // UTF-8 sorts as its code points do.
            Ok(left.cmp(right))
        }
        (Value::Date(left), Value::Date(right)) => {
            ruling::touch_if(left.has_time() || right.has_time(), 45);
            Ok(left.instant().cmp(&right.instant()))
        }
        _ => {
            let (left, right) = (left.type_of(), right.type_of());
            ruling::touch_if(left == right || left == Type::Array || right == Type::Array, 26);
            Err(fault::mismatch(if left == right {
                format!("{left} has no order; numbers, strings and dates do")
            } else {
                format!("cannot compare {left} with {right}")
            }))
        }
    }
}

/// `=`. R26: it compares whole values, and a mismatch of types at any depth is an error.
pub fn equal(left: &Value, right: &Value, budget: &Budget) -> Result<bool> {
    budget.spend(1)?;
    match (left, right) {
        (Value::Null, other) | (other, Value::Null) => {
            ruling::touch_if(other.type_of() == Type::Array, 26);
            Ok(other.is_null())
        }
        (Value::Boolean(left), Value::Boolean(right)) => Ok(left == right),
        (Value::Money(left), Value::Money(right)) => {
            ruling::touch_if(left.currency() != right.currency(), 26);
            ruling::touch_if(left == right && left.amount.scale() != right.amount.scale(), 49);
            Ok(left == right)
        }
        (Value::Array(left), Value::Array(right)) => {
            ruling::touch(26);
            Ok(left.len() == right.len() && all_equal(left.iter().zip(right.iter()), budget)?)
        }
        (Value::Object(left), Value::Object(right)) => {
            ruling::touch(26);
            left.keys().try_for_each(|key| budget.spend(1).and(read_text(budget, key.len())))?;
            Ok(left.keys().eq(right.keys())
                && all_equal(left.values().zip(right.values()), budget)?)
        }
        _ => order(left, right, budget).map(Ordering::is_eq),
    }
}

/// Goes on past a difference, since a later pair may be a mismatch.
fn all_equal<'v>(
    mut pairs: impl Iterator<Item = (&'v Value, &'v Value)>,
    budget: &Budget,
) -> Result<bool> {
    stack::descend(|| {
        pairs.try_fold(true, |all, (left, right)| Ok(equal(left, right, budget)? && all))
    })
}

/// `in`, or `None` for null. R27: it scans with `=` until a match or an error.
pub fn member(item: &Value, among: &Value, budget: &Budget) -> Result<Option<bool>> {
    ruling::touch_if(matches!(item, Value::Null | Value::Array(_)) || among.is_null(), 27);
    match (item, among) {
        (_, Value::Null) => Ok(None),
        (Value::Array(_), _) => {
            Err(fault::mismatch("`in` takes a scalar on its left, not an array"))
        }
        (_, Value::Array(candidates)) => {
            budget.spend(candidates.len())?;
            ruling::touch_if_probe(27, || {
                candidates.iter().any(|candidate| {
                    candidate.is_null() || candidate.type_of() != candidates[0].type_of()
                })
            });
            for candidate in candidates.iter() {
                if equal(item, candidate, budget).inspect_err(|_| ruling::touch(27))? {
                    return Ok(Some(true));
                }
            }
            Ok(Some(false))
        }
        (Value::Null, _) => {
            ruling::touch(25);
            Ok(None)
        }
        _ => Err(fault::mismatch(format!(
            "`in` takes an array on its right, not {}",
            among.type_of()
        ))),
    }
}
