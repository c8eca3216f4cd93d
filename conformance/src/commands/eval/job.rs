//! What the user asked of `clausewise eval` or `clausewise parse`.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clausewise_common::{Error, Phase};
use serde::Serialize;
use serde_json::Value as Json;

use crate::commands::exit::Exit;
use crate::files::{DataFormat, Document};
use crate::languages::{Features, Language};
use crate::{protocol::Response, terminal};

/// A language on the command line.
pub(crate) trait Evaluator: Language {
    /// Completes `clausewise eval NAME`: what it does, an example, and flags of its own.
    fn describe(&self, command: clap::Command) -> clap::Command;

    /// What `--format` may be in that command, the default first.
    fn formats(&self) -> &'static [&'static str] {
        &["human", "json"]
    }

    /// Refuses, for `eval` and `parse` alike, a file that the user cannot have meant as a program.
    fn vet(&self, _program: &Document) -> Result<()> {
        Ok(())
    }

    /// Runs that command.
    fn run(&self, job: &Job) -> Result<Exit>;
}

pub(crate) struct Job<'a> {
    /// The program, when it stands on the command line.
    pub(crate) source: Option<&'a str>,
    /// Every `--file`; `-` is standard input.
    pub(crate) files: &'a [PathBuf],
    pub(crate) input: Option<&'a Path>,
    pub(crate) input_format: Option<DataFormat>,
    pub(crate) features: Features,
    /// One of the language's formats.
    pub(crate) format: &'a str,
    /// For the flags that the language added.
    pub(crate) options: &'a clap::ArgMatches,
}

impl Job<'_> {
    /// The one program.
    pub(crate) fn program(&self) -> Result<Document> {
        match (self.source, self.files) {
            (Some(source), []) => Ok(Document::named("source", source)),
            (None, [file]) => Document::read(file),
            _ => bail!("give one program: as an argument, or with one --file"),
        }
    }

    /// The text of `--input`.
    pub(crate) fn input_document(&self) -> Result<Option<Document>> {
        self.input.map(Document::read).transpose()
    }

    /// `--input` as data, whose values start at the level `from`.
    pub(crate) fn input_data(&self, from: usize) -> Result<Option<Json>> {
        self.input_document()?.map(|document| document.rows(self.input_format, from)).transpose()
    }

    pub(crate) fn wants_json(&self) -> bool {
        self.format == "json"
    }

    /// Prints a response as `--format json` does.
    pub(crate) fn print_response(&self, response: Response) -> Result<Exit> {
        let exit = match response.phase() {
            None if response.diagnostics.is_empty() => Exit::Success,
            Some(Phase::Request) => Exit::Trouble,
            _ => Exit::Finding,
        };
        terminal::print(&format!("{}\n", response.into_json()))?;
        Ok(exit)
    }

    /// Prints a value as `--format json` does, without holding its text.
    pub(crate) fn print_value(&self, value: &impl Serialize, diagnostics: &[Json]) -> Result<Exit> {
        terminal::print_with(|out| {
            out.write_all(b"{\"value\":")?;
            serde_json::to_writer(&mut *out, value)?;
            if !diagnostics.is_empty() {
                write!(out, ",\"diagnostics\":{}", Json::from(diagnostics))?;
            }
            writeln!(out, "}}")
        })?;
        Ok(Exit::success_if(diagnostics.is_empty()))
    }

    /// Reports an error in `program`, in the format asked for. Bad input is trouble, no finding.
    pub(crate) fn fail(&self, program: &Document, error: Error) -> Result<Exit> {
        if self.wants_json() {
            return self.print_response(error.locate(&program.text).into());
        }
        if error.phase() == Phase::Request {
            bail!("the input is malformed: {}", error.message());
        }
        program.complain(&error);
        Ok(Exit::Finding)
    }
}
