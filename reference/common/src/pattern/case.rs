//! ECMAScript's `i` flag.

use std::{collections::BTreeMap, sync::LazyLock};

use super::set::Set;
use crate::{Budget, Result};

/// Every ordered pair of characters that differ only in case, sorted.
static CASE_PAIRS: LazyLock<Vec<(u32, u32)>> = LazyLock::new(|| {
    let mut groups: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
    for character in '\0'..='\u{FFFF}' {
        let upper = u32::from(canonical(character));
        if upper != u32::from(character) {
            groups.entry(upper).or_insert_with(|| vec![upper]).push(character.into());
        }
    }
    let mut pairs = Vec::new();
    for group in groups.values() {
        pairs.extend(group.iter().flat_map(|&a| group.iter().map(move |&b| (a, b))));
    }
    pairs.retain(|(a, b)| a != b);
    pairs.sort_unstable();
    pairs
});

/// ECMA-262's Canonicalize. It is not Unicode's case folding: `ſ` stays apart from `s`.
fn canonical(character: char) -> char {
    let mut upper = character.to_uppercase();
    match (upper.next(), upper.next()) {
        (Some(only), None) if character.is_ascii() || !only.is_ascii() => only,
        _ => character,
    }
}

/// The members of `set`, and their other cases.
pub(super) fn in_either_case(set: &Set, budget: &Budget) -> Result<Set> {
    let pairs = set.ranges().iter().flat_map(|&(low, high)| {
        let from = CASE_PAIRS.partition_point(|pair| pair.0 < low);
        CASE_PAIRS[from..].iter().take_while(move |pair| pair.0 <= high)
    });
    let mut ranges: Vec<_> = pairs.map(|&(_, other)| (other, other)).collect();
    budget.spend(ranges.len())?;
    ranges.extend(set.ranges());
    Ok(Set::of(ranges))
}
