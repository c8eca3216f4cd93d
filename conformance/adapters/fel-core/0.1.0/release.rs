//! The parts of the API that are particular to `fel-core` 0.1.0.

use fel_core::{Diagnostic, Expr, FelMoney};
use rust_decimal::Decimal;

pub(crate) use fel_core::FelValue as Value;

use crate::protocol::Refusal;

pub(crate) const FEATURES: &[&str] = &[];

pub(crate) fn parse(source: &str) -> Result<Expr, Refusal> {
    fel_core::parse(source).map_err(|error| Refusal::Syntax(error.to_string(), None))
}

/// This release has no prefix `!`, so no source that it accepts uses one.
pub(crate) fn uses_bang(_source: &str) -> bool {
    false
}

/// What a diagnostic stands for, if it is more than an evaluation error.
pub(crate) fn refusal(diagnostic: &Diagnostic) -> Option<Refusal> {
    // Diagnostics have no kinds yet; only the wording marks a wrong number of arguments.
    let message = &diagnostic.message;
    let is_arity = message.contains("requires") && message.contains("argument");
    is_arity.then(|| Refusal::Static(message.clone()))
}

pub(crate) fn money(amount: Decimal, currency: &str) -> Option<Value> {
    Some(Value::Money(FelMoney { amount, currency: currency.to_owned() }))
}

pub(crate) fn entries(object: &[(String, Value)]) -> impl Iterator<Item = (&String, &Value)> {
    object.iter().map(|(key, value)| (key, value))
}
