//! What a language's folder says of its specification: `spec.yaml` and `rulings.yaml`.

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value as Json;
use wildmatch::WildMatch;

use crate::{Clause, clause::take_format, fields::Fields, yaml};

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

/// Our answer to a question that a specification leaves.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ruling {
    /// Such as `QCL-R24`.
    pub id: String,
    /// Where the question arises.
    pub section: String,
    /// Whether the text forces the answer.
    pub status: RulingStatus,
    /// The question.
    pub question: String,
    /// The answer.
    pub ruling: String,
    /// Why that answer.
    pub reason: String,
    /// Whether it picks the phase of errors that the text demands without saying when.
    #[serde(default)]
    pub decides_phase: bool,
    /// Why it can have no case.
    pub untestable: Option<String>,
}

/// Who decides a ruling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum RulingStatus {
    /// The specification forces it.
    Firm,
    /// We chose it; an implementation may differ and still conform.
    Open,
    /// It has a firm part and an open part.
    Mixed,
}

impl Ruling {
    /// The id of the ruling that a language's interpreter knows as `number`.
    pub fn id_of(language: &str, number: u8) -> String {
        format!("{}-R{number}", language.to_ascii_uppercase())
    }

    /// Whether it belongs to `language`.
    pub fn is_of(&self, language: &str) -> bool {
        self.id.rsplit_once("-R").is_some_and(|(own, _)| own.eq_ignore_ascii_case(language))
    }
}

pub(crate) fn read_spec(text: &str) -> Result<Spec, String> {
    read(text)
}

pub(crate) fn read_rulings(text: &str) -> Result<Vec<Ruling>, String> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct File {
        rulings: Vec<Ruling>,
    }
    read(text).map(|file: File| file.rulings)
}

fn read<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    let mut fields = Fields::of(yaml::read_strict(text)?, "the file")?;
    take_format(&mut fields)?;
    serde_json::from_value(Json::Object(fields.0)).map_err(|error| error.to_string())
}
