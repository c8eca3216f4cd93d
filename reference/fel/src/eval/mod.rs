//! Walks the tree: the order of evaluation, short circuits, and what becomes of an error.

pub mod builtins;
mod call;
pub mod context;
pub mod date;
mod host;
pub mod number;
pub mod operators;
mod path;
pub mod signature;
pub mod value;

use std::cell::RefCell;

use clausewise_common::{Error, Phase, Result, require};

use crate::ast::{Entry, Expr, Infix, Kind, Link, Literal, Prefix, Step};
use crate::errors::runtime;
use crate::{Builtin, Date, Edition, Object, Outcome, Type, Value, limits};
pub use host::{Binding, Host, Scope};

/// A piece of work that gives one value, and that an evaluation error makes null.
#[derive(Clone, Copy)]
pub enum Site<'a> {
    /// An expression.
    Node(&'a Expr<'a>),
    /// An operator of a chain, with the value on its left. Its right operand may never run.
    Link(&'a Value, &'a Link<'a>),
    /// An operator on two values, or on one pair of elements.
    Operation(Infix, &'a Value, &'a Value),
    /// A minus before one element.
    Negation(&'a Value),
    /// The steps of a path, from its start or from one element after a star.
    Walk(&'a Value, &'a [Step<'a>]),
    /// A function on the values of its arguments, or on the elements that its predicate holds for.
    Call(&'a Builtin, &'a [Value]),
}

/// Is told of each site, and changes nothing.
pub trait Observer {
    fn enter(&self, run: &Evaluator);
    fn leave(&self, run: &Evaluator, site: Site, scope: Scope, result: &Result<Value>);
}

pub struct Evaluator<'a> {
    pub host: Host<'a>,
    pub diagnostics: RefCell<Vec<Error>>,
    observer: Option<&'a dyn Observer>,
}

/// Evaluates a checked expression. The only error is `limit`.
pub fn evaluate(
    expr: &Expr,
    scope: Scope,
    host: Host,
    observer: Option<&dyn Observer>,
) -> Result<Outcome> {
    let run = Evaluator { host, diagnostics: RefCell::default(), observer };
    let value = run.eval(expr, scope)?;
    let diagnostics = run.diagnostics.borrow();
    let diagnostics = diagnostics.iter().map(|error| run.host.edition.diagnostic(error)).collect();
    Ok(Outcome { value, diagnostics })
}

impl Evaluator<'_> {
    fn eval(&self, expr: &Expr, scope: Scope) -> Result<Value> {
        self.run(expr.at, Site::Node(expr), scope, || match &expr.kind {
            Kind::Literal(literal) => self.literal(literal),
            Kind::Array(items) => self.array(items, scope),
            Kind::Object(entries) => self.object(entries, scope),
            Kind::Name(name) => Ok(self.named(name, scope).clone()),
            Kind::Reference(reference) => self.reference(reference, expr.at, scope),
            Kind::Postfix(base, steps) => self.walk(expr.at, &self.eval(base, scope)?, steps),
            Kind::Call(call) => self.call(call, expr.at, scope),
            Kind::Group(inner) => self.eval(inner, scope),
            Kind::Unary(operator, operand) => {
                self.prefix(*operator, expr.at, &self.eval(operand, scope)?)
            }
            Kind::Chain(first, links) => {
                links.iter().try_fold(self.eval(first, scope)?, |left, link| {
                    self.run(link.at, Site::Link(&left, link), scope, || {
                        self.infix(&left, link, scope)
                    })
                })
            }
            Kind::Ternary(parts) | Kind::If(parts) => self.conditional(&**parts, scope),
            // R21: the value is computed at once, and seen in the body alone.
            Kind::Let(name, parts) => {
                let value = self.eval(&parts[0], scope)?;
                let binding = Binding { name, value, outer: scope.innermost };
                self.eval(&parts[1], Scope { innermost: Some(&binding), ..scope })
            }
        })
    }

    /// Does the `work` of a site. This is the one place that the limits and the observer see.
    #[inline(always)]
    fn run(
        &self,
        at: usize,
        site: Site,
        scope: Scope,
        work: impl FnOnce() -> Result<Value>,
    ) -> Result<Value> {
        self.observer.inspect(|observer| observer.enter(self));
        let result = limits::charge(&self.host, site, scope, work);
        self.observer.inspect(|observer| observer.leave(self, site, scope, &result));
        result.or_else(|error| self.recover(error.at(at)))
    }

    /// R19: an evaluation error makes null of the site that failed, and evaluation goes on.
    fn recover(&self, error: Error) -> Result<Value> {
        if error.phase() == Phase::Limit {
            return Err(error);
        }
        limits::keep_diagnostic(self.host.budget, &mut self.diagnostics.borrow_mut(), error)?;
        Ok(Value::Null)
    }

    /// R9, R10: a literal that has no value is an evaluation error.
    fn literal(&self, literal: &Literal) -> Result<Value> {
        Ok(match literal {
            Literal::Null => Value::Null,
            Literal::Boolean(truth) => Value::Boolean(*truth),
            Literal::String(text) => Value::String(text.value.clone()),
            Literal::Number(digits) => number::in_range(number::parse(digits))?.into(),
            Literal::Date(text) => {
                let date = Date::parse(text).ok_or_else(|| runtime::impossible_date(text))?;
                Value::Date(date.in_edition(self.host.edition))
            }
        })
    }

    fn each(&self, exprs: &[Expr], scope: Scope) -> Result<Vec<Value>> {
        all(exprs.iter().map(|expr| self.eval(expr, scope)))
    }

    /// R16: its elements have one type, except in 2026-05.
    fn array(&self, items: &[Expr], scope: Scope) -> Result<Value> {
        let values = self.each(items, scope)?;
        match Type::clash(values.iter().map(Value::type_of)) {
            Some((index, first, other)) if self.host.edition != Edition::May2026 => {
                Err(runtime::mixed_array(first, other).at(items[index].at))
            }
            _ => Ok(Value::Array(values.into())),
        }
    }

    fn object(&self, entries: &[Entry], scope: Scope) -> Result<Value> {
        let property =
            |entry: &Entry| Ok((entry.key.value.clone(), self.eval(&entry.value, scope)?));
        Ok(Value::Object(entries.iter().map(property).collect::<Result<Object>>()?.into()))
    }

    /// R23: in all three spellings a null condition is an error. R24: the other branch is not
    /// looked at.
    fn conditional(&self, parts: &[Expr], scope: Scope) -> Result<Value> {
        match self.eval(&parts[0], scope)? {
            Value::Boolean(true) => self.eval(&parts[1], scope),
            Value::Boolean(false) => self.eval(&parts[2], scope),
            other => Err(runtime::no_condition(&other).at(parts[0].at)),
        }
    }

    fn prefix(&self, operator: Prefix, at: usize, operand: &Value) -> Result<Value> {
        match (operator, operand) {
            (Prefix::Not, _) => Ok(operators::truth("not", operand)?.map(|truth| !truth).into()),
            // R28
            (Prefix::Negate, Value::Array(items)) => array(items.iter().map(|item| {
                self.run(at, Site::Negation(item), Scope::default(), || operators::negate(item))
            })),
            (Prefix::Negate, _) => operators::negate(operand),
        }
    }

    fn infix(&self, left: &Value, link: &Link, scope: Scope) -> Result<Value> {
        let right = || self.eval(&link.operand, scope);
        let truth = |operand: &Value| operators::truth(link.operator.symbol(), operand);
        match link.operator {
            // R22: a null on the left is the result.
            Infix::And if truth(left)? == Some(true) => Ok(truth(&right()?)?.into()),
            Infix::Or if truth(left)? == Some(false) => Ok(truth(&right()?)?.into()),
            Infix::Coalesce if left.is_null() => right(),
            Infix::And | Infix::Or | Infix::Coalesce => Ok(left.clone()),
            // R26, R27: these take their operands whole.
            Infix::Equal | Infix::NotEqual | Infix::In | Infix::NotIn => {
                self.apply(link, left, &right()?)
            }
            _ => self.element_wise(link, left, &right()?),
        }
    }

    /// S3.9. R28: one level deep, and a null scalar broadcasts like any other.
    fn element_wise(&self, link: &Link, left: &Value, right: &Value) -> Result<Value> {
        match (left, right) {
            (Value::Array(lefts), Value::Array(rights)) => {
                require(lefts.len() == rights.len(), || {
                    runtime::lengths(link.operator, lefts.len(), rights.len())
                })?;
                array(
                    lefts
                        .iter()
                        .zip(rights.iter())
                        .map(|(left, right)| self.apply(link, left, right)),
                )
            }
            (Value::Array(lefts), _) => {
                array(lefts.iter().map(|left| self.apply(link, left, right)))
            }
            (_, Value::Array(rights)) => {
                array(rights.iter().map(|right| self.apply(link, left, right)))
            }
            _ => self.apply(link, left, right),
        }
    }

    fn apply(
        &self,
        &Link { at, operator, .. }: &Link,
        left: &Value,
        right: &Value,
    ) -> Result<Value> {
        self.run(at, Site::Operation(operator, left, right), Scope::default(), || {
            operators::apply(self.host.edition, operator, left, right)
        })
    }
}

/// Like `collect`, but it allocates once.
fn all(results: impl ExactSizeIterator<Item = Result<Value>>) -> Result<Vec<Value>> {
    let mut values = Vec::with_capacity(results.len());
    for result in results {
        values.push(result?);
    }
    Ok(values)
}

fn array(results: impl ExactSizeIterator<Item = Result<Value>>) -> Result<Value> {
    Ok(Value::Array(all(results)?.into()))
}
