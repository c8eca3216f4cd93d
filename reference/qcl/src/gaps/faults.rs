//! Finds the faults that need no context, as an implementation that folds constants would.

use clausewise_common::{Result, ruling, stack};

use crate::ast::{BinaryOp, Expr};
use crate::eval::{Run, operators::truth};
use crate::{Features, Value, errors, limits::Meter};

/// Whether some part of `expr` fails on every context. Running out of steps counts as that too.
pub(super) fn has_one(expr: &Expr, features: Features) -> bool {
    let run = Run { context: &Value::Nil, features, meter: Meter::new() };
    ruling::aside(|| fold(&run, expr).is_err())
}

/// The value of an expression that reads no context.
fn fold(run: &Run, expr: &Expr) -> Result<Option<Value>> {
    let parts = children(expr).into_iter().map(|child| stack::descend(|| fold(run, child)));
    let parts: Vec<Option<Value>> = parts.collect::<Result<_>>()?;
    match (expr, parts.as_slice()) {
        (Expr::Path(_), _) => return Ok(None),
        (Expr::Ternary(..), [Some(condition), ..]) => _ = truth("?", condition)?,
        (Expr::Map(_), _) => {
            for key in parts.iter().step_by(2).flatten() {
                key.primitive_text().ok_or_else(|| errors::key(key))?;
            }
        }
        (Expr::Chain(_, links), [first, rest @ ..]) => {
            if let (Some(first), Some((_, op, _))) = (first, links.first()) {
                suits(*op, first, |other| run.strict(first, *op, other))?;
            }
            for ((_, op, _), right) in links.iter().zip(rest) {
                let Some(right) = right else { continue };
                suits(*op, right, |other| run.strict(other, *op, right))?;
            }
        }
        _ => {}
    }
    parts.iter().all(Option::is_some).then(|| run.eval(expr)).transpose()
}

/// Fails if `op` takes the `known` operand with no other one.
fn suits(op: BinaryOp, known: &Value, with: impl Fn(&Value) -> Result<Value>) -> Result<()> {
    match op {
        BinaryOp::Coalesce => Ok(()),
        BinaryOp::And | BinaryOp::Or => truth(op.symbol(), known).map(drop),
        _ => with(&Value::Float(0.5))
            .or_else(|_| with(&Value::list([])))
            .or_else(|_| with(&Value::from("")))
            .or_else(|_| with(&Value::Map(Default::default())))
            .map(drop),
    }
}

fn children(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Literal(_) => Vec::new(),
        Expr::List(items) | Expr::Path(items) => items.iter().collect(),
        Expr::Map(pairs) => pairs.iter().flat_map(|(_, key, value)| [key, value]).collect(),
        Expr::Access(primary, segments) => [&**primary].into_iter().chain(segments).collect(),
        Expr::Unary(_, _, operand) => vec![operand],
        Expr::Chain(first, links) => {
            [&**first].into_iter().chain(links.iter().map(|(_, _, right)| right)).collect()
        }
        Expr::Ternary(_, parts) => parts.iter().collect(),
    }
}
