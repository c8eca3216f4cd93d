//! Runs an automaton over a text, following every path through it at once.
//!
//! The crate's own matchers cannot tell how much work they do. Charging for the worst that they
//! might do would refuse `^.{0,5000}$`, of whose 5,000 copies only one is ever in play.

use regex_automata::nfa::thompson::{NFA, State};

use super::limits::Tries;
use crate::{Budget, Result};

pub(super) fn search(automaton: &NFA, text: &str, budget: &Budget) -> Result<bool> {
    let mut tries = Tries::start(automaton, budget)?;
    let mut last_tried_at = vec![usize::MAX; automaton.states().len()];
    let (bytes, mut here, mut ahead) = (text.as_bytes(), Vec::new(), Vec::new());
    for at in 0..=bytes.len() {
        // A match may start at any character, but `\B` must not hold between the bytes of one.
        here.extend(text.is_char_boundary(at).then(|| automaton.start_anchored()));
        while let Some(id) = here.pop() {
            tries.spend()?;
            if std::mem::replace(&mut last_tried_at[id.as_usize()], at) == at {
                continue;
            }
            match automaton.state(id) {
                State::Match { .. } => return Ok(true),
                State::ByteRange { trans } => {
                    ahead.extend(trans.matches(bytes, at).then_some(trans.next));
                }
                State::Sparse(ranges) => ahead.extend(ranges.matches(bytes, at)),
                State::Dense(ranges) => ahead.extend(ranges.matches(bytes, at)),
                State::Look { look, next } => {
                    here.extend(automaton.look_matcher().matches(*look, bytes, at).then_some(next));
                }
                State::Union { alternates } => here.extend(alternates),
                State::BinaryUnion { alt1, alt2 } => here.extend([alt1, alt2]),
                State::Capture { next, .. } => here.push(*next),
                State::Fail => {}
            }
        }
        std::mem::swap(&mut here, &mut ahead);
    }
    Ok(false)
}
