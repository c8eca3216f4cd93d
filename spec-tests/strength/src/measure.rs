//! Gives each mutant its outcome: from memory, the woven subject, or a build of its own.

use std::collections::{BTreeSet, HashMap};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, path::PathBuf, thread};

use anyhow::{Context, Result};

use crate::memory::{Memory, Verdict};
use crate::schemata::{self, Fate};
use crate::trial::{self, Catch, Probe, Symptom};
use crate::{STACK_BYTES, digest, mutant::Mutant, workshop::Workshop};

/// What became of a mutant.
pub enum Outcome {
    /// With the compiler's reason.
    Unbuildable(String),
    /// With the case's id.
    Caught(String, Symptom),
    /// Only under `--strict`, with the case's id.
    Differs(String),
    Survived,
}

impl From<Option<Catch<'_, '_>>> for Outcome {
    fn from(catch: Option<Catch>) -> Outcome {
        match catch {
            Some(Catch::Failed(probe, symptom)) => Outcome::Caught(probe.case.id.clone(), symptom),
            Some(Catch::Differs(probe)) => Outcome::Differs(probe.case.id.clone()),
            None => Outcome::Survived,
        }
    }
}

impl Outcome {
    pub fn name(&self) -> &'static str {
        match self {
            Outcome::Unbuildable(_) => "unbuildable",
            Outcome::Caught(..) => "caught",
            Outcome::Differs(_) => "differs",
            Outcome::Survived => "survived",
        }
    }
}

/// One language's measurement.
pub struct Bench<'b> {
    workshop: &'b Workshop,
    shelf: PathBuf,
    probes: &'b [Probe<'b>],
    by_digest: HashMap<u64, &'b Probe<'b>>,
    by_id: HashMap<&'b str, &'b Probe<'b>>,
    /// The digests of all the cases.
    corpus: BTreeSet<u64>,
    corpus_digest: u64,
    memory: Mutex<Memory>,
    /// The cases that have caught a mutant of an item, which are likely to catch its others.
    catchers: Mutex<HashMap<String, Vec<&'b Probe<'b>>>>,
    /// Held during a build, as there is one scratch copy.
    building: Mutex<()>,
}

impl<'b> Bench<'b> {
    pub fn new(
        workshop: &'b Workshop,
        shelf: PathBuf,
        probes: &'b [Probe],
        memory: Memory,
    ) -> Self {
        let corpus: BTreeSet<u64> = probes.iter().map(|probe| probe.digest).collect();
        Bench {
            workshop,
            shelf,
            probes,
            by_digest: probes.iter().map(|probe| (probe.digest, probe)).collect(),
            by_id: probes.iter().map(|probe| (probe.case.id.as_str(), probe)).collect(),
            corpus_digest: digest(&corpus),
            corpus,
            memory: Mutex::new(memory),
            catchers: Mutex::default(),
            building: Mutex::default(),
        }
    }

    /// The outcomes, in the mutants' order. What was found is remembered even after an error.
    pub fn outcomes(&self, mutants: &[&Mutant], jobs: usize) -> Result<Vec<Outcome>> {
        lock(&self.memory).corpora.insert(self.corpus_digest, self.corpus.clone());
        let next = AtomicUsize::new(0);
        let done = Mutex::new(Vec::new());
        let work = || {
            loop {
                let index = next.fetch_add(1, Relaxed);
                let Some(mutant) = mutants.get(index) else { return };
                let outcome = self.outcome(mutant).with_context(|| mutant.key());
                if outcome.is_err() {
                    next.store(mutants.len(), Relaxed);
                }
                lock(&done).push((index, outcome));
            }
        };
        thread::scope(|scope| {
            let spawn = || thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
            (0..jobs).try_for_each(|_| spawn().map(drop)).context("cannot start a thread")
        })?;
        lock(&self.memory).save(&self.shelf)?;
        let mut done = std::mem::take(&mut *lock(&done));
        done.sort_by_key(|(index, _)| *index);
        done.into_iter().map(|(_, outcome)| outcome).collect()
    }

    /// The outcome with no short cut: an ordinary build, every case, and nothing remembered.
    pub fn plain_outcome(&self, mutant: &Mutant) -> Result<Outcome> {
        let subject = self.shelf.join("cross-check");
        if let Err(why) = schemata::build_alone(self.workshop, mutant, &subject)? {
            return Ok(Outcome::Unbuildable(why));
        }
        trial::first_catch(&subject, 0, self.probes).map(Outcome::from)
    }

    fn outcome(&self, mutant: &Mutant) -> Result<Outcome> {
        let identity = mutant.identity();
        let (fate, verdict) = {
            let memory = lock(&self.memory);
            (memory.fates[&identity].clone(), memory.verdicts.get(&identity).copied())
        };
        if let Some(Verdict::Caught(case, symptom)) = verdict
            && let Some(probe) = self.by_digest.get(&case)
        {
            return Ok(Outcome::Caught(probe.case.id.clone(), symptom));
        }
        let mut probes = self.untried(mutant, verdict);
        let catch = match fate {
            Fate::Unbuildable(why) => return Ok(Outcome::Unbuildable(why)),
            Fate::Woven(number, sites) => {
                probes.retain(|probe| probe.reaches(&sites));
                trial::first_catch(&self.shelf.join(WOVEN), number, probes)?
            }
            Fate::Alone => {
                let subject = self.shelf.join(format!("alone-{identity:x}"));
                if !subject.exists() {
                    let _building = lock(&self.building);
                    eprintln!("compiling alone: {}", mutant.key());
                    if let Err(why) = schemata::build_alone(self.workshop, mutant, &subject)? {
                        lock(&self.memory).fates.insert(identity, Fate::Unbuildable(why.clone()));
                        return Ok(Outcome::Unbuildable(why));
                    }
                }
                let catch = trial::first_catch(&subject, 0, probes)?;
                // Only a survivor's is kept, for the cases to come.
                if matches!(catch, Some(Catch::Failed(probe, _)) if probe.stands_alone()) {
                    fs::remove_file(&subject)?;
                }
                catch
            }
        };
        let mut memory = lock(&self.memory);
        // A difference, or a failure with premises, rests on other cases too, so it is sought anew.
        let verdict = match catch {
            None => Some(Verdict::Survived(self.corpus_digest)),
            Some(Catch::Differs(_)) => None,
            Some(Catch::Failed(probe, symptom)) => {
                memory.hints.insert(mutant.key(), probe.case.id.clone());
                lock(&self.catchers).entry(mutant.item.clone()).or_default().push(probe);
                probe.stands_alone().then_some(Verdict::Caught(probe.digest, symptom))
            }
        };
        memory.verdicts.extend(verdict.map(|verdict| (identity, verdict)));
        Ok(catch.into())
    }

    /// The cases that the mutant has not yet survived, the likeliest to catch it first.
    fn untried(&self, mutant: &Mutant, verdict: Option<Verdict>) -> Vec<&'b Probe<'b>> {
        let memory = lock(&self.memory);
        let survived = match verdict {
            Some(Verdict::Survived(corpus)) if corpus == self.corpus_digest => return Vec::new(),
            Some(Verdict::Survived(corpus)) => memory.corpora.get(&corpus),
            _ => None,
        };
        let hint = memory.hints.get(&mutant.key()).and_then(|id| self.by_id.get(id.as_str()));
        let catchers = lock(&self.catchers).get(&mutant.item).cloned().unwrap_or_default();
        let mut likely: Vec<&Probe> = Vec::new();
        let is_among = |all: &[&Probe], probe: &Probe| all.iter().any(|p| p.digest == probe.digest);
        for probe in hint.copied().into_iter().chain(catchers) {
            if !is_among(&likely, probe) {
                likely.push(probe);
            }
        }
        let others = self.probes.iter().filter(|probe| !is_among(&likely, probe));
        let all = likely.iter().copied().chain(others);
        all.filter(|probe| survived.is_none_or(|cases| !cases.contains(&probe.digest))).collect()
    }
}

/// The woven subject's name on the shelf.
pub const WOVEN: &str = "woven";

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
