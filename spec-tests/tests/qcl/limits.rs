//! Huge programs get an answer on a small stack. Work is bounded in steps, so no test reads a clock.

use clausewise_qcl::limits::{MAX_DEPTH, MAX_SOURCE_BYTES};
use clausewise_qcl::{Features, Phase, Value, parse, run};
use clausewise_spec_tests::on_small_stack;
use rstest::rstest;

const MANY: usize = 100_000;

fn answer(source: &str) -> Result<Value, Phase> {
    let numbers = Value::list((0..MANY as i64).map(Value::Int));
    let nans = Value::list(vec![Value::Float(f64::NAN); MANY]);
    let context = Value::map([("numbers", numbers), ("nans", nans)]);
    let features = Features { adv_arith: true, ..Features::default() };
    on_small_stack(|| run(source, &context, features).map_err(|error| error.phase()))
}

#[rstest]
fn deep_nesting_is_a_limit(
    #[values("(", "[", "{", "!", "- ", "@", "@a.(", "/*", "a?", "a?b:")] opener: &str,
) {
    assert_eq!(answer(&opener.repeat(MANY)), Err(Phase::Limit));
}

#[rstest]
fn an_unclosed_nest_is_refused_without_backtracking(
    #[values("(", "[1,", "{a:", "@a.(", "@a.@b.(", "/*", "a?")] opener: &str,
) {
    assert_eq!(answer(&opener.repeat(100)), Err(Phase::Syntax));
}

#[rstest]
#[case::accesses(format!("nil{}", ".a".repeat(MANY)), Ok(Value::Nil))]
#[case::sum(format!("0{}", "+1".repeat(MANY)), Ok(Value::Int(MANY as i64)))]
#[case::subset("@numbers in @numbers".into(), Ok(Value::Bool(true)))]
#[case::difference("@numbers - @numbers".into(), Ok(Value::list([])))]
#[case::nans("@nans in @nans".into(), Ok(Value::Bool(false)))]
#[case::growing_text(format!("''{}", "+abcdefgh".repeat(MANY)), Err(Phase::Limit))]
#[case::huge_result(format!("[{}]", "@numbers,".repeat(1_000)), Err(Phase::Limit))]
#[case::long_source(" ".repeat(MAX_SOURCE_BYTES + 1), Err(Phase::Limit))]
fn a_long_program_gets_its_answer(#[case] source: String, #[case] expected: Result<Value, Phase>) {
    assert_eq!(answer(&source), expected);
}

#[test]
fn the_deepest_tree_can_be_printed_run_and_dropped() {
    let (opener, closer) = ("[", "].0 * 1 + 1 == 1 && true || true ?? 1 ? 1 : 1");
    let source = format!("{}1{}", opener.repeat(MAX_DEPTH - 1), closer.repeat(MAX_DEPTH - 1));
    assert_eq!(answer(&source), Ok(Value::Int(1)));
    on_small_stack(|| {
        let tree = parse(&source).unwrap();
        assert_eq!(parse(&tree.to_string()).unwrap().to_sexp(), tree.to_sexp());
    });
}
