//! The Qontinui shorthand: what it expands to, and how it refuses misuse.

use rstest::rstest;
use serde_json::{Value, json};

fn expand(mut case: Value) -> Result<Value, String> {
    super::expand(case.as_object_mut().unwrap())?;
    Ok(case)
}

fn source(case: Value) -> String {
    expand(case).unwrap()["source"].as_str().unwrap().to_owned()
}

fn functions(case: Value) -> Value {
    serde_json::from_str::<Value>(&source(case)).unwrap()["automation_functions"].take()
}

fn variable(name: &str) -> Value {
    json!({"expressionType": "variable", "name": name})
}

fn literal(of: &str, value: Value) -> Value {
    json!({"expressionType": "literal", "valueType": of, "value": value})
}

#[test]
fn main_follows_the_program() {
    let case = json!({"program": "void f() { return }", "body": "return", "returns": "integer",
        "parameters": "array xs, string s"});
    let statements = json!([{"statementType": "return"}]);
    let expected = json!([
        {"id": 1, "name": "f", "description": "", "return_type": "void", "statements": statements},
        {"id": 2, "name": "main", "description": "", "return_type": "integer", "statements": statements,
         "parameters": [{"name": "xs", "type": "array"}, {"name": "s", "type": "string"}]},
    ]);
    assert_eq!(functions(case), expected);
}

#[rstest]
#[case("string iffy", json!([{"statementType": "variableDeclaration", "variableName": "iffy", "variableType": "string"}]))]
#[case("array x = y;", json!([{"statementType": "variableDeclaration", "variableName": "x", "variableType": "array",
    "initialValue": variable("y")}]))]
#[case("'a b' = y", json!([{"statementType": "assignment", "variableName": "a b", "value": variable("y")}]))]
#[case("if c {} return", json!([{"statementType": "if", "condition": variable("c"), "thenStatements": []},
    {"statementType": "return"}]))]
#[case("if c {} else { `1` }", json!([{"statementType": "if", "condition": variable("c"), "thenStatements": [],
    "elseStatements": [1]}]))]
#[case("for x in xs {}", json!([{"statementType": "forEach", "variableName": "x", "collection": variable("xs"),
    "statements": []}]))]
#[case("ui.m(a, b)", json!([{"statementType": "methodCall", "object": "ui", "method": "m",
    "arguments": [variable("a"), variable("b")]}]))]
fn statements(#[case] body: &str, #[case] expected: Value) {
    assert_eq!(functions(json!({"body": body}))[0]["statements"], expected);
}

#[rstest]
#[case("-1", literal("integer", json!(-1)))]
#[case("0.5", literal("double", json!(0.5)))]
#[case("false", literal("boolean", json!(false)))]
#[case("null", literal("null", json!(null)))]
#[case(r#""a\"b""#, literal("string", json!("a\"b")))]
#[case(r#"[1, {"k": []}]"#, literal("array", json!([1, {"k": []}])))]
#[case("{}", literal("object", json!({})))]
#[case("double:2", literal("double", json!(2)))]
#[case("nullable", variable("nullable"))]
#[case("f()", json!({"expressionType": "methodCall", "method": "f", "arguments": []}))]
#[case("(a) <= b", json!({"expressionType": "binaryOperation", "operator": "<=", "left": variable("a"),
    "right": variable("b")}))]
#[case("new A.B().m(x)", json!({"expressionType": "builder", "builderType": "A.B",
    "methodCalls": [{"method": "m", "arguments": [variable("x")]}]}))]
fn expressions(#[case] text: &str, #[case] expected: Value) {
    let functions = functions(json!({"body": format!("return {text}")}));
    assert_eq!(functions[0]["statements"][0]["value"], expected);
}

#[rstest]
#[case("return 1E+2", r#""double", "value": 1E+2}"#)]
#[case(r#"return "\u0041""#, r#""value": "\u0041"}"#)]
#[case("return array:`[1,]`", r#""array", "value": [1,]}"#)]
fn spellings_are_sent_unchanged(#[case] body: &str, #[case] expected: &str) {
    assert!(source(json!({"body": body})).contains(expected));
}

#[test]
fn edits_change_one_object() {
    let case = json!({"body": "x = y", "at": "/automation_functions/0/statements/0", "drop": "value",
        "set": {"variableName": null, "extra": [1]}});
    let expected = json!([{"statementType": "assignment", "variableName": null, "extra": [1]}]);
    assert_eq!(functions(case)[0]["statements"], expected);
}

#[test]
fn a_run_gets_a_whole_input_and_a_list_of_calls() {
    let case = json!({"source": "", "arguments": [1], "input": {"functions": {"log": null}},
        "calls": r#"ui.m("a", [1]); log()"#});
    let expected = json!({"source": "",
        "input": {"function": "main", "arguments": [1], "objects": {}, "functions": {"log": null}},
        "calls": [{"object": "ui", "method": "m", "arguments": ["a", [1]]},
                  {"object": null, "method": "log", "arguments": []}]});
    assert_eq!(expand(case), Ok(expected));
}

#[rstest]
#[case(json!({"source": "", "accepted": true}))]
#[case(json!({"source": "", "op": "parse", "error": "limit"}))]
#[case(json!({"source": "", "one_of": [{"error": "limit"}, {"accepted": true}]}))]
fn a_parse_gets_no_input(#[case] case: Value) {
    assert_eq!(expand(case.clone()), Ok(case));
}

#[rstest]
#[case(json!({"body": "return 1 + 2 + 3"}), "`body`, at 1:14: expected")]
#[case(json!({"body": "x = 1 y = 2"}), "`body`, at 1:7: expected")]
#[case(json!({"body": 1}), "`body` must be a string")]
#[case(json!({"body": "(".repeat(100_000)}), "more than 200 brackets")]
#[case(json!({"body": r#"f("\")", "#.repeat(100_000)}), "more than 200 brackets")]
#[case(json!({"body": "", "source": ""}), "`source` cannot stand beside")]
#[case(json!({"program": "", "returns": "void"}), "`returns` needs `body`")]
#[case(json!({"source": "", "drop": "id"}), "`drop` needs `body` or `program`")]
#[case(json!({"body": "", "at": "/automation_functions/1"}), "no object is at")]
#[case(json!({"body": "", "drop": "id"}), "has no field `id`")]
#[case(json!({"body": "", "set": []}), "`set` must be a map")]
#[case(json!({"body": "", "input": 1}), "`input` must be a map")]
#[case(json!({"body": "", "arguments": 1}), "`arguments` must be a list")]
#[case(json!({"body": "", "arguments": [], "input": {"arguments": []}}), "given twice")]
#[case(json!({"body": "", "arguments": [], "accepted": true}), "only parses")]
#[case(json!({"body": "", "calls": "f(01)"}), "not valid JSON")]
fn misuse_is_named(#[case] case: Value, #[case] message: &str) {
    let error = expand(case).unwrap_err();
    assert!(error.contains(message), "{error}");
}

#[test]
fn the_deepest_notation_fits_a_test_thread() {
    let depth = super::MOST_BRACKETS;
    let blocks = format!("{}{}", "if c {".repeat(depth), "}".repeat(depth));
    let calls = format!("{}{}", "f(".repeat(depth), ")".repeat(depth));
    for body in [blocks, calls, "f();".repeat(10 * depth)] {
        assert!(expand(json!({"body": body})).is_ok());
    }
}
