//! A clausewise adapter. Fill in `answer`; the rest speaks the protocol.

use std::io::{self, Write};
use std::thread;

use serde::Deserialize;
use serde_json::{Deserializer, Value, json};

const NAME: &str = "my-implementation";
const VERSION: &str = "0.1";
const LANGUAGE: &str = "qcl";
/// The edition that you follow, in a language that has editions.
const EDITION: Option<&str> = None;
/// The language's options that your implementation can turn on.
const FEATURES: &[&str] = &["sem_arith"];

// What the protocol means when a request does not say. Leave these as they are.
const DEFAULT_FEATURES: &[&str] = &["sem_arith"];
const DEFAULT_EDITION: Option<&str> = None;

/// Parses `source` when `op` is "parse"; runs it on `input` (or null) when it is "eval".
///
/// A parse gives {"accepted": true}. Either may give {"error": {"phase": "syntax", "message":
/// "..."}}, where the phase may also be "static", "runtime" or "limit".
///
/// SHAPES
///
/// `Number::as_str` gives a number of the input exactly. Answer with `{"$number": "0.1"}` for a
/// decimal, and with `{"$float": "NaN"}`, `"inf"` or `"-inf"` for a float that JSON lacks.
/// A panic counts as a crash. Log with `eprintln!`: standard output is for responses alone.
#[allow(unused_variables)]
fn answer(
    op: &str,
    source: &str,
    input: &Value,
    features: &[&str],
    edition: Option<&str>,
) -> Value {
    // Delete this once you turn on exactly `features`.
    if features != DEFAULT_FEATURES {
        return json!({"unsupported": "features"});
    }
    json!({"unsupported": "not written yet"})
}

fn respond(request: &Value) -> Value {
    let text = |key| request[key].as_str().unwrap_or_default();
    if text("op") == "hello" {
        let languages = json!({LANGUAGE: {"features": FEATURES, "edition": EDITION}});
        return json!({"protocol": 1, "name": NAME, "version": VERSION, "languages": languages});
    }
    let features = Vec::deserialize(&request["features"]).unwrap_or(DEFAULT_FEATURES.to_vec());
    let edition = request["edition"].as_str().or(DEFAULT_EDITION);
    answer(text("op"), text("source"), &request["input"], &features, edition)
}

fn serve() -> io::Result<()> {
    for line in io::stdin().lines() {
        let line = line?;
        let mut reader = Deserializer::from_str(&line);
        reader.disable_recursion_limit();
        let request = Value::deserialize(&mut reader)?;
        let mut response = respond(&request);
        response["id"] = request["id"].clone();
        writeln!(io::stdout(), "{response}")?;
        io::stdout().flush()?;
    }
    Ok(())
}

fn main() -> io::Result<()> {
    // Some cases nest deeply.
    let server = thread::Builder::new().stack_size(256 << 20).spawn(serve)?;
    server.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
