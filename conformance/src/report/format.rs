//! The formats that a report is written in.

use std::path::Path;

use anyhow::Result;
use clausewise_corpus::text::has_extension;

use super::{Comparison, html, human::Human, junit, markdown, side_by_side::SideBySide};

/// A format of reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For a terminal
    Human,
    /// For programs, and for `clausewise report`
    Json,
    /// JUnit XML, for a CI system's list of tests
    #[value(alias = "xml")]
    Junit,
    /// For a CI job's summary
    #[value(alias = "md")]
    Markdown,
    /// One self-contained page
    Html,
}

impl Format {
    /// The format that a file's extension names.
    pub fn of(path: &Path) -> Option<Format> {
        let formats = [
            (&["txt", "log"][..], Format::Human),
            (&["json"], Format::Json),
            (&["xml"], Format::Junit),
            (&["md", "markdown"], Format::Markdown),
            (&["html", "htm"], Format::Html),
        ];
        formats.into_iter().find_map(|(own, format)| has_extension(path, own).then_some(format))
    }
}

impl Comparison {
    /// The text of a file in this format. `verbose` makes [`Format::Human`] show every difference.
    pub fn render(&self, format: Format, verbose: bool) -> Result<String> {
        Ok(match format {
            Format::Human => anstream::adapter::strip_str(&self.styled(verbose)).to_string(),
            Format::Json => self.to_json()? + "\n",
            Format::Junit => junit::render(self)?,
            Format::Markdown => markdown::render(self),
            Format::Html => html::render(self)?,
        })
    }

    /// [`Format::Human`], with ANSI styles.
    pub(crate) fn styled(&self, verbose: bool) -> String {
        match self.reports.as_slice() {
            [report] => Human { report, verbose }.to_string(),
            _ => SideBySide { comparison: self, verbose }.to_string(),
        }
    }
}
