//! Random trees and expressions for the properties.

use clausewise_faql::ast::{Aggregator, Cast, Operator, Relation, State};
use clausewise_faql::{Node, Prop, Tree, Value};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

const ROLES: &[&str] = &["button", "slider", "switch", "toggle", "image"];
const TYPES: &[&str] = &["InkWell", "Text"];
const KEYS: &[&str] = &["a", "b"];
const TEXTS: &[&str] = &["", " ", "button", " Button\t", "7", " -7 ", "TRUE", "ΟΣ", "οσ"];
const INTS: &[i64] = &[0, 1, 2, 3, 7, i64::MAX];

fn owned(words: &'static [&'static str]) -> impl Strategy<Value = String> {
    select(words).prop_map(str::to_owned)
}

fn prop() -> impl Strategy<Value = Prop> {
    prop_oneof![
        1 => select(vec![Prop::Opaque, Prop::Unresolved, Prop::Constant(Value::Null)]),
        1 => any::<bool>().prop_map(|truth| Prop::Constant(Value::Bool(truth))),
        2 => select(&[0, 1, -1, 7, -7, i64::MIN, i64::MAX][..]).prop_map(|n| Prop::Constant(Value::Int(n))),
        2 => select(TEXTS).prop_map(|text| Prop::Constant(Value::String(text.into()))),
    ]
}

fn node() -> impl Strategy<Value = Node> {
    let maybe = |words| proptest::option::of(owned(words));
    let states = subsequence(State::ALL, 0..=8);
    let props = btree_map(owned(KEYS), prop(), 0..=2);
    (maybe(ROLES), maybe(TYPES), maybe(TEXTS), states, props).prop_map(
        |(role, widget_type, label, states, props)| {
            let states = states.into_iter().collect();
            Node { id: String::new(), role, widget_type, label, states, props }
        },
    )
}

/// Up to 12 nodes, whose ids count from 0 in pre-order. Half the trees have their own focus order.
pub fn tree() -> impl Strategy<Value = Tree> {
    let order = subsequence((0..12).collect::<Vec<usize>>(), 0..=12).prop_shuffle();
    (vec((1..5usize, node()), 1..=12), proptest::option::of(order)).prop_map(|(nodes, order)| {
        let count = nodes.len();
        let mut deepest = 0;
        let outline = nodes.into_iter().enumerate().map(|(index, (wanted, node))| {
            let depth = wanted.min(deepest);
            deepest = depth + 1;
            (depth, Node { id: index.to_string(), ..node })
        });
        let tree = Tree::new(outline).unwrap();
        let Some(order) = order else { return tree };
        let ids: Vec<String> = order.iter().filter(|&&n| n < count).map(usize::to_string).collect();
        tree.with_focus_order(ids.iter().map(String::as_str)).unwrap()
    })
}

fn relation() -> impl Strategy<Value = &'static str> {
    select(Relation::ALL).prop_map(Relation::text)
}

pub fn term() -> impl Strategy<Value = String> {
    prop_oneof![
        1 => Just("any".to_owned()),
        4 => select(ROLES).prop_map(|role| format!("role({role})")),
        2 => select(TYPES).prop_map(|name| format!("type({name})")),
        2 => select(&["input", "action", "other"][..]).prop_map(|kind| format!("kind({kind})")),
    ]
}

fn read(casts: &'static [&'static str]) -> impl Strategy<Value = String> {
    (select(KEYS), select(casts)).prop_map(|(key, cast)| format!("prop(\"{key}\"){cast}"))
}

fn infix(
    operand: BoxedStrategy<String>,
    operators: &'static [&'static str],
) -> impl Strategy<Value = String> {
    (operand.clone(), select(operators), operand).prop_map(|(a, op, b)| format!("({a} {op} {b})"))
}

fn int() -> BoxedStrategy<String> {
    let leaf = prop_oneof![
        select(INTS).prop_map(|number| number.to_string()),
        relation().prop_map(|relation| format!("{relation}.length")),
        read(&[" as int", ""]),
    ];
    let branch = |inner: BoxedStrategy<String>| {
        prop_oneof![
            1 => inner.clone().prop_map(|operand| format!("-{operand}")),
            3 => infix(inner, &["+", "-", "*", "/"]),
        ]
    };
    leaf.prop_recursive(2, 4, 2, branch).boxed()
}

fn string() -> BoxedStrategy<String> {
    prop_oneof![
        select(TEXTS).prop_map(|text| format!("\"{text}\"")),
        owned(&["role", "widgetType", "null"]),
        read(&[" as string", ""]),
    ]
    .boxed()
}

/// A well-typed condition, which can stand as an operand.
pub fn condition() -> BoxedStrategy<String> {
    let leaf = prop_oneof![
        4 => select(State::ALL).prop_map(|state| state.text().to_owned()),
        1 => owned(&["true", "false", "null", "is_empty", "is_not_empty"]),
        2 => read(&[" as bool", ".is_resolved", ""]),
        3 => infix(int(), &["<", "<=", ">", ">=", "==", "!="]),
        2 => infix(string(), &["==", "!=", "~=", "contains"]),
        1 => (string(), select(&["(?i)^ ?b", r"\d"][..])).prop_map(|(s, p)| format!("({s} matches \"{p}\")")),
    ];
    let branch = |inner: BoxedStrategy<String>| {
        prop_oneof![
            1 => inner.clone().prop_map(|operand| format!("!{operand}")),
            2 => infix(inner.clone(), &["&&", "||", "==", "!="]),
            4 => (relation(), select(Aggregator::ALL), inner)
                .prop_map(|(relation, how, body)| format!("{relation}.{}({body})", how.text())),
        ]
    };
    leaf.prop_recursive(4, 12, 2, branch).boxed()
}

/// Any string, as a literal.
pub fn literal() -> impl Strategy<Value = String> {
    vec(prop_oneof![any::<char>(), select(&['\\', '"', 'n', '\n', '/'][..])], 0..6)
        .prop_map(|text| Value::String(text.into_iter().collect()).to_string())
}

/// Any expression that parses, whatever its types, with operators of all levels side by side.
pub fn expression() -> BoxedStrategy<String> {
    let leaf = prop_oneof![
        4 => owned(&["hidden", "enabled", "null", "true", "role", "type", "0", "7", "siblings.length"]),
        4 => read(&[""]),
        1 => (select(KEYS), select(Cast::ALL)).prop_map(|(key, cast)| format!("prop(\"{key}\") {}", cast.text())),
        1 => literal(),
    ];
    let branch = |inner: BoxedStrategy<String>| {
        prop_oneof![
            1 => (select(&["!", "-"][..]), inner.clone()).prop_map(|(sign, operand)| format!("{sign}{operand}")),
            1 => inner.clone().prop_map(|inner| format!("({inner})")),
            1 => (relation(), inner.clone()).prop_map(|(relation, body)| format!("{relation}.any({body})")),
            4 => (inner.clone(), select(Operator::ALL), inner).prop_map(|(a, op, b)| format!("{a} {} {b}", op.text())),
        ]
    };
    leaf.prop_recursive(4, 10, 2, branch).boxed()
}
