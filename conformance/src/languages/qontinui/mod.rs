//! The Qontinui DSL in the protocol.

pub(crate) mod encoding;
pub(crate) mod input;
mod notation;

use clausewise_common::{Error, Result};
use clausewise_qontinui::{self as qontinui, Document, Options, ScriptedHost, Value};
use serde_json::Value as Json;

use super::binding::{Features, Language};
use crate::protocol::Response;
use input::Input;

pub(crate) struct Qontinui;

impl Language for Qontinui {
    fn name(&self) -> &'static str {
        "qontinui"
    }

    fn features(&self) -> &'static [&'static str] {
        &["string_concat", "value_methods"]
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        let parsed = qontinui::parse(source);
        qontinui::see_parse_alone(&parsed, switches(features));
        Ok(Response::accepted().with("tree", qontinui::tree(&parsed?)))
    }

    fn abbreviate(&self, source: &str) -> Option<String> {
        notation::document(source)
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        let mut input = match Input::read(input) {
            Ok(input) => input,
            Err(error) => return respond(source, Err(error), &ScriptedHost::default()),
        };
        let result =
            qontinui::parse(source).and_then(|document| run(&document, &mut input, features));
        respond(source, result, &input.host)
    }
}

pub(crate) fn switches(features: &Features) -> qontinui::Features {
    qontinui::Features {
        string_concat: features.has("string_concat"),
        value_methods: features.has("value_methods"),
    }
}

/// Runs the function that the input names, or else the document's only one.
fn run(document: &Document, input: &mut Input, features: &Features) -> Result<Value> {
    let options = Options { features: switches(features), ..Options::default() };
    let function = match (&input.function, document.functions()) {
        (Some(name), _) => name.as_str(),
        (None, [only]) => &only.name.text,
        (None, _) => {
            let errors = qontinui::check(document, &input.host, options.features);
            let unnamed =
                || Error::request("`function` is needed unless the document has exactly one");
            return Err(errors.into_iter().next().unwrap_or_else(unnamed));
        }
    };
    qontinui::eval(document, function, &input.arguments, &mut input.host, &options)
}

fn respond(source: &str, result: Result<Value>, host: &ScriptedHost) -> Response {
    let response = match result {
        Ok(value) => Response::value(encoding::encode(&value)),
        Err(error) => refusal(source, error),
    };
    Response { calls: Some(host.calls().iter().map(encoding::encode).collect()), ..response }
}

/// An error, with the JSON `path` of its place.
pub(crate) fn refusal(source: &str, error: Error) -> Response {
    match error.offset().map(|offset| qontinui::json_path(source, offset)) {
        Some(path) => Response::from(error).with("path", path),
        None => error.into(),
    }
}
