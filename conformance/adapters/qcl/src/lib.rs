//! Translates between the clausewise protocol and the public API of the `qcl` crate.

mod value;

use std::collections::BTreeSet;

use qcl::error::Error;
use qcl::expr::Expr;
use serde_json::{Value, json};

/// The crate fixes its features when it is compiled, so a build provides exactly one set.
const FEATURES: [(&str, bool); 2] =
    [("sem_arith", cfg!(feature = "sem_arith")), ("adv_arith", cfg!(feature = "adv_arith"))];

/// Answers one request, without its id. A panic of the crate is a finding, so it is not caught.
pub fn answer(request: &Value) -> Value {
    match (request["op"].as_str(), request["source"].as_str()) {
        (Some("hello"), _) => json!({
            "protocol": 1,
            "name": "qcl",
            "version": env!("CARGO_PKG_VERSION"),
            "languages": {"qcl": {"features": built_features()}},
        }),
        _ if request["language"] != "qcl" => json!({"unsupported": "only QCL"}),
        _ if wanted_features(request) != built_features() => {
            json!({"unsupported": "built with other features"})
        }
        (Some("parse"), Some(source)) => {
            Expr::try_from(source).map_or_else(refusal, |_| json!({"accepted": true}))
        }
        (Some("eval"), Some(source)) => eval(source, request.get("input").unwrap_or(&json!({}))),
        _ => failure("request", "expected `parse` or `eval`, and a `source`"),
    }
}

fn eval(source: &str, input: &Value) -> Value {
    let Some(context) = value::decode(input) else {
        return failure("request", "the input has a malformed `$int`, `$float` or `$object`");
    };
    Expr::try_from(source)
        .and_then(|expression| expression.eval(&context))
        .map_or_else(refusal, |result| json!({"value": value::encode(&result)}))
}

fn built_features() -> BTreeSet<&'static str> {
    FEATURES.iter().filter(|(_, on)| *on).map(|(name, _)| *name).collect()
}

fn wanted_features(request: &Value) -> BTreeSet<&str> {
    match request["features"].as_array() {
        Some(names) => names.iter().filter_map(Value::as_str).collect(),
        None => BTreeSet::from(["sem_arith"]),
    }
}

fn refusal(error: Error) -> Value {
    let phase = match &error {
        // The crate has no variant for its limits; only the wording tells them apart.
        Error::Parse(message) if message.contains("too deep") || message.contains("too long") => {
            "limit"
        }
        Error::Tokenize(_) | Error::Parse(_) => "syntax",
        Error::Eval(_) => "runtime",
        Error::Deserialize(_) | Error::Io(_) => "request",
    };
    failure(phase, &error.to_string())
}

/// The response for an error.
pub fn failure(phase: &str, message: &str) -> Value {
    json!({"error": {"phase": phase, "message": message}})
}
