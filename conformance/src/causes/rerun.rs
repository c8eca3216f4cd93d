//! One command that runs a group of failures again.

use std::collections::{BTreeSet, HashMap};

use crate::order::set_of;
use crate::report::{CaseResult, Review};

/// How many of some cases each folder holds.
pub(super) type Tally<'r> = HashMap<&'r str, usize>;

pub(super) fn tally<'r>(cases: impl Iterator<Item = &'r CaseResult>) -> Tally<'r> {
    let mut tally = Tally::new();
    for folder in cases.flat_map(|case| folders(&case.id)) {
        *tally.entry(folder).or_default() += 1;
    }
    tally
}

/// Filters that take the group, and no other of the run's `failures`.
pub(super) fn filters<'r>(group: &[&'r CaseResult], failures: &Tally) -> BTreeSet<&'r str> {
    let own = tally(group.iter().copied());
    let is_own = |folder: &&str| own.get(folder) == failures.get(folder);
    let widest = |case: &&'r CaseResult| folders(&case.id).find(is_own).unwrap_or(&case.id);
    let filters = set_of(group.iter().map(widest));
    match group {
        [only] => set_of([only.id.as_str()]),
        [first, ..] if filters.len() == 1 => {
            set_of(folders(&first.id).filter(|folder| own[folder] == group.len()).last())
        }
        _ => filters,
    }
}

/// Past `room` characters of filters, the command takes whole folders, other failures included.
pub(super) fn command(
    review: &Review,
    mut filters: BTreeSet<&str>,
    smallest: &CaseResult,
    room: usize,
) -> String {
    while filters.len() > 1 && filters.iter().map(|own| own.len() + 10).sum::<usize>() > room {
        let deepest = filters.iter().map(|own| own.matches('/').count()).max().unwrap_or_default();
        let Some(depth) = deepest.checked_sub(1) else { break };
        filters = set_of(filters.into_iter().map(|own| folders(own).nth(depth).unwrap_or(own)));
    }
    let after = review.remark(smallest).after.iter().flatten().flat_map(|id| ["--after", id]);
    let words: Vec<&str> =
        filters.into_iter().flat_map(|own| ["--filter", own]).chain(after).collect();
    review.command_for(smallest, &words)
}

/// The language, folders and clause that hold an id, the widest first.
fn folders(id: &str) -> impl Iterator<Item = &str> {
    id.match_indices('/').map(|(end, _)| &id[..end])
}
