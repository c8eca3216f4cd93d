//! One case, with the terms on which it binds.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};

use crate::expect::{SHORT_OUTCOME_KEYS, is_of_expectation, is_outcome};
use crate::{Expect, Op, Outcome, Request, fields::Fields, shorthand};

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

/// What a case says beyond its [`Case`], which is the case as it holds for any implementation.
#[derive(Clone, Debug)]
pub(crate) struct Terms {
    /// The level as written.
    pub(crate) level: Level,
    pub(crate) premises: Vec<String>,
    /// The answer under each other reading of the case's open point.
    pub(crate) readings: Vec<(String, Expect)>,
    pub(crate) diagnostic_kind: Option<String>,
    /// A request that must get the same answer, whatever that is.
    pub(crate) same_as: Option<Request>,
}

/// Reads the fields of the case `id`, whose clause has the `level`. It `has_input` if that is
/// its own, and no default.
pub(crate) fn read(
    id: String,
    level: Level,
    has_input: bool,
    mut fields: Fields,
) -> Result<(Case, Option<Terms>), String> {
    let language = id.split('/').next().unwrap_or_default();
    let written = fields.take("readings").map(|map| Fields::of(map, "`readings`")).transpose()?;
    let mut readings = Vec::new();
    let mut implied = Vec::new();
    for (name, answer) in written.into_iter().flat_map(|map| map.0) {
        let read = standard_answer(language, &fields.0, answer).and_then(Expect::whole);
        let (expect, op) = read.map_err(|cause| format!("the reading `{name}`: {cause}"))?;
        implied.extend(op);
        readings.push((name, expect));
    }
    if fields.0.contains_key("one_of") {
        standardise_options(language, &fields.0.clone(), &mut fields.0)?;
    }
    shorthand::expand(language, &mut fields.0)?;

    let (expect, own_op) = Expect::take(&mut fields)?;
    implied.splice(..0, own_op);
    let stated: Option<Op> = fields.text("op")?.map(|name| name.parse()).transpose()?;
    let op = implied.first().copied().or(stated).unwrap_or(Op::Eval);
    if implied.iter().chain(&stated).any(|other| *other != op) {
        return Err(format!("its expectation needs the op `{}`", op.name()));
    }
    if op == Op::Parse && has_input {
        return Err("it only parses, so its `input` would be ignored".to_owned());
    }
    let request = Request {
        input: fields.take("input").filter(|_| op == Op::Eval),
        features: fields.texts("features")?,
        ..Request::new(op, language, fields.required_text("source")?)
    };
    let same_as = fields.take("same_as").map(|own| twin(&request, own)).transpose()?;
    let level = take_level(&mut fields)?.unwrap_or(level);
    let mut case = Case {
        level,
        rulings: fields.texts("ruling")?.unwrap_or_default(),
        tolerates: fields.texts("tolerates")?.unwrap_or_default(),
        note: fields.text("note")?,
        request,
        expect,
        id,
    };
    let mut premises = fields.texts("premises")?.unwrap_or_default();
    premises.retain(|premise| !case.rulings.contains(premise));
    let diagnostic_kind = fields.text("diagnostic_kind")?;
    fields.finish()?;
    if premises.is_empty() && readings.is_empty() && diagnostic_kind.is_none() && same_as.is_none()
    {
        return Ok((case, None));
    }
    let terms = Terms { level, premises, readings, diagnostic_kind, same_as };
    terms.loosen(&mut case);
    Ok((case, Some(terms)))
}

/// The request with another source and input.
fn twin(request: &Request, fields: Json) -> Result<Request, String> {
    let mut fields = Fields::of(fields, "`same_as`")?;
    let (source, input) = (fields.required_text("source")?, fields.take("input"));
    fields.finish().map(|()| Request { source, input, ..request.clone() })
}

pub(crate) fn take_level(fields: &mut Fields) -> Result<Option<Level>, String> {
    let level = fields.take("level").map(serde_json::from_value).transpose();
    level.map_err(|_| "`level` must be must, should or open".to_owned())
}

impl Terms {
    /// Whether the case accepts the listed readings, and nothing else.
    pub(crate) fn is_fence(&self) -> bool {
        self.level == Level::Must && !self.readings.is_empty()
    }

    /// Makes the case hold for any implementation, so that a runner which knows nothing of terms
    /// accuses none.
    fn loosen(&self, case: &mut Case) {
        if self.is_fence() {
            let others = self.readings.iter().map(|(_, expect)| expect.clone());
            case.expect =
                Outcome::OneOf([case.expect.clone()].into_iter().chain(others).collect()).into();
            case.tolerates.extend(case.rulings.iter().cloned());
        }
        if (!self.premises.is_empty() || self.same_as.is_some()) && self.level == Level::Must {
            case.level = Level::Open;
        }
        case.rulings.extend(self.premises.iter().cloned());
    }
}

/// Lets the options of an answer's `one_of` use the language's shorthand.
fn standardise_options(
    language: &str,
    case: &Map<String, Json>,
    answer: &mut Map<String, Json>,
) -> Result<(), String> {
    let options = answer.get_mut("one_of").and_then(Json::as_array_mut);
    for option in options.into_iter().flatten() {
        *option = standard_answer(language, case, option.take())?;
    }
    Ok(())
}

/// Another answer to the request of `case`, in the standard fields.
fn standard_answer(language: &str, case: &Map<String, Json>, answer: Json) -> Result<Json, String> {
    let mut answer = Fields::of(answer, "an expectation")?.0;
    let is_short = |(key, value): (&String, &Json)| {
        SHORT_OUTCOME_KEYS.contains(&key.as_str()) || (key == "calls" && value.is_string())
    };
    standardise_options(language, case, &mut answer)?;
    if !answer.iter().any(is_short) {
        return Ok(answer.into());
    }
    if let Some(key) = answer.keys().find(|key| !is_of_expectation(key)) {
        return Err(format!("`{key}` is an unknown field"));
    }
    let keeps_graph = answer.keys().filter(|key| is_outcome(key)).eq(["facts"]);
    let is_kept = |key: &str| !is_of_expectation(key) || (key == "edges" && keeps_graph);
    let mut whole = case.clone();
    whole.retain(|key, _| is_kept(key));
    whole.append(&mut answer);
    shorthand::expand(language, &mut whole)?;
    whole.retain(|key, _| is_of_expectation(key));
    Ok(whole.into())
}
