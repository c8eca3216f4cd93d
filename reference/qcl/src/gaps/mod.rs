//! Which open points a run touched. Nothing here decides an answer.
//!
//! The parser and the evaluator report what they meet to the functions of this file, which do
//! nothing unless somebody listens.

mod access;
mod equality;
mod faults;
mod operators;
mod points;
mod scan;
mod spelling;

use clausewise_common::{Result, ruling};
use peg::{error::ParseError, str::LineCol};

use crate::ast::{BinaryOp, Expr, UnaryOp};
use crate::{Features, Map, Value};

#[inline]
fn observe(marks: impl FnOnce()) {
    if ruling::is_recording() {
        marks();
    }
}

/// A source was parsed, as far as any failure.
#[inline]
pub(crate) fn source(source: &str, failure: Option<&ParseError<LineCol>>) {
    observe(|| spelling::source(source, failure.map_or(source.len(), |f| f.location.offset)));
}

/// A whole expression was evaluated.
#[inline]
pub(crate) fn run(expr: &Expr, context: &Value, features: Features, result: &Result<Value>) {
    observe(|| {
        points::CONTEXT_IS_NO_MAP.mark_if(!matches!(context, Value::Map(_)));
        // A run that met no fault has skipped any that there is.
        points::SKIPPED_FAULT.mark_if(result.is_ok() && faults::has_one(expr, features));
    });
}

/// A map literal is about to take another entry.
#[inline]
pub(crate) fn entry(entries: &Map, key: &Value) {
    observe(|| access::entry(entries, key));
}

/// A segment is about to select from a value.
#[inline]
pub(crate) fn step(whole: &Value, key: &Value) {
    observe(|| access::step(whole, key));
}

/// A segment that was to select from `whole` gave an error.
pub(crate) fn failed_segment(whole: &Value) {
    match whole {
        Value::List(_) | Value::Map(_) => points::FAILED_SEGMENT.mark(),
        _ => points::SKIPPED_SEGMENT.mark(),
    }
}

/// A path stopped before these segments.
#[inline]
pub(crate) fn skipped_segments(segments: &[Expr]) {
    observe(|| points::SKIPPED_SEGMENT.mark_if(segments.iter().any(access::may_fail)));
}

/// `&&` or `||` is about to take this operand.
#[inline]
pub(crate) fn logical(operand: &Value) -> &Value {
    points::LOGICAL_OPERAND.mark_if(!matches!(operand, Value::Bool(_)));
    operand
}

/// A prefix operator is about to take this operand.
#[inline]
pub(crate) fn unary(op: UnaryOp, operand: &Value) {
    observe(|| operators::unary(op, operand));
}

/// An operator that evaluates both its operands gave this result.
#[inline]
pub(crate) fn binary(op: BinaryOp, a: &Value, b: &Value, features: Features, got: &Result<Value>) {
    observe(|| operators::binary(op, a, b, features, got.as_ref().ok()));
}
