//! A loaded corpus, and the terms on which its cases bind an implementation.

use std::collections::{BTreeMap, HashMap};
use std::ops::Deref;

use crate::case::Terms;
use crate::{
    Case, Clause, Editions, Expect, Level, Outcome, Readings, Request, Ruling, RulingStatus, Spec,
};

/// Clauses, with the specifications and rulings that they cite.
///
/// Each case stands here as it holds for any implementation: a `must` case with premises is
/// `open`, and a fence expects one of its readings. A [`Suite`] knows the rest.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    /// The clauses, by id.
    pub clauses: Vec<Clause>,
    /// Each language's specification, by the language's name.
    pub specs: BTreeMap<String, Spec>,
    /// The rulings of all its languages.
    pub rulings: Vec<Ruling>,
}

impl Corpus {
    /// Every case with its clause, in order.
    pub fn cases(&self) -> impl Iterator<Item = (&Clause, &Case)> {
        self.clauses.iter().flat_map(|clause| clause.cases.iter().map(move |case| (clause, case)))
    }

    /// The languages that have a clause.
    pub fn languages(&self) -> Vec<String> {
        let mut names: Vec<&str> = self.clauses.iter().map(Clause::language).collect();
        names.dedup();
        names.into_iter().map(str::to_owned).collect()
    }

    /// The ruling with this id, in either case.
    pub fn ruling(&self, id: &str) -> Option<&Ruling> {
        self.rulings.iter().find(|ruling| ruling.id.eq_ignore_ascii_case(id))
    }
}

/// A [`Corpus`] in some editions, with its premises, readings and probes.
#[derive(Clone, Debug, Default)]
pub struct Suite {
    pub(crate) corpus: Corpus,
    pub(crate) editions: Editions,
    /// By the case's id, for the cases that have any.
    pub(crate) terms: HashMap<String, Terms>,
    /// By the open point's id.
    pub(crate) readings: HashMap<String, Readings>,
    /// The embedded suite, where a user's cases have premises that it probes.
    pub(crate) lender: Option<Box<Suite>>,
}

impl Deref for Suite {
    type Target = Corpus;

    fn deref(&self) -> &Corpus {
        &self.corpus
    }
}

impl From<Corpus> for Suite {
    fn from(corpus: Corpus) -> Suite {
        Suite { corpus, ..Suite::default() }
    }
}

impl Suite {
    /// The editions in force.
    pub fn editions(&self) -> &Editions {
        &self.editions
    }

    /// The level of a case as it is written.
    pub fn level(&self, case: &Case) -> Level {
        self.terms_of(case).map_or(case.level, |terms| terms.level)
    }

    /// The open points that a case passes through. It binds an implementation that reads all of
    /// them as we do.
    pub fn premises(&self, case: &Case) -> &[String] {
        self.terms_of(case).map_or(&[], |terms| &terms.premises)
    }

    /// The other side of a law. The case binds only an implementation that answers the two otherwise.
    pub fn same_as(&self, case: &Case) -> Option<&Request> {
        self.terms_of(case)?.same_as.as_ref()
    }

    /// What a case expects under our reading.
    pub fn expect<'c>(&self, case: &'c Case) -> &'c Expect {
        match &case.expect.outcome {
            Outcome::OneOf(options) if self.is_fence(case) => &options[0],
            _ => &case.expect,
        }
    }

    /// The `kind` that one of the diagnostics must have, under our reading.
    pub fn diagnostic_kind(&self, case: &Case) -> Option<&str> {
        self.terms_of(case)?.diagnostic_kind.as_deref()
    }

    /// What a case expects under each other reading, by the reading's name.
    pub fn other_answers(&self, case: &Case) -> &[(String, Expect)] {
        self.terms_of(case).map_or(&[], |terms| &terms.readings)
    }

    /// Whether a case accepts the answer of each reading of its open point, and nothing else.
    pub fn is_fence(&self, case: &Case) -> bool {
        self.terms_of(case).is_some_and(Terms::is_fence)
    }

    /// The open points on which the answer to a case shows a reading: none, unless it is a probe.
    pub fn subjects<'s>(&'s self, case: &'s Case) -> impl Iterator<Item = &'s str> {
        let is_probe = self.level(case) == Level::Open || self.is_fence(case);
        let named = case.rulings.iter().filter(move |_| is_probe);
        let is_ours =
            |id: &&String| self.ruling(id).is_some_and(|r| r.status != RulingStatus::Firm);
        named.filter(|id| !self.premises(case).contains(id)).filter(is_ours).map(String::as_str)
    }

    /// The cases that show how an implementation reads an open point.
    pub fn probes<'s>(&'s self, point: &str) -> Vec<&'s Case> {
        let is_probe = |case: &&Case| {
            case.rulings.iter().any(|id| Ruling::covers(point, id))
                && self.subjects(case).any(|id| Ruling::covers(point, id))
        };
        let own = self.cases().map(|(_, case)| case).filter(is_probe);
        own.chain(self.lender.iter().flat_map(|lender| lender.probes(point))).collect()
    }

    /// The open points: the open rulings that have no parts, and the open parts.
    pub fn points(&self) -> impl Iterator<Item = &Ruling> {
        let is_point =
            |own: &&Ruling| own.status == RulingStatus::Open && self.parts(own).is_empty();
        self.rulings.iter().filter(is_point)
    }

    /// The parts of a compound ruling.
    pub fn parts(&self, whole: &Ruling) -> Vec<&Ruling> {
        let is_part = |own: &&Ruling| own.id != whole.id && Ruling::covers(&whole.id, &own.id);
        self.rulings.iter().filter(is_part).collect()
    }

    /// The readings of an open point, other than ours.
    pub fn readings(&self, point: &str) -> &Readings {
        static NONE: Readings = Readings::new();
        self.readings.get(point).unwrap_or(&NONE)
    }

    fn terms_of(&self, case: &Case) -> Option<&Terms> {
        self.terms.get(&case.id).or_else(|| {
            // A user's case may have the id of an embedded one.
            let lender = self.lender.as_ref()?;
            let terms = lender.terms.get(&case.id)?;
            lender.cases().any(|(_, own)| std::ptr::eq(own, case)).then_some(terms)
        })
    }
}
