//! The formats of a report, and `--output`.

use quick_xml::events::Event;
use rstest::rstest;

use crate::support::{Folder, untimed};

/// A case of each status.
pub fn folder() -> Folder {
    let cases = [
        "{name: right, source: x, value: 1}",
        "{name: wrong, source: y, input: {n: 100000000000000000000000000000000000000000}, value: 2}",
        "{name: crashes, source: crash, value: 1, level: open}",
        "{name: declined, source: decline, value: 1}",
        "{name: other, source: z, value: 2, level: open, ruling: QCL-R24}",
        "{name: optional, source: decline, value: 1, level: open}",
    ];
    Folder::with_cases("qcl/t", &cases)
}

/// Each element of an XML text: its name and attributes on one line, and the text in it.
pub fn elements(xml: &str) -> Vec<(String, String)> {
    let (mut reader, mut elements) = (quick_xml::Reader::from_str(xml), Vec::new());
    loop {
        let event = reader.read_event().unwrap();
        let (Event::Start(start) | Event::Empty(start)) = &event else {
            if event == Event::Eof {
                return elements;
            }
            continue;
        };
        let mut head = str::from_utf8(start.name().as_ref()).unwrap().to_owned();
        let is_leaf = head == "failure" || head == "skipped";
        for attribute in start.attributes().map(Result::unwrap) {
            let key = str::from_utf8(attribute.key.as_ref()).unwrap();
            head += &format!(" {key}={}", attribute.unescape_value().unwrap());
        }
        let text = if is_leaf { reader.read_text(start.name()).unwrap() } else { "".into() };
        elements.push((head, quick_xml::escape::unescape(&text).unwrap().into_owned()));
    }
}

#[test]
fn junit_fails_exactly_the_cases_that_fail_the_run() {
    let elements = elements(&folder().test(&["--format=junit"]).untimed());
    let heads: Vec<&str> = elements.iter().map(|(head, _)| head.as_str()).collect();
    assert_eq!(
        heads[..7],
        [
            "testsuites name=clausewise tests=6 failures=3 errors=0",
            "testsuite name=qcl/t tests=6 failures=3 errors=0 skipped=2",
            "properties",
            "property name=verdict value=Violates the specification. It meets 0 of 1 required \
             clause; reads 1 of 1 open point another way. It fails 2 cases in 1 clause. It does \
             not support 1 case in 1 clause.",
            "testcase classname=qcl/t name=qcl/t/right",
            "testcase classname=qcl/t name=qcl/t/wrong",
            "failure message=failed: value: 1 type=failed",
        ]
    );
    assert!(
        elements[6].1.contains("expected  value: 2")
            && elements[6].1.contains("--filter qcl/t/wrong")
    );
    assert!(heads.contains(&"failure message=unsupported: not yet type=unsupported"));
    assert!(heads.contains(&"skipped message=differs: value: 1"));
    folder()
        .test(&["--format=junit", "--strict"])
        .says(1, &[r#"failures="4""#, r#"right" time=""#]);
}

#[rstest]
#[case("r.html", "<!DOCTYPE html>")]
#[case("new folder/R.XML", "<?xml")]
#[case("r.md", "# Conformance report")]
#[case("r.json", r#"{"format":1,"#)]
#[case("r.txt", "scripted 1: Violates the specification")]
fn the_extension_names_the_format(#[case] file: &str, #[case] start: &str) {
    let folder = folder();
    let outcome = folder.test(&["--output", file]);
    assert_eq!((outcome.code, outcome.stdout), (1, folder.test(&[]).stdout));
    assert!(folder.read(file).starts_with(start), "{}", folder.read(file));
}

#[test]
fn a_format_that_is_given_wins_and_several_files_need_none() {
    let folder = folder();
    folder.test(&["--format=markdown", "-o", "summary"]).says(1, &["FAILED", "wrote summary"]);
    folder.test(&["-o", "a.md", "-o", "a.xml"]).says(1, &["wrote a.md", "wrote a.xml"]);
    assert_eq!(folder.read("summary"), folder.read("a.md"));
    assert_eq!(
        folder.test(&["--format=junit", "-o", "-"]).untimed(),
        untimed(&folder.read("a.xml"))
    );
}

#[rstest]
#[case(&["-o", "r.pdf"], "cannot tell the format of r.pdf")]
#[case(&["-o", "cases", "--format=html"], "cases is a folder")]
#[case(&["-o", "a.md", "-o", "a.xml", "--format=html"], "leave out --format")]
#[case(&["-o", "./known.txt", "--baseline=known.txt"], "would overwrite known.txt")]
#[case(&["-o", "known.txt/r.md"], "FAILED: scripted 1")]
fn an_output_that_cannot_be_is_trouble(#[case] flags: &[&str], #[case] cause: &str) {
    let folder = folder();
    folder.write("known.txt", "# ours\n").test(flags).says(2, &[cause]);
    assert_eq!(folder.read("known.txt"), "# ours\n");
}

#[test]
fn a_run_that_cannot_start_leaves_the_old_report() {
    let folder = folder();
    folder.write("r.html", "old").run(&["test", "-o", "r.html", "--", "false"]).says(2, &[]);
    assert_eq!(folder.read("r.html"), "old");
}

#[test]
fn a_baseline_excuses_the_run_but_not_the_implementation() {
    let folder = folder();
    folder.test(&["--strict", "--write-baseline=known.txt"]).says(0, &["4 cases"]);
    let verdict = "It fails 2 cases in 1 clause, 2 of them known from its baseline.";
    let run = |format| folder.test(&["--baseline=known.txt", "--format", format]);
    run("markdown").says(0, &["Violates the specification", verdict, "| 1 | 2 | 1 | 1 | 1 |"]);
    run("html").says(0, &["Violates the specification", verdict]);
    run("junit").says(0, &[r#"failures="0""#, "failed (known)", "differs (known)"]);
}

#[rstest]
#[case(&["--filter=*/right", "--filter=*/other"], "No failures.** It meets 1 of 1 required clause; reads 1 of 1")]
#[case(&["--filter=*/right"], "This is a partial run, of 1 of the 6 cases.")]
#[case(&["--filter=*/right", "--baseline=known.txt"], "It now passes 1 case of its baseline.")]
#[case(&["--filter=*/declined"], "Incomplete.** It meets 0 of 1 required clause. It does not support")]
#[case(&["--filter=*/optional"], "Not judged")]
#[case(&["--filter=*/crashes"], "Violates the specification")]
#[case(&["--filter=*/other", "--strict"], "differences fail it")]
fn the_verdict_claims_no_more_than_the_run_shows(#[case] flags: &[&str], #[case] verdict: &str) {
    let page = folder().write("known.txt", "qcl/t/right").test(&[flags, &["--format=md"]].concat());
    assert!(page.stdout.contains(verdict), "{page:?}");
}

#[test]
fn markdown_fits_a_job_summary_and_says_what_it_cut() {
    let source = "é".repeat(3_000);
    let cases: Vec<_> =
        (0..200).map(|n| format!("{{name: n{n}, source: {source}, value: 2}}")).collect();
    let folder = Folder::with_cases("qcl/t", &Vec::from_iter(cases.iter().map(String::as_str)));
    folder.write("known.txt", String::from_iter((0..199).map(|n| format!("qcl/t/n{n}\n"))));
    let arguments = ["test", "--corpus=cases", "--baseline=known.txt", "--format=markdown"];
    let page = folder.run(&arguments).stdout;
    let shown = page.matches("\n### `").count();
    assert!(page.len() <= 1 << 20 && (100..200).contains(&shown), "{shown} in {}", page.len());
    assert!(page.contains(&format!("summary:** {} detailed failures.", 200 - shown)));
    assert!(page.contains("### `qcl/t/n199`"), "the one new failure is kept");
    assert!(page.ends_with("</details>\n\n"));
    assert!(!self::folder().test(&["--format=markdown"]).stdout.contains("Cut to fit"));
}
