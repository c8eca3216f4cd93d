//! What only the library offers: field references, extension functions and the system clock.

use clausewise_common::Phase;
use clausewise_fel::{Accepts, Context, Decimal, Extensions, Features, Type, Value};
use rstest::rstest;

use crate::{run_in, value, value_in, with_data};

const NUMBER: Accepts = Accepts::Only(Type::Number);

#[rstest]
#[case("$b + $a.c + $b", &["$b", "$a.c"])]
#[case("sum($rows[*].x) - $rows[ 01 ].x", &["$rows[*].x", "$rows[1].x"])]
#[case("@current.x + @instance(\"p\").y + @index + @rate", &["@current.x", "@instance('p').y"])]
#[case("false and {k: [if $a then -$b else $c ? 1 : valid($d)]}.k", &["$a", "$b", "$c", "$d"])]
#[case("$ > 0", &["$"])]
#[case("countWhere($rows[*], $.x > $least)", &["$rows[*]", "$least"])]
#[case("some($, every($.x, $))", &["$"])]
#[case("(let a = $b in $a + a) + $c", &["$b", "$c"])]
#[case("let a = $a in $a.b", &["$a"])]
#[case("prev().total + count([next()])", &["prev().total", "next()"])]
#[case("'$a' /* $b */", &[])]
fn references(#[case] source: &str, #[case] expected: &[&str]) {
    let parsed = clausewise_fel::parse(source, Features::default()).unwrap();
    assert_eq!(parsed.references().iter().map(ToString::to_string).collect::<Vec<_>>(), expected);
}

/// The specification's example, and three functions that break its rules.
fn clinic() -> Context {
    let mut context = with_data("{weightKg: 81, heightCm: 180, name: 'Ada'}");
    let extensions = &mut context.extensions;
    let bmi = |arguments: &[Value]| {
        let [Value::Number(weight), Value::Number(height)] = arguments else { panic!("ill-typed") };
        let square = height * height / Decimal::from(10_000);
        weight.checked_div(square).map(Value::Number).ok_or("no height".to_owned())
    };
    extensions.register("bmi", &[NUMBER, NUMBER], NUMBER, bmi).unwrap();
    extensions.register("lies", &[], NUMBER, |_| Ok("a".into())).unwrap();
    extensions
        .register("panics", &[], NUMBER, |_| std::panic::resume_unwind(Box::new(())))
        .unwrap();
    let bury = |_: &[Value]| Ok((0..300).fold(Value::Null, |inner, _| Value::array([inner])));
    extensions.register("buries", &[], Accepts::Any, bury).unwrap();
    context
}

#[rstest]
#[case("bmi($weightKg, $heightCm)", "25")]
#[case("bmi($unset, $heightCm)", "null")]
#[case("countWhere([60, 81, 100], bmi($, 180) >= 25)", "2")]
fn an_extension_runs_like_a_built_in(#[case] source: &str, #[case] expected: &str) {
    assert_eq!(value_in(source, &clinic()), value(expected));
}

#[rstest]
#[case("bmi($name, 1)", "argument 1 of `bmi` must be a number, not a string")]
#[case("bmi(1, 0)", "`bmi` failed: no height")]
#[case("lies()", "`lies` must return a number, but returned a string")]
#[case("panics()", "`panics` failed: it panicked")]
fn a_failing_extension_is_null_and_a_diagnostic(#[case] source: &str, #[case] message: &str) {
    let outcome = run_in(source, &clinic()).unwrap();
    assert_eq!((outcome.value, outcome.diagnostics[0].message()), (Value::Null, message));
}

#[rstest]
#[case("false and bmi(1)", Phase::Static, "arity")]
#[case("false and bmi(1, ('a'))", Phase::Static, "type")]
#[case("false and bmi(today(), 1)", Phase::Static, "type")]
#[case("false and bmi([], 1)", Phase::Static, "type")]
#[case("false and bmi({}, 1)", Phase::Static, "type")]
#[case("false and bim(1, 1)", Phase::Static, "undefined-function")]
#[case("buries()", Phase::Limit, "depth")]
fn an_extension_is_checked(#[case] source: &str, #[case] phase: Phase, #[case] kind: &str) {
    let error = run_in(source, &clinic()).unwrap_err();
    assert_eq!((error.phase(), error.kind()), (phase, kind));
}

#[rstest]
#[case("sum", "a built-in function")]
#[case("then", "a reserved word")]
#[case("", "no identifier")]
#[case("2x", "no identifier")]
#[case("a.b", "no identifier")]
#[case("mine", "registered already")]
fn an_extension_needs_a_free_name(#[case] name: &str, #[case] reason: &str) {
    let mut extensions = Extensions::default();
    extensions.register("mine", &[], NUMBER, |_| Ok(Value::Null)).unwrap();
    let error = extensions.register(name, &[], NUMBER, |_| Ok(Value::Null)).unwrap_err();
    assert!(error.message().ends_with(reason), "{error}");
}

#[test]
fn the_system_clock_is_read_once_in_utc() {
    let source = r"now() = now() and today() <= now() and year(today()) >= 2025
        and matches(string(now()), '^' & string(today()) & 'T\\d\\d:\\d\\d:\\d\\dZ$')";
    assert_eq!(value(source), true.into());
}

#[rstest]
#[case(2, "sr-Latn", "few")]
#[case(2, "sr-ME", "few")]
#[case(5, "ru-Latn-KZ", "many")]
#[case(1, "zh-Hant-TW", "other")]
#[case(0, "pt-Latn-BR", "one")]
#[case(0, "pt-Latn-PT", "other")]
#[case(2, "iw-IL", "two")]
fn a_tag_has_the_plural_rules_of_its_language(
    #[case] count: u8,
    #[case] tag: &str,
    #[case] category: &str,
) {
    assert_eq!(value(&format!("pluralCategory({count}, '{tag}')")), category.into());
}

#[test]
fn one_parse_serves_many_contexts() {
    let parsed = clausewise_fel::parse("$a * 2", Features::default()).unwrap();
    let results = ["{a: 1}", "{a: 4}"].map(|data| parsed.eval(&with_data(data)).unwrap().value);
    assert_eq!(results, [2.into(), 8.into()]);
}
