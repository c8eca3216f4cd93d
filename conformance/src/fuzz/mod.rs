//! Differential fuzzing: random programs, answered by an implementation and by the reference.
//!
//! Program *n* depends only on the seed and on *n*. Programs are asked in rounds; each difference
//! of a round is shrunk knowing only the findings of earlier rounds, and joins them in order. So
//! the findings do not depend on how many adapters run side by side.

mod cause;
mod difference;
mod findings;
pub(crate) mod human;
mod programs;

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use clausewise_corpus::Corpus;

use crate::adapter::{Connection, FaultKind};
use crate::report::Subject;
use crate::selection::Shard;
use crate::{interrupt, languages, workers};
pub use cause::Cause;
use difference::{Comparer, Comparison, Difference};
pub use findings::{FORMAT, Finding, Findings, Totals};
use programs::Programs;

/// Rounds start small, so that a costly fault is known before it has been shrunk many times.
const FIRST_ROUND: usize = 16;
const LARGEST_ROUND: usize = 1_024;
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
    /// Runs the campaign over the connections, and shows each round's state to `watch`.
    pub fn run(
        &self,
        connections: &mut [Connection],
        mut watch: impl FnMut(&Findings),
    ) -> Result<Findings> {
        let language = languages::find(&self.language).map_err(|cause| anyhow!(cause))?;
        let first = connections.first_mut().ok_or_else(|| anyhow!("there is no adapter"))?;
        let programs = Programs::new(language, self.seed, first)?;
        let rulings = Corpus::embedded_rulings(&self.language)?;
        let comparer = Comparer::new(language, programs.generator, &rulings);
        let subject =
            Subject { name: first.hello().name.clone(), version: first.hello().version.clone() };
        let mut findings = Findings::new(self, subject, rulings.clone());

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
            let compared = workers::map(connections, &batches, |connection, numbers| {
                let trials = numbers.iter().map(|number| programs.trial(*number));
                comparer.compare_each(trials, connection, || is_over(Duration::ZERO))
            });
            let differences = tally(compared.into_iter().flatten(), &mut findings.summary);
            shrink_all(differences, &comparer, connections, &mut findings, || is_over(OVERTIME));
            watch(&findings);
            round_size = LARGEST_ROUND.min(round_size * 2);
        }
        findings.summary.interrupted = interrupt::requested();
        let Totals { programs, declined, .. } = findings.summary;
        if programs > 0 && programs == declined {
            bail!("the adapter declined all {programs} programs, so nothing was compared");
        }
        Ok(findings.finish())
    }
}

fn tally(compared: impl Iterator<Item = Comparison>, totals: &mut Totals) -> Vec<Difference> {
    let mut differences = Vec::new();
    for comparison in compared {
        totals.programs += 1;
        totals.requests += 1;
        match comparison {
            Comparison::Same => {}
            Comparison::Declined => totals.declined += 1,
            Comparison::Differs(difference) => differences.push(*difference),
        }
    }
    totals.differences += differences.len() as u64;
    differences
}

fn shrink_all(
    differences: Vec<Difference>,
    comparer: &Comparer,
    connections: &mut [Connection],
    findings: &mut Findings,
    must_stop: impl Fn() -> bool + Sync,
) {
    let suspects: BTreeSet<String> =
        findings.causes().flat_map(|cause| cause.constructs.clone()).collect();
    // Shrunk in place, so that Ctrl-C keeps each as far as it got.
    let differences: Vec<Mutex<Difference>> = differences.into_iter().map(Mutex::new).collect();
    let requests = AtomicU64::new(0);
    workers::map(connections, &differences, |connection, difference| {
        let mut difference = difference.lock().unwrap_or_else(PoisonError::into_inner);
        // Each step of shrinking a hang takes a whole timeout.
        let is_known_hang = difference.fault() == Some(FaultKind::Hang) && {
            let own = comparer.cause(&difference);
            findings.causes().any(|cause| cause.symptom == own.symptom && cause.explains(&own))
        };
        if !is_known_hang {
            let asked = comparer.shrink(&mut difference, &suspects, connection, &must_stop);
            requests.fetch_add(asked, Ordering::Relaxed);
        }
    });
    findings.summary.requests += requests.into_inner();
    for difference in differences {
        findings
            .add(comparer.finding(difference.into_inner().unwrap_or_else(PoisonError::into_inner)));
    }
}
