//! The semantics tree that rules run on, and its focus order.
//!
//! Nodes lie in one list, in pre-order, so that no operation on a tree recurses.

use std::collections::{BTreeMap, HashMap};

use clausewise_common::{Result, require};

use crate::ast::State;
use crate::{Prop, errors, gaps, limits};

/// One `SemanticsNode`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Node {
    /// Its name in violations, unique in its tree.
    pub id: String,
    /// What `role(...)` and `kind(...)` select by.
    pub role: Option<String>,
    /// The widget class, which `type(...)` selects by.
    pub widget_type: Option<String>,
    /// What a screen reader says.
    pub label: Option<String>,
    /// The flags that are set.
    pub states: States,
    /// What `prop(...)` reads.
    pub props: BTreeMap<String, Prop>,
}

impl Node {
    /// A node with nothing but an id.
    pub fn new(id: impl Into<String>) -> Node {
        Node { id: id.into(), ..Node::default() }
    }
}

/// A set of flags; `collect` makes one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct States(u8);

impl States {
    /// The flags that these keywords name. Other words are ignored (R15).
    pub fn named<'a>(words: impl IntoIterator<Item = &'a str>) -> States {
        words
            .into_iter()
            .inspect(|word| gaps::state_entry(word))
            .filter_map(State::spelled)
            .collect()
    }

    /// Whether a flag is set.
    pub fn has(self, state: State) -> bool {
        self.0 >> state as u8 & 1 == 1
    }
}

impl FromIterator<State> for States {
    fn from_iter<I: IntoIterator<Item = State>>(states: I) -> States {
        States(states.into_iter().fold(0, |bits, state| bits | 1 << state as u8))
    }
}

/// Where a node stands. Other nodes are named by their index in pre-order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Place {
    pub depth: usize,
    pub parent: Option<usize>,
    pub first_child: Option<usize>,
    pub prev_sibling: Option<usize>,
    pub next_sibling: Option<usize>,
    pub prev_focus: Option<usize>,
    pub next_focus: Option<usize>,
    pub children: usize,
    pub under_merging: bool,
    /// The roles that it has beside its own, which only a dump gives.
    pub more_roles: Vec<&'static str>,
}

/// A tree of at least one node, and its focus order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub(crate) nodes: Vec<Node>,
    pub(crate) places: Vec<Place>,
    pub(crate) own_focus_order: Option<Vec<usize>>,
}

impl Tree {
    /// The tree whose nodes are listed in pre-order, each after its depth; the root's is 0.
    pub fn new(outline: impl IntoIterator<Item = (usize, Node)>) -> Result<Tree> {
        let mut tree = Tree { nodes: Vec::new(), places: Vec::new(), own_focus_order: None };
        // The latest node of each depth, from the root down.
        let mut path: Vec<usize> = Vec::new();
        for (depth, node) in outline {
            require(depth <= path.len() && (depth > 0 || path.is_empty()), || {
                errors::no_parent(&node)
            })?;
            let prev_sibling = path.get(depth).copied();
            path.truncate(depth);
            let parent = path.last().copied();
            path.push(tree.nodes.len());
            tree.push(node, Place { depth, parent, prev_sibling, ..Place::default() });
        }
        require(!tree.nodes.is_empty(), errors::no_nodes)?;
        limits::check_tree(&tree)?;
        tree.indices_by_id()?;
        let order: Vec<usize> = (0..tree.nodes.len()).filter(|&at| tree.takes_focus(at)).collect();
        tree.link_focus(&order);
        Ok(tree)
    }

    /// Replaces the default focus order (R33) by the nodes that have these ids.
    pub fn with_focus_order<'a>(mut self, ids: impl IntoIterator<Item = &'a str>) -> Result<Tree> {
        let mut unused = self.indices_by_id()?;
        let index_of = |id| unused.remove(id).ok_or_else(|| errors::bad_focus_entry(id, &self));
        let order = ids.into_iter().map(index_of).collect::<Result<Vec<usize>>>()?;
        self.link_focus(&order);
        self.own_focus_order = Some(order);
        Ok(self)
    }

    fn push(&mut self, node: Node, mut place: Place) {
        let index = self.nodes.len();
        if let Some(parent) = place.parent {
            let (above, states) = (&mut self.places[parent], self.nodes[parent].states);
            above.first_child.get_or_insert(index);
            above.children += 1;
            place.under_merging = above.under_merging || states.has(State::MergesDescendants);
        }
        if let Some(sibling) = place.prev_sibling {
            self.places[sibling].next_sibling = Some(index);
        }
        self.nodes.push(node);
        self.places.push(place);
    }

    fn indices_by_id(&self) -> Result<HashMap<&str, usize>> {
        let mut indices = HashMap::with_capacity(self.nodes.len());
        for (index, node) in self.nodes.iter().enumerate() {
            require(indices.insert(node.id.as_str(), index).is_none(), || {
                errors::repeated_id(node)
            })?;
        }
        Ok(indices)
    }

    /// Whether a node is in the default focus order (R33).
    fn takes_focus(&self, node: usize) -> bool {
        let states = self.nodes[node].states;
        states.has(State::Focusable)
            && states.has(State::Enabled)
            && !self.places[node].under_merging
    }

    fn link_focus(&mut self, order: &[usize]) {
        for place in &mut self.places {
            (place.prev_focus, place.next_focus) = (None, None);
        }
        for pair in order.windows(2) {
            self.places[pair[0]].next_focus = Some(pair[1]);
            self.places[pair[1]].prev_focus = Some(pair[0]);
        }
    }
}
