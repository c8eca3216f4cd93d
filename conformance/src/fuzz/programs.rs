//! The numbered programs of a campaign.

use anyhow::{Result, anyhow, bail};
use arbitrary::Unstructured;
use clausewise_corpus::{Op, Request};
use clausewise_generators::{Dice, Generator, Program};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

use crate::adapter::Connection;
use crate::languages::Language;
use crate::protocol::Answer;

const BYTES_PER_PROGRAM: usize = 4_096;
const NEAR_MISS_PERCENT: usize = 20;

/// A program, and how it is to be asked.
#[derive(Clone)]
pub(super) struct Trial {
    pub(super) program: Program,
    pub(super) op: Op,
    /// `None` for the language's default.
    pub(super) features: Option<Vec<&'static str>>,
}

impl Trial {
    pub(super) fn request(&self, language: &str) -> Request {
        Request {
            input: if self.op == Op::Eval { self.program.input() } else { None },
            features: self
                .features
                .as_ref()
                .map(|on| on.iter().map(|name| name.to_string()).collect()),
            ..Request::new(self.op, language, self.program.source.text())
        }
    }
}

pub(super) struct Programs {
    language: &'static dyn Language,
    pub(super) generator: &'static dyn Generator,
    random: ChaCha8Rng,
    /// The sets of features that the adapter takes, the default first.
    feature_sets: Vec<Option<Vec<&'static str>>>,
    /// What it takes of `eval` and `parse`.
    ops: Vec<Op>,
}

impl Programs {
    /// Asks the adapter about the plainest program, to learn what it can be asked at all.
    pub(super) fn new(
        language: &'static dyn Language,
        seed: u64,
        connection: &mut Connection,
    ) -> Result<Programs> {
        let name = language.name();
        let generator =
            clausewise_generators::find(name).ok_or_else(|| anyhow!("{name} has no generator"))?;
        let (mut feature_sets, mut ops) = (Vec::new(), Vec::new());
        for features in all_feature_sets(language) {
            let program = generator.program(&mut Dice::new(Unstructured::new(&[])), &[]);
            for op in [Op::Eval, Op::Parse] {
                let trial = Trial { program: program.clone(), op, features: features.clone() };
                let reply = connection.ask(&trial.request(name));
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
        Ok(Programs {
            language,
            generator,
            random: ChaCha8Rng::seed_from_u64(seed),
            feature_sets,
            ops,
        })
    }

    pub(super) fn trial(&self, number: u64) -> Trial {
        let (mut random, mut bytes) = (self.random.clone(), [0; BYTES_PER_PROGRAM]);
        random.set_stream(number);
        random.fill_bytes(&mut bytes);
        let dice = &mut Dice::new(Unstructured::new(&bytes));

        let (any_set, stays_plain) = (dice.pick(&self.feature_sets), dice.chance(40));
        let features = if stays_plain { self.feature_sets[0].clone() } else { any_set };
        let misses = dice.chance(NEAR_MISS_PERCENT) && self.ops.contains(&Op::Parse);
        let program = self
            .generator
            .program(dice, features.as_deref().unwrap_or(self.language.default_features()));
        if misses {
            return Trial {
                program: program.near_miss(dice, self.generator.vocabulary()),
                op: Op::Parse,
                features,
            };
        }
        Trial {
            program,
            op: if self.ops.contains(&Op::Eval) { Op::Eval } else { Op::Parse },
            features,
        }
    }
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
