//! What a run says of an implementation as a whole, in clauses and open points.

use std::collections::BTreeMap;

use clausewise_corpus::{Level, Ruling};
use serde::Serialize;

use super::results::{CaseResult, Report, Status};
use super::review::{Excuse, Review};
use super::standing::Standing;
use crate::order::{set_of, sort_by_key};
use crate::terminal::count;

#[derive(Serialize)]
pub(super) struct Verdict {
    #[serde(skip)]
    pub(super) standing: Standing,
    pub(super) headline: &'static str,
    /// The clauses met and the points read another way, in one sentence.
    pub(super) summary: String,
    /// Whole sentences, which hold no text of an adapter or a corpus.
    pub(super) details: Vec<String>,
    #[serde(flatten)]
    pub(super) counts: Counts,
}

#[derive(Default, Serialize)]
pub(super) struct Counts {
    /// The clauses with a `must` case that was not skipped. The next four add up to this.
    required_clauses: usize,
    met_clauses: usize,
    broken_clauses: usize,
    /// Those that were only passed by refusals whose twins were refused too.
    unproven_clauses: usize,
    /// Those whose every case is out of judgement.
    unjudged_clauses: usize,
    open_points: usize,
    points_read_another_way: usize,
    cases_out_of_judgement: usize,
}

/// The differences that one open point decides.
pub(super) struct Departure<'r> {
    /// `None` for those that rest on no open point.
    pub(super) point: Option<&'r str>,
    pub(super) ruling: Option<&'r Ruling>,
    pub(super) cases: Vec<&'r CaseResult>,
    /// The smallest of those that show the reading best.
    pub(super) example: &'r CaseResult,
    /// The listed reading that the example matches, by name and in words.
    pub(super) reading: Option<(&'r str, &'r str)>,
}

impl Report {
    /// A sentence that says so, if the corpus has cases that the run left out.
    pub(crate) fn partial(&self) -> Option<String> {
        let all = self.corpus.values().fold(0_usize, |sum, size| sum.saturating_add(*size));
        let run = self.cases.len();
        (run < all).then(|| format!("This is a partial run, of {run} of the {all} cases."))
    }
}

impl Review {
    pub(super) fn verdict(&self) -> Verdict {
        let counts = self.counts();
        let any = |standing| self.cases.iter().any(|case| case.standing() == standing);
        let (standing, headline) = if any(Standing::Failed) {
            (Standing::Failed, "Violates the specification")
        } else if any(Standing::Unsupported) || self.notes.stopped.is_some() {
            (Standing::Unsupported, "Incomplete")
        } else if counts.met_clauses == 0 {
            (Standing::Skipped, "Not judged")
        } else {
            (Standing::Passed, "No failures")
        };
        let mut summary = match counts.required_clauses {
            0 => "No required case ran".to_owned(),
            all => format!("It meets {} of {}", counts.met_clauses, count(all, "required clause")),
        };
        if counts.open_points > 0 {
            let (other, all) = (counts.points_read_another_way, counts.open_points);
            summary += &format!("; reads {other} of {} another way", count(all, "open point"));
        }
        Verdict {
            standing,
            headline,
            summary: summary + ".",
            details: self.details(&counts),
            counts,
        }
    }

    fn details(&self, counts: &Counts) -> Vec<String> {
        let extent = |verb: &str, standing| {
            let cases = || self.cases.iter().filter(move |case| case.standing() == standing);
            let clauses = count(set_of(cases().map(CaseResult::clause)).len(), "clause");
            let known = match cases().filter(|case| case.status == Status::Known).count() {
                0 => String::new(),
                known => format!(", {known} of them known from its baseline"),
            };
            let number = cases().count();
            (number > 0)
                .then(|| format!("It {verb} {} in {clauses}{known}.", count(number, "case")))
        };
        let some = |number: usize, noun: &str| (number > 0).then(|| count(number, noun));
        let stale = self.cases.iter().filter(|case| case.stale).count();
        let whole =
            some(counts.unjudged_clauses, "whole clause").map(|own| format!(", with {own}"));
        let details = [
            self.notes.stopped.as_ref().map(|why| format!("The run stopped early: {why}.")),
            extent("fails", Standing::Failed),
            extent("does not support", Standing::Unsupported),
            some(counts.cases_out_of_judgement, "case").map(|cases| {
                format!("Its readings take {cases} out of judgement{}.", whole.unwrap_or_default())
            }),
            some(counts.unproven_clauses, "clause").map(|clauses| {
                format!(
                    "In {clauses} its refusals prove nothing, as it refuses valid programs too."
                )
            }),
            some(stale, "case").map(|cases| format!("It now passes {cases} of its baseline.")),
            (self.strict && self.summary.differs > 0)
                .then(|| "The run was strict, so differences fail it.".to_owned()),
            self.partial(),
        ];
        details.into_iter().flatten().chain(self.edition_hints()).collect()
    }

    fn edition_hints(&self) -> impl Iterator<Item = String> {
        let mut hints: BTreeMap<&str, usize> = BTreeMap::new();
        let editions = self.notes.remarks.values().filter_map(|remark| remark.passes_in.as_deref());
        editions.for_each(|edition| *hints.entry(edition).or_default() += 1);
        hints.into_iter().map(|(edition, number)| {
            format!(
                "It declares no edition, and {number} of its failures would be none in the edition \
                 {edition}: if it follows that, add --edition {edition}."
            )
        })
    }

    fn counts(&self) -> Counts {
        let excuse = |case: &CaseResult| self.remark(case).excused;
        let is_required = |case: &&CaseResult| {
            (case.level == Level::Must || excuse(case).is_some()) && case.status != Status::Skipped
        };
        let mut counts = Counts::default();
        for cases in self.cases.chunk_by(|a, b| a.clause() == b.clause()) {
            let required = || cases.iter().filter(is_required);
            let judged = || required().filter(|case| excuse(case) != Some(Excuse::Premise));
            let standing = if required().next().is_none() {
                continue;
            } else if cases.iter().any(|case| case.is_failure(false) && !case.stale) {
                &mut counts.broken_clauses
            } else if judged().any(|case| self.remark(case).refused_twin.is_none()) {
                &mut counts.met_clauses
            } else if judged().next().is_some() {
                &mut counts.unproven_clauses
            } else {
                &mut counts.unjudged_clauses
            };
            *standing += 1;
            counts.required_clauses += 1;
        }
        let remarks = || self.notes.remarks.values();
        Counts {
            open_points: self.notes.points.len(),
            points_read_another_way: set_of(remarks().flat_map(|own| &own.point)).len(),
            cases_out_of_judgement: remarks()
                .filter(|r| r.excused == Some(Excuse::Premise))
                .count(),
            ..counts
        }
    }

    /// The open point that decides a difference. A report of format 1 may lack the remark.
    pub(super) fn point_of<'r>(&'r self, case: &'r CaseResult) -> Option<&'r str> {
        let named = case.rulings.first().filter(|_| self.notes.points.is_empty());
        self.remark(case).point.as_ref().or(named).map(String::as_str)
    }

    /// Each difference once, under the point that decides it; the largest groups first.
    pub(super) fn departures(&self) -> Vec<Departure<'_>> {
        let mut groups: BTreeMap<Option<&str>, Vec<&CaseResult>> = BTreeMap::new();
        for case in self.cases.iter().filter(|case| case.standing() == Standing::Difference) {
            groups.entry(self.point_of(case)).or_default().push(case);
        }
        let departures = groups.into_iter().filter_map(|(point, cases)| {
            let rank = |case: &&CaseResult| {
                let is_probe = case.rulings.iter().any(|id| Some(id.as_str()) == point);
                (self.remark(case).reading.is_none(), !is_probe, case.size())
            };
            let example = cases.iter().copied().min_by_key(rank)?;
            let readings = point.and_then(|point| self.notes.points.get(point));
            let reading = self.remark(example).reading.as_deref().map(|name| {
                (name, readings.and_then(|all| all.get(name)).map_or("", |words| words.trim_end()))
            });
            let ruling = self.rulings.iter().find(|ruling| Some(ruling.id.as_str()) == point);
            Some(Departure { point, ruling, cases, example, reading })
        });
        let mut departures = Vec::from_iter(departures);
        sort_by_key(&mut departures, |own| {
            (own.point.is_none(), std::cmp::Reverse(own.cases.len()))
        });
        departures
    }
}

impl Departure<'_> {
    /// The reading that its example matches, in words.
    pub(super) fn reading_in_words(&self) -> String {
        match self.reading {
            Some((name, words)) => format!("{name}: {words}"),
            None => "none that is listed".to_owned(),
        }
    }

    pub(super) fn question(&self) -> &str {
        let otherwise = "Recommendations, time-outs where no bound is set, and malformed requests";
        self.ruling.map_or(if self.point.is_none() { otherwise } else { "" }, |own| {
            own.question.trim_end()
        })
    }
}
