//! The reference keeps every law that `clausewise fuzz` holds an implementation to.

use std::cell::Cell;

use arbitrary::Unstructured;
use clausewise_corpus::{Editions, Suite};
use clausewise_generators::{Dice, find, laws};
use clausewise_spec_tests::{assert_law, seeded};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use rstest::rstest;

#[rstest]
#[case("qcl", None, &["sem_arith", "adv_arith"])]
#[case("fel", Some("2026-02"), &[])]
#[case("fel", Some("2026-05"), &[])]
#[case("faql", None, &[])]
#[case("flowspec", None, &[])]
#[case("qontinui", None, &[])]
fn the_reference_keeps_the_laws(
    #[case] language: &str,
    #[case] edition: Option<&str>,
    #[case] features: &[&str],
) {
    let editions = edition.map(|own| Editions::default().with(language, own).unwrap());
    let (editions, generator) = (editions.unwrap_or_default(), find(language).unwrap());
    let suite = Suite::embedded(&editions, |name| name == language).unwrap();
    for law in laws(language) {
        let is_clause = suite.clauses.iter().any(|clause| clause.id == law.basis);
        assert!(is_clause || suite.ruling(law.basis).is_some(), "there is no {}", law.basis);
        assert!(law.unless.iter().all(|id| suite.ruling(id).is_some()), "{:?}", law.unless);

        let telling = Cell::new(0);
        let bytes = proptest::collection::vec(any::<u8>(), 1_024).no_shrink();
        let outcome = TestRunner::new(seeded(60)).run(&bytes, |bytes| {
            let on: Vec<&str> = features.iter().copied().chain(edition).collect();
            let example = law.example(&mut Dice::new(Unstructured::new(&bytes)), generator, &on);
            let tells = assert_law(law, &example, language, &editions, features);
            telling.set(telling.get() + usize::from(tells));
            Ok(())
        });
        assert!(outcome.is_ok(), "{}", law.name);
        assert!(telling.get() > 0, "{}: no example tells", law.name);
    }
}
