//! What results say of conformance. A baseline excuses a run, but changes nothing here.

use std::collections::BTreeSet;

use clausewise_corpus::Level;
use serde::Serialize;
use serde_json::Value as Json;

use super::{CaseResult, Report, Status};
use crate::terminal::count;

/// A [`Status`] as it would be without a baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Standing {
    Passed,
    /// Wrong on a `must` case; or a crash, hang or malformed reply on any case.
    Violation,
    Unsupported,
    Difference,
    Skipped,
}

impl Standing {
    /// A sign that tells it from the others without colour.
    pub(super) fn sign(self) -> char {
        match self {
            Standing::Passed => '✓',
            Standing::Violation => '✗',
            Standing::Unsupported => '∅',
            Standing::Difference => '≠',
            Standing::Skipped => '○',
        }
    }

    /// "1 violation", "2 passed".
    pub(super) fn counted(self, number: usize) -> String {
        match self {
            Standing::Passed => format!("{number} passed"),
            Standing::Violation => count(number, "violation"),
            Standing::Unsupported => format!("{number} unsupported"),
            Standing::Difference => count(number, "difference"),
            Standing::Skipped => format!("{number} skipped"),
        }
    }
}

impl CaseResult {
    pub(super) fn standing(&self) -> Standing {
        match self.status {
            Status::Passed => Standing::Passed,
            Status::Failed if self.stale => Standing::Passed,
            Status::Failed => Standing::Violation,
            Status::Unsupported => Standing::Unsupported,
            Status::Differs => Standing::Difference,
            Status::Skipped => Standing::Skipped,
            Status::Known if self.answered("unsupported").is_some() => Standing::Unsupported,
            Status::Known if self.level == Level::Must || self.answered("fault").is_some() => {
                Standing::Violation
            }
            Status::Known => Standing::Difference,
        }
    }

    /// The standing in a word or two, with what the baseline has to do with it.
    pub(super) fn label(&self) -> String {
        let word = match self.standing() {
            Standing::Passed if self.stale => "passes, but is still in the baseline",
            Standing::Passed => "passed",
            Standing::Violation => {
                self.answered("fault").and_then(Json::as_str).unwrap_or("violation")
            }
            Standing::Unsupported => "unsupported",
            Standing::Difference => "differs",
            Standing::Skipped => "skipped",
        };
        if self.status == Status::Known { format!("{word} (known)") } else { word.to_owned() }
    }

    /// Whether it breaks the specification, or fails its run for another reason.
    pub(super) fn is_failure(&self, strict: bool) -> bool {
        self.status.fails(strict)
            || matches!(self.standing(), Standing::Violation | Standing::Unsupported)
    }

    /// Whether two results of one case are the same, but for messages and logs.
    pub(super) fn agrees_with(&self, other: &CaseResult) -> bool {
        let same = |pointer: &str| {
            let [own, others] = [self, other].map(|case| case.actual.as_ref()?.pointer(pointer));
            own == others
        };
        self.standing() == other.standing()
            && ["/value", "/error/phase", "/fault", "/calls"].into_iter().all(same)
    }

    fn answered(&self, field: &str) -> Option<&Json> {
        self.actual.as_ref()?.get(field)
    }
}

/// The standings of some cases.
pub(super) struct Tally(Vec<Standing>);

impl Tally {
    pub(super) fn of<'c>(cases: impl IntoIterator<Item = &'c CaseResult>) -> Tally {
        Tally(cases.into_iter().map(CaseResult::standing).collect())
    }

    pub(super) fn total(&self) -> usize {
        self.0.len()
    }

    pub(super) fn count(&self, standing: Standing) -> usize {
        self.0.iter().filter(|own| **own == standing).count()
    }

    /// Each standing that occurs, and how often.
    pub(super) fn counts(&self) -> Vec<(Standing, usize)> {
        use Standing::*;
        let all = [Passed, Violation, Unsupported, Difference, Skipped];
        all.into_iter().map(|own| (own, self.count(own))).filter(|(_, n)| *n > 0).collect()
    }

    /// What a cell shows: whatever did not pass, and the passes unless something is amiss.
    pub(super) fn highlights(&self) -> Vec<(Standing, usize)> {
        let is_amiss =
            self.0.iter().any(|own| !matches!(own, Standing::Passed | Standing::Skipped));
        let shown = |(own, _): &(Standing, usize)| !is_amiss || *own != Standing::Passed;
        self.counts().into_iter().filter(shown).collect()
    }

    /// The highlights in words.
    pub(super) fn words(&self) -> String {
        let words = self.highlights().into_iter().map(|(own, number)| own.counted(number));
        let words = words.collect::<Vec<_>>().join(", ");
        if words.is_empty() { "not run".to_owned() } else { words }
    }
}

/// What a report says of an implementation as a whole.
pub(super) struct Verdict {
    pub(super) standing: Standing,
    pub(super) headline: &'static str,
    /// Whole sentences, which hold no text of an adapter or a corpus.
    pub(super) details: Vec<String>,
}

impl Report {
    /// A sentence that says so, if the corpus has cases that the run left out.
    pub(crate) fn partial(&self) -> Option<String> {
        let all = self.corpus.values().fold(0_usize, |sum, size| sum.saturating_add(*size));
        let run = self.cases.len();
        (run < all).then(|| format!("This is a partial run, of {run} of the {all} cases."))
    }

    pub(super) fn verdict(&self) -> Verdict {
        let with = |standing| self.cases.iter().filter(move |case| case.standing() == standing);
        let extent = |standing| {
            let clauses: BTreeSet<&str> = with(standing).map(CaseResult::clause).collect();
            let cases = count(with(standing).count(), "case");
            let known = match with(standing).filter(|case| case.status == Status::Known).count() {
                0 => String::new(),
                known => format!(", {known} of them known from its baseline"),
            };
            format!("{cases} in {}{known}.", count(clauses.len(), "clause"))
        };
        let any = |standing| with(standing).next().is_some();
        let required = with(Standing::Passed).filter(|case| case.level == Level::Must).count();
        let (standing, headline, first) = if any(Standing::Violation) {
            let first = format!("It fails {}", extent(Standing::Violation));
            (Standing::Violation, "Violates the specification", Some(first))
        } else if any(Standing::Unsupported) {
            (Standing::Unsupported, "Incomplete", None)
        } else if required == 0 {
            (Standing::Skipped, "Not judged", Some("No required case ran.".to_owned()))
        } else {
            let first = format!("It passes {}.", count(required, "required case"));
            (Standing::Passed, "No violations", Some(first))
        };
        let stale = self.cases.iter().filter(|case| case.stale).count();
        let details = [
            first,
            any(Standing::Unsupported)
                .then(|| format!("It does not support {}", extent(Standing::Unsupported))),
            (stale > 0).then(|| format!("It now passes {} of its baseline.", count(stale, "case"))),
            (self.strict && self.summary.differs > 0)
                .then(|| "The run was strict, so differences fail it.".to_owned()),
            self.partial(),
        ];
        Verdict { standing, headline, details: details.into_iter().flatten().collect() }
    }
}
