//! Huge, deep and explosive expressions end in a value or in `limit`, on a small stack.

use clausewise_common::{Phase, Result, ruling};
use clausewise_fel::limits::{MAX_DEPTH, MAX_DIAGNOSTICS, MAX_SOURCE_BYTES, MAX_VALUE_DEPTH};
use clausewise_fel::{Context, Features, Outcome, Value};
use clausewise_spec_tests::on_small_stack;
use rstest::rstest;

use crate::{run_in, value};

/// Does all that a caller can do with a source, dropping included, while rulings are recorded.
fn exercise(source: &str, context: &Context) -> Result<Outcome> {
    on_small_stack(|| {
        let parsed = clausewise_fel::parse(source, Features::default())?;
        assert!(!parsed.tree().is_empty() && !parsed.to_string().is_empty());
        assert!(parsed.references().len() <= source.len());
        ruling::record(|| parsed.eval(context)).0
    })
}

#[track_caller]
fn limit_of(source: &str) -> &'static str {
    let error = exercise(source, &Context::default()).unwrap_err();
    assert_eq!(error.phase(), Phase::Limit, "{error}");
    error.kind()
}

fn nest(open: &str, core: &str, close: &str, depth: usize) -> String {
    [open.repeat(depth), core.to_owned(), close.repeat(depth)].concat()
}

fn rows(count: i64) -> Context {
    let row =
        |index: i64| Value::object([("a", index.into()), ("b", 2.into()), ("s", "ab".into())]);
    Context {
        data: Value::object([("rows", Value::array((1..=count).map(row)))]),
        ..Context::default()
    }
}

#[rstest]
#[case("(", "true", ")")]
#[case("not ", "true", "")]
#[case("if(", "true", ", true, false)")]
#[case("if (", "true", ") then true else false")]
#[case("if false then false else ", "true", "")]
#[case("false ? false : ", "true", "")]
#[case("true ? ", "true", " : false")]
#[case("let x = 1 in ", "true", "")]
#[case("[", "true", "][1]")]
#[case("{a: ", "true", "}.a")]
#[case("isNull(null) ?? (", "true", ")")]
#[case("false or true and true = 0 < 1 ?? 1 + 1 * number(", "true", ")")]
fn nesting_works_up_to_the_limit(#[case] open: &str, #[case] core: &str, #[case] close: &str) {
    let deepest = exercise(&nest(open, core, close, MAX_DEPTH), &Context::default());
    assert_eq!(deepest.unwrap().value, true.into());
    assert_eq!(limit_of(&nest(open, core, close, MAX_DEPTH + 1)), "depth");
}

/// Every level of precedence, at every level of nesting, all of it evaluated.
#[test]
fn the_deepest_tree_fits_a_small_stack() {
    let source = nest(
        "coalesce(",
        "null",
        ", null).a * 1 + 1 ?? 1 in [1] < 1 = 1 and true or true ? null : null",
        MAX_DEPTH,
    );
    assert_eq!(exercise(&source, &Context::default()).unwrap().value, Value::Null);
}

/// Read twice a level, any of these would take 2^100 steps.
#[rstest]
#[case("if(", "1", ")", true)]
#[case("if(1) + (", "1", ")", true)]
#[case("if(", "", ", 1, 2)", false)]
#[case("if (", "1", ") then 1", false)]
#[case("if 1 ? 2 : if(3) then ", "1", "", false)]
#[case("let x = (", "1", ") in", false)]
#[case("1 ? ", "1", "", false)]
#[case("f(", "1", "", false)]
fn nothing_is_parsed_twice(
    #[case] open: &str,
    #[case] core: &str,
    #[case] close: &str,
    #[case] parses: bool,
) {
    let phase = crate::tree(&nest(open, core, close, 100)).err().map(|error| error.phase());
    assert_eq!(phase, (!parses).then_some(Phase::Syntax));
}

#[test]
fn a_run_of_prefixes_or_brackets_is_a_limit() {
    for opening in ["-", "(", "[", "if("] {
        assert_eq!(limit_of(&(opening.repeat(100_000) + "1")), "depth");
    }
}

#[test]
fn a_long_source_is_a_limit() {
    assert_eq!(limit_of(&"1".repeat(MAX_SOURCE_BYTES + 1)), "size");
}

#[test]
fn a_long_chain_is_not_deep() {
    let source = ["1"; 300_000].join("+");
    assert_eq!(on_small_stack(|| value(&source)), 300_000.into());
    let path = format!("$a{}", ".a[1]".repeat(10_000));
    assert_eq!(exercise(&path, &Context::default()).unwrap().value, Value::Null);
}

#[rstest]
#[case("'ab'", "x & x", "size")]
#[case("'ab'", "format('{0}{0}', x)", "size")]
#[case("'aa'", "replace(x, 'a', x)", "size")]
#[case("'ab'", "replace(x, '', x)", "size")]
fn a_doubled_string_is_a_limit(#[case] start: &str, #[case] doubled: &str, #[case] kind: &str) {
    let source = format!("let x = {start} in {}x", format!("let x = {doubled} in ").repeat(50));
    assert_eq!(limit_of(&source), kind);
}

/// A value that shares its parts is small, until something compares or prints it.
#[rstest]
#[case("[x, x]")]
#[case("{a: x, b: x}")]
fn a_doubled_structure_is_a_limit(#[case] doubled: &str) {
    let start = format!("let x = '{}' in ", "a".repeat(4000));
    assert_eq!(
        limit_of(&format!("{start}{}x", format!("let x = {doubled} in ").repeat(50))),
        "steps"
    );
}

#[test]
fn a_value_nests_up_to_its_limit() {
    let half = format!("let x = {} in ", nest("{a: ", "x", "}", MAX_VALUE_DEPTH / 2));
    let deepest = format!("let x = 1 in {half}{half}");
    let printed = on_small_stack(|| value(&format!("{deepest}x = x ? x : null")).to_string());
    assert_eq!(printed, nest("{a: ", "1", "}", MAX_VALUE_DEPTH));
    assert_eq!(limit_of(&format!("{deepest}[x]")), "depth");
}

#[test]
fn nested_predicates_run_out_of_steps() {
    let source = nest("every($rows, ", "count($rows) > 0", ")", 3);
    assert_eq!(exercise(&source, &rows(1000)).unwrap_err().kind(), "steps");
}

/// Without the inner bindings this stays far below the limit.
#[test]
fn searching_many_bindings_costs_steps() {
    let source =
        format!("let a = true in {}every($rows, every($rows, a))", "let b = 1 in ".repeat(250));
    assert_eq!(exercise(&source, &rows(500)).unwrap_err().kind(), "steps");
}

/// The record of rulings looks at skipped operands, and that must not cost the run its result.
#[test]
fn a_skipped_explosion_stays_skipped() {
    let source = format!("true ?? {}", nest("every($rows, ", "true", ")", 6));
    assert_eq!(exercise(&source, &rows(1000)).unwrap().value, true.into());
}

/// Quadratic work on these would pass the limit on steps, or never end.
#[test]
fn large_repeats_take_linear_work() {
    let context = rows(100_000);
    let total = exercise("sum($rows[*].a * $rows[*].b)", &context).unwrap();
    assert_eq!(total.value, (100_000 * 100_001).into());
    let matched = exercise("countWhere($rows, matches($.s, 'b+'))", &rows(20_000)).unwrap();
    assert_eq!(matched.value, 20_000.into());
}

/// Five steps a row: the comparison, its operator, the reference, its key and the literal.
#[test]
fn a_plain_predicate_serves_nearly_a_million_rows() {
    let row = Value::object([("a", 2.into())]);
    let data = Value::object([("rows", Value::array(vec![row; 999_000]))]);
    let outcome = run_in("countWhere($rows, $.a > 1)", &Context { data, ..Context::default() });
    assert_eq!(outcome.unwrap().value, 999_000.into());
}

#[test]
fn a_pattern_does_not_backtrack() {
    let source = format!("matches('{}!', '^(a+)+$')", "a".repeat(10_000));
    assert_eq!(value(&source), false.into());
    assert_eq!(limit_of("matches('a', '((a{100}){100}){100}')"), "size");
}

#[rstest]
#[case("^.{0,5000}$", true)]
#[case(r"^\\S{1,7000}$", true)]
#[case(r"^[\\s\\S]{0,3999}$", false)]
#[case(r"^\\s*\\S(.|\\n){0,5000}$", true)]
fn a_form_may_bound_the_length_of_a_note(#[case] pattern: &str, #[case] fits: bool) {
    assert_eq!(value(&format!("matches('{}', '{pattern}')", "é".repeat(4000))), fits.into());
}

#[test]
fn diagnostics_are_bounded() {
    assert_eq!(run_in("$rows[*].a / 0", &rows(1000)).unwrap().diagnostics.len(), 1);
    let many = format!("[{}]", ["1 / 0"; 100].join(", "));
    assert_eq!(run_in(&many, &rows(0)).unwrap().diagnostics.len(), MAX_DIAGNOSTICS);
}
