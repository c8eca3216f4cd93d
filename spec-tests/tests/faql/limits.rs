//! Huge rules and trees get an answer or a `limit` error, on a small stack.
//!
//! No test here looks at a clock. Quadratic work on these inputs would run out of steps.

use clausewise_common::Phase;
use clausewise_faql::ast::State;
use clausewise_faql::*;
use clausewise_spec_tests::on_small_stack;
use rstest::rstest;

use crate::{ensuring, failing, reported};

fn single() -> Tree {
    Tree::new([(0, Node::new("0"))]).unwrap()
}

/// `count` nodes at the given depths, of which only the one at `hidden` is hidden.
fn tree_of(count: usize, depth: fn(usize) -> usize, hidden: usize) -> Tree {
    let node = |index: usize| {
        let states = (index == hidden).then_some(State::Hidden).into_iter().collect();
        (depth(index), Node { states, ..Node::new(index.to_string()) })
    };
    Tree::new((0..count).map(node)).unwrap()
}

fn limit_message(source: &str, tree: &Tree) -> String {
    let error = on_small_stack(|| reported(source, tree)).unwrap_err();
    assert_eq!(error.phase(), Phase::Limit, "{error}");
    error.message().to_owned()
}

#[rstest]
#[case::nots("!", 100_000, "true")]
#[case::negations("-", 100_000, "1 == 1")]
#[case::sums("1 + ", 20_000, "0 == 20000")]
#[case::alternatives("hidden || ", 20_000, "true")]
#[case::comments("//\n", 100_000, "true")]
fn a_long_run_is_not_deep(#[case] piece: &str, #[case] count: usize, #[case] end: &str) {
    on_small_stack(|| {
        let rules =
            RuleSet::compile(&ensuring(&(piece.repeat(count) + end)), Features::NONE).unwrap();
        assert_eq!(rules.eval(&single(), &Kinds::default()).unwrap(), []);
        assert!(rules.program().to_sexp().ends_with("(report \"m\")))"));
    });
}

#[rstest]
#[case::parentheses("(")]
#[case::aggregators("children.all(")]
#[case::negated("!!(")]
fn nesting_stops_at_its_limit(#[case] open: &str) {
    let nested = |depth| format!("{}true{}", open.repeat(depth), ")".repeat(depth));
    let path = tree_of(MAX_DEPTH + 1, |index| index, 0);
    assert!(on_small_stack(|| failing(&nested(MAX_DEPTH), &path)).is_empty());
    assert!(limit_message(&ensuring(&nested(MAX_DEPTH + 1)), &path).contains("nests"));
    assert!(limit_message(&ensuring(&open.repeat(100_000)), &path).contains("nests"));
}

#[test]
fn the_deepest_syntax_tree_can_be_printed_copied_compared_and_dropped() {
    let source = ensuring(
        &("a || b && c == d < e + f * -children.any(".repeat(MAX_DEPTH)
            + "g"
            + &")".repeat(MAX_DEPTH)),
    );
    on_small_stack(|| {
        let program = parse(&source, Features::NONE).unwrap();
        assert!(parse(&program.to_string(), Features::NONE).unwrap() == program.clone());
        assert_eq!(program.to_sexp().matches("(any children").count(), MAX_DEPTH);
        assert_eq!(format!("{program:?}").matches("Children").count(), MAX_DEPTH);
    });
}

#[test]
fn an_error_deep_inside_is_found_without_backtracking() {
    let error =
        reported(&ensuring(&"(children.any(".repeat(MAX_DEPTH / 2)), &single()).unwrap_err();
    assert_eq!(error.phase(), Phase::Syntax);
}

#[test]
fn nested_sibling_searches_are_linear() {
    let condition = "siblings.none(siblings.any(siblings.any(hidden)))";
    let wide = |hidden| tree_of(20_001, |index| index.min(1), hidden);
    assert!(failing(condition, &wide(0)).is_empty());
    assert_eq!(failing(condition, &wide(20_000)).len(), 20_000);
}

#[test]
fn a_tree_may_be_as_deep_as_it_is_large() {
    on_small_stack(|| {
        let path = tree_of(100_000, |index| index, 99_997);
        assert_eq!(failing("ancestors.none(ancestors.any(hidden))", &path), ["99999"]);
        assert_eq!(failing("ancestors.length < 99999", &path), ["99999"]);
    });
}

#[test]
fn sizes_and_steps_have_limits() {
    assert!(limit_message(&" ".repeat(MAX_SOURCE_BYTES + 1), &single()).contains("bytes"));

    let wide = tree_of(1000, |index| index.min(1), 0);
    let long = "x".repeat(MAX_STEPS / 1000);
    assert!(limit_message(&ensuring(&format!("\"{long}\" == \"\"")), &wide).contains("steps"));

    let wordy = format!("rule \"r\" on any {{ ensure: false report: \"{long}\" }}");
    assert!(limit_message(&wordy, &wide).contains("violations"));
    assert!(limit_message(&ensuring("false").repeat(1001), &wide).contains("violations"));

    assert!(limit_message(&ensuring("role matches \"(a{999}){999}\""), &wide).contains("pattern"));
}
