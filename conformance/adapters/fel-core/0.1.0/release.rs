//! The parts of the API that are particular to `fel-core` 0.1.0.

use fel_core::{Diagnostic, EvalResult, Expr, FelMoney, FormspecEnvironment};
use rust_decimal::Decimal;
use serde_json::{Map, Value as Json};

pub(crate) use fel_core::FelValue as Value;

use crate::protocol::Refusal;

pub(crate) const EDITION: &str = "2026-02";
pub(crate) const FEATURES: &[&str] = &[];

pub(crate) fn parse(source: &str) -> Result<Expr, Refusal> {
    fel_core::parse(source).map_err(|error| Refusal::Syntax(error.to_string(), None))
}

/// This release has no prefix `!`, so no source that it accepts uses one.
pub(crate) fn uses_bang(_source: &str) -> bool {
    false
}

/// Diagnostics have no kinds yet; only the wording marks a wrong number of arguments.
pub(crate) fn is_arity(diagnostic: &Diagnostic) -> bool {
    diagnostic.message.contains("requires") && diagnostic.message.contains("argument")
}

pub(crate) fn kind(_diagnostic: &Diagnostic) -> Option<&'static str> {
    None
}

pub(crate) fn evaluate_with(
    _bindings: &Map<String, Json>,
    _expression: &Expr,
    _environment: &FormspecEnvironment,
) -> Result<EvalResult, Refusal> {
    Err(Refusal::Unsupported("this release has no host bindings".into()))
}

pub(crate) fn money(amount: Decimal, currency: &str) -> Option<Value> {
    Some(Value::Money(FelMoney { amount, currency: currency.to_owned() }))
}

pub(crate) fn entries(object: &[(String, Value)]) -> impl Iterator<Item = (&String, &Value)> {
    object.iter().map(|(key, value)| (key, value))
}
