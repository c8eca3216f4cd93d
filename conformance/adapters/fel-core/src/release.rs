//! The parts of the API that are particular to `fel-core` 0.3.0.

use fel_core::lexer::{Lexer, Token};
use fel_core::{CurrencyCode, Diagnostic, DiagnosticKind, Error, Expr, IndexMap, Money};
use rust_decimal::Decimal;

pub(crate) use fel_core::Value;

use crate::protocol::Refusal;

pub(crate) const FEATURES: &[&str] = &["bang_not"];

pub(crate) fn parse(source: &str) -> Result<Expr, Refusal> {
    fel_core::parse(source).map_err(|Error::Parse(error)| {
        if is_limit(&error.message) {
            return Refusal::Limit(error.message);
        }
        Refusal::Syntax(error.message, error.span.map(|span| position(source, span.start)))
    })
}

pub(crate) fn uses_bang(source: &str) -> bool {
    let mut tokens = Lexer::new(source).tokenize().into_iter().flatten();
    tokens.any(|spanned| matches!(spanned.token, Token::Bang))
}

/// What a diagnostic stands for, if it is more than an evaluation error.
pub(crate) fn refusal(diagnostic: &Diagnostic) -> Option<Refusal> {
    let message = || diagnostic.message.clone();
    match diagnostic.kind {
        Some(DiagnosticKind::ArityMismatch { .. }) => Some(Refusal::Static(message())),
        _ => is_limit(&diagnostic.message).then(|| Refusal::Limit(message())),
    }
}

pub(crate) fn money(amount: Decimal, currency: &str) -> Option<Value> {
    Some(Value::Money(Money { amount, currency: CurrencyCode::parse(currency)? }))
}

pub(crate) fn entries(object: &IndexMap<String, Value>) -> impl Iterator<Item = (&String, &Value)> {
    object.iter()
}

/// The crate has no kind for its bounds on depth; only the wording tells them apart.
fn is_limit(message: &str) -> bool {
    message.contains("exceeds maximum depth") || message.contains("evaluation depth exceeded")
}

/// The line and column of an offset. Spans count code points, though their documentation says bytes.
fn position(source: &str, offset: usize) -> (usize, usize) {
    source.chars().take(offset).fold((1, 1), |(line, column), character| match character {
        '\n' => (line + 1, 1),
        _ => (line, column + 1),
    })
}
