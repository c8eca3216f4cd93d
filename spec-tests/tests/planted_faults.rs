//! The fuzzer finds each planted fault from a fixed seed, shrinks it, and reports it once.

use std::time::Duration;

use clausewise::adapter::{Connection, Launch};
use clausewise::baseline::Baseline;
use clausewise::fuzz::{Campaign, Finding, Findings, Target};
use clausewise::report::Status;
use clausewise::verdict::Shown;
use clausewise::{Corpus, Level, Request, reference, runner};
use clausewise_corpus::{Editions, Suite};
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

fn violations(findings: &Findings) -> Vec<&Finding> {
    findings.findings.iter().filter(|own| own.level == Level::Must).collect()
}

/// Whether a finding, as a corpus file, fails the reference with these faults.
fn replay_fails(finding: &Finding, faults: &str) -> bool {
    let language = |name: &str| finding.request["language"] == name;
    let suite = Suite::embedded(&Editions::default(), language).unwrap();
    let suite = suite.with_file(&finding.id, &finding.to_clause()).unwrap();
    let (mut shown, mut connection) = (Shown::new(&suite), connect(faults));
    let ask = &mut |request: &Request| connection.ask(request);
    let mut cases = suite.cases().filter(|(clause, _)| clause.id == finding.id);
    cases.any(|(_, case)| shown.status(case, &ask(&case.request), ask) == Status::Failed)
}

#[rstest]
#[case("precedence", &["true || nil && nil", "false && nil || nil", "true || nil && false", "false && nil || true", "true || true && false", "false && true || true"])]
#[case("null-rule", &["nil ?? nil"])]
#[case("escape", &[r#""\r""#, r"'\r'"])]
fn a_fault_in_qcl_is_one_small_finding_that_replays(
    #[case] fault: &str,
    #[case] smallest: &[&str],
) {
    let findings = fuzz(&campaign("qcl", 1_500), fault, 2);
    let violations = violations(&findings);
    assert_eq!(violations.len(), 1, "{:?}", sources(&findings));
    assert!(smallest.contains(&sources(&findings)[0]), "{:?}", sources(&findings));
    assert!(replay_fails(violations[0], fault) && !replay_fails(violations[0], ""));
}

#[test]
fn a_fault_behind_a_reading_that_is_shown_to_be_ours_binds() {
    let findings = fuzz(&campaign("qcl", 2_000), "joined", 2);
    let finding = violations(&findings)[0];
    assert!(finding.rulings.contains(&"QCL-R22.strings".to_owned()), "{finding:#?}");
    assert!(finding.to_clause().contains("premises: ") && replay_fails(finding, "joined"));
}

#[test]
fn an_open_point_excuses_only_its_readings() {
    let findings = fuzz(&campaign("qcl", 1_000), "any-quotient", 2);
    assert!(replay_fails(violations(&findings)[0], "any-quotient"));
}

#[test]
fn a_law_binds_under_another_reading_too() {
    let reading = fuzz(&campaign("qcl", 500), "unlike", 2);
    assert!(reading.succeeds(false) && !reading.succeeds(true), "{:?}", sources(&reading));

    let findings = fuzz(&campaign("qcl", 500), "lopsided", 2);
    let finding = violations(&findings)[0];
    assert_eq!(finding.expected["law"]["name"], "`!=` negates `==`");
    assert_eq!(
        ["lopsided", "unlike", ""].map(|own| replay_fails(finding, own)),
        [true, false, false]
    );
}

#[test]
fn a_fault_that_needs_earlier_requests_keeps_them() {
    let findings = fuzz(&campaign("qcl", 300), "leak", 1);
    let [finding] = &findings.findings[..] else { panic!("{:#?}", findings.findings) };
    assert_eq!(finding.request["after"].as_array().map(Vec::len), Some(20));
    assert!(replay_fails(finding, "leak") && !replay_fails(finding, ""));
}

#[rstest]
#[case("faql", 400)]
#[case("qontinui", 40)]
fn a_shrunk_request_keeps_to_the_protocol(#[case] language: &str, #[case] count: u64) {
    let findings = fuzz(&campaign(language, count), "trusting", 2);
    assert!(!findings.findings.is_empty());
    assert!(findings.findings.iter().all(|own| own.actual.get("fault").is_none()), "{findings:#?}");
}

#[test]
fn a_parser_may_report_a_type_error() {
    let findings = fuzz(&campaign("faql", 1_000), "checks-early", 2);
    assert!(findings.succeeds(false) && !findings.succeeds(true), "{:?}", sources(&findings));
}

#[test]
fn an_answer_may_be_more_exact_than_ours() {
    let findings = fuzz(&campaign("fel", 1_500), "more-exact", 2);
    assert!(findings.succeeds(false) && !findings.succeeds(true), "{:?}", sources(&findings));
}

#[test]
fn faults_that_need_two_parts_to_fit_are_found() {
    let findings = fuzz(&campaign("fel", 3_000), "anywhere last-comma", 2);
    let found = Vec::from_iter(violations(&findings).iter().map(|own| own.request.to_string()));
    for part in ["startsWith", ", ]"] {
        assert!(found.iter().any(|own| own.contains(part)), "no `{part}` in {found:?}");
    }
}

#[test]
fn a_misread_comment_has_one_example_however_it_showed() {
    let findings = fuzz(&campaign("fel", 400), "long-comment", 2);
    let [found] = violations(&findings)[..] else { panic!("{:?}", sources(&findings)) };
    assert_eq!(found.request["source"], "//\rnull");
    assert!(found.count > 1 && found.also.is_empty(), "{found:?}");
}

#[test]
fn a_near_miss_loses_the_text_that_its_tree_needs() {
    assert_eq!(sources(&fuzz(&campaign("qcl", 600), "lenient", 2))[0], "(");
}

#[test]
fn a_known_fault_hides_no_other_of_the_same_function() {
    let is_new = |findings: &Findings| {
        !findings.succeeds(false) && sources(findings).iter().all(|own| own.contains("days"))
    };
    let campaign = campaign("fel", 600);
    let known = fuzz(&campaign, "years", 2).findings;
    assert!(!known.is_empty());
    let with_known = Campaign { known, ..campaign.clone() };
    assert!(fuzz(&with_known, "years", 2).findings.is_empty());
    assert!(is_new(&fuzz(&with_known, "years days", 2)));

    let (corpus, mut years) = (Corpus::embedded(|name| name == "fel").unwrap(), connect("years"));
    let cases = corpus.cases().filter(|(_, case)| case.request.source.contains("years"));
    let results = cases.map(|(_, case)| runner::result_of(case, years.ask(&case.request)));
    let ids = results.filter(|own| own.status != Status::Passed).map(|own| own.id + "\n");
    let baseline = Baseline::parse(&String::from_iter(ids)).unwrap();
    let with_baseline = |faults| {
        campaign.run_with_baseline(&baseline, &mut connect(faults).multiply(2), |_| ()).unwrap()
    };
    let quiet = with_baseline("years");
    assert!(quiet.succeeds(false) && !quiet.known.is_empty(), "{:?}", sources(&quiet));
    assert!(is_new(&with_baseline("years days")));
}

#[test]
fn a_cargo_fuzz_target_stops_at_a_new_fault_and_at_no_known_one() {
    let faulty = |request: &Request| {
        assert!(!request.source.contains('%'), "as an implementation may");
        reference::answer(request)
    };
    let first_stop = |target: &Target| {
        (0..150_u32).find_map(|seed| {
            let bytes: Vec<u8> =
                (0..256).map(|n| ((n + seed * 256).pow(2) % 65_521) as u8).collect();
            let check = std::panic::AssertUnwindSafe(|| target.check(faulty, &bytes));
            std::panic::catch_unwind(check).err()?.downcast::<String>().ok()
        })
    };
    let message = first_stop(&Target::new("qcl")).unwrap();
    assert!(message.contains("crash") && message.contains("nil % nil"), "{message}");

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.json"), message.lines().last().unwrap()).unwrap();
    let known = folder.path().display().to_string().leak();
    assert_eq!(first_stop(&Target::new("qcl").known(known)), None);
}

#[test]
fn a_wrong_join_is_found_in_flowspec() {
    let findings = fuzz(&campaign("flowspec", 600), "join", 2);
    let requests = Vec::from_iter(violations(&findings).iter().map(|own| own.request.to_string()));
    assert!(requests.len() <= 2, "{requests:#?}");
    assert!(requests[0].contains("MaySet.lub") && requests[0].len() < 150, "{requests:#?}");
}

#[rstest]
#[case("at-most", &["<="])]
#[case("and", &["&&"])]
fn a_fault_in_qontinui_is_one_finding_without_the_scaffolding(
    #[case] fault: &str,
    #[case] constructs: &[&str],
) {
    let findings = fuzz(&campaign("qontinui", 400), fault, 2);
    let violations = violations(&findings);
    assert_eq!(violations.len(), 1, "{:#?}", sources(&findings));
    assert_eq!(Vec::from_iter(&violations[0].cause.constructs), constructs);
    let source = sources(&findings)[0];
    assert!(!source.contains("parameters") && !source.contains("return_type"), "{source}");
}

#[test]
fn a_wrong_join_in_the_solver_is_not_reported_once_a_program() {
    let findings = fuzz(&campaign("flowspec", 250), "merge", 2);
    assert!(
        findings.summary.differences >= 5 && findings.findings.len() <= 2,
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
    let findings = fuzz(&campaign("qcl", 200), fault, 2);
    assert_eq!(findings.findings[0].actual["fault"], fault);
    assert!(sources(&findings)[0].len() < 8, "{:?}", sources(&findings));
}

#[test]
fn a_finding_on_an_open_ruling_fails_only_a_strict_run_and_can_be_set_aside() {
    let findings = fuzz(&campaign("qcl", 300), "unlike", 2);
    assert_eq!(findings.findings[0].rulings, ["QCL-R16.mixed-types"]);
    assert!(findings.succeeds(false) && !findings.succeeds(true));

    let again = fuzz(&Campaign { known: findings.findings, ..campaign("qcl", 300) }, "unlike", 2);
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
