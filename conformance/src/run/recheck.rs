//! Asks failed cases again in fresh processes, so that the right request gets the blame.

use std::collections::{HashMap, HashSet};

use clausewise_corpus::{Case, Level, Suite};

use super::asking::Asked;
use crate::adapter::Connection;
use crate::order::sort_by_key;
use crate::report::{Review, Status};
use crate::verdict::Fit;
use crate::{history, interrupt, workers};

/// So many failures get a process each. A process costs as much as a thousand cases, so the others
/// share fresh ones, in another order, unless their logs are wanted.
const MAX_ALONE: usize = 48;
const BATCH: usize = 40;
/// How often an answer must repeat before it counts as steady.
const REPEATS: usize = 3;
/// How many histories are replayed in one run.
const MAX_SEARCHES: usize = 8;

/// Remarks on the failures that a fresh process does not repeat. With `wants_logs`, each that it
/// does repeat gets that process's standard error.
pub(crate) fn recheck(
    review: &mut Review,
    suite: &Suite,
    asked: &[Asked],
    connections: &mut [Connection],
    wants_logs: bool,
) {
    let has_failed = |index: &usize| {
        review.cases[*index].status == Status::Failed && !review.cases[*index].stale
    };
    let mut failed: Vec<usize> = (0..asked.len()).filter(has_failed).collect();
    // Faults first, as the likeliest to be another request's doing; then some of each clause.
    let mut seen = HashSet::new();
    sort_by_key(&mut failed, |index| {
        let own = &asked[*index];
        (!matches!(own.fit, Fit::Fault(_)), !seen.insert(own.result.clause()))
    });
    let (alone, others) =
        failed.split_at(failed.len().min(if wants_logs { usize::MAX } else { MAX_ALONE }));
    let batches: Vec<&[usize]> = alone.chunks(1).chain(others.chunks(BATCH)).collect();
    let outcomes = workers::map(connections, &batches, |connection, batch| {
        let mut trial = Trial { suite, connection };
        trial.connection.refresh();
        let mut passed: Vec<usize> = batch.iter().rev().copied().collect();
        passed.retain(|index| !trial.fails_now(asked[*index].case));
        (passed, trial.connection.refresh())
    });
    if interrupt::requested() {
        return;
    }
    let mut unsteady = Vec::new();
    for (batch, (passed, log)) in batches.iter().zip(outcomes) {
        let actual =
            review.report.cases[batch[0]].actual.as_mut().and_then(|own| own.as_object_mut());
        if let Some(actual) = actual.filter(|_| wants_logs && passed.is_empty() && !log.is_empty())
        {
            actual.entry("stderr").or_insert(log.into());
        }
        unsteady.extend(passed);
    }
    unsteady.sort_unstable();
    explain(review, asked, &unsteady, Trial { suite, connection: &mut connections[0] });
}

/// Finds for each unsteady failure the requests that bring it about, or that none do.
fn explain(review: &mut Review, asked: &[Asked], unsteady: &[usize], mut trial: Trial) {
    let previous: HashMap<&str, &Case> =
        asked.iter().filter_map(|own| Some((own.case.id.as_str(), own.previous?))).collect();
    let (mut sequences, mut searches): (Vec<Vec<&Case>>, _) = (Vec::new(), 0);
    for case in unsteady.iter().map(|index| asked[*index].case) {
        let known = sequences.iter().find(|sequence| trial.fails_after(sequence, case));
        let after = if let Some(known) = known {
            Some(known.clone())
        } else if (0..REPEATS).any(|_| trial.fails_after(&[], case)) {
            None
        } else if searches == MAX_SEARCHES {
            // With no sequence shown so far, the answers just vary.
            sequences.first().map(|_| Vec::new())
        } else {
            searches += 1;
            let earlier = |case: &&Case| previous.get(case.id.as_str()).copied();
            let mut history: Vec<&Case> = std::iter::successors(earlier(&case), earlier).collect();
            history.reverse();
            trial.shortest(&history, case).inspect(|found| sequences.push(found.clone()))
        };
        if interrupt::requested() {
            return;
        }
        let remark = review.notes.remarks.entry(case.id.clone()).or_default();
        (remark.flaky, remark.after) = (after.is_none(), after.as_deref().map(as_flags));
    }
}

/// The ids, with `:N` for one that comes N times in a row.
fn as_flags(sequence: &[&Case]) -> Vec<String> {
    let flag = |run: &[&Case]| match run.len() {
        1 => run[0].id.clone(),
        times => format!("{}:{times}", run[0].id),
    };
    sequence.chunk_by(|a, b| a.id == b.id).map(flag).collect()
}

struct Trial<'t> {
    suite: &'t Suite,
    connection: &'t mut Connection,
}

impl Trial<'_> {
    fn fails_now(&mut self, case: &Case) -> bool {
        let fit = Fit::of(self.suite, case, &self.connection.ask(&case.request));
        fit.status(case, self.suite.level(case) == Level::Must) == Status::Failed
    }

    fn fails_after(&mut self, earlier: &[&Case], case: &Case) -> bool {
        self.connection.refresh();
        earlier.iter().for_each(|own| drop(self.connection.ask(&own.request)));
        self.fails_now(case)
    }

    /// The fewest requests of `history` after which the case fails every time, if it does.
    fn shortest<'c>(&mut self, history: &[&'c Case], case: &Case) -> Option<Vec<&'c Case>> {
        let last = &history[history.len().saturating_sub(1)..];
        let sequence = if self.fails_after(last, case) {
            last.to_vec()
        } else {
            let mut fails_after = |earlier: &[&Case]| self.fails_after(earlier, case);
            fails_after(history).then(|| history::shortest(history, fails_after))?
        };
        let is_steady = |_| self.fails_after(&sequence, case) && !self.fails_after(&[], case);
        (0..REPEATS).all(is_steady).then_some(sequence)
    }
}
