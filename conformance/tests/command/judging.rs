//! Statuses, selection, and what a failure shows.

use clausewise::judge;
use clausewise::{Op, Request, Response};
use clausewise_corpus::Expect;
use rstest::rstest;
use serde_json::Value as Json;

use crate::support::Folder;

#[rstest]
#[case("source: x, value: 1", "passed", 0, 0)]
#[case("source: x, value: 2", "failed", 1, 1)]
#[case("source: x, value: 2, level: open", "differs", 0, 1)]
#[case("source: x, value: 2, level: should", "differs", 0, 1)]
#[case("source: decline, value: 1", "unsupported", 1, 1)]
// A run that skips every case is not "ok".
#[case("source: decline, value: 1, level: open", "skipped", 1, 1)]
#[case("source: decline, value: 1, features: []", "skipped", 1, 1)]
#[case::feature_not_in_hello("source: crash, value: 1, features: [adv_arith]", "skipped", 1, 1)]
fn a_status_and_its_exit_codes(
    #[case] case: &str,
    #[case] status: &str,
    #[case] lenient: i32,
    #[case] strict: i32,
) {
    let folder = Folder::with_cases("qcl/t", &[&format!("{{name: a, {case}}}")]);
    let outcome = folder.test(&["--format", "json"]);
    assert_eq!((outcome.statuses(), outcome.code), (vec![status.to_owned()], lenient));
    assert_eq!(outcome.json()["summary"][status], 1);
    assert_eq!(folder.test(&["--strict"]).code, strict);
}

#[rstest]
#[case("qcl", r#"{"value": 1}"#, r#"{"value": 1.0}"#, false)]
#[case("qcl", r#"{"value": 1}"#, r#"{"value": true}"#, false)]
#[case("qcl", r#"{"value": 2.0}"#, r#"{"value": {"$float": "2"}}"#, true)]
#[case("qcl", r#"{"value": 9007199254740993}"#, r#"{"value": {"$int": "9007199254740993"}}"#, true)]
#[case("qcl", r#"{"value": 9007199254740993}"#, r#"{"value": 9007199254740992}"#, false)]
#[case("qcl", r#"{"value": 0.0}"#, r#"{"value": -0.0}"#, true)]
#[case("qcl", r#"{"value": {"$float": "NaN"}}"#, r#"{"value": {"$float": "NaN"}}"#, true)]
#[case("qcl", r#"{"value": {"a": 1, "b": 2}}"#, r#"{"value": {"b": 2, "a": 1}}"#, true)]
#[case("qcl", r#"{"value": {"$object": {"$int": "1"}}}"#, r#"{"value": {"$int": "1"}}"#, false)]
#[case("qcl", r#"{"value": [1, 2]}"#, r#"{"value": [2, 1]}"#, false)]
#[case("qcl", r#"{"value": null}"#, r#"{"error": {"phase": "runtime"}}"#, false)]
#[case("qcl", r#"{"error": ["static", "runtime"]}"#, r#"{"error": {"phase": "static"}}"#, true)]
#[case("qcl", r#"{"error": "syntax"}"#, r#"{"error": {"phase": "limit"}}"#, false)]
#[case(
    "qcl",
    r#"{"error": "syntax", "position": {"column": [3, 4]}}"#,
    r#"{"error": {"phase": "syntax", "column": 5}}"#,
    false
)]
#[case(
    "qcl",
    r#"{"error": "syntax", "position": {"column": [3, 4]}}"#,
    r#"{"error": {"phase": "syntax"}}"#,
    true
)]
#[case("qcl", r#"{"one_of": [{"value": 1}, {"value": 2}]}"#, r#"{"value": 2}"#, true)]
#[case("qcl", r#"{"one_of": [{"value": 1}, {"value": 2}]}"#, r#"{"value": 3}"#, false)]
#[case("fel", r#"{"value": 1}"#, r#"{"value": {"$number": "1.00"}}"#, true)]
#[case("fel", r#"{"value": 0.1}"#, r#"{"value": 0.10000000000000000001}"#, false)]
#[case("fel", r#"{"value": [0.66667], "digits": 4}"#, r#"{"value": [0.6666]}"#, true)]
#[case("fel", r#"{"value": [0.66667], "digits": 4}"#, r#"{"value": [0.6665]}"#, false)]
#[case(
    "fel",
    r#"{"value": {"$money": {"amount": "10.50", "currency": "EUR"}}}"#,
    r#"{"value": {"$money": {"currency": "EUR", "amount": "10.5"}}}"#,
    true
)]
#[case("fel", r#"{"value": {"$date": "2025-01-02"}}"#, r#"{"value": "2025-01-02"}"#, false)]
#[case(
    "fel",
    r#"{"value": null, "diagnostics": true}"#,
    r#"{"value": null, "diagnostics": []}"#,
    false
)]
#[case(
    "fel",
    r#"{"value": null, "diagnostics": false}"#,
    r#"{"value": null, "diagnostics": [{}]}"#,
    false
)]
#[case("flowspec", r#"{"value": {"$set": [1, 2]}}"#, r#"{"value": {"$set": [2, 1]}}"#, true)]
#[case("flowspec", r#"{"value": {"$set": [1]}}"#, r#"{"value": {"$set": [1, 1]}}"#, false)]
#[case("flowspec", r#"{"value": {"$set": []}}"#, r#"{"value": {"$map": []}}"#, true)]
#[case(
    "flowspec",
    r#"{"value": {"edges": [["a", "b"], ["b", "c"]], "properties": {}}}"#,
    r#"{"value": {"edges": [["b", "c"], ["a", "b"]], "properties": {}}}"#,
    true
)]
#[case(
    "qontinui",
    r#"{"value": 1, "calls": []}"#,
    r#"{"value": 1, "calls": [{"method": "f", "arguments": []}]}"#,
    false
)]
#[case(
    "qontinui",
    r#"{"value": 1, "calls": [{"object": null, "method": "f", "arguments": []}]}"#,
    r#"{"value": 1, "calls": [{"method": "f", "arguments": [], "new": 1}]}"#,
    true
)]
fn results_compare_as_the_protocol_says(
    #[case] language: &str,
    #[case] expect: &str,
    #[case] response: &str,
    #[case] passes: bool,
) {
    let expect = Expect::from_json(expect.parse().unwrap()).unwrap();
    let response = Response::from_fields(serde_json::from_str(response).unwrap()).unwrap();
    assert_eq!(
        judge::passes(&Request::new(Op::Eval, language, ""), &expect, &response),
        Ok(passes)
    );
}

#[test]
fn a_failure_shows_all_that_is_needed_and_no_escape_sequence() {
    let folder =
        Folder::with_cases("qcl/t", &["{name: a, source: refuse, input: {n: 5}, value: 2}"]);
    let outcome = folder.test(&[]);
    let rerun = "clausewise test --filter qcl/t/a --corpus cases -- sh adapter.sh";
    let parts = [
        "(section: Trials)",
        "does as it is told",
        r#"{"n":5}"#,
        "expected  value: 2",
        "actual    error: syntax",
        rerun,
    ];
    outcome.says(1, &parts);
    assert!(
        !outcome.stdout.contains(['\u{1b}', '\u{7}']) && outcome.stdout.contains("‹U+001B›[2J")
    );
}

#[test]
fn shards_hold_every_case_once() {
    let ids = |flags: &[&str]| -> Vec<String> {
        let report = Folder::new()
            .run(&[&["test", "--filter=qcl/access", "--format=json"], flags].concat())
            .json();
        report["cases"]
            .as_array()
            .unwrap()
            .iter()
            .map(|case: &Json| case["id"].to_string())
            .collect()
    };
    let (mut whole, mut shards) =
        (ids(&[]), ["1/3", "2/3", "3/3"].map(|s| ids(&["--shard", s])).concat());
    whole.sort();
    shards.sort();
    assert_eq!(shards, whole);
}

#[rstest]
#[case(&["--filter", "qcl/acess"], "did you mean `qcl/access`?")]
#[case(&["--filter", "qcl/*", "--filter", "nothing*"], "no case matches `nothing*`")]
#[case(&["--filter", "qcl/access", "--shard", "99999/99999"], "no case matches")]
#[case(&["--lang=qcl", "--filter", "negative-index"], "did you mean `*negative-index*`?")]
#[case(&["--lang=qcl", "--filter", "adv_arit"], "did you mean `adv_arith`?")]
#[case(&["--lang=qcl", "--edition", "2026-05"], "qcl has no editions")]
#[case(&["--edition", "2027"], "there are: 2026-02, 2026-05")]
#[case(&["--last-failed", "--lang=qcl"], "no case failed")]
#[case(&["--lang", "qlc"], "qcl")]
#[case(&["--shard", "0/2"], "from 1 to N")]
#[case(&["--timeout", "0"], "above 0")]
#[case(&["--corpus", "."], "no .yaml clause")]
#[case(&["--baseline", "absent.txt"], "absent.txt")]
fn a_bad_selection_is_trouble(#[case] flags: &[&str], #[case] cause: &str) {
    Folder::new().run(&[&["test"], flags].concat()).says(2, &[cause]);
}

#[rstest]
#[case(&["--filter=qcl-r24"], &["a"])]
#[case(&["--filter=sem_arith"], &["b"])]
#[case(&["--exclude=*/a", "--exclude=sem_arith"], &["c"])]
#[case(&["--corpus=more", "--exclude=qcl/t"], &["d"])]
fn cases_are_chosen_by_ruling_feature_and_folder(#[case] flags: &[&str], #[case] names: &[&str]) {
    let cases = [
        "{name: a, ruling: QCL-R24.part, source: x, value: 1}",
        "{name: b, features: [sem_arith], source: x, value: 1}",
        "{name: c, source: y, value: 1}",
    ];
    let folder = Folder::with_cases("qcl/t", &cases);
    folder.write(
        "more/qcl/u.yaml",
        "{section: s, level: must, rule: r, cases: [{name: d, source: z, value: 1}]}",
    );
    let report = folder.test(&[flags, &["--format=json"]].concat()).json();
    let ids = report["cases"].as_array().unwrap().iter().map(|case| case["id"].as_str().unwrap());
    assert_eq!(Vec::from_iter(ids.map(|id| &id[6..])), names);
}

#[test]
fn own_cases_can_join_the_embedded_ones() {
    let folder = Folder::with_cases("qcl/values/mine", &["{name: a, source: '41 + 1', value: 43}"]);
    let report = folder
        .run(&["test", "--extra-corpus=cases", "--filter=qcl/values", "--format=json"])
        .json();
    assert_eq!(report["summary"]["failed"], 1);
    assert!(report["summary"]["passed"].as_u64() > Some(10));
}

#[test]
fn a_rust_implementation_is_judged_in_process() {
    let report = clausewise::check("qcl", |request: &Request| {
        assert!(!request.source.contains("??"), "no coalescing yet");
        clausewise::reference::answer(request)
    });
    let report = report.unwrap();
    assert!(report.summary.failed > 0 && report.summary.passed > report.summary.failed);
    let failed = report.cases.iter().filter_map(|case| case.actual.as_ref());
    failed.for_each(|actual| assert_eq!(actual["message"], "it panicked: no coalescing yet"));
}
