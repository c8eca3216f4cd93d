//! Holding the answers to one trial against the reference's, and against each other.

use clausewise_common::Phase;
use clausewise_corpus::{Level, Op, Request, Ruling};
use clausewise_generators::Law;

use super::difference::{Difference, Twin, checked};
use super::programs::{Ask, Programs, Trial, plainest};
use super::stances::Stances;
use super::valid;
use crate::adapter::Reply;
use crate::order::set_of;
use crate::protocol::{Answer, Response};
use crate::{judge, reference};

/// A program of no more nodes and bytes than this is within anyone's limits.
const SMALL: (usize, usize) = (20, 500);

pub(super) enum Comparison {
    Same,
    Declined,
    Differs(Box<Difference>),
}

/// A request, with the reference's answer.
pub(super) struct Question {
    pub(super) request: Request,
    expected: Response,
}

pub(super) struct Comparer {
    pub(super) programs: Programs,
    pub(super) stances: Stances,
    plainest_source: String,
}

impl Comparer {
    pub(super) fn new(programs: Programs) -> Comparer {
        let stances = Stances::new(programs.language.name(), programs.editions.clone());
        Comparer { plainest_source: plainest(programs.generator).source.text(), programs, stances }
    }

    pub(super) fn compare(&self, trial: &Trial, ask: &mut Ask) -> Comparison {
        let questions = self.questions(trial);
        let replies = questions.iter().map(|own| ask(&own.request)).collect();
        self.judge(trial, &questions, replies, ask)
    }

    /// What to ask for a trial: nothing if it is malformed, or past our own limits.
    pub(super) fn questions(&self, trial: &Trial) -> Vec<Question> {
        let requests = trial.requests(self.programs.language.name()).into_iter();
        let question = |request| Question { expected: self.reference(&request), request };
        let questions: Vec<Question> = requests.map(question).collect();
        if questions.iter().all(|own| self.is_fair(own)) { questions } else { Vec::new() }
    }

    /// Judges the replies to a trial's questions. It asks only the probes that this needs.
    pub(super) fn judge(
        &self,
        trial: &Trial,
        questions: &[Question],
        replies: Vec<Reply>,
        ask: &mut Ask,
    ) -> Comparison {
        if replies.iter().flatten().any(|own| matches!(own.answer, Answer::Unsupported(_))) {
            return Comparison::Declined;
        }
        let sides = questions.iter().zip(&replies);
        let differences = sides.filter_map(|(own, reply)| self.difference(trial, own, reply, ask));
        let Some(mut difference) = differences.min_by_key(|own| own.level) else {
            return Comparison::Same;
        };
        // The reference keeps the laws, so a broken one shows as a difference too.
        if let (Level::Open, Some(law), [one, other], [Ok(first), Ok(second)]) =
            (difference.level, trial.law, questions, &replies[..])
            && judge::contradict(&one.request, first, second)
            && !judge::contradict(&one.request, &one.expected, &other.expected)
            && let premises = self.premises(law, [one, other])
            && self.stances.departures(&premises, ask).is_empty()
        {
            let is_first = difference.request == one.request;
            let (twin, answer) = if is_first { (other, second) } else { (one, first) };
            let twin = Twin { law, request: twin.request.clone(), answer: answer.clone() };
            (difference.level, difference.points, difference.twin) =
                (Level::Must, premises, Some(twin));
        }
        Comparison::Differs(Box::new(difference))
    }

    pub(super) fn reference(&self, request: &Request) -> Response {
        reference::answer_in(&self.programs.editions, request)
    }

    fn is_fair(&self, Question { request, expected }: &Question) -> bool {
        let phase = match expected.phase() {
            // A program that is refused this early leaves its input unread.
            Some(Phase::Syntax | Phase::Static) if request.input.is_some() => {
                let source = self.plainest_source.clone();
                self.reference(&Request { source, ..request.clone() }).phase()
            }
            phase => phase,
        };
        !matches!(phase, Some(Phase::Limit | Phase::Request)) && valid::keeps_promises(request)
    }

    fn difference(
        &self,
        trial: &Trial,
        Question { request, expected }: &Question,
        reply: &Reply,
        ask: &mut Ask,
    ) -> Option<Difference> {
        if reply.as_ref().is_ok_and(|own| judge::agree(request, expected, own) == Ok(true)) {
            return None;
        }
        let actual = checked(request, reply.clone());
        let (level, points) = match &actual {
            Ok(actual) => self.basis(trial, request, actual, ask)?,
            Err(_) => (Level::Must, Vec::new()),
        };
        let (request, expected) = (request.clone(), expected.clone());
        Some(Difference { request, expected, actual, level, points, twin: None })
    }

    /// The level of a wrong answer, and the points that decide that. `None` if we cannot tell.
    fn basis(
        &self,
        trial: &Trial,
        request: &Request,
        actual: &Response,
        ask: &mut Ask,
    ) -> Option<(Level, Vec<String>)> {
        let (mut ours, mut points) =
            reference::answer_with_points(&self.programs.editions, request);
        // A parser may refuse early what the reference refuses later, or under another reading.
        let is_early = ours.answer == Answer::Accepted;
        if is_early {
            let run = Request { op: Op::Eval, input: trial.program.input(), ..request.clone() };
            let (later, more) = reference::answer_with_points(&self.programs.editions, &run);
            (ours, points) = (later, Vec::from_iter(set_of([points, more].concat())));
        }
        let is_small = || {
            trial.program.nodes().len() <= SMALL.0 && request.to_json().to_string().len() <= SMALL.1
        };
        if matches!(ours.phase(), Some(Phase::Limit | Phase::Request)) {
            return None;
        }
        let departures = self.stances.departures(&points, ask);
        Some(match (ours.phase(), actual.phase()) {
            _ if !departures.is_empty() => (Level::Open, departures),
            (Some(ours), Some(theirs))
                if (is_early || ours != theirs) && theirs != Phase::Request =>
            {
                let deciding = self.stances.suite().points().filter(|own| own.decides_phase);
                (Level::Open, deciding.map(|own| own.id.clone()).collect())
            }
            (_, Some(Phase::Limit)) if !is_small() => (Level::Open, Vec::new()),
            _ => (Level::Must, points),
        })
    }

    /// The points whose reading could part the two sides: those that only one of them touches, and
    /// those that the law names.
    fn premises(&self, law: &Law, sides: [&Question; 2]) -> Vec<String> {
        let [one, other] = sides.map(|own| {
            set_of(reference::answer_with_points(&self.programs.editions, &own.request).1)
        });
        let could_part = |point: &&String| {
            one.contains(*point) != other.contains(*point)
                || law.unless.iter().any(|ruling| Ruling::covers(ruling, point))
        };
        one.union(&other).filter(could_part).cloned().collect()
    }
}
