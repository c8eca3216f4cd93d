//! A run reports the open rulings that decided it, and no others.

use clausewise_common::ruling;
use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::build::*;

fn void(statements: &[Json]) -> Json {
    main("void", statements)
}

#[rstest]
#[case(logging(op(op(lit(7), "%", lit(3)), "<", lit(2))), &[])]
#[case(logging(op(lit(7.0), "/", lit(2.0))), &[])]
#[case(logging(op(lit(1), "/", lit(0))), &[])]
#[case(logging(op(lit(false), "&&", op(op(lit(1), "/", lit(0)), "==", call("page.count", &[])))), &[])]
#[case(void(&[declare("object", "o", call("page.nothing", &[])), perform("log", &[op(var("o"), "!=", lit(()))])]), &[])]
#[case::beside_an_error(main("integer", &[perform("log", &[builder(&[op(lit(true), "+", lit(1))])])]), &[])]
#[case(void(&[each("row", call("page.rows", &[]), &[declare("integer", "n", var("row"))])]), &[])]
#[case(void(&[declare("integer", "n", lit("1"))]), &[])]
#[case(json!({"automation_functions": [function("void", "main", &[], &[ret(None)])]}), &[3])]
#[case(void(&[json!({"statementType": "return", "why": 1})]), &[6])]
#[case(void(&[]), &[8])]
#[case(void(&[declare("string", "a b", None)]), &[9])]
#[case(logging(typed("double", 2)), &[13])]
#[case(void(&[declare("double", "d", lit(2))]), &[15])]
#[case(logging(op(lit(true), "+", lit(1))), &[])]
#[case(void(&[when(lit(false), &[perform("log", &[op(lit(true), "+", lit(1))])], &[])]), &[16])]
#[case(void(&[ret(None), when(lit(1), &[ret(None)], &[])]), &[16])]
#[case(logging(op(lit(false), "&&", lit(1))), &[18])]
#[case(logging(op(lit(7), "/", lit(2))), &[20])]
#[case(logging(op(lit(-7), "%", lit(2))), &[21])]
#[case(logging(op(lit(1.0), "/", lit(0.0))), &[22])]
#[case(logging(op(lit("a"), "<", lit("b"))), &[25])]
#[case(logging(op(lit(true), "==", lit(1))), &[26])]
#[case(main("integer", &[when(lit(true), &[ret(lit(1))], &[])]), &[35])]
#[case(logging(var("page")), &[40])]
#[case(logging(builder(&[])), &[42])]
fn touched(#[case] source: Json, #[case] rulings: &[u8]) {
    assert_eq!(ruling::record(|| run(source)).1, rulings);
}
