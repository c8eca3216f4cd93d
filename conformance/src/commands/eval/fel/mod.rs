//! `clausewise eval fel`.

mod formspec;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::{Arg, ArgAction, value_parser};
use clausewise_corpus::text::has_extension;
use clausewise_fel::Value;
use clausewise_fel::ast::{Expr, Kind, Root};
use serde_json::{Value as Json, json};

use super::job::{Evaluator, Job};
use super::stream::{Layer, Streamed};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::fel::{Fel, diagnostic, evaluate, input, parse, values::encode};
use crate::{suggest, terminal};

/// The keys of the input that hold values.
const VALUES: [&str; 6] = ["data", "self", "variables", "bindings", "instances", "meta"];

impl Evaluator for Fel {
    fn describe(&self, command: clap::Command) -> clap::Command {
        let data =
            Arg::new("data").long("data").value_name("FILE").value_parser(value_parser!(PathBuf));
        let formspec = Arg::new("formspec").long("formspec").action(ArgAction::SetTrue);
        command
            .about("Evaluate a FEL expression against a form's data")
            .arg(data.help(
                "The Instance alone; `-` reads standard input. --input also has repeats, \
                 variables, states and more",
            ))
            .arg(formspec.help(
                "Read the data as Formspec saves it: a whole Response, {amount, currency} as \
                 money, and ISO 8601 text as dates",
            ))
            .after_help(
                "Examples:\n  clausewise eval fel 'sum($rows[*].price)' --data order.json\n  \
                 clausewise eval fel 'year($sown)' --data response.json --formspec\n  \
                 clausewise eval fel 'prev().total + $amount' --input row.yaml",
            )
    }

    /// Any JSON object is also an object literal of FEL, and would parse without a word.
    fn vet(&self, program: &Document) -> Result<()> {
        let (name, data) = (&program.name, program.data(None).unwrap_or_default());
        let is_data = |path: &PathBuf| has_extension(path, &["json", "yaml", "yml", "toml"]);
        match formspec::document(&data) {
            Some("Response") => bail!(
                "{name} is a Formspec Response, and no expression; give it with --data and --formspec"
            ),
            Some(sort) => bail!(
                "{name} is a Formspec {sort}, and no expression; give one of the expressions in it"
            ),
            None if data.is_object() && program.path.as_ref().is_some_and(is_data) => {
                terminal::warn(&format!("{name} is read as an expression; data goes with --data"));
            }
            None => {}
        }
        Ok(())
    }

    fn run(&self, job: &Job) -> Result<Exit> {
        let program = job.program()?;
        self.vet(&program)?;
        let input = command_input(job)?;
        let outcome = match evaluate(&program.text, Some(&input), &job.features) {
            Ok(outcome) => outcome,
            Err(error) => return job.fail(&program, error),
        };
        if input.get("data").is_none() && reads_a_field(&program, job) {
            terminal::warn(
                "no data was given, so every field is null; write --data FILE, or --data - to read \
                 standard input",
            );
        }
        let has_mismatch = (outcome.diagnostics.iter())
            .any(|diagnostic| matches!(diagnostic.kind(), "type" | "TypeMismatch"));
        if has_mismatch && VALUES.iter().any(|key| formspec::has_untagged(&input[key])) {
            terminal::warn(
                "the data seems to hold money or dates without tags; write {\"$money\": \
                 {\"amount\": \"2.50\", \"currency\": \"EUR\"}} and {\"$date\": \"2025-01-31\"}, or \
                 add --formspec to read them as Formspec saves them",
            );
        }
        if job.wants_json() {
            let diagnostics = Vec::from_iter(outcome.diagnostics.into_iter().map(diagnostic));
            return job.print_value(&Streamed(&outcome.value, layer), &diagnostics);
        }
        outcome.diagnostics.iter().for_each(|diagnostic| program.complain(diagnostic));
        terminal::print(&(terminal::line(&outcome.value.to_string()) + "\n"))?;
        Ok(if outcome.diagnostics.is_empty() { Exit::Success } else { Exit::Finding })
    }
}

fn layer(value: &Value) -> Layer<'_, Value> {
    match value {
        Value::Array(items) => Layer::List(items),
        Value::Object(properties) => Layer::Map(properties),
        other => Layer::Whole(encode(other)),
    }
}

fn reads_a_field(program: &Document, job: &Job) -> bool {
    let is_field = |found: &&Expr| match &found.kind {
        Kind::Reference(reference) => matches!(reference.root, Root::Field(_)),
        _ => true,
    };
    parse(&program.text, &job.features).is_ok_and(|parsed| parsed.references().iter().any(is_field))
}

/// `--input` and `--data` together. The protocol ignores a key that it does not know, but from a
/// person one is a slip that would silently make every field null.
fn command_input(job: &Job) -> Result<Json> {
    let data = job.options.get_one::<PathBuf>("data").map(PathBuf::as_path);
    let paths = job.files.iter().map(PathBuf::as_path).chain(job.input).chain(data);
    let piped = paths.filter(|path| *path == Path::new("-")).count();
    ensure!(piped < 2, "only one of the program, --input and --data can come from standard input");

    let mut input = job.input_data(2)?.unwrap_or_else(|| json!({}));
    if formspec::document(&input) == Some("Response") {
        bail!("--input is a Formspec Response; give it with --data and --formspec");
    }
    let parts = input.as_object_mut().context("--input must be an object")?;
    if let Some(key) = parts.keys().find(|key| !input::KEYS.contains(&key.as_str())) {
        let unknown = suggest::unknown("key of FEL's input", key, &input::KEYS);
        bail!("{unknown}; give a bare Instance with --data");
    }
    if let Some(path) = data {
        parts.insert("data".to_owned(), Document::read(path)?.rows(job.input_format, 1)?);
    }

    let is_as_saved = job.options.get_flag("formspec");
    match formspec::document(&input["data"]) {
        Some("Response") if is_as_saved => input["data"] = input["data"]["data"].take(),
        Some("Response") => terminal::warn(
            "the data is a Formspec Response, whose Instance is under `data`; add --formspec to \
             read that",
        ),
        Some(sort) => terminal::warn(&format!("the data is a Formspec {sort}, and no Instance")),
        None => {}
    }
    for key in VALUES.iter().filter(|_| is_as_saved) {
        match input.get_mut(key) {
            // An Instance whose only fields are `amount` and `currency` is no money.
            Some(Json::Object(fields)) if *key != "self" => {
                fields.values_mut().for_each(formspec::tag_all)
            }
            other => other.into_iter().for_each(formspec::tag_all),
        }
    }
    Ok(input)
}
