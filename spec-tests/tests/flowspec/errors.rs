//! Every error names its cause and points at it, in the right text.

use clausewise_flowspec::{Error, Features, Program, read_aterm};
use rstest::rstest;

use crate::{analyse, program};

fn assert_starts(error: Error, expected: &str) {
    let shown = error.to_string();
    assert!(shown.starts_with(expected), "{shown}");
}

#[rstest]
#[case("1 +", "syntax", 4, "expected an expression, found the end")]
#[case("if a then b", "syntax", 12, "expected an operator or `else`, found the end")]
#[case("(1 2)", "syntax", 4, "expected an operator, `)` or `,`, found `2`")]
#[case("1 + 9223372036854775808", "syntax", 5, "this integer does not fit 64 bits")]
#[case(r#""é\q""#, "syntax", 3, "the escapes are")]
#[case(r#"f("open"#, "syntax", 3, "this string is not closed")]
#[case("m[1]", "syntax", 2, "this form needs the `spoofax` feature")]
#[case("match 1 with | 1 => 2", "syntax", 16, "this form needs the `spoofax` feature")]
#[case("{x | y <- {}}", "static", 2, "there is no variable `x`")]
#[case("match 1 with | (a, a) => a", "static", 20, "`a` is bound twice")]
#[case("MaySet.lub({})", "static", 1, "`lub` takes 2 arguments, not 1")]
#[case("Map[int, int].bottom", "static", 10, "`int` is no lattice")]
#[case("1 + true", "runtime", 3, "`+` does not take an integer and a boolean")]
#[case("1 + 4 / 0", "runtime", 7, "the divisor is zero")]
#[case("{x | x <- MaySet.top}", "runtime", 11, "the set of everything cannot be enumerated")]
#[case("{0 |-> x | x <- {1, 2}}", "runtime", 1, "the key 0 gets two values, 1 and 2")]
#[case("(0, match A() with | B() => 1)", "runtime", 5, "no arm matches A()")]
fn in_an_expression(
    #[case] source: &str,
    #[case] phase: &str,
    #[case] column: usize,
    #[case] message: &str,
) {
    let expected = format!("{phase} error in <expr> at line 1, column {column}: {message}");
    assert_starts(program("").eval(source).unwrap_err(), &expected);
}

#[rstest]
#[case("functions f(end: int) = 1", "syntax", 13, "expected a lowercase name or `)`, found `end`")]
#[case("property p", "syntax", 10, "expected `rules`, found `p`")]
#[case("imports gone", "static", 9, "there is no module `gone`")]
#[case("properties f: MaySet functions f() = 1", "static", 32, "`f` already names a property")]
#[case(
    "lattices L where type = T top = 1 bottom = 0",
    "static",
    10,
    "the lattice `L` has no `lub` or `glb`"
)]
#[case("control-flow rules A() = exit -> this", "static", 26, "no arrow can leave `exit`")]
#[case("properties p: MaySet property rules p(a -> _) = {a}", "static", 50, "`a` stands for")]
#[case(
    "properties a: MaySet b: MaySet c: MaySet property rules \
     a(x -> _) = b(x) b(x -> _) = c(x) c(x -> _) = b(x)",
    "static",
    22,
    "the property `b` reads `c`, which depends on `b`"
)]
fn in_a_module(
    #[case] sections: &str,
    #[case] phase: &str,
    #[case] column: usize,
    #[case] message: &str,
) {
    let error = Program::new(&format!("module m\n{sections}")).err().expect("an error");
    assert_starts(error, &format!("{phase} error at line 2, column {column}: {message}"));
}

#[rstest]
#[case("f() = (", "syntax error in lib at line 2, column 18")]
#[case("f() = y", "static error in lib at line 2, column 17")]
#[case("f() = 1 / 0", "runtime error in lib at line 2, column 19")]
#[case("f() = back()", "runtime error at line 1, column 44")]
fn the_module_at_fault_is_named(#[case] function: &str, #[case] expected: &str) {
    let main = "module main imports lib functions back() = !0";
    let find = |_: &str| Ok(Some(format!("module lib\nfunctions {function}")));
    let result = Program::load(main, Features::default(), find).and_then(|it| it.eval("f()"));
    assert_starts(result.unwrap_err(), expected);
}

#[rstest]
#[case("", "line 1, column 1: expected a term, found the end")]
#[case("A(1,\n  )", "line 2, column 3: expected a term, found `)`")]
#[case("[1 2]", "line 1, column 4: expected `,` or `]`, found `2]`")]
#[case("1.x", "line 1, column 3: expected a digit, found `x`")]
#[case("[1e999]", "line 1, column 2: this real does not fit 64 bits")]
#[case("A(+1)", "line 1, column 3: expected a term")]
#[case("<a, b>", "line 1, column 3: expected `>`")]
#[case("<>", "line 1, column 2: expected a term")]
#[case("A(\"é\n", "line 1, column 3: this string is not closed")]
#[case(r#""é\q""#, "line 1, column 3: the escapes are")]
#[case(r#""\u12""#, "line 1, column 2: the escapes are")]
#[case(r#""\ud83dx""#, "line 1, column 2: the escapes are")]
#[case(r#""\ude00\ud83d""#, "line 1, column 2: the escapes are")]
#[case("A(- 1)", "line 1, column 4: expected a digit")]
#[case("A(99999999999999999999)", "line 1, column 3: this integer does not fit 64 bits")]
#[case("A{B", "line 1, column 4: expected `,` or `}`, found the end")]
fn in_a_subject_program(#[case] text: &str, #[case] expected: &str) {
    assert_starts(read_aterm(text).unwrap_err(), &format!("request error in <ast> at {expected}"));
}

#[test]
fn a_term_without_a_rule_is_blamed_on_the_variable_that_reached_it() {
    let program = program("control-flow rules root R(x) = start -> x -> end node A()");
    let expected = "runtime error at line 1, column 50: no control-flow rule matches B(), at /0/1";
    assert_starts(analyse(&program, "R([A, B])").unwrap_err(), expected);
}

#[test]
fn a_failing_rule_names_its_property_and_node() {
    let program = program(
        "control-flow rules root R(x) = start -> node x -> end
         properties p: MaySet property rules p(prev -> N(n)) = {1 / n}",
    );
    let error = analyse(&program, "R(N(0))").unwrap_err();
    assert_eq!(error.notes(), ["while solving the property `p` at node /0, N(0)"]);
    assert_starts(error, "runtime error at line 2, column 67: the divisor is zero");
}
