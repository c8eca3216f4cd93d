//! Which findings show only a fault that is known already.
//!
//! As in [`causes`](crate::causes), a fault is told by its symptom, and by the traits that its
//! failures share and passing cases lack. So a finding is known when a known failure shows alike,
//! and is about as near to it as any case that the baseline does not list.

use std::collections::HashMap;

use clausewise_corpus::{Case, Request, Suite};
use serde_json::Value as Json;

use super::compare::Comparer;
use super::difference::checked;
use super::finding::{Finding, reply_to_json};
use super::nearness::{Index, Origin, Sketch};
use super::programs::{Ask, Programs};
use crate::baseline::Baseline;
use crate::causes::symptom::Symptom;
use crate::protocol::{Answer, Response};
use crate::report::Status;
use crate::runner;
use crate::verdict::{Fit, Shown};

/// How near a known failure must be, as a share of how near the nearest unlisted case is.
const TOLERANCE: f64 = 0.85;
/// How many times nearer a failure counts when it has the same message, or a needed layout.
const SAME_SIGN: f64 = 2.0;

pub(super) struct Known {
    baseline: Baseline,
    /// The given findings, then the baseline's cases that have set something aside.
    findings: Vec<Finding>,
    /// Made when the first violation needs it.
    index: Option<Index>,
    /// By request and answer: which of the findings set it aside, if one did.
    verdicts: HashMap<String, Option<usize>>,
}

impl Known {
    pub(super) fn new(baseline: Baseline, findings: &[Finding], programs: &Programs) -> Known {
        let name = programs.language.name();
        let is_in_force = |own: &&Finding| {
            own.request["language"] == name
                && own.request["edition"].as_str() == programs.editions.unless_default(name)
        };
        let uncounted = |own: &Finding| Finding { count: 0, ..own.clone() };
        let findings = findings.iter().filter(is_in_force).map(uncounted).collect();
        Known { baseline, findings, index: None, verdicts: HashMap::new() }
    }

    /// Whether something known explains the finding, and so counts it.
    pub(super) fn sets_aside(&mut self, new: &Finding, comparer: &Comparer, ask: &mut Ask) -> bool {
        let place = if !new.fails(false) || new.is_unsteady() {
            self.findings.iter().position(|old| old.explains(new))
        } else if self.findings.is_empty() && self.baseline.is_empty() {
            None
        } else {
            let key = format!("{} {}", new.request, gist(&new.actual));
            let place = self.verdicts.get(&key).copied();
            let place = place.unwrap_or_else(|| self.explain(new, comparer.stances.suite(), ask));
            *self.verdicts.entry(key).or_insert(place)
        };
        place.map(|place| self.findings[place].count += 1).is_some()
    }

    pub(super) fn into_findings(self) -> Vec<Finding> {
        self.findings
    }

    /// Goes through the examples from the nearest on, and asks only about those that matter.
    fn explain(&mut self, new: &Finding, suite: &Suite, ask: &mut Ask) -> Option<usize> {
        // A comment or a blank that is misread can show in any way, in any program.
        let needs_its_layout = |old: &Finding| {
            old.fails(false) && !old.cause.layouts.is_empty() && old.cause.explains(&new.cause)
        };
        let mut by_layout = self.findings.iter();
        if let Some(place) = by_layout
            .position(|old| needs_its_layout(old) && still_shows(&old.request, &old.actual, ask))
        {
            return Some(place);
        }
        let Known { baseline, findings, index, .. } = self;
        let index = index.get_or_insert_with(|| Index::new(suite, baseline, findings));
        let sketch = Sketch::of(suite.editions(), Request::from_json(new.request.clone()).ok()?);
        let symptom = Symptom::of(&new.request, &sketch.expected, &new.actual);
        // What a failure's symptom is worth beside this one.
        let likeness = |own: &Sketch, actual: &Json| match Symptom::of(
            &own.request.to_json(),
            &own.expected,
            actual,
        ) {
            other if other.kind != symptom.kind => 0.0,
            other if other.message.is_some() && other == symptom => SAME_SIGN,
            _ if new.cause.layouts.iter().any(|it| own.request.source.contains(it)) => SAME_SIGN,
            _ => 1.0,
        };
        // An implementation with fixed features declines the default ones.
        let ask_case = |case: &Case, ask: &mut Ask| match ask(&case.request) {
            Ok(Response { answer: Answer::Unsupported(_), .. })
                if case.request.features.is_none() =>
            {
                ask(&Request { features: sketch.request.features.clone(), ..case.request.clone() })
            }
            reply => reply,
        };
        let (mut shown, mut least) = (Shown::new(suite), f64::MIN_POSITIVE);
        for (nearness, (own, origin)) in index.nearest(&sketch) {
            match origin {
                _ if nearness * SAME_SIGN < least => break,
                Origin::Finding(place, actual) => {
                    if nearness * likeness(own, actual) >= least
                        && still_shows(&own.request.to_json(), actual, ask)
                    {
                        return Some(*place);
                    }
                }
                Origin::Case(case) if baseline.lists(&case.id) => {
                    let reply = ask_case(case, ask);
                    let fit = Fit::of(suite, case, &reply);
                    if fit != Fit::Ours
                        && nearness * likeness(own, &reply_to_json(&reply)) >= least
                        && baseline.covers(&runner::result(suite, case, &fit, reply.clone()))
                    {
                        let (id, cause) = (case.id.clone(), new.cause.clone());
                        if findings.iter().all(|old| old.id != id) {
                            let old = Finding::of_case(suite.editions(), case, &reply);
                            findings.push(Finding { id, cause, count: 0, ..old });
                        }
                        return findings.iter().position(|old| old.id == case.id);
                    }
                }
                Origin::Case(case) if nearness * TOLERANCE > least => {
                    let reply = ask_case(case, ask);
                    match shown.status(case, &reply, ask) {
                        // It used to pass, so this is a regression.
                        Status::Failed if !baseline.is_empty() => {
                            least = nearness * likeness(own, &reply_to_json(&reply)).max(TOLERANCE);
                        }
                        Status::Passed | Status::Failed => least = nearness * TOLERANCE,
                        _ => {}
                    }
                }
                Origin::Case(_) => {}
            }
        }
        None
    }
}

/// A fault that has been mended, or shows otherwise now, explains nothing. Asking about a hang
/// would take a whole timeout.
fn still_shows(request: &Json, actual: &Json, ask: &mut Ask) -> bool {
    let is_repeated =
        |own: Request| gist(actual) == gist(&reply_to_json(&checked(&own, ask(&own))));
    actual["fault"] == "hang" || Request::from_json(request.clone()).is_ok_and(is_repeated)
}

/// An answer without its wording.
fn gist(actual: &Json) -> Json {
    let has_diagnostics = actual.get("diagnostics").is_some();
    let parts = [&actual["value"], &actual["error"]["phase"], &actual["fault"], &actual["calls"]];
    serde_json::json!([parts, has_diagnostics])
}
