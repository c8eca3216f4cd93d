//! Turns the arrows that the rules draw into edges, by leaving out `entry` and `exit` (R34).

use clausewise_common::Result;

use super::graph::{Graph, Neighbours, Node, Role};
use crate::limits::ledger::Ledger;

/// A node or a junction of a [`Diagram`].
pub type Vertex = u32;

/// Nodes, junctions and the arrows between them.
#[derive(Default)]
pub struct Diagram {
    arrows: Vec<(Vertex, Vertex)>,
    /// For each vertex, whether it is a junction.
    junction: Vec<bool>,
    /// The nodes in the order made, in which every root begins with its start.
    nodes: Vec<(Vertex, Node)>,
}

impl Diagram {
    pub fn junction(&mut self) -> Vertex {
        self.vertex(true)
    }

    pub fn node(&mut self, node: Node) -> Vertex {
        let vertex = self.vertex(false);
        self.nodes.push((vertex, node));
        vertex
    }

    fn vertex(&mut self, junction: bool) -> Vertex {
        let vertex = self.junction.len() as Vertex;
        self.junction.push(junction);
        vertex
    }

    pub fn arrow(&mut self, from: Vertex, to: Vertex) -> Result<()> {
        self.arrows.push((from, to));
        Ledger::arrows(self.arrows.len())
    }

    /// Links every two nodes that arrows link directly or through junctions only.
    pub fn into_graph(self, mut ledger: Ledger) -> Result<Graph> {
        let Diagram { arrows, junction, mut nodes } = self;
        for root in nodes.chunk_by_mut(|_, (_, next)| next.role != Role::Start) {
            root.sort_unstable_by_key(|(_, node)| (node.role, node.path.number()));
        }
        let mut index_of = vec![0; junction.len()];
        (0..).zip(&nodes).for_each(|(index, (vertex, _))| index_of[*vertex as usize] = index);
        let arrows = Neighbours::new(junction.len(), arrows);
        let ends = ends_of_runs(&arrows, &junction);

        // For each vertex, the last node from which the search came by it.
        let mut seen_from = vec![u32::MAX; junction.len()];
        let (mut edges, mut unvisited) = (Vec::new(), Vec::<usize>::new());
        for (from, (vertex, node)) in (0..).zip(&nodes) {
            unvisited.extend(arrows.of(*vertex as usize));
            while let Some(next) = unvisited.pop() {
                let next = ends[next] as usize;
                ledger.followed_arrow()?;
                if std::mem::replace(&mut seen_from[next], from) == from {
                    continue;
                } else if junction[next] {
                    unvisited.extend(arrows.of(next));
                } else {
                    edges.push((from, index_of[next]));
                    ledger.edge(node, &nodes[index_of[next] as usize].1)?;
                }
            }
        }
        drop((arrows, ends, index_of, seen_from));
        Ok(Graph::new(nodes.into_iter().map(|(_, node)| node).collect(), edges))
    }
}

/// For each vertex, where one gets by passing over the junctions that have a single arrow.
/// Without that, each element of a `Cons` list would walk the exits of all the earlier ones.
fn ends_of_runs(arrows: &Neighbours, junction: &[bool]) -> Vec<Vertex> {
    let mut ends: Vec<Vertex> = (0..junction.len() as Vertex).collect();
    // No junction is passed twice, so a ring of them ends where it began.
    let (mut passable, mut trail) = (junction.to_vec(), Vec::new());
    for mut at in 0..junction.len() {
        while let (true, &[next]) = (std::mem::take(&mut passable[at]), arrows.of(at)) {
            trail.push(std::mem::replace(&mut at, next));
        }
        trail.drain(..).for_each(|passed| ends[passed] = ends[at]);
    }
    ends
}
