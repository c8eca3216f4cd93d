//! The stated limits. Past one of them the answer is a `limit` error.

use clausewise_common::{Error, Result, check_size, require};

/// The bytes of one module, or of a lone expression.
pub const SOURCE_BYTES: usize = 1 << 20;
/// The modules of one program, the main one included.
pub const MODULES: usize = 1_000;
/// How deep expressions, patterns and types nest in the source.
pub const SOURCE_DEPTH: usize = 200;
/// The variables in scope at one place.
pub const VARIABLES: usize = 1_000;

/// The bytes of a subject program.
pub const SUBJECT_BYTES: usize = 32 << 20;
/// The subterms of a subject program.
pub const SUBJECT_TERMS: usize = 4_000_000;
/// How deep a value nests, whether it was read or built.
pub const VALUE_DEPTH: usize = 10_000;
/// The [size](crate::Value::size) of one value.
pub const VALUE_SIZE: usize = 10_000_000;

/// The expressions under evaluation at once, through all calls.
pub const EVALUATION_DEPTH: usize = 20_000;
/// The steps of a lone expression, of one join, or of all the runs of a rule on one node.
pub const STEPS: usize = 5_000_000;
/// How often a rule runs on one node.
pub const ROUNDS: usize = 10_000;
/// The steps of building a graph.
pub const GRAPH_STEPS: usize = 100_000_000;
/// The steps of solving all the properties, or of checking all the laws.
pub const ANALYSIS_STEPS: usize = 1_000_000_000;
/// The summed sizes of an analysis's facts and of the paths that name its nodes and edges.
pub const RESULT_SIZE: usize = 20_000_000;

/// The bytes of text that count as one unit of size.
pub(crate) const BYTES_PER_UNIT: usize = 16;

/// The room that a result takes, which may not pass [`RESULT_SIZE`].
#[derive(Default)]
pub(crate) struct Room(usize);

impl Room {
    pub(crate) fn spend(&mut self, parts: usize) -> Result<()> {
        self.0 += parts;
        check_size("the result", self.0, RESULT_SIZE, "parts or more")
    }

    pub(crate) fn release(&mut self, parts: usize) {
        self.0 -= parts;
    }
}

/// What the rules have used on one node, which may not pass [`ROUNDS`] and [`STEPS`].
#[derive(Clone, Default)]
pub(crate) struct Effort {
    rounds: usize,
    steps: usize,
}

impl Effort {
    /// Counts a round. The first has a budget of its own, and is no sign of divergence.
    pub(crate) fn spend(&mut self, steps: usize) -> Result<()> {
        let (rounds, steps) = (self.rounds + 1, self.steps + steps);
        *self = Effort { rounds, steps };
        require(rounds == 1 || (rounds <= ROUNDS && steps <= STEPS), || {
            let message = format!("no fixed point after {rounds} rounds and {steps} steps");
            Error::limit("convergence", message)
        })
    }
}
