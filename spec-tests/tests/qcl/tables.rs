//! What the corpus does not judge: messages, places and trees.

use clausewise_qcl::{Features, Value, parse, run};
use rstest::rstest;

#[rstest]
#[case("", 1, 1, "expected a value, found the end")]
#[case("1 +\n  * 2", 2, 3, "expected a value, found `*`")]
#[case("(1 two", 1, 4, "expected an operator or `)`, found `two`")]
#[case("['é' 2]", 1, 6, "expected an operator, `,` or `]`, found `2`")]
#[case("@a.", 1, 4, "expected a field name or an index, found the end")]
#[case("a ? b", 1, 6, "expected an operator or `:`, found the end")]
#[case("'abc", 1, 5, "expected the closing quote, found the end")]
#[case(r"'\u00g0'", 1, 6, "expected a hexadecimal digit, found `g0`")]
#[case(r"'\q'", 1, 3, "this is no escape")]
#[case("9223372036854775808", 1, 20, "does not fit in 64 bits")]
#[case("1 /* a /* b */", 1, 15, "never closed")]
#[case("1 +\n 2 / 0", 2, 4, "the right operand of `/` is zero")]
#[case("true && 1", 1, 6, "`&&` needs a Bool, not Int")]
#[case("{a: 1, nil: 2}", 1, 8, "a map key must be primitive, not Nil")]
fn an_error_has_a_place_and_plain_words(
    #[case] source: &str,
    #[case] line: usize,
    #[case] column: usize,
    #[case] words: &str,
) {
    let error = run(source, &Value::Nil, Features::default()).unwrap_err();
    let place = error.position().unwrap();
    assert!(error.message().contains(words), "{error}");
    assert_eq!((place.line, place.column), (line, column), "{error}");
}

#[rstest]
#[case("1 - 2 - 3", "(- (- 1 2) 3)")]
#[case("- 1 -1", "(- (- 1) 1)")]
#[case("@m.@k.z", r#"(@ "m" (@ "k" "z"))"#)]
#[case("[1.5].0.1", "(. (list 1.5) 0 1)")]
#[case("{c ? a : b : nil}", r#"(map (? "c" "a" "b") nil)"#)]
fn a_source_and_its_tree(#[case] source: &str, #[case] tree: &str) {
    assert_eq!(parse(source).unwrap().to_sexp(), tree);
}
