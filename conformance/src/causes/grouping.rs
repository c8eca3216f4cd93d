//! Finds the shortest description of which cases failed, and how.
//!
//! A group is described by the traits that all its failures share. Passing cases with those traits
//! are exceptions, and naming them costs bits; so does each group, and each message in it. Groups
//! are merged pair by pair, cheapest first, and the cheapest state of each branch is kept.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::symptom::Symptom;
use super::traits::{Trait, Traits};
use crate::order::set_of;
use crate::report::CaseResult;

/// What it costs to state a group. One fault seldom shows in many ways, so a run with few kinds of
/// symptom pays more: the second figure is divided among them.
const GROUP_BITS: f64 = 1.0;
const SHARED_GROUP_BITS: f64 = 20.0;
/// What a group costs on top beside broad faults, whose stray failures would each make one.
const STRAY_BITS: f64 = 10.0;
/// What each shape of message in a group costs.
const MESSAGE_BITS: f64 = 4.0;
/// What is left of the exceptions' cost in a group that one message describes already.
const WITH_ONE_MESSAGE: f64 = 0.3;
/// The cases of a clause are alike, so `n` failures there count as `n` to this power.
const INDEPENDENCE: f64 = 0.7;
/// Merging takes time in the square of this.
const MAX_SEEDS: usize = 250;

pub(super) struct Failure<'r> {
    pub(super) result: &'r CaseResult,
    pub(super) traits: Traits,
    pub(super) symptom: Symptom,
}

pub(super) struct Group<'r> {
    pub(super) title: String,
    pub(super) results: Vec<&'r CaseResult>,
    /// The trait that the title names, unless a message tells more.
    pub(super) blamed: Option<Trait>,
}

/// Which of the passing cases have each trait, as bits.
pub(super) struct Passes {
    pub(super) count: usize,
    having: HashMap<Trait, Vec<u64>>,
}

impl Passes {
    pub(super) fn of(cases: impl Iterator<Item = Traits>) -> Passes {
        let mut passes = Passes { count: 0, having: HashMap::new() };
        for (index, traits) in cases.enumerate() {
            for own in traits {
                let words = passes.having.entry(own).or_default();
                words.resize(index / 64 + 1, 0);
                words[index / 64] |= 1 << (index % 64);
            }
            passes.count += 1;
        }
        passes
    }

    pub(super) fn bits(&self, own: &Trait) -> &[u64] {
        self.having.get(own).map_or(&[], Vec::as_slice)
    }

    /// How many have all the traits with these bits.
    pub(super) fn with_all<'b>(&self, mut traits: impl Iterator<Item = &'b [u64]>) -> usize {
        let Some(mut common) = traits.next().map(<[u64]>::to_vec) else { return self.count };
        for words in traits {
            common.truncate(words.len());
            common.iter_mut().zip(words).for_each(|(common, word)| *common &= word);
        }
        common.iter().map(|word| word.count_ones() as usize).sum()
    }
}

#[derive(Clone)]
struct Cluster<'f> {
    members: Vec<usize>,
    /// In the order of their numbers, each with its bits.
    shared: Vec<(usize, &'f Trait, &'f [u64])>,
    /// How many independent failures it counts as.
    weight: f64,
    messages: BTreeSet<Option<&'f str>>,
}

/// A cluster, with the cheapest way to part it.
struct Branch<'f> {
    whole: Cluster<'f>,
    cost: f64,
    best: Vec<Cluster<'f>>,
    best_cost: f64,
}

impl<'f> Cluster<'f> {
    fn joined(&self, other: &Cluster<'f>) -> Cluster<'f> {
        let has = |number| other.shared.binary_search_by_key(&number, |own| own.0).is_ok();
        Cluster {
            members: [&self.members[..], &other.members].concat(),
            shared: self.shared.iter().copied().filter(|own| has(own.0)).collect(),
            weight: self.weight + other.weight,
            messages: set_of(self.messages.union(&other.messages).copied()),
        }
    }

    /// In bits, less the price of the group itself.
    fn cost(&self, passes: &Passes) -> f64 {
        let passed = passes.with_all(self.shared.iter().map(|(.., bits)| *bits)) as f64;
        let all = self.weight + passed;
        let share = |part: f64| if part > 0.0 { part * (all / part).log2() } else { 0.0 };
        let is_told = self.messages.len() == 1 && !self.messages.contains(&None);
        let exceptions =
            (share(self.weight) + share(passed)) * if is_told { WITH_ONE_MESSAGE } else { 1.0 };
        exceptions + MESSAGE_BITS * self.messages.iter().flatten().count() as f64
    }
}

pub(super) fn group<'r>(
    failures: &[Failure<'r>],
    passes: &Passes,
    has_strays: bool,
) -> Vec<Group<'r>> {
    let numbers = set_of(failures.iter().flat_map(|own| &own.traits));
    let numbers: HashMap<&Trait, usize> = numbers.into_iter().zip(0..).collect();
    let alone = |index: usize| {
        let Failure { traits, symptom, .. } = &failures[index];
        Cluster {
            members: vec![index],
            shared: traits.iter().map(|own| (numbers[own], own, passes.bits(own))).collect(),
            weight: 1.0,
            messages: set_of([symptom.message.as_deref()]),
        }
    };
    let seed = |members: Vec<usize>| {
        let whole = members.into_iter().map(alone).reduce(|a, b| a.joined(&b))?;
        Some(Cluster { weight: whole.weight.powf(INDEPENDENCE), ..whole })
    };
    let symptom = |own: &Cluster| &failures[own.members[0]].symptom;
    let (apart, others): (Vec<_>, _) =
        seeds(failures).into_iter().filter_map(seed).partition(|own| symptom(own).is_apart);
    let kinds = set_of(others.iter().map(|own| &symptom(own).kind)).len();
    let stray_bits = if has_strays { STRAY_BITS } else { 0.0 };
    let price = GROUP_BITS + stray_bits + SHARED_GROUP_BITS / kinds.max(1) as f64;
    let clusters = apart.into_iter().chain(cheapest(others, &|own| price + own.cost(passes)));
    clusters.map(|own| describe(&own, failures, passes)).collect()
}

/// The failures that surely go together: with one symptom, in one clause.
fn seeds(failures: &[Failure]) -> Vec<Vec<usize>> {
    let by_depth = |depth: usize| {
        let mut seeds: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (index, Failure { result, symptom, .. }) in failures.iter().enumerate() {
            let depth_of_place = if symptom.is_apart { 0 } else { depth };
            let place: Vec<&str> = result.clause().split('/').take(depth_of_place).collect();
            let message = symptom.message.as_ref().filter(|_| depth > 0);
            seeds.entry((&symptom.kind, message, place)).or_default().push(index);
        }
        Vec::from_iter(seeds.into_values())
    };
    let mut coarser = [usize::MAX, 3, 2, 1].into_iter().map(by_depth);
    coarser.find(|seeds| seeds.len() <= MAX_SEEDS).unwrap_or_else(|| by_depth(0))
}

fn cheapest<'f>(seeds: Vec<Cluster<'f>>, cost_of: &dyn Fn(&Cluster) -> f64) -> Vec<Cluster<'f>> {
    let mut branches: BTreeMap<usize, Branch> = BTreeMap::new();
    let mut growths: Vec<(f64, usize, usize)> = Vec::new();
    let leaf = |whole: Cluster<'f>| {
        let cost = cost_of(&whole);
        Branch { best: vec![whole.clone()], whole, cost, best_cost: cost }
    };
    let mut waiting: Vec<Branch> = seeds.into_iter().map(leaf).collect();
    for number in 0.. {
        let branch = waiting.pop().or_else(|| {
            let (_, a, b) = *growths.iter().min_by(|x, y| x.0.total_cmp(&y.0))?;
            growths.retain(|(_, x, y)| ![a, b].contains(x) && ![a, b].contains(y));
            let (a, b) = (branches.remove(&a)?, branches.remove(&b)?);
            let (merged, best_cost) = (leaf(a.whole.joined(&b.whole)), a.best_cost + b.best_cost);
            let is_better_whole = merged.cost <= best_cost;
            Some(if is_better_whole {
                merged
            } else {
                Branch { best: [a.best, b.best].concat(), best_cost, ..merged }
            })
        });
        let Some(branch) = branch else { break };
        for (other_number, other) in &branches {
            let growth = cost_of(&branch.whole.joined(&other.whole)) - branch.cost - other.cost;
            growths.push((growth, number, *other_number));
        }
        branches.insert(number, branch);
    }
    branches.into_values().flat_map(|branch| branch.best).collect()
}

/// The title has the commonest symptom, the trait that the fewest passing cases have, and the message.
fn describe<'r>(cluster: &Cluster, failures: &[Failure<'r>], passes: &Passes) -> Group<'r> {
    let mut counts: BTreeMap<&Symptom, usize> = BTreeMap::new();
    cluster
        .members
        .iter()
        .for_each(|index| *counts.entry(&failures[*index].symptom).or_default() += 1);
    let commonest = counts.into_iter().max_by_key(|(_, count)| *count);
    let symptom = commonest.map_or(&failures[cluster.members[0]].symptom, |(own, _)| own);
    let passing =
        cluster.shared.iter().map(|(_, own, bits)| (*own, passes.with_all([*bits].into_iter())));
    let telling = passing
        .filter(|(_, passing)| passing * 3 <= passes.count && !symptom.is_apart)
        .filter(|(own, _)| cluster.members.len() > 1 || matches!(own, Trait::Place(_)))
        .min_by_key(|(own, passing)| (passing + 1) * own.vagueness())
        .map(|(own, _)| own);
    let mut title = symptom.kind.clone();
    title.extend(telling.map(|own| format!(", {}", own.in_words())));
    title.extend(symptom.message.as_ref().map(|message| format!(": \"{message}\"")));
    Group {
        title,
        results: cluster.members.iter().map(|index| failures[*index].result).collect(),
        blamed: telling.filter(|_| symptom.message.is_none()).cloned(),
    }
}
