//! The law checker, on lawful lattices and on one that breaks each law.

use clausewise_flowspec::{Counterexample, Features, Phase, Program};
use rstest::rstest;

use crate::{example_file, program};

/// Each broken law of `lattice`, with its counterexample.
fn broken(lattice: &str) -> Vec<String> {
    let source = format!(
        "types Four = | O() | A() | B() | I()  Five = | O() | A() | B() | C() | I()
         Nat = | Z() | S(Nat) | Many()
         functions
           flat(a: T, b: T) = if a == O() then b else if b == O() || a == b then a else I()
           most(a: Nat, b: Nat) = match (a, b) with
             | (S(x), S(y)) => S(most(x, y)) | (Z(), _) => b | (_, Z()) => a | _ => Many()
         lattices L where {lattice}"
    );
    let reports = program(&source).check_laws().unwrap();
    assert!(reports[0].laws.len() >= 5 && reports[0].laws.iter().all(|law| law.tried > 0));
    let failures = reports[0].laws.iter().filter_map(|law| {
        let Counterexample { values, .. } = law.counterexample.as_ref()?;
        Some(format!("{}: {values:?}", law.law))
    });
    failures.collect()
}

#[rstest]
#[case::both_joins("type = bool bottom = false top = true lub(a, b) = a || b glb(a, b) = a && b")]
#[case::only_glb("type = bool bottom = false top = true glb(a, b) = a && b")]
#[case::flat("type = Four bottom = O() top = I() lub(a, b) = flat(a, b)")]
#[case::recursive("type = Nat bottom = Z() top = Many() lub(a, b) = most(a, b)")]
#[case::sets(r"type = Set[bool] bottom = {} top = {true, false} lub(a, b) = a \/ b")]
#[case::everything(r"type = MaySet[position] bottom = {} top = MaySet.top lub(a, b) = a \/ b")]
#[case::pairs(
    "type = bool * Four bottom = (false, O()) top = (true, I())
     lub(a, b) = match (a, b) with | ((p, x), (q, y)) => (p || q, flat(x, y))"
)]
#[case::maps(
    "type = Map[bool, Set[bool]] bottom = {} top = {true |-> MaySet.top, false |-> MaySet.top}
     lub(a, b) = Map[bool, MaySet].lub(a, b)"
)]
fn a_lawful_lattice_passes(#[case] lattice: &str) {
    assert_eq!(broken(lattice), [""; 0]);
}

#[rstest]
#[case::commutativity(
    "type = Four bottom = O() top = I() lub(a, b) = if a == O() || b == I() then b else a",
    "lub is commutative: [A(), B()]"
)]
#[case::associativity(
    "type = Five bottom = O() top = I() lub(a, b) =
       if {a, b} == {A(), B()} then C() else flat(a, b)",
    "lub is associative: [A(), A(), B()]"
)]
#[case::idempotence(
    "type = Four bottom = O() top = I() lub(a, b) = if a == O() then b else if b == O() then a else I()",
    "lub is idempotent: [A()]"
)]
#[case::identity(
    "type = Four bottom = A() top = I() lub(a, b) = flat(a, b)",
    "bottom is the identity of lub: [B()]"
)]
#[case::top(
    "type = Four bottom = O() top = B() lub(a, b) = flat(a, b)",
    "top absorbs in lub: [A()]"
)]
#[case::absorption(
    "type = Four bottom = O() top = I() lub(a, b) = flat(a, b)
     glb(a, b) = if {a, b} == {A(), B()} then A() else if a == I() then b
       else if b == I() || a == b then a else O()",
    "lub absorbs glb: [B(), A()]"
)]
#[case::at_a_literal(
    "type = int bottom = -1000 top = 1000
     lub(a, b) = if a == b || b == -1000 then a else if a == -1000 && b != 77 then b else 1000",
    "bottom is the identity of lub: [77]"
)]
fn the_smallest_counterexample_is_found(#[case] lattice: &str, #[case] expected: &str) {
    let broken = broken(lattice);
    assert!(broken.iter().any(|it| it == expected), "{broken:?}");
    assert!(broken.len() == 1 || lattice.contains("77"), "{broken:?}");
}

#[test]
fn an_operation_that_fails_breaks_the_law() {
    let source = "types T = | O() | A() | I() lattices L where type = T bottom = O() top = I()
        lub(a, b) = match (a, b) with | (O(), _) => b | (_, O()) => a | (I(), _) => a | (_, I()) => b";
    let reports = program(source).check_laws().unwrap();
    let law = reports[0].laws.iter().find(|it| it.law == "lub is idempotent").unwrap();
    let [left, _] = &law.counterexample.as_ref().unwrap().sides;
    assert_eq!(left.as_ref().unwrap_err().message(), "no arm matches (A(), A())");
}

#[test]
fn a_type_with_no_definition_is_refused() {
    let source = "lattices L where type = Set[Thing] bottom = {} top = {} lub(a, b) = a";
    let error = program(source).check_laws().unwrap_err();
    let expected = (Phase::Request, "cannot generate values of the type `Thing`");
    assert_eq!((error.phase(), error.message()), expected);
}

#[test]
fn only_the_modules_own_lattices_are_checked() {
    let find = |name: &str| Ok(Some(example_file(&format!("{name}.flo"))));
    let own = Program::load(&example_file("constants.flo"), Features::default(), find).unwrap();
    let reports = own.check_laws().unwrap();
    assert_eq!((&*reports[0].lattice, reports[0].values), ("Value", 8));
    assert!(reports[0].laws.iter().all(|law| law.counterexample.is_none()));
    assert!(crate::importing("constants").check_laws().unwrap().is_empty());
}
