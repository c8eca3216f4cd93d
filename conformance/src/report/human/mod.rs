//! A report for a terminal: the verdict, the causes of the failures, then the differences.

mod fields;
mod page;

use std::fmt::{self, Display, Formatter};

use super::results::Report;
use super::review::Review;
pub(crate) use fields::{field, prose, write_difference, write_request};
pub(crate) use page::Page;

/// Displays a report, with ANSI styles. A [`Review`] displays its causes and readings too.
pub struct Human<'r> {
    /// The report.
    pub report: &'r Report,
    /// Whether to show every case that did not pass in full.
    pub verbose: bool,
}

impl Display for Human<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Page { review: &Review::from(self.report.clone()), verbose: self.verbose }.fmt(f)
    }
}
