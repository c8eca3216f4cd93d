//! Which findings show only a fault that is known already.
//!
//! As in [`causes`](crate::causes), a fault is told by its symptom, and by the traits that its
//! failures share and passing cases lack. So a finding is known when a known failure shows alike,
//! and is about as near to it as any case that the baseline does not list.

use std::collections::HashMap;

use clausewise_common::Phase;
use clausewise_corpus::{Case, Editions, Op, Request, Suite};
use serde_json::Value as Json;

use super::compare::Comparer;
use super::finding::{Finding, expectation, reply_to_json};
use super::programs::{Ask, Programs};
use crate::baseline::Baseline;
use crate::causes::symptom::Symptom;
use crate::causes::traits::{self, Trait, Traits};
use crate::protocol::{Answer, Response};
use crate::report::Status;
use crate::verdict::{Fit, Shown};
use crate::{reference, runner};

/// How near a known failure must be, as a share of how near the nearest unlisted case is.
const TOLERANCE: f64 = 0.85;
/// How many times nearer a failure counts when it has the same message, or a needed layout.
const SAME_SIGN: f64 = 2.0;
/// A larger case has so many traits that it would be near to everything.
const MAX_CASE_BYTES: usize = 2_000;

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
    let is_repeated = |own: Request| gist(actual) == gist(&reply_to_json(&ask(&own)));
    actual["fault"] == "hang" || Request::from_json(request.clone()).is_ok_and(is_repeated)
}

/// An answer without its wording.
fn gist(actual: &Json) -> Json {
    let has_diagnostics = actual.get("diagnostics").is_some();
    let parts = [&actual["value"], &actual["error"]["phase"], &actual["fault"], &actual["calls"]];
    serde_json::json!([parts, has_diagnostics])
}

/// What is compared of a request.
struct Sketch {
    request: Request,
    /// The reference's answer, as an expectation.
    expected: Json,
    is_refused: bool,
    traits: Traits,
}

impl Sketch {
    fn of(editions: &Editions, request: Request) -> Sketch {
        let answer = reference::answer_in(editions, &request);
        let mut traits = traits::of_request(editions, &request);
        if let Some(text) = request.input.as_ref().and_then(|own| own["expr"].as_str()) {
            let expression = Request::new(Op::Parse, &request.language, text);
            traits.extend(traits::of_request(editions, &expression));
        }
        let complaint = match &answer.answer {
            Answer::Error(_) => Some(answer.clone().into_json()["error"].take()),
            _ => answer.diagnostics.first().cloned(),
        };
        traits.extend(complaint.iter().flat_map(|own| complaint_traits(&request.source, own)));
        let expected = expectation(&request, &answer);
        Sketch { expected, is_refused: complaint.is_some(), traits, request }
    }
}

/// The kind of the reference's error, and the tokens at its place.
fn complaint_traits(source: &str, error: &Json) -> Vec<Trait> {
    let number = |key: &str| error[key].as_u64().unwrap_or(1).saturating_sub(1) as usize;
    let line: Vec<char> =
        source.split('\n').nth(number("line")).unwrap_or_default().chars().collect();
    let (before, after) = line.split_at(number("column").min(line.len()));
    let token = |characters: &mut dyn Iterator<Item = &char>| -> String {
        let mut rest = characters.skip_while(|own| **own == ' ').peekable();
        match rest.peek() {
            Some(first) if first.is_ascii_digit() => "0".to_owned(),
            Some(first) if first.is_alphabetic() => {
                rest.take_while(|own| own.is_alphabetic()).collect()
            }
            _ => rest.take(1).collect(),
        }
    };
    let (last, next) = (token(&mut before.iter().rev()), token(&mut after.iter()));
    let mut words = vec![format!("{} error", error["kind"]), format!("an error at {next}")];
    if error["phase"] == "syntax" {
        words.extend([format!("an error after {last}"), format!("an error between {last} {next}")]);
    }
    words.into_iter().map(Trait::Quality).collect()
}

enum Origin {
    /// The place of the finding, and the answer that it has for this request.
    Finding(usize, Json),
    Case(Box<Case>),
}

/// The known findings' examples and the corpus's cases.
struct Index {
    examples: Vec<(Sketch, Origin)>,
    /// How many of the cases have each trait.
    counts: HashMap<Trait, usize>,
}

impl Index {
    fn new(suite: &Suite, baseline: &Baseline, findings: &[Finding]) -> Index {
        let (mut examples, mut counts) = (Vec::new(), HashMap::new());
        let violations = findings.iter().enumerate();
        for (place, finding) in violations.filter(|(_, own)| own.fails(false) && !own.is_unsteady())
        {
            for fields in [&finding.request].into_iter().chain(&finding.also) {
                let origin =
                    Origin::Finding(place, fields.get("actual").unwrap_or(&finding.actual).clone());
                let request = Request::from_json(fields.clone()).ok();
                examples.extend(request.map(|own| (Sketch::of(suite.editions(), own), origin)));
            }
        }
        for (_, case) in suite.cases() {
            // The reference may need long to reach a limit.
            let is_worth_it = baseline.lists(&case.id) || !case.expect.allows(Phase::Limit);
            if is_worth_it && case.request.source.len() <= MAX_CASE_BYTES {
                let sketch = Sketch::of(suite.editions(), case.request.clone());
                sketch.traits.iter().for_each(|own| *counts.entry(own.clone()).or_default() += 1);
                examples.push((sketch, Origin::Case(Box::new(case.clone()))));
            }
        }
        Index { examples, counts }
    }

    /// The examples that are refused if the sketch is, the nearest first. Nearness is the
    /// information in the traits that two requests share, so a rare trait counts for more.
    fn nearest(&self, sketch: &Sketch) -> Vec<(f64, &(Sketch, Origin))> {
        let bits = |own| {
            let count = self.counts.get(own).copied().unwrap_or_default();
            ((self.examples.len() + 1) as f64 / (count + 1) as f64).log2()
        };
        let weighed: Vec<(&Trait, f64)> =
            sketch.traits.iter().map(|own| (own, bits(own))).collect();
        let nearness = |other: &Sketch| -> f64 {
            weighed.iter().filter(|(own, _)| other.traits.contains(own)).map(|(_, bits)| bits).sum()
        };
        let alike = self.examples.iter().filter(|(own, _)| own.is_refused == sketch.is_refused);
        let mut nearest: Vec<_> = alike.map(|own| (nearness(&own.0), own)).collect();
        nearest.sort_by(|a, b| b.0.total_cmp(&a.0));
        nearest
    }
}
