//! What holds for every expression, beside the fuzzer's laws.

use clausewise_qcl::ast::{BinaryOp, BinaryOp::*, Expr, Offset, UnaryOp};
use clausewise_qcl::{Features, Value, parse, run};
use clausewise_spec_tests::seeded;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// The specification's binary levels, loosest first.
const LEVELS: [&[BinaryOp]; 6] = [
    &[Coalesce],
    &[Or],
    &[And],
    &[Equal, NotEqual, Less, Greater, LessOrEqual, GreaterOrEqual, In],
    &[Add, Subtract],
    &[Multiply, Divide, Remainder],
];
const AT: Offset = Offset(0);

fn scalar() -> impl Strategy<Value = Value> + Clone {
    prop_oneof![
        Just(Value::Nil),
        any::<bool>().prop_map(Value::Bool),
        prop_oneof![-2..3_i64, any::<i64>(), Just(i64::MIN)].prop_map(Value::Int),
        prop_oneof![Just(0.0), Just(-0.0), Just(1.0), any::<f64>()].prop_map(Value::Float),
        "[ain-]{0,2}|.{0,4}".prop_map(Value::from),
    ]
}

fn value() -> impl Strategy<Value = Value> {
    scalar().prop_recursive(2, 8, 3, |inner| {
        prop_oneof![
            vec(inner.clone(), 0..3).prop_map(Value::list),
            vec(("[ab]", inner), 0..3).prop_map(Value::map),
        ]
    })
}

fn expr() -> impl Strategy<Value = Expr> {
    scalar().prop_map(Expr::Literal).prop_recursive(4, 24, 3, |inner| {
        let links = select(&LEVELS[..]).prop_flat_map({
            let inner = inner.clone();
            move |level| vec((Just(AT), select(level), inner.clone()), 1..3)
        });
        let prefix = select(&[UnaryOp::Not, UnaryOp::Negate][..]);
        prop_oneof![
            vec(inner.clone(), 0..3).prop_map(Expr::List),
            vec((Just(AT), inner.clone(), inner.clone()), 0..3).prop_map(Expr::Map),
            vec(inner.clone(), 1..3).prop_map(Expr::Path),
            (inner.clone(), vec(inner.clone(), 1..3)).prop_map(|(e, s)| Expr::Access(e.into(), s)),
            (prefix, inner.clone()).prop_map(|(op, e)| Expr::Unary(AT, op, e.into())),
            (inner.clone(), links).prop_map(|(e, links)| Expr::Chain(e.into(), links)),
            [inner.clone(), inner.clone(), inner].prop_map(|parts| Expr::Ternary(AT, parts.into())),
        ]
    })
}

fn result(source: &str, v: &Value, w: &Value) -> Option<Value> {
    let context = Value::map([("v", v.clone()), ("w", w.clone())]);
    run(source, &context, Features { sem_arith: true, adv_arith: true }).ok()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn print_then_parse_is_the_identity(tree in expr()) {
        prop_assert_eq!(parse(&tree.to_string()), Ok(tree));
    }

    #[test]
    fn nil_equals_only_nil_and_has_no_parts(v in value(), w in value()) {
        let is_nil = v == Value::Nil;
        let facts = [
            ("@v == nil", Value::Bool(is_nil)),
            ("@absent != @v", Value::Bool(!is_nil)),
            ("@absent.(@v)", Value::Nil),
            ("nil.(@v).(@w)", Value::Nil),
        ];
        for (source, expected) in facts {
            prop_assert_eq!(result(source, &v, &w), Some(expected), "{}", source);
        }
    }

    #[test]
    fn list_operations_agree_with_plain_equality(v in vec(value(), 0..4), w in vec(value(), 0..8)) {
        let (left, right) = (Value::list(v.clone()), Value::list(w.clone()));
        let remaining: Vec<Value> = v.into_iter().filter(|item| !w.contains(item)).collect();
        prop_assert_eq!(result("@v in @w", &left, &right), Some(Value::Bool(remaining.is_empty())));
        prop_assert_eq!(result("@v - @w", &left, &right), Some(Value::list(remaining)));
    }
}
