//! `eval faql`, as a linter, and FAQL's side of the protocol.

use rstest::rstest;
use serde_json::json;

use crate::support::{Folder, Outcome};

const NAMED: &str = r#"rule "named" on role(button) { ensure: is_not_empty report: "No name." }"#;
const DUMP: &str = "SemanticsNode#0\n │ Rect.fromLTRB(0.0, 0.0, 8.0, 8.0)\n │\n \
                    └─SemanticsNode#3\n     flags: isButton\n";

fn example(name: &str) -> String {
    format!("{}/../docs/examples/faql/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn lint(input: impl Into<Vec<u8>>, flags: &[&str]) -> Outcome {
    Folder::new().pipe(&[&["eval", "faql", NAMED, "--input", "-"], flags].concat(), input)
}

#[rstest]
#[case::tree(&["rules"], "tree.json", "\
error control-has-name: node skip (button, no label): Give this control a label or a tooltip.
warning image-has-description: node cover (image, no label): Describe this image, or exclude it from semantics if it is decoration.
error tap-target-takes-focus: node skip (button, no label): A keyboard or a switch cannot reach this tap target.
warning slider-has-few-steps: node volume (slider, \"Volume\"): Each step takes a swipe; offer a text field for fine values.
4 violations (error: 2, warning: 2) from 6 rules on 5 nodes
")]
#[case::dump(&["rules", "wording.faql"], "dump.log", "\
error control-has-name: node 4 (button, no label): Give this control a label or a tooltip.
info tooltip-adds-something: node 8 (button, \"Checkout button\"): The tooltip repeats the label, so it is read out twice.
warning one-action-a-merge: node 5 (button, \"Café crème\\n2 in the basket\"): Merging leaves only one of these children's tap actions.
info label-omits-role: node 8 (button, \"Checkout button\"): A screen reader says the role itself; leave it out of the label.
4 violations (error: 1, info: 2, warning: 1) from 7 rules on 5 nodes
")]
fn the_examples_print_what_the_manual_shows(
    #[case] files: &[&str],
    #[case] input: &str,
    #[case] report: &str,
) {
    let mut arguments =
        vec!["eval".to_owned(), "faql".to_owned(), format!("--input={}", example(input))];
    arguments.extend(files.iter().map(|file| format!("--file={}", example(file))));
    arguments.extend((files.len() > 1).then(|| "--feature=all".to_owned()));
    let outcome = Folder::new().run(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
    assert_eq!((outcome.code, &*outcome.stdout, &*outcome.stderr), (1, report, ""));
    assert!(std::fs::read_to_string(example("../../faql.md")).unwrap().contains(report));
}

/// The output of `--machine`, with an event for each line of the dump.
fn events(event: impl Fn(&str) -> String) -> Vec<u8> {
    let events: Vec<String> = DUMP.lines().map(event).collect();
    format!("Resolving dependencies...\n{}\n", events.join("\n")).into()
}

#[rstest]
#[case::wrapped(r#"{"tree": {"id": "3", "role": "button"}}"#.into())]
#[case::root_alone(r#"{"id": "3", "role": "button", "label": null}"#.into())]
#[case::mentions_a_dump(r#"{"id": "3", "role": "button", "type": "SemanticsNode#1"}"#.into())]
#[case::dump(DUMP.into())]
#[case::after_a_json_log_line(format!("{{\"event\": \"started\"}}\n{DUMP}").into())]
#[case::id_like_a_header(json!({"id": "SemanticsNode#1", "label": DUMP, "children": [{"id": "3", "role": "button"}]}).to_string().into())]
#[case::service_reply(json!({"id": "1", "result": {"data": DUMP, "type": "_extensionType"}}).to_string().into())]
#[case::json_string(json!(DUMP).to_string().into())]
#[case::json_lines(json!(Vec::from_iter(DUMP.lines())).to_string().into())]
#[case::json_in_json(json!({"reply": json!({"data": DUMP}).to_string()}).to_string().into())]
#[case::run_events(events(|line| format!("[ +2 ms] {}", json!([{"event": "app.log", "params": {"log": format!("flutter: {line}")}}]))))]
#[case::tests_at_once(events(|line| format!("{}\n{}", json!({"testID": 3, "message": line}), json!({"testID": 4, "message": "     label: \"other\""}))))]
#[case::from_powershell([0xFEFF].into_iter().chain(DUMP.encode_utf16()).flat_map(u16::to_le_bytes).collect())]
fn the_input_is_recognised(#[case] input: Vec<u8>) {
    let outcome = lint(input, &["--format", "json"]);
    assert_eq!(
        outcome.json(),
        json!({"value": [{"rule": "named", "node": "3", "message": "No name."}]})
    );
    assert_eq!(outcome.code, 1);
}

#[rstest]
#[case("  \n", "is empty")]
#[case("Launching lib/main.dart", "neither a tree nor the output of debugDumpSemanticsTree()")]
#[case("flutter: Semantics not generated for view 0", "ensureSemantics")]
#[case(&DUMP[..DUMP.find(" └").unwrap()], "line 1: the dump is cut off")]
#[case(r#"{"id": "a", "label": "SemanticsNode#1",}"#, "trailing comma at line 1")]
#[case(
    r#"{"id": "1", "data": "SemanticsNode#0\n │ Rect.fromLTRB()"}"#,
    "the text that the JSON holds"
)]
#[case(r#"{"data": "SemanticsNode#0\n   Rect.fromLTRB()",}"#, "trailing comma at line 1")]
#[case("{}", "no `tree`")]
#[case("[]", "must be an object, not a list")]
#[case(r#"{"id": 7}"#, "the root: `id` must be a string, not 7")]
#[case(r#"{"id": "a", "children": [{"id": "b"}, {}]}"#, "child 2 of `a`: it has no `id`")]
#[case(r#"{"id": "a", "children": [{"id": "a"}]}"#, "two nodes have the id `a`")]
#[case(r#"{"id": "a", "children": {"id": "b"}}"#, "the node `a`: `children` must be a list")]
#[case(r#"{"id": "a", "state": "hidden"}"#, "`state` must be a list of strings")]
#[case(r#"{"id": "a", "props": {"n": {"$int": 1}}}"#, "the prop `n`")]
#[case(r#"{"tree": {"id": "a"}, "kinds": {"input": [1]}}"#, "an entry of the kind `input`")]
#[case(r#"{"tree": {"id": "a"}, "focus_order": ["b"]}"#, "no node's id")]
fn input_that_is_no_tree_is_trouble(#[case] input: &str, #[case] cause: &str) {
    let outcome = lint(input, &[]);
    outcome.says(2, &[cause]);
    assert_eq!(outcome.stdout, "");
}

#[test]
fn a_clean_tree_passes_with_warnings_for_what_was_ignored() {
    let tree = r#"{"id": "a", "state": ["hiden"], "childrens": [{"id": "b", "role": "button"}]}"#;
    let said = [
        "No violations from 1 rule on 1 node",
        "did you mean `children`?",
        "did you mean `hidden`?",
    ];
    lint(tree, &[]).says(0, &said);
    lint("id: a\nrole: button\nlabel: Go", &["--input-format", "yaml"]).says(0, &["No violations"]);
}

#[test]
fn each_tree_of_a_log_is_linted() {
    let log = format!("{}{DUMP}", DUMP.replace("isButton", "isImage"));
    lint(log.clone(), &[])
        .says(1, &["tree 2 of 2\nwarning named: node 3", "on 4 nodes in 2 trees"]);
    assert_eq!(lint(log, &["--format=json"]).json()["value"][0]["tree"], 2);
}

#[test]
fn a_copied_branch_is_linted_with_a_warning() {
    let branch = &DUMP[DUMP.find(" └").unwrap()..];
    lint(branch, &[]).says(1, &["node 3", "the dump at line 1 is one branch of a tree"]);
}

#[test]
fn a_rule_that_a_dump_cannot_serve_gets_a_warning() {
    let rule = NAMED.replace("role(button)", "type(InkWell)");
    Folder::new()
        .pipe(&["eval", "faql", &rule, "--input=-"], DUMP)
        .says(0, &["`named` selects nothing"]);
}

#[test]
fn a_folder_gives_its_rule_files_by_name_and_once() {
    let folder = Folder::new();
    folder
        .write("r/b/deep.FAQL", NAMED.replace("named", "b"))
        .write("r/a.faql", NAMED.replace("named", "a"));
    folder
        .write("r/notes.md", "-")
        .write("r/._a.faql", "-")
        .write("none/notes.md", "-")
        .write("t.log", DUMP);
    let found = folder
        .run(&["eval", "faql", "--file", "r", "./r/a.faql", "--input=t.log", "--format=json"])
        .json();
    let rules: Vec<_> = found["value"].as_array().unwrap().iter().map(|one| &one["rule"]).collect();
    assert_eq!(rules, ["a", "b"]);
    folder
        .run(&["eval", "faql", "--file=none", "--input=t.log"])
        .says(2, &["holds no .faql files"]);
    folder.run(&["eval", "faql", "--file=r"]).says(2, &["--input"]);
}

#[test]
fn every_refused_file_is_reported_with_the_feature_that_it_needs() {
    let folder = Folder::new();
    folder.write("a.faql", NAMED.replace("is_not_empty", "prop(\"on\")")).write("t.log", DUMP);
    folder.write("b.faql", NAMED.replace("is_not_empty", "type contains \"Ink\""));
    let arguments = ["eval", "faql", "--input=t.log", "--file", "."];
    let refused = folder.run(&arguments);
    refused.says(1, &["a.faql:1:40", "`bare_props`", "b.faql:1:45", "`text_ops`", "--feature all"]);
    assert_eq!(refused.stdout, "");
    let json = folder.run(&[&arguments[..], &["--format=json"]].concat()).json();
    assert_eq!((&json["file"], &json["error"]["phase"]), (&json!("./a.faql"), &json!("static")));
    folder.run(&[&arguments[..], &["--feature=all"]].concat()).says(1, &["2 violations"]);
}

#[test]
fn a_label_cannot_drive_the_terminal() {
    let tree = json!({"id": "a\u{1b}[2J", "label": "\u{1b}[31m\n".repeat(999)});
    let rule = r#"rule "r" on any { ensure: false report: "m" }"#;
    let outcome = Folder::new().pipe(&["eval", "faql", rule, "--input=-"], tree.to_string());
    outcome.says(1, &[r"node a\u{1b}[2J"]);
    assert!(outcome.stdout.lines().count() == 2 && outcome.stdout.len() < 500);
}

#[test]
fn a_tree_500_deep_is_served_and_linted() {
    let open: String = (0..500).map(|n| format!(r#"{{"id": "{n}", "children": ["#)).collect();
    let tree = format!(r#"{open}{{"id": "leaf", "role": "button"}}{}"#, "]}".repeat(500));
    lint(tree.clone(), &[]).says(1, &["node leaf", "501 nodes"]);
    let request = format!(
        r#"{{"id": 1, "op": "eval", "language": "faql", "source": {}, "input": {{"tree": {tree}}}}}"#,
        json!(NAMED)
    );
    assert_eq!(Folder::new().pipe(&["serve"], request).json()["value"][0]["node"], "leaf");
}
