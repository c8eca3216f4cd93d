//! Works out which open points a run touched. It may look at everything, decides no answer, and
//! does nothing unless somebody listens.

mod calls;
mod dates;
mod definition;
mod numbers;
mod operators;
mod paths;
mod patterns;
mod points;
mod run;
mod strings;
mod syntax;

use clausewise_common::ruling::is_recording;
use clausewise_common::{Budget, Result};

use crate::ast::Expr;
use crate::eval::Observer;
use crate::syntax::Refusal;
use crate::{Catalog, Context, Date, Edition, Expression, Outcome};

pub fn parsed(edition: Edition, source: &str, parsed: &Result<Expr, Refusal>) {
    match parsed {
        _ if !is_recording() => {}
        Ok(root) => syntax::accepted(edition, source, root),
        Err(refusal) => syntax::refused(edition, source, refusal),
    }
}

pub fn checked(expression: &Expression, context: &Context, catalog: Option<&Catalog>) {
    if is_recording() {
        definition::tree(expression.edition, &expression.root, context, catalog.is_some());
    }
}

/// Runs an evaluation, under an observer if anybody listens.
pub fn observed(
    edition: Edition,
    evaluate: impl FnOnce(Option<&dyn Observer>) -> Result<Outcome>,
) -> Result<Outcome> {
    let spare = Budget::new(run::SPARE_STEPS);
    let watcher = is_recording().then(|| run::Watcher::new(&spare));
    let outcome = evaluate(watcher.as_ref().map(|watcher| watcher as _));
    if watcher.is_some() {
        run::ended(edition, &outcome);
    }
    outcome
}

/// A number of the input.
pub fn number_read(text: &str) {
    if is_recording() {
        numbers::written(text);
    }
}

/// A date of the input.
pub fn date_read(edition: Edition, written: Date) {
    dates::value(edition, written);
}

/// Visits the expressions directly inside `expr`.
fn each_child<'e, 's>(expr: &'e Expr<'s>, mut visit: impl FnMut(&'e Expr<'s>)) {
    let Ok(()) = clausewise_common::stack::descend(|| {
        expr.each_child(|child| {
            visit(child);
            Ok::<(), std::convert::Infallible>(())
        })
    });
}
