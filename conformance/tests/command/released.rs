//! Files as the first release wrote them, in `tests/released`. They are never written again.

use std::path::Path;

use rstest::rstest;

use crate::support::Folder;

fn folder() -> Folder {
    let (folder, released) =
        (Folder::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released"));
    for file in walkdir::WalkDir::new(&released).into_iter().map(Result::unwrap) {
        if file.file_type().is_file() {
            let name = file.path().strip_prefix(&released).unwrap().to_str().unwrap();
            folder.write(name, std::fs::read(file.path()).unwrap());
        }
    }
    folder.write("adapter.sh", include_str!("scripted-adapter.sh"));
    folder
}

#[test]
fn a_corpus_file_and_a_baseline_give_the_statuses_that_they_gave() {
    let folder = folder();
    let (now, then) =
        (folder.test(&["--baseline=known.txt", "--format=json"]), folder.read("known.json"));
    let then: serde_json::Value = then.parse().unwrap();
    assert_eq!((now.code, &now.json()["cases"]), (0, &then["cases"]));
}

#[test]
fn a_baseline_is_rewritten_with_nothing_lost() {
    let folder = folder();
    let ids =
        || clausewise::baseline::Baseline::read(&folder.path("known.txt")).unwrap().ids().clone();
    let before = ids();
    folder.test(&["--write-baseline=known.txt", "--filter=*/wrong"]).says(0, &[]);
    assert_eq!(ids(), before);
    folder.test(&["--baseline=known.txt"]).says(0, &["3 known"]);
}

#[rstest]
fn a_report_opens_whole(#[values("human", "junit", "markdown", "html")] format: &str) {
    let folder = folder();
    folder
        .run(&["report", "report.json", "--format", format])
        .says(1, &["qcl/t/wrong", "last words"]);
    let (now, then) = (
        folder.run(&["report", "report.json", "--format=json"]).json(),
        folder.read("report.json"),
    );
    let then: serde_json::Map<_, _> = serde_json::from_str(&then).unwrap();
    then.iter().for_each(|(key, value)| assert_eq!(now[key], *value));
}

#[test]
fn findings_replay_and_are_known() {
    let folder = folder();
    let findings: serde_json::Value = folder.read("findings/qcl-seed-0.json").parse().unwrap();
    let count = findings["findings"].as_array().unwrap().len();
    folder.run(&["test", "--corpus=findings", "--strict"]).says(0, &[&format!("{count} passed")]);
    let fuzz = [
        "fuzz",
        "--lang=qcl",
        "--count=5",
        "--known=findings",
        "--",
        crate::support::CLAUSEWISE,
        "serve",
    ];
    folder.run(&fuzz).says(0, &[]);
}
