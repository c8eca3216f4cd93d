//! What tells one finding from another: how the answers differ, and what shrinking had to keep.

use std::collections::BTreeSet;

use clausewise_corpus::Op;
use clausewise_generators::{Generator, NEAR_MISS, Node, Part, SPARE};
use serde::{Deserialize, Serialize};

use super::programs::Trial;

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
        }
        cause
    }

    /// Whether `other` is likely this cause again: it needs just the same, or it shows alike and
    /// needs all that this needs.
    pub fn explains(&self, other: &Cause) -> bool {
        let shows_alike = self.symptom == other.symptom;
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
        other.spelling.is_empty()
            && (same_needs || (shows_alike && self.constructs.is_subset(&other.constructs)))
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

/// The pairs of neighbouring words, numbers and marks, with the names and numbers made alike.
fn spelling(source: &str, vocabulary: &[&str]) -> BTreeSet<String> {
    let in_word = |character: &char| character.is_ascii_alphabetic() || *character == '_';
    let characters: Vec<char> = source.to_lowercase().replace('\'', "\"").chars().collect();
    let belong_together = |a: &char, b: &char| {
        (in_word(a) && in_word(b))
            || (a.is_ascii_digit() && b.is_ascii_digit())
            || (*a == ' ' && *b == ' ')
    };
    let shape = |run: &[char]| match (run[0], String::from_iter(run)) {
        ('0'..='9', _) => "0".to_owned(),
        (' ', _) => " ".to_owned(),
        (first, word)
            if in_word(&first)
                && !vocabulary
                    .iter()
                    .any(|own| own.trim_matches(|c| !in_word(&c)).eq_ignore_ascii_case(&word)) =>
        {
            "a".to_owned()
        }
        (_, token) => token,
    };
    let tokens: Vec<String> = characters.chunk_by(belong_together).map(shape).collect();
    match tokens.as_slice() {
        [] | [_] => BTreeSet::from([source.to_owned()]),
        _ => tokens.windows(2).map(<[String]>::concat).collect(),
    }
}
