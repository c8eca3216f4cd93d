//! The lattices on more values than the fuzzer tries, and sets and maps against those of the standard library.

use std::collections::{BTreeMap, BTreeSet};

use clausewise_flowspec::{Program, Value};
use clausewise_generators::{Node, Program as Example, laws};
use clausewise_spec_tests::seeded;
use proptest::{collection, prelude::*, sample::select};
use serde_json::json;

use crate::{importing, value};

thread_local! {
    /// Has `Value`, the lattice of constant propagation.
    static CONSTANTS: Program = importing("constants");
}

fn braces(members: impl IntoIterator<Item = String>) -> String {
    format!("{{{}}}", members.into_iter().collect::<Vec<_>>().join(", "))
}

fn set_text<'a>(members: impl IntoIterator<Item = &'a i64>) -> String {
    braces(members.into_iter().map(i64::to_string))
}

fn map_text<V: std::fmt::Display>(bindings: &[(i64, V)]) -> String {
    braces(bindings.iter().map(|(key, value)| format!("{key} |-> {value}")))
}

fn members() -> impl Strategy<Value = Vec<i64>> {
    collection::vec(-2..5_i64, 0..6)
}

fn bindings() -> impl Strategy<Value = Vec<(i64, i64)>> {
    collection::vec((-2..5_i64, 0..3_i64), 0..6)
}

fn sets() -> impl Strategy<Value = String> {
    prop_oneof![6 => members().prop_map(|it| set_text(&it)), 1 => Just("MaySet.top".to_owned())]
}

fn constants() -> impl Strategy<Value = String> {
    select(&["Unset()", "Known(0)", "Known(1)", "Known(-1)", "Varies()"][..])
        .prop_map(str::to_owned)
}

fn maps(values: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    collection::vec((0..3_i64, values), 0..3).prop_map(|it| map_text(&it))
}

/// Checks the fuzzer's laws of lattices, but for those of the operations that this one `lacks`.
fn keeps_the_laws(lattice: &str, lacks: &[&str], [a, b, c]: &[String; 3]) {
    let operands = [lattice, a, b, c].map(|text| Node::leaf("", "", text));
    let source = operands.into_iter().fold(Node::new("", ""), Node::child);
    let example = Example::new(source, json!({}));
    let mut own = Vec::from_iter(laws("flowspec"));
    own.retain(|law| law.basis.starts_with("flowspec/lattices/"));
    own.retain(|law| !lacks.iter().any(|operation| law.name.contains(operation)));
    assert!(!own.is_empty());
    for law in own {
        let [left, right] = law.sides(&example).map(|side| side.texts[0].1.text());
        assert_true(&format!("({left}) == ({right})"));
    }
    let order = "L.leq(a, L.lub(a, b)) && L.leq(L.bottom, a) \
        && ((L.leq(a, b) && L.leq(b, a)) == (a == b))";
    holds(lattice, order, a, b);
    if !lacks.contains(&"glb") {
        holds(lattice, "L.glb(a, a) == a && L.glb(L.bottom, a) == L.bottom", a, b);
    }
}

/// Checks a claim that is written over `a`, `b` and the lattice `L`.
fn holds(lattice: &str, claim: &str, a: &str, b: &str) {
    let claim = claim.replace("L.", &format!("{lattice}."));
    assert_true(&format!("match ({a}, {b}) with | (a, b) => {claim}"));
}

fn assert_true(source: &str) {
    assert_eq!(CONSTANTS.with(|it| it.eval(source)), Ok(true.into()), "{source}");
}

fn set_of(members: impl IntoIterator<Item = i64>) -> Value {
    Value::set(members.into_iter().map(Value::from).collect()).unwrap()
}

fn map_of(bindings: impl IntoIterator<Item = (i64, i64)>) -> Value {
    Value::map(bindings.into_iter().map(|(key, value)| (key.into(), value.into())).collect())
        .unwrap()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_set_lattices_are_lawful(values in [sets(), sets(), sets()]) {
        keeps_the_laws("MaySet", &[], &values);
        keeps_the_laws("MustSet[int]", &[], &values);
        holds("MustSet", "L.leq(a, b) == MaySet.leq(b, a)", &values[0], &values[1]);
    }

    #[test]
    fn maps_into_sets_are_lawful(values in [maps(sets()), maps(sets()), maps(sets())]) {
        keeps_the_laws("Map[int, MaySet]", &["top"], &values);
        keeps_the_laws("Map[int, MustSet]", &["top"], &values);
    }

    #[test]
    fn constant_propagation_is_lawful(values in [constants(), constants(), constants()]) {
        keeps_the_laws("Value", &["glb"], &values);
        holds("Value", "L.lub(L.top, a) == L.top", &values[0], &values[1]);
    }

    #[test]
    fn maps_of_maps_into_constants_are_lawful(
        values in [(); 3].map(|()| maps(maps(constants())))
    ) {
        keeps_the_laws("Map[int, Map[int, Value]]", &["glb"], &values);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn sets_behave_as_btree_sets(left in members(), right in members(), probe in -2..5_i64) {
        let (a, b) = (set_text(&left), set_text(&right));
        let (left, right) = (BTreeSet::from_iter(left), BTreeSet::from_iter(right));
        prop_assert_eq!(value(&format!(r"{a} \/ {b}")), set_of(&left | &right));
        prop_assert_eq!(value(&format!(r"{a} /\ {b}")), set_of(&left & &right));
        prop_assert_eq!(value(&format!(r"{a} \ {b}")), set_of(&left - &right));
        prop_assert_eq!(value(&format!("{probe} in {a}")), left.contains(&probe).into());
        prop_assert_eq!(value(&format!("{a} == {b}")), (left == right).into());
        prop_assert_eq!(value(&format!("MaySet.leq({a}, {b})")), left.is_subset(&right).into());
        let sums = left.iter().flat_map(|x| right.range(x..).map(move |y| x + y));
        prop_assert_eq!(value(&format!("{{x + y | x <- {a}, y <- {b}, x <= y}}")), set_of(sums));
    }

    #[test]
    fn maps_behave_as_btree_maps(left in bindings(), right in bindings(), probe in -2..5_i64) {
        let (a, b, keys) = (map_text(&left), map_text(&right), set_text(right.iter().map(|it| &it.0)));
        let (left, right) = (BTreeMap::from_iter(left), BTreeMap::from_iter(right));
        let (shared, own): (Vec<_>, Vec<_>) =
            left.clone().into_iter().partition(|(key, _)| right.contains_key(key));
        prop_assert_eq!(value(&format!("{probe} in {a}")), left.contains_key(&probe).into());
        prop_assert_eq!(value(&format!("{a} == {b}")), (left == right).into());
        prop_assert_eq!(value(&format!(r"{a} \/ {b}")), map_of(own.iter().copied().chain(right)));
        for other in [&b, &keys] {
            prop_assert_eq!(value(&format!(r"{a} /\ {other}")), map_of(shared.clone()));
            prop_assert_eq!(value(&format!(r"{a} \ {other}")), map_of(own.clone()));
        }
        let moved = map_of(left.iter().map(|(key, value)| (-key, value + 1)));
        prop_assert_eq!(value(&format!("{{-k |-> v + 1 | k |-> v <- {a}}}")), moved);
    }
}
