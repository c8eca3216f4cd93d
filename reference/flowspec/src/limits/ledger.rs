//! Charges a graph and its facts as they grow.

use clausewise_common::{Budget, Error, Result, check_size, require};

use super::{ANALYSIS_BYTES, ANALYSIS_STEPS, Meter, RESULT_SIZE, ROUNDS, STEPS, values::held};
use crate::{Graph, Node, Role, Value};

/// The memory of one part of the subject program, with its path.
const SUBTERM_BYTES: usize = 128;
/// The memory of one node, with what the solver notes about it.
const NODE_BYTES: usize = 96;
/// The memory of one edge.
const EDGE_BYTES: usize = 16;
/// The memory of one property at one node, beside the parts of its two facts.
const FACTS_BYTES: usize = 64;

/// What the edges of a graph have used, or all its properties together.
pub struct Ledger {
    steps: Budget,
    /// The summed sizes of the result.
    room: usize,
    /// For each node, the rounds and the steps of the property being solved.
    efforts: Vec<(u32, u32)>,
    /// The memory of the analysis, beside the values that it has built.
    bytes: usize,
    /// The memory of the values that were there before it.
    held_before: usize,
}

impl Ledger {
    fn new(steps: Budget, bytes: usize) -> Ledger {
        Ledger { steps, room: 0, efforts: Vec::new(), bytes, held_before: held() }
    }

    /// Goes on from the steps that applying the control-flow rules took.
    pub fn for_edges(meter: Meter) -> Ledger {
        Ledger::new(meter.budget, 0)
    }

    pub fn arrows(count: usize) -> Result<()> {
        check_size("the result", count, RESULT_SIZE, "parts or more")
    }

    pub fn followed_arrow(&self) -> Result<()> {
        self.steps.spend(1)
    }

    pub fn edge(&mut self, from: &Node, to: &Node) -> Result<()> {
        self.take_room(from.path.size() + to.path.size())
    }

    pub fn for_facts(graph: &Graph) -> Ledger {
        let nodes = graph.nodes();
        let terms: usize = graph.with_role(Role::Start).map(|root| nodes[root].term.size()).sum();
        let bytes =
            terms * SUBTERM_BYTES + nodes.len() * NODE_BYTES + graph.edges().count() * EDGE_BYTES;
        Ledger::new(Budget::new(ANALYSIS_STEPS), bytes)
    }

    /// Starts a property, which has `bottom` on both sides of every node.
    pub fn open(&mut self, nodes: &[Node], bottom: &Value) -> Result<()> {
        self.efforts = vec![(0, 0); nodes.len()];
        self.bytes += nodes.len() * FACTS_BYTES;
        nodes.iter().try_for_each(|node| self.take_room(node.path.size() + 2 * bottom.size()))
    }

    /// Counts a run of the rules on `node`. The first has a budget of its own, and is no sign of
    /// divergence.
    pub fn round(&mut self, node: usize, meter: &mut Meter, output: &Value) -> Result<()> {
        let taken = meter.settle() + output.size();
        self.steps.spend(taken)?;
        let (rounds, steps) = &mut self.efforts[node];
        (*rounds, *steps) = (*rounds + 1, *steps + taken as u32);
        require(*rounds == 1 || (*rounds as usize <= ROUNDS && *steps as usize <= STEPS), || {
            let message = format!("no fixed point after {rounds} rounds and {steps} steps");
            Error::limit("convergence", message)
        })
    }

    pub fn join(&mut self, meter: &mut Meter, joined: &Value) -> Result<()> {
        self.steps.spend(meter.settle() + joined.size())
    }

    /// Counts a `new` fact in place of an `old` one.
    pub fn replace(&mut self, old: &Value, new: &Value) -> Result<()> {
        self.room -= old.size();
        self.take_room(new.size())
    }

    fn take_room(&mut self, parts: usize) -> Result<()> {
        self.room += parts;
        check_size("the result", self.room, RESULT_SIZE, "parts or more")?;
        let bytes = self.bytes + held().saturating_sub(self.held_before);
        check_size("the analysis", bytes, ANALYSIS_BYTES, "bytes or more in memory")
    }
}
