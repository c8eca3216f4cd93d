//! What earlier runs found, so that a rerun does only the work that an edit calls for.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path};

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::workshop::{self, Files};
use crate::{code::Listed, digest, schemata::Fates, trial::Symptom};

const FILE: &str = "memory.json";

#[derive(Default, Deserialize, Serialize)]
pub struct Memory {
    /// The digest of what decides which mutants there are, and whether they build.
    interpreter: u64,
    /// The list of `cargo-mutants`, with the packages that it is of.
    pub listing: Option<(String, Vec<Listed>)>,
    pub fates: Fates,

    /// The digest of what else decides an answer, or the judgment of it.
    harness: u64,
    /// By the mutant's identity.
    pub verdicts: BTreeMap<u64, Verdict>,
    /// The digests of the cases of each corpus that some mutant survived.
    pub corpora: BTreeMap<u64, BTreeSet<u64>>,

    /// The id of the case that last caught a mutant, by its key. It is only ever tried first.
    pub hints: BTreeMap<String, String>,
}

#[derive(Clone, Copy, Deserialize, Serialize)]
pub enum Verdict {
    /// By the case with this digest.
    Caught(u64, Symptom),
    /// Every case of the corpus with this digest.
    Survived(u64),
}

impl Memory {
    /// As much as still holds for these files. Subjects that are out of date leave the shelf.
    pub fn recall(shelf: &Path, language: &str, files: &Files, is_fresh: bool) -> Result<Memory> {
        let digest_of = |starts: &[&str]| {
            let is_among = |(path, _): &(&String, _)| starts.iter().any(|s| path.starts_with(s));
            digest(&files.iter().filter(is_among).collect::<Vec<_>>())
        };
        let interpreter = digest_of(&[
            &format!("reference/{language}/"),
            "reference/common/",
            "spec-tests/strength/src/weave.rs",
            "spec-tests/strength/src/grammar/loops.rs",
        ]);
        let harness = digest_of(&[
            &format!("conformance/src/languages/{language}"),
            "conformance/src/languages/binding.rs",
            "conformance/src/protocol/",
            "conformance/src/judge.rs",
            "conformance/src/verdict.rs",
            "conformance/src/reference.rs",
            "conformance/src/bin/subject.rs",
            "Cargo.lock",
        ]);
        // One that cannot be read, as after a change of its format, is as good as none.
        let stored = fs::read(shelf.join(FILE)).ok().and_then(|b| serde_json::from_slice(&b).ok());
        let mut old: Memory = stored.unwrap_or_default();
        let is_same_interpreter = !is_fresh && old.interpreter == interpreter;
        if is_same_interpreter && old.harness == harness {
            return Ok(old);
        }
        if shelf.exists() {
            fs::remove_dir_all(shelf)
                .with_context(|| format!("cannot clear {}", shelf.display()))?;
        }
        if !is_same_interpreter {
            (old.listing, old.fates) = Default::default();
        }
        (old.verdicts, old.corpora) = Default::default();
        let mut memory = Memory { interpreter, harness, ..old };
        memory.save(shelf)?;
        Ok(memory)
    }

    pub fn save(&mut self, shelf: &Path) -> Result<()> {
        let survived = |verdict: &Verdict| match verdict {
            Verdict::Survived(corpus) => Some(*corpus),
            Verdict::Caught(..) => None,
        };
        let in_use: BTreeSet<u64> = self.verdicts.values().filter_map(survived).collect();
        self.corpora.retain(|corpus, _| in_use.contains(corpus));
        workshop::write(&shelf.join(FILE), &serde_json::to_vec(self)?)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::schemata::Fate;

    #[rstest]
    #[case("docs/qcl.md", true, true)]
    #[case("reference/fel/src/eval.rs", true, true)]
    #[case("conformance/src/judge.rs", true, false)]
    #[case("conformance/src/languages/qcl.rs", true, false)]
    #[case("reference/qcl/src/eval.rs", false, false)]
    #[case("reference/common/src/error.rs", false, false)]
    fn an_edit_voids_what_rests_on_it(
        #[case] path: &str,
        #[case] fates: bool,
        #[case] verdicts: bool,
    ) {
        let folder = tempfile::tempdir().unwrap();
        let shelf = folder.path().join("qcl");
        let mut memory = Memory::recall(&shelf, "qcl", &Files::new(), false).unwrap();
        memory.fates.insert(1, Fate::Alone);
        memory.verdicts.insert(1, Verdict::Caught(2, Symptom::Answer));
        memory.save(&shelf).unwrap();
        fs::write(shelf.join("woven"), "").unwrap();

        let edited = Files::from([(path.to_owned(), b"new".to_vec())]);
        let memory = Memory::recall(&shelf, "qcl", &edited, false).unwrap();
        assert_eq!(memory.fates.contains_key(&1), fates);
        assert_eq!(memory.verdicts.contains_key(&1), verdicts);
        assert_eq!(shelf.join("woven").exists(), verdicts);
    }
}
