//! The control-flow graph of a subject program.

use std::fmt;

use crate::{Path, Value};

/// The graphs of all the roots of one subject program. Nodes are known by their index.
#[derive(Debug)]
pub struct Graph {
    nodes: Vec<Node>,
    successors: Neighbours,
    predecessors: Neighbours,
}

/// For each vertex a list of others. They lie end to end, since a graph may have millions.
#[derive(Debug)]
pub(crate) struct Neighbours {
    /// Where each list starts, and where the last one ends.
    bounds: Vec<u32>,
    all: Vec<usize>,
}

impl Neighbours {
    /// For each of `count` vertices, where its `arrows` lead, in order.
    pub(crate) fn new(count: usize, mut arrows: Vec<(u32, u32)>) -> Neighbours {
        arrows.sort_unstable();
        let bound = |vertex| arrows.partition_point(|&(from, _)| (from as usize) < vertex) as u32;
        let bounds = (0..=count).map(bound).collect();
        Neighbours { bounds, all: arrows.into_iter().map(|(_, to)| to as usize).collect() }
    }

    pub(crate) fn of(&self, vertex: usize) -> &[usize] {
        &self.all[self.bounds[vertex] as usize..self.bounds[vertex + 1] as usize]
    }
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
    pub(crate) fn new(nodes: Vec<Node>, edges: Vec<(u32, u32)>) -> Graph {
        let reversed = edges.iter().map(|&(from, to)| (to, from)).collect();
        let [successors, predecessors] =
            [edges, reversed].map(|it| Neighbours::new(nodes.len(), it));
        Graph { nodes, successors, predecessors }
    }

    /// The nodes, root by root: its start, its terms in the order of the text, its end.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The nodes that `node` has an edge to.
    pub fn successors(&self, node: usize) -> &[usize] {
        self.successors.of(node)
    }

    /// The nodes that have an edge to `node`.
    pub fn predecessors(&self, node: usize) -> &[usize] {
        self.predecessors.of(node)
    }

    /// Every edge, once.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.nodes.len())
            .flat_map(|from| self.successors(from).iter().map(move |&to| (from, to)))
    }

    /// The nodes with this role.
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(move |&node| self.nodes[node].role == role)
    }

    /// The nodes that a start reaches, each after its successors as far as loops allow.
    pub(crate) fn postorder(&self) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), vec![false; self.nodes.len()]);
        let visit = |node: usize| (node, self.successors(node).iter().rev());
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
