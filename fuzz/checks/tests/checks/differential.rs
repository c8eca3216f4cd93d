//! A differential sets aside what is explained, and nothing else.

use std::fs;

use clausewise::{Op, Phase, Request, Response, reference};
use clausewise_fuzz_checks::differential::{FEL_CORE, QCL, Subject, Symptom, Verdict};
use rstest::rstest;
use serde_json::Value as Json;

use crate::{CORPUS, in_repository};

const BASELINES: [(&Subject, &str); 2] = [
    (&QCL, "conformance/adapters/qcl/0.1.6/baseline.txt"),
    (&FEL_CORE, "conformance/adapters/fel-core/baseline.txt"),
];

fn ask(subject: &Subject, source: &str, adapter: fn(&Json) -> Json) -> Verdict {
    let features = Some(subject.features.iter().map(|name| name.to_string()).collect());
    subject
        .compare(adapter, &Request { features, ..Request::new(Op::Eval, subject.language, source) })
}

fn faithful(request: &Json) -> Json {
    reference::answer(&Request::from_json(request.clone()).unwrap()).into_json()
}

fn refuses(_: &Json) -> Json {
    Response::error(Phase::Syntax, "").into_json()
}

fn says_seven(_: &Json) -> Json {
    Response::value(7).into_json()
}

fn declines(_: &Json) -> Json {
    Response::unsupported("").into_json()
}

fn panics(_: &Json) -> Json {
    panic!("as an implementation may")
}

#[rstest]
#[case(&QCL, "1 + 2", faithful, Verdict::Same)]
#[case(&QCL, "1 + 2", declines, Verdict::Incomparable)]
#[case(&QCL, "true && 1", says_seven, Verdict::Open)]
#[case(&QCL, "[@ /* a */ 0]", refuses, Verdict::Known("qcl/access/first-segment/integer-parses"))]
#[case(&FEL_CORE, "'é' &\n string(01)", says_seven, Verdict::Known("fel/lexical/number/leading-zero"))]
#[case(&FEL_CORE, "1 + length([1])", says_seven, Verdict::Known("fel/string/length/array"))]
fn an_explained_answer_passes(
    #[case] subject: &Subject,
    #[case] source: &str,
    #[case] adapter: fn(&Json) -> Json,
    #[case] verdict: Verdict,
) {
    assert_eq!(ask(subject, source, adapter), verdict);
}

#[rstest]
#[case::a_wrong_value(&QCL, "1 + 2", says_seven)]
#[case::a_refusal(&QCL, "1 + 2", refuses)]
#[case::an_acceptance(&QCL, "1 +", says_seven)]
#[case::a_panic_on_an_open_point(&QCL, "true && 1", panics)]
#[case::a_known_trigger_with_another_symptom(&QCL, "@0", panics)]
#[case::a_known_trigger_in_a_string(&QCL, "'@0'", refuses)]
#[case::a_known_trigger_in_a_comment(&QCL, "/* /* */ @0 */ 1", refuses)]
#[case::a_faulty_function_used_rightly(&FEL_CORE, "length('abc')", says_seven)]
#[case::the_same_error_elsewhere(&FEL_CORE, "length('abc') + 'a'", says_seven)]
#[case::a_whole_exponent(&FEL_CORE, "power(2, 2)", says_seven)]
fn any_other_is_new(
    #[case] subject: &Subject,
    #[case] source: &str,
    #[case] adapter: fn(&Json) -> Json,
) {
    let verdict = ask(subject, source, adapter);
    assert!(matches!(&verdict, Verdict::New(text) if text.contains(source)), "{verdict:?}");
}

#[rstest]
#[case("1.5", false)]
#[case("1e309", true)]
#[case("[-92e+308]", true)]
fn a_number_that_no_float_holds_is_an_open_point(#[case] number: &str, #[case] is_open: bool) {
    let input = serde_json::from_str(&format!(r#"{{"a": {number}}}"#)).ok();
    let request = Request { input, ..Request::new(Op::Eval, "qcl", "@a") };
    assert_eq!(QCL.compare(says_seven, &request) == Verdict::Open, is_open);
}

#[test]
#[should_panic = "a new difference"]
fn a_new_difference_stops_the_fuzzer() {
    QCL.check(says_seven, b"001 + 2");
}

/// So an entry has to go when a release mends its fault.
#[test]
fn each_known_fault_is_in_the_baseline_and_is_set_off_by_its_case() {
    for (subject, baseline) in BASELINES {
        let baseline = fs::read_to_string(in_repository(baseline)).unwrap();
        for known in subject.known {
            assert!(baseline.lines().any(|id| id == known.case), "{} passes", known.case);
            let (_, case) = CORPUS.cases().find(|(_, case)| case.id == known.case).unwrap();
            let expected = reference::answer(&case.request);
            assert!(known.is_triggered(&case.request, &expected), "{}", known.case);
        }
    }
}

#[test]
fn known_faults_shelter_few_of_the_cases_that_pass() {
    for (subject, baseline) in BASELINES {
        let baseline = fs::read_to_string(in_repository(baseline)).unwrap();
        let cases = CORPUS.cases().map(|(_, case)| case).filter(|case| {
            case.request.language == subject.language
                && !case.id.contains("/limits/")
                && !baseline.contains(&case.id)
        });
        let (sheltered, exposed): (Vec<_>, Vec<_>) = cases.step_by(5).partition(|case| {
            let expected = reference::answer(&case.request);
            let mut wrong_answers =
                subject.known.iter().filter(|known| known.symptom != Symptom::Panics);
            wrong_answers.any(|known| known.is_triggered(&case.request, &expected))
        });
        assert!(sheltered.len() * 5 < exposed.len(), "{} of {}", sheltered.len(), exposed.len());
    }
}
