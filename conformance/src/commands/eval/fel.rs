//! `clausewise eval fel`.

use std::path::PathBuf;

use anyhow::{Context, bail};
use clap::{Arg, value_parser};
use serde_json::{Value as Json, json};

use super::job::{Evaluator, Job};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::fel::{Fel, evaluate, input, respond};
use crate::{suggest, terminal};

impl Evaluator for Fel {
    fn describe(&self, command: clap::Command) -> clap::Command {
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
