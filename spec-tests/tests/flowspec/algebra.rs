//! The laws of the lattices, and sets and maps against those of the standard library.

use std::collections::{BTreeMap, BTreeSet};

use clausewise_flowspec::{Program, Value};
use clausewise_spec_tests::seeded;
use proptest::{collection, prelude::*, sample::select};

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

/// Checks each of `laws`, written over `a`, `b`, `c` and the lattice `L`.
fn hold(lattice: &str, laws: &[&str], [a, b, c]: &[String; 3]) {
    for law in laws {
        let law = law.replace("L.", &format!("{lattice}."));
        let source = format!("match ({a}, {b}, {c}) with | (a, b, c) => {law}");
        assert_eq!(CONSTANTS.with(|it| it.eval(&source)), Ok(true.into()), "{source}");
    }
}

const OF_LUB: &[&str] = &[
    "L.lub(a, b) == L.lub(b, a)",
    "L.lub(L.lub(a, b), c) == L.lub(a, L.lub(b, c))",
    "L.lub(a, a) == a",
    "L.lub(L.bottom, a) == a",
    "L.leq(a, L.lub(a, b)) && L.leq(L.bottom, a)",
    "(L.leq(a, b) && L.leq(b, a)) == (a == b)",
];
const OF_GLB: &[&str] = &[
    "L.glb(a, b) == L.glb(b, a)",
    "L.glb(L.glb(a, b), c) == L.glb(a, L.glb(b, c))",
    "L.glb(a, a) == a",
    "L.glb(L.bottom, a) == L.bottom",
    "L.lub(a, L.glb(a, b)) == a && L.glb(a, L.lub(a, b)) == a",
];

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
        for lattice in ["MaySet", "MustSet[int]"] {
            hold(lattice, OF_LUB, &values);
            hold(lattice, OF_GLB, &values);
            hold(lattice, &["L.lub(L.top, a) == L.top", "L.glb(L.top, a) == a"], &values);
        }
        hold("MustSet", &["L.leq(a, b) == MaySet.leq(b, a)"], &values);
    }

    #[test]
    fn maps_into_sets_are_lawful(values in [maps(sets()), maps(sets()), maps(sets())]) {
        for lattice in ["Map[int, MaySet]", "Map[int, MustSet]"] {
            hold(lattice, OF_LUB, &values);
            hold(lattice, OF_GLB, &values);
        }
    }

    #[test]
    fn constant_propagation_is_lawful(values in [constants(), constants(), constants()]) {
        hold("Value", OF_LUB, &values);
        hold("Value", &["L.lub(L.top, a) == L.top"], &values);
    }

    #[test]
    fn maps_of_maps_into_constants_are_lawful(
        values in [(); 3].map(|()| maps(maps(constants())))
    ) {
        hold("Map[int, Map[int, Value]]", OF_LUB, &values);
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
