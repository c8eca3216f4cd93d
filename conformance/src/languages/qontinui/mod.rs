//! The Qontinui DSL in the protocol.

mod encoding;
pub(crate) mod input;

use clausewise_common::{Error, Result, ruling};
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
        // R1: the specification would let a parser leave a document's shape to the checker,
        let document = qontinui::parse(source)
            .inspect_err(|error| ruling::touch_if(error.kind() == qontinui::kind::SHAPE, 1))?;
        // or refuse what our checker refuses.
        ruling::touch_if_probe(1, || {
            let host = ScriptedHost::assumed_by(&document);
            !qontinui::check(&document, &host, switches(features)).is_empty()
        });
        Ok(Response::accepted().with("tree", qontinui::tree(&document)))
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
pub(crate) fn run(document: &Document, input: &mut Input, features: &Features) -> Result<Value> {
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

pub(crate) fn respond(source: &str, result: Result<Value>, host: &ScriptedHost) -> Response {
    let response = match result {
        Ok(value) => Response::value(encoding::encode(&value)),
        Err(error) => refusal(source, error),
    };
    Response { calls: Some(host.calls().iter().map(encoding::encode_call).collect()), ..response }
}

/// An error, with the JSON `path` of its place.
pub(crate) fn refusal(source: &str, error: Error) -> Response {
    match error.offset().map(|offset| qontinui::json_path(source, offset)) {
        Some(path) => Response::from(error).with("path", path),
        None => error.into(),
    }
}
