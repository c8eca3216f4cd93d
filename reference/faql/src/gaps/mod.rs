//! Tells which open points a run touched, by a second look at the source, the rules and the tree.
//!
//! Nothing here changes a result, and nothing is done unless somebody listens. A point is marked
//! wherever one of its other readings could give another answer.

mod points;
mod rules;
mod source;
mod values;
mod visits;

use clausewise_common::ruling::is_recording;

use crate::ast::{Program, State};
use crate::{Features, Kinds, RuleSet, Tree};

/// The parser has accepted or refused `text`.
pub(crate) fn read<T, E>(text: &str, parsed: &Result<T, E>) {
    if is_recording() {
        source::mark(text, parsed.is_ok());
    }
}

/// The program is only parsed, though another parser may check it too.
pub(crate) fn parsed(program: &Program, features: Features) {
    if is_recording() {
        rules::mark(program, features, rules::Step::Parsing);
    }
}

pub(crate) fn checking(program: &Program, features: Features) {
    if is_recording() {
        rules::mark(program, features, rules::Step::Checking);
    }
}

pub(crate) fn running(rules: &RuleSet, tree: &Tree, kinds: &Kinds) {
    if is_recording() {
        // The look has a budget of its own, and ends where that does.
        _ = visits::mark(rules, tree, kinds);
    }
}

pub(crate) fn state_entry(word: &str) {
    points::UNKNOWN_STATE.mark_if(is_recording() && State::spelled(word).is_none());
}

pub(crate) fn bad_tree() {
    points::BAD_TREE.mark();
}
