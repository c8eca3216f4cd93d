//! The formats that a report is written in.

use std::path::Path;

use anyhow::Result;
use clausewise_corpus::text::has_extension;

use super::{html, human::Page, junit, markdown, review::Review, side_by_side::SideBySide, stored};

/// A format of reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// For a terminal
    Human,
    /// For programs, and for `clausewise report`
    Json,
    /// JUnit XML, for a CI system's list of tests
    Junit,
    /// For a CI job's summary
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

impl Review {
    /// The text of a file in this format. `verbose` makes [`Format::Human`] show every difference.
    pub fn render(&self, format: Format, verbose: bool) -> Result<String> {
        render(std::slice::from_ref(self), format, verbose)
    }
}

/// Like [`Review::render`], for one or more implementations.
pub(crate) fn render(reviews: &[Review], format: Format, verbose: bool) -> Result<String> {
    Ok(match format {
        Format::Human => anstream::adapter::strip_str(&styled(reviews, verbose)).to_string(),
        Format::Json => stored::to_json(reviews)? + "\n",
        Format::Junit => junit::render(reviews)?,
        Format::Markdown => markdown::render(reviews),
        Format::Html => html::render(reviews)?,
    })
}

/// [`Format::Human`], with ANSI styles.
pub(crate) fn styled(reviews: &[Review], verbose: bool) -> String {
    match reviews {
        [review] => Page { review, verbose }.to_string(),
        _ => SideBySide { reviews, verbose }.to_string(),
    }
}
