//! Walks the tree: the order of evaluation, short circuits, and what becomes of an error.

mod call;
mod path;
mod skipped;

use std::cell::RefCell;

use clausewise_common::{Budget, Error, Phase, Result, require, ruling, stack};

use crate::ast::{Entry, Expr, Infix, Kind, Link, Literal, Prefix, Text};
use crate::builtins::Host;
use crate::context::Row;
use crate::limits::{self, MAX_STEPS};
use crate::{Context, Date, Outcome, Type, Value, fault, number, operators};

/// Wording a message costs far more than a step.
const STEPS_PER_ERROR: usize = 10;

struct Evaluator<'a> {
    host: Host<'a>,
    diagnostics: RefCell<Vec<Error>>,
}

/// What the enclosing expressions have bound.
#[derive(Clone, Copy, Default)]
struct Scope<'a> {
    innermost: Option<&'a Binding<'a>>,
    /// The element that a predicate is testing.
    element: Option<&'a Value>,
}

struct Binding<'a> {
    name: &'a str,
    value: Value,
    is_projection: bool,
    outer: Option<&'a Binding<'a>>,
}

impl<'a> Scope<'a> {
    /// From the innermost outwards.
    fn bindings(self) -> impl Iterator<Item = &'a Binding<'a>> {
        std::iter::successors(self.innermost, |binding| binding.outer)
    }

    fn binding(self, name: &str) -> Option<&'a Binding<'a>> {
        self.bindings().find(|binding| binding.name == name)
    }

    fn lookup(self, name: &str) -> Option<&'a Value> {
        self.binding(name).map(|binding| &binding.value)
    }
}

/// Evaluates a checked expression. The only error is `limit`.
pub fn evaluate(root: &Expr, context: &Context, rows: &[Row]) -> Result<Outcome> {
    let (budget, spare) = (Budget::new(MAX_STEPS), Budget::new(skipped::SPARE_STEPS));
    let outcome = Evaluator::new(context, rows, &budget, &spare).run(root, Scope::default())?;
    ruling::touch_if(!outcome.diagnostics.is_empty() && !outcome.value.is_null(), 19);
    let is_mixed = |part: &Value| match part {
        Value::Array(items) => Type::clash(items.iter().map(Value::type_of)).is_some(),
        _ => false,
    };
    ruling::touch_if_probe(16, || outcome.value.any_part(&is_mixed));
    let has_time = |part: &Value| matches!(part, Value::Date(date) if date.has_time());
    ruling::touch_if_probe(45, || outcome.value.any_part(&has_time));
    Ok(outcome)
}

impl<'a> Evaluator<'a> {
    fn new(context: &'a Context, rows: &'a [Row], budget: &'a Budget, spare: &'a Budget) -> Self {
        Evaluator { host: Host::new(context, rows, budget, spare), diagnostics: RefCell::default() }
    }

    fn run(self, expr: &Expr, scope: Scope) -> Result<Outcome> {
        let value = self.eval(expr, scope)?;
        Ok(Outcome { value, diagnostics: self.diagnostics.into_inner() })
    }

    fn eval(&self, expr: &Expr, scope: Scope) -> Result<Value> {
        self.host.budget.spend(1)?;
        let result = stack::descend(|| match &expr.kind {
            Kind::Literal(literal) => self.literal(literal),
            Kind::Array(items) => self.array(items, scope),
            Kind::Object(entries) => self.object(entries, scope),
            Kind::Name(name) => self.name(name, scope),
            Kind::Reference(reference) => self.reference(reference, expr.at, scope),
            Kind::Postfix(base, steps) => self.postfix(base, steps, scope),
            Kind::Call(call) => self.call(call, scope),
            Kind::Group(inner) => self.eval(inner, scope),
            Kind::Unary(operator, operand) => {
                self.prefix(*operator, expr.at, &self.eval(operand, scope)?)
            }
            Kind::Chain(first, links) => {
                links.iter().try_fold(self.eval(first, scope)?, |left, link| {
                    self.recover(link.at, self.infix(left, link, scope))
                })
            }
            Kind::Ternary(parts) | Kind::If(parts) => {
                self.conditional(&**parts, scope, true).map(|(value, _)| value)
            }
            Kind::Let(name, parts) => self.binding(name, parts, scope),
        });
        self.recover(expr.at, result)
    }

    /// R19: an evaluation error makes null of the part that failed, and evaluation goes on.
    fn recover(&self, at: usize, result: Result<Value>) -> Result<Value> {
        result.or_else(|error| {
            let error = error.at(at);
            if error.phase() != Phase::Runtime {
                return Err(error);
            }
            self.host.budget.spend(STEPS_PER_ERROR)?;
            let mut kept = self.diagnostics.borrow_mut();
            if limits::keeps_diagnostic(&kept, &error) {
                kept.push(error);
            }
            Ok(Value::Null)
        })
    }

    fn has_diagnostics(&self) -> bool {
        !self.diagnostics.borrow().is_empty()
    }

    /// Evaluates what another reading might skip, and touches that `ruling` if an error shows it.
    fn eval_eagerly(&self, expr: &Expr, scope: Scope, ruling: Option<u8>) -> Result<Value> {
        let Some(ruling) = ruling else { return self.eval(expr, scope) };
        let had_diagnostics = self.has_diagnostics();
        let value = self.eval(expr, scope)?;
        ruling::touch_if(!had_diagnostics && self.has_diagnostics(), ruling);
        Ok(value)
    }

    fn literal(&self, literal: &Literal) -> Result<Value> {
        match literal {
            Literal::Null => Ok(Value::Null),
            Literal::Boolean(truth) => Ok(Value::Boolean(*truth)),
            Literal::String(literal) => Ok(Value::String(text(literal))),
            Literal::Number(digits) => {
                self.host.budget.spend(digits.len() / 4)?;
                number::parse(digits).map(Value::Number).ok_or_else(number::overflow)
            }
            Literal::Date(text) => {
                let date = Date::parse(text).ok_or_else(|| {
                    fault::domain(format!("`@{text}` is not on the calendar or the clock"))
                })?;
                ruling::touch_if(date.has_time(), 45);
                Ok(Value::Date(date))
            }
        }
    }

    fn each(&self, exprs: &[Expr], scope: Scope) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(exprs.len());
        // R19: another reading has its result at the first null.
        let mut ruling = None;
        for expr in exprs {
            let value = self.eval_eagerly(expr, scope, ruling)?;
            ruling = ruling.or(value.is_null().then_some(19));
            values.push(value);
        }
        Ok(values)
    }

    fn array(&self, items: &[Expr], scope: Scope) -> Result<Value> {
        let values = self.each(items, scope)?;
        if let Some((index, first, other)) = Type::clash(values.iter().map(Value::type_of)) {
            ruling::touch(16);
            return Err(fault::mismatch(Type::mixed_array(first, other)).at(items[index].at));
        }
        self.built(Value::Array(values.into()))
    }

    fn object(&self, entries: &[Entry], scope: Scope) -> Result<Value> {
        let property = |entry: &Entry| Ok((text(&entry.key), self.eval(&entry.value, scope)?));
        self.built(Value::Object(
            entries.iter().map(property).collect::<Result<crate::Object>>()?.into(),
        ))
    }

    fn built(&self, value: Value) -> Result<Value> {
        limits::build_value(self.host.budget, &value).map(|()| value)
    }

    /// R21: eager and lexical.
    fn binding(&self, name: &str, [value, body]: &[Expr; 2], scope: Scope) -> Result<Value> {
        let (is_projection, value) =
            (value.is_projection(), self.eval_eagerly(value, scope, Some(21))?);
        let binding = Binding { name, value, is_projection, outer: scope.innermost };
        self.eval(body, Scope { innermost: Some(&binding), ..scope })
    }

    /// Evaluates the condition and one branch, and gives back the other. `is_operator` is false
    /// for `if()`, the one form whose null condition the specification covers (R23).
    fn conditional<'e>(
        &self,
        parts: &'e [Expr<'e>],
        scope: Scope,
        is_operator: bool,
    ) -> Result<(Value, &'e Expr<'e>)> {
        let (taken, skipped) = match self.eval(&parts[0], scope)? {
            Value::Boolean(true) => (&parts[1], &parts[2]),
            Value::Boolean(false) => (&parts[2], &parts[1]),
            other => {
                ruling::touch_if(is_operator && other.is_null(), 23);
                let message = format!("a condition must be a boolean, not {}", other.type_of());
                return Err(fault::mismatch(message).at(parts[0].at));
            }
        };
        Ok((self.eval(taken, scope)?, skipped))
    }

    fn prefix(&self, operator: Prefix, at: usize, operand: &Value) -> Result<Value> {
        match (operator, operand) {
            (Prefix::Not, _) => Ok(operators::truth("not", operand)?.map(|truth| !truth).into()),
            (Prefix::Negate, Value::Array(items)) => {
                ruling::touch(28);
                self.map(at, items.iter().map(operators::negate))
            }
            (Prefix::Negate, _) => operators::negate(operand),
        }
    }

    fn infix(&self, left: Value, link: &Link, scope: Scope) -> Result<Value> {
        let (operator, budget) = (link.operator, self.host.budget);
        let right = || self.eval(&link.operand, scope);
        budget.spend(1)?;
        Ok(match operator {
            Infix::And | Infix::Or => match operators::truth(operator.symbol(), &left)? {
                Some(truth) if truth == (operator == Infix::And) => {
                    operators::truth(operator.symbol(), &right()?)?.into()
                }
                _ => left,
            },
            Infix::Coalesce if left.is_null() => right()?,
            Infix::Coalesce => {
                self.note_skipped_fallback(&left, &link.operand, scope);
                left
            }
            Infix::Equal => operators::equal(&left, &right()?, budget)?.into(),
            Infix::NotEqual => (!operators::equal(&left, &right()?, budget)?).into(),
            Infix::In => operators::member(&left, &right()?, budget)?.into(),
            Infix::NotIn => operators::member(&left, &right()?, budget)?.map(|found| !found).into(),
            _ => {
                let right =
                    self.eval_eagerly(&link.operand, scope, left.is_null().then_some(19))?;
                self.element_wise(link, &left, &right)?
            }
        })
    }

    /// S3.9. R28: one level deep, and a null scalar broadcasts like any other.
    fn element_wise(&self, link: &Link, left: &Value, right: &Value) -> Result<Value> {
        let apply = |left: &Value, right: &Value| {
            ruling::touch_if(
                matches!(left, Value::Array(_)) || matches!(right, Value::Array(_)),
                28,
            );
            operators::scalar(link.operator, left, right, self.host.budget)
        };
        match (left, right) {
            (Value::Array(left), Value::Array(right)) => {
                require(left.len() == right.len(), || {
                    let (symbol, left, right) = (link.operator.symbol(), left.len(), right.len());
                    fault::lengths(format!(
                        "`{symbol}` takes arrays of one length, not {left} and {right}"
                    ))
                })?;
                self.map(
                    link.at,
                    left.iter().zip(right.iter()).map(|(left, right)| apply(left, right)),
                )
            }
            (Value::Array(items), scalar) => {
                ruling::touch_if(scalar.is_null(), 28);
                self.map(link.at, items.iter().map(|item| apply(item, scalar)))
            }
            (scalar, Value::Array(items)) => {
                ruling::touch_if(scalar.is_null(), 28);
                self.map(link.at, items.iter().map(|item| apply(scalar, item)))
            }
            _ => apply(left, right),
        }
    }

    /// The array of `results`, in which a failed element is null.
    fn map(
        &self,
        at: usize,
        results: impl ExactSizeIterator<Item = Result<Value>>,
    ) -> Result<Value> {
        self.host.budget.spend(results.len())?;
        let mut values = Vec::with_capacity(results.len());
        for result in results {
            values.push(self.recover(at, result)?);
        }
        Ok(Value::Array(values.into()))
    }
}

fn text(literal: &Text) -> std::sync::Arc<str> {
    ruling::touch_if(literal.has_surrogate, 11);
    literal.value.clone()
}
