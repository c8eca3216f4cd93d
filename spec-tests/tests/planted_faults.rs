//! The fuzzer finds each planted fault from a fixed seed, shrinks it, and reports it once.

use std::time::Duration;

use clausewise::adapter::{Connection, Launch};
use clausewise::fuzz::{Campaign, Findings};
use clausewise::report::Status;
use clausewise::{Level, runner};
use clausewise_corpus::Clause;
use rstest::rstest;

fn connect(faults: &str) -> Connection {
    let command = [env!("CARGO_BIN_EXE_planted")].into_iter().chain(faults.split_whitespace());
    let timeout = Duration::from_secs(if faults == "hang" { 2 } else { 60 });
    let launch = Launch {
        command: command.map(str::to_owned).collect(),
        timeout,
        startup_timeout: Duration::from_secs(60),
    };
    Connection::open(&launch).unwrap()
}

fn campaign(language: &str, count: u64) -> Campaign {
    Campaign { language: language.to_owned(), seed: 1, count, ..Campaign::default() }
}

fn fuzz(campaign: &Campaign, faults: &str, jobs: usize) -> Findings {
    campaign.run(&mut connect(faults).multiply(jobs), |_| ()).unwrap()
}

fn sources(findings: &Findings) -> Vec<&str> {
    findings.findings.iter().map(|finding| finding.request["source"].as_str().unwrap()).collect()
}

#[rstest]
#[case("precedence", &["true || nil && false", "false && nil || true", "true || true && false", "false && true || true"])]
#[case("null-rule", &["nil ?? nil"])]
#[case("escape", &[r#""\r""#, r"'\r'"])]
fn a_fault_in_qcl_is_one_small_finding_that_replays(
    #[case] fault: &str,
    #[case] smallest: &[&str],
) {
    let findings = fuzz(&campaign("qcl", 1_500), fault, 2);
    let violations: Vec<_> =
        findings.findings.iter().filter(|own| own.level == Level::Must).collect();
    assert_eq!(violations.len(), 1, "{:?}", sources(&findings));
    assert!(smallest.contains(&sources(&findings)[0]), "{:?}", sources(&findings));

    let clause = Clause::read(&violations[0].id, &violations[0].to_clause()).unwrap();
    let replay = |faults| {
        runner::result_of(&clause.cases[0], connect(faults).ask(&clause.cases[0].request)).status
    };
    assert_eq!((replay(fault), replay("")), (Status::Failed, Status::Passed));
}

#[test]
fn a_wrong_join_is_found_in_flowspec() {
    let findings = fuzz(&campaign("flowspec", 600), "join", 2);
    assert_eq!(findings.findings.len(), 1, "{:#?}", findings.findings);
    let request = findings.findings[0].request.to_string();
    assert!(request.contains("MaySet.lub") && request.len() < 150, "{request}");
}

#[rstest]
#[case("at-most", &["<="])]
#[case("and", &["&&"])]
fn a_fault_in_qontinui_is_one_finding_without_the_scaffolding(
    #[case] fault: &str,
    #[case] constructs: &[&str],
) {
    let findings = fuzz(&campaign("qontinui", 400), fault, 2);
    let violations: Vec<_> =
        findings.findings.iter().filter(|own| own.level == Level::Must).collect();
    assert_eq!(violations.len(), 1, "{:#?}", sources(&findings));
    assert_eq!(Vec::from_iter(&violations[0].cause.constructs), constructs);
    let source = sources(&findings)[0];
    assert!(!source.contains("parameters") && !source.contains("return_type"), "{source}");
}

#[test]
fn a_wrong_join_in_the_solver_is_not_reported_once_a_program() {
    let findings = fuzz(&campaign("flowspec", 250), "merge", 2);
    assert!(
        findings.summary.differences >= 10 && findings.findings.len() <= 2,
        "{:?}",
        sources(&findings)
    );
    assert!(
        sources(&findings).iter().any(|source| source.contains("MaySet") && source.len() < 100)
    );
}

#[test]
fn a_common_fault_hides_no_rare_one_whatever_the_jobs() {
    let campaign = campaign("qcl", 1_500);
    let (alone, together) = (fuzz(&campaign, "escape sum", 1), fuzz(&campaign, "escape sum", 3));
    assert_eq!(serde_json::to_string(&alone).unwrap(), serde_json::to_string(&together).unwrap());
    let count_of = |construct| {
        let with_it = alone.findings.iter().filter(|own| own.cause.constructs.contains(construct));
        with_it.map(|own| own.count).sum::<u64>()
    };
    assert!(count_of(r"\r") > 0 && count_of("+") > 5 * count_of(r"\r"), "{:?}", sources(&alone));
}

#[rstest]
fn a_failure_to_answer_is_shrunk_too(#[values("crash", "hang")] fault: &str) {
    let findings = fuzz(&campaign("qcl", 48), fault, 2);
    assert_eq!(findings.findings[0].actual["fault"], fault);
    assert!(sources(&findings)[0].len() < 8, "{:?}", sources(&findings));
}

#[test]
fn a_finding_on_an_open_ruling_fails_only_a_strict_run_and_can_be_set_aside() {
    let findings = fuzz(&campaign("qcl", 300), "open-point", 2);
    assert_eq!(findings.findings[0].rulings, ["QCL-R1"]);
    assert!(findings.succeeds(false) && !findings.succeeds(true));

    let again =
        fuzz(&Campaign { known: findings.findings, ..campaign("qcl", 300) }, "open-point", 2);
    assert!(again.succeeds(true) && again.known[0].count > 0);
}

#[test]
fn shards_share_the_programs() {
    let totals = |shard: Option<&str>| {
        let campaign =
            Campaign { shard: shard.map(|text| text.parse().unwrap()), ..campaign("qcl", 301) };
        let summary = fuzz(&campaign, "sum", 2).summary;
        (summary.programs, summary.differences)
    };
    let (first, second) = (totals(Some("1/2")), totals(Some("2/2")));
    assert_eq!((first.0 + second.0, first.1 + second.1), totals(None));
}

#[rstest]
fn the_reference_agrees_with_itself(
    #[values("qcl", "fel", "faql", "flowspec", "qontinui")] language: &str,
) {
    let findings = fuzz(&campaign(language, 200), "", 2);
    assert_eq!(
        (findings.summary.programs, findings.summary.declined, sources(&findings)),
        (200, 0, vec![])
    );
}
