//! The parts of the API that are particular to `fel-core` 0.3.0.

use fel_core::lexer::{Lexer, Token};
use fel_core::{
    ContextBindingCatalog, ContextBindingKind, CurrencyCode, Diagnostic, DiagnosticKind, Error,
    EvalResult, EvaluatorOptions, Expr, FormspecEnvironment, IndexMap, Money,
};
use rust_decimal::Decimal;
use serde_json::{Map, Value as Json};

pub(crate) use fel_core::Value;

use crate::protocol::Refusal;
use crate::value::decode;

pub(crate) const EDITION: &str = "2026-05";
pub(crate) const FEATURES: &[&str] = &["bang_not"];

pub(crate) fn parse(source: &str) -> Result<Expr, Refusal> {
    fel_core::parse(source).map_err(|Error::Parse(error)| {
        if error.message.contains("exceeds maximum depth") {
            return Refusal::Limit(error.message);
        }
        Refusal::Syntax(error.message, error.span.map(|span| position(source, span.start)))
    })
}

pub(crate) fn uses_bang(source: &str) -> bool {
    let mut tokens = Lexer::new(source).tokenize().into_iter().flatten();
    tokens.any(|spanned| matches!(spanned.token, Token::Bang))
}

pub(crate) fn is_arity(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.kind, Some(DiagnosticKind::ArityMismatch { .. }))
}

/// The one kind that the protocol compares.
pub(crate) fn kind(diagnostic: &Diagnostic) -> Option<&'static str> {
    matches!(diagnostic.kind, Some(DiagnosticKind::UndefinedFunction { .. }))
        .then_some("UndefinedFunction")
}

pub(crate) fn evaluate_with(
    bindings: &Map<String, Json>,
    expression: &Expr,
    environment: &FormspecEnvironment,
) -> Result<EvalResult, Refusal> {
    let options = EvaluatorOptions::default();
    Ok(fel_core::evaluate_with_catalog(expression, environment, options, &Catalog(bindings)))
}

/// The protocol's `bindings`.
struct Catalog<'a>(&'a Map<String, Json>);

impl ContextBindingCatalog for Catalog<'_> {
    fn binding_kind(&self, name: &str) -> Option<ContextBindingKind> {
        match self.0.get(name)?["kind"].as_str()? {
            "value" => Some(ContextBindingKind::Value),
            "object" => Some(ContextBindingKind::Object),
            "function" => Some(ContextBindingKind::Function),
            _ => None,
        }
    }

    fn resolve(&self, name: &str, argument: Option<&str>) -> Option<Value> {
        let binding = self.0.get(name)?;
        let value = argument.map_or(binding.get("value"), |text| binding["results"].get(text));
        decode(value?).ok()
    }
}

pub(crate) fn money(amount: Decimal, currency: &str) -> Option<Value> {
    Some(Value::Money(Money { amount, currency: CurrencyCode::parse(currency)? }))
}

pub(crate) fn entries(object: &IndexMap<String, Value>) -> impl Iterator<Item = (&String, &Value)> {
    object.iter()
}

/// The line and column of an offset. Spans count code points, though their documentation says bytes.
fn position(source: &str, offset: usize) -> (usize, usize) {
    source.chars().take(offset).fold((1, 1), |(line, column), character| match character {
        '\n' => (line + 1, 1),
        _ => (line, column + 1),
    })
}
