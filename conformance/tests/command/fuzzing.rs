//! `clausewise fuzz` as a command. What it finds is tested on planted faults, in spec-tests.

use std::process::Command;

use crate::support::{CLAUSEWISE, Folder, wait_until};

fn fuzz(folder: &Folder, flags: &[&str]) -> crate::support::Outcome {
    folder
        .run(&[&["fuzz", "--lang=qcl", "--count=40"], flags, &["--", "sh", "adapter.sh"]].concat())
}

#[test]
fn findings_are_written_replayed_and_set_aside() {
    // The scripted adapter answers 1 to everything.
    let folder = Folder::with_cases("qcl/t", &[]);
    let found = fuzz(&folder, &["--out=found", "--format=json"]);
    let findings = found.json()["findings"].as_array().unwrap().clone();
    assert_eq!(found.code, 1);
    assert!(
        findings.iter().any(|own| own["request"]["source"] == "nil" && own["actual"]["value"] == 1)
    );

    let replay = |adapter: &[&str]| {
        folder.run(&[&["test", "--corpus=found", "--format=json"], adapter].concat()).statuses()
    };
    assert_eq!(replay(&[]), vec!["passed"; findings.len()]);
    assert!(!replay(&["--", "sh", "adapter.sh"]).contains(&"passed".to_owned()));
    fuzz(&folder, &["--known=found", "--strict"]).says(0, &["0 findings"]);
}

#[test]
fn another_file_is_not_taken_for_findings() {
    let folder = Folder::with_cases("qcl/t", &[]);
    folder.write("later.json", r#"{"format": 2}"#).write("other.json", "[]");
    fuzz(&folder, &["--known=later.json"]).says(2, &["format 2"]);
    fuzz(&folder, &["--known=other.json"]).says(2, &["cannot read other.json as fuzz findings"]);
}

#[test]
fn time_ends_a_campaign() {
    Folder::new()
        .run(&["fuzz", "--lang=qcl", "--time=0.5", "--", CLAUSEWISE, "serve"])
        .says(0, &["0 different"]);
}

#[test]
fn ctrl_c_keeps_what_was_found() {
    let folder = Folder::with_cases("qcl/t", &[]);
    let logged = "tee -a requests.log | sh adapter.sh";
    let arguments =
        ["fuzz", "--lang=qcl", "--time=600", "--jobs=1", "--out=found", "--", "sh", "-c", logged];
    let fuzzer = folder.command(&arguments).spawn().unwrap();
    wait_until(|| {
        folder.path("requests.log").exists() && folder.read("requests.log").lines().count() > 1_000
    });
    Command::new("kill").args(["-INT", &fuzzer.id().to_string()]).status().unwrap();
    assert_eq!(fuzzer.wait_with_output().unwrap().status.code(), Some(130));
    assert!(folder.read("found/qcl-seed-0.json").contains(r#""interrupted":true"#));
    folder.run(&["test", "--corpus=found"]).says(0, &["0 failed"]);
}
