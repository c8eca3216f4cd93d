//! Comparing one program's answers, and shrinking it while they still differ in the same way.

use std::collections::{BTreeSet, HashSet};
use std::ops::ControlFlow;

use clausewise_common::Phase;
use clausewise_corpus::{Level, Op, Request, Ruling};
use clausewise_generators::{Edit, Generator, shrink};
use serde_json::json;

use super::{Cause, Finding, programs::Trial};
use crate::adapter::{Connection, Fault, FaultKind, Reply};
use crate::languages::Language;
use crate::protocol::{Answer, Response};
use crate::{judge, reference};

/// The most smaller programs that are tried for one difference.
const MAX_ATTEMPTS: usize = 20_000;

pub(super) enum Comparison {
    Same,
    Declined,
    Differs(Box<Difference>),
}

pub(super) struct Difference {
    trial: Trial,
    request: Request,
    expected: Response,
    actual: Reply,
    /// The open rulings that the expected answer rests on.
    rulings: Vec<String>,
    /// Whether both sides refuse the program, only not in the same phase.
    is_about_phases: bool,
    is_shrunk: bool,
}

impl Difference {
    pub(super) fn fault(&self) -> Option<FaultKind> {
        self.actual.as_ref().err().map(|fault| fault.kind)
    }

    fn symptom(&self) -> String {
        match &self.actual {
            Err(fault) => fault.kind.to_string(),
            Ok(actual) if class(actual) == class(&self.expected) => "another result".to_owned(),
            Ok(actual) => format!("{} instead of {}", class(actual), class(&self.expected)),
        }
    }

    fn refuses_in_another_phase(&self) -> bool {
        let phase = self.actual.as_ref().ok().and_then(Response::phase);
        // A parser may refuse early what the reference refuses later.
        let own = match (self.request.op, &self.expected.answer) {
            (Op::Parse, Answer::Accepted) => {
                let run = Trial { op: Op::Eval, ..self.trial.clone() };
                reference::answer(&run.request(&self.request.language)).phase()
            }
            _ => self.expected.phase(),
        };
        let of_program =
            |phase| matches!(phase, Some(Phase::Syntax | Phase::Static | Phase::Runtime));
        of_program(phase) && of_program(own) && phase != own
    }

    /// Whether a `smaller` difference is likely still this one. A violation may not turn into an
    /// open point, nor a valid program into an invalid one; but a wrong value may be dug out of
    /// whatever it caused further on.
    fn may_become(&self, smaller: &Difference, edit: Edit) -> bool {
        if self.fault().is_some() || smaller.fault().is_some() {
            return self.fault() == smaller.fault();
        }
        let digs_out = edit == Edit::Removal && class(&smaller.expected) == "a value";
        let keeps_basis = smaller.rulings.is_empty()
            || smaller.rulings.iter().any(|ruling| self.rulings.contains(ruling));
        (keeps_basis || self.is_about_phases) && (digs_out || self.symptom() == smaller.symptom())
    }
}

fn class(response: &Response) -> String {
    match &response.answer {
        Answer::Value(_) if response.diagnostics.is_empty() => "a value".to_owned(),
        Answer::Value(_) => "a diagnostic".to_owned(),
        Answer::Error(refusal) => format!("a {} error", refusal.phase),
        Answer::Accepted | Answer::Unsupported(_) => "acceptance".to_owned(),
    }
}

/// A trial, with the reference's answer.
struct Question {
    trial: Trial,
    request: Request,
    expected: Response,
}

pub(super) struct Comparer {
    language: &'static str,
    generator: &'static dyn Generator,
    phase_rulings: Vec<String>,
}

impl Comparer {
    pub(super) fn new(
        language: &dyn Language,
        generator: &'static dyn Generator,
        rulings: &[Ruling],
    ) -> Comparer {
        let phase_rulings =
            rulings.iter().filter(|own| own.decides_phase).map(|own| own.id.clone());
        Comparer { language: language.name(), generator, phase_rulings: phase_rulings.collect() }
    }

    /// Compares the trials in turn, until `must_stop`. Each is made, and answered by the
    /// reference, while the adapter works on the one before.
    pub(super) fn compare_each(
        &self,
        trials: impl Iterator<Item = Trial>,
        connection: &mut Connection,
        must_stop: impl Fn() -> bool,
    ) -> Vec<Comparison> {
        let mut questions = trials.map(|trial| self.prepare(trial)).peekable();
        let mut comparisons = Vec::new();
        while let Some(question) = questions.next().filter(|_| !must_stop()) {
            comparisons.push(self.ask(question, connection, || _ = questions.peek()));
        }
        comparisons
    }

    fn compare(&self, trial: Trial, connection: &mut Connection) -> Comparison {
        self.ask(self.prepare(trial), connection, || ())
    }

    fn prepare(&self, trial: Trial) -> Question {
        let request = trial.request(self.language);
        Question { expected: reference::answer(&request), trial, request }
    }

    fn ask(
        &self,
        question: Question,
        connection: &mut Connection,
        meanwhile: impl FnOnce(),
    ) -> Comparison {
        let Question { trial, request, expected } = question;
        // Past our limits any answer is right, and malformed input is no test of a language.
        if matches!(expected.phase(), Some(Phase::Limit | Phase::Request)) {
            return Comparison::Same;
        }
        let actual = match connection.ask_while(&request, meanwhile) {
            Ok(Response { answer: Answer::Unsupported(_), .. }) => return Comparison::Declined,
            Ok(actual) => match judge::agree(&request, &expected, &actual) {
                Ok(true) => return Comparison::Same,
                Ok(false) => Ok(actual),
                Err(cause) => Err(Fault::new(FaultKind::Malformed, cause)),
            },
            fault => fault,
        };
        let (_, rulings) = reference::answer_with_rulings(&request);
        let mut difference = Difference {
            trial,
            request,
            expected,
            actual,
            rulings,
            is_about_phases: false,
            is_shrunk: false,
        };
        if difference.refuses_in_another_phase() && !self.phase_rulings.is_empty() {
            difference.is_about_phases = true;
            difference.rulings.clone_from(&self.phase_rulings);
        }
        Comparison::Differs(Box::new(difference))
    }

    /// Shrinks a difference in place, and tells how many requests that took.
    pub(super) fn shrink(
        &self,
        best: &mut Difference,
        suspects: &BTreeSet<String>,
        connection: &mut Connection,
        must_stop: impl Fn() -> bool,
    ) -> u64 {
        let (mut refused, mut attempts) = (HashSet::new(), 0);
        let mut attempt =
            |best: &mut Difference,
             trial: Trial,
             edit: Edit,
             holds: &dyn Fn(&Difference, &Difference) -> bool| {
                // What a substitution may not lead to, a removal may.
                let key = (trial.request(self.language).to_json().to_string(), edit);
                if refused.contains(&key) {
                    return ControlFlow::Continue(false);
                }
                attempts += 1;
                let comparison = (attempts <= MAX_ATTEMPTS && !must_stop())
                    .then(|| self.compare(trial, connection));
                match comparison.filter(|_| !must_stop()) {
                    None => return ControlFlow::Break(()),
                    Some(Comparison::Differs(smaller)) if holds(best, &smaller) => *best = *smaller,
                    Some(_) => return ControlFlow::Continue(!refused.insert(key)),
                }
                ControlFlow::Continue(true)
            };
        let mut simplify = || {
            let is_syntax = |own: &Difference| {
                own.actual.as_ref().is_ok_and(|r| r.phase() == Some(Phase::Syntax))
            };
            if best.trial.op == Op::Eval && (is_syntax(best) || best.fault().is_some()) {
                let trial = Trial { op: Op::Parse, ..best.trial.clone() };
                attempt(best, trial, Edit::Removal, &|old, new| old.fault() == new.fault())?;
            }
            loop {
                let mut program = best.trial.program.clone();
                shrink(&mut program, self.generator, suspects, |program, edit| {
                    let trial = Trial {
                        program: program.clone(),
                        op: best.trial.op,
                        features: best.trial.features.clone(),
                    };
                    attempt(best, trial, edit, &|old, new| old.may_become(new, edit))
                })?;
                let plain = Trial { features: None, ..best.trial.clone() };
                let edit = Edit::Substitution;
                if best.trial.features.is_none()
                    || !attempt(best, plain, edit, &|old, new| old.may_become(new, edit))?
                {
                    return ControlFlow::Continue(());
                }
            }
        };
        best.is_shrunk = simplify().is_continue();
        attempts as u64
    }

    pub(super) fn cause(&self, difference: &Difference) -> Cause {
        Cause::of(&difference.trial, difference.symptom(), self.generator)
    }

    pub(super) fn finding(&self, difference: Difference) -> Finding {
        let cause = self.cause(&difference);
        let Difference { request, expected, actual, rulings, is_shrunk, .. } = difference;
        let level = if rulings.is_empty() { Level::Must } else { Level::Open };
        Finding {
            id: Finding::id_of(&request),
            level,
            rulings,
            cause,
            count: 1,
            shrunk: is_shrunk,
            request: request.to_json(),
            expected: judge::expectation_of(self.language, &expected)
                .map(|expect| expect.to_json())
                .unwrap_or_default(),
            actual: actual.map_or_else(|fault| json!(fault), Response::into_json),
            also: Vec::new(),
        }
    }
}
