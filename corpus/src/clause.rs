//! One corpus file: a clause and its cases.

use std::collections::{HashMap, HashSet};

use serde_json::{Map, Value as Json};

use crate::case::{self, Case, Level, Terms};
use crate::{Editions, expect::OUTCOME_KEYS, fields::Fields, repeat::Repeater, yaml};

/// The version of the corpus file format.
pub const FORMAT: u64 = 1;

/// One statement of a specification, with the cases that test it.
#[derive(Clone, Debug)]
pub struct Clause {
    /// The file's path without its extension, such as `qcl/access/negative-index`.
    pub id: String,
    /// The title of the specification's section.
    pub section: String,
    /// The level of the cases that give none of their own.
    pub level: Level,
    /// The clause, in words.
    pub rule: String,
    /// The cases, as written.
    pub cases: Vec<Case>,
}

impl Clause {
    /// The language's name: the first part of the id.
    pub fn language(&self) -> &str {
        language_of(&self.id)
    }

    /// Reads the text of the clause `id`, in the default edition. A clause of another edition has
    /// no cases there.
    pub fn read(id: &str, text: &str) -> Result<Clause, String> {
        Clause::read_in(&Editions::default(), id, text, &mut HashMap::new())
    }

    /// Like [`Clause::read`], adding to `terms` those of its cases that have any.
    pub(crate) fn read_in(
        editions: &Editions,
        id: &str,
        text: &str,
        terms: &mut HashMap<String, Terms>,
    ) -> Result<Clause, String> {
        let language = language_of(id);
        let mut fields = Fields::of(yaml::read_strict(text)?, "a clause")?;
        take_format(&mut fields)?;
        let mut defaults =
            Map::from_iter(fields.take("edition").map(|e| ("edition".to_owned(), e)));
        let mut fields = editions.resolve(language, fields)?.ok_or("`edition` is misplaced")?;
        let mut clause = Clause {
            id: id.to_owned(),
            section: fields.required_text("section")?,
            level: case::take_level(&mut fields)?.ok_or("`level` is missing")?,
            rule: fields.required_text("rule")?.trim_end().to_owned(),
            cases: Vec::new(),
        };
        if let Some(map) = fields.take("defaults") {
            defaults.extend(Fields::of(map, "`defaults`")?.0);
        }
        for key in ["ruling", "premises", "tolerates", "features"] {
            defaults.extend(fields.take(key).map(|value| (key.to_owned(), value)));
        }
        let cases = fields.list("cases")?.filter(|cases| !cases.is_empty());
        fields.finish()?;

        let (mut names, mut repeater) = (HashSet::new(), Repeater::new());
        for (number, case) in (1..).zip(cases.ok_or("it has no `cases`")?) {
            let numbered = |cause| format!("case {number}: {cause}");
            let mut case = Fields::of(case, "a case").map_err(numbered)?;
            let name = take_name(&mut case).map_err(numbered)?;
            let named = |cause| format!("case `{name}`: {cause}");
            let has_input = case.0.contains_key("input");
            let case = completed(editions, language, case, &defaults).map_err(named)?;
            let Some(case) = case else { continue };
            for (name, case) in sized(&name, case, &mut repeater).map_err(named)? {
                if !names.insert(name.clone()) {
                    return Err(format!("two cases are named `{name}`"));
                }
                let read = case::read(format!("{id}/{name}"), clause.level, has_input, case);
                let (case, own) = read.map_err(named)?;
                terms.extend(own.map(|own| (case.id.clone(), own)));
                clause.cases.push(case);
            }
        }
        Ok(clause)
    }
}

pub(crate) fn language_of(id: &str) -> &str {
    id.split('/').next().unwrap_or(id)
}

/// The fields of a case with its clause's defaults, if it holds in the edition in force.
fn completed(
    editions: &Editions,
    language: &str,
    mut case: Fields,
    defaults: &Map<String, Json>,
) -> Result<Option<Fields>, String> {
    let mut defaults = defaults.clone();
    if let Some(edition) = defaults.shift_remove("edition") {
        case.0.entry("edition").or_insert(edition);
    }
    let Some(mut case) = editions.resolve(language, case)? else { return Ok(None) };
    let has_outcome = OUTCOME_KEYS.iter().any(|key| case.0.contains_key(*key));
    for (key, value) in editions.resolve(language, Fields(defaults))?.into_iter().flat_map(|d| d.0)
    {
        if !(has_outcome && OUTCOME_KEYS.contains(&key.as_str())) {
            case.0.entry(key).or_insert(value);
        }
    }
    Ok(Some(case))
}

/// The cases that one written case stands for, by its `sizes`, each with its name.
fn sized(
    name: &str,
    mut case: Fields,
    repeater: &mut Repeater,
) -> Result<Vec<(String, Fields)>, String> {
    let sizes = case.take("sizes");
    let mut at = |size: &Json| {
        let size = size.as_u64().ok_or("`sizes` must be a whole number, or a list of them")?;
        repeater.expand(&case.0, size).map(Fields)
    };
    match sizes {
        None => Ok(vec![(name.to_owned(), case)]),
        Some(Json::Array(sizes)) if !sizes.is_empty() => {
            sizes.iter().map(|size| Ok((format!("{name}-{size}"), at(size)?))).collect()
        }
        Some(size) => Ok(vec![(name.to_owned(), at(&size)?)]),
    }
}

pub(crate) fn take_format(fields: &mut Fields) -> Result<(), String> {
    match fields.take("format") {
        Some(format) if format.as_u64() != Some(FORMAT) => {
            Err(format!("it is in format {format}, and this release reads format {FORMAT}"))
        }
        _ => Ok(()),
    }
}

fn take_name(fields: &mut Fields) -> Result<String, String> {
    let name = fields.required_text("name")?;
    if name.is_empty() || name.contains('/') {
        return Err(format!("the name `{name}` is empty or has a `/`"));
    }
    Ok(name)
}
