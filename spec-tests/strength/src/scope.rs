//! A language's scope file: what is left out of the measurement, and the listed survivors.

use std::{collections::BTreeMap, fs, path::Path};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use wildmatch::WildMatch;

use crate::mutant::Mutant;

/// From the project's root.
pub const FOLDER: &str = "spec-tests/strength/scope";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scope {
    /// Globs for the files of `reference/common/src` that are part of this language.
    #[serde(default)]
    pub shared: Vec<String>,
    /// The grammar's blank rules, other than `_`.
    #[serde(default)]
    pub blanks: Vec<String>,
    #[serde(default)]
    pub left_out: Vec<Exclusion>,
    /// The mutants that no conforming observer could tell from the reference, and why not.
    #[serde(default)]
    pub listed: BTreeMap<String, String>,
    /// The keys of the mutants that only differ, each with the open point and the reading that it is.
    #[serde(default)]
    pub readings: BTreeMap<String, String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exclusion {
    pub reason: String,
    /// Globs for a file, a file and an item, or a whole key.
    #[serde(default)]
    pub names: Vec<String>,
    /// Globs for the functions and methods whose arguments are left out, with what only feeds them.
    #[serde(default)]
    pub calls: Vec<String>,
}

impl Scope {
    pub fn load(root: &Path, language: &str) -> Result<Scope> {
        let known = languages(root)?;
        if !known.iter().any(|name| name == language) {
            bail!("`{language}` has no scope file in {FOLDER}; these have: {}", known.join(", "));
        }
        let path = format!("{FOLDER}/{language}.yaml");
        let text = clausewise_corpus::text::read_file(&root.join(&path))?;
        Scope::read(&text).context(path)
    }

    pub fn read(text: &str) -> Result<Scope> {
        let json = clausewise_corpus::yaml::read_strict(text).map_err(|cause| anyhow!(cause))?;
        let scope: Scope = serde_json::from_value(json)?;
        for (key, reason) in &scope.listed {
            ensure!(!reason.trim().is_empty(), "`{key}` is listed without a reason");
        }
        let has_reason = |exclusion: &Exclusion| !exclusion.reason.trim().is_empty();
        ensure!(scope.left_out.iter().all(has_reason), "something is left out without a reason");
        Ok(scope)
    }
}

/// The languages that have a scope file.
pub fn languages(root: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(root.join(FOLDER)).context(FOLDER)? {
        names.extend(entry?.file_name().to_string_lossy().strip_suffix(".yaml").map(str::to_owned));
    }
    names.sort();
    Ok(names)
}

/// A glob for mutants.
pub struct Name(WildMatch);

impl Name {
    pub fn new(glob: &str) -> Name {
        Name(WildMatch::new(glob))
    }

    /// Whether it matches the mutant's file, its file and item, or its whole key.
    pub fn covers(&self, mutant: &Mutant) -> bool {
        let file = &mutant.source.name;
        self.0.matches(file)
            || self.0.matches(&format!("{file} {}", mutant.item))
            || self.0.matches(&mutant.key())
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[test]
    fn every_scope_file_loads() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
        let languages = languages(&root).unwrap();
        assert!(!languages.is_empty());
        for language in languages {
            assert!(!Scope::load(&root, &language).unwrap().left_out.is_empty());
        }
    }

    #[rstest]
    #[case("listed: {'a.rs f: x': ' '}", "listed without a reason")]
    #[case("left_out: [{names: [a.rs]}]", "missing field `reason`")]
    #[case("left_out: [{reason: '', names: [a.rs]}]", "left out without a reason")]
    #[case("leftout: []", "unknown field `leftout`")]
    fn a_faulty_scope_file_is_refused(#[case] text: &str, #[case] cause: &str) {
        let error = Scope::read(text).err().unwrap().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
