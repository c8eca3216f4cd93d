//! What tells one finding from another: how the answers differ, and what shrinking had to keep.

use std::collections::BTreeSet;

use clausewise_corpus::Op;
use clausewise_generators::{Generator, NEAR_MISS, Node, Part, SPARE};
use serde::{Deserialize, Serialize};

use super::programs::Trial;
use crate::order::set_of;

/// Stands for the constructs of one side of a law, which has no tree to tell them from.
const OF_A_LAW: &str = "an example of a law";

/// So many constructs in common are no coincidence.
const MANY: usize = 3;

/// The likely cause of a difference.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cause {
    /// Such as `crash`, or `a value instead of a runtime error`.
    pub symptom: String,
    /// The constructs in the shrunk program, but for the plainest operands.
    pub constructs: BTreeSet<String>,
    /// In evaluation: the pairs of precedence levels that meet without brackets.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub groupings: BTreeSet<(u8, u8)>,
    /// In syntax: the pairs of neighbouring tokens. A near miss has left its constructs behind,
    /// so these tell such causes apart.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub spelling: BTreeSet<String>,
    /// The comments and unusual blanks that a space cannot stand in for, and the spare nodes.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub layouts: BTreeSet<String>,
}

impl Cause {
    pub(super) fn of(trial: &Trial, symptom: String, generator: &dyn Generator) -> Cause {
        let is_plain =
            |node: &Node| generator.simplest(node.sort).iter().any(|p| p.text() == node.text());
        let mut cause = Cause { symptom, ..Cause::default() };
        if trial.law.is_some() {
            return Cause { constructs: set_of([OF_A_LAW.to_owned()]), ..cause };
        }
        let mut pending: Vec<&Node> = trial.program.trees().collect();
        while let Some(node) = pending.pop() {
            // In syntax even the plainest operand may be the cause.
            if trial.op == Op::Parse || !is_plain(node) {
                cause.note(node);
                pending.extend(node.children());
            }
        }
        let source = trial.program.source.text();
        if cause.constructs.is_empty() {
            cause.constructs.insert(format!("`{source}`"));
        }
        if trial.op == Op::Parse {
            cause.groupings.clear();
            cause.spelling = spelling(&source, generator.vocabulary());
            // A near miss puts in an unusual blank as a token.
            let blanks = source.chars().filter(|own| own.is_whitespace() && !own.is_ascii());
            cause.layouts.extend(blanks.map(String::from));
        }
        cause
    }

    /// Whether `other` is likely this cause again: it needs just the same, or it shows alike and
    /// needs all that this needs, or half if that is much, or the same functions.
    pub fn explains(&self, other: &Cause) -> bool {
        let shows_alike = self.symptom == other.symptom;
        if other.constructs.contains(OF_A_LAW) {
            return shows_alike;
        }
        if !self.layouts.is_empty() {
            return self.layouts.is_subset(&other.layouts);
        }
        if !self.spelling.is_empty() {
            let same_tree =
                self.constructs == other.constructs && !self.constructs.contains(NEAR_MISS);
            return shows_alike && (same_tree || self.spelling.is_subset(&other.spelling));
        }
        let same_grouping = !self.groupings.is_empty() && self.groupings == other.groupings;
        let same_needs = same_grouping || self.constructs == other.constructs;
        // A fault that needs a whole analysis around it keeps much that is beside the point.
        let shared = self.constructs.intersection(&other.constructs).count();
        let is_call = |kind: &&String| kind.ends_with("()");
        let [calls, others] =
            [self, other].map(|own| Vec::from_iter(own.constructs.iter().filter(is_call)));
        let needs_as_much = (!calls.is_empty() && calls == others)
            || shared == self.constructs.len()
            || (shared >= MANY && 2 * shared >= self.constructs.len());
        other.spelling.is_empty() && (same_needs || (shows_alike && needs_as_much))
    }

    fn note(&mut self, node: &Node) {
        self.constructs.extend((!node.kind.is_empty()).then(|| node.kind.clone()));
        self.layouts.extend((node.sort == SPARE).then(|| node.kind.clone()));
        for part in &node.parts {
            match part {
                Part::Gap(_, Some(layout)) => {
                    self.constructs.insert(format!("layout {layout:?}"));
                    self.layouts.extend((!matches!(*layout, "" | " ")).then(|| layout.to_string()));
                }
                Part::Child(child) if node.level.max(child.level) < u8::MAX => {
                    self.groupings
                        .insert((node.level.min(child.level), node.level.max(child.level)));
                }
                _ => {}
            }
        }
    }
}

/// The pairs of neighbouring words, numbers and marks, each with the space that parts them.
fn spelling(source: &str, vocabulary: &[&str]) -> BTreeSet<String> {
    let characters: Vec<char> = source.to_lowercase().replace('\'', "\"").chars().collect();
    let belong_together = |a: &char, b: &char| {
        (in_word(*a) && in_word(*b)) || (a.is_ascii_digit() && b.is_ascii_digit())
    };
    let (mut pairs, mut before) = (BTreeSet::new(), String::new());
    for run in characters.chunk_by(belong_together) {
        if run == [' '] {
            before = format!("{} ", before.trim_end_matches(' '));
            continue;
        }
        let token = shape(String::from_iter(run), vocabulary);
        pairs.extend((!before.is_empty()).then(|| format!("{before}{token}")));
        before = token;
    }
    if pairs.is_empty() { set_of([source.to_owned()]) } else { pairs }
}

/// A token, with all numbers made alike, and all names that are no words of the language.
fn shape(token: String, vocabulary: &[&str]) -> String {
    let is_token = |own: &&str| own.trim_matches(|c| !in_word(c)).eq_ignore_ascii_case(&token);
    if token.starts_with(|first: char| first.is_ascii_digit()) {
        "0".to_owned()
    } else if token.starts_with(in_word) && !vocabulary.iter().any(is_token) {
        "a".to_owned()
    } else {
        token
    }
}

fn in_word(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '_'
}

#[cfg(test)]
mod tests {
    use super::spelling;

    #[test]
    fn a_spelling_pairs_tokens_across_spaces() {
        let of = |source| spelling(source, &["null", "let", "in"]);
        assert!(of("null = null = null").iter().eq(["= null", "null ="]));
        assert!(of("@Name.  17").iter().eq([". 0", "@a", "a."]));
        assert!(!of("null = null = null").is_subset(&of("let x = null in null")));
    }
}
