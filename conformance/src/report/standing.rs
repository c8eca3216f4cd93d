//! What results say of conformance. A baseline excuses a run, but changes nothing here.

use clausewise_corpus::Level;
use serde::Serialize;
use serde_json::Value as Json;

use super::results::{CaseResult, Status};
use crate::terminal::count;

/// A [`Status`] as it would be without a baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
    Passed,
    /// Wrong on a `must` case; or a crash, hang or malformed reply on any case.
    Failed,
    Unsupported,
    Difference,
    Skipped,
}

impl Standing {
    /// A sign that tells it from the others without colour.
    pub(super) fn sign(self) -> char {
        match self {
            Standing::Passed => '✓',
            Standing::Failed => '✗',
            Standing::Unsupported => '∅',
            Standing::Difference => '≠',
            Standing::Skipped => '○',
        }
    }

    /// "1 difference", "2 passed".
    pub(super) fn counted(self, number: usize) -> String {
        match self {
            Standing::Passed => format!("{number} passed"),
            Standing::Failed => format!("{number} failed"),
            Standing::Unsupported => format!("{number} unsupported"),
            Standing::Difference => count(number, "difference"),
            Standing::Skipped => format!("{number} skipped"),
        }
    }
}

impl CaseResult {
    pub(crate) fn standing(&self) -> Standing {
        match self.status {
            Status::Passed => Standing::Passed,
            Status::Failed if self.stale => Standing::Passed,
            Status::Failed => Standing::Failed,
            Status::Unsupported => Standing::Unsupported,
            Status::Differs => Standing::Difference,
            Status::Skipped => Standing::Skipped,
            Status::Known if self.answered("unsupported").is_some() => Standing::Unsupported,
            Status::Known if self.level == Level::Must || self.is_failed_by_a_fault() => {
                Standing::Failed
            }
            Status::Known => Standing::Difference,
        }
    }

    /// The standing in a word or two, with what the baseline has to do with it.
    pub(super) fn label(&self) -> String {
        let word = match self.standing() {
            Standing::Passed if self.stale => "passes, but is still in the baseline",
            Standing::Passed => "passed",
            Standing::Failed => self.answered("fault").and_then(Json::as_str).unwrap_or("failed"),
            Standing::Unsupported => "unsupported",
            Standing::Difference => "differs",
            Standing::Skipped => "skipped",
        };
        if self.status == Status::Known { format!("{word} (known)") } else { word.to_owned() }
    }

    /// Whether it breaks the specification, or fails its run for another reason.
    pub(crate) fn is_failure(&self, strict: bool) -> bool {
        self.status.fails(strict)
            || matches!(self.standing(), Standing::Failed | Standing::Unsupported)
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

    fn is_failed_by_a_fault(&self) -> bool {
        self.answered("fault").is_some() && self.answered("excused").is_none()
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
        let all = [Passed, Failed, Unsupported, Difference, Skipped];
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
