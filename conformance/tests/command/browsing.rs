//! `explain`, `coverage` and `export`.

use rstest::rstest;
use serde_json::json;

use crate::support::Folder;

fn folder() -> Folder {
    Folder::with_cases(
        "qcl/t",
        &["{name: a, source: 1 / 0, level: open, ruling: QCL-R24, error: runtime}"],
    )
}

#[rstest]
#[case("qcl/t/a", 0, "error: runtime")]
#[case("qcl/t", 0, "does as it is told")]
#[case("qcl/*/a", 0, "error: runtime")]
#[case("qcl", 0, "QCL-R33")]
#[case("qcl-r24", 0, "tested in qcl/t, 1 case")]
#[case("qcl/t/b", 2, "did you mean `qcl/t/a`?")]
fn explain_takes_any_id(#[case] id: &str, #[case] code: i32, #[case] text: &str) {
    folder().run(&["explain", id, "--corpus", "cases"]).says(code, &[text]);
}

#[test]
fn explain_shows_the_request_that_must_get_the_same_answer() {
    let folder =
        Folder::with_cases("qcl/t", &["{name: a, source: '1', value: 1, same_as: {source: ''}}"]);
    folder.run(&["explain", "qcl/t/a", "--corpus", "cases"]).says(0, &["gets too", "(no text)"]);
}

#[test]
fn export_prints_a_line_a_case() {
    let request = json!({"op": "eval", "language": "qcl", "source": "1 / 0"});
    let line = json!({"id": "qcl/t/a", "level": "open", "request": request, "expect": {"error": ["runtime"]}, "probes": "QCL-R24"});
    assert_eq!(folder().run(&["export", "--corpus", "cases"]).json(), line);
}

#[test]
fn export_ends_quietly_when_its_reader_leaves() {
    let folder = Folder::new();
    let mut child = folder.command(&["export", "--lang", "qcl"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[rstest]
#[case("source: 1 / 0, error: runtime", "a must case leans on QCL-R24")]
#[case("source: '1', value: 1, level: open, ruling: QCL-R24", "does not touch")]
#[case("source: '1', value: 1, level: open", "must name a ruling")]
#[case("source: '1', value: 1, ruling: QCL-R99", "there is no ruling QCL-R99")]
#[case(
    "source: x, value: x}, {name: b, source: x, input: {}, value: x",
    "repeats the request of qcl/t/a"
)]
fn coverage_names_a_dishonest_case(#[case] case: &str, #[case] problem: &str) {
    let folder = Folder::with_cases("qcl/t", &[&format!("{{name: a, {case}}}")]);
    folder.run(&["coverage", "--corpus", "cases"]).says(1, &[problem, "1 problem"]);
}

#[test]
fn coverage_names_whatever_lacks_a_case() {
    let folder = folder();
    folder.write(
        "cases/qcl/spec.yaml",
        "documents: []\nsections: [{title: Bare}, {title: Gone, clauses: [u]}]",
    );
    let problems = [
        "`Bare`: it needs",
        "`u` is no clause",
        "does not list it under `Trials`",
        "QCL-R1: no case",
    ];
    folder.run(&["coverage", "--corpus", "cases"]).says(1, &problems);
}
