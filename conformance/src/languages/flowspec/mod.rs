//! FlowSpec in the protocol and on the command line.

mod command;
mod dot;
mod table;
mod wire;
mod workspace;

use clausewise_common::{Result, ruling};
use clausewise_flowspec as flowspec;
use serde_json::Value as Json;

use super::{Features, Job, Language};
use crate::Response;
use crate::commands::Exit;
pub(crate) use workspace::Workspace;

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

    fn eval_command(&self, command: clap::Command) -> clap::Command {
        command::describe(command)
    }

    fn formats(&self) -> &'static [&'static str] {
        &["human", "json", "dot"]
    }

    fn run(&self, job: &Job) -> anyhow::Result<Exit> {
        command::run(job)
    }
}

fn options(features: &Features) -> flowspec::Features {
    flowspec::Features { spoofax: features.has("spoofax") }
}

/// What a module is asked to do.
#[derive(Clone, Copy)]
enum Task<'a> {
    /// Evaluate this expression.
    Evaluate(&'a str),
    /// Analyse the program that has this ATerm text.
    Analyse(&'a str),
}

enum Outcome {
    Value(flowspec::Value),
    Analysis(flowspec::Graph, Vec<flowspec::Solution>),
}

impl Task<'_> {
    fn run(self, program: &flowspec::Program) -> Result<Outcome> {
        match self {
            Task::Evaluate(expression) => program.eval(expression).map(Outcome::Value),
            Task::Analyse(text) => {
                let graph = program.graph(&flowspec::read_aterm(text)?)?;
                program.solve(&graph).map(|solutions| Outcome::Analysis(graph, solutions))
            }
        }
    }
}
