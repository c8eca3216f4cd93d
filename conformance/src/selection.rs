//! Which cases a run takes.

use std::{fmt, str::FromStr};

use anyhow::{Result, bail};
use clausewise_corpus::{Case, Clause, Corpus, Level, Op, Ruling};
use wildmatch::WildMatch;

use crate::suggest;

/// Conditions that a case must all meet. An empty list is no condition.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Globs over ids. One also takes everything below the clause or folder that it matches.
    /// The id of a ruling takes the cases that rest on it, and a feature those that turn it on.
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
        self.among(corpus, |case| case.level, |_| true)
    }

    /// Like [`Selection::of`], of the cases that `is_eligible`, by the level that `level` gives.
    pub(crate) fn among<'c>(
        &self,
        corpus: &'c Corpus,
        level: impl Fn(&Case) -> Level,
        is_eligible: impl Fn(&Case) -> bool,
    ) -> Result<Vec<(&'c Clause, &'c Case)>> {
        let filters = Filter::each(&self.filters, corpus)?;
        let wanted = |(_, case): &(&Clause, &Case)| {
            (filters.is_empty() || filters.iter().any(|filter| filter.matches(case)))
                && (self.levels.is_empty() || self.levels.contains(&level(case)))
                && self.op.is_none_or(|op| op == case.request.op)
                && is_eligible(case)
        };
        let in_shard = |(index, _): &(u64, _)| self.shard.is_none_or(|shard| shard.holds(*index));
        let cases = (0..).zip(corpus.cases().filter(wanted)).filter(in_shard);
        let cases: Vec<_> = cases.map(|(_, case)| case).collect();
        if cases.is_empty() {
            bail!("no case matches the selection");
        }
        Ok(cases)
    }
}

/// A glob over ids, which may also be a ruling's id or a feature's name.
pub(crate) struct Filter<'f> {
    text: &'f str,
    itself: WildMatch,
    below: WildMatch,
    ruling: WildMatch,
}

impl<'f> Filter<'f> {
    pub(crate) fn new(text: &'f str) -> Filter<'f> {
        let below = WildMatch::new(&format!("{}/*", text.trim_end_matches('/')));
        Filter {
            text,
            itself: WildMatch::new(text),
            below,
            ruling: WildMatch::new(&text.to_lowercase()),
        }
    }

    /// The filters, each of which must match some case.
    fn each(texts: &'f [String], corpus: &Corpus) -> Result<Vec<Filter<'f>>> {
        let filters: Vec<Filter> = texts.iter().map(|text| Filter::new(text)).collect();
        match filters.iter().find_map(|filter| filter.complaint(corpus)) {
            Some(complaint) => bail!(complaint),
            None => Ok(filters),
        }
    }

    /// If it matches no case, words that say so, with a hint.
    pub(crate) fn complaint(&self, corpus: &Corpus) -> Option<String> {
        if corpus.cases().any(|(_, case)| self.matches(case)) {
            return None;
        }
        let rulings = corpus.rulings.iter().map(|ruling| ruling.id.as_str());
        let features = corpus.cases().flat_map(|(_, case)| case.request.features.iter().flatten());
        let names = ids(corpus).into_iter().chain(rulings).chain(features.map(String::as_str));
        let anywhere = format!("*{}*", self.text.trim_matches(['*', '/']));
        let wider = Filter::new(&anywhere);
        let mut hint = suggest::did_you_mean(self.text, names.filter(|name| *name != self.text));
        if corpus.cases().any(|(_, case)| wider.itself.matches(&case.id)) && hint.is_empty() {
            hint = format!("; did you mean `{anywhere}`?");
        } else if hint.is_empty() {
            hint = "; a filter is an id or a folder such as qcl/access, a ruling or a feature"
                .to_owned();
        }
        Some(format!("no case matches `{}`{hint}", self.text))
    }

    pub(crate) fn matches(&self, case: &Case) -> bool {
        let is_ruling = |id: &String| {
            [id, Ruling::whole_of(id)].iter().any(|id| self.ruling.matches(&id.to_lowercase()))
        };
        let names_rulings = !self.text.contains('/')
            && self.text.to_lowercase().contains("-r")
            && !self.text.starts_with('*');
        case.id == self.text
            || self.itself.matches(&case.id)
            || self.below.matches(&case.id)
            || (names_rulings && case.rulings.iter().any(is_ruling))
            || case.request.features.iter().flatten().any(|name| name == self.text)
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
