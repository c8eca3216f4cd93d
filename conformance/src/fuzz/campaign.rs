//! A campaign against an adapter.
//!
//! Program *n* depends only on the seed and on *n*. Programs are asked in rounds; each difference
//! of a round is shrunk knowing only those of earlier rounds, and joins them in order. So the
//! findings depend neither on how many adapters run side by side, nor on which are known.

use std::collections::HashSet;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use clausewise_corpus::{Level, Request};

use super::compare::{Comparer, Comparison};
use super::difference::{Difference, checked, is_same};
use super::finding::Finding;
use super::findings::{Findings, Totals};
use super::known::Known;
use super::lines::{Line, Unsteady};
use super::programs::Programs;
use super::shrinking::Example;
use crate::adapter::{Connection, FaultKind, Reply};
use crate::baseline::Baseline;
use crate::order::{set_of, sort_by_key};
use crate::report::Subject;
use crate::selection::Shard;
use crate::{interrupt, workers};

/// Rounds start small, so that a costly fault is known before it has been shrunk many times.
const FIRST_ROUND: usize = 16;
const LARGEST_ROUND: usize = 1_024;
/// What a round may shrink for each of its programs, in squared bytes of requests.
const BUDGET_PER_PROGRAM: usize = 8_000;
/// How long shrinking may go on after the time is up.
const OVERTIME: Duration = Duration::from_secs(10);

/// What to fuzz, and for how long.
#[derive(Clone, Debug, Default)]
pub struct Campaign {
    /// The language's name.
    pub language: String,
    /// Chooses the programs.
    pub seed: u64,
    /// How many programs all the shards try together.
    pub count: u64,
    /// When to stop, if that comes first.
    pub time: Option<Duration>,
    /// The share of the programs to try.
    pub shard: Option<Shard>,
    /// Findings to set aside.
    pub known: Vec<Finding>,
}

impl Campaign {
    /// Runs the campaign over the connections, in their edition, and shows each round's state to
    /// `watch`.
    pub fn run(
        &self,
        connections: &mut [Connection],
        watch: impl FnMut(&Findings),
    ) -> Result<Findings> {
        self.run_with_baseline(&Baseline::default(), connections, watch)
    }

    /// Like [`Campaign::run`], setting aside too the faults that the baseline's cases show.
    pub fn run_with_baseline(
        &self,
        baseline: &Baseline,
        connections: &mut [Connection],
        mut watch: impl FnMut(&Findings),
    ) -> Result<Findings> {
        let first = connections.first().ok_or_else(|| anyhow!("there is no adapter"))?;
        let (hello, editions) = (first.hello().clone(), first.editions().clone());
        let mut lines: Vec<Line> = connections.iter_mut().map(Line::new).collect();
        let programs = Programs::new(&self.language, editions, &mut |own| lines[0].ask(own))?;
        let subject = Subject { name: hello.name, version: hello.version };
        let mut run = Run {
            known: Known::new(baseline.clone(), &self.known, &programs),
            comparer: Comparer::new(programs),
            findings: Findings::new(&self.language, subject, self.seed),
            seen: Vec::new(),
            probed: HashSet::new(),
            is_spoiled: false,
            lines,
        };

        let start = Instant::now();
        let is_over = |extra| {
            interrupt::requested()
                || self.time.is_some_and(|t| start.elapsed() > t.saturating_add(extra))
        };
        let mut numbers =
            (0..self.count).filter(|n| self.shard.is_none_or(|shard| shard.holds(*n)));
        let mut round_size = FIRST_ROUND;
        loop {
            let round: Vec<u64> = numbers.by_ref().take(round_size).collect();
            if round.is_empty() || is_over(Duration::ZERO) {
                break;
            }
            let batches: Vec<&[u64]> = round.chunks(round_size / FIRST_ROUND).collect();
            let examples = run.try_all(self.seed, &batches, &|| is_over(Duration::ZERO));
            examples.iter().for_each(|own| run.report_failed_probes(&own.difference));
            let examples = run.choose(examples, BUDGET_PER_PROGRAM * round.len());
            for example in run.shrink_all(examples, &|| is_over(OVERTIME)) {
                run.admit(&example);
            }
            run.end_round();
            watch(&run.findings);
            round_size = LARGEST_ROUND.min(round_size * 2);
        }
        run.finish()
    }
}

/// A campaign under way.
struct Run<'c> {
    lines: Vec<Line<'c>>,
    comparer: Comparer,
    known: Known,
    findings: Findings,
    /// The first finding of each cause so far, known ones too.
    seen: Vec<Finding>,
    /// The open points whose probes have been searched for a failure.
    probed: HashSet<String>,
    /// Whether the round has shown that a process can go bad.
    is_spoiled: bool,
}

/// What came of some programs.
#[derive(Default)]
struct Batch {
    programs: u64,
    declined: u64,
    examples: Vec<Example>,
    /// A request that got another reply at the batch's end, with both replies.
    changed: Option<(Request, [Reply; 2])>,
}

type Stop<'s> = &'s (dyn Fn() -> bool + Sync);

impl Run<'_> {
    fn try_all(&mut self, seed: u64, batches: &[&[u64]], must_stop: Stop) -> Vec<Example> {
        let try_one = |line: &mut Line, numbers: &&[u64]| {
            try_batch(&self.comparer, seed, numbers, line, must_stop)
        };
        let mut examples = Vec::new();
        for batch in workers::map(&mut self.lines, batches, try_one) {
            let totals = &mut self.findings.summary;
            totals.programs += batch.programs;
            totals.declined += batch.declined;
            totals.differences += batch.examples.len() as u64;
            examples.extend(batch.examples);
            if let Some((request, replies)) = batch.changed {
                _ = replies.iter().all(|reply| self.is_steady(&request, reply));
            }
        }
        examples
    }

    /// The examples that `budget` pays for, the smallest first. Those that look like an earlier
    /// finding have a budget of their own, so that a common fault crowds out no rare one.
    fn choose(&mut self, mut examples: Vec<Example>, budget: usize) -> Vec<Example> {
        sort_by_key(&mut examples, Example::size);
        let mut spent = [[0; 2]; 2];
        examples.retain(|example| {
            let own = Finding::of(example, &self.comparer.programs);
            let is_old = self.seen.iter().any(|old| old.explains(&own));
            // An open point needs one example, and a step of shrinking a hang takes a whole timeout.
            if is_old && (!own.fails(false) || example.difference.fault() == Some(FaultKind::Hang))
            {
                self.findings.count_again(&own);
                return false;
            }
            let spent = &mut spent[usize::from(is_old)][usize::from(own.fails(false))];
            let is_first = *spent == 0 && !is_old;
            // Both the number of steps and the cost of each grow with the size.
            *spent += example.size().pow(2);
            is_first || *spent <= budget
        });
        examples
    }

    fn shrink_all(&mut self, examples: Vec<Example>, must_stop: Stop) -> Vec<Example> {
        let suspects = set_of(self.seen.iter().flat_map(|own| own.cause.constructs.clone()));
        // Shrunk in place, so that Ctrl-C keeps each as far as it got.
        let examples: Vec<Mutex<Example>> = examples.into_iter().map(Mutex::new).collect();
        workers::map(&mut self.lines, &examples, |line, example| {
            let mut example = example.lock().unwrap_or_else(PoisonError::into_inner);
            example.shrink(&self.comparer, &suspects, &mut |own| line.ask(own), must_stop);
        });
        let unlock = |own: Mutex<Example>| own.into_inner().unwrap_or_else(PoisonError::into_inner);
        examples.into_iter().map(unlock).collect()
    }

    fn admit(&mut self, example: &Example) {
        let (finding, own) = (Finding::of(example, &self.comparer.programs), &example.difference);
        if !self.seen.iter().any(|old| old.explains(&finding)) {
            self.seen.push(finding.clone());
        }
        let twin = own.twin.as_ref().map(|twin| (&twin.request, Ok(twin.answer.clone())));
        self.report(finding, [(&own.request, own.actual.clone())].into_iter().chain(twin));
    }

    /// A point excuses only the answers of some reading.
    fn report_failed_probes(&mut self, difference: &Difference) {
        for point in difference.points.iter().filter(|_| difference.level == Level::Open) {
            let ask = &mut |own: &Request| self.lines[0].ask(own);
            let probe = (self.probed.insert(point.clone()))
                .then(|| self.comparer.stances.failed_probe(point, ask).cloned());
            let Some(probe) = probe.flatten() else { continue };
            let reply = checked(&probe.request, ask(&probe.request));
            let finding = Finding::of_case(&self.comparer.programs.editions, &probe, &reply);
            if !interrupt::requested() {
                self.report(finding, [(&probe.request, reply)].into_iter());
            }
        }
    }

    /// Adds a finding, unless it is known, or a fresh process does not repeat what was `seen`.
    fn report<'r>(
        &mut self,
        finding: Finding,
        mut seen: impl Iterator<Item = (&'r Request, Reply)>,
    ) {
        if !self.is_known(&finding)
            && (!self.findings.would_show(&finding)
                || seen.all(|(request, reply)| self.is_steady(request, &reply)))
        {
            self.findings.add(finding);
        }
    }

    fn is_known(&mut self, finding: &Finding) -> bool {
        self.known.sets_aside(finding, &self.comparer, &mut |own| self.lines[0].ask(own))
    }

    /// Whether a fresh process gives the reply that was `seen`. If not, that is a finding.
    fn is_steady(&mut self, request: &Request, seen: &Reply) -> bool {
        let check = || Unsteady::check(&self.lines[0], request, seen);
        // After Ctrl-C no adapter runs, and what was found is kept as it is.
        let unsteady = (!interrupt::requested()).then(check).flatten();
        let Some(unsteady) = unsteady.filter(|_| !interrupt::requested()) else { return true };
        self.is_spoiled = true;
        let editions = self.comparer.programs.editions.clone();
        let varies = Finding::of_unsteady(&editions, &unsteady, None);
        let is_first = !self.findings.findings.iter().any(Finding::is_unsteady);
        if !self.is_known(&varies) {
            match is_first.then(|| unsteady.earlier(&self.lines)).flatten() {
                _ if interrupt::requested() => {}
                None if unsteady.has_a_hang() => {}
                None => self.findings.add(varies),
                earlier => self.findings.add(Finding::of_unsteady(&editions, &unsteady, earlier)),
            }
        }
        false
    }

    fn end_round(&mut self) {
        let is_spoiled = std::mem::take(&mut self.is_spoiled);
        self.lines.iter_mut().for_each(|line| line.end_round(is_spoiled));
        self.findings.summary.requests = self.lines.iter().map(|line| line.requests).sum();
    }

    fn finish(mut self) -> Result<Findings> {
        self.findings.summary.interrupted = interrupt::requested();
        let Totals { programs, declined, .. } = self.findings.summary;
        if programs > 0 && programs == declined {
            bail!("the adapter declined all {programs} programs, so nothing was compared");
        }
        self.findings.known = self.known.into_findings();
        if !self.findings.findings.is_empty() {
            self.findings.finish(&self.comparer.stances.suite().rulings);
        }
        Ok(self.findings)
    }
}

/// Tries the programs in turn. Each is made, and answered by the reference, while the adapter
/// works on the one before. At the end the first is asked again.
fn try_batch(
    comparer: &Comparer,
    seed: u64,
    numbers: &[u64],
    line: &mut Line,
    must_stop: Stop,
) -> Batch {
    let trials = numbers.iter().map(|number| comparer.programs.numbered(seed, *number));
    let mut trials = trials.map(|trial| (comparer.questions(&trial), trial)).peekable();
    let (mut batch, mut first) = (Batch::default(), None);
    while let Some((questions, trial)) = trials.next().filter(|_| !must_stop()) {
        let ask = |request| line.ask_while(request, || _ = trials.peek());
        let replies: Vec<Reply> = questions.iter().map(|own| &own.request).map(ask).collect();
        if let (None, [question, ..], [reply @ Ok(_), ..]) = (&first, &questions[..], &replies[..])
        {
            first = Some((question.request.clone(), reply.clone()));
        }
        batch.programs += 1;
        match comparer.judge(&trial, &questions, replies, &mut |own| line.ask(own)) {
            Comparison::Same => {}
            Comparison::Declined => batch.declined += 1,
            Comparison::Differs(difference) => {
                batch.examples.push(Example::new(trial, *difference))
            }
        }
    }
    let again = first.map(|(request, before)| (line.ask(&request), request, before));
    let changed = again.filter(|(after, request, before)| !is_same(request, before, after));
    batch.changed = changed.map(|(after, request, before)| (request, [after, before]));
    batch
}
