//! Asks the selected cases side by side, and stops when going on would serve nobody.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use clausewise_corpus::{Case, Suite};

use crate::adapter::{Connection, FaultKind, Reply};
use crate::baseline::Baseline;
use crate::report::CaseResult;
use crate::terminal::count;
use crate::verdict::Fit;
use crate::{interrupt, runner, workers};

/// How many hangs in a row end a run: before any answer, and after one.
const MAX_HANGS_AT_FIRST: usize = 4;
const MAX_HANGS: usize = 12;

/// One case and its answer.
pub(crate) struct Asked<'s> {
    pub(super) case: &'s Case,
    pub(super) fit: Fit,
    /// As if its premises held.
    pub(super) result: CaseResult,
    pub(super) is_refused: bool,
    pub(super) time: Duration,
    /// The case that the same process answered just before.
    pub(super) previous: Option<&'s Case>,
}

impl<'s> Asked<'s> {
    pub(crate) fn of(suite: &Suite, case: &'s Case, ask: impl FnOnce() -> Reply) -> Asked<'s> {
        let start = Instant::now();
        let reply = ask();
        let (time, fit) = (start.elapsed(), Fit::of(suite, case, &reply));
        let is_refused = is_refusal(&reply);
        let result = runner::result(suite, case, &fit, reply);
        Asked { case, fit, result, is_refused, time, previous: None }
    }
}

pub(super) fn is_refusal(reply: &Reply) -> bool {
    reply.as_ref().is_ok_and(|own| own.phase().is_some() || !own.diagnostics.is_empty())
}

/// What to ask, and when to stop.
pub(crate) struct Plan<'s> {
    pub(crate) suite: &'s Suite,
    pub(crate) cases: Vec<&'s Case>,
    /// If any, each case gets a fresh process that is asked these first.
    pub(crate) after: Vec<&'s Case>,
    pub(crate) baseline: &'s Baseline,
    pub(crate) strict: bool,
    pub(crate) max_failures: Option<usize>,
}

impl<'s> Plan<'s> {
    /// The answers in the cases' order, and why some are missing if any are. After each, `tick`
    /// gets the number of failures so far.
    pub(crate) fn ask(
        &self,
        connections: &mut [Connection],
        tick: impl Fn(usize) + Sync,
    ) -> (Vec<Asked<'s>>, Option<String>) {
        let watch = Watch::default();
        let mut lines: Vec<_> = connections.iter_mut().map(|own| (own, None)).collect();
        let asked = workers::map(&mut lines, &self.cases, |(connection, last), case| {
            if watch.reason.get().is_some() {
                return None;
            }
            if !self.after.is_empty() {
                connection.refresh();
                self.after.iter().for_each(|earlier| drop(connection.ask(&earlier.request)));
            }
            let previous = last.replace(*case);
            let ask = || connection.ask(&case.request).inspect_err(|_| *last = None);
            let asked = Asked { previous, ..Asked::of(self.suite, case, ask) };
            tick(watch.note(self, &asked));
            Some(asked)
        });
        let asked: Vec<Asked> = asked.into_iter().flatten().collect();
        let interrupted = interrupt::requested().then(|| "it was interrupted".to_owned());
        let reason = interrupted.or(watch.reason.into_inner());
        let is_partial = asked.len() < self.cases.len();
        (asked, reason.filter(|_| is_partial || interrupt::requested()))
    }
}

#[derive(Default)]
struct Watch {
    failures: AtomicUsize,
    hangs_in_a_row: AtomicUsize,
    has_answered: AtomicBool,
    reason: OnceLock<String>,
}

impl Watch {
    /// Takes in an answer, and gives the number of failures so far.
    fn note(&self, plan: &Plan, asked: &Asked) -> usize {
        // Whether a case with premises binds is only known at the end.
        let is_sure = plan.suite.premises(asked.case).is_empty() || asked.fit != Fit::Other;
        let fails = asked.result.status.fails(plan.strict) && !plan.baseline.covers(&asked.result);
        let fails = usize::from(fails && (is_sure || plan.strict));
        let failures = self.failures.fetch_add(fails, Relaxed) + fails;
        if plan.max_failures.is_some_and(|most| failures >= most) {
            self.reason.get_or_init(|| format!("--max-fail allows {}", count(failures, "failure")));
        }
        match &asked.fit {
            Fit::Fault(fault) if fault.kind == FaultKind::Hang => {
                let hangs = self.hangs_in_a_row.fetch_add(fails, Relaxed) + fails;
                let most =
                    if self.has_answered.load(Relaxed) { MAX_HANGS } else { MAX_HANGS_AT_FIRST };
                if hangs >= most {
                    self.reason.get_or_init(|| {
                        format!(
                            "the adapter hung on {most} cases in a row. It may not flush its \
                             output after each response; if it is only slow, raise --timeout"
                        )
                    });
                }
            }
            // Neither shows that the adapter is alive.
            Fit::Excused | Fit::Declined => {}
            _ => {
                self.hangs_in_a_row.store(0, Relaxed);
                self.has_answered.store(true, Relaxed);
            }
        }
        failures
    }
}
