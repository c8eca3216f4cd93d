//! FEL in the protocol and on the command line.

mod input;
mod values;

use std::path::PathBuf;

use anyhow::{Context, bail};
use clap::{Arg, value_parser};
use clausewise_common::{Error, Result};
use clausewise_fel::{self as fel, Outcome};
use serde_json::{Value as Json, json};

use super::{Features, Job, Language};
use crate::commands::Exit;
use crate::files::Document;
use crate::protocol::same::Numbers;
use crate::{Response, suggest, terminal};

pub(super) struct Fel;

impl Language for Fel {
    fn name(&self) -> &'static str {
        "fel"
    }

    fn features(&self) -> &'static [&'static str] {
        &["bang_not"]
    }

    fn has_diagnostics(&self) -> bool {
        true
    }

    fn numbers(&self) -> Numbers {
        Numbers::Decimal
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        let parsed = fel::parse(source, options(features))?;
        let references: Vec<_> = parsed.references().iter().map(ToString::to_string).collect();
        Ok(Response::accepted().with("tree", parsed.tree()).with("references", references))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        evaluate(source, input, features).map_or_else(Response::from, respond)
    }

    fn eval_command(&self, command: clap::Command) -> clap::Command {
        let data =
            Arg::new("data").long("data").value_name("FILE").value_parser(value_parser!(PathBuf));
        command
            .about("Evaluate a FEL expression against a form's data")
            .arg(
                data.help(
                    "The Instance alone; --input also has repeats, variables, states and more",
                ),
            )
            .after_help(
                "Examples:\n  clausewise eval fel 'sum($rows[*].price)' --data order.json\n  \
                 clausewise eval fel 'prev().total + $amount' --input row.yaml",
            )
    }

    fn run(&self, job: &Job) -> anyhow::Result<Exit> {
        let program = job.program()?;
        let outcome = match evaluate(&program.text, Some(&command_input(job)?), &job.features) {
            Ok(outcome) => outcome,
            Err(error) => return job.fail(&program, error),
        };
        if job.wants_json() {
            return job.print_response(respond(outcome));
        }
        outcome.diagnostics.iter().for_each(|diagnostic| program.complain(diagnostic));
        terminal::print(&(terminal::line(&outcome.value.to_string()) + "\n"))?;
        Ok(if outcome.diagnostics.is_empty() { Exit::Success } else { Exit::Finding })
    }
}

/// `--input` and `--data` together. The protocol ignores a key that it does not know, but from a
/// person one is a slip that would silently make every field null.
fn command_input(job: &Job) -> anyhow::Result<Json> {
    let mut input = job.input_data()?.unwrap_or_else(|| json!({}));
    let parts = input.as_object_mut().context("--input must be an object")?;
    if let Some(key) = parts.keys().find(|key| !input::KEYS.contains(&key.as_str())) {
        let unknown = suggest::unknown("key of FEL's input", key, &input::KEYS);
        bail!("{unknown}; give a bare Instance with --data");
    }
    if let Some(path) = job.options.get_one::<PathBuf>("data") {
        parts.insert("data".to_owned(), Document::read(path)?.data(job.input_format)?);
    }
    Ok(input)
}

fn options(features: &Features) -> fel::Features {
    fel::Features { bang_not: features.has("bang_not") }
}

fn evaluate(source: &str, input: Option<&Json>, features: &Features) -> Result<Outcome> {
    let context = input::context(input.unwrap_or(&Json::Null))?;
    fel::eval(source, options(features), &context)
}

fn respond(outcome: Outcome) -> Response {
    let diagnostics = outcome.diagnostics.into_iter().map(diagnostic).collect();
    Response { diagnostics, ..Response::value(values::encode(&outcome.value)) }
}

/// The fields of an error, less its phase.
fn diagnostic(error: Error) -> Json {
    let mut fields = Response::from(error).into_json()["error"].take();
    if let Json::Object(fields) = &mut fields {
        fields.shift_remove("phase");
    }
    fields
}
