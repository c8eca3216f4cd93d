//! The reference as an adapter.

use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::support::Folder;

const GOOD: &str = r#"{"id": "next", "op": "eval", "language": "qcl", "source": "7 / 2"}"#;

fn responses(input: Vec<u8>) -> Vec<Json> {
    let outcome = Folder::new().pipe(&["serve"], input);
    assert_eq!(outcome.code, 0, "{}", outcome.stderr);
    outcome.stdout.lines().map(|line| line.parse().unwrap()).collect()
}

#[rstest]
#[case::empty(vec![])]
#[case::words(b"hello".to_vec())]
#[case::not_utf8(b"\xFF\xFE".to_vec())]
#[case::list(b"[1]".to_vec())]
#[case::no_op(br#"{"id": 1}"#.to_vec())]
#[case::unknown_op(br#"{"op": "run", "language": "qcl", "source": "1"}"#.to_vec())]
#[case::unknown_language(br#"{"op": "eval", "language": "cobol", "source": "1"}"#.to_vec())]
#[case::number_as_source(br#"{"op": "eval", "language": "qcl", "source": 1}"#.to_vec())]
#[case::lone_surrogate(br#"{"op": "eval", "language": "qcl", "source": "\ud800"}"#.to_vec())]
#[case::text_as_features(br#"{"op": "eval", "language": "qcl", "source": "1", "features": "a"}"#.to_vec())]
#[case::bad_int(br#"{"op": "eval", "language": "qcl", "source": "1", "input": {"a": {"$int": "x"}}}"#.to_vec())]
#[case::deep(vec![b'['; 100_000])]
#[case::long(vec![b' '; 33 << 20])]
fn a_malformed_line_gets_a_request_error(#[case] line: Vec<u8>) {
    let responses = responses([&line, &b"\n"[..], GOOD.as_bytes()].concat());
    assert_eq!(responses[0]["error"]["phase"], "request");
    assert_eq!(responses[1..], [json!({"id": "next", "value": 3.5})]);
}

#[test]
fn numbers_pass_through_exactly() {
    let numbers = json!([i64::MIN, i64::MAX, 0.1, 5e-324, f64::MAX, 2.2250738585072014e-308, 1.0, -0.0, {"$float": "NaN"}, {"$object": {"$int": 1}}]);
    let request =
        json!({"id": 1, "op": "eval", "language": "qcl", "source": "@n", "input": {"n": numbers}});
    assert_eq!(responses(request.to_string().into())[0]["value"], numbers);
}

#[test]
fn hello_lists_the_features_and_others_are_declined() {
    let lines = r#"{"id": 0, "op": "hello", "protocol": 1}
        {"id": 1, "op": "parse", "language": "qcl", "source": "1", "features": ["later"]}"#;
    let responses = responses(lines.into());
    assert_eq!(responses[0]["languages"]["qcl"], json!({"features": ["sem_arith", "adv_arith"]}));
    assert!(responses[1]["unsupported"].is_string());
}
