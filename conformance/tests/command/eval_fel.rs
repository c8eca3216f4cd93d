//! `clausewise eval fel` and `clausewise parse fel`.

use serde_json::json;

use crate::support::Folder;

#[test]
fn numbers_in_yaml_stay_exact() {
    let folder = Folder::new();
    folder.write("order.yaml", "rows: [{price: 0.1}, {price: 9007199254740993.2}]");
    let outcome = folder.run(&["eval", "fel", "sum($rows[*].price)", "--data", "order.yaml"]);
    assert_eq!((outcome.code, &*outcome.stdout), (0, "9007199254740993.3\n"));
}

#[test]
fn data_joins_the_rest_of_the_input() {
    let folder = Folder::new();
    folder.write("data.json", r#"{"rows": [{"n": 1}, {"n": 2}]}"#);
    folder.write("row.yaml", "repeat: [{path: rows, index: 2}]");
    let outcome = folder.run(&[
        "eval",
        "fel",
        "[prev(), @current]",
        "--data",
        "data.json",
        "--input",
        "row.yaml",
    ]);
    assert_eq!(outcome.stdout, "[{n: 1}, {n: 2}]\n");
}

#[test]
fn a_diagnostic_goes_to_standard_error_beside_the_value() {
    let outcome = Folder::new().run(&["eval", "fel", "(1 / 0) ?? 5"]);
    outcome.says(1, &["the divisor is zero", "source:1:4"]);
    assert_eq!(outcome.stdout, "5\n");
    let outcome = Folder::new().run(&["eval", "fel", "(1 / 0) ?? 5", "--format", "json"]);
    assert_eq!((outcome.code, &outcome.json()["diagnostics"][0]["column"]), (1, &json!(4)));
}

#[test]
fn a_definition_error_has_no_value() {
    let outcome = Folder::new().run(&["eval", "fel", "false and lenght('a')"]);
    outcome.says(1, &["static error", "did you mean `length`?"]);
    assert_eq!(outcome.stdout, "");
}

#[test]
fn an_instance_given_as_input_is_pointed_to_data() {
    let folder = Folder::new();
    folder.write("order.json", r#"{"price": 1}"#);
    folder.run(&["eval", "fel", "$price", "--input", "order.json"]).says(2, &["`price`", "--data"]);
}

#[test]
fn bang_needs_its_feature() {
    Folder::new().run(&["eval", "fel", "!false"]).says(1, &["bang_not"]);
    Folder::new().run(&["eval", "fel", "!false", "--feature", "bang_not"]).says(0, &["true"]);
}

#[test]
fn parse_gives_the_tree_and_the_references() {
    let parsed =
        Folder::new().run(&["parse", "fel", "$a + $b[*].c * 2", "--format", "json"]).json();
    assert_eq!(parsed["tree"], "(+ $a (* $b[*].c 2))");
    assert_eq!(parsed["references"], json!(["$a", "$b[*].c"]));
}
