//! Each error's phase, kind, place and wording.

use clausewise_qontinui::{
    Features, Phase,
    Phase::{Runtime, Static, Syntax},
    Position, Value, check, json_path, parse,
};
use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::build::*;

fn void(statements: &[Json]) -> Json {
    main("void", statements)
}

/// `main`, beside a function `twice` of one integer and a `void` one, `rest`.
fn with_helpers(statements: &[Json]) -> Json {
    document(&[
        function("integer", "twice", &[("integer", "n")], &[ret(op(var("n"), "*", lit(2)))]),
        function("void", "rest", &[], &[ret(None)]),
        function("void", "main", &[], statements),
    ])
}

fn title() -> Json {
    call("page.title", &[])
}

#[rstest]
#[case::syntax_error("{".to_owned(), Syntax, "syntax")]
#[case::syntax_error_of_shape(json!([]), Syntax, "shape")]
#[case::type_error(void(&[declare("integer", "n", lit("1"))]), Static, "type")]
#[case::unknown_variable(logging(var("ghost")), Static, "reference")]
#[case::unknown_function(void(&[perform("ghost", &[])]), Static, "reference")]
#[case::duplicate_error(void(&[declare("string", "s", None), declare("string", "s", None)]), Static, "duplicate")]
#[case::undefined_variable(void(&[perform("log", &[var("s")]), declare("string", "s", None)]), Runtime, "undefined_variable")]
#[case::type_cast_error(void(&[declare("integer", "n", title())]), Runtime, "type_cast")]
#[case::division_by_zero(logging(op(lit(1), "/", lit(0))), Runtime, "division_by_zero")]
#[case::null_reference(void(&[declare("object", "o", lit(())), perform("o.go", &[])]), Runtime, "null_reference")]
#[case::method_not_found(void(&[perform("page.ghost", &[])]), Runtime, "method_not_found")]
fn each_error_of_the_specification_has_its_own_kind(
    #[case] source: impl ToString,
    #[case] phase: Phase,
    #[case] kind: &str,
) {
    let error = run(source).error();
    assert_eq!((error.phase(), error.kind()), (phase, kind), "{error}");
    assert!(error.position().is_some());
}

#[rstest]
#[case(with_helpers(&[perform("twice", &[])]), "arity", "`twice` takes 1 argument, not 0: it is `twice(")]
#[case(with_helpers(&[perform("twice", &[lit(1.5)])]), "type", "the parameter `n` of `twice` must be an integer, but this is a double")]
#[case(with_helpers(&[perform("twice", &[title()])]), "type_cast", "the parameter `n` of `twice` must be an integer, but this is a string")]
#[case(with_helpers(&[perform("log", &[call("rest", &[])])]), "type", "`rest` is `void`")]
#[case(with_helpers(&[perform("log", &[var("n")])]), "reference", "`n` is no variable in scope")]
#[case(void(&[assign("page", lit(()))]), "reference", "`page` is an object of the host")]
#[case(void(&[assign("n", lit(1)), declare("integer", "n", None)]), "undefined_variable", "before its declaration")]
#[case(void(&[declare("integer", "n", var("n"))]), "undefined_variable", "before its declaration")]
#[case(void(&[declare("integer", "n", None), perform("log", &[var("n")])]), "unassigned_variable", "before it is given a value")]
#[case(void(&[when(lit(1), &[], &[])]), "type", "the condition must be a boolean, but this is an integer")]
#[case(void(&[when(title(), &[], &[])]), "type_cast", "the condition must be a boolean, but this is a string")]
#[case(void(&[each("c", lit("ab"), &[])]), "type", "the collection must be an array")]
#[case(void(&[each("c", title(), &[])]), "type_cast", "the collection must be an array")]
#[case(void(&[each("c", lit(()), &[])]), "null_reference", "the collection is null")]
#[case(void(&[each("c", lit([1]), &[declare("integer", "c", None)])]), "duplicate", "the variable of this loop")]
#[case(void(&[ret(lit(1))]), "type", "`main` is `void`")]
#[case(main("string", &[ret(None)]), "type", "`main` must return a string")]
#[case(main("integer", &[ret(title())]), "type_cast", "the result of `main` must be an integer")]
#[case(main("string", &[]), "missing_return", "without returning a string")]
#[case(logging(typed("integer", 1.5)), "type", "`valueType` is `integer`, but this is a double")]
#[case(logging(typed("integer", u64::MAX)), "type", "out of range for an integer")]
#[case(logging(op(lit("a"), "+", lit(1))), "type", "needs the feature `string_concat`")]
#[case(logging(op(lit(i64::MAX), "+", lit(1))), "overflow", "does not fit 64 bits")]
#[case(void(&[declare("string", "s", lit("")), perform("s.length", &[])]), "method_not_found", "only with the feature `value_methods`")]
#[case(document(&[function("void", "main", &[], &[]), function("void", "main", &[], &[])]), "duplicate", "already a function `main`")]
#[case(document(&[function("void", "main", &[("string", "a"), ("string", "a")], &[])]), "duplicate", "already a parameter `a`")]
#[case(document(&[function("void", "other", &[], &[])]), "entry", "no function `main`; it has `other`")]
#[case(document(&[function("void", "main", &[("string", "a")], &[])]), "entry", "takes 1 argument, not 0")]
#[case(json!({"automationFunctions": []}), "shape", "Java ancestor")]
#[case(void(&[json!({"statementType": "while"})]), "shape", "one of `variableDeclaration`, `assignment`, `if`")]
#[case(void(&[json!({"statementType": "assignment", "variableName": "n"})]), "shape", "needs the field `value`")]
#[case(void(&[declare("int", "n", None)]), "shape", "but this is `int`")]
#[case(void(&[declare("string", "", None)]), "shape", "must be a name")]
fn a_message_names_the_cause(#[case] source: Json, #[case] kind: &str, #[case] words: &str) {
    let error = run(source).error();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.message().contains(words), "{error}");
}

#[test]
fn an_entry_argument_is_not_widened() {
    let source = document(&[function("void", "main", &[("double", "d")], &[])]);
    assert!(run_with(&source, &[Value::Double(1.0)], Default::default()).result.is_ok());
    assert_eq!(run_with(&source, &[Value::Integer(1)], Default::default()).error().kind(), "entry");
}

#[test]
fn the_ignored_return_type_key_explains_a_type_error() {
    let function = json!({"name": "main", "returnType": "integer", "statements": [ret(lit(1))]});
    assert!(run(document(&[function])).error().notes()[0].contains("`return_type`"));
}

#[test]
fn an_error_has_a_line_a_column_in_code_points_and_a_path() {
    let source = r#"{"automation_functions": [{"name": "a[\"{", "statements": []},
{"name": "main", "statements": [{"statementType": "return"},
{"é😀": 0, "statementType": "methodCall", "method": "ghost"}]}]}"#;
    let error = run(source).error();
    assert_eq!(error.position(), Some(Position { line: 3, column: 52 }));
    assert_eq!(error.notes(), ["at $.automation_functions[1].statements[1].method"]);
}

#[rstest]
#[case("@", "$")]
#[case(r#"{"a": [1, {"b": 2}, @"#, "$.a[2]")]
#[case(r#"{"a": "x", "b c": {"d": @"#, r#"$["b c"].d"#)]
#[case(r#"{"a": ["\\", "],\"", @"#, "$.a[2]")]
#[case(r#"{"a": 1, @"#, "$")]
fn a_path_is_found_in_unfinished_json(#[case] text: &str, #[case] path: &str) {
    assert_eq!(json_path(text, text.find('@').unwrap()), path);
}

#[test]
fn a_check_reports_every_static_error_in_the_order_of_the_text() {
    let source = document(&[
        function("void", "first", &[], &[assign("ghost", op(lit(true), "-", lit(1)))]),
        function("void", "first", &[], &[when(lit(false), &[ret(lit(1))], &[])]),
    ]);
    let source = serde_json::to_string_pretty(&source).unwrap();
    let errors = check(&parse(&source).unwrap(), &host(), Features::default());
    let kinds: Vec<_> = errors.iter().map(|error| error.kind()).collect();
    assert_eq!(kinds, ["reference", "type", "duplicate", "type"]);
    for error in errors {
        assert_eq!(error.position(), Some(Position::of(&source, error.offset().unwrap())));
    }
}

#[test]
fn one_fault_is_reported_once() {
    let sum = op(op(var("ghost"), "+", lit(1)), "*", op(lit("2"), "-", lit(1)));
    let source = void(&[declare("integer", "n", sum)]).to_string();
    assert_eq!(check(&parse(&source).unwrap(), &host(), Features::default()).len(), 2);
}

#[test]
fn a_runtime_error_keeps_the_calls_and_names_the_chain_of_functions() {
    let source = document(&[
        function("void", "inner", &[], &[perform("page.ghost", &[call("page.count", &[])])]),
        function("void", "done", &[], &[perform("log", &[lit(1)])]),
        function("void", "main", &[], &[perform("done", &[]), perform("inner", &[])]),
    ]);
    let run = run(source);
    assert_eq!(run.observed().1, ["log(1)", "page.count()"]);
    let error = run.error();
    let [path, inner, outer] = error.notes() else { panic!("{:?}", error.notes()) };
    assert_eq!(path, "at $.automation_functions[0].statements[0].method");
    assert!(inner.starts_with("in `inner`, called at line 1, column "), "{inner}");
    assert_eq!(outer, "in `main`");
}
