//! From an answer to a status. An implementation is held to the readings that it shows.

use std::collections::HashMap;

use clausewise_common::Phase;
use clausewise_corpus::{Case, Expect, Level, Outcome, Request, Suite};

use crate::adapter::{Fault, FaultKind, Reply};
use crate::judge;
use crate::protocol::Answer;
use crate::report::Status;

/// How an answer stands to a case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fit {
    /// It is ours.
    Ours,
    /// It is that of this other reading.
    Reading(String),
    Other,
    Declined,
    /// It is not ours, but nothing could be held against it.
    Excused,
    /// There is none, or it is malformed.
    Fault(Fault),
}

impl Fit {
    pub(crate) fn of(suite: &Suite, case: &Case, reply: &Reply) -> Fit {
        let fit = Fit::of_response(suite, case, reply).unwrap_or_else(Fit::Fault);
        let is_unbounded = matches!(&fit, Fit::Fault(fault) if fault.kind == FaultKind::Hang)
            && case.expect.allows(Phase::Limit);
        let ours = suite.expect(case);
        let is_malformed_on_purpose = ours.allows(Phase::Request) && !allows_success(ours);
        match fit {
            Fit::Other | Fit::Fault(_) if is_unbounded || is_malformed_on_purpose => Fit::Excused,
            Fit::Declined if is_malformed_on_purpose => Fit::Excused,
            _ => fit,
        }
    }

    fn of_response(suite: &Suite, case: &Case, reply: &Reply) -> Result<Fit, Fault> {
        let response = reply.as_ref().map_err(Fault::clone)?;
        let passes = |expect| {
            judge::passes(&case.request, expect, response)
                .map_err(|cause| Fault::new(FaultKind::Malformed, cause))
        };
        let has_kind = |kind: &str| response.diagnostics.iter().any(|own| own["kind"] == kind);
        if passes(suite.expect(case))? && suite.diagnostic_kind(case).is_none_or(has_kind) {
            return Ok(Fit::Ours);
        }
        for (name, expect) in suite.other_answers(case) {
            if passes(expect)? {
                return Ok(Fit::Reading(name.clone()));
            }
        }
        Ok(if matches!(response.answer, Answer::Unsupported(_)) {
            Fit::Declined
        } else {
            Fit::Other
        })
    }

    /// The status of the case, if it `binds` the implementation.
    pub(crate) fn status(&self, case: &Case, binds: bool) -> Status {
        match self {
            Fit::Ours => Status::Passed,
            Fit::Fault(_) => Status::Failed,
            Fit::Other if binds => Status::Failed,
            Fit::Declined if binds && case.request.features.is_none() => Status::Unsupported,
            Fit::Declined => Status::Skipped,
            Fit::Other | Fit::Reading(_) | Fit::Excused => Status::Differs,
        }
    }
}

/// Whether some passing response is no refusal.
pub(crate) fn allows_success(expect: &Expect) -> bool {
    match &expect.outcome {
        Outcome::Accepted | Outcome::Value(_) => expect.diagnostics != Some(true),
        Outcome::OneOf(options) => options.iter().any(allows_success),
        Outcome::Error(_) => false,
    }
}

/// What an implementation has shown of its readings. It asks a probe when it first needs it, so a
/// case has the same status whichever others ran.
pub struct Shown<'s> {
    suite: &'s Suite,
    /// By the case's id.
    fits: HashMap<&'s str, Fit>,
    /// The probes of each point that got another answer than ours; `None` if it answered none.
    departures: HashMap<String, Option<Vec<&'s Case>>>,
}

impl<'s> Shown<'s> {
    /// Nothing shown yet.
    pub fn new(suite: &'s Suite) -> Shown<'s> {
        Shown { suite, fits: HashMap::new(), departures: HashMap::new() }
    }

    /// Whether the implementation behind `ask` gives our answer on every probe of an open point.
    pub fn follows(&mut self, point: &str, ask: &mut dyn FnMut(&Request) -> Reply) -> bool {
        self.departures(point, ask).is_some_and(|probes| probes.is_empty())
    }

    /// The status of a case that got this reply.
    pub fn status(
        &mut self,
        case: &'s Case,
        reply: &Reply,
        ask: &mut dyn FnMut(&Request) -> Reply,
    ) -> Status {
        let fit = Fit::of(self.suite, case, reply);
        self.note(case, fit.clone());
        fit.status(case, fit != Fit::Ours && self.binds(case, ask))
    }

    pub(crate) fn note(&mut self, case: &'s Case, fit: Fit) {
        self.fits.insert(&case.id, fit);
    }

    pub(crate) fn binds(&mut self, case: &Case, ask: &mut dyn FnMut(&Request) -> Reply) -> bool {
        self.suite.level(case) == Level::Must
            && self.broken_premise(case, ask).is_none()
            && self.suite.same_as(case).is_none_or(|twin| match (ask(&case.request), ask(twin)) {
                (Ok(one), Ok(other)) => judge::contradict(twin, &one, &other),
                _ => true,
            })
    }

    /// The open point that takes a case out of judgement, if one does. Probes have premises too, so
    /// this is the last of a chain.
    pub(crate) fn deciding_premise(
        &mut self,
        case: &Case,
        ask: &mut dyn FnMut(&Request) -> Reply,
    ) -> Option<&'s str> {
        let mut chain = vec![self.broken_premise(case, ask)?];
        loop {
            let point = chain[chain.len() - 1];
            let probes = self.departures(point, ask).unwrap_or_default();
            let deeper: Option<Vec<&str>> =
                probes.iter().map(|probe| self.broken_premise(probe, ask)).collect();
            match deeper.into_iter().flatten().find(|own| !chain.contains(own)) {
                Some(deeper) => chain.push(deeper),
                None => return Some(point),
            }
        }
    }

    fn broken_premise(
        &mut self,
        case: &Case,
        ask: &mut dyn FnMut(&Request) -> Reply,
    ) -> Option<&'s str> {
        let premises = self.suite.premises(case).iter();
        premises.map(String::as_str).find(|premise| !self.follows(premise, ask))
    }

    fn departures(
        &mut self,
        point: &str,
        ask: &mut dyn FnMut(&Request) -> Reply,
    ) -> Option<Vec<&'s Case>> {
        if !self.departures.contains_key(point) {
            let (mut departures, mut any_answered) = (Vec::new(), false);
            for probe in self.suite.probes(point) {
                let judge = || Fit::of(self.suite, probe, &ask(&probe.request));
                let fit = self.fits.entry(&probe.id).or_insert_with(judge);
                any_answered |= *fit != Fit::Declined;
                departures.extend((!matches!(fit, Fit::Ours | Fit::Declined)).then_some(probe));
            }
            self.departures.insert(point.to_owned(), any_answered.then_some(departures));
        }
        self.departures[point].clone()
    }
}
