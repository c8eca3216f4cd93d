//! The reference reads `if (` once, where the normative PEG tries one form and then the other.
//! This is the upper part of that PEG with its backtracking left in, and the two have to agree.

use clausewise_spec_tests::seeded;
use proptest::prelude::*;
use proptest::sample::select;

peg::parser! {
    grammar backtracking() for str {
        pub rule source() -> String = expression(true)
        rule expression(has_in: bool) -> String
            = _ "let x =" value:if_expr(false) _ "in" body:expression(has_in) { format!("(let x {value} {body})") }
            / if_expr(has_in)
        rule if_expr(has_in: bool) -> String
            = _ "if" a:ternary(has_in) _ "then" b:if_expr(has_in) _ "else" c:if_expr(has_in) { format!("(if {a} {b} {c})") }
            / ternary(has_in)
        rule ternary(has_in: bool) -> String
            = a:membership(has_in) rest:(_ "?" b:expression(has_in) _ ":" c:expression(has_in) { format!("(?: {a} {b} {c})") })?
              { rest.unwrap_or(a) }
        rule membership(has_in: bool) -> String
            = a:atom() rest:(({? has_in.then_some(()).ok_or("") }) _ "in" b:atom() { format!("(in {a} {b})") })?
              { rest.unwrap_or(a) }
        rule atom() -> String
            = _ "if" _ "(" all:(expression(true) ** (_ ",")) _ ")"
              { all.iter().fold("(call if".to_owned(), |text, each| text + " " + each) + ")" }
            / _ "1" { "1".to_owned() }
            / _ "(" inner:expression(true) _ ")" { inner }
        rule _ = " "*
    }
}

/// Whole forms and halves of them, put together with no regard for precedence.
const FORMS: &[&str] = &[
    "if (_)",
    "if (_, _)",
    "(_)",
    "if _ then _ else _",
    "if (_) then _ else _",
    "_ ? _ : _",
    "_ in _",
    "let x = _ in _",
    "if _",
    "_ then _ else _",
    "if (_) then _",
];

fn text() -> impl Strategy<Value = String> {
    select(vec!["1", "(1)", "if (1)", "if ()"]).prop_map(str::to_owned).prop_recursive(
        3,
        10,
        3,
        |inner| {
            (select(FORMS), [inner.clone(), inner.clone(), inner]).prop_map(|(form, parts)| {
                parts.iter().fold(form.to_owned(), |text, part| text.replacen('_', part, 1))
            })
        },
    )
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn factoring_changes_no_parse(source in text()) {
        prop_assert_eq!(crate::tree(&source).ok(), backtracking::source(&source).ok());
    }
}
