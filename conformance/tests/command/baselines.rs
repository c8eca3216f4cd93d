//! Adopting the suite with known failures.

use rstest::rstest;

use crate::support::Folder;

fn folder() -> Folder {
    let cases = [
        "{name: right, source: x, value: 1}",
        "{name: wrong, source: y, value: 2}",
        "{name: 'odd #name', source: crash, value: 1}",
        "{name: declined, source: decline, value: 1}",
        "{name: other, source: z, value: 2, level: open}",
    ];
    Folder::with_cases("qcl/t", &cases)
}

#[test]
fn a_written_baseline_makes_the_run_pass() {
    let folder = folder();
    folder.test(&["--write-baseline", "ci/known.txt"]).says(0, &["3 cases"]);
    let expected =
        "# clausewise baseline, format 2\nqcl/t/wrong\n\"qcl/t/odd #name\" crash\nqcl/t/declined\n";
    assert_eq!(folder.read("ci/known.txt"), expected);
    let outcome = folder.test(&["--baseline", "ci/known.txt", "--format", "json"]);
    assert_eq!(outcome.statuses(), ["passed", "known", "known", "known", "differs"]);
    assert_eq!(outcome.code, 0);
}

#[test]
fn a_listed_case_that_passes_fails_the_run() {
    let folder = folder();
    folder.write("known.txt", "qcl/t/right\nqcl/t/rihgt");
    let outcome = folder.test(&["--baseline=known.txt", "--filter=qcl/t/right"]);
    outcome.says(1, &["take it out of the baseline", "did you mean `qcl/t/right`?"]);
}

#[test]
fn rewriting_keeps_comments_and_cases_that_did_not_run() {
    let folder = folder();
    folder.write("known.txt", "# ours\r\nqcl/t/right\r\nqcl/t/declined  # later\r\nfel/a/b");
    folder
        .test(&["--write-baseline=known.txt", "--filter=*/right", "--filter=*/wrong"])
        .says(0, &[]);
    let expected = "# clausewise baseline, format 2\n# ours\nqcl/t/declined any  # later\nfel/a/b any\nqcl/t/wrong\n";
    assert_eq!(folder.read("known.txt"), expected);
}

#[rstest]
#[case("# clausewise baseline, format 3\n", "format 3")]
#[case("{\"summary\": {}}", "line 1")]
#[case("qcl/t/a\nqcl/t/b qcl/t/c", "line 2")]
fn another_kind_of_file_is_refused_and_kept(#[case] text: &str, #[case] cause: &str) {
    let folder = folder();
    folder.write("known.txt", text).test(&["--write-baseline=known.txt"]).says(2, &[cause]);
    assert_eq!(folder.read("known.txt"), text);
}

#[rstest]
#[case::a_wrong_answer_became_a_crash("format 2\nqcl/t/a", "crash", "failed")]
#[case::a_crash_became_a_hang("format 2\nqcl/t/a crash", "hang", "failed")]
#[case::a_known_crash("format 2\nqcl/t/a crash", "crash", "known")]
#[case::a_crash_became_a_wrong_answer("format 2\nqcl/t/a crash", "refuse", "known")]
#[case::format_1_does_not_say_how("format 1\nqcl/t/a", "crash", "known")]
#[case::a_pattern("format 2\nqcl/*  # all", "refuse", "known")]
#[case::a_pattern_excuses_no_crash("format 2\nqcl/*", "crash", "failed")]
#[case::a_pattern_lets_cases_pass("format 2\nqcl/*", "x", "passed")]
#[case::flaky_may_pass("format 2\nqcl/t/a flaky", "x", "passed")]
#[case::flaky_may_crash("format 2\nqcl/t/a flaky", "crash", "known")]
fn an_entry_excuses_only_what_it_says(
    #[case] entry: &str,
    #[case] source: &str,
    #[case] status: &str,
) {
    let folder =
        Folder::with_cases("qcl/t", &[&format!("{{name: a, source: {source}, value: 1}}")]);
    folder.write("known.txt", format!("# clausewise baseline, {entry}"));
    let timeout = if source == "hang" { "--timeout=0.3" } else { "--timeout=60" };
    let outcome = folder.test(&["--baseline=known.txt", timeout, "--format=json"]);
    assert_eq!(outcome.statuses(), [status]);
}

#[test]
fn writing_keeps_patterns_and_drops_what_the_corpus_lacks() {
    let folder = folder();
    let header = "# clausewise baseline, format 2\n";
    folder.write("known.txt", format!("{header}qcl/t/w*\nqcl/t/gone\nqcl/t/r*\nqcl/t/right flaky"));
    folder.test(&["--write-baseline=known.txt"]).says(0, &["dropped 1 id", "qcl/t/gone"]);
    let kept = "qcl/t/w*\nqcl/t/right flaky\n\"qcl/t/odd #name\" crash\nqcl/t/declined\n";
    assert_eq!(folder.read("known.txt"), format!("{header}{kept}"));
}

#[rstest]
#[case(&["--write-baseline=known.txt"], "needs an adapter")]
#[case(&["--write-baseline=known.txt", "--"], "needs an adapter")]
#[case(&["--baseline=known.txt", "--"], "no adapter follows")]
fn a_forgotten_adapter_costs_nothing(#[case] flags: &[&str], #[case] cause: &str) {
    let folder = folder();
    folder.write("known.txt", "qcl/t/wrong").run(&[&["test"], flags].concat()).says(2, &[cause]);
    assert_eq!(folder.read("known.txt"), "qcl/t/wrong");
}
