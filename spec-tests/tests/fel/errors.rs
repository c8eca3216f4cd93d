//! What an error says, and where it points.

use clausewise_common::{Error, Phase};
use clausewise_fel::{Context, Repeat};
use rstest::rstest;

use crate::{diagnostic, run, run_in, with_data};

fn place_and_words(error: &Error) -> (usize, &str) {
    (error.position().expect("a position").column, error.message())
}

#[rstest]
#[case("", 1, "expected an expression, found the end")]
#[case("1 +", 4, "expected an expression, found the end")]
#[case("[1 2]", 4, "expected an operator, `,` or `]`, found `2`")]
#[case("(1", 3, "expected an operator or `)`, found the end")]
#[case("[1,]", 4, "expected an expression, found `]`")]
#[case("if 1 then 2", 12, "expected an operator or `else`, found the end")]
#[case("$a[-1]", 4, "expected an index or `*`, found `-`")]
#[case("$a.", 4, "expected a key, found the end")]
#[case("@2025-1-1", 2, "expected a name or a date, found `2025`")]
#[case("'é", 3, "expected `'`, found the end")]
#[case(
    "'a\\q'",
    3,
    r#"unknown escape; a string has \\, \', \", \n, \r, \t, and \u with four hex digits"#
)]
#[case("1 |> 2", 3, "`|>` is reserved for a later version of FEL")]
#[case("1 == 1", 4, "`==` is no operator; write `=`")]
#[case("$a && $b", 5, "`&&` is no operator; write `and`")]
#[case("$a || $b", 4, "`||` is no operator; write `or`")]
#[case("1 <> 2", 4, "`<>` is no operator; write `!=`")]
#[case("!$a", 1, "prefix `!` needs the feature `bang_not`; write `not`")]
#[case("1 /* 2", 4, "this comment has no closing `*/`")]
#[case("abs (1)", 5, "no space or comment may stand before `(` here")]
#[case("$a. b", 4, "no space or comment may stand before `b` here")]
#[case("1 + let x = 1 in x", 5, "`let` needs parentheses here")]
#[case("let if = 1 in 2", 5, "`if` is a reserved word")]
#[case("{a: 1, 'a': 2}", 8, "the object has the key 'a' twice")]
fn syntax(#[case] source: &str, #[case] column: usize, #[case] message: &str) {
    let error = run(source).unwrap_err();
    assert_eq!((error.phase(), place_and_words(&error)), (Phase::Syntax, (column, message)));
}

#[rstest]
#[case("1 + nope()", 5, "there is no function `nope`")]
#[case("1 + price", 5, "no `let` binds the name `price`")]
#[case("abs()", 1, "`abs` takes 1 argument, not 0")]
#[case("now(1)", 1, "`now` takes no arguments, not 1")]
#[case("round()", 1, "`round` takes 1 or 2 arguments, not 0")]
#[case("if(1)", 1, "`if` takes 3 arguments, not 1")]
#[case("coalesce(1)", 1, "`coalesce` takes 2 or more arguments, not 1")]
#[case("[1, null, 'a']", 11, "an array has one type, but this one holds a number and a string")]
#[case("prev().a", 1, "`prev()` works only inside a repeat")]
#[case("valid(1)", 7, "`valid` takes a field reference, as in `valid($total)`")]
#[case("@instance('x')", 1, "no instance is named 'x'")]
#[case("@instance", 1, "`@instance` needs a name, as in `@instance('prior')`")]
#[case("@x('y')", 1, "`@x` takes no argument; only `@instance` does")]
fn definition(#[case] source: &str, #[case] column: usize, #[case] message: &str) {
    let error = run(source).unwrap_err();
    assert_eq!((error.phase(), place_and_words(&error)), (Phase::Static, (column, message)));
}

#[rstest]
#[case("1 + 2 + 'a'", "type", 7, "`+` takes numbers, not a number and a string")]
#[case("1 = 'a'", "type", 3, "cannot compare a number with a string")]
#[case("true < false", "type", 6, "a boolean has no order; numbers, strings and dates do")]
#[case("not 1", "type", 1, "`not` takes booleans, not a number")]
#[case("if(null, 1, 2)", "type", 4, "a condition must be a boolean, not null")]
#[case("round(1, 'a')", "type", 1, "argument 2 of `round` must be a number, not a string")]
#[case("some([1], $)", "type", 11, "the predicate of `some` must give a boolean, not a number")]
#[case("[1].a", "type", 1, "`.a` needs an object, not an array")]
#[case("1 % 0", "division-by-zero", 3, "the divisor is zero")]
#[case("[1][2]", "index", 1, "no element 2 among 1, counted from 1")]
#[case("[1] * [1, 2]", "length", 5, "`*` takes arrays of one length, not 1 and 2")]
#[case("date('soon')", "domain", 1, "'soon' is not a date")]
#[case("@2025-02-30", "domain", 1, "`@2025-02-30` is not on the calendar or the clock")]
fn evaluation(
    #[case] source: &str,
    #[case] kind: &str,
    #[case] column: usize,
    #[case] message: &str,
) {
    let error = diagnostic(source);
    assert_eq!((error.kind(), place_and_words(&error)), (kind, (column, message)));
}

#[test]
fn a_position_counts_lines_and_code_points() {
    let position = diagnostic("'😀'\n & '😀' & 1").position().unwrap();
    assert_eq!((position.line, position.column), (2, 8));
}

#[rstest]
#[case("startswith('a', 'b')", &["did you mean `startsWith`?"])]
#[case("$adress.city", &["did you mean `address.city`?"])]
#[case("$zip", &[])]
#[case("price", &["a field is written `$price`"])]
fn a_slip_gets_a_suggestion(#[case] source: &str, #[case] notes: &[&str]) {
    let context =
        Context { fields: Some(["address.city".to_owned()].into()), ..Context::default() };
    assert_eq!(run_in(source, &context).unwrap_err().notes(), notes);
}

#[rstest]
#[case("rows", 0, "the repeat `rows` has no row 0; it has 1")]
#[case("rows", 2, "the repeat `rows` has no row 2; it has 1")]
#[case("name", 1, "the repeat `name` is no array in the data")]
fn a_repeat_has_to_fit_the_data(#[case] path: &str, #[case] index: usize, #[case] message: &str) {
    let repeats = vec![Repeat { path: path.to_owned(), index }];
    let context = Context { repeats, ..with_data("{rows: [{}], name: 'a'}") };
    let error = run_in("1", &context).unwrap_err();
    assert_eq!((error.phase(), error.message()), (Phase::Request, message));
}
