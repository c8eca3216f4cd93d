//! One corpus file: a clause and its cases.

use std::{collections::HashSet, fmt};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};

use crate::{Expect, Op, Request, expect::OUTCOME_KEYS, fields::Fields, shorthand, yaml};

/// The version of the corpus file format.
pub const FORMAT: u64 = 1;

/// How firmly a case binds an implementation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// The specification's text, or a firm ruling.
    Must,
    /// The specification recommends it.
    Should,
    /// Our ruling on a gap in the specification.
    Open,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Level::Must => "must",
            Level::Should => "should",
            Level::Open => "open",
        })
    }
}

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

/// One request, and the responses that pass it.
#[derive(Clone, Debug)]
pub struct Case {
    /// The clause's id and the case's name.
    pub id: String,
    /// How firmly it binds.
    pub level: Level,
    /// The ids of the rulings that it rests on.
    pub rulings: Vec<String>,
    /// Open rulings that it passes through, though it holds however they are decided.
    pub tolerates: Vec<String>,
    /// The mistake that it catches, where its name does not say.
    pub note: Option<String>,
    /// What the implementation is asked.
    pub request: Request,
    /// What it should answer.
    pub expect: Expect,
}

impl Clause {
    /// The language's name: the first part of the id.
    pub fn language(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }

    /// Reads the text of the clause `id`.
    pub fn read(id: &str, text: &str) -> Result<Clause, String> {
        let mut fields = Fields::of(yaml::read_strict(text)?, "a clause")?;
        take_format(&mut fields)?;
        let mut clause = Clause {
            id: id.to_owned(),
            section: fields.required_text("section")?,
            level: take_level(&mut fields)?.ok_or("`level` is missing")?,
            rule: fields.required_text("rule")?.trim_end().to_owned(),
            cases: Vec::new(),
        };
        let defaults = fields.take("defaults").map(|map| Fields::of(map, "`defaults`"));
        let mut defaults = defaults.transpose()?.map(|fields| fields.0).unwrap_or_default();
        for key in ["ruling", "tolerates", "features"] {
            defaults.extend(fields.take(key).map(|value| (key.to_owned(), value)));
        }
        let cases = fields.list("cases")?.filter(|cases| !cases.is_empty());
        fields.finish()?;

        let mut names = HashSet::new();
        for (number, case) in (1..).zip(cases.ok_or("it has no `cases`")?) {
            let numbered = |cause| format!("case {number}: {cause}");
            let mut case = Fields::of(case, "a case").map_err(numbered)?;
            let name = take_name(&mut case).map_err(numbered)?;
            if !names.insert(name.clone()) {
                return Err(format!("two cases are named `{name}`"));
            }
            let case = clause.read_case(&name, case, &defaults);
            clause.cases.push(case.map_err(|cause| format!("case `{name}`: {cause}"))?);
        }
        Ok(clause)
    }

    fn read_case(
        &self,
        name: &str,
        mut fields: Fields,
        defaults: &Map<String, Json>,
    ) -> Result<Case, String> {
        let has_outcome = OUTCOME_KEYS.iter().any(|key| fields.0.contains_key(*key));
        let has_input = fields.0.contains_key("input");
        for (key, value) in defaults {
            if !(has_outcome && OUTCOME_KEYS.contains(&key.as_str())) {
                fields.0.entry(key).or_insert_with(|| value.clone());
            }
        }
        shorthand::expand(self.language(), &mut fields.0)?;

        let (expect, implied) = Expect::take(&mut fields)?;
        let stated: Option<Op> = fields.text("op")?.map(|name| name.parse()).transpose()?;
        let op = implied.or(stated).unwrap_or(Op::Eval);
        if stated.is_some_and(|stated| stated != op) {
            return Err(format!("its expectation needs the op `{}`", op.name()));
        }
        if op == Op::Parse && has_input {
            return Err("it only parses, so its `input` would be ignored".to_owned());
        }
        let request = Request {
            input: fields.take("input").filter(|_| op == Op::Eval),
            features: fields.texts("features")?,
            ..Request::new(op, self.language(), fields.required_text("source")?)
        };
        let case = Case {
            id: format!("{}/{name}", self.id),
            level: take_level(&mut fields)?.unwrap_or(self.level),
            rulings: fields.texts("ruling")?.unwrap_or_default(),
            tolerates: fields.texts("tolerates")?.unwrap_or_default(),
            note: fields.text("note")?,
            request,
            expect,
        };
        fields.finish().map(|()| case)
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

fn take_level(fields: &mut Fields) -> Result<Option<Level>, String> {
    let level = fields.take("level").map(serde_json::from_value).transpose();
    level.map_err(|_| "`level` must be must, should or open".to_owned())
}

fn take_name(fields: &mut Fields) -> Result<String, String> {
    let name = fields.required_text("name")?;
    if name.is_empty() || name.contains('/') {
        return Err(format!("the name `{name}` is empty or has a `/`"));
    }
    Ok(name)
}
