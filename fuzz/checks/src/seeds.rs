//! The inputs that a campaign starts from, and the words that it splices in, made from the corpus.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use clausewise::{Corpus, Phase, Request, Response, judge};
use clausewise_corpus::{Case, Outcome};
use serde_json::Value as Json;

use crate::Check;
use crate::input::{self, DIVIDER, END_REPEAT, GENERATED, REPEAT};
use crate::readers::{aterm, dump, protocol, yaml};

/// The longest seed, which is also the `-max_len` of `fuzz/campaign.sh`.
const MAX_SEED_BYTES: usize = 4_096;
const RANDOM_SEEDS: usize = 64;
const RANDOM_BYTES: usize = 1_024;
/// libFuzzer drops a longer word of a dictionary.
const MAX_WORD_BYTES: usize = 64;
/// In how many clauses a word has to stand to be one of the language's, and not a case's own.
const COMMON: usize = 3;

/// What one target starts from.
#[derive(Default)]
pub struct Seeds {
    /// Whole inputs, without repeats.
    pub inputs: Vec<Vec<u8>>,
    words: BTreeSet<String>,
}

impl Seeds {
    /// The seeds of a check. `root` is the repository's, for the files that are not embedded.
    pub fn of(check: Check, corpus: &Corpus, root: &Path) -> Result<Seeds> {
        let mut seeds = Seeds::default();
        match check {
            Check::Text(language) => seeds.add_cases(corpus, language),
            Check::Programs(_) | Check::Crate | Check::NaiveFlowSpec => seeds.add_random(),
            Check::NaiveFaql => {
                seeds.add_cases(corpus, "faql");
                seeds.add_random();
            }
            Check::ATerm => {
                let inputs =
                    cases(corpus, "flowspec").filter_map(|case| case.request.input.as_ref());
                let terms = inputs.filter_map(|input| input["ast"].as_str());
                seeds.inputs.extend(terms.map(|term| input::plain(0, term)));
                seeds.add_words(aterm::WORDS);
            }
            Check::Dump => {
                seeds.inputs.push(input::plain(0, &read(root, "docs/examples/faql/dump.log")?));
                seeds.add_random();
                seeds.add_words(dump::WORDS);
            }
            Check::Protocol => {
                seeds.inputs.extend(corpus.clauses.iter().map(|clause| exchange(&clause.cases[0])));
                seeds.add_words(protocol::WORDS);
            }
            Check::Yaml => {
                for clause in &corpus.clauses {
                    let file = read(root, &format!("corpus/{}.yaml", clause.id))?;
                    let choice = choice(&yaml::LANGUAGES, clause.language());
                    seeds.inputs.push(input::plain(choice, first_cases(&file)));
                }
                seeds.add_words(yaml::WORDS);
            }
        }
        let mut seen = BTreeSet::new();
        seeds.inputs.retain(|seed| seed.len() <= MAX_SEED_BYTES && seen.insert(seed.clone()));
        // A scale changes nothing until a mutation marks a stretch, and few mutations hit the header.
        for (seed, scale) in seeds.inputs.iter_mut().step_by(8).zip([5, 8, 11, 15].iter().cycle()) {
            seed[1] = b'0' + scale;
        }
        Ok(seeds)
    }

    /// Keeps at most `most` inputs, evenly spread.
    pub fn thin_out(&mut self, most: usize) {
        let step = self.inputs.len().div_ceil(most.max(1)).max(1);
        self.inputs = self.inputs.drain(..).step_by(step).collect();
    }

    /// The words, as libFuzzer's `-dict` reads them.
    pub fn dictionary(&self) -> String {
        let escape = |byte: u8| match byte {
            b' '..=b'~' if !b"\"\\".contains(&byte) => char::from(byte).to_string(),
            _ => format!("\\x{byte:02X}"),
        };
        let words = self.words.iter().filter(|word| (1..=MAX_WORD_BYTES).contains(&word.len()));
        let lines =
            words.map(|word| format!("\"{}\"\n", String::from_iter(word.bytes().map(escape))));
        // libFuzzer refuses an empty file, and a generator has no words.
        "# One word a line.\n".to_owned() + &String::from_iter(lines)
    }

    fn add_cases(&mut self, corpus: &Corpus, language: &str) {
        let mut clauses_with: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
        for case in cases(corpus, language) {
            let seed = input::spell(&case.request);
            let clause = case.id.rsplit_once('/').map_or("", |(clause, _)| clause);
            let text = String::from_utf8_lossy(&seed[2..]);
            for word in text.split(|own: char| !own.is_ascii_alphabetic() && !"_$".contains(own)) {
                clauses_with.entry(word.to_owned()).or_default().insert(clause);
            }
            self.inputs.push(seed);
        }
        clauses_with.retain(|word, clauses| word.len() > 2 && clauses.len() >= COMMON);
        self.words.extend(clauses_with.into_keys().chain([DIVIDER.to_owned()]));
        self.add_words(input::generator(language).vocabulary());
    }

    /// Choices for a generator, which has no use for the corpus.
    fn add_random(&mut self) {
        let mut random = fastrand::Rng::with_seed(0);
        for _ in 0..RANDOM_SEEDS {
            let mut seed = vec![0; RANDOM_BYTES];
            random.fill(&mut seed);
            seed[0] |= GENERATED;
            self.inputs.push(seed);
        }
    }

    /// Adds each word as it is, and marked for repeating.
    fn add_words(&mut self, words: &[&str]) {
        self.words.extend([REPEAT, END_REPEAT].map(String::from));
        for word in words {
            self.words.extend([word.to_string(), format!("{REPEAT}{word}{END_REPEAT}")]);
        }
    }
}

/// A language's cases, less those that run up to a limit: each would take seconds to mutate.
fn cases<'c>(corpus: &'c Corpus, language: &str) -> impl Iterator<Item = &'c Case> {
    let reaches_limit = |case: &Case| {
        let stopped = Response::error(Phase::Limit, "");
        case.id.contains("/limits/")
            || judge::passes(&case.request, &case.expect, &stopped) == Ok(true)
    };
    let cases = corpus.cases().map(|(_, case)| case);
    cases.filter(move |case| case.request.language == language && !reaches_limit(case))
}

/// A case's request, and twice a response that passes it, so that a mutation parts the two.
fn exchange(Case { request, expect, .. }: &Case) -> Vec<u8> {
    let response = match &expect.outcome {
        Outcome::Value(value) => Response::value(value.clone()),
        Outcome::Error(phases) => Response::error(phases[0], "refused"),
        Outcome::Accepted | Outcome::OneOf(_) => Response::accepted(),
    };
    let response: Json = Response { calls: expect.calls.clone(), ..response }.into_json();
    let lines = format!("{}\n{response}\n{response}\n", Request::to_json(request));
    input::plain(choice(&protocol::LANGUAGES, &request.language), &lines)
}

/// A corpus file up to its third case.
fn first_cases(file: &str) -> &str {
    let third = file.match_indices("\n  - ").nth(2);
    third.map_or(file, |(end, _)| &file[..=end])
}

fn choice(languages: &[&str], language: &str) -> u8 {
    languages.iter().position(|own| *own == language).unwrap_or_default() as u8
}

fn read(root: &Path, file: &str) -> Result<String> {
    fs::read_to_string(root.join(file)).with_context(|| format!("cannot read {file}"))
}
