//! Runaway documents get a `limit` error on a small stack, and large honest ones run.

use clausewise_qontinui::{
    Features, Limits, Options, Phase, Value, check, limits, parse, parse_value, print, tree,
};
use clausewise_spec_tests::on_small_stack;
use rstest::rstest;
use serde_json::Value as Json;

use crate::build::*;

/// The limit that a run of `main` passes. It has few steps, so that a debug build is quick.
fn limit_of(source: impl ToString, steps: usize) -> &'static str {
    let limits = Limits { steps, ..Limits::default() };
    let source = source.to_string();
    let error = on_small_stack(|| {
        run_with(source, &[], Options { features: ALL_FEATURES, limits }).error()
    });
    assert_eq!(error.phase(), Phase::Limit, "{error}");
    assert!(error.notes().len() < 20);
    error.kind()
}

/// `inner` in `times` copies of `wrap`, as text, since `serde_json` would recurse.
fn nest(wrap: impl Fn(Json) -> Json, times: usize, inner: Json) -> String {
    let wrapper = wrap("HOLE".into()).to_string();
    let (before, after) = wrapper.split_once("\"HOLE\"").unwrap();
    format!("{}{inner}{}", before.repeat(times), after.repeat(times))
}

fn fill(document: Json, text: &str) -> String {
    document.to_string().replace("\"HOLE\"", text)
}

fn repeat(times: usize, statement: Json) -> Json {
    each("turn", lit(vec![0; times]), &[statement])
}

const STEPS: usize = 500_000;

#[rstest]
#[case("[")]
#[case("{\"a\":")]
#[case("[{\"a\":")]
fn a_hundred_thousand_open_brackets(#[case] opening: &str) {
    assert_eq!(limit_of(opening.repeat(100_000), STEPS), "depth");
}

#[test]
fn json_nests_to_the_limit_and_no_further() {
    let brackets = |depth| "[".repeat(depth) + &"]".repeat(depth);
    on_small_stack(|| {
        assert_eq!(
            parse_value(&brackets(limits::DEPTH)).unwrap().to_string(),
            brackets(limits::DEPTH)
        );
        assert_eq!(parse_value(&brackets(limits::DEPTH + 1)).unwrap_err().phase(), Phase::Limit);
    });
}

#[rstest]
#[case::operations(fill(logging("HOLE".into()), &nest(|x| op(x, "+", lit(1)), 500, lit(0))))]
#[case::calls(fill(logging("HOLE".into()), &nest(|x| call("log", &[x]), 250, lit(0))))]
#[case::builders(fill(logging("HOLE".into()), &nest(|x| builder(&[x]), 125, lit(0))))]
#[case::branches(fill(main("void", &["HOLE".into()]), &nest(|x| when(lit(true), &[x], &[]), 250, ret(None))))]
#[case::loops(fill(main("void", &["HOLE".into()]), &nest(|x| repeat(1, x), 250, ret(None))))]
#[case::data(fill(
    logging(op(typed("object", "HOLE"), "==", typed("object", "HOLE"))),
    &nest(|x| serde_json::json!({"k": x}), 500, 0.into()),
))]
fn the_deepest_documents_run_and_print(#[case] source: String) {
    on_small_stack(|| {
        assert_eq!(run(&source).result, Ok(Value::Null));
        let document = parse(&source).unwrap();
        assert_eq!(tree(&parse(&print(&document)).unwrap()), tree(&document));
    });
}

#[test]
fn endless_recursion() {
    assert_eq!(limit_of(main("void", &[perform("main", &[])]), STEPS), "depth");
}

#[test]
fn endless_recursion_under_deep_operations() {
    let sum = nest(|x| op(lit(1), "+", x), 400, call("main", &[]));
    assert_eq!(limit_of(fill(main("integer", &[ret(Json::from("HOLE"))]), &sum), STEPS), "depth");
}

#[test]
fn recursion_runs_to_the_limit_and_no_further() {
    let again = ret(op(lit(1), "+", call("main", &[op(var("n"), "-", lit(1))])));
    let body = [when(op(var("n"), "==", lit(1)), &[ret(lit(1))], &[again])];
    let source = document(&[function("integer", "main", &[("integer", "n")], &body)]);
    let depth = |n| on_small_stack(|| run_with(&source, &[Value::Integer(n)], Options::default()));
    let most = Limits::default().active_calls as i64;
    assert_eq!(depth(most).result, Ok(Value::Integer(most)));
    assert_eq!(depth(most + 1).error().kind(), "depth");
}

#[test]
fn sixty_functions_that_each_call_the_next_twice() {
    let name = |index| if index == 0 { "main".to_owned() } else { format!("f{index}") };
    let link = |index| {
        let calls = vec![perform(&name(index + 1), &[]); if index < 60 { 2 } else { 0 }];
        function("void", &name(index), &[], &calls)
    };
    let source = document(&(0..=60).map(link).collect::<Vec<_>>());
    assert_eq!(limit_of(source, STEPS), "steps");
}

#[test]
fn nested_empty_loops() {
    let loops = nest(|x| repeat(100, x), 10, each("turn", lit(vec![0; 100]), &[]));
    assert_eq!(limit_of(fill(main("void", &["HOLE".into()]), &loops), STEPS), "steps");
}

#[rstest]
#[case::string_doubled("string", lit("ab"), op(var("x"), "+", var("x")))]
#[case::builder_doubled("object", lit(()), builder(&[var("x"), var("x")]))]
#[case::builder_wrapped("object", lit(()), builder(&[var("x")]))]
fn a_value_grown_in_a_loop(#[case] ty: &str, #[case] first: Json, #[case] next: Json) {
    let source = main("void", &[declare(ty, "x", first), repeat(1000, assign("x", next))]);
    assert_eq!(limit_of(source, Limits::default().steps), "size");
}

#[rstest]
#[case(op(var("big"), "==", var("big")))]
#[case(call("big.contains", &[lit(1)]))]
fn work_on_a_large_value_is_paid_for_by_its_size(#[case] work: Json) {
    let body = [declare("array", "big", lit(vec![0; 2000])), repeat(2000, when(work, &[], &[]))];
    assert_eq!(limit_of(main("void", &body), STEPS), "steps");
}

#[test]
fn a_large_value_passed_to_the_host_again_and_again() {
    let big = declare("string", "big", lit("x".repeat(100_000)));
    assert_eq!(
        limit_of(main("void", &[big, repeat(2000, perform("log", &[var("big")]))]), STEPS),
        "size"
    );
}

#[test]
fn many_variables_in_many_calls() {
    let locals = (0..1000).map(|index| declare("string", &format!("v{index}"), None));
    let body: Vec<Json> = locals.chain([perform("main", &[])]).collect();
    assert_eq!(limit_of(main("void", &body), Limits::default().steps), "size");
}

#[test]
fn an_argument_that_is_too_deep() {
    on_small_stack(|| {
        let deep = (0..100_000).fold(Value::Null, |inner, _| Value::array(vec![inner]));
        let source = document(&[function("void", "main", &[("array", "a")], &[])]);
        assert_eq!(run_with(source, &[deep], Options::default()).error().phase(), Phase::Limit);
    });
}

#[test]
fn a_source_that_is_too_long() {
    assert_eq!(limit_of(" ".repeat(limits::SOURCE_BYTES + 1), STEPS), "size");
}

#[test]
fn a_flood_of_static_errors_is_cut_short_and_says_so() {
    let source = main("void", &vec![perform("ghost", &[]); limits::STATIC_ERRORS + 5]);
    let errors = check(&parse(&source.to_string()).unwrap(), &host(), Features::default());
    assert_eq!(errors.len(), limits::STATIC_ERRORS + 1);
    assert_eq!(errors[limits::STATIC_ERRORS].phase(), Phase::Limit);
}

fn summing() -> Json {
    let add = assign("sum", op(var("sum"), "+", var("item")));
    let body =
        [declare("integer", "sum", lit(0)), each("item", var("items"), &[add]), ret(var("sum"))];
    document(&[function("integer", "main", &[("array", "items")], &body)])
}

fn numbers(count: i64) -> [Value; 1] {
    [Value::array((1..=count).map(Value::Integer).collect())]
}

#[test]
fn a_loop_over_a_million_elements_fits_the_default_limits() {
    let sum = run_with(summing(), &numbers(1_000_000), Options::default()).result;
    assert_eq!(sum, Ok(Value::Integer(500_000_500_000)));
}

#[rstest]
fn a_loop_takes_steps_in_proportion(#[values(1_000, 10_000)] count: usize) {
    let fits = |steps| {
        let options =
            Options { limits: Limits { steps, ..Limits::default() }, ..Options::default() };
        run_with(summing(), &numbers(count as i64), options).result.is_ok()
    };
    assert!(fits(5 * count) && !fits(3 * count));
}
