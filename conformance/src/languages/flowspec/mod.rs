//! FlowSpec in the protocol.

mod contrast;
pub(crate) mod encode;
mod external;
pub(crate) mod task;

use clausewise_common::Result;
use clausewise_common::ruling::{self, Point};
use clausewise_flowspec as flowspec;
use serde_json::Value as Json;

use super::binding::{Features, Language};
use crate::order::sort_by_key;
use crate::protocol::Response;

use task::Input;

/// Only the binding sees a module that nothing imports.
const UNUSED_TEXT: Point = Point::part(15, "unused-text");

pub(crate) struct FlowSpec;

impl Language for FlowSpec {
    fn name(&self) -> &'static str {
        "flowspec"
    }

    fn features(&self) -> &'static [&'static str] {
        &["spoofax"]
    }

    fn essentials(&self, value: &Json) -> Option<Json> {
        let mut edges = value.get("edges")?.as_array()?.clone();
        sort_by_key(&mut edges, Json::to_string);
        let properties = value.get("properties")?.clone();
        Some(Json::from_iter([("edges", Json::from(edges)), ("properties", properties)]))
    }

    fn contrast(&self, expected: &Json, actual: &Json) -> Option<Vec<[String; 3]>> {
        contrast::places(expected, actual)
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        Ok(Response::accepted().with("tree", flowspec::parse(source, options(features))?.tree()))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        let answer = Input::of(input).and_then(|Input { mut modules, external, task }| {
            let find = |name: &str| Ok(modules.remove(name).map(str::to_owned));
            let mut program = flowspec::Program::load(source, options(features), find)?;
            let is_malformed = |text: &&str| flowspec::parse(text, options(features)).is_err();
            UNUSED_TEXT.mark_if(
                ruling::is_recording() && ruling::aside(|| modules.values().any(is_malformed)),
            );
            encode::held(&task.run(&mut program, external)?)
        });
        answer.into()
    }
}

pub(crate) fn options(features: &Features) -> flowspec::Features {
    flowspec::Features { spoofax: features.has("spoofax") }
}
