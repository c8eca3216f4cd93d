//! Where a report goes, and in which format.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use clap::{ValueEnum, builder::PossibleValue};

use super::exit::Exit;
use crate::report::{self, Format, Review};
use crate::{files, terminal};

#[derive(clap::Args)]
pub(super) struct OutputOptions {
    /// The report's format [default: by the extension of --output, else human]
    #[arg(long, value_name = "F")]
    format: Option<Format>,
    /// Write the report to this file, and keep the summary on the terminal; may be repeated
    #[arg(long = "output", short, value_name = "FILE")]
    outputs: Vec<PathBuf>,
    /// Show every failure and difference in full, with the adapter's standard error
    #[arg(long, short)]
    verbose: bool,
}

/// The formats for standard output and for each file, settled before any work is done.
pub(super) struct Output<'a> {
    printed: Format,
    pub(super) files: Vec<(&'a Path, Format)>,
    pub(super) verbose: bool,
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Format] {
        &[Format::Human, Format::Json, Format::Junit, Format::Markdown, Format::Html]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let value = |name, help: &'static str| PossibleValue::new(name).help(help);
        Some(match self {
            Format::Human => value("human", "For a terminal"),
            Format::Json => value("json", "For programs, and for `clausewise report`"),
            Format::Junit => {
                value("junit", "JUnit XML, for a CI system's list of tests").alias("xml")
            }
            Format::Markdown => value("markdown", "For a CI job's summary").alias("md"),
            Format::Html => value("html", "One self-contained page"),
        })
    }
}

impl OutputOptions {
    pub(super) fn plan(&self) -> Result<Output<'_>> {
        let mut output = Output { printed: Format::Human, files: vec![], verbose: self.verbose };
        if self.outputs.iter().all(|path| path == Path::new("-")) {
            return Ok(Output { printed: self.format.unwrap_or(Format::Human), ..output });
        }
        if self.format.is_some() && self.outputs.len() > 1 {
            bail!("with several --output files, leave out --format: each extension names a format");
        }
        for path in &self.outputs {
            if path.is_dir() {
                bail!("--output needs a file, and {} is a folder", path.display());
            }
            let format = self.format.or_else(|| Format::of(path)).ok_or_else(|| {
                anyhow!(
                    "cannot tell the format of {}: end it in .html, .md, .xml, .json or .txt, \
                     or give --format",
                    path.display()
                )
            })?;
            output.files.push((path, format));
        }
        Ok(output)
    }
}

impl Output<'_> {
    /// Refuses to write a report over one of these files.
    pub(super) fn spare<'p>(&self, kept: impl IntoIterator<Item = &'p PathBuf>) -> Result<()> {
        let place = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
        for kept in kept {
            if self.files.iter().any(|(path, _)| place(path) == place(kept)) {
                bail!("--output would overwrite {}, which this command uses", kept.display());
            }
        }
        Ok(())
    }

    pub(super) fn print(&self, reviews: &[Review]) -> Result<()> {
        Ok(match self.printed {
            Format::Human => terminal::print_styled(&report::styled(reviews, self.verbose)),
            format => terminal::print(&report::render(reviews, format, self.verbose)?),
        }?)
    }

    /// Prints first, so that a file which cannot be written does not cost the result.
    pub(super) fn deliver(&self, reviews: &[Review]) -> Result<Exit> {
        self.print(reviews)?;
        for (path, format) in &self.files {
            write(path, &report::render(reviews, *format, self.verbose)?)?;
        }
        Ok(Exit::success_if(reviews.iter().all(Review::succeeds)))
    }

    /// Like [`Output::deliver`], for a page that exists only in Markdown.
    pub(super) fn deliver_markdown(&self, page: &str) -> Result<Exit> {
        let mut formats = self.files.iter().map(|(_, format)| *format).chain([self.printed]);
        if !formats.all(|format| matches!(format, Format::Markdown | Format::Human)) {
            bail!("this page is written in Markdown only: end --output in .md");
        }
        if self.files.is_empty() {
            terminal::print(page)?;
        }
        self.files.iter().try_for_each(|(path, _)| write(path, page)).map(|()| Exit::Success)
    }
}

fn write(path: &Path, text: &str) -> Result<()> {
    files::write_whole(path, text)?;
    terminal::eprint_styled(&format!("wrote {}\n", terminal::line(&path.display().to_string())));
    Ok(())
}
