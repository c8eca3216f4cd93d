//! Whether a response is one that a case expects.

use clausewise_common::Phase;
use clausewise_corpus::{Expect, Op, Outcome, Place, Request};
use serde_json::{Value as Json, json};

use crate::languages;
use crate::protocol::same::{Normal, Numbers};
use crate::protocol::{Answer, Refusal, Response};

/// Whether `response` passes. The error says why it is no well-formed answer to `request` at all.
pub fn passes(request: &Request, expect: &Expect, response: &Response) -> Result<bool, String> {
    match (request.op, &response.answer) {
        (Op::Parse, Answer::Value(_)) => return Err("`parse` was answered with a value".into()),
        (Op::Eval, Answer::Accepted) => return Err("`eval` was answered with `accepted`".into()),
        _ => {}
    }
    Judge::of(&request.language).passes(expect, response)
}

/// Whether `actual` means the same as `expected`. The error is that of [`passes`].
pub fn agree(request: &Request, expected: &Response, actual: &Response) -> Result<bool, String> {
    let is_copy = expected.answer == actual.answer
        && expected.calls == actual.calls
        && expected.diagnostics.is_empty() == actual.diagnostics.is_empty();
    if is_copy {
        return Ok(true);
    }
    expectation_of(&request.language, expected)
        .map_or(Ok(false), |own| passes(request, &own, actual))
}

/// Whether the answers to the two sides of a law break it. Any two refusals agree.
pub(crate) fn contradict(request: &Request, one: &Response, other: &Response) -> bool {
    let is_silent = |own: &Response| {
        own.phase() == Some(Phase::Limit) || matches!(own.answer, Answer::Unsupported(_))
    };
    let both_refuse = one.phase().is_some() && other.phase().is_some();
    !both_refuse && !is_silent(one) && !is_silent(other) && agree(request, one, other) == Ok(false)
}

/// The expectation that only this response, and others that mean the same, will pass.
/// `None` for a response that declines.
pub fn expectation_of(language: &str, response: &Response) -> Option<Expect> {
    let outcome = match &response.answer {
        Answer::Accepted => Outcome::Accepted,
        Answer::Value(value) => Outcome::Value(value.clone()),
        Answer::Error(refusal) => Outcome::Error(vec![refusal.phase]),
        Answer::Unsupported(_) => return None,
    };
    let diagnosed = !response.diagnostics.is_empty();
    let has_diagnostics = languages::find(language).is_ok_and(|own| own.has_diagnostics());
    let diagnostics =
        (has_diagnostics && matches!(outcome, Outcome::Value(_))).then_some(diagnosed);
    Some(Expect { diagnostics, calls: response.calls.clone(), ..outcome.into() })
}

/// Why an expectation could never pass: a value in it is not in the protocol's encoding.
pub fn flaw_in(language: &str, expect: &Expect) -> Option<String> {
    let judge = Judge::of(language);
    let in_outcome = match &expect.outcome {
        Outcome::Value(value) => judge.value(value).err(),
        Outcome::OneOf(options) => options.iter().find_map(|option| flaw_in(language, option)),
        Outcome::Accepted | Outcome::Error(_) => None,
    };
    in_outcome.or_else(|| judge.calls(expect.calls.as_deref()?).err())
}

struct Judge(Option<&'static dyn languages::Language>);

impl Judge {
    fn of(language: &str) -> Judge {
        Judge(languages::find(language).ok())
    }

    fn passes(&self, expect: &Expect, response: &Response) -> Result<bool, String> {
        let outcome_holds = match (&expect.outcome, &response.answer) {
            (Outcome::Accepted, Answer::Accepted) => true,
            (Outcome::Value(expected), Answer::Value(actual)) => {
                self.value(expected)?.agrees(&self.value(actual)?, expect.digits)
            }
            (Outcome::Error(phases), Answer::Error(refusal)) => phases.contains(&refusal.phase),
            (Outcome::OneOf(options), _) => options.iter().try_fold(false, |passed, option| {
                let option = Expect { digits: option.digits.or(expect.digits), ..option.clone() };
                self.passes(&option, response).map(|passes| passed || passes)
            })?,
            _ => false,
        };
        let details_hold = match &response.answer {
            Answer::Value(_) => expect.diagnostics != Some(response.diagnostics.is_empty()),
            Answer::Error(refusal) => expect.position.as_ref().is_none_or(|p| lies_in(refusal, p)),
            Answer::Accepted | Answer::Unsupported(_) => true,
        };
        let calls_hold = match &expect.calls {
            Some(calls) => {
                let made = self.calls(response.calls.as_deref().unwrap_or_default())?;
                self.calls(calls)?.agrees(&made, expect.digits)
            }
            None => true,
        };
        Ok(outcome_holds && details_hold && calls_hold)
    }

    fn numbers(&self) -> Numbers {
        self.0.map_or(Numbers::Binary, |language| language.numbers())
    }

    fn value(&self, value: &Json) -> Result<Normal, String> {
        let essentials = self.0.and_then(|language| language.essentials(value));
        Normal::of(essentials.as_ref().unwrap_or(value), self.numbers())
    }

    fn calls(&self, calls: &[Json]) -> Result<Normal, String> {
        let essentials = |call: &Json| json!([call["object"], call["method"], call["arguments"]]);
        Normal::of(&calls.iter().map(essentials).collect(), self.numbers())
    }
}

/// A position is optional in the protocol, so only one that is given can be wrong.
fn lies_in(refusal: &Refusal, place: &Place) -> bool {
    [(&place.line, refusal.line), (&place.column, refusal.column)]
        .into_iter()
        .all(|(range, given)| range.as_ref().zip(given).is_none_or(|(r, n)| r.contains(&n)))
}
