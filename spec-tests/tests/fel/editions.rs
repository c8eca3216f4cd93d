//! What the library offers for the edition 2026-05. Its language is tested by the corpus.

use std::sync::Arc;

use clausewise_common::{Phase, Result};
use clausewise_fel::Edition::{February2026, May2026};
use clausewise_fel::{Accepts, BUILTINS, Catalog, Context, Features, HostBinding, Outcome, Value};
use rstest::rstest;

fn ratified(source: &str, context: &Context) -> Result<Outcome> {
    May2026.parse(source, Features::default())?.eval(context)
}

#[rstest]
#[case("nope()", "UndefinedFunction", "there is no function `nope`")]
#[case("formatDate()", "ArityMismatch", "`formatDate` takes 1 to 3 arguments, not 0")]
#[case("min(1)", "TypeMismatch", "`min` takes an array or several values, not a number")]
#[case("year(1)", "TypeMismatch", "`year` takes a date or its text, not a number")]
#[case("money(1, 'EUR') - money(1, 'NOK')", "TypeMismatch", "cannot combine EUR with NOK")]
#[case("@rate()", "context-reference", "`@rate` is not among the host's bindings")]
fn a_diagnostic_has_the_ratified_kind(
    #[case] source: &str,
    #[case] kind: &str,
    #[case] message: &str,
) {
    let error = ratified(source, &Context::default()).unwrap().diagnostics.remove(0);
    assert_eq!((error.phase(), error.kind(), error.message()), (Phase::Runtime, kind, message));
    assert!(error.position().is_some());
}

#[rstest]
fn a_chain_is_named_as_one(
    #[values("1 < 2 <= 3", "1 == 1 != true", "1 = 1 == true")] source: &str,
) {
    let error = May2026.parse(source, Features::default()).unwrap_err();
    assert_eq!(error.message(), "comparisons do not chain; join them with `and`");
}

#[test]
fn a_bare_name_is_among_the_references() {
    let source = "let a = 1 in a + b.c[1] + prev('x').d + @rate().e";
    let parsed = May2026.parse(source, Features::default()).unwrap();
    let references: Vec<_> = parsed.references().iter().map(ToString::to_string).collect();
    assert_eq!(references, ["b.c[1]", "prev('x').d"]);
    assert_eq!(parsed.to_string(), source);
}

#[test]
fn a_catalog_serves_one_evaluation_of_one_edition() {
    let echo = HostBinding::Function(Arc::new(|argument| argument.map(Value::from)));
    let catalog =
        Catalog::from([("echo".into(), echo), ("n".into(), HostBinding::Value(1.into()))]);
    let context = Context { variables: [("n".into(), 2.into())].into(), ..Context::default() };
    let parsed = May2026.parse("@echo('a') & string(@n)", Features::default()).unwrap();
    assert_eq!(parsed.eval_with(&context, &catalog).unwrap().value, "a1".into());
    assert_eq!(parsed.eval(&context).unwrap().value, Value::Null);
    let earlier = February2026.parse("@n", Features::default()).unwrap();
    assert_eq!(earlier.eval_with(&context, &catalog).unwrap().value, 2.into());
}

#[test]
fn a_new_built_in_leaves_the_default_edition_alone() {
    assert_eq!(May2026.builtins().count(), BUILTINS.len() + 2);
    let mut context = Context::default();
    let error = crate::run("formatNumber(1)").unwrap_err();
    assert_eq!(error.notes(), ["the edition 2026-05 has it"]);
    context
        .extensions
        .register("formatNumber", &[Accepts::Any], Accepts::Any, |_| Ok("own".into()))
        .unwrap();
    assert_eq!(crate::value_in("formatNumber(1000)", &context), "own".into());
    assert_eq!(ratified("formatNumber(1000)", &context).unwrap().value, "1,000".into());
}

#[test]
fn many_late_definition_errors_run_out_of_steps() {
    let data = Value::object([("rows", Value::array(vec![Value::Null; 300]))]);
    let context = Context { data, ..Context::default() };
    let error = ratified("countWhere($rows, some($rows, abs()))", &context).unwrap_err();
    assert_eq!((error.phase(), error.kind()), (Phase::Limit, "steps"));
}
