//! The points that an operator touches on two values.

use clausewise_common::stack;

use super::numbers;
use super::points::*;
use super::run::is_clean;
use crate::ast::Infix::{self, *};
use crate::eval::Evaluator;
use crate::{Edition, Type, Value};

pub fn operation(run: &Evaluator, operator: Infix, left: &Value, right: &Value) {
    let edition = run.host.edition;
    let has_array = [left, right].iter().any(|operand| operand.type_of() == Type::Array);
    match operator {
        Equal | NotEqual => {
            edition.mark(ARRAY_EQUALITY, has_array);
            compared(edition, left, right);
        }
        In | NotIn => membership(run, left, right),
        _ if has_array => edition.mark(NESTED_BROADCAST, true),
        Less | Greater | LessOrEqual | GreaterOrEqual => {
            if left.type_of() == Type::Date {
                compared(edition, left, right);
            }
        }
        _ if left.is_null() || right.is_null() => {
            edition.mark(
                FAULT_BESIDE_NULL,
                is_clean(run) && hides_fault(edition, operator, left, right),
            );
        }
        _ => arithmetic(edition, operator, left, right),
    }
}

/// Whether one operand would be an error, but for the null beside it.
fn hides_fault(edition: Edition, operator: Infix, left: &Value, right: &Value) -> bool {
    let other = if left.is_null() { right } else { left };
    match (operator, other) {
        (_, Value::Null) | (Concatenate, Value::String(_)) => false,
        (Concatenate, _) => true,
        (Divide | Remainder, _)
            if numbers::amount(right).is_some_and(|divisor| divisor.is_zero()) =>
        {
            true
        }
        (_, Value::Money(_)) => {
            edition != Edition::May2026 || operator == Remainder && left.is_null()
        }
        _ => other.type_of() != Type::Number,
    }
}

fn arithmetic(edition: Edition, operator: Infix, left: &Value, right: &Value) {
    let (Some(a), Some(b)) = (numbers::amount(left), numbers::amount(right)) else { return };
    let outcome = crate::eval::operators::apply(edition, operator, left, right);
    if !outcome.is_err_and(|error| error.kind() != "overflow") {
        edition.mark(
            FRACTIONAL_REMAINDER,
            operator == Remainder && !(a.is_integer() && b.is_integer()),
        );
        numbers::operation(operator, a, b);
    }
}

/// Two values that meet under `=` or an ordering, and all their parts that meet.
pub fn compared(edition: Edition, left: &Value, right: &Value) {
    let inner = |left: &Value, right: &Value| {
        edition.mark(INNER_TYPES, clash(left, right));
        stack::descend(|| compared(edition, left, right));
    };
    match (left, right) {
        (Value::Date(left), Value::Date(right)) => {
            edition.mark(TIME_BESIDE_DATE, left.time.is_some() != right.time.is_some());
        }
        (Value::Money(left), Value::Money(right)) => {
            edition.mark(TWO_CURRENCIES, left.currency() != right.currency());
        }
        (Value::Array(left), Value::Array(right)) => {
            left.iter().zip(right.iter()).for_each(|(left, right)| inner(left, right));
        }
        (Value::Object(left), Value::Object(right)) => {
            let shared = left.iter().filter_map(|(key, part)| Some((part, right.get(key)?)));
            shared.for_each(|(left, right)| inner(left, right));
        }
        _ => {}
    }
}

fn clash(one: &Value, other: &Value) -> bool {
    !one.is_null() && !other.is_null() && one.type_of() != other.type_of()
}

fn membership(run: &Evaluator, item: &Value, among: &Value) {
    let edition = run.host.edition;
    edition.mark(NULL_CANDIDATES, among.is_null());
    match (item, among) {
        (Value::Null, Value::Array(_)) => edition.mark(NULL_SOUGHT, true),
        (Value::Array(_), Value::Array(_)) => edition.mark(WHOLE_SOUGHT, true),
        (_, Value::Array(candidates)) => {
            edition.mark(WHOLE_SOUGHT, item.type_of() == Type::Object);
            sought(edition, item, candidates);
        }
        (Value::Null, Value::Null) => {}
        (Value::Null, _) | (Value::Array(_), Value::Null) => {
            edition.mark(FAULT_BESIDE_NULL, is_clean(run))
        }
        _ => {}
    }
}

pub fn sought(edition: Edition, item: &Value, candidates: &[Value]) {
    for candidate in candidates {
        edition.mark(FOREIGN_CANDIDATE, clash(item, candidate));
        compared(edition, item, candidate);
    }
}
