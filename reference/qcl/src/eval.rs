//! Evaluation: the order, what is skipped, and access.

use std::sync::Arc;

use clausewise_common::{Budget, Error, Result, ruling, stack};

use crate::ast::{BinaryOp, Expr, Link, Offset};
use crate::value::charge_text;
use crate::{Map, Value, limits::MAX_STEPS, operators};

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
    let run = Run { context, features, budget: Budget::new(MAX_STEPS) };
    let value = run.eval(expr)?;
    // Shared parts make a huge value cheap to build, but not to use.
    value.charge(&run.budget)?;
    Ok(value)
}

struct Run<'c> {
    context: &'c Value,
    features: Features,
    budget: Budget,
}

impl Run<'_> {
    fn eval(&self, expr: &Expr) -> Result<Value> {
        self.budget.spend(1)?;
        stack::descend(|| match expr {
            Expr::Literal(value) => Ok(value.clone()),
            Expr::List(items) => {
                items.iter().map(|item| self.eval(item)).collect::<Result<_>>().map(Value::List)
            }
            Expr::Map(pairs) => self.map(pairs),
            Expr::Path(segments) => self.path(segments),
            Expr::Access(primary, segments) => self.access(&self.eval(primary)?, segments),
            Expr::Unary(at, op, operand) => {
                operators::unary(*op, &self.eval(operand)?).map_err(|error| error.at(at.0))
            }
            Expr::Chain(first, links) => {
                links.iter().try_fold(self.eval(first)?, |left, link| self.link(left, link))
            }
            Expr::Ternary(at, parts) => self.ternary(parts).map_err(|error| error.at(at.0)),
        })
    }

    fn map(&self, pairs: &[(Offset, Expr, Expr)]) -> Result<Value> {
        let mut entries = Map::new();
        for (at, key, value) in pairs {
            let key = self.eval(key)?;
            let text = key.primitive_text().ok_or_else(|| {
                let message = format!("a map key must be primitive, not {}", key.type_name());
                Error::runtime("type", message).at(at.0)
            })?;
            charge_text(&text, &self.budget)?;
            let replaced = entries.insert(text, self.eval(value)?);
            ruling::touch_if(replaced.is_some(), 28);
        }
        Ok(Value::Map(Arc::new(entries)))
    }

    /// QCL-R15: a path stops at the first step that fails.
    fn path(&self, segments: &[Expr]) -> Result<Value> {
        ruling::touch_if(!matches!(self.context, Value::Map(_)), 32);
        let mut found = self.context;
        let mut segments = segments.iter();
        while let Some(segment) = segments.next() {
            let Some(part) = self.select(found, segment)? else {
                ruling::touch_if_probe(15, || segments.any(|skipped| self.eval(skipped).is_err()));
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

    fn select<'v>(&self, whole: &'v Value, segment: &Expr) -> Result<Option<&'v Value>> {
        // Most segments are names, which need no copy.
        let key = match segment {
            Expr::Literal(key) => self.budget.spend(1).map(|()| key)?,
            _ => &self.eval(segment).inspect_err(|_| ruling::touch(15))?,
        };
        Ok(match (whole, key) {
            (Value::Map(entries), Value::String(name)) => {
                charge_text(name, &self.budget)?;
                entries.get(name)
            }
            (Value::List(items), Value::Int(index)) => element(items, *index),
            _ => {
                mark_conversion(whole, key);
                None
            }
        })
    }

    fn link(&self, left: Value, (at, op, right): &Link) -> Result<Value> {
        let result = match op {
            BinaryOp::Coalesce if left == Value::Nil => self.eval(right),
            BinaryOp::Coalesce => {
                self.skip(right);
                Ok(left)
            }
            BinaryOp::And => self.logic(*op, &left, right, false),
            BinaryOp::Or => self.logic(*op, &left, right, true),
            _ => operators::binary(*op, &left, &self.eval(right)?, self.features, &self.budget),
        };
        result.map_err(|error| error.at(at.0))
    }

    /// A left operand equal to `decisive` is the result, and the right one is never looked at.
    fn logic(&self, op: BinaryOp, left: &Value, right: &Expr, decisive: bool) -> Result<Value> {
        let truth = |operand: &Value| {
            operators::truth(op.symbol(), operand).inspect_err(|_| ruling::touch(19))
        };
        if truth(left)? == decisive {
            let mut fails = false;
            ruling::touch_if_probe(19, || {
                self.eval(right).inspect_err(|_| fails = true).is_ok_and(|v| truth(&v).is_err())
            });
            // An implementation that checks constants early refuses a skipped one that would fail.
            ruling::touch_if_probe(21, || fails && !right.to_sexp().contains("(@ "));
            return Ok(Value::Bool(decisive));
        }
        truth(&self.eval(right)?).map(Value::Bool)
    }

    fn ternary(&self, [condition, then, otherwise]: &[Expr; 3]) -> Result<Value> {
        let holds = operators::truth("?", &self.eval(condition)?)?;
        let (taken, skipped) = if holds { (then, otherwise) } else { (otherwise, then) };
        self.skip(skipped);
        self.eval(taken)
    }

    /// QCL-R20: `??` and `? :` are lazy.
    fn skip(&self, skipped: &Expr) {
        ruling::touch_if_probe(20, || self.eval(skipped).is_err());
    }
}

/// A negative index counts back from the end.
fn element(items: &[Value], index: i64) -> Option<&Value> {
    let distance = usize::try_from(index.unsigned_abs()).ok()?;
    items.get(if index < 0 { items.len().checked_sub(distance)? } else { distance })
}

/// Marks QCL-R14 when converting `key`, as a map literal does, would make it select something.
fn mark_conversion(whole: &Value, key: &Value) {
    if let Value::Map(entries) = whole {
        let would_find = |text: Arc<str>| entries.contains_key(&text);
        ruling::touch_if_probe(14, || key.primitive_text().is_some_and(would_find));
    }
}
