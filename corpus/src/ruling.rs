//! Our answers to the questions that a specification leaves: `rulings.yaml`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Editions, clause::take_format, fields::Fields, yaml};

/// The other readings of an open point: a sentence for each name.
pub type Readings = BTreeMap<String, String>;

/// Our answer to a question that a specification leaves.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ruling {
    /// Such as `QCL-R24`, or `QCL-R19.operand-type` for a part.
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

    /// The id of the whole ruling, given that of a ruling or of one of its parts.
    pub fn whole_of(id: &str) -> &str {
        id.split('.').next().unwrap_or(id)
    }

    /// Whether `id` names the ruling `whole` or one of its parts, in either case.
    pub fn covers(whole: &str, id: &str) -> bool {
        let Some((start, rest)) = id.split_at_checked(whole.len()) else { return false };
        (rest.is_empty() || rest.starts_with('.')) && start.eq_ignore_ascii_case(whole)
    }

    /// Whether it belongs to `language`.
    pub fn is_of(&self, language: &str) -> bool {
        self.id.rsplit_once("-R").is_some_and(|(own, _)| own.eq_ignore_ascii_case(language))
    }
}

/// The rulings of a file with their readings, each compound one followed by its parts.
pub(crate) fn read(
    editions: &Editions,
    language: &str,
    text: &str,
) -> Result<Vec<(Ruling, Readings)>, String> {
    let mut file = Fields::of(yaml::read_strict(text)?, "the file")?;
    take_format(&mut file)?;
    let mut all = Vec::new();
    for fields in editions.resolve_list(language, &mut file, "rulings")? {
        let id = fields.0.get("id").and_then(|id| id.as_str()).unwrap_or("a ruling").to_owned();
        let read = if fields.0.contains_key("parts") {
            compound(editions, language, fields)
        } else {
            simple(fields).map(|one| vec![one])
        };
        all.extend(read.map_err(|cause| format!("{id}: {cause}"))?);
    }
    file.finish().map(|()| all)
}

fn simple(mut fields: Fields) -> Result<(Ruling, Readings), String> {
    let readings = fields.take("readings").map(|map| Fields::of(map, "`readings`")?.into_type());
    Ok((fields.into_type()?, readings.transpose()?.unwrap_or_default()))
}

fn compound(
    editions: &Editions,
    language: &str,
    mut whole: Fields,
) -> Result<Vec<(Ruling, Readings)>, String> {
    let (id, section) = (whole.required_text("id")?, whole.required_text("section")?);
    let mut parts = Vec::new();
    for mut part in editions.resolve_list(language, &mut whole, "parts")? {
        let name = part.required_text("name")?;
        part.0.insert("id".to_owned(), format!("{id}.{name}").into());
        part.0.entry("section").or_insert(section.as_str().into());
        parts.push(simple(part).map_err(|cause| format!("the part `{name}`: {cause}"))?);
    }
    let first = parts.first().ok_or("it has no part in this edition")?.0.status;
    let is_uniform = parts.iter().all(|(part, _)| part.status == first);
    let joined = |text: fn(&Ruling) -> &str| {
        parts.iter().map(|(part, _)| text(part).trim_end()).collect::<Vec<_>>().join(" ")
    };
    let ruling = Ruling {
        status: if is_uniform { first } else { RulingStatus::Mixed },
        question: whole.required_text("question")?,
        ruling: joined(|part| &part.ruling),
        reason: joined(|part| &part.reason),
        decides_phase: parts.iter().any(|(part, _)| part.decides_phase),
        untestable: whole.text("untestable")?,
        id,
        section,
    };
    whole.finish()?;
    Ok([(ruling, Readings::new())].into_iter().chain(parts).collect())
}
