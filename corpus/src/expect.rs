//! What a case expects.

use std::ops::RangeInclusive;

use clausewise_common::Phase;
use serde_json::{Map, Value as Json, json};

use crate::{Op, fields::Fields};

/// The fields of which a case has exactly one.
pub(crate) const OUTCOME_KEYS: [&str; 4] = ["accepted", "value", "error", "one_of"];

/// The shorthands' ways to write an outcome.
pub(crate) const SHORT_OUTCOME_KEYS: [&str; 5] = ["holds", "selects", "gives", "edges", "facts"];

/// Whether a field of a case gives its outcome, in the standard way or a shorthand.
pub(crate) fn is_outcome(key: &str) -> bool {
    OUTCOME_KEYS.contains(&key) || SHORT_OUTCOME_KEYS.contains(&key)
}

/// Whether a field of a case is part of what it expects.
pub(crate) fn is_of_expectation(key: &str) -> bool {
    is_outcome(key)
        || ["diagnostics", "diagnostic_kind", "calls", "digits", "position", "readings"]
            .contains(&key)
}

/// The responses that pass a case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expect {
    /// The result itself.
    pub outcome: Outcome,
    /// Whether a value must come with diagnostics, or without.
    pub diagnostics: Option<bool>,
    /// The host calls, in order.
    pub calls: Option<Vec<Json>>,
    /// How many significant digits of each number must agree; all, when absent.
    pub digits: Option<u32>,
    /// Where an error lies, if it says.
    pub position: Option<Place>,
}

/// An expected result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The source parses.
    Accepted,
    /// This value, in the protocol's encoding.
    Value(Json),
    /// An error in any of these phases.
    Error(Vec<Phase>),
    /// Any of these.
    OneOf(Vec<Expect>),
}

/// The lines and columns at which an error may be reported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// The lines; any, when absent.
    pub line: Option<RangeInclusive<u64>>,
    /// The columns; any, when absent.
    pub column: Option<RangeInclusive<u64>>,
}

impl From<Outcome> for Expect {
    fn from(outcome: Outcome) -> Expect {
        Expect { outcome, diagnostics: None, calls: None, digits: None, position: None }
    }
}

impl Expect {
    /// The expectation as `clausewise export` prints it.
    pub fn to_json(&self) -> Json {
        let (key, outcome): (&str, Json) = match &self.outcome {
            Outcome::Accepted => ("accepted", true.into()),
            Outcome::Value(value) => ("value", value.clone()),
            Outcome::Error(phases) => ("error", phases.iter().map(|phase| phase.name()).collect()),
            Outcome::OneOf(options) => ("one_of", options.iter().map(Expect::to_json).collect()),
        };
        present([
            (key, Some(outcome)),
            ("diagnostics", self.diagnostics.map(Json::from)),
            ("calls", self.calls.clone().map(Json::from)),
            ("digits", self.digits.map(Json::from)),
            ("position", self.position.as_ref().map(Place::to_json)),
        ])
    }

    /// Reads what [`Expect::to_json`] writes.
    pub fn from_json(expect: Json) -> Result<Expect, String> {
        Expect::whole(expect).map(|(expect, _)| expect)
    }

    /// Whether some passing response is an error in `phase`.
    pub fn allows(&self, phase: Phase) -> bool {
        match &self.outcome {
            Outcome::Error(phases) => phases.contains(&phase),
            Outcome::OneOf(options) => options.iter().any(|option| option.allows(phase)),
            Outcome::Accepted | Outcome::Value(_) => false,
        }
    }

    pub(crate) fn whole(expect: Json) -> Result<(Expect, Option<Op>), String> {
        let mut fields = Fields::of(expect, "an expectation")?;
        let taken = Expect::take(&mut fields)?;
        fields.finish().map(|()| taken)
    }

    /// Takes the expectation out of a case's fields, with the operation that it implies.
    pub(crate) fn take(fields: &mut Fields) -> Result<(Expect, Option<Op>), String> {
        if OUTCOME_KEYS.iter().filter(|key| fields.0.contains_key(**key)).count() != 1 {
            return Err("it needs exactly one of `accepted`, `value`, `error` and `one_of`".into());
        }
        let (outcome, op) = take_outcome(fields)?;
        let digits = fields.take("digits").map(|digits| {
            let count = digits.as_u64().and_then(|count| u32::try_from(count).ok());
            count.filter(|count| *count > 0).ok_or("`digits` must be a whole number from 1")
        });
        let expect = Expect {
            outcome,
            diagnostics: fields.flag("diagnostics")?,
            calls: fields.list("calls")?,
            digits: digits.transpose()?,
            position: fields.take("position").map(Place::from_json).transpose()?,
        };
        Ok((expect, op))
    }
}

fn take_outcome(fields: &mut Fields) -> Result<(Outcome, Option<Op>), String> {
    if let Some(accepted) = fields.flag("accepted")? {
        let refused = Outcome::Error(vec![Phase::Syntax]);
        return Ok((if accepted { Outcome::Accepted } else { refused }, Some(Op::Parse)));
    }
    if let Some(value) = fields.take("value") {
        return Ok((Outcome::Value(value), Some(Op::Eval)));
    }
    if let Some(names) = fields.texts("error")?.filter(|names| !names.is_empty()) {
        let phase = |name: &String| {
            Phase::named(name).ok_or_else(|| {
                format!("`{name}` is no phase: use syntax, static, runtime, limit or request")
            })
        };
        return Ok((Outcome::Error(names.iter().map(phase).collect::<Result<_, _>>()?), None));
    }
    let options = fields.list("one_of")?.filter(|options| !options.is_empty());
    let options = options.ok_or("an empty list of results can never pass")?;
    let (options, ops): (Vec<_>, Vec<_>) =
        options.into_iter().map(Expect::whole).collect::<Result<_, _>>()?;
    if ops.contains(&Some(Op::Parse)) && ops.contains(&Some(Op::Eval)) {
        return Err("`one_of` mixes `accepted`, which parses, with `value`, which runs".into());
    }
    Ok((Outcome::OneOf(options), ops.into_iter().flatten().next()))
}

impl Place {
    fn from_json(place: Json) -> Result<Place, String> {
        let mut fields = Fields::of(place, "`position`")?;
        let mut range = |key: &str| {
            let wrong = || format!("`{key}` must be a number or a range such as [3, 5]");
            fields.take(key).map(|value| read_range(&value).ok_or_else(wrong)).transpose()
        };
        let place = Place { line: range("line")?, column: range("column")? };
        fields.finish().map(|()| place)
    }

    fn to_json(&self) -> Json {
        let ends = |range: &RangeInclusive<u64>| json!([range.start(), range.end()]);
        present([
            ("line", self.line.as_ref().map(ends)),
            ("column", self.column.as_ref().map(ends)),
        ])
    }
}

fn read_range(value: &Json) -> Option<RangeInclusive<u64>> {
    match value.as_array().map(Vec::as_slice) {
        Some([first, last]) => Some(first.as_u64()?..=last.as_u64()?).filter(|r| !r.is_empty()),
        _ => value.as_u64().map(|only| only..=only),
    }
}

fn present<const N: usize>(fields: [(&str, Option<Json>); N]) -> Json {
    let entries = fields.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?)));
    Json::Object(entries.collect::<Map<_, _>>())
}
