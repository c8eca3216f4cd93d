//! How near two requests are, by the traits that they share.

use std::collections::HashMap;

use clausewise_common::Phase;
use clausewise_corpus::{Case, Editions, Op, Request, Suite};
use serde_json::Value as Json;

use super::finding::{Finding, expectation};
use crate::baseline::Baseline;
use crate::causes::traits::{self, Trait, Traits};
use crate::protocol::Answer;
use crate::reference;

/// A larger case has so many traits that it would be near to everything.
const MAX_CASE_BYTES: usize = 2_000;

/// What is compared of a request.
pub(super) struct Sketch {
    pub(super) request: Request,
    /// The reference's answer, as an expectation.
    pub(super) expected: Json,
    is_refused: bool,
    traits: Traits,
}

impl Sketch {
    pub(super) fn of(editions: &Editions, request: Request) -> Sketch {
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
        traits.extend(
            complaint.is_none().then(|| number_traits(&request.source)).into_iter().flatten(),
        );
        let expected = expectation(&request, &answer);
        Sketch { expected, is_refused: complaint.is_some(), traits, request }
    }
}

/// Whether each number among a call's arguments is whole. A wrong value often hangs on that.
fn number_traits(source: &str) -> Vec<Trait> {
    let calls = source.match_indices('(').map(|(at, _)| (&source[..at], &source[at + 1..]));
    let of_call = |(before, after): (&str, &str)| {
        let name = before.rsplit(|own: char| !own.is_alphanumeric()).next().unwrap_or_default();
        let arguments = after.split(['(', ')', '[']).next().unwrap_or_default().split(',');
        let numbers = arguments.enumerate().filter_map(|(place, text)| {
            let is_whole = text.trim().parse::<f64>().ok()?.fract() == 0.0;
            Some(Trait::Quality(format!("{name} {place} {is_whole}")))
        });
        Vec::from_iter(numbers.filter(|_| !name.is_empty()))
    };
    calls.flat_map(of_call).collect()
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

pub(super) enum Origin {
    /// The place of the finding, and the answer that it has for this request.
    Finding(usize, Json),
    Case(Box<Case>),
}

/// The known findings' examples and the corpus's cases.
pub(super) struct Index {
    examples: Vec<(Sketch, Origin)>,
    /// How many of the cases have each trait.
    counts: HashMap<Trait, usize>,
}

impl Index {
    pub(super) fn new(suite: &Suite, baseline: &Baseline, findings: &[Finding]) -> Index {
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
    pub(super) fn nearest(&self, sketch: &Sketch) -> Vec<(f64, &(Sketch, Origin))> {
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
