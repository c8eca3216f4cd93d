//! Runs checked rules on a tree: select, guard, assert (sections 1.1, 4 and 5).

use std::collections::HashMap;

use clausewise_common::ruling::touch_if;
use clausewise_common::{Budget, Error, Result, stack};

use crate::ast::*;
use crate::check::Patterns;
use crate::gaps::{self, Visits};
use crate::tree::{Kinds, Node, Tree};
use crate::{MAX_REPORT_BYTES, MAX_STEPS, MAX_VIOLATIONS, Prop, Value, operators, props};

/// Names and keys are compared this many bytes to a step.
const BYTES_PER_STEP: usize = 32;

/// A node that a rule selects, whose guard holds there, and whose assertion does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Violation<'a> {
    /// The rule, with its name and message.
    pub rule: &'a Rule,
    /// The node.
    pub node: &'a Node,
}

pub(crate) fn violations<'a>(
    program: &'a Program,
    patterns: &Patterns,
    tree: &'a Tree,
    kinds: &Kinds,
) -> Result<Vec<Violation<'a>>> {
    let budget = &Budget::new(MAX_STEPS);
    let (count, bytes) = (Budget::new(MAX_VIOLATIONS), Budget::new(MAX_REPORT_BYTES));
    let mut found = Vec::new();
    for rule in &program.rules {
        budget.spend(rule.selector.len() * tree.nodes.len())?;
        rule.selector.iter().for_each(|term| gaps::selector(term, tree, kinds));
        let visits = Visits::of(rule, tree);
        let mut run = Run { tree, kinds, patterns, budget, visits, searches: HashMap::new() };
        for (index, node) in tree.nodes.iter().enumerate() {
            if run.is_violated(rule, index)? {
                count.spend(1).map_err(too_many)?;
                bytes
                    .spend(rule.name.len() + node.id.len() + rule.report.len())
                    .map_err(too_many)?;
                found.push(Violation { rule, node });
            }
        }
    }
    Ok(found)
}

fn too_many(_: Error) -> Error {
    let mebibytes = MAX_REPORT_BYTES >> 20;
    let message =
        format!("the violations number over {MAX_VIOLATIONS}, or fill over {mebibytes} MiB");
    Error::limit("size", message)
}

/// What an aggregator looks for: a node on which `body` has the truth value `sought`.
#[derive(Clone, Copy)]
struct Search<'a> {
    body: &'a Expr,
    sought: bool,
}

/// The way from one node of a list to the next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Way {
    Up,
    Left,
    Right,
}

/// One rule at work on one tree. Nodes are named by their index in pre-order.
struct Run<'a> {
    tree: &'a Tree,
    kinds: &'a Kinds,
    patterns: &'a Patterns,
    budget: &'a Budget,
    visits: Visits<'a>,
    /// For an aggregator (by its body's offset) and a way: what a search from each node finds.
    searches: HashMap<(usize, Way), Vec<Option<bool>>>,
}

impl<'a> Run<'a> {
    fn is_violated(&mut self, rule: &'a Rule, this: usize) -> Result<bool> {
        let mut selecting_terms = 0;
        for term in &rule.selector {
            selecting_terms += usize::from(self.selects(term, &self.tree.nodes[this])?);
        }
        if selecting_terms == 0 {
            return Ok(false);
        }
        if let Some(guard) = &rule.when
            && !self.eval(guard, this)?.is_true()
        {
            return Ok(false);
        }
        let violated = !self.eval(&rule.ensure, this)?.is_true();
        if violated {
            self.visits.reported(this, selecting_terms);
        }
        Ok(violated)
    }

    fn selects(&self, term: &Term, node: &Node) -> Result<bool> {
        let (wanted, found) = match term {
            Term::Any => return Ok(true),
            Term::Role(name) | Term::Kind(name) => (name, &node.role),
            Term::Type(name) => (name, &node.widget_type),
        };
        let Some(found) = found else { return Ok(false) };
        self.budget.spend((wanted.len() + found.len()) / BYTES_PER_STEP)?;
        if let Term::Kind(kind) = term {
            return Ok(self.kinds.includes(kind, found));
        }
        // R13: names are compared exactly.
        touch_if(found != wanted && found.eq_ignore_ascii_case(wanted), 13);
        Ok(found == wanted)
    }

    fn eval(&mut self, expr: &'a Expr, this: usize) -> Result<Value<'a>> {
        self.budget.spend(1)?;
        match &expr.kind {
            ExprKind::Literal(value) => Ok(value.borrowed()),
            ExprKind::Name(name) => Ok(self.name(name, this)),
            ExprKind::Prop(key, cast) => self.prop(key, *cast, this),
            ExprKind::Length(relation) => {
                self.visits.counted(*relation, this);
                Ok(Value::Int(self.tree.length(*relation, this) as i64))
            }
            ExprKind::Aggregate(relation, aggregator, body) => {
                stack::descend(|| self.aggregate(*relation, *aggregator, body, this))
                    .map(Value::Bool)
            }
            ExprKind::Prefixed(prefixes, operand) => {
                self.budget.spend(prefixes.len())?;
                let value = stack::descend(|| self.eval(operand, this))?;
                Ok(prefixes.iter().rfold(value, |value, &prefix| operators::prefix(prefix, &value)))
            }
            ExprKind::Chain(first, rest) => stack::descend(|| self.chain(first, rest, this)),
        }
    }

    fn name(&self, name: &Name, this: usize) -> Value<'a> {
        let node = &self.tree.nodes[this];
        match name {
            Name::State(state) => {
                self.visits.read_state(*state, this);
                Value::Bool(node.states.has(*state))
            }
            Name::IsNotEmpty => Value::Bool(self.is_labelled(this)),
            Name::IsEmpty => Value::Bool(!self.is_labelled(this)),
            Name::Role => Value::text(node.role.as_deref()),
            Name::WidgetType => Value::text(node.widget_type.as_deref()),
            // The checker lets none through.
            Name::Unknown(_) => Value::Null,
        }
    }

    /// R11: a label of blanks counts.
    fn is_labelled(&self, this: usize) -> bool {
        self.visits.read_label(this);
        self.tree.nodes[this].label.as_ref().is_some_and(|label| !label.is_empty())
    }

    /// R29: a prop comes from `props` alone.
    fn prop(&self, key: &str, cast: Option<Cast>, this: usize) -> Result<Value<'a>> {
        let node = &self.tree.nodes[this];
        let prop = node.props.get(key);
        let text_cost = if let Some(Prop::Constant(value)) = prop { value.cost() } else { 0 };
        self.budget.spend((key.len() + text_cost) / BYTES_PER_STEP)?;
        gaps::prop(key, prop, node);
        Ok(props::read(prop, cast))
    }

    fn chain(
        &mut self,
        first: &'a Expr,
        rest: &'a [(Operator, Expr)],
        this: usize,
    ) -> Result<Value<'a>> {
        self.budget.spend(rest.len())?;
        gaps::grouping(rest);
        let mut left = self.eval(first, this)?;
        for (index, (operator, operand)) in rest.iter().enumerate() {
            match operator {
                Operator::Or if left.is_true() => return Ok(Value::Bool(true)),
                Operator::And if !left.is_true() => return Ok(Value::Bool(false)),
                _ => {}
            }
            let right = self.eval(operand, this)?;
            self.budget.spend(left.cost() + right.cost())?;
            if operator.level() == Level::Equality {
                gaps::compared(operand, &right, *operator, &left);
                if index == 0 {
                    gaps::compared(first, &left, *operator, &right);
                }
            }
            left = match (operator, &left) {
                (Operator::Matches, Value::String(text)) => {
                    Value::Bool(self.patterns[&operand.at].search(text, self.budget)?)
                }
                _ => operators::binary(*operator, &left, &right),
            };
        }
        Ok(left)
    }

    /// Section 5.2. Each element becomes `this` in the body (R30).
    fn aggregate(
        &mut self,
        relation: Relation,
        aggregator: Aggregator,
        body: &'a Expr,
        this: usize,
    ) -> Result<bool> {
        self.visits.followed(relation, this);
        touch_if(aggregator == Aggregator::All && self.tree.length(relation, this) == 0, 31);
        let search = Search { body, sought: aggregator != Aggregator::All };
        let place = &self.tree.places[this];
        let found = match relation {
            Relation::Children => self.finds_from(search, place.first_child, Way::Right)?,
            Relation::Siblings => {
                self.finds_from(search, place.prev_sibling, Way::Left)?
                    || self.finds_from(search, place.next_sibling, Way::Right)?
            }
            Relation::Ancestors => self.finds_from(search, place.parent, Way::Up)?,
            Relation::NextFocus => place.next_focus.map_or(Ok(false), |n| self.finds(search, n))?,
            Relation::PrevFocus => place.prev_focus.map_or(Ok(false), |n| self.finds(search, n))?,
        };
        Ok(if aggregator == Aggregator::Any { found } else { !found })
    }

    fn finds(&mut self, search: Search<'a>, node: usize) -> Result<bool> {
        let found = self.eval(search.body, node)?.is_true() == search.sought;
        if found {
            self.visits.decided_by(node);
        }
        Ok(found)
    }

    /// Whether the search succeeds at `start` or further along `way`.
    ///
    /// A body sees only its element, so the answer also holds for every node passed on the way.
    /// Remembering that keeps a run linear in the tree, however deep aggregators nest.
    fn finds_from(&mut self, search: Search<'a>, start: Option<usize>, way: Way) -> Result<bool> {
        let places = &self.tree.places;
        let list = std::iter::successors(start, |&node| match way {
            Way::Up => places[node].parent,
            Way::Left => places[node].prev_sibling,
            Way::Right => places[node].next_sibling,
        });
        // The table can be taken out meanwhile, since no body contains its own aggregator.
        let key = (search.body.at, way);
        let mut known = match self.searches.remove(&key) {
            Some(known) => known,
            None => self.budget.spend(places.len()).map(|()| vec![None; places.len()])?,
        };
        let (mut found, mut passed) = (false, 0);
        for node in list.clone() {
            if let Some(answer) = known[node] {
                found = answer;
                break;
            }
            passed += 1;
            if self.finds(search, node)? {
                found = true;
                break;
            }
        }
        list.take(passed).for_each(|node| known[node] = Some(found));
        self.searches.insert(key, known);
        Ok(found)
    }
}
