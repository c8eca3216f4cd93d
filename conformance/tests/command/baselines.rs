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
        "# clausewise baseline, format 1\nqcl/t/wrong\n\"qcl/t/odd #name\"\nqcl/t/declined\n";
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
    let expected =
        "# clausewise baseline, format 1\n# ours\nqcl/t/declined  # later\nfel/a/b\nqcl/t/wrong\n";
    assert_eq!(folder.read("known.txt"), expected);
}

#[rstest]
#[case("# clausewise baseline, format 2\n", "format 2")]
#[case("{\"summary\": {}}", "line 1")]
#[case("qcl/t/a\nqcl/t/b qcl/t/c", "line 2")]
fn another_kind_of_file_is_refused_and_kept(#[case] text: &str, #[case] cause: &str) {
    let folder = folder();
    folder.write("known.txt", text).test(&["--write-baseline=known.txt"]).says(2, &[cause]);
    assert_eq!(folder.read("known.txt"), text);
}
