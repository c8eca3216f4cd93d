//! Turns the arrows that the rules draw into edges, by leaving out `entry` and `exit` (R34).

use clausewise_common::{Budget, Result, ruling::touch_if};

use crate::{Graph, Node, Role, limits::Room};

/// A node or a junction of a [`Diagram`].
pub type Vertex = u32;

/// Nodes, junctions and the arrows between them.
#[derive(Default)]
pub struct Diagram {
    /// For each vertex, where its arrows lead.
    arrows: Vec<Vec<Vertex>>,
    arrow_room: Room,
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
        self.arrows.push(Vec::new());
        self.junction.push(junction);
        (self.arrows.len() - 1) as Vertex
    }

    pub fn arrow(&mut self, from: Vertex, to: Vertex) -> Result<()> {
        self.arrows[from as usize].push(to);
        self.arrow_room.spend(1)
    }

    /// Links every two nodes that arrows link directly or through junctions only.
    pub fn into_graph(mut self, budget: &Budget) -> Result<Graph> {
        let mut nodes = std::mem::take(&mut self.nodes);
        for root in nodes.chunk_by_mut(|_, (_, next)| next.role != Role::Start) {
            root.sort_by_key(|(_, node)| (node.role, node.path.number()));
        }
        let mut index_of = vec![0; self.arrows.len()];
        nodes
            .iter()
            .enumerate()
            .for_each(|(index, (vertex, _))| index_of[*vertex as usize] = index);

        // For each vertex, the last node from which the search came by it.
        let mut seen_from = vec![usize::MAX; self.arrows.len()];
        let (mut successors, mut room) = (Vec::with_capacity(nodes.len()), Room::default());
        let (mut unvisited, mut trail) = (Vec::new(), Vec::new());
        for (index, (vertex, node)) in nodes.iter().enumerate() {
            let mut targets = Vec::new();
            unvisited.extend(&self.arrows[*vertex as usize]);
            while let Some(next) = unvisited.pop() {
                budget.spend(1)?;
                let next = self.skip_straight_run(next, &mut trail);
                if std::mem::replace(&mut seen_from[next], index) == index {
                    touch_if(!self.junction[next], 34);
                } else if self.junction[next] {
                    unvisited.extend(&self.arrows[next]);
                } else {
                    touch_if(index_of[next] == index, 34);
                    targets.push(index_of[next]);
                    room.spend(node.path.size() + nodes[index_of[next]].1.path.size())?;
                }
            }
            targets.sort_unstable();
            successors.push(targets);
        }
        Ok(Graph::new(nodes.into_iter().map(|(_, node)| node).collect(), successors))
    }

    /// Passes over junctions that have one arrow, and points them all at the end of the run.
    /// Otherwise each element of a `Cons` list would walk the exits of all the earlier ones.
    fn skip_straight_run(&mut self, from: Vertex, trail: &mut Vec<usize>) -> usize {
        let mut at = from as usize;
        // Taking each arrow away on passing makes a ring of junctions end where it began.
        while let (true, &[next]) = (self.junction[at], &self.arrows[at][..]) {
            self.arrows[at].clear();
            trail.push(at);
            at = next as usize;
        }
        for passed in trail.drain(..).filter(|&passed| passed != at) {
            self.arrows[passed].push(at as Vertex);
        }
        at
    }
}
