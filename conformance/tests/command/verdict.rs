//! Fences, premises, twins and editions: what an answer is held against.

use rstest::rstest;
use serde_json::json;

use crate::support::Folder;

const RULINGS: &str = "rulings:
  - id: QCL-R1
    section: Trials
    question: Two questions.
    parts:
      - {name: ours, status: open, question: Is it one?, ruling: It is., reason: r, readings: {two: It is two.}}
      - {name: theirs, status: open, question: Is it two?, ruling: It is., reason: r, readings: {one: It is one.}}
";

/// The scripted adapter says 1, so it follows us on one point and not on the other.
pub fn folder() -> Folder {
    let cases = [
        "{name: followed, source: a, ruling: QCL-R1.ours, value: 1, readings: {two: {value: 2}}}",
        "{name: listed, source: b, ruling: QCL-R1.theirs, value: 2, readings: {one: {value: 1}}}",
        "{name: unlisted, source: c, ruling: QCL-R1.theirs, value: 2, readings: {one: {value: 3}}}",
        "{name: binds, source: d, premises: [QCL-R1.ours], value: 2}",
        "{name: excused, source: e, premises: [QCL-R1.ours, QCL-R1.theirs], value: 2}",
    ];
    let folder = Folder::with_cases("qcl/t", &cases);
    folder.write("cases/qcl/rulings.yaml", RULINGS);
    folder
}

#[test]
fn a_case_has_one_status_however_it_is_run() {
    let (folder, statuses) = (folder(), ["passed", "differs", "failed", "failed", "differs"]);
    let run = |flag: &str| folder.test(&[flag, "--format=json"]).statuses();
    for flag in ["--jobs=1", "--jobs=3", "--level=must"] {
        assert_eq!(run(flag), statuses);
    }
    assert_eq!((1..=5).flat_map(|n| run(&format!("--shard={n}/5"))).collect::<Vec<_>>(), statuses);
}

#[rstest]
fn each_format_leads_with_clauses_and_points(
    #[values("human", "json", "junit", "markdown", "html")] format: &str,
) {
    let said = [
        "meets 0 of 1 required clause; reads 1 of 2 open points another way",
        "take 1 case out of judgement",
    ];
    folder().test(&["--format", format]).says(1, &said);
}

#[test]
fn a_difference_stands_under_the_point_that_decides_it() {
    let remarks = &folder().test(&["--format=json"]).json()["remarks"];
    assert_eq!(
        remarks["qcl/t/listed"],
        json!({"point": "QCL-R1.theirs", "reading": "one", "excused": "allowed"})
    );
    assert_eq!(remarks["qcl/t/excused"], json!({"point": "QCL-R1.theirs", "excused": "premise"}));
    assert_eq!(remarks["qcl/t/binds"], json!({"premises": ["QCL-R1.ours"]}));
}

#[test]
fn a_known_difference_is_no_failure_in_the_verdict() {
    let folder = folder();
    let flags =
        ["--filter=*/listed", "--filter=*/excused", "--strict", "--write-baseline=known.txt"];
    folder.test(&flags).says(0, &["No failures", "2 known"]);
}

#[test]
fn a_runner_of_ones_own_accuses_no_reading() {
    let lines = folder().run(&["export", "--corpus=cases"]).stdout;
    let cases: Vec<serde_json::Value> = lines.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(cases[1]["expect"], json!({"one_of": [{"value": 2}, {"value": 1}]}));
    assert_eq!(
        (&cases[3]["level"], &cases[3]["premises"]),
        (&json!("open"), &json!(["QCL-R1.ours"]))
    );
}

#[test]
fn explain_shows_the_readings_of_a_compound_ruling() {
    let shown = ["QCL-R1.theirs", "`one`: It is one.", "tested in qcl/t, 3 cases"];
    folder().run(&["explain", "QCL-R1", "--corpus=cases"]).says(0, &shown);
}

#[rstest]
#[case::no_bound_is_set("source: hang, one_of: [{value: 1}, {error: limit}]", "differs")]
#[case::a_crash_is_no_limit("source: crash, error: limit", "failed")]
#[case::malformed_on_purpose("source: crash, error: request", "differs")]
#[case::half_a_pair_in_a_message("source: half-pair, error: syntax", "passed")]
#[case::too_many_values("source: wide, value: 1", "failed")]
fn only_what_the_text_forces_fails(#[case] case: &str, #[case] status: &str) {
    let folder = Folder::with_cases("qcl/t", &[&format!("{{name: a, {case}}}")]);
    let timeout = if case.contains("hang") { "--timeout=0.3" } else { "--timeout=60" };
    assert_eq!(folder.test(&[timeout, "--format=json"]).statuses(), [status]);
}

#[rstest]
fn refusing_everything_meets_few_clauses(
    #[values("qcl", "fel", "faql", "flowspec", "qontinui")] language: &str,
    #[values(clausewise::Phase::Syntax, clausewise::Phase::Runtime)] phase: clausewise::Phase,
) {
    let refuse = |_: &clausewise::Request| clausewise::Response::error(phase, "no");
    let report = clausewise::review(language, refuse)
        .unwrap()
        .render(clausewise::report::Format::Json, false);
    let verdict = &clausewise::protocol::json::parse(&report.unwrap()).unwrap()["verdict"];
    let [met, all] = ["met_clauses", "required_clauses"].map(|key| verdict[key].as_u64().unwrap());
    assert!(met * 10 < all, "{verdict}");
}

#[rstest]
#[case("", &[], 1, "1 of its failures would be none in the edition 2026-05")]
#[case("", &["--edition=2026-05"], 0, "(fel 2026-05)")]
#[case(r#""edition":"2026-05""#, &[], 0, "(fel 2026-05)")]
#[case(r#""edition":"2026-05""#, &["--edition=2026-02"], 1, "--edition 2026-02 -- sh")]
#[case(r#""edition":"2031""#, &[], 2, "no edition of fel")]
fn an_implementation_is_judged_by_its_edition(
    #[case] hello: &str,
    #[case] flags: &[&str],
    #[case] code: i32,
    #[case] said: &str,
) {
    let cases = [
        "{name: a, source: x, value: 2, in_edition: {'2026-05': {one_of: [{value: 1}, {value: 5}]}}}",
        "{name: b, edition: '2026-05', source: y, value: 5}",
    ];
    let folder = Folder::with_cases("fel/t", &cases);
    folder.write("adapter.sh", format!("FEL='{hello}'\n{}", folder.read("adapter.sh")));
    let mut outcome = folder.test(flags);
    outcome.stdout = outcome.stdout.replace("\n  ", " ");
    outcome.says(code, &[said]);
}

#[test]
fn the_page_of_open_points_shows_who_takes_which_reading() {
    let folder = Folder::new();
    folder.run(&["test", "--lang=qcl", "-o", "r.json"]).says(0, &[]);
    let page = folder.run(&["report", "--open-points", "r.json"]).stdout;
    let ours: Vec<&str> = page.lines().filter(|line| line.starts_with("| ours |")).collect();
    assert!(ours.len() > 10 && ours.len() == page.matches("\n### ").count(), "{page}");
    assert!(ours.iter().filter(|row| row.contains("`clausewise 0.")).count() > 10);
}
