//! A clausewise adapter. Fill in `answer`; the rest speaks the protocol.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde::Deserialize;
use serde_json::{Deserializer, Value, json};

const NAME: &str = "my-implementation";
const VERSION: &str = "0.1";
const LANGUAGE: &str = "qcl";
/// The language's options that your implementation has on.
const FEATURES: &[&str] = &["sem_arith"];

/// Parses `source` when `op` is "parse"; runs it on `input` (or null) when it is "eval".
///
/// Returns `{"accepted": true}` for a parse, `{"value": ...}` for an eval, or
/// `{"error": {"phase": "syntax" or "static" or "runtime" or "limit", "message": "..."}}`.
/// `Number::as_str` gives a number of the input exactly. Answer with `{"$number": "0.1"}` for a
/// decimal, and with `{"$float": "NaN"}`, `"inf"` or `"-inf"` for a float that JSON lacks.
/// A panic counts as a crash. Log with `eprintln!`: standard output is for responses alone.
#[allow(unused_variables)]
fn answer(op: &str, source: &str, input: &Value) -> Value {
    json!({"unsupported": "not written yet"})
}

fn respond(request: &Value) -> Value {
    let text = |key| request[key].as_str().unwrap_or_default();
    let own = BTreeSet::from_iter(FEATURES.iter().copied());
    if text("op") == "hello" {
        let languages = json!({LANGUAGE: {"features": FEATURES}});
        json!({"protocol": 1, "name": NAME, "version": VERSION, "languages": languages})
    } else if BTreeSet::deserialize(&request["features"]).is_ok_and(|asked| own != asked) {
        json!({"unsupported": "it has other features on"})
    } else {
        answer(text("op"), text("source"), &request["input"])
    }
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let line = line?;
        let mut reader = Deserializer::from_str(&line);
        // Some cases nest deeply.
        reader.disable_recursion_limit();
        let request = Value::deserialize(&mut reader)?;
        let mut response = respond(&request);
        response["id"] = request["id"].clone();
        writeln!(io::stdout(), "{response}")?;
        io::stdout().flush()?;
    }
    Ok(())
}
