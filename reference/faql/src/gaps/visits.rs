//! The gaps in how rules select nodes and read them.

use clausewise_common::ruling::{touch_if, touch_if_probe};
use clausewise_common::stack;

use crate::ast::*;
use crate::value::is_blank;
use crate::{Kinds, Node, Prop, States, Tree, Value};

/// Roles that Flutter has a flag for. Another reader could refuse any other in `role(...)`.
const FLUTTER_ROLES: [&str; 9] =
    ["button", "checkbox", "header", "image", "link", "radio", "slider", "switch", "textField"];

/// R13: a name that no node has selects nothing, though it may be a superclass or a mistake.
/// R14: only `input` is a kind by the specification.
pub(crate) fn selector(term: &Term, tree: &Tree, kinds: &Kinds) {
    match term {
        Term::Any => {}
        Term::Role(name) => touch_if_probe(13, || {
            !FLUTTER_ROLES.contains(&name.as_str())
                && tree.nodes.iter().all(|node| node.role.as_ref() != Some(name))
        }),
        Term::Type(name) => touch_if_probe(13, || {
            let mut types =
                tree.nodes.iter().filter_map(|node| node.widget_type.as_ref()).peekable();
            types.peek().is_some() && types.all(|own| own != name)
        }),
        Term::Kind(name) => touch_if(!kinds.is_specified(name), 14),
    }
}

/// R29: a key is no path, and does not reach a field of the node.
pub(crate) fn prop(key: &str, found: Option<&Prop>, node: &Node) {
    touch_if_probe(29, || {
        let differs = |field: Option<&str>| match (field, found) {
            (Some(field), Some(Prop::Constant(Value::String(text)))) => field != text,
            _ => field.is_some(),
        };
        match key {
            "" => true,
            "id" => differs(Some(&node.id)),
            "label" => differs(node.label.as_deref()),
            "role" => differs(node.role.as_deref()),
            "type" | "widgetType" => differs(node.widget_type.as_deref()),
            _ => key.contains('.') || State::spelled(key).is_some_and(|flag| node.states.has(flag)),
        }
    });
}

/// Whether a node has a hidden ancestor, and a hidden child (R15).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hiding {
    above: bool,
    child: bool,
}

impl Hiding {
    /// Notes a new child of the node whose flags are `own`, and gives the child's.
    pub(crate) fn adopt(&mut self, own: States, child: States) -> Hiding {
        self.child |= child.has(State::Hidden);
        Hiding { above: self.above || own.has(State::Hidden), child: false }
    }
}

/// The gaps in how one rule meets the nodes of a tree.
pub(crate) struct Visits<'a> {
    tree: &'a Tree,
    /// A rule that asks for `hidden` plainly expects to meet hidden nodes.
    expects_hidden: bool,
    /// Whether `meta` has a key that could be read as changing or silencing violations.
    could_override: bool,
}

impl<'a> Visits<'a> {
    pub(crate) fn of(rule: &Rule, tree: &'a Tree) -> Visits<'a> {
        fn asks_hidden(expr: &Expr) -> bool {
            matches!(expr.kind, ExprKind::Name(Name::State(State::Hidden)))
                || stack::descend(|| expr.operands().any(asks_hidden))
        }
        let expects_hidden = rule.when.iter().chain([&rule.ensure]).any(asks_hidden);
        let could_override = rule.meta.iter().any(|(key, value)| match key.as_str() {
            "severity" => !matches!(value.as_str(), "error" | "warning" | "info"),
            key => matches!(key, "message" | "code" | "enabled" | "disabled"),
        });
        Visits { tree, expects_hidden, could_override }
    }

    /// R10: `meta` has no effect. R13: overlapping terms report once.
    pub(crate) fn reported(&self, node: usize, selecting_terms: usize) {
        touch_if(self.could_override, 10);
        touch_if(selecting_terms > 1, 13);
        self.decided_by(node);
    }

    /// R15: hidden and merged nodes are visited.
    pub(crate) fn decided_by(&self, node: usize) {
        let place = &self.tree.places[node];
        let hidden = place.hiding.above || self.has(node, State::Hidden);
        touch_if(place.under_merging || hidden && !self.expects_hidden, 15);
    }

    /// R15: hidden and merged nodes are counted.
    pub(crate) fn counted(&self, relation: Relation, node: usize) {
        self.followed(relation, node);
        let place = &self.tree.places[node];
        let (member, parent) = match relation {
            Relation::Children => (place.first_child, Some(node)),
            Relation::Siblings => (place.prev_sibling.or(place.next_sibling), place.parent),
            Relation::Ancestors => (place.parent, None),
            Relation::NextFocus => (place.next_focus, None),
            Relation::PrevFocus => (place.prev_focus, None),
        };
        if let Some(member) = member {
            self.decided_by(member);
            touch_if(parent.is_some_and(|parent| self.tree.places[parent].hiding.child), 15);
        }
    }

    /// R32: nothing lies beyond the focus order. R33: the default order.
    pub(crate) fn followed(&self, relation: Relation, node: usize) {
        if matches!(relation, Relation::NextFocus | Relation::PrevFocus) {
            touch_if(self.tree.length(relation, node) == 0, 32);
            touch_if(self.tree.own_focus_order().is_none(), 33);
        }
    }

    /// R15: a node neither inherits `hidden` nor takes flags from the nodes that it merges or from
    /// its props, and a control that lists no flags is not enabled.
    pub(crate) fn read_state(&self, state: State, node: usize) {
        let place = &self.tree.places[node];
        let inherits = state == State::Hidden && place.hiding.above;
        let absorbs = place.children > 0 && self.has(node, State::MergesDescendants);
        let Node { role, states, props, .. } = &self.tree.nodes[node];
        let assumed = state == State::Enabled && role.is_some() && *states == States::default();
        let key = match state {
            State::HasTap => "onTap",
            State::HasLongPress => "onLongPress",
            _ => state.text(),
        };
        touch_if(
            !states.has(state) && (inherits || absorbs || assumed || props.contains_key(key)),
            15,
        );
    }

    /// R11: an empty label does not count, a blank one does, and text from anywhere else does not.
    pub(crate) fn read_label(&self, node: usize) {
        let Node { label, props, .. } = &self.tree.nodes[node];
        let is_open = match label {
            None => {
                self.tree.places[node].children > 0
                    || ["label", "value", "hint", "tooltip"]
                        .iter()
                        .any(|key| props.contains_key(*key))
            }
            Some(label) => label.chars().take(64).all(is_blank),
        };
        touch_if(is_open, 11);
    }

    fn has(&self, node: usize, state: State) -> bool {
        self.tree.nodes[node].states.has(state)
    }
}
