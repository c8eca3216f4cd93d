//! Turns a request into calls of `fel-core`, and what they return into a response.

use fel_core::{Expr, Severity};
use serde_json::{Value as Json, json};

use crate::input::environment;
use crate::release;
use crate::value::encode;

const TOO_DEEP: &str = "evaluation depth exceeded";

/// Why a request has no value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    /// The implementation cannot be asked this.
    Unsupported(String),
    /// The request is malformed.
    Request(String),
    /// The parser rejected the source, perhaps at a line and a column.
    Syntax(String, Option<(usize, usize)>),
    /// The implementation reported a definition error.
    Static(String),
    /// The source is past one of the implementation's bounds.
    Limit(String),
}

impl Refusal {
    /// The protocol's response, without an id.
    pub fn into_response(self) -> Json {
        let (phase, message, position) = match self {
            Self::Unsupported(reason) => return json!({"unsupported": reason}),
            Self::Request(message) => ("request", message, None),
            Self::Syntax(message, position) => ("syntax", message, position),
            Self::Static(message) => ("static", message, None),
            Self::Limit(message) => ("limit", message, None),
        };
        let mut error = json!({"phase": phase, "message": message});
        if let Some((line, column)) = position {
            error["line"] = line.into();
            error["column"] = column.into();
        }
        json!({"error": error})
    }
}

/// Answers one request. A panic of `fel-core` is a finding, so it is not caught.
pub fn answer(request: &Json) -> Json {
    let mut response = dispatch(request).unwrap_or_else(Refusal::into_response);
    response["id"] = request["id"].clone();
    response
}

fn dispatch(request: &Json) -> Result<Json, Refusal> {
    match (request["op"].as_str(), request["source"].as_str()) {
        (Some("hello"), _) => Ok(json!({
            "protocol": 1,
            "name": "fel-core",
            "version": env!("CARGO_PKG_VERSION"),
            "languages": {"fel": {"features": release::FEATURES, "edition": release::EDITION}},
        })),
        _ if request["language"] != "fel" => Err(Refusal::Unsupported("only FEL".into())),
        (Some("parse"), Some(source)) => parse(source, request).map(|_| json!({"accepted": true})),
        (Some("eval"), Some(source)) => eval(&parse(source, request)?, request),
        _ => Err(Refusal::Request("expected `parse` or `eval`, and a `source`".into())),
    }
}

fn parse(source: &str, request: &Json) -> Result<Expr, Refusal> {
    let features = request["features"].as_array().map_or(&[][..], Vec::as_slice);
    let known = |feature: &Json| release::FEATURES.iter().any(|name| feature == name);
    if let Some(feature) = features.iter().find(|feature| !known(feature)) {
        return Err(Refusal::Unsupported(format!("no feature {feature}")));
    }
    let expression = release::parse(source)?;
    // `bang_not` only adds programs, so having it on matters only where an accepted one uses it.
    if !is_ratified(request) && features.is_empty() && release::uses_bang(source) {
        return Err(Refusal::Unsupported("the prefix `!` cannot be switched off".into()));
    }
    Ok(expression)
}

fn is_ratified(request: &Json) -> bool {
    request["edition"] == "2026-05"
}

fn eval(expression: &Expr, request: &Json) -> Result<Json, Refusal> {
    let input = &request["input"];
    let environment = environment(input)?;
    let result = match input["bindings"].as_object().filter(|_| is_ratified(request)) {
        Some(bindings) => release::evaluate_with(bindings, expression, &environment)?,
        None => fel_core::evaluate(expression, &environment),
    };
    if !is_ratified(request) {
        // The crate has no checker. It reports the definition errors that it meets while running.
        fel_core::reject_undefined_functions(&result.diagnostics).map_err(Refusal::Static)?;
        if let Some(arity) = result.diagnostics.iter().find(|own| release::is_arity(own)) {
            return Err(Refusal::Static(arity.message.clone()));
        }
    }
    // The crate has no kind for its bounds on depth; only the wording tells them apart.
    if let Some(limit) = result.diagnostics.iter().find(|own| own.message.contains(TOO_DEEP)) {
        return Err(Refusal::Limit(limit.message.clone()));
    }
    let diagnostics: Vec<Json> = result
        .diagnostics
        .iter()
        .filter(|diagnostic| matches!(diagnostic.severity, Severity::Error))
        .map(|diagnostic| json!({"kind": release::kind(diagnostic), "message": diagnostic.message}))
        .collect();
    Ok(json!({"value": encode(&result.value), "diagnostics": diagnostics}))
}
