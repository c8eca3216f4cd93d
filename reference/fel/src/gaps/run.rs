//! Follows an evaluation, and marks the points of order: what ran, what failed, what was skipped.
//!
//! Whether skipping an operand decides depends on what it would have given. So it is tried aside,
//! on steps of its own, and with no effect on the outcome.

use std::cell::RefCell;

use clausewise_common::ruling::{aside, record_points};
use clausewise_common::{Budget, Phase, Result};

use super::points::*;
use super::{calls, dates, numbers, operators, paths};
use crate::ast::{Call, Expr, Infix, Kind, Link, Literal, Prefix, Root};
use crate::eval::builtins::Body;
use crate::eval::{Evaluator, Host, Observer, Scope, Site, evaluate};
use crate::{Date, Edition, Outcome, Type, Value};

/// Once these are spent, whatever is skipped counts as deciding.
pub const SPARE_STEPS: usize = 100_000;

pub struct Watcher<'b> {
    spare: &'b Budget,
    /// The finished sites whose parents are still running.
    finished: RefCell<Vec<Seen>>,
    /// For each running site: where its parts start among those, and whether all was well then.
    running: RefCell<Vec<(usize, bool)>>,
}

/// What came of a site.
struct Seen {
    value: Value,
    failed: bool,
    /// Whether the run's first diagnostic arose in it. Only then could it decide that there is one.
    spoiled: bool,
}

/// A site that has just ended, and what came of the sites directly inside it.
struct Ended<'a> {
    edition: Edition,
    run: &'a Evaluator<'a>,
    spare: &'a Budget,
    scope: Scope<'a>,
    parts: &'a [Seen],
    result: &'a Result<Value>,
}

impl Watcher<'_> {
    pub fn new(spare: &Budget) -> Watcher<'_> {
        Watcher { spare, finished: RefCell::default(), running: RefCell::default() }
    }
}

pub fn is_clean(run: &Evaluator) -> bool {
    run.diagnostics.borrow().is_empty()
}

impl Observer for Watcher<'_> {
    fn enter(&self, run: &Evaluator) {
        self.running.borrow_mut().push((self.finished.borrow().len(), is_clean(run)));
    }

    fn leave(&self, run: &Evaluator, site: Site, scope: Scope, result: &Result<Value>) {
        let (start, was_clean) = self.running.borrow_mut().pop().expect("the site was entered");
        let mut finished = self.finished.borrow_mut();
        let (edition, spare, parts) = (run.host.edition, self.spare, &finished[start..]);
        // Past a limit nothing has been paid for, and nothing else decides.
        if !result.as_ref().is_err_and(|error| error.phase() == Phase::Limit) {
            Ended { edition, run, spare, scope, parts, result }.site(site);
        }
        finished.truncate(start);
        let (value, failed) = (result.as_ref().ok().cloned().into(), result.is_err());
        finished.push(Seen { value, failed, spoiled: was_clean && (failed || !is_clean(run)) });
    }
}

pub fn ended(edition: Edition, outcome: &Result<Outcome>) {
    edition.mark(SIZE, outcome.is_err());
    if let Ok(Outcome { value, diagnostics }) = outcome {
        edition.mark(ERROR_REACH, !diagnostics.is_empty() && !value.is_null());
    }
}

impl Ended<'_> {
    fn site(&self, site: Site) {
        let edition = self.edition;
        match self.result {
            Ok(Value::Number(number)) => numbers::value(*number),
            Ok(Value::Money(money)) => numbers::value(money.amount),
            Ok(Value::Date(date)) => dates::value(edition, *date),
            _ => {}
        }
        match site {
            Site::Node(expr) => self.node(expr),
            Site::Link(left, link) => self.link(left, link),
            Site::Operation(operator, left, right) => {
                operators::operation(self.run, operator, left, right);
            }
            Site::Negation(item) => edition.mark(NESTED_BROADCAST, item.type_of() == Type::Array),
            Site::Walk(start, steps) => {
                paths::walk(edition, start, steps);
                self.elements(self.parts);
            }
            Site::Call(builtin, values) => {
                calls::call(self.run, self.spare, builtin, values, self.result)
            }
        }
    }

    fn elements(&self, elements: &[Seen]) {
        self.edition.mark(FAILED_ELEMENT, elements.iter().any(|element| element.failed));
    }

    fn node(&self, expr: &Expr) {
        let edition = self.edition;
        match (&expr.kind, self.parts) {
            (Kind::Literal(Literal::Number(digits)), _) if self.result.is_ok() => {
                numbers::written(digits)
            }
            (Kind::Literal(Literal::Date(text)), _) => {
                Date::parse(text).inspect(|date| dates::value(edition, *date));
            }
            (Kind::Array(_), items) => {
                let types = items.iter().map(|item| item.value.type_of());
                edition.mark(MIXED_ARRAY, Type::clash(types).is_some());
            }
            (Kind::Name(key), _) => self.field(key),
            (Kind::Reference(reference), _) => {
                if let Root::Field(key) = reference.root {
                    self.field(key);
                }
            }
            (Kind::Unary(Prefix::Not, _), [operand]) => {
                edition.mark(NULL_IN_LOGIC, operand.value.is_null())
            }
            (Kind::Unary(Prefix::Negate, _), [operand, elements @ ..]) => {
                edition.mark(NEGATED_ARRAY, operand.value.type_of() == Type::Array);
                self.elements(elements);
            }
            (Kind::Ternary(_) | Kind::If(_), [condition]) => {
                let is_settled = edition == Edition::May2026 && matches!(expr.kind, Kind::If(_));
                edition.mark(
                    NULL_CONDITION,
                    condition.value.is_null() && !is_settled && is_clean(self.run),
                );
            }
            (Kind::Let(..), [value, _]) => edition.mark(EAGER_LET, value.spoiled),
            (Kind::Call(call), [_, ..]) => self.call(call),
            _ => {}
        }
    }

    fn field(&self, key: &str) {
        if self.scope.lookup(key).is_none() {
            paths::field(&self.run.host, key, self.spare);
        }
    }

    fn link(&self, left: &Value, link: &Link) {
        let edition = self.edition;
        match (link.operator, self.parts) {
            (Infix::And | Infix::Or, []) => {
                edition.mark(NULL_IN_LOGIC, left.is_null());
                if left.is_null() && is_clean(self.run) {
                    edition.mark(ERROR_AFTER_NULL, self.tried(&link.operand, self.scope).is_none());
                }
            }
            (Infix::And | Infix::Or, [right]) => edition.mark(NULL_IN_LOGIC, right.value.is_null()),
            (Infix::Coalesce, []) if edition == Edition::February2026 => {
                self.fallback(&link.operand)
            }
            (Infix::Coalesce | Infix::Equal | Infix::NotEqual, _) | (_, []) => {}
            (operator, [right, applied @ ..]) => {
                edition.mark(ERROR_AFTER_NULL, left.is_null() && right.spoiled);
                let types = [left.type_of(), right.value.type_of()];
                if types.contains(&Type::Array) && !matches!(operator, Infix::In | Infix::NotIn) {
                    edition.mark(BROADCAST_NULL, types.contains(&Type::Null));
                    self.elements(applied);
                }
            }
        }
    }

    fn call(&self, call: &Call) {
        let (edition, arguments, first) = (self.edition, &call.arguments, &self.parts[0].value);
        match (call.builtin.map(|builtin| builtin.body), first, self.result) {
            (Some(Body::If), Value::Boolean(truth), _) if SKIPPED_TYPE.is_open_in(edition) => {
                self.skipped_type(self.try_aside(&arguments[1 + usize::from(*truth)], self.scope));
            }
            (Some(Body::Coalesce), _, Ok(value)) => {
                edition.mark(BLANK_AS_NULL, *value == Value::from(""));
                arguments[self.parts.len()..].iter().for_each(|skipped| self.fallback(skipped));
            }
            (Some(Body::Filtered(_) | Body::Quantifier { .. }), _, Err(_)) => {
                edition.mark(NO_VERDICT, true)
            }
            (Some(Body::Quantifier { .. }), Value::Array(items), _) => {
                let verdicts = &self.parts[1..];
                edition.mark(NULL_VERDICT, verdicts.iter().any(|verdict| verdict.value.is_null()));
                let has_verdict = |element| {
                    let scope = Scope { element: Some(element), ..self.scope };
                    matches!(self.tried(&arguments[1], scope), Some(Value::Boolean(_)))
                };
                edition.mark(EARLY_STOP, !items[verdicts.len()..].iter().all(has_verdict));
            }
            (Some(Body::Plain(_)) | None, _, Ok(_)) => {
                let given = self.parts.iter().take(arguments.len());
                let mut after_null = given.skip_while(|part| !part.value.is_null()).skip(1);
                edition.mark(ERROR_AFTER_NULL, after_null.any(|part| part.spoiled));
            }
            _ => {}
        }
    }

    /// An operand that `??` or `coalesce` did not need.
    fn fallback(&self, skipped: &Expr) {
        let outcome = self.try_aside(skipped, self.scope);
        let is_quiet = outcome.as_ref().is_some_and(|outcome| outcome.diagnostics.is_empty());
        self.edition.mark(SKIPPED_ERROR, !is_quiet);
        self.skipped_type(outcome);
    }

    fn skipped_type(&self, skipped: Option<Outcome>) {
        let taken = self.result.as_ref().map_or(Type::Null, Value::type_of);
        let agrees =
            skipped.is_some_and(|other| [Type::Null, taken].contains(&other.value.type_of()));
        self.edition.mark(SKIPPED_TYPE, taken != Type::Null && !agrees);
    }

    /// The value of `expr`, if it would have it without a diagnostic under every reading.
    fn tried(&self, expr: &Expr, scope: Scope) -> Option<Value> {
        let outcome = self.try_aside(expr, scope);
        outcome.filter(|outcome| outcome.diagnostics.is_empty()).map(|outcome| outcome.value)
    }

    /// What `expr` would have given, unless that itself rests on an open point.
    fn try_aside(&self, expr: &Expr, scope: Scope) -> Option<Outcome> {
        let Host { context, rows, catalog, .. } = self.run.host;
        let host = Host::new(self.edition, context, rows, catalog, self.spare);
        let run = || evaluate(expr, scope, host, Some(&Watcher::new(self.spare)));
        let (outcome, points) = aside(|| record_points(run));
        outcome.ok().filter(|_| points.is_empty())
    }
}
