//! The corpus as a whole. The loader refuses the YAML traps and repeated names.

use clausewise::{Corpus, audit, reference};

#[test]
fn every_language_has_a_sound_corpus() {
    let corpus = Corpus::embedded(|_| true).unwrap();
    let problems = audit::problems(&corpus);
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
    assert!(corpus.specs.keys().eq(reference::hello().languages.keys()));
}
