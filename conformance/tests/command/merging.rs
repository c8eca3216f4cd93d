//! `clausewise report`.

use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::reports::folder;
use crate::support::Folder;

/// A folder with the report `a.json`, and `b.json`, which has one thing changed.
fn with_change(pointer: &str, value: Json) -> Folder {
    let folder = folder();
    let mut report = folder.test(&["--format=json"]).json();
    folder.write("a.json", report.to_string());
    *report.pointer_mut(pointer).unwrap() = value;
    folder.write("b.json", report.to_string());
    folder
}

#[rstest]
fn merged_shards_are_the_whole_run(
    #[values("json", "human", "junit", "markdown", "html")] format: &str,
) {
    let folder = folder();
    folder.write("cases/qcl/t-u.yaml", folder.read("cases/qcl/t.yaml"));
    for shard in 1..=3 {
        folder.test(&[&format!("--shard={shard}/3"), &format!("--output={shard}.json")]);
    }
    let merged =
        folder.run(&["report", "3.json", "1.json", "2.json", "1.json", "--format", format]);
    assert_eq!((merged.code, merged.stderr.as_str()), (1, ""));
    assert_eq!(merged.stdout, folder.test(&["--format", format]).untimed());
}

#[test]
fn a_missing_shard_is_pointed_out() {
    let folder = folder();
    let shard = folder.test(&["--shard=1/6", "--format=json"]).stdout;
    folder.pipe(&["report", "-"], shard).says(0, &["warning", "partial run, of 1 of the 6 cases"]);
}

#[test]
fn each_failure_keeps_the_rerun_command_of_its_own_run() {
    let folder = folder();
    folder.test(&["--filter=*/wrong", "-o", "a.json"]);
    folder.test(&["--filter=*/declined", "--timeout=7", "-o", "b.json"]);
    let reruns = ["wrong --corpus cases -- sh", "declined --corpus cases --timeout 7 -- sh"];
    folder.run(&["report", "a.json", "b.json"]).says(1, &reruns);
}

#[rstest]
#[case("/cases/1/actual/value", json!(3), "two different answers")]
#[case("/cases/1/expected/value", json!(3), "the case itself is not the same")]
#[case("/strict", json!(true), "only one ran with --strict")]
#[case("/corpus/qcl", json!(7), "of 6 and 7 cases")]
fn a_conflict_is_refused_unless_they_stand_apart(
    #[case] pointer: &str,
    #[case] value: Json,
    #[case] cause: &str,
) {
    let folder = with_change(pointer, value);
    let both = "a.json and b.json are both of scripted 1";
    folder.run(&["report", "a.json", "b.json"]).says(2, &[both, cause, "--separate"]);
    let names = ["scripted 1 (a.json)", "scripted 1 (b.json)"];
    folder.run(&["report", "a.json", "b.json", "--separate"]).says(1, &names);
}

#[rstest]
fn two_runs_of_one_implementation_show_what_changed(
    #[values("human", "markdown", "html")] format: &str,
) {
    let folder = with_change("/cases/1/status", json!("passed"));
    let run = |a, b| folder.run(&["report", a, b, "--format", format]);
    run("a.json", "b.json").says(1, &["1 fixed, 0 regressed"]);
    run("b.json", "a.json").says(1, &["0 fixed, 1 regressed"]);
}

#[test]
fn a_shard_that_contradicts_another_is_refused() {
    let folder = with_change("/cases/1/status", json!("passed"));
    folder.test(&["--filter=*/wrong", "-o", "a.json"]);
    folder.run(&["report", "a.json", "b.json"]).says(2, &["it is `failed` in one and `passed`"]);
}

#[test]
fn another_log_is_no_conflict() {
    let folder = with_change("/cases/2/actual/stderr", json!("other words"));
    folder.run(&["report", "a.json", "b.json"]).says(1, &["on 6 cases"]);
}

#[rstest]
#[case("human", "They disagree on 1 case")]
#[case("markdown", "| Trials | ✗ 2 failed, 1 unsupported, 1 difference, 1 skipped | ✗ 1 failed,")]
#[case("junit", r#"classname="scripted 2: qcl/t""#)]
#[case("html", r#"<th scope="col">scripted 1</th><th scope="col">scripted 2</th>"#)]
#[case("json", r#"{"format":1,"reports":[{"format":1,"#)]
fn versions_stand_side_by_side(#[case] format: &str, #[case] text: &str) {
    let folder =
        with_change("/cases/1", json!({"id": "qcl/t/wrong", "level": "must", "status": "passed"}));
    folder.write("b.json", folder.read("b.json").replace(r#""version":"1""#, r#""version":"2""#));
    let direct = folder.run(&["report", "a.json", "b.json", "--format", format]);
    direct.says(1, &[text]);
    folder.run(&["report", "a.json", "b.json", "-o", "both.json"]);
    assert_eq!(folder.run(&["report", "both.json", "--format", format]).stdout, direct.stdout);
}

#[rstest]
#[case("", "it is empty")]
#[case(r#"{"format": 1, "cases": ["#, "not one whole JSON value")]
#[case("<!DOCTYPE html>", "not one whole JSON value")]
#[case("[1]", "not what `clausewise test --format json` writes")]
#[case(r#"{"format": 1, "findings": []}"#, "the findings of `fuzz`")]
#[case(r#"{"format": 2, "runs": {}}"#, "it is in format 2, and this release reads 1")]
#[case(r#"{"format": 1, "reports": [{"format": 3}]}"#, "it is in format 3")]
#[case(r#"{"format": 1, "reports": []}"#, "it has no cases")]
#[case(r#"{"format": 1, "cases": []}"#, "missing field `implementation`")]
#[case::deep(&"[".repeat(100_000), "levels deep")]
fn what_is_no_report_is_refused_in_plain_words(#[case] text: &str, #[case] cause: &str) {
    let outcome = Folder::new().write("x.json", text).run(&["report", "x.json"]);
    outcome.says(2, &["cannot read x.json as a report", cause]);
}

#[test]
fn a_report_is_not_lost_under_its_own_page() {
    let folder = with_change("/strict", json!(false));
    folder.run(&["report", "a.json", "--format=html", "-o", "a.json"]).says(2, &["overwrite"]);
    assert_eq!(folder.read("a.json"), folder.read("b.json"));
}
