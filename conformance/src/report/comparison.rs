//! The statuses of several implementations, side by side.

use anyhow::Result;

use super::format::{self, Format};
use super::results::Report;
use super::review::Review;
use super::stored;

/// The reports of one or more implementations, one each.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The reports, in the order that they were first named.
    pub reports: Vec<Report>,
}

impl From<Report> for Comparison {
    fn from(report: Report) -> Comparison {
        Comparison { reports: vec![report] }
    }
}

impl Comparison {
    /// Reads the JSON format, of one implementation or of several.
    pub fn parse(text: &str) -> Result<Comparison> {
        stored::parse(text).map(Comparison::of)
    }

    /// Merges the reports of each implementation. Each comes with the name of its file.
    pub fn merge(named: Vec<(String, Report)>) -> Result<Comparison> {
        let named = named.into_iter().map(|(name, report)| (name, report.into()));
        stored::merge(named.collect()).map(Comparison::of)
    }

    /// Whether no case fails any of the runs.
    pub fn succeeds(&self) -> bool {
        self.reports.iter().all(Report::succeeds)
    }

    /// The text of a file in this format. `verbose` makes [`Format::Human`] show every difference.
    pub fn render(&self, format: Format, verbose: bool) -> Result<String> {
        let reviews: Vec<Review> = self.reports.iter().cloned().map(Review::from).collect();
        format::render(&reviews, format, verbose)
    }

    fn of(reviews: Vec<Review>) -> Comparison {
        Comparison { reports: reviews.into_iter().map(|review| review.report).collect() }
    }
}
