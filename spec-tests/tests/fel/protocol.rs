//! The input and the output of the reference as an adapter.

use clausewise::{Op, Request, reference};
use rstest::rstest;
use serde_json::{Value as Json, json};

fn ask(source: &str, input: &str) -> Json {
    let input = Some(clausewise::protocol::json::parse(input).unwrap());
    reference::answer(&Request { input, ..Request::new(Op::Eval, "fel", source) }).into_json()
}

#[rstest]
#[case("10.50", "10.50")]
#[case("0.1234567890123456789012345678", "0.1234567890123456789012345678")]
#[case("-0.0", "0.0")]
#[case("25e-1", "2.5")]
#[case(r#"{"$number": "9007199254740993.1"}"#, "9007199254740993.1")]
#[case(r#"{"$int": "-7"}"#, "-7")]
#[case(r#"{"$date": "2025-07-10T14:30:00.250Z"}"#, r#"{"$date":"2025-07-10T14:30:00.250Z"}"#)]
#[case(
    r#"{"$date": "0001-01-01T00:00:00.0123456789"}"#,
    r#"{"$date":"0001-01-01T00:00:00.012345678"}"#
)]
#[case(r#"{"$date": "2025-07-10T14:30:00-00:00"}"#, r#"{"$date":"2025-07-10T14:30:00-00:00"}"#)]
#[case(
    r#"{"$money": {"currency": "usd", "amount": "10.50"}}"#,
    r#"{"$money":{"amount":"10.50","currency":"USD"}}"#
)]
#[case(r#"{"$object": {"$date": [null]}}"#, r#"{"$object":{"$date":[null]}}"#)]
fn a_value_comes_back_exactly(#[case] given: &str, #[case] expected: &str) {
    assert_eq!(ask("$", &format!(r#"{{"self": {given}}}"#))["value"].to_string(), expected);
}

#[rstest]
#[case("[]", "expected an object, found []")]
#[case(r#"{"data": 1}"#, "in `data`: expected an object, found 1")]
#[case(r#"{"data": {"a": 1e99}}"#, "in `data`: expected a number within")]
#[case(r#"{"self": {"$date": "2025-02-30"}}"#, "in `self`: expected a date")]
#[case(r#"{"self": {"$money": {"amount": "1"}}}"#, "expected a currency of three letters")]
#[case(r#"{"self": {"$money": 1}}"#, "expected a number")]
#[case(r#"{"meta": {"a": {"$float": "NaN"}}}"#, "FEL has no `$float` values")]
#[case(r#"{"fields": "a"}"#, "in `fields`: expected a list")]
#[case(r#"{"repeat": [{"path": "rows", "index": -1}]}"#, "expected a `path` and an `index`")]
#[case(r#"{"repeat": [{"path": "rows", "index": 1}]}"#, "the repeat `rows` is no array")]
#[case(r#"{"states": {"a": {"valid": 1}}}"#, "in `states`: in `valid`: expected a boolean")]
#[case(r#"{"states": {"a": true}}"#, "in `states`: expected an object")]
#[case(r#"{"now": "noon"}"#, "in `now`: expected a time")]
#[case(r#"{"locale": 1}"#, "in `locale`: expected a string")]
fn a_malformed_input_is_named(#[case] input: &str, #[case] words: &str) {
    let error = &ask("1", input)["error"];
    assert_eq!(error["phase"], "request");
    assert!(error["message"].as_str().unwrap().contains(words), "{error}");
}

#[test]
fn a_deep_input_is_a_limit() {
    let input = format!(r#"{{"self": {}{}}}"#, "[".repeat(300), "]".repeat(300));
    assert_eq!(ask("$", &input)["error"]["phase"], "limit");
}

#[test]
fn the_clock_may_have_a_fraction_and_unknown_keys_are_ignored() {
    let response = ask("now()", r#"{"now": "2025-07-10T14:30:00.123+02:00", "later": 1}"#);
    assert_eq!(response, json!({"value": {"$date": "2025-07-10T14:30:00+02:00"}}));
}

#[test]
fn a_diagnostic_has_a_kind_and_a_place() {
    let diagnostic = json!({"kind": "division-by-zero", "message": "the divisor is zero", "line": 1, "column": 7});
    assert_eq!(ask("[1, 1 / 0]", "{}"), json!({"value": [1, null], "diagnostics": [diagnostic]}));
}
