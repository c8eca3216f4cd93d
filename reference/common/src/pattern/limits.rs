//! The bounds on a pattern, and what compiling and searching cost.

use regex_automata::nfa::thompson::{Config, NFA, WhichCaptures};
use regex_syntax::hir::Hir;

use super::Refusal;
use crate::{Budget, Error, Result, stack};

/// The most characters and classes in a pattern, once every `{n,m}` is written out.
pub const MAX_SIZE: usize = 20_000;
/// How deep groups may nest.
pub const MAX_DEPTH: usize = 64;

const MAX_RANGES_IN_A_CLASS: usize = 4 * MAX_SIZE;
const MAX_COMPILED_BYTES: usize = 32 << 20;
const STEPS_TO_START_COMPILING: usize = 500;
const STEPS_TO_COMPILE_AN_ATOM: usize = 50;
const COMPILED_BYTES_PER_STEP: usize = 16;
const STATES_CLEARED_PER_STEP: usize = 256;
/// Trying one state at one byte is far cheaper than an interpreter's step.
const TRIES_PER_STEP: usize = 16;

/// A piece of a pattern, and its size in atoms with every repetition written out.
pub(super) struct Part {
    pub hir: Hir,
    pub size: usize,
}

fn too_large() -> Refusal {
    let message = format!(
        "the pattern is too large; the limit is {MAX_SIZE} characters with repetitions written out"
    );
    Refusal::Limit(Error::limit("size", message))
}

/// The size of a sequence with one `more` part. An empty group counts too.
pub(super) fn grown(size: usize, more: usize) -> Result<usize, Refusal> {
    Some(size.saturating_add(more.max(1))).filter(|size| *size <= MAX_SIZE).ok_or_else(too_large)
}

pub(super) fn repeated(size: usize, times: usize) -> Result<usize, Refusal> {
    grown(0, size.max(1).saturating_mul(times.max(1)))
}

pub(super) fn check_class(ranges: usize) -> Result<(), Refusal> {
    if ranges <= MAX_RANGES_IN_A_CLASS { Ok(()) } else { Err(too_large()) }
}

/// Reads a group that stands at `depth`, by giving `read` the depth inside it.
pub(super) fn descend(
    depth: usize,
    read: impl FnOnce(usize) -> Result<Part, Refusal>,
) -> Result<Part, Refusal> {
    if depth == MAX_DEPTH {
        let message = format!("the pattern's groups nest more than {MAX_DEPTH} deep");
        return Err(Refusal::Limit(Error::limit("depth", message)));
    }
    stack::descend(|| read(depth + 1))
}

pub(super) fn compile(whole: &Part, source: &str, budget: &Budget) -> Result<NFA, Refusal> {
    let steps = STEPS_TO_START_COMPILING + STEPS_TO_COMPILE_AN_ATOM * whole.size;
    budget.spend(steps).map_err(Refusal::Limit)?;
    let config =
        Config::new().which_captures(WhichCaptures::None).nfa_size_limit(Some(MAX_COMPILED_BYTES));
    // The crate's compiler recurses. The tree is well formed, so only its size can fail.
    let build = || NFA::compiler().configure(config).build_from_hir(&whole.hir).ok();
    let depth = source.matches('(').count().min(MAX_DEPTH);
    let automaton = stack::with_room(depth, build).ok_or_else(too_large)?;
    // A class of very many ranges takes more than an atom's share.
    let for_memory = automaton.memory_usage() / COMPILED_BYTES_PER_STEP;
    budget.spend(for_memory.saturating_sub(steps)).map_err(Refusal::Limit)?;
    Ok(automaton)
}

/// Charges a search as it goes.
pub(super) struct Tries<'b> {
    budget: &'b Budget,
    made: usize,
}

impl<'b> Tries<'b> {
    pub(super) fn start(automaton: &NFA, budget: &'b Budget) -> Result<Tries<'b>> {
        budget.spend(1 + automaton.states().len() / STATES_CLEARED_PER_STEP)?;
        Ok(Tries { budget, made: 0 })
    }

    pub(super) fn spend(&mut self) -> Result<()> {
        self.made += 1;
        self.budget.spend(usize::from(self.made.is_multiple_of(TRIES_PER_STEP)))
    }
}
