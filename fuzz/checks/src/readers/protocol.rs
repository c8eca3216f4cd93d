//! Any stream gets one answer a line, and any two responses can be judged against each other.

use clausewise::protocol::{Answer, json};
use clausewise::{Op, Request, Response, judge, reference};
use clausewise_corpus::Expect;
use serde_json::Value as Json;

use crate::input::Input;

/// One language for each way of comparing: binary numbers, decimals, and the two `essentials`.
pub(crate) const LANGUAGES: [&str; 4] = ["qcl", "fel", "faql", "flowspec"];

#[rustfmt::skip]
pub(crate) const WORDS: &[&str] = &[
    "{", "}", "[", "]", ",", "\n", "\r\n", "\u{FEFF}", "null", "true", "-0.0", "1e9999", "\\ud800",
    "\"id\":", "\"op\":\"hello\"", "\"value\":", "\"accepted\":", "\"unsupported\":", "\"calls\":",
    "\"diagnostics\":", "\"features\":", "{\"error\":{\"phase\":\"syntax\",\"line\":1}}",
    "{\"$int\":\"1\"}", "{\"$float\":\"NaN\"}", "{\"$number\":\"1e-9\"}", "{\"$object\":",
    "{\"$set\":[", "{\"$map\":[", "{\"$money\":", "{\"$term\":[", "\"edges\":", "\"properties\":",
];

pub(crate) fn check(bytes: &[u8]) {
    let input = Input::new(bytes);
    let text = input.text();
    // The body itself may be no UTF-8, which a line has to survive too.
    assert_served(if str::from_utf8(input.body).is_ok() { text.as_bytes() } else { input.body });

    let responses: Vec<Response> =
        text.lines().filter_map(|line| read(line).ok()).take(4).collect();
    for response in &responses {
        assert_eq!(read(&response.clone().into_json().to_string()).as_ref(), Ok(response));
    }
    let language = LANGUAGES[input.choice() % LANGUAGES.len()];
    for (index, first) in responses.iter().enumerate() {
        responses[index..].iter().for_each(|second| assert_judged(language, first, second));
    }
}

fn read(line: &str) -> Result<Response, String> {
    match json::parse(line)? {
        Json::Object(fields) => Response::from_fields(fields),
        _ => Err("it is no object".to_owned()),
    }
}

/// Serves the stream with no interpreter behind it, as those have targets of their own.
fn assert_served(stream: &[u8]) {
    let echo = |request: &Request| {
        assert_eq!(Request::from_json(request.to_json()).as_ref(), Ok(request));
        Response::value(request.source.as_str())
    };
    let mut output = Vec::new();
    reference::serve_with(&reference::hello(), echo, stream, &mut output).expect("memory takes it");

    let output = String::from_utf8(output).expect("responses are UTF-8");
    assert_eq!(output.lines().count(), stream.split_inclusive(|byte| *byte == b'\n').count());
    for line in output.lines() {
        let message = json::parse(line).unwrap_or_else(|cause| panic!("{cause}: {line}"));
        assert!(message.get("id").is_some(), "{line}");
        assert!(message.get("protocol").is_some() || read(line).is_ok(), "{line}");
    }
}

/// Sameness is reflexive and symmetric, and asking for fewer digits never makes it stricter.
fn assert_judged(language: &str, first: &Response, second: &Response) {
    let verdict = |expected: &Response, actual: &Response, digits| {
        let op = if actual.answer == Answer::Accepted { Op::Parse } else { Op::Eval };
        let expect = Expect { digits, ..judge::expectation_of(language, expected)? };
        judge::passes(&Request::new(op, language, ""), &expect, actual).ok()
    };
    let (exact, rounded) = (verdict(first, second, None), verdict(first, second, Some(3)));
    let both = || format!("{language}\n{first:?}\n{second:?}");
    assert!(first != second || exact != Some(false), "a response fails itself in {}", both());
    assert!(exact != Some(true) || rounded == exact, "rounding parts equals in {}", both());
    // Calls are only compared when the expected response has them.
    if let (Some(one_way), Some(other_way)) = (exact, verdict(second, first, None))
        && first.calls.is_some() == second.calls.is_some()
    {
        assert_eq!(one_way, other_way, "sameness has a direction in {}", both());
    }
}
