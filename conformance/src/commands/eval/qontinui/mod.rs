//! `clausewise eval qontinui`: a dry run, or a check that runs nothing.

mod output;
mod stub;
mod uses;

use anyhow::{Result, anyhow, bail};
use clap::{Arg, ArgAction, Command};
use clausewise_common::Error;
use clausewise_qontinui::{self as qontinui, Host, Options, ScriptedHost, ast::Function, kind};
use serde_json::{Value as Json, json};

use super::job::{Evaluator, Job};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::qontinui::input::{self, Input};
use crate::languages::qontinui::{Qontinui, switches};
use crate::{protocol, protocol::Response, terminal};
use stub::{Stub, StubHost};

/// How many of a document's functions a message offers.
const FUNCTIONS_OFFERED: usize = 20;

impl Evaluator for Qontinui {
    fn describe(&self, command: Command) -> Command {
        let function = Arg::new("function").long("function").value_name("NAME");
        let arguments = Arg::new("arguments").long("arguments").value_name("JSON");
        let check = Arg::new("check").long("check").short('c').action(ArgAction::SetTrue);
        let stub = Arg::new("stub").long("stub").action(ArgAction::SetTrue);
        command
            .about("Dry-run a Qontinui function against a scripted or made-up host, and print its calls")
            .arg(function.help("The function to run [default: the input's, or the only one]"))
            .arg(arguments.help("Its arguments, as a JSON list [default: the input's]"))
            .arg(stub.help("Make up the arguments, and each answer of the host, that nothing gives"))
            .arg(check.conflicts_with_all(["function", "arguments", "stub"]).help("Run nothing, and report every static error"))
            .after_help(
                "The input is {\"arguments\": [1], \"objects\": {\"browser\": {\"title\": \"Home\"}}, \
                 \"functions\": {\"log\": null}}:\neach method listed gives the value beside it.\n\n\
                 Examples:\n  clausewise eval qontinui --file flow.json --stub\n  \
                 clausewise eval qontinui --file flow.json --function login --input host.json\n  \
                 clausewise eval qontinui --file flow.json --check",
            )
    }

    fn run(&self, job: &Job) -> Result<Exit> {
        run(job)
    }
}

fn run(job: &Job) -> Result<Exit> {
    let program = job.program()?;
    let input = match read_input(job)? {
        Ok(input) => input,
        Err(error) => return job.fail(&program, error),
    };
    if job.options.get_flag("check") {
        check(job, &program, input.host)
    } else {
        dry_run(job, &program, input)
    }
}

/// The input file, with the flags laid over it.
fn read_input(job: &Job) -> Result<qontinui::Result<Input>> {
    let flag = |name| job.options.get_one::<String>(name);
    let arguments = flag("arguments").map(|text| protocol::json::parse(text)).transpose();
    let arguments = arguments.map_err(|cause| anyhow!("--arguments is not JSON: {cause}"))?;
    Ok(Input::read(job.input_data(2)?.as_ref()).and_then(|input| {
        Ok(Input {
            function: flag("function").cloned().or(input.function),
            arguments: arguments.as_ref().map_or(Ok(input.arguments), input::arguments)?,
            host: input.host,
        })
    }))
}

fn dry_run(job: &Job, program: &Document, input: Input) -> Result<Exit> {
    let Input { function, mut arguments, host: mut script } = input;
    let document = match qontinui::parse(&program.text) {
        Ok(document) => document,
        Err(error) => return finish(job, program, &script, Err(error)),
    };
    let options = Options { features: switches(&job.features), ..Options::default() };
    let stub = job.options.get_flag("stub").then(|| Stub::of(&document, &mut script));
    let mut host = StubHost { script, stub };
    let errors = qontinui::check(&document, &host, options.features);
    if let Some(first) = errors.first() {
        if job.wants_json() {
            return finish(job, program, &host.script, Err(first.clone()));
        }
        if lacks_something(&host, &document) {
            terminal::warn("the document calls a host: use --stub, or script one with --input");
        }
        complain(program, &errors);
        return Ok(Exit::Finding);
    }

    let name = match &function {
        Some(name) => name.as_str(),
        None => &only_function(&document)?.name.text,
    };
    let entry = document.functions().iter().find(|own| &*own.name.text == name);
    if let (Some(stub), Some(entry)) = (&host.stub, entry) {
        arguments.extend(stub.arguments_of(entry).skip(arguments.len()));
    }
    let result = qontinui::eval(&document, name, &arguments, &mut host, &options);
    let result = result.map_err(|error| match error.kind() == kind::ENTRY && entry.is_some() {
        true => {
            error.with_note("give the arguments with --arguments, as a JSON list, or use --stub")
        }
        false => error,
    });
    finish(job, program, &host.script, result)
}

fn lacks_something(host: &dyn Host, document: &qontinui::Document) -> bool {
    qontinui::host_needs(document).into_iter().any(|(object, method)| match object {
        Some(object) => !host.has_object(object),
        None => !host.has_function(method),
    })
}

fn finish(
    job: &Job,
    program: &Document,
    host: &ScriptedHost,
    result: qontinui::Result<qontinui::Value>,
) -> Result<Exit> {
    let exit = Exit::success_if(result.is_ok());
    if job.wants_json() {
        output::json(&program.text, host.calls(), result)?;
        return Ok(exit);
    }
    output::human(host.calls(), result.as_ref().ok())?;
    result.map_or_else(|error| job.fail(program, error), |_| Ok(exit))
}

fn only_function(document: &qontinui::Document) -> Result<&Function> {
    match document.functions() {
        [] => bail!("the document has no function to run"),
        [only] => Ok(only),
        several => {
            let names =
                several.iter().take(FUNCTIONS_OFFERED).map(|function| function.name.to_string());
            let more = (several.len() > FUNCTIONS_OFFERED).then(|| "…".to_owned());
            bail!(
                "choose a function with --function: {}",
                names.chain(more).collect::<Vec<_>>().join(", ")
            )
        }
    }
}

/// Without `--input`, what the document calls and does not declare is taken to be the host's.
fn check(job: &Job, program: &Document, host: ScriptedHost) -> Result<Exit> {
    let (errors, assumed) = match qontinui::parse(&program.text) {
        Err(error) => (vec![error], Vec::new()),
        Ok(document) => {
            let (host, assumed) = match job.input {
                Some(_) => (host, Vec::new()),
                None => (ScriptedHost::assumed_by(&document), needs(&document)),
            };
            (qontinui::check(&document, &host, switches(&job.features)), assumed)
        }
    };
    let exit = Exit::success_if(errors.is_empty());
    if job.wants_json() {
        let errors: Vec<Json> = errors.into_iter().map(error_json).collect();
        terminal::print(&format!("{}\n", json!({"errors": errors, "assumed": assumed})))?;
        return Ok(exit);
    }
    if errors.is_empty() {
        terminal::print(&format!("{}: no errors\n", terminal::line(&program.name)))?;
    } else {
        complain(program, &errors);
    }
    if !assumed.is_empty() {
        terminal::print(&format!(
            "assumed of the host: {}\n",
            terminal::line(&assumed.join(", "))
        ))?;
    }
    Ok(exit)
}

fn needs(document: &qontinui::Document) -> Vec<String> {
    let name = |(object, method): (Option<&str>, &str)| match object {
        Some(object) => format!("{object}.{method}"),
        None => method.to_owned(),
    };
    qontinui::host_needs(document).into_iter().map(name).collect()
}

fn error_json(error: Error) -> Json {
    Response::from(error).into_json()["error"].take()
}

fn complain(program: &Document, errors: &[Error]) {
    errors.iter().for_each(|error| program.complain(error));
    let count = terminal::count(errors.len(), "error");
    terminal::eprint_styled(&format!("{}: {count}\n", terminal::line(&program.name)));
}
