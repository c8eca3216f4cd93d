//! One command that runs a group of failures again.

use std::collections::BTreeSet;

use crate::order::set_of;
use crate::report::{CaseResult, Review};

/// Past `room` characters of filters, the command takes whole folders, other failures included.
pub(super) fn command(
    review: &Review,
    ids: &BTreeSet<&str>,
    smallest: &CaseResult,
    room: usize,
) -> String {
    let is_foreign = |case: &&CaseResult| case.is_failure(false) && !ids.contains(case.id.as_str());
    let foreign = review.cases.iter().filter(is_foreign);
    let shared = set_of(foreign.flat_map(|case| folders(&case.id)));
    // The case itself; else the widest folder with no other failure; else ever wider ones.
    let unshared = |id| folders(id).find(|folder| !shared.contains(folder)).unwrap_or(id);
    let mut filters =
        if ids.len() == 1 { ids.clone() } else { ids.iter().copied().map(unshared).collect() };
    if let [only] = Vec::from_iter(filters.iter().copied())[..] {
        let holds_all = |folder: &&str| ids.iter().all(|id| folders(id).any(|own| own == *folder));
        let narrowest = folders(&smallest.id).filter(holds_all).last().filter(|_| ids.len() > 1);
        filters = set_of([narrowest.unwrap_or(only)]);
    }
    while filters.len() > 1 && filters.iter().map(|own| own.len() + 10).sum::<usize>() > room {
        let deepest = filters.iter().map(|own| own.matches('/').count()).max().unwrap_or_default();
        let Some(depth) = deepest.checked_sub(1) else { break };
        filters = filters.into_iter().map(|own| folders(own).nth(depth).unwrap_or(own)).collect();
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
