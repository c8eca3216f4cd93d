//! What a language's folder says of its specification: `spec.yaml`.

use serde::{Deserialize, Serialize};
use wildmatch::WildMatch;

use crate::{Clause, Editions, clause::take_format, fields::Fields, yaml};

/// A language's specification: its documents and every one of their sections.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    /// The texts that the corpus was derived from.
    pub documents: Vec<Document>,
    /// The sections, in order.
    pub sections: Vec<Section>,
}

/// One pinned text.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    /// Its title.
    pub title: String,
    /// Its version or date.
    pub version: String,
    /// Where it is published.
    pub published: String,
    /// The SHA-256 of the copy that was read.
    pub sha256: String,
}

/// One section of a specification.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    /// Its title, which its clauses repeat.
    pub title: String,
    /// Its clauses' paths within the language's folder; `*` matches any text.
    #[serde(default)]
    pub clauses: Vec<String>,
    /// Why nothing in it can be tested.
    pub untestable: Option<String>,
}

impl Section {
    /// Whether `clause` names this section, and this section lists it.
    pub fn holds(&self, clause: &Clause) -> bool {
        clause.section == self.title && self.clauses.iter().any(|path| Self::lists(path, clause))
    }

    /// Whether one entry of [`Section::clauses`] stands for `clause`.
    pub fn lists(path: &str, clause: &Clause) -> bool {
        clause.id.split_once('/').is_some_and(|(_, own)| WildMatch::new(path).matches(own))
    }
}

pub(crate) fn read(editions: &Editions, language: &str, text: &str) -> Result<Spec, String> {
    let mut file = Fields::of(yaml::read_strict(text)?, "the file")?;
    take_format(&mut file)?;
    let documents = editions.resolve_list(language, &mut file, "documents")?;
    let sections = editions.resolve_list(language, &mut file, "sections")?;
    file.finish()?;
    Ok(Spec {
        documents: documents.into_iter().map(Fields::into_type).collect::<Result<_, _>>()?,
        sections: sections.into_iter().map(Fields::into_type).collect::<Result<_, _>>()?,
    })
}
