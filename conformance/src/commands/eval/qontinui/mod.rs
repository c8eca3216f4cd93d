//! `clausewise eval qontinui`: a dry run, or a check that runs nothing.

use anyhow::{Result, anyhow, bail};
use clap::{Arg, ArgAction, Command};
use clausewise_common::Error;
use clausewise_qontinui::{self as qontinui, ScriptedHost};
use serde_json::{Value as Json, json};

use super::job::{Evaluator, Job};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::qontinui::input::{self, Input};
use crate::languages::qontinui::{self as binding, Qontinui, respond, switches};
use crate::{Response, protocol, terminal};

/// How many of a document's functions a message offers.
const FUNCTIONS_OFFERED: usize = 20;

impl Evaluator for Qontinui {
    fn describe(&self, command: Command) -> Command {
        let function = Arg::new("function").long("function").value_name("NAME");
        let arguments = Arg::new("arguments").long("arguments").value_name("JSON");
        let check = Arg::new("check").long("check").short('c').action(ArgAction::SetTrue);
        command
        .about("Dry-run a Qontinui function against the host that --input scripts, and print its calls")
        .arg(function.help("The function to run [default: the input's, or the only one]"))
        .arg(arguments.help("Its arguments, as a JSON list [default: the input's]"))
        .arg(check.conflicts_with_all(["function", "arguments"]).help("Run nothing, and report every static error"))
        .after_help(
            "The input is {\"arguments\": [1], \"objects\": {\"browser\": {\"title\": \"Home\"}}, \
             \"functions\": {\"log\": null}}:\neach method listed gives the value beside it.\n\n\
             Examples:\n  clausewise eval qontinui --file flow.json --function login --input host.json\n  \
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
    Ok(Input::read(job.input_data()?.as_ref()).and_then(|input| {
        Ok(Input {
            function: flag("function").cloned().or(input.function),
            arguments: arguments.as_ref().map_or(Ok(input.arguments), input::arguments)?,
            host: input.host,
        })
    }))
}

fn dry_run(job: &Job, program: &Document, mut input: Input) -> Result<Exit> {
    let document = match qontinui::parse(&program.text) {
        Ok(document) => document,
        Err(error) if job.wants_json() => {
            return job.print_response(respond(&program.text, Err(error), &input.host));
        }
        Err(error) => return job.fail(program, error),
    };
    let errors = qontinui::check(&document, &input.host, switches(&job.features));
    if errors.is_empty() && input.function.is_none() {
        require_one_function(&document)?;
    }
    if !errors.is_empty() && !job.wants_json() {
        complain(program, &errors);
        if job.input.is_none() && !qontinui::host_needs(&document).is_empty() {
            terminal::warn(
                "there is no host: script one with --input; --check lists what it needs",
            );
        }
        return Ok(Exit::Finding);
    }

    let result = binding::run(&document, &mut input, &job.features);
    if job.wants_json() {
        return job.print_response(respond(&program.text, result, &input.host));
    }
    let calls = input.host.calls().iter().map(ToString::to_string);
    let lines = calls.chain(result.as_ref().ok().map(|value| format!("=> {value}")));
    terminal::print(&lines.map(|line| terminal::line(&line) + "\n").collect::<String>())?;
    result.map_or_else(|error| job.fail(program, error), |_| Ok(Exit::Success))
}

fn require_one_function(document: &qontinui::Document) -> Result<()> {
    match document.functions() {
        [] => bail!("the document has no function to run"),
        [_] => Ok(()),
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
