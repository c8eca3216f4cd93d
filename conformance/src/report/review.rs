//! A report, with what the runner found out about its results.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::time::Duration;

use clausewise_corpus::Readings;
use serde::{Deserialize, Serialize};

use super::results::{CaseResult, Report};

/// A [`Report`] with its editions, causes and readings. It holds all that any format shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Review {
    /// The status of each case.
    pub report: Report,
    pub(crate) notes: Notes,
}

/// The fields of the JSON format beside those of a [`Report`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Notes {
    /// The edition of each language of the run that has editions.
    pub(crate) editions: BTreeMap<String, String>,
    /// Why the run ended before its last case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) stopped: Option<String>,
    /// The largest first, and those of known failures last.
    pub(crate) causes: Vec<Cause>,
    /// The open points that the run probed or met, with their other readings.
    pub(crate) points: BTreeMap<String, Readings>,
    /// By the case's id.
    pub(crate) remarks: BTreeMap<String, Remark>,
    /// By the case's id. They are not stored, so that equal runs give equal files.
    #[serde(skip)]
    pub(crate) times: BTreeMap<String, Duration>,
}

/// Failures that likely have one fault behind them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Cause {
    /// What they share.
    pub(crate) title: String,
    /// Whether the baseline lists them.
    pub(crate) known: bool,
    pub(crate) cases: Vec<String>,
    /// Those with the most failures first.
    pub(crate) clauses: Vec<String>,
    pub(crate) smallest: String,
    pub(crate) rerun: String,
    /// If that is long, a short command that runs other failures too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) wider_rerun: Option<String>,
}

/// What there is to say of one result beside its status.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Remark {
    /// The open point that decides a difference.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) point: Option<String>,
    /// The listed reading of that point which gives the same answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) reading: Option<String>,
    /// Whether it is a `must` case all the same, whose answer a reading excuses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) excused: Option<Excuse>,
    /// For a failure: the open points that the implementation was shown to read as we do.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) premises: Vec<String>,
    /// For a right refusal: the like case that was wrongly refused, so that this proves nothing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) refused_twin: Option<String>,
    /// For a failure: another edition, in which it would be none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) passes_in: Option<String>,
    /// For a failure that a fresh process does not repeat: the cases to ask first, as `--after`
    /// takes them. Empty if none were sought.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) after: Option<Vec<String>>,
    /// For a failure: whether the answer varies by itself.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) flaky: bool,
}

/// Why another answer to a `must` case is no failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Excuse {
    /// The case allows it.
    Allowed,
    /// The implementation reads a premise another way, so the case is out of judgement.
    Premise,
}

impl Deref for Review {
    type Target = Report;

    fn deref(&self) -> &Report {
        &self.report
    }
}

impl From<Report> for Review {
    fn from(report: Report) -> Review {
        Review { report, notes: Notes::default() }
    }
}

impl Remark {
    /// How a failure varies, if it does.
    pub(crate) fn unsteadiness(&self) -> Option<&'static str> {
        let depends = self.after.as_ref().map(|_| "depends on earlier requests");
        self.flaky.then_some("flaky").or(depends)
    }
}

impl Review {
    /// Whether the run was whole, judged some case, and no case fails it.
    pub fn succeeds(&self) -> bool {
        self.notes.stopped.is_none() && self.report.succeeds()
    }

    /// The shell command that runs just this case again, after any requests that it depends on.
    pub fn rerun_command(&self, case: &CaseResult) -> String {
        let after = self.remark(case).after.iter().flatten().flat_map(|id| ["--after", id]);
        self.command_for(case, &Vec::from_iter(["--filter", &case.id].into_iter().chain(after)))
    }

    pub(crate) fn remark(&self, case: &CaseResult) -> &Remark {
        static NONE: Remark = Remark {
            point: None,
            reading: None,
            excused: None,
            premises: Vec::new(),
            refused_twin: None,
            passes_in: None,
            after: None,
            flaky: false,
        };
        self.notes.remarks.get(&case.id).unwrap_or(&NONE)
    }

    pub(crate) fn case(&self, id: &str) -> Option<&CaseResult> {
        self.cases.iter().find(|case| case.id == id)
    }

    /// The implementation, with the editions that it was judged by.
    pub(crate) fn subject(&self) -> String {
        let editions = self.notes.editions.iter();
        let editions = editions.map(|(language, edition)| format!(" ({language} {edition})"));
        editions.fold(self.implementation.to_string(), |name, edition| name + &edition)
    }
}
