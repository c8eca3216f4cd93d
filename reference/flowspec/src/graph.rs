//! The control-flow graph of a subject program.

use std::fmt;

use crate::{Path, Value};

/// The graphs of all the roots of one subject program. Nodes are known by their index.
#[derive(Debug)]
pub struct Graph {
    nodes: Vec<Node>,
    successors: Vec<Vec<usize>>,
    predecessors: Vec<Vec<usize>>,
}

/// A node. It prints as its name in the adapter protocol: `/1/0`, or `/1:start`.
#[derive(Clone, Debug)]
pub struct Node {
    /// Its term, which for a start or an end is the root.
    pub term: Value,
    /// Where the term stands.
    pub path: Path,
    /// What it is to its root.
    pub role: Role,
}

/// What a node is to its root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Where the root's graph starts.
    Start,
    /// The node of a term, from `this` or `node x`.
    Term,
    /// Where the root's graph ends.
    End,
}

impl Graph {
    pub(crate) fn new(nodes: Vec<Node>, successors: Vec<Vec<usize>>) -> Graph {
        let mut predecessors = vec![Vec::new(); nodes.len()];
        for (from, targets) in successors.iter().enumerate() {
            targets.iter().for_each(|&to| predecessors[to].push(from));
        }
        Graph { nodes, successors, predecessors }
    }

    /// The nodes, root by root: its start, its terms in the order of the text, its end.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The nodes that `node` has an edge to.
    pub fn successors(&self, node: usize) -> &[usize] {
        &self.successors[node]
    }

    /// The nodes that have an edge to `node`.
    pub fn predecessors(&self, node: usize) -> &[usize] {
        &self.predecessors[node]
    }

    /// Every edge, once.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        let sources = self.successors.iter().enumerate();
        sources.flat_map(|(from, targets)| targets.iter().map(move |&to| (from, to)))
    }

    /// The nodes with this role.
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(move |&node| self.nodes[node].role == role)
    }

    /// The nodes that a start reaches, each after its successors as far as loops allow.
    pub(crate) fn postorder(&self) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), vec![false; self.nodes.len()]);
        let visit = |node: usize| (node, self.successors[node].iter().rev());
        let mut visiting: Vec<_> = self.with_role(Role::Start).map(visit).collect();
        while let Some((node, successors)) = visiting.last_mut() {
            if let Some(&next) = successors.find(|&&next| !seen[next]) {
                seen[next] = true;
                visiting.push(visit(next));
            } else {
                order.push(*node);
                visiting.pop();
            }
        }
        order
    }
}

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix = match self.role {
            Role::Start => ":start",
            Role::Term => "",
            Role::End => ":end",
        };
        write!(f, "{}{suffix}", self.path)
    }
}
