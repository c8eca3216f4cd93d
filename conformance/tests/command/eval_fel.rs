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

const RESPONSE: &str = r#"{"$formspecResponse": "1.0", "status": "completed", "data": {"trays": 6,
    "beds": [{"fee": {"amount": "1.10", "currency": "NOK"}, "dug": "2031-03-09"}]}}"#;

#[test]
fn a_saved_response_is_named_and_a_flag_reads_it() {
    let folder = Folder::new();
    folder.write("saved.json", RESPONSE);
    folder.write("older.yaml", "definitionUrl: 'urn:plots'\ndata: {trays: 6}");
    for file in ["saved.json", "older.yaml"] {
        let whole = folder.run(&["eval", "fel", "[$trays, $data.trays]", "--data", file]);
        whole.says(0, &["[null, 6]", "Formspec Response", "--formspec"]);
        let read = folder.run(&["eval", "fel", "$trays * 2", "--data", file, "--formspec"]);
        assert_eq!((&*read.stdout, &*read.stderr), ("12\n", ""));
        folder.run(&["eval", "fel", "1", "--input", file]).says(2, &["Response", "--data"]);
    }
}

#[test]
fn untagged_money_and_dates_are_read_only_on_request() {
    let folder = Folder::new();
    folder.write("saved.json", RESPONSE);
    folder.write(
        "bed.json",
        r#"{"amount": {"amount": 1.10, "currency": "NOK"}, "currency": "NOK", "dug": "2031-03-09T07:15",
            "a": {"$type": "money", "amount": "2", "currency": "EUR"}, "b": {"$date": "2031-01-01"},
            "c": {"$type": "date", "value": "2031-01-02"}, "d": {"$type": "number", "value": "0.1"},
            "e": {"amount": "many", "currency": "NOK"}, "f": "2031-02-30"}"#,
    );
    let ask = |source, file, flags: &[&str]| {
        folder.run(&[&["eval", "fel", source, "--data", file], flags].concat())
    };
    ask("moneyAmount($amount)", "bed.json", &[])
        .says(1, &["\"$money\"", "\"$date\"", "--formspec"]);
    ask("year($dug)", "bed.json", &[]).says(1, &["--formspec"]);
    assert_eq!(ask("$dug", "bed.json", &[]).stderr, "");
    let all =
        ask("{a: $a, b: [$b, $c, $dug], d: $d, e: $e.amount & $f}", "bed.json", &["--formspec"]);
    let dates = "[@2031-01-01, @2031-01-02, @2031-03-09T07:15:00]";
    assert_eq!(
        all.stdout,
        format!("{{a: money(2, 'EUR'), b: {dates}, d: 0.1, e: 'many2031-02-30'}}\n")
    );
    let nested =
        ask("moneyAmount($beds[1].fee) + day($beds[1].dug)", "saved.json", &["--formspec"]);
    assert_eq!(nested.stdout, "10.1\n");
}

#[test]
fn a_definition_is_no_expression() {
    let folder = Folder::new();
    folder.write(
        "form.json",
        r#"{"$formspec": "1.0", "binds": [{"path": "a", "calculate": "1 +"}]}"#,
    );
    folder.write("bare.yaml", "items: [{key: a, type: field}]");
    folder.write("literal.json", r#"{"items": [1]}"#);
    for command in ["parse", "eval"] {
        for file in ["form.json", "bare.yaml"] {
            folder.run(&[command, "fel", "--file", file]).says(2, &[file, "Formspec Definition"]);
        }
        folder.run(&[command, "fel", "--file", "literal.json"]).says(0, &["--data"]);
    }
    folder.run(&["eval", "fel", "$a", "--data", "form.json"]).says(0, &["Formspec Definition"]);
}

#[test]
fn data_that_is_piped_has_to_be_asked_for() {
    let (folder, data) = (Folder::new(), r#"{"trays": 3}"#);
    folder
        .pipe(&["eval", "fel", "$trays"], data)
        .says(0, &["null", "no data was given", "--data -"]);
    let read = folder.pipe(&["eval", "fel", "$trays", "--data", "-"], data);
    assert_eq!((&*read.stdout, &*read.stderr), ("3\n", ""));
    assert_eq!(folder.pipe(&["eval", "fel", "some([1], $ > 0)"], data).stderr, "");
    folder.pipe(&["eval", "fel", "-", "--data", "-"], data).says(2, &["standard input"]);
}

#[test]
fn a_time_may_have_milliseconds() {
    let data =
        r#"{"a": {"$date": "2031-03-09T07:15:00.125Z"}, "b": {"$date": "2031-03-09T07:15:00.5Z"}}"#;
    let source = "{year: year($a), first: $a < $b}";
    let outcome = Folder::new().pipe(&["eval", "fel", source, "--data", "-"], data);
    assert_eq!(outcome.stdout, "{first: true, year: 2031}\n");
}

#[test]
fn the_edition_is_a_flag() {
    let source = "min(4, 2) == 2";
    Folder::new().run(&["eval", "fel", source]).says(1, &["`==`"]);
    Folder::new().run(&["eval", "fel", source, "--edition", "2026-05"]).says(0, &["true"]);
}
