//! What to ask: a program, a near miss of one, or the two sides of a law.

use anyhow::{Result, anyhow, bail};
use arbitrary::Unstructured;
use clausewise_corpus::{Editions, Op, Request};
use clausewise_generators::{Dice, Generator, Law, Program, laws};
use fastrand::Rng;

use crate::adapter::Reply;
use crate::languages::{self, Language};
use crate::protocol::Answer;

const BYTES_PER_PROGRAM: usize = 4_096;
const NEAR_MISS_PERCENT: usize = 16;
const LAW_PERCENT: usize = 16;

/// The way to the implementation.
pub(super) type Ask<'a> = dyn FnMut(&Request) -> Reply + 'a;

/// A program, and how it is to be asked.
#[derive(Clone)]
pub(super) struct Trial {
    pub(super) program: Program,
    pub(super) op: Op,
    /// `None` for the language's default.
    pub(super) features: Option<Vec<&'static str>>,
    /// The law of which the program is an example.
    pub(super) law: Option<&'static Law>,
}

impl Trial {
    /// One request; or two, where its law has something to say.
    pub(super) fn requests(&self, language: &str) -> Vec<Request> {
        let request = |program: &Program| Request {
            input: if self.op == Op::Eval { program.input() } else { None },
            features: (self.features.as_ref())
                .map(|on| on.iter().map(|name| name.to_string()).collect()),
            ..Request::new(self.op, language, program.source.text())
        };
        let Some(law) = self.law else { return vec![request(&self.program)] };
        let mut sides: Vec<Request> = law.sides(&self.program).iter().map(request).collect();
        sides.dedup();
        sides
    }
}

/// The trials that one implementation can be asked.
pub(super) struct Programs {
    pub(super) language: &'static dyn Language,
    pub(super) generator: &'static dyn Generator,
    pub(super) editions: Editions,
    /// The sets of features that it takes, the default first.
    feature_sets: Vec<Option<Vec<&'static str>>>,
    /// What it takes of `eval` and `parse`.
    ops: Vec<Op>,
}

impl Programs {
    /// Asks about the plainest program, to learn what can be asked at all.
    pub(super) fn new(name: &str, editions: Editions, ask: &mut Ask) -> Result<Programs> {
        let language = languages::find(name).map_err(anyhow::Error::msg)?;
        let generator =
            clausewise_generators::find(name).ok_or_else(|| anyhow!("{name} has no generator"))?;
        let (mut feature_sets, mut ops) = (Vec::new(), Vec::new());
        for features in all_feature_sets(language) {
            for op in [Op::Eval, Op::Parse] {
                let (program, features) = (plainest(generator), features.clone());
                let trial = Trial { program, op, features, law: None };
                let reply = ask(&trial.requests(name)[0]);
                if !reply.is_ok_and(|response| matches!(response.answer, Answer::Unsupported(_))) {
                    ops.push(op);
                    feature_sets.push(trial.features);
                }
            }
        }
        feature_sets.dedup();
        if feature_sets.is_empty() {
            bail!("the adapter declines even the plainest {name} program, under any features");
        }
        Ok(Programs { language, generator, editions, feature_sets, ops })
    }

    /// The trial with this number in the campaign with this seed.
    pub(super) fn numbered(&self, seed: u64, number: u64) -> Trial {
        let mut bytes = [0; BYTES_PER_PROGRAM];
        Rng::with_seed(Rng::with_seed(seed).u64(..) ^ number).fill(&mut bytes);
        self.trial(&bytes)
    }

    /// The trial that these bytes choose.
    pub(super) fn trial(&self, bytes: &[u8]) -> Trial {
        let (name, dice) = (self.language.name(), &mut Dice::new(Unstructured::new(bytes)));
        let (any_set, stays_plain) = (dice.pick(&self.feature_sets), dice.chance(40));
        let features = if stays_plain { self.feature_sets[0].clone() } else { any_set };
        // A generator learns the edition as one more feature.
        let mut on = features.as_deref().unwrap_or(self.language.default_features()).to_vec();
        on.extend(self.editions.of(name));

        let (runs, laws) = (self.ops.contains(&Op::Eval), laws(name));
        if dice.chance(LAW_PERCENT) && runs && !laws.is_empty() {
            let law = &laws[dice.within(0..=laws.len() - 1)];
            let program = law.example(dice, self.generator, &on);
            return Trial { program, op: Op::Eval, features, law: Some(law) };
        }
        let misses = dice.chance(NEAR_MISS_PERCENT) && self.ops.contains(&Op::Parse);
        let mut program = self.generator.program(dice, &on);
        if misses {
            // The input stays, to tell whether the program would have run.
            program.source = program.clone().near_miss(dice, self.generator.vocabulary()).source;
        }
        Trial {
            program,
            op: if runs && !misses { Op::Eval } else { Op::Parse },
            features,
            law: None,
        }
    }
}

pub(super) fn plainest(generator: &dyn Generator) -> Program {
    generator.program(&mut Dice::new(Unstructured::new(&[])), &[])
}

fn all_feature_sets(language: &dyn Language) -> Vec<Option<Vec<&'static str>>> {
    let subsets =
        language.features().iter().fold(vec![Vec::new()], |sets: Vec<Vec<_>>, feature| {
            sets.iter()
                .cloned()
                .chain(sets.iter().map(|set| [&set[..], &[*feature]].concat()))
                .collect()
        });
    let others = subsets.into_iter().filter(|set| set != language.default_features());
    [None].into_iter().chain(others.map(Some)).collect()
}
