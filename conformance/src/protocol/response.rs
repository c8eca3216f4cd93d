//! What an implementation answers.

use clausewise_common::{Error, Phase, Position};
use serde_json::{Map, Value as Json};

/// A response of the adapter protocol, without its id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    /// The result itself.
    pub answer: Answer,
    /// The evaluation errors that did not stop the run (FEL).
    pub diagnostics: Vec<Json>,
    /// The host calls made, in order (Qontinui).
    pub calls: Option<Vec<Json>>,
    /// Fields that are never judged, such as `tree`.
    pub extras: Map<String, Json>,
}

/// The result in a response.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The source parses.
    Accepted,
    /// The program's value, in the protocol's [encoding](super::values).
    Value(Json),
    /// The program is refused, or fails.
    Error(Refusal),
    /// The implementation cannot be asked this, and why.
    Unsupported(String),
}

/// An error in a response. Only its phase and its place are ever judged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// When it arose.
    pub phase: Phase,
    /// A short name for the cause.
    pub kind: Option<String>,
    /// The cause in words.
    pub message: String,
    /// The line, from 1.
    pub line: Option<u64>,
    /// The column in code points, from 1.
    pub column: Option<u64>,
}

impl Response {
    /// The source parses.
    pub fn accepted() -> Response {
        Answer::Accepted.into()
    }

    /// The program gives this value.
    pub fn value(value: impl Into<Json>) -> Response {
        Answer::Value(value.into()).into()
    }

    /// The program is refused or fails in this phase.
    pub fn error(phase: Phase, message: impl ToString) -> Response {
        let message = message.to_string();
        Answer::Error(Refusal { phase, kind: None, message, line: None, column: None }).into()
    }

    /// The implementation cannot be asked this.
    pub fn unsupported(reason: impl ToString) -> Response {
        Answer::Unsupported(reason.to_string()).into()
    }

    /// Adds a field that is never judged.
    #[must_use]
    pub fn with(mut self, field: &str, value: impl Into<Json>) -> Response {
        self.extras.insert(field.to_owned(), value.into());
        self
    }

    /// The phase, if the answer is an error.
    pub fn phase(&self) -> Option<Phase> {
        match &self.answer {
            Answer::Error(refusal) => Some(refusal.phase),
            _ => None,
        }
    }

    /// The response in the protocol's form.
    pub fn into_json(self) -> Json {
        let (key, answer) = match self.answer {
            Answer::Accepted => ("accepted", true.into()),
            Answer::Value(value) => ("value", value),
            Answer::Error(refusal) => ("error", refusal.into_json()),
            Answer::Unsupported(reason) => ("unsupported", reason.into()),
        };
        let mut fields = Map::from_iter([(key.to_owned(), answer)]);
        if !self.diagnostics.is_empty() {
            fields.insert("diagnostics".into(), self.diagnostics.into());
        }
        fields.extend(self.calls.map(|calls| ("calls".into(), calls.into())));
        fields.extend(self.extras);
        Json::Object(fields)
    }

    /// Reads the protocol's form. Unknown fields are ignored, and so is any null field but a
    /// `value` that stands alone.
    pub fn from_fields(mut fields: Map<String, Json>) -> Result<Response, String> {
        let has_value = fields.contains_key("value");
        let mut take = |key| fields.swap_remove(key).filter(|value| !value.is_null());
        let answer = match (take("accepted"), take("value"), take("error"), take("unsupported")) {
            (Some(Json::Bool(true)), None, None, None) => Answer::Accepted,
            (None, Some(value), None, None) => Answer::Value(value),
            (None, None, None, None) if has_value => Answer::Value(Json::Null),
            (None | Some(Json::Bool(false)), None, Some(error), None) => {
                Answer::Error(Refusal::from_json(&error)?)
            }
            (None, None, None, Some(Json::String(reason))) => Answer::Unsupported(reason),
            _ => {
                return Err("a response needs exactly one of `\"accepted\": true`, `value`, \
                            `error` and `unsupported` (a string)"
                    .to_owned());
            }
        };
        let mut list = |key| match take(key) {
            None => Ok(None),
            Some(Json::Array(items)) => Ok(Some(items)),
            Some(_) => Err(format!("`{key}` must be a list")),
        };
        let diagnostics = list("diagnostics")?.unwrap_or_default();
        Ok(Response { diagnostics, calls: list("calls")?, ..answer.into() })
    }
}

impl Refusal {
    fn from_json(error: &Json) -> Result<Refusal, String> {
        let phase = error["phase"].as_str().and_then(Phase::named);
        Ok(Refusal {
            phase: phase
                .ok_or("`error.phase` must be syntax, static, runtime, limit or request")?,
            kind: error["kind"].as_str().map(str::to_owned),
            message: error["message"].as_str().unwrap_or_default().to_owned(),
            line: error["line"].as_u64(),
            column: error["column"].as_u64(),
        })
    }

    fn into_json(self) -> Json {
        let fields = [
            ("phase", Some(self.phase.name().into())),
            ("kind", self.kind.map(Json::from)),
            ("message", Some(self.message.into())),
            ("line", self.line.map(Json::from)),
            ("column", self.column.map(Json::from)),
        ];
        fields.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
    }
}

impl From<Answer> for Response {
    fn from(answer: Answer) -> Response {
        Response { answer, diagnostics: Vec::new(), calls: None, extras: Map::new() }
    }
}

impl From<Error> for Response {
    fn from(error: Error) -> Response {
        let mut message = error.message().to_owned();
        message.extend(error.origin().map(|origin| format!(" (in {origin})")));
        message.extend(error.notes().iter().map(|note| format!("; {note}")));
        let number = |part: fn(Position) -> usize| error.position().map(|p| part(p) as u64);
        let (line, column) = (number(|place| place.line), number(|place| place.column));
        let (phase, kind) = (error.phase(), Some(error.kind().to_owned()));
        Answer::Error(Refusal { phase, kind, message, line, column }).into()
    }
}

impl From<Result<Json, Error>> for Response {
    fn from(result: Result<Json, Error>) -> Response {
        result.map_or_else(Response::from, Response::value)
    }
}
