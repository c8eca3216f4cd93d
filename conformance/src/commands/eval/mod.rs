//! `clausewise eval` and `clausewise parse`. Neither loads the corpus.

mod faql;
mod fel;
pub(super) mod flowspec;
mod job;
mod qcl;
mod qontinui;
mod stream;

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use serde_json::Value as Json;

use super::exit::Exit;
use super::options::{EditionOption, LanguageName};
use crate::files::DataFormat;
use crate::languages::{self, Features, Language};
use crate::terminal;
use job::{Evaluator, Job};

/// The registry.
#[rustfmt::skip]
const EVALUATORS: &[&dyn Evaluator] = &[
    &languages::qcl::Qcl,
    &languages::faql::Faql,
    &languages::flowspec::FlowSpec,
    &languages::qontinui::Qontinui,
    &languages::fel::Fel,
];

#[derive(Args)]
struct ProgramOptions {
    /// The program's text; `-` reads standard input
    #[arg(allow_hyphen_values = true, required_unless_present = "files", conflicts_with = "files")]
    source: Option<String>,
    /// Read the program from a file
    #[arg(long = "file", short, value_name = "F", num_args = 1..)]
    files: Vec<PathBuf>,
    /// Turn on an optional feature, or `all`; may be repeated
    #[arg(long = "feature", value_name = "NAME", value_delimiter = ',')]
    features: Vec<String>,
    /// Turn off the features that are on by default
    #[arg(long)]
    no_default_features: bool,
    #[command(flatten)]
    edition: EditionOption,
}

#[derive(Args)]
struct InputOptions {
    /// What the program runs on; `-` reads standard input
    #[arg(long, short, value_name = "FILE")]
    input: Option<PathBuf>,
    /// The format of data in the input [default: by its extension, else json]
    #[arg(long, value_name = "FORMAT")]
    input_format: Option<DataFormat>,
}

/// `eval` has a subcommand for each language, made from the registry.
pub(super) struct Eval(ArgMatches);

impl Args for Eval {
    fn augment_args(command: Command) -> Command {
        let subcommand = |language: &&dyn Evaluator| {
            let formats = language.formats();
            let format =
                Arg::new("format").long("format").value_name("F").help("How to print the result");
            let format =
                format.value_parser(PossibleValuesParser::new(formats)).default_value(formats[0]);
            let common = InputOptions::augment_args(ProgramOptions::augment_args(Command::new(
                language.name(),
            )));
            language.describe(common.arg(format))
        };
        command
            .subcommands(EVALUATORS.iter().map(subcommand))
            .subcommand_required(true)
            // So that a mistyped language reaches `languages::find`, which suggests one.
            .allow_external_subcommands(true)
            .arg_required_else_help(true)
            .disable_help_subcommand(true)
            .subcommand_value_name("LANGUAGE")
            .subcommand_help_heading("Languages")
            .after_help("Example:\n  clausewise eval qcl '7 / 2'")
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Eval {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Eval, clap::Error> {
        Ok(Eval(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Eval::from_arg_matches(matches).map(|new| *self = new)
    }
}

impl Eval {
    pub(super) fn run(&self) -> Result<Exit> {
        let (name, options) = self.0.subcommand().ok_or_else(|| anyhow!("name a language"))?;
        let name = languages::find(name).map_err(anyhow::Error::msg)?.name();
        let language = EVALUATORS.iter().copied().find(|own| own.name() == name);
        let language = language.ok_or_else(|| anyhow!("{name} has no `eval` command"))?;
        let mut program = ProgramOptions::from_arg_matches(options)?;
        let InputOptions { input, input_format } = InputOptions::from_arg_matches(options)?;
        let format = options.get_one::<String>("format").map_or("human", String::as_str);
        let job = Job {
            input: input.as_deref(),
            input_format,
            ..program.job(language, format, options)?
        };
        let standard_input = Path::new("-");
        if job.input == Some(standard_input) && job.files.iter().any(|file| file == standard_input)
        {
            bail!("the program and the input cannot both come from standard input");
        }
        language.run(&job)
    }
}

#[derive(Args)]
#[command(after_help = "Example:\n  clausewise parse qcl '1 + 2 * @n'")]
pub(super) struct Parse {
    /// The program's language
    #[arg(value_parser = LanguageName)]
    language: String,
    #[command(flatten)]
    program: ProgramOptions,
    /// How to print the result
    #[arg(long, value_name = "F", value_parser = ["human", "json"], default_value = "human")]
    format: String,
}

impl Parse {
    pub(super) fn run(mut self) -> Result<Exit> {
        let language = languages::find(&self.language).map_err(anyhow::Error::msg)?;
        let no_options = ArgMatches::default();
        let job = self.program.job(language, &self.format, &no_options)?;
        let program = job.program()?;
        let mut evaluators = EVALUATORS.iter().filter(|own| own.name() == language.name());
        evaluators.try_for_each(|own| own.vet(&program))?;
        let response = match language.parse(&program.text, &job.features) {
            Ok(response) if job.wants_json() => return job.print_response(response),
            Ok(response) => response,
            Err(error) => return job.fail(&program, error),
        };
        for (key, value) in &response.extras {
            let text =
                if key == "tree" { words(value) } else { format!("{key}: {}", words(value)) };
            terminal::print(&(terminal::lines(&text, 0) + "\n"))?;
        }
        Ok(Exit::Success)
    }
}

impl ProgramOptions {
    fn job<'a>(
        &'a mut self,
        language: &dyn Language,
        format: &'a str,
        options: &'a ArgMatches,
    ) -> Result<Job<'a>> {
        if let Some(source) = self.source.as_deref().filter(|own| Path::new(own).is_file()) {
            terminal::warn(&format!(
                "`{source}` is taken as the program's text; to read that file, write --file {source}"
            ));
        }
        let edition = self.edition.editions(&[language.name()])?.of(language.name());
        self.files.extend(self.source.take_if(|source| source == "-").map(PathBuf::from));
        let features = Features::adding(language, &self.features, !self.no_default_features);
        Ok(Job {
            source: self.source.as_deref(),
            files: &self.files,
            input: None,
            input_format: None,
            features: features.map_err(anyhow::Error::msg)?.in_edition(edition),
            format,
            options,
        })
    }
}

fn words(value: &Json) -> String {
    match value {
        Json::String(text) => text.clone(),
        Json::Array(items) if items.is_empty() => "none".to_owned(),
        Json::Array(items) => items.iter().map(words).collect::<Vec<_>>().join(", "),
        _ => value.to_string(),
    }
}
