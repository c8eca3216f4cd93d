//! Which request a failure is blamed on, how failures are grouped, and when a run stops.

use rstest::rstest;
use serde_json::json;

use crate::support::{Folder, Outcome};

/// A case for each source, named by its place and its source. The right answer to each is 1.
fn folder(sources: &[&str]) -> Folder {
    let case =
        |(n, own)| format!("{{name: n{n}-{own}, source: {own}, input: {{n: {n}}}, value: 1}}");
    let cases: Vec<String> = sources.iter().enumerate().map(case).collect();
    Folder::with_cases("qcl/t", &Vec::from_iter(cases.iter().map(String::as_str)))
}

fn rerun(folder: &Folder, cause: &serde_json::Value) -> Outcome {
    let words = shlex::split(cause["rerun"].as_str().unwrap()).unwrap();
    let words = words[2..].iter().map(String::as_str);
    folder.run(&Vec::from_iter(["test", "--format=json"].into_iter().chain(words)))
}

#[rstest]
#[case::a_crash_after_a_reply(&["x", "parting", "y"], "n2-y", &["qcl/t/n1-parting"])]
#[case::leaked_state(&["x", "poison", "y", "z", "victim"], "n4-victim", &["qcl/t/n1-poison"])]
#[case::a_leak_that_builds_up(&[&["drip"; 12][..], &["x", "bucket"]].concat(), "n13-bucket", &["qcl/t/n7-drip:8", "qcl/t/n8-drip"])]
fn a_failure_that_needs_earlier_requests_names_them(
    #[case] sources: &[&str],
    #[case] name: &str,
    #[case] after: &[&str],
) {
    let folder = folder(sources);
    let report = folder.test(&["--jobs=1", "--format=json"]).json();
    assert_eq!(report["remarks"], json!({format!("qcl/t/{name}"): {"after": after}}));
    assert_eq!(rerun(&folder, &report["causes"][0]).statuses(), ["failed"]);
    folder.test(&["--jobs=1"]).says(1, &["depends on earlier requests"]);
}

#[test]
fn a_cause_reruns_its_own_failures_and_no_others() {
    let folder = folder(&["refuse", "crash", "x", "y"].repeat(15));
    let report = folder.test(&["--format=json"]).json();
    let causes = report["causes"].as_array().unwrap();
    for cause in causes {
        let again = rerun(&folder, cause).json();
        let ids = again["cases"].as_array().unwrap().iter().map(|case| case["id"].clone());
        assert_eq!(serde_json::Value::from_iter(ids), cause["cases"]);
    }
    assert_eq!(causes.len(), 2);
    folder.test(&[]).says(1, &["--filter qcl/t --corpus", "runs other failures too"]);
}

#[test]
fn an_answer_that_varies_by_itself_is_flaky() {
    let folder = folder(&["x", "coin"]);
    folder.test(&["--jobs=1", "--write-baseline=known.txt"]).says(0, &["It is flaky"]);
    assert!(folder.read("known.txt").ends_with("\nqcl/t/n1-coin flaky\n"));
}

#[test]
fn verbose_shows_the_log_of_a_wrong_answer() {
    let folder = Folder::with_cases("qcl/t", &["{name: a, source: chatty, value: 2}"]);
    folder.test(&["--verbose"]).says(1, &["stderr    a trace of the work"]);
}

#[rstest]
#[case("hang", "--timeout=0.2", "hung on 4 cases in a row", 4)]
#[case("refuse", "--max-fail=2", "--max-fail", 2)]
fn a_hopeless_run_stops_early(
    #[case] source: &str,
    #[case] flag: &str,
    #[case] why: &str,
    #[case] asked: usize,
) {
    let outcome = folder(&[source; 30]).test(&[flag, "--jobs=1", "--format=json"]);
    outcome.says(1, &[why]);
    assert_eq!(outcome.statuses().len(), asked);
}

#[test]
fn the_last_failures_run_again_until_they_pass() {
    let folder = folder(&["refuse", "x", "crash"]);
    folder.test(&["--filter=*crash"]);
    folder.test(&["--exclude=*crash"]);
    folder.test(&["--last-failed"]).says(1, &["on 2 cases: 0 passed, 2 failed"]);
    folder.write(
        "cases/qcl/t.yaml",
        folder.read("cases/qcl/t.yaml").replace("source: crash", "source: y"),
    );
    folder.test(&["--last-failed"]).says(1, &["on 2 cases: 1 passed"]);
    folder.test(&["--last-failed"]).says(1, &["on 1 case: 0 passed"]);
}

#[test]
fn an_unknown_feature_in_hello_gets_the_nearest_name() {
    let folder = folder(&["x"]);
    folder.write("adapter.sh", format!("FEATURE=sem-arith\n{}", folder.read("adapter.sh")));
    folder.test(&[]).says(0, &["warning", "did you mean `sem_arith`?"]);
}

#[test]
fn no_reader_finds_a_line_end_inside_a_request() {
    let folder = Folder::with_cases("qcl/t", &[r#"{name: a, source: "\N\L\P", value: 1}"#]);
    folder.run(&["export", "--corpus=cases"]).says(0, &[r"\u0085\u2028\u2029"]);
    folder
        .run(&["test", "--corpus=cases", "--", "sh", "-c", "tee sent | sh adapter.sh"])
        .says(0, &[]);
    assert!(folder.read("sent").contains(r"\u0085\u2028\u2029"));
}

#[test]
fn two_faults_are_two_causes_on_a_short_page() {
    let faulty = |request: &clausewise::Request| match &request.source {
        source if source.contains("??") => clausewise::Response::error(
            clausewise::Phase::Syntax,
            format!("no such operator in '{source}'"),
        ),
        source => clausewise::reference::answer(&clausewise::Request {
            source: source.replace(">=", "> "),
            ..request.clone()
        }),
    };
    let review = clausewise::review("qcl", faulty).unwrap();
    let page = review.render(clausewise::report::Format::Human, false).unwrap();
    let causes: Vec<&str> = page.lines().filter(|line| line.starts_with("Cause ")).collect();
    assert!((2..=3).contains(&causes.len()), "{page}");
    assert!(
        ["`??`", "`>=`"].iter().all(|own| causes.iter().any(|cause| cause.contains(own))),
        "{page}"
    );
    let is_wide = |line: &str| {
        line.chars().count() > 100
            && !line.contains("clausewise test")
            && !line.starts_with("FAILED")
    };
    assert!(page.lines().count() <= 100 && !page.lines().any(is_wide), "{page}");
}

#[rstest]
#[case("value: 1, diagnostics: true", "no `diagnostics`")]
#[case("value: 1, calls: [{method: f, arguments: []}]", "no `calls`")]
fn a_field_that_the_adapter_leaves_out_gets_a_hint(#[case] expected: &str, #[case] hint: &str) {
    Folder::with_cases("qcl/t", &[&format!("{{name: a, source: x, {expected}}}")])
        .test(&[])
        .says(1, &[hint]);
}
