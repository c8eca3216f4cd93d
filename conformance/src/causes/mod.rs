//! Groups failures by likely cause: by what the failing cases share and the passing ones lack.

mod broad;
mod grouping;
mod rerun;
pub(crate) mod symptom;
pub(crate) mod traits;

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use clausewise_corpus::{Case, Request, Suite};

use crate::order::sort_by_key;
use crate::report::review::Cause;
use crate::report::{CaseResult, Review, Status};
use grouping::{Failure, Group, Passes};
use symptom::Symptom;

/// The characters of filters in a rerun command: in a report, and on a terminal.
const FILTER_ROOM: usize = 20_000;
const SHORT_FILTER_ROOM: usize = 300;

/// Gives a review its causes. `suite` has the requests of the cases that passed.
pub(crate) fn find(review: &mut Review, suite: &Suite) {
    let cases: HashMap<&str, &Case> =
        suite.cases().map(|(_, own)| (own.id.as_str(), own)).collect();
    let is_failure = |case: &&CaseResult| case.is_failure(false) && !case.stale;
    let tally = rerun::tally(review.cases.iter().filter(is_failure));
    let mut causes = Vec::new();
    for results in review.cases.chunk_by(|a, b| a.language() == b.language()) {
        if !results.iter().any(|case| is_failure(&case)) {
            continue;
        }
        let traits = |result: &CaseResult| {
            let stored = result.request.clone().and_then(|own| Request::from_json(own).ok());
            let case = cases.get(result.id.as_str());
            let request = stored.as_ref().or(case.map(|case| &case.request))?;
            Some(traits::of_case(suite.editions(), result, request, case.map(|own| &own.expect)))
        };
        let passed = results.iter().filter(|case| case.status == Status::Passed || case.stale);
        let passes = Passes::of(passed.filter_map(traits));
        for known in [false, true] {
            let own =
                results.iter().filter(is_failure).filter(|c| (c.status == Status::Known) == known);
            let failures = own.map(|result| Failure {
                traits: traits(result).unwrap_or_default(),
                symptom: Symptom::of_result(result, review.remark(result)),
                result,
            });
            let mut failures = Vec::from_iter(failures);
            let mut broad = Vec::new();
            if broad::is_likely(&failures, &passes) {
                broad = broad::take(&mut failures, &passes, suite.editions());
            }
            let others = grouping::group(&failures, &passes, !broad.is_empty());
            let groups = broad::with_strays(broad, others);
            causes.extend(groups.into_iter().map(|group| cause(review, group, known, &tally)));
        }
    }
    sort_by_key(&mut causes, |own| (own.known, Reverse(own.cases.len()), own.smallest.clone()));
    review.notes.causes = causes;
}

fn cause(
    review: &Review,
    Group { title, mut results, .. }: Group,
    known: bool,
    failures: &rerun::Tally,
) -> Cause {
    sort_by_key(&mut results, |case| (case.clause(), case.index));
    let earlier = |case: &CaseResult| {
        review.remark(case).after.as_ref().map(|own| (own.is_empty(), own.len()))
    };
    let smallest = results.iter().copied().min_by_key(|case| (earlier(case), case.size()));
    let smallest = smallest.unwrap_or(results[0]);
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    results.iter().for_each(|case| *counts.entry(case.clause()).or_default() += 1);
    let mut clauses: Vec<String> = counts.keys().map(|id| (*id).to_owned()).collect();
    sort_by_key(&mut clauses, |id| Reverse(counts[id.as_str()]));
    let filters = rerun::filters(&results, failures);
    let [rerun, short] = [FILTER_ROOM, SHORT_FILTER_ROOM]
        .map(|room| rerun::command(review, filters.clone(), smallest, room));
    Cause {
        title,
        known,
        cases: results.iter().map(|case| case.id.clone()).collect(),
        clauses,
        smallest: smallest.id.clone(),
        wider_rerun: (short != rerun).then_some(short),
        rerun,
    }
}
