//! A mutant: a few edits to one source file, under a name that outlives line numbers.

use std::{collections::HashMap, fmt, ops::Range, sync::Arc};

use serde::Serialize;

use crate::{digest, source::Source};

/// Which mutator made a mutant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// `cargo-mutants`, in Rust code.
    Code,
    /// Ours, in `peg::parser!`.
    Grammar,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Kind::Code => "code",
            Kind::Grammar => "grammar",
        })
    }
}

/// New text for a range of bytes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn new(span: Range<usize>, text: impl Into<String>) -> Edit {
        Edit { span, text: text.into() }
    }
}

/// The part `within` of `text`, with those of the edits that lie in it. They must not overlap.
pub fn apply(text: &str, within: &Range<usize>, edits: &[Edit]) -> String {
    let mut inside: Vec<&Edit> = edits.iter().filter(|edit| holds(within, &edit.span)).collect();
    inside.sort_by_key(|edit| edit.span.start);
    let (mut result, mut done) = (String::new(), within.start);
    for edit in inside {
        result += &text[done..edit.span.start];
        result += &edit.text;
        done = edit.span.end;
    }
    result + &text[done..within.end]
}

/// Whether all of `inner` lies in `outer`.
pub fn holds(outer: &Range<usize>, inner: &Range<usize>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// One faulty variant of an interpreter.
#[derive(Clone)]
pub struct Mutant {
    pub kind: Kind,
    pub source: Arc<Source>,
    /// The function, constant or rule that it changes.
    pub item: String,
    /// What it does, in words.
    pub change: String,
    /// At least one.
    pub edits: Vec<Edit>,
}

impl Mutant {
    /// The name by which scope files and `--only` know it.
    pub fn key(&self) -> String {
        format!("{} {}: {}", self.source.name, self.item, self.change)
    }

    /// Tells it from every other mutant of the same sources.
    pub fn identity(&self) -> u64 {
        digest(&(&self.source.path, &self.edits))
    }

    /// The file and line where it starts.
    pub fn place(&self) -> String {
        let line = self.source.text[..self.edits[0].span.start].matches('\n').count() + 1;
        format!("{}:{line}", self.source.path)
    }

    /// The whole file, mutated.
    pub fn mutated_text(&self) -> String {
        apply(&self.source.text, &(0..self.source.text.len()), &self.edits)
    }

    /// The lines that it removes and adds.
    pub fn diff(&self) -> String {
        let mutated = self.mutated_text();
        let diff = similar::TextDiff::from_lines(&self.source.text, &mutated);
        let changes =
            diff.iter_all_changes().filter(|line| line.tag() != similar::ChangeTag::Equal);
        changes.map(|line| format!("{}{}", line.tag(), line.value())).collect()
    }
}

/// Adds ` #2`, ` #3` and so on to the keys that repeat.
pub fn number_repeats(mutants: &mut [Mutant]) {
    let mut seen = HashMap::new();
    for mutant in mutants {
        let count = seen.entry(mutant.key()).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            mutant.change += &format!(" #{count}");
        }
    }
}

/// How many characters of source text a key quotes at a time.
const QUOTED: usize = 40;

/// The start of some source text, on one line.
pub fn head(text: &str) -> String {
    let text = one_line(text);
    match text.char_indices().nth(QUOTED) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    }
}

/// The end of some source text, on one line.
pub fn tail(text: &str) -> String {
    let text = one_line(text);
    match text.char_indices().nth_back(QUOTED - 1) {
        Some((cut @ 1.., _)) => format!("...{}", &text[cut..]),
        _ => text,
    }
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
