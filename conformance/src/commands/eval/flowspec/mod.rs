//! `clausewise eval flowspec`.

mod dot;
mod output;
mod table;
pub(crate) mod workspace;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, FromArgMatches};
use clausewise_common::{Error, Phase};
use clausewise_flowspec::{EXPRESSION, Program, SUBJECT, is_module};

use super::job::{Evaluator, Job};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::flowspec::task::{Input, Outcome, Task};
use crate::languages::flowspec::{FlowSpec, encode};
use crate::{suggest, terminal};
use workspace::Workspace;

#[derive(Args)]
struct Options {
    /// Evaluate this expression in the module's scope, in place of analysing --input
    #[arg(long, short, value_name = "EXPR", allow_hyphen_values = true, conflicts_with = "input")]
    expr: Option<String>,
    /// Solve and show only this property, with what it reads solved too; may be repeated
    #[arg(long = "property", short, value_name = "NAME", value_delimiter = ',')]
    properties: Vec<String>,
    /// The values of external properties, in JSON, YAML or TOML: {property: {argument: value}}
    #[arg(long, value_name = "FILE")]
    external: Option<PathBuf>,
    /// Look for imports in this folder too; may be repeated
    #[arg(long = "import-path", short = 'I', value_name = "DIR")]
    folders: Vec<PathBuf>,
}

impl Evaluator for FlowSpec {
    fn describe(&self, command: clap::Command) -> clap::Command {
        Options::augment_args(command)
        .about("Run a FlowSpec module's analyses on an ATerm file, or evaluate an expression")
        .after_help(
            "Examples:\n  clausewise eval flowspec --file live.flo --input program.aterm\n  \
             clausewise eval flowspec --file live.flo --input program.aterm --format dot | dot -Tsvg\n  \
             clausewise eval flowspec --file constants.flo --expr 'Value.lub(Known(1), Known(2))'\n  \
             clausewise eval flowspec '{n * n | n <- {1, 2, 3}}'",
        )
    }

    fn formats(&self) -> &'static [&'static str] {
        &["human", "json", "dot"]
    }

    fn run(&self, job: &Job) -> Result<Exit> {
        run(job)
    }
}

fn run(job: &Job) -> Result<Exit> {
    let options = Options::from_arg_matches(job.options)?;
    let (mut module, input) = (job.program()?, job.input_document()?);
    let mut expression = options.expr.map(|text| Document::named("--expr", text));
    if expression.is_none() && input.is_none() && !is_module(&module.text) {
        expression = Some(std::mem::replace(&mut module, Document::named("", "module scratch")));
    }
    let mut workspace = Workspace::new(module);

    let mut external = Vec::new();
    let (origin, text) = match (expression, input) {
        (Some(expression), _) => (EXPRESSION, expression),
        (None, Some(input)) if is_data(job, &input) => {
            let data = input.data(job.input_format)?;
            match Input::of(Some(&data)) {
                Ok(input) => {
                    external.extend(input.external.cloned());
                    unpack(input, &mut workspace)
                }
                Err(error) => return fail(job, &workspace, error),
            }
        }
        (None, Some(subject)) => (SUBJECT, subject),
        (None, None) => match workspace.load(&job.features, &options.folders) {
            Ok(_) => {
                bail!("the module is well formed; to run it, give --input FILE or --expr EXPR")
            }
            Err(error) => return fail(job, &workspace, error),
        },
    };
    if let Some(file) = &options.external {
        external.push(Document::read(file)?.data(None)?);
    }
    let task =
        if origin == SUBJECT { Task::Analyse(&text.text) } else { Task::Evaluate(&text.text) };
    let result = workspace.load(&job.features, &options.folders).and_then(|mut program| {
        select(&mut program, &options.properties)?;
        Ok((task.run(&mut program, &external)?, program))
    });
    workspace.add(origin, text);
    match result {
        Ok((outcome, program)) => print(job, &program, only(&options.properties, outcome)),
        Err(error) => fail(job, &workspace, error),
    }
}

/// Whether `--input` is the protocol's `input` and not ATerm text, which never starts with a brace.
fn is_data(job: &Job, input: &Document) -> bool {
    let extensions = ["json", "yaml", "yml", "toml"];
    job.input_format.is_some()
        || input.text.trim_start().starts_with('{')
        || input
            .path
            .as_ref()
            .is_some_and(|it| clausewise_corpus::text::has_extension(it, &extensions))
}

fn unpack(input: Input, workspace: &mut Workspace) -> (&'static str, Document) {
    for (name, text) in input.modules {
        workspace.add(name, Document::named(&format!("input.modules.{name}"), text));
    }
    match input.task {
        Task::Evaluate(text) => (EXPRESSION, Document::named("input.expr", text)),
        Task::Analyse(text) => (SUBJECT, Document::named("input.ast", text)),
    }
}

/// Leaves `program` with the `wanted` properties and what they need, if any is named.
fn select(program: &mut Program, wanted: &[String]) -> Result<(), Error> {
    let known: Vec<&str> = program.properties().iter().map(|property| property.name()).collect();
    if let Some(name) = wanted.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(Error::request(suggest::unknown("property", name, &known)));
    }
    program
        .retain_properties(|it| wanted.is_empty() || wanted.iter().any(|name| name == it.name()));
    Ok(())
}

fn only(wanted: &[String], mut outcome: Outcome) -> Outcome {
    if let (Outcome::Analysis(_, solutions), [_, ..]) = (&mut outcome, wanted) {
        solutions.retain(|solution| wanted.iter().any(|name| **name == *solution.property));
    }
    outcome
}

fn print(job: &Job, program: &Program, outcome: Outcome) -> Result<Exit> {
    if matches!(&outcome, Outcome::Analysis(graph, _) if graph.nodes().is_empty())
        && !job.wants_json()
    {
        terminal::warn("no term matches a root rule, so the graph is empty");
    }
    match (job.format, &outcome) {
        ("json", _) => match encode::streamed(&outcome) {
            Ok(value) => terminal::print_with(|out| {
                serde_json::to_writer(&mut *out, &BTreeMap::from([("value", value)]))?;
                writeln!(out)
            }),
            Err(error) => return job.print_response(error.into()),
        },
        ("dot", Outcome::Analysis(graph, all)) => {
            terminal::print_with(|out| dot::draw(out, graph, all))
        }
        ("dot", Outcome::Value(_)) => bail!("--format dot draws an analysis, not an expression"),
        (_, Outcome::Analysis(graph, all)) => {
            terminal::print_with(|out| table::tables(out, program, graph, all))
        }
        (_, Outcome::Value(value)) => terminal::print_with(|out| {
            output::spell(value, |next| output::character(out, next))?;
            writeln!(out)
        }),
    }?;
    Ok(Exit::Success)
}

fn fail(job: &Job, workspace: &Workspace, error: Error) -> Result<Exit> {
    if job.wants_json() {
        return job.print_response(error.into());
    }
    let error = match error.kind() {
        "external" => error.with_note(
            "give its values with --external FILE, or leave its readers out with --property",
        ),
        _ => error,
    };
    workspace.complain(&error);
    Ok(if error.phase() == Phase::Request { Exit::Trouble } else { Exit::Finding })
}
