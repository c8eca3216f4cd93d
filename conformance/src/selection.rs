//! Which cases a run takes.

use std::{fmt, str::FromStr};

use anyhow::{Result, bail};
use clausewise_corpus::{Case, Clause, Corpus, Level, Op};
use wildmatch::WildMatch;

use crate::suggest;

/// Conditions that a case must all meet. An empty list is no condition.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Globs over ids. One also takes everything below the clause or folder that it matches.
    pub filters: Vec<String>,
    /// The levels to take.
    pub levels: Vec<Level>,
    /// The one operation to take.
    pub op: Option<Op>,
    /// The share to take of the cases that meet the other conditions.
    pub shard: Option<Shard>,
}

impl Selection {
    /// The selected cases, in order. It is an error when there are none.
    pub fn of<'c>(&self, corpus: &'c Corpus) -> Result<Vec<(&'c Clause, &'c Case)>> {
        let mut matched = vec![self.filters.is_empty(); corpus.cases().count()];
        for filter in &self.filters {
            let below = WildMatch::new(&format!("{}/*", filter.trim_end_matches('/')));
            let (itself, mut any) = (WildMatch::new(filter), false);
            for ((_, case), matched) in corpus.cases().zip(&mut matched) {
                if case.id == *filter || itself.matches(&case.id) || below.matches(&case.id) {
                    (*matched, any) = (true, true);
                }
            }
            if !any {
                bail!("no case matches `{filter}`{}", suggest::did_you_mean(filter, ids(corpus)));
            }
        }
        let wanted = |case: &Case| {
            (self.levels.is_empty() || self.levels.contains(&case.level))
                && self.op.is_none_or(|op| op == case.request.op)
        };
        let cases =
            corpus.cases().zip(matched).filter(|((_, case), matched)| *matched && wanted(case));
        let in_shard = |(index, _): &(u64, _)| self.shard.is_none_or(|shard| shard.holds(*index));
        let cases: Vec<_> = (0..).zip(cases).filter(in_shard).map(|(_, (case, _))| case).collect();
        if cases.is_empty() {
            bail!("no case matches the selection");
        }
        Ok(cases)
    }
}

/// Every id of a case or a clause, and every folder of clauses.
pub(crate) fn ids(corpus: &Corpus) -> std::collections::BTreeSet<&str> {
    fn with_parents(id: &str) -> impl Iterator<Item = &str> {
        id.match_indices('/').map(|(end, _)| &id[..end]).chain([id])
    }
    corpus.cases().flat_map(|(_, case)| with_parents(&case.id)).collect()
}

/// One of several equal shares of some work, written `I/N` with `I` from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// How many shares there are.
    pub fn count(self) -> u64 {
        self.count
    }

    /// Whether the item with this number, from 0, belongs to the share.
    pub fn holds(self, item: u64) -> bool {
        item % self.count == self.index - 1
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Shard { index, count }),
            _ => Err("write I/N with I from 1 to N, such as 1/4".to_owned()),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
