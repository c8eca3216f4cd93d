//! Evaluation: the order, what is skipped, and access.

mod arithmetic;
mod members;
pub(crate) mod operators;
pub(crate) mod value;

use std::sync::Arc;

use clausewise_common::Result;

use crate::ast::{BinaryOp, Expr, Link, Offset, UnaryOp};
use crate::{Map, Value, errors, gaps, limits::Meter};

/// The Feature Flags that change what an expression means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Features {
    /// Dividing Ints gives a Float when there is a remainder. On by default.
    pub sem_arith: bool,
    /// `+` and `-` also work on lists and maps, and `+` joins a string and a number.
    pub adv_arith: bool,
}

impl Default for Features {
    fn default() -> Features {
        Features { sem_arith: true, adv_arith: false }
    }
}

/// Evaluates an expression against a context.
pub fn eval(expr: &Expr, context: &Value, features: Features) -> Result<Value> {
    let run = Run { context, features, meter: Meter::new() };
    let result = run.eval(expr);
    gaps::run(expr, context, features, &result);
    run.meter.result(result?)
}

pub(crate) struct Run<'c> {
    pub(crate) context: &'c Value,
    pub(crate) features: Features,
    pub(crate) meter: Meter,
}

impl Run<'_> {
    pub(crate) fn eval(&self, expr: &Expr) -> Result<Value> {
        self.meter.node(|| match expr {
            Expr::Literal(value) => Ok(value.clone()),
            Expr::List(items) => {
                items.iter().map(|item| self.eval(item)).collect::<Result<_>>().map(Value::List)
            }
            Expr::Map(pairs) => self.map(pairs),
            Expr::Path(segments) => self.path(segments),
            Expr::Access(primary, segments) => self.access(&self.eval(primary)?, segments),
            Expr::Unary(at, op, operand) => self.unary(*op, operand).map_err(|e| e.at(at.0)),
            Expr::Chain(first, links) => {
                links.iter().try_fold(self.eval(first)?, |left, link| self.link(left, link))
            }
            Expr::Ternary(at, parts) => self.ternary(parts).map_err(|e| e.at(at.0)),
        })
    }

    /// QCL-R28: of two values under one key, the last wins.
    fn map(&self, pairs: &[(Offset, Expr, Expr)]) -> Result<Value> {
        let mut entries = Map::new();
        for (at, key, value) in pairs {
            let key = self.eval(key)?;
            let text = key.primitive_text().ok_or_else(|| errors::key(&key).at(at.0))?;
            self.meter.key(&text)?;
            gaps::entry(&entries, &key);
            entries.insert(text, self.eval(value)?);
        }
        Ok(Value::Map(Arc::new(entries)))
    }

    /// QCL-R15: a path stops at the first step that fails.
    fn path(&self, segments: &[Expr]) -> Result<Value> {
        let mut found = self.context;
        let mut segments = segments.iter();
        while let Some(segment) = segments.next() {
            let Some(part) = self.select(found, segment)? else {
                gaps::skipped_segments(segments.as_slice());
                return Ok(Value::Nil);
            };
            found = part;
        }
        Ok(found.clone())
    }

    /// QCL-R15: postfix access evaluates every segment.
    fn access(&self, primary: &Value, segments: &[Expr]) -> Result<Value> {
        let mut found = primary;
        for segment in segments {
            found = self.select(found, segment)?.unwrap_or(&Value::Nil);
        }
        Ok(found.clone())
    }

    /// QCL-R14: only a String on a Map and an Int on a List select anything.
    fn select<'v>(&self, whole: &'v Value, segment: &Expr) -> Result<Option<&'v Value>> {
        // Most segments are names, which need no copy.
        let key = match segment {
            Expr::Literal(key) => key,
            _ => &self.eval(segment).inspect_err(|_| gaps::failed_segment(whole))?,
        };
        gaps::step(whole, key);
        Ok(match (whole, key) {
            (Value::Map(entries), Value::String(name)) => entries.get(self.meter.key(name)?),
            (Value::List(items), Value::Int(index)) => element(items, *index),
            _ => None,
        })
    }

    fn unary(&self, op: UnaryOp, operand: &Expr) -> Result<Value> {
        let operand = self.eval(operand)?;
        gaps::unary(op, &operand);
        operators::unary(op, &operand)
    }

    fn link(&self, left: Value, (at, op, right): &Link) -> Result<Value> {
        self.binary(left, *op, right).map_err(|error| error.at(at.0))
    }

    fn binary(&self, left: Value, op: BinaryOp, right: &Expr) -> Result<Value> {
        let truth = |operand: &Value| operators::truth(op.symbol(), gaps::logical(operand));
        match op {
            // QCL-R19: both operands are Bools, and a skipped one is never looked at.
            BinaryOp::And => Ok(Value::Bool(truth(&left)? && truth(&self.eval(right)?)?)),
            BinaryOp::Or => Ok(Value::Bool(truth(&left)? || truth(&self.eval(right)?)?)),
            // QCL-R20: `??` is lazy.
            BinaryOp::Coalesce if left == Value::Nil => self.eval(right),
            BinaryOp::Coalesce => Ok(left),
            _ => self.strict(&left, op, &self.eval(right)?),
        }
    }

    pub(crate) fn strict(&self, left: &Value, op: BinaryOp, right: &Value) -> Result<Value> {
        self.meter.operands(op, left, right)?;
        let result = operators::binary(op, left, right, self.features);
        gaps::binary(op, left, right, self.features, &result);
        result
    }

    /// QCL-R20: only the chosen branch is evaluated.
    fn ternary(&self, [condition, then, otherwise]: &[Expr; 3]) -> Result<Value> {
        self.eval(if operators::truth("?", &self.eval(condition)?)? { then } else { otherwise })
    }
}

/// A negative index counts back from the end.
fn element(items: &[Value], index: i64) -> Option<&Value> {
    let distance = usize::try_from(index.unsigned_abs()).ok()?;
    items.get(if index < 0 { items.len().checked_sub(distance)? } else { distance })
}
