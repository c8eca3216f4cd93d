//! FAQL in the protocol and on the command line.

mod input;
mod lint;

use clausewise_common::{Error, Result};
use clausewise_faql::{self as faql, RuleSet, Violation};
use serde_json::{Value as Json, json};

use super::{Features, Job, Language};
use crate::Response;
use crate::commands::Exit;
use input::Input;

/// The fields of a violation.
const FIELDS: [&str; 3] = ["rule", "node", "message"];

pub(super) struct Faql;

impl Language for Faql {
    fn name(&self) -> &'static str {
        "faql"
    }

    fn features(&self) -> &'static [&'static str] {
        &faql::Features::NAMES
    }

    fn essentials(&self, value: &Json) -> Option<Json> {
        let mut violations = value.as_array()?.clone();
        for fields in violations.iter_mut().filter_map(Json::as_object_mut) {
            fields.retain(|key, _| FIELDS.contains(&key.as_str()));
        }
        Some(violations.into())
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        Ok(Response::accepted().with("tree", faql::parse(source, chosen(features))?.to_sexp()))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        evaluate(source, input, features).into()
    }

    fn eval_command(&self, command: clap::Command) -> clap::Command {
        command
            .about("Lint a semantics tree with FAQL rules; exit 1 if any is violated")
            .mut_arg("files", |files| {
                files.help("Read rules from files, or from folders of .faql files")
            })
            .mut_arg("input", |input| {
                input.help(
                    "The tree as data, or a log with the output of Flutter's \
                     debugDumpSemanticsTree(); `-` reads standard input",
                )
            })
            .after_help(
                "Examples:\n  clausewise eval faql --file rules/ --input tree.json\n  \
                 adb logcat -d | clausewise eval faql --file a.faql b.faql --feature all --input -",
            )
    }

    fn run(&self, job: &Job) -> anyhow::Result<Exit> {
        lint::run(job)
    }
}

/// The tree and the kinds in a request's `input`, for comparing other evaluators with ours.
pub fn faql_input(input: &Json) -> Result<(faql::Tree, faql::Kinds)> {
    Input::decode(input).map(|input| (input.tree, input.kinds))
}

fn chosen(features: &Features) -> faql::Features {
    faql::Features::by_name(|name| features.has(name))
}

fn evaluate(source: &str, input: Option<&Json>, features: &Features) -> Result<Json> {
    let rules = RuleSet::compile(source, chosen(features))?;
    let input = input.ok_or_else(|| Error::request("FAQL needs an input with a `tree`"))?;
    let (tree, kinds) = faql_input(input)?;
    Ok(rules.eval(&tree, &kinds)?.iter().map(encode).collect())
}

fn encode(Violation { rule, node }: &Violation) -> Json {
    json!({"rule": rule.name, "node": node.id, "message": rule.report})
}
