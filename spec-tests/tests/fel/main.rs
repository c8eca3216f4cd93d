//! Properties, tables and limits of the FEL reference. Its conformance cases are in `corpus/fel`.

mod editions;
mod errors;
mod exact;
mod generator;
mod library;
mod limits;
mod numbers;
mod properties;
mod protocol;
mod rulings;
mod syntax;
mod twin;

use clausewise_common::{Error, Result};
use clausewise_fel::{Context, Features, Outcome, Value};

fn run_in(source: &str, context: &Context) -> Result<Outcome> {
    clausewise_fel::eval(source, Features::default(), context)
}

fn run(source: &str) -> Result<Outcome> {
    run_in(source, &Context::default())
}

/// The value of an expression that has to run without a diagnostic.
#[track_caller]
fn value_in(source: &str, context: &Context) -> Value {
    let outcome = run_in(source, context).unwrap_or_else(|error| panic!("{source}: {error}"));
    assert_eq!(outcome.diagnostics, [], "{source}");
    outcome.value
}

#[track_caller]
fn value(source: &str) -> Value {
    value_in(source, &Context::default())
}

/// The only diagnostic of an expression that has to be null.
#[track_caller]
fn diagnostic(source: &str) -> Error {
    let mut outcome = run(source).unwrap_or_else(|error| panic!("{source}: {error}"));
    assert_eq!((&outcome.value, outcome.diagnostics.len()), (&Value::Null, 1), "{source}");
    outcome.diagnostics.remove(0)
}

fn tree(source: &str) -> Result<String> {
    clausewise_fel::parse(source, Features::default()).map(|expression| expression.tree())
}

/// A context whose data is what an object literal gives.
fn with_data(object: &str) -> Context {
    Context { data: value(object), ..Context::default() }
}
