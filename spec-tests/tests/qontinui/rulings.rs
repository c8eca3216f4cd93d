//! A run reports the open points that decided it, and no others.

use clausewise_common::ruling;
use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::build::*;

fn void(statements: &[Json]) -> Json {
    main("void", statements)
}

fn never(statement: Json) -> Json {
    void(&[when(lit(false), &[statement], &[])])
}

fn log(value: Json) -> Json {
    perform("log", &[value])
}

fn assigned(then: bool, otherwise: bool) -> Json {
    let branch = |assigns| vec![assign("n", lit(1)); usize::from(assigns)];
    let choice = when(lit(true), &branch(then), &branch(otherwise));
    void(&[declare("integer", "n", None), choice, log(var("n"))])
}

#[rstest]
#[case(logging(op(op(lit(7), "%", lit(3)), "<", lit(2))), "")]
#[case(logging(op(lit(7.0), "/", lit(2.0))), "")]
#[case(logging(op(lit(1), "/", lit(0))), "")]
#[case(logging(builder(&[lit([1, 2])])), "")]
#[case(void(&[declare("object", "o", call("page.nothing", &[])), log(op(var("o"), "!=", lit(())))]), "")]
#[case(void(&[each("row", call("page.rows", &[]), &[declare("integer", "n", var("row"))])]), "")]
#[case(void(&[declare("integer", "page", lit(1)), log(var("page"))]), "")]
#[case::beside_a_firm_error(void(&[declare("double", "d", lit(1)), declare("integer", "n", lit("1"))]), "")]
#[case(assigned(true, true), "")]
#[case(assigned(true, false), "R32")]
#[case(json!({"automation_functions": [function("void", "main", &[], &[])]}), "R3.id")]
#[case(void(&[json!({"statementType": "return", "why": 1})]), "R6")]
#[case(void(&[declare("string", "a b", None)]), "R9.other-text")]
#[case(logging(typed("double", 2)), "R13.whole-double")]
#[case(void(&[declare("double", "d", lit(2))]), "R15.widening")]
#[case(never(log(op(lit(true), "+", lit(1)))), "R16.operands")]
#[case(never(when(lit(1), &[], &[])), "R16.conditions")]
#[case(never(declare("integer", "n", call("page.title", &[]))), "R16.unknown-values")]
#[case(never(each("s", lit(["a"]), &[log(op(var("s"), "+", lit(1)))])), "R16.unknown-values")]
#[case(never(declare("string", "s", op(lit(1), "+", lit(1)))), "R17.known-operands")]
#[case(logging(op(lit(false), "&&", lit(1))), "R16.operands R18.skipped-operand")]
#[case(logging(op(lit(7), "/", lit(2))), "R20")]
#[case(never(declare("double", "d", op(lit(7), "/", lit(2)))), "R20")]
#[case(logging(op(lit(-7), "%", lit(2))), "R21.sign")]
#[case(logging(op(lit(1.0), "/", lit(0.0))), "R22.doubles")]
#[case(logging(op(lit(65536), "*", lit(65536))), "R23.width")]
#[case(logging(op(lit("a"), "<", lit("b"))), "R25.strings")]
#[case(logging(op(lit("a"), "<", lit("B"))), "R25.string-order R25.strings")]
#[case(never(log(op(lit(true), "==", lit(1)))), "R26.unlike")]
#[case(never(log(var("ghost"))), "R27.unknown-name")]
#[case(void(&[when(lit(false), &[log(var("n"))], &[]), declare("integer", "n", lit(1))]), "R27.too-early")]
#[case(main("integer", &[when(lit(true), &[ret(lit(1))], &[])]), "R35.end")]
#[case(never(perform("ghost", &[])), "R37.unknown")]
#[case(never(perform("main", &[lit(1)])), "R38.count-phase")]
#[case(logging(var("page")), "R40.value")]
#[case(never(perform("page.ghost", &[])), "R41.phase")]
fn touched(#[case] source: Json, #[case] points: &str) {
    let marked = ruling::record_points(|| run(source)).1;
    let ids: Vec<String> = marked.into_iter().map(|point| point.id("qontinui")).collect();
    assert_eq!(ids.join(" ").replace("QONTINUI-", ""), points);
}
