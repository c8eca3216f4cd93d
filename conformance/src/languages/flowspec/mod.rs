//! FlowSpec in the protocol.

pub(crate) mod task;
pub(crate) mod wire;

use clausewise_common::{Result, ruling};
use clausewise_flowspec as flowspec;
use serde_json::Value as Json;

use super::binding::{Features, Language};
use crate::protocol::Response;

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
        edges.sort_by_cached_key(Json::to_string);
        Some(wire::object([
            ("edges", edges.into()),
            ("properties", value.get("properties")?.clone()),
        ]))
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        Ok(Response::accepted().with("tree", flowspec::parse(source, options(features))?.tree()))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        let answer = wire::Input::of(input).and_then(|wire::Input { mut modules, task }| {
            let find = |name: &str| Ok(modules.remove(name).map(str::to_owned));
            let program = flowspec::Program::load(source, options(features), find)?;
            // R15: another implementation could read a module that nothing imports.
            ruling::touch_if(!modules.is_empty(), 15);
            wire::encode(&task.run(&program)?)
        });
        answer.into()
    }
}

pub(crate) fn options(features: &Features) -> flowspec::Features {
    flowspec::Features { spoofax: features.has("spoofax") }
}
