//! Random documents, written with no regard for types and then pruned by the checker.

use clausewise_qontinui::{Features, check, parse};
use proptest::{collection::vec, option, prelude::*, sample::select};
use serde_json::{Value as Json, json};

use crate::build::*;

/// The variables that `main` starts with, each named after its type.
const VARIABLES: &[&str] = &["b", "s", "i", "d", "o", "a"];
const TYPES: &[&str] = &["boolean", "string", "integer", "double", "object", "array"];
const OPERATORS: &[&str] = &["+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||"];
const HOST_CALLS: &[&str] =
    &["page.yes", "page.no", "page.title", "page.count", "page.zoom", "page.rows"];

fn samples() -> [Json; 6] {
    [json!(true), json!("text"), json!(2), json!(0.5), json!({"k": 1}), json!([1, "x"])]
}

/// With `unknowns`, also the host's results and loop variables, whose types only a run learns.
pub fn expression(unknowns: bool) -> BoxedStrategy<Json> {
    let others = [json!(false), json!(0), json!(-3), json!(null)];
    let mut leaves: Vec<Json> = samples().into_iter().chain(others).map(lit).collect();
    leaves.extend(VARIABLES.iter().map(|name| var(name)));
    leaves.extend([call("s.length", &[]), call("a.size", &[])]);
    if unknowns {
        leaves.extend(HOST_CALLS.iter().map(|target| call(target, &[])));
    }
    let nested = select(leaves).prop_recursive(2, 6, 2, |inner| {
        prop_oneof![
            8 => (inner.clone(), select(OPERATORS), inner.clone()).prop_map(|(l, o, r)| op(l, o, r)),
            2 => (select(&["half", "s.contains", "a.contains"][..]), inner.clone())
                .prop_map(|(target, argument)| call(target, &[argument])),
            1 => inner.prop_map(|argument| builder(&[argument])),
        ]
    });
    nested.boxed()
}

fn statement(unknowns: bool) -> impl Strategy<Value = Json> {
    let (value, name) = (expression(unknowns), select(VARIABLES));
    let simple = prop_oneof![
        3 => value.clone().prop_map(|value| perform("log", &[value])),
        4 => (name.clone(), value.clone()).prop_map(|(name, value)| assign(name, value)),
        1 => value.clone().prop_map(ret),
    ];
    simple.prop_recursive(2, 6, 2, move |inner| {
        let shadow = (select(TYPES), name.clone(), option::weighted(0.9, value.clone()));
        let shadow = option::of(shadow.prop_map(|(ty, name, value)| declare(ty, name, value)));
        let block = (shadow, vec(inner, 0..2))
            .prop_map(|(shadow, rest)| shadow.into_iter().chain(rest).collect::<Vec<_>>())
            .boxed();
        let condition = prop_oneof![value.clone(), Just(var("b")), Just(lit(false))];
        let collection = prop_oneof![value.clone(), Just(var("a"))];
        let element = select(if unknowns { VARIABLES } else { &["unread"] });
        prop_oneof![
            (condition, block.clone(), block.clone()).prop_map(|(c, t, e)| when(c, &t, &e)),
            (element, collection, block).prop_map(|(name, c, body)| each(name, c, &body)),
        ]
    })
}

/// A document whose `main` declares the [`VARIABLES`], runs `body` and returns a double.
pub fn around(body: &[Json]) -> Json {
    let declarations = TYPES.iter().zip(VARIABLES).zip(samples());
    let prelude = declarations.map(|((ty, name), value)| declare(ty, name, lit(value)));
    let body: Vec<Json> = prelude.chain(body.iter().cloned()).chain([ret(var("d"))]).collect();
    document(&[
        function("double", "half", &[("integer", "i")], &[ret(op(var("i"), "/", lit(2)))]),
        function("double", "main", &[], &body),
    ])
}

/// Mostly ill-typed documents.
pub fn unchecked() -> impl Strategy<Value = Json> {
    vec(statement(true), 1..3).prop_map(|body| around(&body))
}

/// Documents made of those random statements that the checker lets through.
pub fn checked(unknowns: bool, features: Features) -> impl Strategy<Value = Json> {
    vec(statement(unknowns), 12).prop_map(move |mut body| {
        let source = around(&body).to_string();
        let errors = check(&parse(&source).unwrap(), &host(), features);
        let mut indices = VARIABLES.len()..;
        body.retain(|_| {
            let path =
                format!("at $.automation_functions[1].statements[{}]", indices.next().unwrap());
            !errors.iter().flat_map(|error| error.notes()).any(|note| note.starts_with(&path))
        });
        around(&body)
    })
}
