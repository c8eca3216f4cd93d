//! Gathers the files of a corpus, embedded or in folders.

use std::path::Path;

use walkdir::WalkDir;

use crate::clause::language_of;
use crate::{Clause, Corpus, Editions, LoadError, Ruling, Suite, ruling, spec, text};

/// Every file of the corpus: its path, with `/`, and its text.
const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

impl Corpus {
    /// The corpus that ships with this crate, for the `wanted` languages.
    pub fn embedded(wanted: impl Fn(&str) -> bool) -> Result<Corpus, LoadError> {
        Suite::embedded(&Editions::default(), wanted).map(|suite| suite.corpus)
    }

    /// The rulings that ship with this crate, without loading any clause.
    pub fn embedded_rulings(language: &str) -> Result<Vec<Ruling>, LoadError> {
        let mut suite = Suite::default();
        suite.add_embedded_rulings(language).map(|()| suite.corpus.rulings)
    }

    /// The corpus in a folder, for the `wanted` languages. The folder holds a folder a language,
    /// or is, or lies in, one of those. A language without a `rulings.yaml` gets the embedded one.
    pub fn from_folder(folder: &Path, wanted: impl Fn(&str) -> bool) -> Result<Corpus, LoadError> {
        let suite = Suite::empty(&Editions::default()).with_folders(&[folder], wanted);
        suite.map(|suite| suite.corpus)
    }
}

impl Suite {
    /// A suite with no cases, to add folders to.
    pub fn empty(editions: &Editions) -> Suite {
        Suite { editions: editions.clone(), ..Suite::default() }
    }

    /// The suite that ships with this crate, for the `wanted` languages.
    pub fn embedded(
        editions: &Editions,
        wanted: impl Fn(&str) -> bool,
    ) -> Result<Suite, LoadError> {
        let mut suite = Suite::empty(editions);
        suite.add_embedded(&|id| wanted(language_of(id)))?;
        suite.sort();
        Ok(suite)
    }

    /// This suite, with the files in these folders as [`Corpus::from_folder`] reads them.
    pub fn with_folders(
        mut self,
        folders: &[impl AsRef<Path>],
        wanted: impl Fn(&str) -> bool,
    ) -> Result<Suite, LoadError> {
        for folder in folders {
            self.add_folder(folder.as_ref(), &wanted)?;
        }
        self.with_lender()
    }

    /// Takes the embedded rulings and probes for each language that has no rulings of its own.
    fn with_lender(mut self) -> Result<Suite, LoadError> {
        let mut borrowers = self.languages();
        borrowers.retain(|language| !self.rulings.iter().any(|ruling| ruling.is_of(language)));
        borrowers.iter().try_for_each(|language| self.add_embedded_rulings(language))?;
        let has_premises = |language: &str| {
            let mut own = self.terms.iter().filter(|(id, _)| language_of(id) == language);
            borrowers.iter().any(|name| name == language)
                && own.any(|(_, t)| !t.premises.is_empty())
        };
        self.lender = Some(Box::new(Suite::embedded(&self.editions, has_premises)?));
        Ok(self)
    }

    /// This suite, with the text of one more file, such as that of the clause `qcl/values/int`.
    pub fn with_file(mut self, id: &str, text: &str) -> Result<Suite, LoadError> {
        self.add(id, text).map_err(|cause| LoadError::new(id, cause))?;
        Ok(self)
    }

    fn add_folder(
        &mut self,
        folder: &Path,
        wanted: &dyn Fn(&str) -> bool,
    ) -> Result<(), LoadError> {
        let whole = folder.canonicalize().map_err(|e| LoadError::new(folder.display(), e))?;
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
        let is_hidden = |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b".");
        for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.file_name()))
        {
            let entry = entry.map_err(|error| LoadError::new(folder.display(), error))?;
            let path = entry.path();
            if entry.file_type().is_dir() || !text::has_extension(path, &["yaml", "yml"]) {
                continue;
            }
            let fail = |cause| LoadError::new(path.display(), cause);
            let id = id_of(&whole, path.strip_prefix(folder).unwrap_or(path)).map_err(fail)?;
            if wanted(language_of(&id)) {
                self.add(&id, &text::read_file(path)?).map_err(fail)?;
            }
        }
        self.sort();
        match self.clauses.windows(2).find(|pair| pair[0].id == pair[1].id) {
            Some(pair) => {
                let cause = format!("two files are the clause {}", pair[0].id);
                Err(LoadError::new(folder.display(), cause))
            }
            None => Ok(()),
        }
    }

    fn add_embedded_rulings(&mut self, language: &str) -> Result<(), LoadError> {
        let file = format!("{language}/rulings");
        self.add_embedded(&|id| id == file)
    }

    fn add_embedded(&mut self, wanted: &dyn Fn(&str) -> bool) -> Result<(), LoadError> {
        for (path, text) in EMBEDDED {
            let id = path.trim_end_matches(".yaml");
            if wanted(id) {
                self.add(id, text).map_err(|cause| LoadError::new(path, cause))?;
            }
        }
        Ok(())
    }

    fn sort(&mut self) {
        self.corpus.clauses.sort_by(|a, b| a.id.cmp(&b.id));
    }

    fn add(&mut self, id: &str, text: &str) -> Result<(), String> {
        let Suite { corpus, editions, terms, readings, .. } = self;
        match id.split_once('/') {
            Some((language, "spec")) => {
                corpus.specs.insert(language.to_owned(), spec::read(editions, language, text)?);
            }
            Some((language, "rulings")) => {
                for (ruling, others) in ruling::read(editions, language, text)? {
                    readings.insert(ruling.id.clone(), others);
                    corpus.rulings.push(ruling);
                }
            }
            _ => {
                let clause = Clause::read_in(editions, id, text, terms)?;
                corpus.clauses.extend(Some(clause).filter(|clause| !clause.cases.is_empty()));
            }
        }
        Ok(())
    }
}

/// A file's id: its path from the nearest folder that is named after a language.
fn id_of(root: &Path, file: &Path) -> Result<String, String> {
    let path = if file.as_os_str().is_empty() { root.to_owned() } else { root.join(file) };
    let path = path.with_extension("");
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    let folders = &parts[..parts.len().saturating_sub(1)];
    let first_inside = root.iter().count().min(folders.len());
    let is_language = |index: &usize| {
        let name = folders.get(*index);
        name.is_some_and(|name| EMBEDDED.iter().any(|(path, _)| language_of(path) == name))
    };
    let start = (0..=first_inside).rev().find(is_language).ok_or(
        "its language is unknown; put it in a folder named after one, as in DIR/qcl/my-clause.yaml",
    )?;
    Ok(parts[start..].join("/"))
}
