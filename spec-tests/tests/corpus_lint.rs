//! The corpus as a whole. The loader refuses the YAML traps and repeated names.

use clausewise::{Corpus, Editions, Suite, audit, reference};

#[test]
fn every_language_has_a_sound_corpus_in_every_edition() {
    for language in reference::hello().languages.keys() {
        for editions in Editions::each_of(language) {
            let suite = Suite::embedded(&editions, |own| own == language).unwrap();
            let problems = audit::problems_of(&suite);
            assert!(problems.is_empty(), "in {editions:?}\n{}", problems.join("\n"));
            assert!(suite.specs.contains_key(language));
        }
    }
}

#[test]
fn the_corpus_is_sound_without_its_terms_too() {
    let problems = audit::problems(&Corpus::embedded(|own| own == "qcl").unwrap());
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}
