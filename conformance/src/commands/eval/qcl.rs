//! `clausewise eval qcl`.

use std::io::IsTerminal;
use std::path::Path;

use anyhow::bail;
use clap::{Arg, ArgAction};
use clausewise_qcl::Value;
use serde_json::Value as Json;

use super::job::{Evaluator, Job};
use super::stream::{Layer, Streamed};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::qcl::{Qcl, encode, evaluate};
use crate::terminal;

impl Evaluator for Qcl {
    fn describe(&self, command: clap::Command) -> clap::Command {
        let check = Arg::new("check").long("check").short('c').action(ArgAction::SetTrue);
        command
            .about("Evaluate a QCL expression against a context: --input, or else what is piped in")
            .arg(
                check.help(
                    "Print nothing: exit 0 for true, 1 for false or nil, 2 for another value",
                ),
            )
            .after_help(
                "Examples:\n  clausewise eval qcl '@user.role == admin' --input request.yaml\n  \
                 echo '{\"age\": 20}' | clausewise eval qcl --check '@age >= 18'",
            )
    }

    fn run(&self, job: &Job) -> anyhow::Result<Exit> {
        let program = job.program()?;
        let context = match job.input {
            None if program.text.contains('@') => piped_context(job)?,
            _ => job.input_data(0)?,
        };
        let value = match evaluate(&program.text, context.as_ref(), &job.features) {
            Ok(value) => value,
            Err(error) => return job.fail(&program, error),
        };
        if job.options.get_flag("check") {
            return match value {
                Value::Bool(true) => Ok(Exit::Success),
                Value::Bool(false) | Value::Nil => Ok(Exit::Finding),
                _ => bail!("--check needs a Bool, and the result is of type {}", value.type_name()),
            };
        }
        if job.wants_json() {
            return job.print_value(&Streamed(&value, layer), &[]);
        }
        terminal::print(&(terminal::line(&value.to_string()) + "\n"))?;
        Ok(Exit::Success)
    }
}

/// QCL's own command takes its context from a pipe without being told to.
fn piped_context(job: &Job) -> anyhow::Result<Option<Json>> {
    if std::io::stdin().is_terminal() {
        return Ok(None);
    }
    let piped = Document::read(Path::new("-"))?;
    (!piped.text.trim().is_empty()).then(|| piped.rows(job.input_format, 0)).transpose()
}

fn layer(value: &Value) -> Layer<'_, Value> {
    match value {
        Value::List(items) => Layer::List(items),
        Value::Map(entries) => Layer::Map(entries),
        other => Layer::Whole(encode(other)),
    }
}
