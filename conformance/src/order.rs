//! Sorting whose code is compiled once.
//!
//! The standard sort is compiled anew for each closure, and for each type that is collected into a
//! `BTreeSet`. Those copies would be a seventh of this crate's code.

use std::cmp::Ordering;
use std::collections::BTreeSet;

/// A stable sort, which computes each key once.
pub(crate) fn sort_by_key<T, K: Ord>(items: &mut Vec<T>, key: impl FnMut(&T) -> K) {
    let keys = Vec::from_iter(items.iter().map(key));
    let order = indices(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    let mut unsorted = Vec::from_iter(items.drain(..).map(Some));
    items.extend(order.into_iter().filter_map(|index| unsorted[index].take()));
}

fn indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices = Vec::from_iter(0..count);
    indices.sort_by(|a, b| compare(*a, *b));
    indices
}

pub(crate) fn set_of<T: Ord>(items: impl IntoIterator<Item = T>) -> BTreeSet<T> {
    let mut set = BTreeSet::new();
    items.into_iter().for_each(|item| insert(&mut set, item));
    set
}

/// Inlined, the tree's insertion would be compiled at each call.
#[inline(never)]
fn insert<T: Ord>(set: &mut BTreeSet<T>, item: T) {
    set.insert(item);
}

#[test]
fn items_with_one_key_keep_their_order() {
    let mut words = vec!["ccc", "b", "dd", "a"];
    sort_by_key(&mut words, |word| word.len());
    assert_eq!(words, ["b", "a", "dd", "ccc"]);
}
