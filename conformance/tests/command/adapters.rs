//! Child processes that misbehave.

use std::process::Command;

use rstest::rstest;

use crate::support::{CLAUSEWISE, Folder, wait_until};

#[rstest]
#[case("crash", "crash", "exit status: 3")]
#[case("kill", "crash", "signal: 9")]
#[case("half-line", "crash", "exit status: 1")]
#[case("orphan", "crash", "exit status: 1")]
#[case("hang", "hang", "no response within")]
#[case("not-json", "malformed", "`debugging output` is not JSON")]
#[case("not-utf8", "malformed", "not UTF-8")]
#[case("wrong-id", "malformed", "another id")]
#[case("no-answer", "malformed", "exactly one of")]
#[case("two-answers", "malformed", "exactly one of")]
#[case("bad-phase", "malformed", "`error.phase`")]
#[case("wrong-op", "malformed", "answered with `accepted`")]
#[case("bad-value", "malformed", "`$int` holds")]
#[case("deep", "malformed", "levels deep")]
#[case("endless", "malformed", "longer than 32 MiB")]
fn a_fault_fails_its_own_case_alone(#[case] order: &str, #[case] kind: &str, #[case] cause: &str) {
    // Open, and content with a rejection: a fault is neither a difference nor a rejection.
    let faulty = format!(
        "{{name: b, source: {order}, level: open, one_of: [{{error: syntax}}, {{value: 1}}]}}"
    );
    let cases = ["{name: a, source: x, value: 1}", &faulty, "{name: c, source: y, value: 1}"];
    let timeout = if order == "hang" { "3" } else { "50" };
    let outcome = Folder::with_cases("qcl/t", &cases).test(&[
        "--jobs=1",
        "--format=json",
        "--timeout",
        timeout,
    ]);
    assert_eq!(outcome.statuses(), ["passed", "failed", "passed"]);
    assert_eq!(outcome.json()["cases"][1]["actual"]["fault"], kind);
    outcome.says(1, &[cause]);
}

#[test]
fn an_adapter_that_stops_reading_cannot_block_a_long_request() {
    let long = format!("{{name: b, source: {}, value: 1}}", "x".repeat(1 << 20));
    let cases =
        ["{name: a, source: stop-reading, value: 1}", &long, "{name: c, source: y, value: 1}"];
    let outcome =
        Folder::with_cases("qcl/t", &cases).test(&["--jobs=1", "--format=json", "--timeout=3"]);
    assert_eq!(outcome.statuses(), ["passed", "failed", "passed"]);
}

#[rstest]
#[case::much_on_standard_error("noisy")]
#[case::byte_order_mark_crlf_and_unknown_fields("windows")]
fn a_harmless_habit_passes(#[case] order: &str) {
    let case = format!("{{name: a, source: {order}, value: 1}}");
    Folder::with_cases("qcl/t", &[&case]).test(&[]).says(0, &["1 passed"]);
}

#[test]
fn standard_error_stands_beside_a_crash() {
    Folder::with_cases("qcl/t", &["{name: a, source: crash, value: 1}"])
        .test(&[])
        .says(1, &["stderr    last words"]);
}

#[rstest]
#[case::missing(&["./no-such-adapter"], "was not found")]
#[case::one_word(&["python3 adapter.py"], "separate words")]
#[case::ends_at_once(&["sh", "-c", "echo no module named x >&2"], "no module named x")]
#[case::silent(&["sleep", "60"], "does not flush")]
#[case::buffered(&["sh", "-c", "cat > /dev/null; echo {}"], "flush standard output")]
#[case::banner(&["sh", "-c", "echo Welcome; cat"], "log to standard error")]
#[case::echo(&["cat"], "missing field `languages`")]
#[case::later_protocol(&["sh", "-c", r#"echo '{"id":0,"protocol":2,"languages":{}}'; cat"#], "protocol 2")]
#[case::no_language(&["sh", "-c", r#"echo '{"id":0,"protocol":1,"languages":{}}'; cat"#], "does not list qcl")]
fn an_unusable_adapter_is_trouble(#[case] adapter: &[&str], #[case] cause: &str) {
    let arguments = [&["test", "--lang", "qcl", "--startup-timeout", "3", "--"], adapter].concat();
    Folder::new().run(&arguments).says(2, &[cause]);
}

#[test]
fn cases_still_count_when_the_adapter_will_not_restart() {
    let cases = [
        "{name: a, source: crash, value: 1}",
        "{name: b, source: x, value: 1}",
        "{name: c, source: y, value: 1}",
    ];
    let folder = Folder::with_cases("qcl/t", &cases);
    let once = "mkdir started && exec sh adapter.sh";
    let outcome = folder.run(&[
        "test",
        "--corpus=cases",
        "--jobs=1",
        "--format=json",
        "--",
        "sh",
        "-c",
        once,
    ]);
    assert_eq!(outcome.statuses(), ["failed"; 3]);
    outcome.says(1, &["did not start again"]);
}

#[test]
fn the_report_does_not_depend_on_jobs() {
    let run = |jobs| {
        Folder::new().run(&[
            "test",
            "--lang=qcl",
            "--format=json",
            "--jobs",
            jobs,
            "--",
            CLAUSEWISE,
            "serve",
        ])
    };
    let (alone, together) = (run("1"), run("5"));
    alone.says(0, &[r#""failed":0"#]);
    assert_eq!(alone.stdout, together.stdout);
}

#[test]
fn ctrl_c_leaves_no_child() {
    let folder = Folder::with_cases("qcl/t", &["{name: a, source: hang, value: 1}"]);
    let arguments = ["test", "--corpus=cases", "--timeout=50", "--", "sh", "adapter.sh"];
    let runner = folder.command(&arguments).spawn().unwrap();
    wait_until(|| folder.path("sleeper.pid").exists());
    let grandchild = folder.read("sleeper.pid");
    let is_running = || {
        let state =
            Command::new("ps").args(["-o", "stat=", "-p", grandchild.trim()]).output().unwrap();
        state.status.success() && !state.stdout.trim_ascii().starts_with(b"Z")
    };
    assert!(is_running());
    Command::new("kill").args(["-INT", &runner.id().to_string()]).status().unwrap();
    assert_eq!(runner.wait_with_output().unwrap().status.code(), Some(130));
    wait_until(|| !is_running());
}
