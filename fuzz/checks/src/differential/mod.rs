//! A third-party crate against the reference, in one process.
//!
//! libFuzzer stops at its first failure, so a campaign needs every explained difference set aside:
//! those that rest on an open ruling, and those that have the [cause](Known) of a known fault.

mod fel_core;
mod known;
mod qcl;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use clausewise::protocol::Answer;
use clausewise::{Op, Phase, Request, Response, judge, reference};
use serde_json::Value as Json;

use crate::{input::Input, stack};
pub use fel_core::FEL_CORE;
pub use known::{Known, Symptom};
pub use qcl::QCL;

/// A third-party implementation.
pub struct Subject {
    /// The language that it implements.
    pub language: &'static str,
    /// The features that it is built with.
    pub features: &'static [&'static str],
    /// Its faults.
    pub known: &'static [Known],
}

/// How an implementation's answer stands to the reference's.
#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They are the same.
    Same,
    /// One of them declines or meets a limit, or the input is malformed.
    Incomparable,
    /// They differ, and an open ruling decided ours.
    Open,
    /// They differ by the known fault that this corpus case shows.
    Known(&'static str),
    /// They differ, as described, and nothing explains it.
    New(String),
}

impl Subject {
    /// Asks `adapter` about one input of the fuzzer, in the protocol's JSON.
    ///
    /// # Panics
    ///
    /// On a difference that nothing explains.
    pub fn check(&self, adapter: impl Fn(&Json) -> Json, bytes: &[u8]) {
        let request = || Input::new(bytes).either(self.language, self.features);
        if let Verdict::New(description) = stack::large(|| self.compare(adapter, &request())) {
            panic!("{description}");
        }
    }

    /// Asks `adapter` and the reference the same request.
    pub fn compare(&self, adapter: impl Fn(&Json) -> Json, request: &Request) -> Verdict {
        let (expected, rulings) = reference::answer_with_rulings(request);
        let expect = judge::expectation_of(self.language, &expected);
        let Some(expect) = expect.filter(|_| is_comparable(&expected)) else {
            return Verdict::Incomparable;
        };
        // What it makes of a program that should not parse is beside the point.
        let op = if expected.phase() == Some(Phase::Syntax) { Op::Parse } else { request.op };
        let request = &Request { op, ..request.clone() };
        let actual = survive(|| adapter(&request.to_json())).map(|message| {
            let fields = message.as_object().cloned().unwrap_or_default();
            Response::from_fields(fields).expect("the adapter keeps to the protocol")
        });
        let symptom = match &actual {
            None => Symptom::Panics,
            Some(actual) if !is_comparable(actual) => return Verdict::Incomparable,
            Some(actual) if judge::passes(request, &expect, actual) == Ok(true) => {
                return Verdict::Same;
            }
            // No ruling allows a panic, but any other answer may be one of its readings.
            Some(_) if !rulings.is_empty() => return Verdict::Open,
            Some(_) if expected.phase() == Some(Phase::Syntax) => Symptom::Accepts,
            Some(actual) if actual.phase() == Some(Phase::Syntax) => Symptom::Refuses,
            Some(_) => Symptom::Differs,
        };
        // Each language has a ruling that leaves open whether a parser refuses a doomed program.
        if symptom == Symptom::Refuses && expected.phase().is_some() {
            return Verdict::Open;
        }
        let mut alike = self.known.iter().filter(|known| known.symptom == symptom);
        match alike.find(|known| known.is_triggered(request, &expected)) {
            Some(known) => Verdict::Known(known.case),
            None => Verdict::New(format!(
                "a new difference\nrequest:  {}\nexpected: {}\nactual:   {}",
                request.to_json(),
                expected.into_json(),
                actual.map_or("a panic".into(), Response::into_json),
            )),
        }
    }
}

fn is_comparable(response: &Response) -> bool {
    !matches!(response.answer, Answer::Unsupported(_))
        && !matches!(response.phase(), Some(Phase::Limit | Phase::Request))
}

/// Gives `None` if `work` panics. libFuzzer's panic hook aborts, so it is kept from hearing of that.
fn survive<T>(work: impl FnOnce() -> T) -> Option<T> {
    thread_local!(static IS_EXPECTED: Cell<bool> = const { Cell::new(false) });
    static HOOKED: Once = Once::new();
    HOOKED.call_once(|| {
        let outer = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_EXPECTED.get() {
                outer(info);
            }
        }));
    });
    IS_EXPECTED.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_EXPECTED.set(false);
    result.ok()
}
