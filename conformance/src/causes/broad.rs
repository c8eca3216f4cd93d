//! Takes the broad faults out of a run in which much fails.
//!
//! Such faults overlap, and their failures share no one trait that the passing cases lack.

use std::collections::{BTreeMap, BTreeSet};

use clausewise_corpus::{Editions, Request};
use serde_json::Value as Json;

use super::grouping::{Failure, Group, Passes};
use super::symptom::shape;
use super::traits::{Trait, VALID};
use crate::reference;

/// A construct is to blame if this many valid programs fail with it, inside this many others.
const MIN_PROGRAMS: usize = 15;
const MIN_PARENTS: usize = 3;
/// How many failures outweigh a passing case with the same nesting.
const FAILURES_PER_PASS: usize = 4;
/// A check is missing if this many invalid programs get past it.
const MIN_UNCHECKED: usize = 8;
/// How many words of the reference's message name its check.
const CHECK_WORDS: usize = 4;

/// Whether so much fails that the faults must be broad. With less, merging does better alone.
pub(super) fn is_likely(failures: &[Failure], passes: &Passes) -> bool {
    failures.iter().filter(|own| !own.symptom.is_apart).count() * 4 > passes.count.max(400)
}

/// Moves the failures of each broad fault into a group.
pub(super) fn take<'r>(
    failures: &mut Vec<Failure<'r>>,
    passes: &Passes,
    editions: &Editions,
) -> Vec<Group<'r>> {
    let mut groups = Vec::new();
    while let Some((node, nestings)) = worst_construct(failures, passes) {
        let has_it =
            |own: &mut Failure| !own.symptom.is_apart && !own.traits.is_disjoint(&nestings);
        let members = Vec::from_iter(failures.extract_if(.., has_it));
        let blamed = Trait::Node(node);
        groups.push(group(&members, &blamed.in_words(), Some(blamed.clone())));
    }
    let mut checks: BTreeMap<Option<String>, Vec<Failure>> = BTreeMap::new();
    for failure in failures.drain(..) {
        checks.entry(check(&failure, editions)).or_default().push(failure);
    }
    for (check, members) in checks {
        let smallest = members.iter().min_by_key(|own| own.result.size());
        let is_missing = check.is_some() && members.len() >= MIN_UNCHECKED;
        match smallest.filter(|_| is_missing).and_then(|own| objection(own, editions)) {
            Some(message) => groups.push(group(&members, &format!("such as \"{message}\""), None)),
            None => failures.extend(members),
        }
    }
    groups
}

/// Adds the other groups. One that blames the same construct as a broad fault joins it.
pub(super) fn with_strays<'r>(
    mut groups: Vec<Group<'r>>,
    others: Vec<Group<'r>>,
) -> Vec<Group<'r>> {
    let broad = groups.len();
    for other in others {
        let is_same = |own: &&mut Group| own.blamed.is_some() && own.blamed == other.blamed;
        match groups[..broad].iter_mut().find(is_same) {
            Some(own) => own.results.extend(other.results),
            None => groups.push(other),
        }
    }
    groups
}

/// The node that fails the most valid programs, with the nestings in which it seldom passes.
fn worst_construct(failures: &[Failure], passes: &Passes) -> Option<(String, BTreeSet<Trait>)> {
    let valid = Trait::Quality(VALID.to_owned());
    // A message tells more of a cause than a construct does.
    let is_silent = |own: &&Failure| !own.symptom.is_apart && own.symptom.message.is_none();
    let programs = failures.iter().filter(is_silent).filter(|own| own.traits.contains(&valid));
    let mut counts: BTreeMap<&Trait, usize> = BTreeMap::new();
    for own in programs.clone().flat_map(|own| &own.traits) {
        *counts.entry(own).or_default() += 1;
    }
    let mut nodes: BTreeMap<String, BTreeSet<Trait>> = BTreeMap::new();
    for (own, failed) in counts {
        let Trait::Nesting(_, node) = own else { continue };
        let passed = passes.with_all([passes.bits(own), passes.bits(&valid)].into_iter());
        if passed * FAILURES_PER_PASS <= failed {
            nodes.entry(node.clone()).or_default().insert(own.clone());
        }
    }
    let failing = |nestings: &BTreeSet<Trait>| {
        programs.clone().filter(|own| !own.traits.is_disjoint(nestings)).count()
    };
    let wide = nodes.into_iter().filter(|(_, nestings)| nestings.len() >= MIN_PARENTS);
    wide.max_by_key(|(_, own)| failing(own)).filter(|(_, own)| failing(own) >= MIN_PROGRAMS)
}

/// What the reference says against a program that the implementation let through.
fn objection(failure: &Failure, editions: &Editions) -> Option<String> {
    let request = failure.result.request.as_ref().filter(|_| failure.symptom.is_acceptance())?;
    let request = Request::from_json(request.clone()).ok()?;
    let response = reference::answer_in(editions, &request).into_json();
    let error = response.get("error").unwrap_or(&response["diagnostics"][0]);
    Some(error["message"].as_str()?.split([';', '\n']).next()?.chars().take(200).collect())
}

/// The start of the objection, which stays the same from one program to the next.
fn check(failure: &Failure, editions: &Editions) -> Option<String> {
    // The reference quotes what it takes from a request, so no other word need be left out.
    let shape = shape(&objection(failure, editions)?, &Json::Null)?;
    let words = shape.split(' ').filter(|word| !["a", "an", "the", "…"].contains(word));
    Some(Vec::from_iter(words.take(CHECK_WORDS)).join(" "))
}

fn group<'r>(members: &[Failure<'r>], words: &str, blamed: Option<Trait>) -> Group<'r> {
    // The report shows the smallest case, so the title has its symptom.
    let smallest = members.iter().min_by_key(|own| own.result.size());
    Group {
        title: format!("{}, {words}", smallest.map_or("", |own| &own.symptom.kind)),
        results: members.iter().map(|own| own.result).collect(),
        blamed,
    }
}

#[test]
fn only_a_stray_that_blames_the_same_construct_joins_a_broad_fault() {
    let group = |title: &str, node: Option<&str>| Group {
        title: title.to_owned(),
        results: Vec::new(),
        blamed: node.map(|own| Trait::Node(own.to_owned())),
    };
    let broad = vec![group("calls", Some("call")), group("a check", None)];
    let others =
        vec![group("more calls", Some("call")), group("if", Some("if")), group("told", None)];
    let titles = Vec::from_iter(with_strays(broad, others).into_iter().map(|own| own.title));
    assert_eq!(titles, ["calls", "a check", "if", "told"]);
}
