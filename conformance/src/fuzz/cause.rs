//! What tells one finding from another: how the answers differ, and what shrinking had to keep.

use std::collections::BTreeSet;

use clausewise_corpus::Op;
use clausewise_generators::{Generator, Node, Part};
use serde::{Deserialize, Serialize};

use super::programs::Trial;

/// The likely cause of a difference.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cause {
    /// Such as `crash`, or `a value instead of a runtime error`.
    pub symptom: String,
    /// The constructs in the shrunk program, but for the plainest operands.
    pub constructs: BTreeSet<String>,
    /// The pairs of precedence levels at which one operator holds another without brackets.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub groupings: BTreeSet<(u8, u8)>,
}

impl Cause {
    pub(super) fn of(trial: &Trial, symptom: String, generator: &dyn Generator) -> Cause {
        let is_plain =
            |node: &Node| generator.simplest(node.sort).iter().any(|p| p.text() == node.text());
        let mut cause = Cause { symptom, constructs: BTreeSet::new(), groupings: BTreeSet::new() };
        let mut pending: Vec<&Node> = match trial.op {
            Op::Eval => trial.program.trees().collect(),
            Op::Parse => vec![&trial.program.source],
        };
        while let Some(node) = pending.pop() {
            if !is_plain(node) {
                cause.note(node, trial.op);
                pending.extend(node.children());
            }
        }
        if cause.constructs.is_empty() {
            cause.constructs.insert(format!("`{}`", trial.program.source.text()));
        }
        cause
    }

    /// Whether `other` is likely this cause again: it needs just the same, or it shows alike and
    /// needs all that this needs.
    pub fn explains(&self, other: &Cause) -> bool {
        let same_grouping = !self.groupings.is_empty() && self.groupings == other.groupings;
        same_grouping
            || self.constructs == other.constructs
            || (self.symptom == other.symptom && self.constructs.is_subset(&other.constructs))
    }

    fn note(&mut self, node: &Node, op: Op) {
        // A near miss has left its node's kind behind, so syntax is told apart by tokens.
        let by_kind =
            op == Op::Eval || matches!(node.parts[..], [Part::Token(_)]) && !node.kind.is_empty();
        if by_kind && !node.kind.is_empty() {
            self.constructs.insert(node.kind.clone());
        }
        for part in &node.parts {
            match part {
                Part::Gap(_, Some(layout)) => {
                    self.constructs.insert(format!("layout {layout:?}"));
                }
                Part::Token(token) if !by_kind => {
                    self.constructs.insert(format!("`{token}`"));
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
