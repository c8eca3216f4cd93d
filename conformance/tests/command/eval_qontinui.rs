//! `eval` and `serve`, on the Qontinui DSL.

use clausewise_corpus::Clause;
use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::support::Folder;

const MANUAL: &str = include_str!("../../../docs/qontinui.md");
const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/examples/qontinui");

fn examples() -> Folder {
    let folder = Folder::new();
    for entry in std::fs::read_dir(EXAMPLES).unwrap().map(Result::unwrap) {
        std::fs::copy(entry.path(), folder.path(entry.file_name().to_str().unwrap())).unwrap();
    }
    folder
}

/// A document whose one function returns its parameter of this type.
fn identity(ty: &str) -> String {
    let body =
        json!({"statementType": "return", "value": {"expressionType": "variable", "name": "x"}});
    let parameter = json!({"name": "x", "type": ty});
    let function =
        json!({"name": "same", "return_type": ty, "parameters": [parameter], "statements": [body]});
    json!({"automation_functions": [function]}).to_string()
}

fn serve(source: &str, input: Json) -> Json {
    let request =
        json!({"id": 1, "op": "eval", "language": "qontinui", "source": source, "input": input});
    Folder::new().pipe(&["serve"], format!("{request}\n")).json()
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let folder = examples();
    let sessions: Vec<&str> = MANUAL.split("```console\n$ clausewise ").skip(1).collect();
    assert!(sessions.len() >= 5);
    for session in sessions {
        let (command, shown) = session.split("```").next().unwrap().split_once('\n').unwrap();
        let outcome = folder.run(&command.split(' ').collect::<Vec<_>>());
        let printed = outcome.stdout + &outcome.stderr;
        let pattern = wildmatch::WildMatch::new(&shown.replace("...\n", "*"));
        assert!(pattern.matches(&printed), "{command} prints:\n{printed}");
        assert_eq!(outcome.code, i32::from(shown.contains("error:")));
    }
}

#[rstest]
#[case("--file login.json --input login.host.json", 2, "--function: `fill`, `login`")]
#[case("--file login.json --input login.host.json --function logout", 1, "it has `fill`, `login`")]
#[case(
    "--file login.json --input login.host.json --function fill",
    1,
    "`fill(string field, string text)`"
)]
#[case("--file login.json --input login.host.json --function fill", 1, "with --arguments")]
#[case(
    "--file login.json --function fill --stub --arguments [\"#q\"]",
    0,
    "type(\"#q\", \"text\")"
)]
#[case(
    "--file login.json --function login --stub --input login.no-typing.host.json",
    0,
    r##"browser.type("#user", "mira")"##
)]
#[case("--file mistakes.json --stub", 1, "mistakes.json: 3 errors")]
#[case(
    r#"--file login.json --input login.host.json --function fill --arguments ["a","b"]"#,
    0,
    "browser.type(\"a\", \"b\")\n=> null\n"
)]
#[case("--file login.json --function login --arguments [", 2, "--arguments is not JSON")]
#[case("--file login.json --function login --arguments 1", 2, "must be a list")]
#[case("--file login.json --function login", 1, "script one with --input")]
#[case("--file login.json --check --input slow-pages.host.json", 1, "login.json: 5 errors")]
#[case("--file login.json --check --input login.host.json", 0, "no errors")]
#[case("--file login.host.json --check", 1, "needs the field `automation_functions`")]
#[case("--file mistakes.json", 1, "mistakes.json: 3 errors")]
#[case(
    "--file slow-pages.json --input slow-pages.host.json",
    1,
    "needs the feature `string_concat`"
)]
#[case(
    "--file slow-pages.json --input slow-pages.host.json --feature string_concat",
    1,
    "the feature `value_methods`"
)]
#[case(r#"{"automationFunctions":[]}"#, 1, "Java ancestor")]
#[case(r#"{"automation_functions":[]}"#, 2, "no function to run")]
fn a_command_line_and_its_answer(#[case] line: &str, #[case] code: i32, #[case] text: &str) {
    let arguments: Vec<&str> = ["eval", "qontinui"].into_iter().chain(line.split(' ')).collect();
    examples().run(&arguments).says(code, &[text]);
}

#[test]
fn the_hint_comes_before_the_errors_that_it_explains() {
    let outcome = examples().run(&["eval", "qontinui", "--file", "login.json"]);
    assert!(outcome.stderr.starts_with("warning: the document calls a host"), "{}", outcome.stderr);
}

/// The document of a corpus case's `body`, in the short notation.
fn document(parameters: &str, body: &str) -> String {
    let case = json!({"name": "c", "parameters": parameters, "body": body, "accepted": true});
    let clause = json!({"section": "s", "level": "must", "rule": "r", "cases": [case]});
    Clause::read("qontinui/c", &clause.to_string()).unwrap().cases.remove(0).request.source
}

#[rstest]
#[case("", "if ui.ready() && (ui.count() > 0) { ui.go() }", "ui.ready() ui.count() ui.go()")]
#[case("", "object tab = ui.open(); if tab != null { tab.close() }", "ui.open() tab.close()")]
#[case("", "double d = ui.width() * 0.5; log(d)", "ui.width() log(0.5)")]
#[case(
    "",
    r#"string s = ui.get("s"); integer n = ui.get("n"); log(s, n)"#,
    r#"ui.get("s") ui.get("n") log("s", 1)"#
)]
#[case("array xs", "integer n = 0; for x in xs { n = n + x } log(n)", "log(1)")]
#[case(
    "",
    "array rows = db.all(); for row in rows { for cell in row { cell.clear() } }",
    "db.all() cell.clear()"
)]
#[case(
    "object page, boolean b",
    "for link in page.links() { link.open(b) }",
    "page.links() link.open(true)"
)]
fn a_stub_fits_each_use(#[case] parameters: &str, #[case] body: &str, #[case] calls: &str) {
    let outcome = Folder::new().run(&["eval", "qontinui", &document(parameters, body), "--stub"]);
    assert_eq!(
        outcome.stdout.replace('\n', " "),
        format!("{calls} => null "),
        "{}",
        outcome.stderr
    );
}

#[test]
fn json_output_has_the_calls_the_kind_and_the_path() {
    let line =
        "eval qontinui -f login.json --function login -i login.no-typing.host.json --format json";
    let outcome = examples().run(&line.split(' ').collect::<Vec<_>>());
    let response = outcome.json();
    assert_eq!((outcome.code, &response["error"]["kind"]), (1, &json!("method_not_found")));
    assert_eq!(response["path"], "$.automation_functions[0].statements[1].method");
    assert_eq!(
        response["calls"],
        json!([{"object": "browser", "method": "clear", "arguments": ["#user"]}])
    );
}

#[test]
fn a_check_in_json_lists_every_error() {
    let outcome =
        examples().run(&["eval", "qontinui", "-f", "mistakes.json", "--check", "--format=json"]);
    let report = outcome.json();
    let kinds: Vec<_> =
        report["errors"].as_array().unwrap().iter().map(|error| &error["kind"]).collect();
    assert_eq!(kinds, ["type", "duplicate", "reference"]);
    assert_eq!((outcome.code, &report["errors"][2]["line"]), (1, &json!(28)));
}

#[test]
fn text_of_the_document_cannot_steer_the_terminal() {
    let outcome = Folder::new().run(&[
        "eval",
        "qontinui",
        &identity("string"),
        "--arguments",
        r#"["\u001b[2J\u202e"]"#,
    ]);
    assert_eq!(outcome.stdout, "=> \"\\u001b[2J\\u{202e}\"\n");
}

#[rstest]
#[case("integer", json!(i64::MIN))]
#[case("double", json!(2.0))]
#[case("double", json!({"$float": "-inf"}))]
#[case("object", json!({"$host": "browser"}))]
#[case("object", json!({"$object": {"$host": 1}}))]
#[case("object", json!({"$built": {"type": "A", "calls": [{"method": "b", "arguments": [[null]]}]}}))]
fn a_value_comes_back_as_it_went_in(#[case] ty: &str, #[case] value: Json) {
    let response = serve(&identity(ty), json!({"function": "same", "arguments": [value]}));
    assert_eq!(response, json!({"id": 1, "value": value, "calls": []}));
    let arguments = json!([value]).to_string();
    let line = ["eval", "qontinui", &identity(ty), "--arguments", &arguments, "--format=json"];
    assert_eq!(Folder::new().run(&line).json(), json!({"value": value, "calls": []}));
}

#[rstest]
#[case(json!([]), "the input must be a map")]
#[case(json!({"function": 1}), "`function` must be a string")]
#[case(json!({"arguments": {}}), "`arguments` must be a list")]
#[case(json!({"objects": {"ui": []}}), "the object `ui` must be a map")]
#[case(json!({"functions": ["log"]}), "`functions` must be a map")]
#[case(json!({"arguments": [{"$host": 1}]}), "`$host` holds a name")]
#[case(json!({"arguments": [{"$built": {"type": "A"}}]}), "`$built` holds")]
#[case(json!({"arguments": [{"$date": "2025-07-10"}]}), "no `$date` values")]
fn a_malformed_input_is_a_request_error(#[case] input: Json, #[case] text: &str) {
    let error = serve(&identity("object"), input)["error"].take();
    assert_eq!(error["phase"], "request");
    assert!(error["message"].as_str().unwrap().contains(text), "{error}");
}
