//! Solves the properties to their least fixed points with a worklist (R40, R41).

use std::{cmp::Reverse, collections::BinaryHeap};

use clausewise_common::{Error, Result};

use super::equations::{Equations, Facts, Solution};
use crate::{
    Direction, Graph, Program, Role, Value, errors,
    gaps::{self, data_flow::Watch},
    limits::ledger::Ledger,
};

/// When a waiting node is evaluated: the sweep over the graph, then its rank in that sweep.
pub type Turn = (usize, usize);

impl Program {
    /// The facts of every property on `graph`, in the order of [`Program::properties`].
    pub fn solve(&self, graph: &Graph) -> Result<Vec<Solution>> {
        self.solve_in_order(graph, &mut |turn| turn)
    }

    /// As [`solve`](Program::solve), but `reorder` may move each node that joins the worklist to
    /// another turn. With monotone rules that changes only the time taken.
    pub fn solve_in_order(
        &self,
        graph: &Graph,
        reorder: &mut dyn FnMut(Turn) -> Turn,
    ) -> Result<Vec<Solution>> {
        let (postorder, mut ledger) = (graph.postorder(), Ledger::for_facts(graph));
        let mut solve_all = || {
            let mut solved = Vec::new();
            while let Some(equations) = Equations::next(self, graph, &solved)? {
                let solution = Solver::new(equations, &postorder, reorder, &mut ledger)?.run()?;
                solved.push(solution);
            }
            Ok(solved)
        };
        gaps::ended(self, None, solve_all())
    }
}

#[derive(Clone, Default)]
struct State {
    /// Its place in a sweep; `None` if no start reaches it.
    rank: Option<u32>,
    waiting: bool,
    evaluated: bool,
}

struct Solver<'a> {
    equations: Equations<'a>,
    forward: bool,
    postorder: &'a [usize],
    facts: Vec<Facts>,
    states: Vec<State>,
    worklist: BinaryHeap<Reverse<(Turn, usize)>>,
    now: Turn,
    reorder: &'a mut dyn FnMut(Turn) -> Turn,
    ledger: &'a mut Ledger,
    watch: Watch<'a>,
}

impl<'a> Solver<'a> {
    fn new(
        mut equations: Equations<'a>,
        postorder: &'a [usize],
        reorder: &'a mut dyn FnMut(Turn) -> Turn,
        ledger: &'a mut Ledger,
    ) -> Result<Solver<'a>> {
        let (nodes, watch) = (equations.graph.nodes(), Watch::new(&equations));
        let mut facts = Vec::new();
        if !nodes.is_empty() {
            let bottom = equations.bottom()?;
            ledger.open(nodes, &bottom).map_err(|error| equations.blame(error))?;
            facts = vec![Facts { before: bottom.clone(), after: bottom }; nodes.len()];
        }
        // A sweep meets a node after those that deliver to it, so few sweeps are needed.
        let forward = equations.property().direction == Direction::Forward;
        let (mut states, mut ranks) =
            (vec![State::default(); nodes.len()], 1..=postorder.len() as u32);
        for &node in postorder {
            states[node].rank = if forward { ranks.next_back() } else { ranks.next() };
        }
        let (worklist, now) = (BinaryHeap::new(), (0, 0));
        Ok(Solver {
            equations,
            forward,
            postorder,
            facts,
            states,
            worklist,
            now,
            reorder,
            ledger,
            watch,
        })
    }

    fn run(mut self) -> Result<Solution> {
        let graph = self.equations.graph;
        for node in graph.with_role(if self.forward { Role::Start } else { Role::End }) {
            self.begin(node).map_err(|error| self.explain(error, node))?;
        }
        self.drain()?;
        // R40: going backward, nothing is ever delivered to a node that cannot reach the end.
        for &node in self.postorder {
            if !self.states[node].evaluated {
                self.enlist(node);
                self.drain()?;
            }
        }
        Ok(Solution { property: self.equations.property().name.clone(), facts: self.facts })
    }

    /// R41: both facts of an initial node are the initial value.
    fn begin(&mut self, node: usize) -> Result<()> {
        let initial = self.equations.initial(node)?;
        self.store(node, Side::Input, initial.clone())?;
        self.deliver(node, initial)
    }

    fn drain(&mut self) -> Result<()> {
        while let Some(Reverse((turn, node))) = self.worklist.pop() {
            self.now = turn;
            self.evaluate(node).map_err(|error| self.explain(error, node))?;
        }
        Ok(())
    }

    fn evaluate(&mut self, node: usize) -> Result<()> {
        self.states[node].waiting = false;
        let input = self.fact(node, Side::Input).clone();
        let output = self.equations.transfer(node, &input)?;
        self.ledger.round(node, &mut self.equations.evaluator.meter, &output)?;
        self.deliver(node, output)
    }

    /// Gives `node` its `output`, and joins that into the inputs of the reachable nodes downstream.
    fn deliver(&mut self, node: usize, output: Value) -> Result<()> {
        self.states[node].evaluated = true;
        self.store(node, Side::Output, output.clone())?;
        self.watch.ran(node, &self.facts[node]);
        let graph = self.equations.graph;
        for &next in if self.forward { graph.successors(node) } else { graph.predecessors(node) } {
            if self.states[next].rank.is_none() {
                continue;
            }
            let input = self.fact(next, Side::Input).clone();
            let joined = self.equations.join(&input, &output)?;
            self.ledger.join(&mut self.equations.evaluator.meter, &joined)?;
            if joined != input {
                self.store(next, Side::Input, joined)?;
                self.enlist(next);
            } else if !self.states[next].evaluated {
                self.enlist(next);
            }
        }
        Ok(())
    }

    fn enlist(&mut self, node: usize) {
        let state = &mut self.states[node];
        if let (false, Some(rank)) = (std::mem::replace(&mut state.waiting, true), state.rank) {
            let (sweep, passed) = self.now;
            let sweep = sweep.saturating_add(usize::from(rank as usize <= passed));
            self.worklist.push(Reverse(((self.reorder)((sweep, rank as usize)), node)));
        }
    }

    /// R41: forward, the input is `before` and the output `after`. Backward it is the reverse.
    fn fact(&mut self, node: usize, side: Side) -> &mut Value {
        match (side, self.forward) {
            (Side::Input, true) | (Side::Output, false) => &mut self.facts[node].before,
            (Side::Output, true) | (Side::Input, false) => &mut self.facts[node].after,
        }
    }

    fn store(&mut self, node: usize, side: Side, new: Value) -> Result<()> {
        let old = std::mem::replace(self.fact(node, side), new.clone());
        self.ledger.replace(&old, &new)
    }

    fn explain(&self, error: Error, node: usize) -> Error {
        self.watch.failed(&error);
        let (property, node) = (self.equations.property(), &self.equations.graph.nodes()[node]);
        self.equations.blame(errors::while_solving(error, &property.name, node))
    }
}

enum Side {
    Input,
    Output,
}
