//! The open points in how rules meet the nodes of a tree.
//!
//! Every operand and every element of a list is looked at, since another implementation may take
//! them in another order, and meet an error where we had already stopped.

use std::collections::HashSet;
use std::iter::successors;

use clausewise_common::ruling::Point;
use clausewise_common::{Result, stack};

use super::points::*;
use super::values::{self, Seen};
use crate::ast::*;
use crate::eval::{Run, value::is_blank};
use crate::limits::Meter;
use crate::{Kinds, Node, RuleSet, Tree};

/// Props that another reader could take for a label.
const LABEL_KEYS: [&str; 6] =
    ["label", "tooltip", "semanticLabel", "semanticsLabel", "value", "hint"];

pub(super) fn mark(rules: &RuleSet, tree: &Tree, kinds: &Kinds) -> Result<()> {
    let meter = &Meter::new();
    let is_default = *kinds == Kinds::default();
    let is_plain = |Node { states, .. }: &Node| {
        [State::Focusable, State::Enabled].map(|state| states.has(state)) == [true; 2]
            && [State::Hidden, State::MergesDescendants].map(|state| states.has(state))
                == [false; 2]
    };
    let all_take_focus = tree.nodes.iter().all(is_plain);
    for rule in &rules.program.rules {
        META_OVERRIDES.mark_if(rule.meta("message").or(rule.meta("code")).is_some());
        for term in &rule.selector {
            let Term::Kind(kind) = term else { continue };
            ACTION_KIND.mark_if(is_default && kind == "action");
            UNKNOWN_KIND.mark_if(!kinds.0.contains_key(kind));
        }
        let run = Run::new(rules, tree, kinds, meter);
        let mut look = Look { run, tree, meter, all_take_focus, visited: HashSet::new() };
        for (this, node) in tree.nodes.iter().enumerate() {
            meter.visit(rule, node, false)?;
            look.rule(rule, this)?;
        }
    }
    Ok(())
}

struct Look<'a> {
    run: Run<'a>,
    tree: &'a Tree,
    meter: &'a Meter,
    /// Whether every reading has every node in its default focus order.
    all_take_focus: bool,
    /// Each body, by its offset, with the nodes on which it has been looked at.
    visited: HashSet<(usize, usize)>,
}

impl<'a> Look<'a> {
    fn rule(&mut self, rule: &'a Rule, this: usize) -> Result<()> {
        if self.run.selects(rule, this) {
            let guard = rule.when.as_ref().map(|guard| self.expr(guard, this)).transpose()?;
            if guard.is_none_or(|guard| guard.value.is_true()) {
                self.expr(&rule.ensure, this)?;
            }
        }
        Ok(())
    }

    fn expr(&mut self, expr: &'a Expr, this: usize) -> Result<Seen<'a>> {
        let doubt = stack::descend(|| self.inside(expr, this))?;
        Ok(Seen { value: self.run.eval(expr, this)?, doubt })
    }

    /// Marks what decides the expression, and gives the doubt about its value.
    fn inside(&mut self, expr: &'a Expr, this: usize) -> Result<Option<Point>> {
        let mut doubt = None;
        match &expr.kind {
            ExprKind::Literal(_) => {}
            ExprKind::Name(name) => doubt = self.name(name, this)?,
            ExprKind::Prop(key, cast) => doubt = values::prop(&self.tree.nodes[this], key, *cast),
            ExprKind::Length(relation) => self.focus(*relation, this),
            ExprKind::Aggregate(relation, _, body) => {
                self.focus(*relation, this);
                for element in self.list(*relation, this)? {
                    if self.visited.insert((body.at, element)) {
                        // What is remembered here takes far more room than a step takes time.
                        self.meter.steps.spend(100)?;
                        self.expr(body, element)?;
                    }
                }
            }
            ExprKind::Prefixed(prefixes, operand) => {
                prefixes
                    .iter()
                    .rfold(self.expr(operand, this)?, |seen, &own| values::prefix(own, &seen));
            }
            ExprKind::Chain(first, rest) => {
                let mut left = self.expr(first, this)?;
                for (operator, right) in rest {
                    doubt = values::binary(*operator, &left, &self.expr(right, this)?);
                    left =
                        Seen { value: self.run.apply(*operator, &left.value, right, this)?, doubt };
                }
            }
        }
        Ok(doubt)
    }

    fn name(&self, name: &Name, this: usize) -> Result<Option<Point>> {
        let node = &self.tree.nodes[this];
        let has_any = |keys: &[&str]| keys.iter().any(|key| node.props.contains_key(*key));
        match name {
            Name::State(state @ (State::HasTap | State::HasLongPress)) => {
                HANDLERS.mark_if(
                    !node.states.has(*state) && has_any(&["onTap", "onPressed", "onLongPress"]),
                );
            }
            Name::IsNotEmpty | Name::IsEmpty => {
                let label = node.label.as_deref().unwrap_or_default();
                self.meter.steps.spend(label.len())?;
                BLANK_LABEL.mark_if(!label.is_empty() && label.chars().all(is_blank));
                LABEL_SOURCES.mark_if(
                    label.is_empty() && (has_any(&LABEL_KEYS) || self.has_label_below(this)?),
                );
                return Ok(node.label.is_none().then_some(ABSENT_LABEL));
            }
            Name::Role => return Ok(node.role.is_none().then_some(ABSENT_ROLE)),
            _ => {}
        }
        Ok(None)
    }

    fn has_label_below(&self, this: usize) -> Result<bool> {
        let depth = self.tree.places[this].depth;
        let count =
            self.tree.places[this + 1..].iter().take_while(|place| place.depth > depth).count();
        self.meter.steps.spend(count)?;
        Ok(self.tree.nodes[this + 1..][..count].iter().any(|node| node.label.is_some()))
    }

    fn focus(&self, relation: Relation, this: usize) {
        let place = &self.tree.places[this];
        let neighbour = match relation {
            Relation::NextFocus => place.next_focus,
            Relation::PrevFocus => place.prev_focus,
            _ => return,
        };
        let given = self.tree.own_focus_order();
        DEFAULT_ORDER.mark_if(given.is_none());
        ORDER_MEMBERS.mark_if(given.is_none() && !self.all_take_focus);
        if neighbour.is_none() {
            let has_neighbour = place.next_focus.or(place.prev_focus).is_some();
            ORDER_ENDS.mark_if(has_neighbour || given.is_none_or(|order| order == [this]));
            OUTSIDE_ORDER.mark_if(given.is_some_and(|order| order.len() < self.tree.nodes.len()));
        }
    }

    fn list(&self, relation: Relation, this: usize) -> Result<Vec<usize>> {
        let places = &self.tree.places;
        let children =
            |parent: usize| successors(places[parent].first_child, |&n| places[n].next_sibling);
        let parent = places[this].parent;
        let list: Vec<usize> = match relation {
            Relation::Children => children(this).collect(),
            Relation::Siblings => {
                parent.into_iter().flat_map(children).filter(|&n| n != this).collect()
            }
            Relation::Ancestors => successors(parent, |&node| places[node].parent).collect(),
            Relation::NextFocus => Vec::from_iter(places[this].next_focus),
            Relation::PrevFocus => Vec::from_iter(places[this].prev_focus),
        };
        self.meter.steps.spend(list.len()).map(|()| list)
    }
}
