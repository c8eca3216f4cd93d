//! Gathers the files of a corpus, embedded or in a folder.

use std::{collections::BTreeMap, path::Path};

use walkdir::WalkDir;

use crate::{Case, Clause, LoadError, Ruling, Spec, spec, text};

/// Every file of the corpus: its path, with `/`, and its text.
const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// Clauses, with the specifications and rulings that they cite.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    /// The clauses, by id.
    pub clauses: Vec<Clause>,
    /// Each language's specification, by the language's name.
    pub specs: BTreeMap<String, Spec>,
    /// The rulings of all its languages.
    pub rulings: Vec<Ruling>,
}

impl Corpus {
    /// The corpus that ships with this crate, for the `wanted` languages.
    pub fn embedded(wanted: impl Fn(&str) -> bool) -> Result<Corpus, LoadError> {
        Corpus::embedded_files(|id| wanted(language_of(id)))
    }

    /// The rulings that ship with this crate, without loading any clause.
    pub fn embedded_rulings(language: &str) -> Result<Vec<Ruling>, LoadError> {
        let file = format!("{language}/rulings");
        Corpus::embedded_files(|id| id == file).map(|corpus| corpus.rulings)
    }

    /// The corpus in a folder, for the `wanted` languages. The folder holds a folder a language,
    /// or is, or lies in, one of those. A language without a `rulings.yaml` gets the embedded one.
    pub fn from_folder(folder: &Path, wanted: impl Fn(&str) -> bool) -> Result<Corpus, LoadError> {
        let mut corpus = Corpus::default();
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
                corpus.add(&id, &text::read_file(path)?).map_err(fail)?;
            }
        }
        corpus.clauses.sort_by(|a, b| a.id.cmp(&b.id));
        if let Some(pair) = corpus.clauses.windows(2).find(|pair| pair[0].id == pair[1].id) {
            let cause = format!("two files are the clause {}", pair[0].id);
            return Err(LoadError::new(folder.display(), cause));
        }
        for language in corpus.languages() {
            if !corpus.rulings.iter().any(|ruling| ruling.is_of(&language)) {
                corpus.rulings.extend(Corpus::embedded_rulings(&language)?);
            }
        }
        Ok(corpus)
    }

    /// Every case with its clause, in order.
    pub fn cases(&self) -> impl Iterator<Item = (&Clause, &Case)> {
        self.clauses.iter().flat_map(|clause| clause.cases.iter().map(move |case| (clause, case)))
    }

    /// The languages that have a clause.
    pub fn languages(&self) -> Vec<String> {
        let mut names: Vec<&str> = self.clauses.iter().map(Clause::language).collect();
        names.dedup();
        names.into_iter().map(str::to_owned).collect()
    }

    /// The ruling with this id, in either case.
    pub fn ruling(&self, id: &str) -> Option<&Ruling> {
        self.rulings.iter().find(|ruling| ruling.id.eq_ignore_ascii_case(id))
    }

    fn embedded_files(wanted: impl Fn(&str) -> bool) -> Result<Corpus, LoadError> {
        let mut corpus = Corpus::default();
        for (path, text) in EMBEDDED {
            let id = path.trim_end_matches(".yaml");
            if wanted(id) {
                corpus.add(id, text).map_err(|cause| LoadError::new(path, cause))?;
            }
        }
        corpus.clauses.sort_by(|a, b| a.id.cmp(&b.id));
        Ok(corpus)
    }

    fn add(&mut self, id: &str, text: &str) -> Result<(), String> {
        match id.split_once('/') {
            Some((language, "spec")) => {
                self.specs.insert(language.to_owned(), spec::read_spec(text)?);
            }
            Some((_, "rulings")) => self.rulings.extend(spec::read_rulings(text)?),
            _ => self.clauses.push(Clause::read(id, text)?),
        }
        Ok(())
    }
}

fn language_of(id: &str) -> &str {
    id.split('/').next().unwrap_or(id)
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
