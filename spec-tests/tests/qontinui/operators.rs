//! Operators and the methods of values, at their boundaries.

use clausewise_qontinui::Features;
use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::build::*;

const TWO_TO_53: i64 = 1 << 53;

fn infinity() -> Json {
    op(lit(f64::MAX), "*", lit(2.0))
}

fn nan() -> Json {
    op(infinity(), "-", infinity())
}

#[rstest]
#[case(lit(7), "/", lit(2), "3.5")]
#[case(lit(6), "/", lit(3), "2.0")]
#[case(lit(i64::MIN), "/", lit(-1), "9.223372036854776e18")]
#[case(lit(-7), "%", lit(3), "2")]
#[case(lit(7), "%", lit(-3), "-2")]
#[case(lit(-6), "%", lit(3), "0")]
#[case(lit(i64::MIN), "%", lit(-1), "0")]
#[case(lit(-1), "%", lit(i64::MIN), "-1")]
#[case(lit(-7.5), "%", lit(2), "0.5")]
#[case(lit(4.0), "%", lit(-2.0), "-0.0")]
#[case(lit(1), "%", lit(0), "division_by_zero")]
#[case(lit(1.0), "/", lit(-0.0), "division_by_zero")]
#[case(lit(i64::MIN), "-", lit(1), "overflow")]
#[case(lit(i64::MIN), "*", lit(-1), "overflow")]
#[case(lit(1), "+", lit(0.5), "1.5")]
#[case(infinity(), "+", lit(1), "inf")]
#[case(nan(), "==", nan(), "false")]
#[case(nan(), "!=", nan(), "true")]
#[case(lit(1), ">=", nan(), "false")]
#[case(lit(1), "==", lit(1.0), "true")]
#[case(lit(TWO_TO_53 + 1), ">", lit(TWO_TO_53 as f64), "true")]
#[case(lit(TWO_TO_53 as f64), "==", lit(TWO_TO_53 + 1), "false")]
#[case(lit(i64::MAX), "<", lit(i64::MAX as f64), "true")]
#[case(lit(i64::MAX), "<", infinity(), "true")]
#[case(lit("\u{FFFF}"), "<", lit("😀"), "true")]
#[case(lit(true), "==", lit(1), "false")]
#[case(lit(json!([1, [2]])), "==", lit(json!([1.0, [2.0]])), "true")]
#[case(lit([1]), "==", lit([1, 2]), "false")]
#[case(lit(json!({"a": 1, "b": 2})), "==", lit(json!({"b": 2, "a": 1})), "true")]
#[case(lit(json!({"a": 1})), "==", lit(json!({"b": 1})), "false")]
#[case(builder(&[lit(1)]), "==", builder(&[lit(1.0)]), "true")]
#[case(builder(&[lit(1)]), "==", builder(&[lit(2)]), "false")]
#[case(var("page"), "==", call("page.itself", &[]), "true")]
#[case(var("page"), "==", lit("page"), "false")]
#[case(lit(true), "<", lit(false), "type")]
#[case(call("page.title", &[]), "<", lit(1), "type_cast")]
#[case(call("page.count", &[]), "+", lit(true), "type")]
#[case(call("page.count", &[]), "&&", lit(true), "type_cast")]
#[case(lit(true), "&&", call("page.count", &[]), "type_cast")]
#[case(lit(false), "&&", call("page.count", &[]), "false")]
#[case(lit(false), "&&", lit(3), "type")]
fn operation(
    #[case] left: Json,
    #[case] operator: &str,
    #[case] right: Json,
    #[case] result: &str,
) {
    assert_eq!(value_of(op(left, operator, right), Features::default()), result);
}

#[rstest]
#[case(lit("a"), lit("b"), r#""ab""#)]
#[case(lit("n"), lit(-2), r#""n-2""#)]
#[case(lit(2.0), lit("x"), r#""2.0x""#)]
#[case(lit(""), op(lit(0.1), "+", lit(0.2)), r#""0.30000000000000004""#)]
#[case(lit(true), call("page.title", &[]), r#""trueHome""#)]
#[case(lit(1), lit(2), "3")]
#[case(lit("a"), lit(()), "type")]
#[case(lit(true), lit(1), "type")]
#[case(lit("a"), call("page.rows", &[]), "type_cast")]
#[case(lit(true), call("page.count", &[]), "type_cast")]
fn concatenation(#[case] left: Json, #[case] right: Json, #[case] result: &str) {
    assert_eq!(value_of(op(left, "+", right), ALL_FEATURES), result);
}

#[rstest]
#[case(json!("a😀é"), "length", &[], Ok("log(3)"))]
#[case(json!("abc"), "contains", &[lit("bc")], Ok("log(true)"))]
#[case(json!("abc"), "contains", &[lit("B")], Ok("log(false)"))]
#[case(json!([1, [2]]), "size", &[], Ok("log(2)"))]
#[case(json!([1, [2]]), "contains", &[lit([2.0])], Ok("log(true)"))]
#[case(json!([1]), "contains", &[lit(true)], Ok("log(false)"))]
#[case(json!("1"), "contains", &[lit(1)], Err("type_cast"))]
#[case(json!("abc"), "size", &[], Err("method_not_found"))]
#[case(json!([]), "size", &[lit(1)], Err("method_not_found"))]
fn value_method(
    #[case] receiver: Json,
    #[case] method: &str,
    #[case] arguments: &[Json],
    #[case] expected: Result<&str, &str>,
) {
    let body = perform("log", &[call(&format!("it.{method}"), arguments)]);
    let source = main("void", &[each("it", lit([receiver]), &[body])]);
    let (result, calls) = run_with(source, &[], with_features(ALL_FEATURES)).observed();
    assert_eq!(result.map(|_| calls.concat()), expected.map(str::to_owned));
}
