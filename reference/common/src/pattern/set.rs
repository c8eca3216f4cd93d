//! Sets of characters, as ECMAScript's classes and its `i` flag define them.

use std::{collections::BTreeMap, sync::LazyLock};

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir};

const LAST: u32 = char::MAX as u32;
const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

pub(super) const DIGITS: &[(u32, u32)] = &[(0x30, 0x39)];
pub(super) const WORD: &[(u32, u32)] = &[(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)];
pub(super) const LINE_ENDS: &[(u32, u32)] = &[(0x0A, 0x0A), (0x0D, 0x0D), (0x2028, 0x2029)];
/// Unlike Unicode's White_Space, this has U+FEFF and lacks U+0085.
pub(super) const SPACES: &[(u32, u32)] = &[
    (0x09, 0x0D),
    (0x20, 0x20),
    (0xA0, 0xA0),
    (0x1680, 0x1680),
    (0x2000, 0x200A),
    (0x2028, 0x2029),
    (0x202F, 0x202F),
    (0x205F, 0x205F),
    (0x3000, 0x3000),
    (0xFEFF, 0xFEFF),
];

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

/// Inclusive ranges of code points, sorted and apart.
pub(super) struct Set(Vec<(u32, u32)>);

impl Set {
    pub(super) fn of(ranges: impl Into<Vec<(u32, u32)>>) -> Set {
        let mut ranges = ranges.into();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let joined = next.0 <= kept.1 + 1;
            if joined {
                kept.1 = kept.1.max(next.1);
            }
            joined
        });
        Set(ranges)
    }

    pub(super) fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub(super) fn complement(&self) -> Set {
        let starts = [0].into_iter().chain(self.0.iter().map(|range| range.1 + 1));
        let ends = self.0.iter().map(|range| range.0).chain([LAST + 1]);
        Set(starts
            .zip(ends)
            .filter(|(from, to)| from < to)
            .map(|(from, to)| (from, to - 1))
            .collect())
    }

    /// The other cases of the members, some of which may be members already.
    pub(super) fn other_cases(&self) -> Vec<(u32, u32)> {
        let pairs = self.0.iter().flat_map(|&(low, high)| {
            let from = CASE_PAIRS.partition_point(|pair| pair.0 < low);
            CASE_PAIRS[from..].iter().take_while(move |pair| pair.0 <= high)
        });
        pairs.map(|&(_, other)| (other, other)).collect()
    }

    /// What matches one member. No text holds half a surrogate pair, so those are left out.
    pub(super) fn to_hir(&self) -> Hir {
        let halves = self.0.iter().flat_map(|&(low, high)| {
            [(low, high.min(SURROGATES.0 - 1)), (low.max(SURROGATES.1 + 1), high)]
        });
        let ranges = halves.filter(|(low, high)| low <= high).filter_map(|(low, high)| {
            Some(ClassUnicodeRange::new(char::from_u32(low)?, char::from_u32(high)?))
        });
        Hir::class(Class::Unicode(ClassUnicode::new(ranges)))
    }
}
