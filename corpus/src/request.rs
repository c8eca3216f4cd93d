//! What an implementation is asked.

use serde_json::{Map, Value as Json};

/// What to do with a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Judge its syntax alone.
    Parse,
    /// Parse, check and run it.
    Eval,
}

impl Op {
    /// The operation's name in the protocol.
    pub fn name(self) -> &'static str {
        match self {
            Op::Parse => "parse",
            Op::Eval => "eval",
        }
    }
}

impl std::str::FromStr for Op {
    type Err = String;

    fn from_str(name: &str) -> Result<Op, String> {
        let op = [Op::Parse, Op::Eval].into_iter().find(|op| op.name() == name);
        op.ok_or_else(|| format!("the op `{name}` is neither `parse` nor `eval`"))
    }
}

/// A request of the adapter protocol, without its id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// What to do.
    pub op: Op,
    /// The language's name, such as `qcl`.
    pub language: String,
    /// The program.
    pub source: String,
    /// What the program runs on; its shape depends on the language.
    pub input: Option<Json>,
    /// Exactly the features that are on; `None` means the language's default.
    pub features: Option<Vec<String>>,
}

impl Request {
    /// A request with no input and the default features.
    pub fn new(op: Op, language: &str, source: impl Into<String>) -> Request {
        let (language, source) = (language.to_owned(), source.into());
        Request { op, language, source, input: None, features: None }
    }

    /// The request in the protocol's form.
    pub fn to_json(&self) -> Json {
        let mut fields = Map::new();
        fields.insert("op".into(), self.op.name().into());
        fields.insert("language".into(), self.language.as_str().into());
        fields.insert("source".into(), self.source.as_str().into());
        fields.extend(self.input.clone().map(|input| ("input".into(), input)));
        fields.extend(self.features.clone().map(|features| ("features".into(), features.into())));
        Json::Object(fields)
    }

    /// Reads the protocol's form. Unknown fields are ignored, and a null field is an absent one.
    pub fn from_json(request: Json) -> Result<Request, String> {
        let Json::Object(mut fields) = request else {
            return Err("a request must be a JSON object".to_owned());
        };
        let mut take = |key| fields.swap_remove(key).filter(|value| !value.is_null());
        let text = |key: &str, value| match value {
            Some(Json::String(text)) => Ok(text),
            _ => Err(format!("the request needs `{key}`, a string")),
        };
        let features = take("features").map(serde_json::from_value).transpose();
        Ok(Request {
            op: text("op", take("op"))?.parse()?,
            language: text("language", take("language"))?,
            source: text("source", take("source"))?,
            input: take("input"),
            features: features.map_err(|_| "`features` must be a list of strings")?,
        })
    }
}
