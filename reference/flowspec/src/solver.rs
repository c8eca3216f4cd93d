//! Solves the properties to their least fixed points with a worklist (R40, R41).

use std::{cmp::Reverse, collections::BinaryHeap, rc::Rc};

use clausewise_common::{
    Budget, Error, Phase, Result,
    ruling::{touch, touch_if},
};

use crate::{
    Direction, Equations, Graph, Program, Role, Value,
    limits::{self, Effort, Room},
};

/// One property's facts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// The property's name.
    pub property: Rc<str>,
    /// The facts at each of the graph's nodes.
    pub facts: Vec<Facts>,
}

/// What holds around one node, in the order of execution whichever way the analysis runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Facts {
    /// What holds just before the node runs.
    pub before: Value,
    /// What holds just after.
    pub after: Value,
}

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
        let postorder = graph.postorder();
        touch_if(postorder.len() < graph.nodes().len(), 41);
        let mut totals =
            Totals { steps: Budget::new(limits::ANALYSIS_STEPS), room: Room::default() };
        let mut solved = Vec::new();
        while let Some(equations) = Equations::next(self, graph, &solved)? {
            let solution =
                Solver::new(equations, graph, &postorder, reorder, &mut totals)?.run()?;
            solved.push(solution);
        }
        Ok(solved)
    }
}

/// What all the properties together have used.
struct Totals {
    steps: Budget,
    room: Room,
}

#[derive(Clone)]
struct State {
    input: Value,
    output: Value,
    /// Its place in a sweep; `None` if no start reaches it.
    rank: Option<usize>,
    waiting: bool,
    evaluated: bool,
    effort: Effort,
}

struct Solver<'a> {
    equations: Equations<'a>,
    forward: bool,
    graph: &'a Graph,
    postorder: &'a [usize],
    states: Vec<State>,
    worklist: BinaryHeap<Reverse<(Turn, usize)>>,
    now: Turn,
    reorder: &'a mut dyn FnMut(Turn) -> Turn,
    totals: &'a mut Totals,
}

impl<'a> Solver<'a> {
    fn new(
        mut equations: Equations<'a>,
        graph: &'a Graph,
        postorder: &'a [usize],
        reorder: &'a mut dyn FnMut(Turn) -> Turn,
        totals: &'a mut Totals,
    ) -> Result<Solver<'a>> {
        let forward = equations.property().direction == Direction::Forward;
        let mut states = Vec::new();
        if !graph.nodes().is_empty() {
            let input = equations.bottom()?;
            for node in graph.nodes() {
                let room = totals.room.spend(node.path.size() + 2 * input.size());
                room.map_err(|error| equations.blame(error))?;
            }
            let (output, effort) = (input.clone(), Effort::default());
            let state =
                State { input, output, rank: None, waiting: false, evaluated: false, effort };
            states = vec![state; graph.nodes().len()];
        }
        // A sweep meets a node after those that deliver to it, so few sweeps are needed.
        for (index, &node) in postorder.iter().enumerate() {
            states[node].rank = Some(if forward { postorder.len() - index } else { index + 1 });
        }
        let (worklist, now) = (BinaryHeap::new(), (0, 0));
        Ok(Solver { equations, forward, graph, postorder, states, worklist, now, reorder, totals })
    }

    fn run(mut self) -> Result<Solution> {
        for node in self.graph.with_role(if self.forward { Role::Start } else { Role::End }) {
            self.begin(node).map_err(|error| self.explain(error, node))?;
        }
        self.drain()?;
        // R40: going backward, nothing is ever delivered to a node that cannot reach the end.
        for &node in self.postorder {
            if !self.states[node].evaluated {
                touch(40);
                self.enlist(node);
                self.drain()?;
            }
        }
        let facts = self.states.into_iter().map(|State { input, output, .. }| match self.forward {
            true => Facts { before: input, after: output },
            false => Facts { before: output, after: input },
        });
        Ok(Solution { property: self.equations.property().name.clone(), facts: facts.collect() })
    }

    /// R41: both facts of an initial node are the initial value.
    fn begin(&mut self, node: usize) -> Result<()> {
        let initial = self.equations.initial(node)?;
        let state = &mut self.states[node];
        state.evaluated = true;
        self.totals.store(&mut state.input, initial.clone())?;
        self.totals.store(&mut state.output, initial)?;
        self.deliver(node)
    }

    fn drain(&mut self) -> Result<()> {
        while let Some(Reverse((turn, node))) = self.worklist.pop() {
            self.now = turn;
            self.evaluate(node).map_err(|error| self.explain(error, node))?;
        }
        Ok(())
    }

    fn evaluate(&mut self, node: usize) -> Result<()> {
        let state = &mut self.states[node];
        let output = self.equations.transfer(node, &state.input)?;
        let steps = self.equations.take_steps();
        self.totals.steps.spend(steps + output.size())?;
        state.effort.spend(steps + output.size())?;
        (state.waiting, state.evaluated) = (false, true);
        self.totals.store(&mut state.output, output)?;
        self.deliver(node)
    }

    /// Joins the output of `node` into the inputs of the reachable nodes downstream.
    fn deliver(&mut self, node: usize) -> Result<()> {
        let graph = self.graph;
        let output = self.states[node].output.clone();
        for &next in if self.forward { graph.successors(node) } else { graph.predecessors(node) } {
            let state = &mut self.states[next];
            if state.rank.is_none() {
                continue;
            }
            let joined = self.equations.join(&state.input, &output)?;
            self.totals.steps.spend(self.equations.take_steps() + joined.size())?;
            let grown = joined != state.input;
            if grown {
                // R39: the rule sees the join of what is delivered, not each value by itself.
                touch_if(joined != output, 39);
                touch_if(state.evaluated, 40);
                self.totals.store(&mut state.input, joined)?;
            }
            if grown || !state.evaluated {
                self.enlist(next);
            }
        }
        Ok(())
    }

    fn enlist(&mut self, node: usize) {
        let state = &mut self.states[node];
        if let (false, Some(rank)) = (std::mem::replace(&mut state.waiting, true), state.rank) {
            let sweep = self.now.0.saturating_add(usize::from(rank <= self.now.1));
            self.worklist.push(Reverse(((self.reorder)((sweep, rank)), node)));
        }
    }

    /// Names the property and the node: in the message for a limit, which has no single culprit.
    fn explain(&self, error: Error, node: usize) -> Error {
        let (property, node) = (self.equations.property().name(), &self.graph.nodes()[node]);
        let place = format!("the property `{property}` at node {node}");
        if error.phase() != Phase::Limit {
            return error.with_note(format!("while solving {place}, {}", node.term.shortened()));
        }
        touch(40);
        let error = Error::limit(error.kind(), format!("{place}: {}", error.message()));
        self.equations.blame(error)
    }
}

impl Totals {
    /// Replaces a fact, and keeps count of the room that all of them take.
    fn store(&mut self, fact: &mut Value, new: Value) -> Result<()> {
        self.room.release(fact.size());
        *fact = new;
        self.room.spend(fact.size())
    }
}
