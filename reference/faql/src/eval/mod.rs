//! Runs checked rules on a tree: select, guard, assert (sections 1.1 and 4).

pub(crate) mod kinds;
pub(crate) mod operators;
pub(crate) mod props;
mod traversal;
pub(crate) mod tree;
pub(crate) mod value;

use clausewise_common::{Result, stack};

use crate::ast::*;
use crate::limits::Meter;
use crate::{Kinds, Node, RuleSet, Tree, Value};

/// A node that a rule selects, whose guard holds there, and whose assertion does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Violation<'a> {
    /// The rule, with its name and message.
    pub rule: &'a Rule,
    /// The node.
    pub node: &'a Node,
}

pub(crate) fn violations<'a>(
    rules: &'a RuleSet,
    tree: &'a Tree,
    kinds: &Kinds,
) -> Result<Vec<Violation<'a>>> {
    let meter = Meter::new();
    let mut found = Vec::new();
    for rule in &rules.program.rules {
        let mut run = Run::new(rules, tree, kinds, &meter);
        for (this, node) in tree.nodes.iter().enumerate() {
            let is_violated = run.is_violated(rule, this)?;
            meter.visit(rule, node, is_violated)?;
            if is_violated {
                found.push(Violation { rule, node });
            }
        }
    }
    Ok(found)
}

/// One rule at work on one tree. Nodes are named by their index in pre-order.
pub(crate) struct Run<'a> {
    rules: &'a RuleSet,
    tree: &'a Tree,
    kinds: &'a Kinds,
    meter: &'a Meter,
    searches: traversal::Searches,
}

impl<'a> Run<'a> {
    pub(crate) fn new(
        rules: &'a RuleSet,
        tree: &'a Tree,
        kinds: &'a Kinds,
        meter: &'a Meter,
    ) -> Self {
        Run { rules, tree, kinds, meter, searches: traversal::Searches::new() }
    }

    /// Section 1.1.
    fn is_violated(&mut self, rule: &'a Rule, this: usize) -> Result<bool> {
        Ok(self.selects(rule, this)
            && rule.when.as_ref().map_or(Ok(true), |guard| self.holds(guard, this))?
            && !self.holds(&rule.ensure, this)?)
    }

    /// Section 4.1. Names are compared exactly (R13).
    pub(crate) fn selects(&self, rule: &Rule, this: usize) -> bool {
        let node = &self.tree.nodes[this];
        let more_roles = self.tree.places[this].more_roles.iter().copied();
        let roles = node.role.as_deref().into_iter().chain(more_roles);
        rule.selector.iter().any(|term| match term {
            Term::Any => true,
            Term::Role(name) => roles.clone().any(|role| role == name),
            Term::Type(name) => node.widget_type.as_ref() == Some(name),
            Term::Kind(name) => roles.clone().any(|role| self.kinds.includes(name, role)),
        })
    }

    fn holds(&mut self, condition: &'a Expr, this: usize) -> Result<bool> {
        Ok(self.eval(condition, this)?.is_true())
    }

    pub(crate) fn eval(&mut self, expr: &'a Expr, this: usize) -> Result<Value<'a>> {
        let node = &self.tree.nodes[this];
        let value = match &expr.kind {
            ExprKind::Literal(value) => value.borrowed(),
            ExprKind::Name(name) => read(name, node),
            // R29: a prop comes from `props` alone.
            ExprKind::Prop(key, cast) => props::read(node.props.get(key), *cast),
            ExprKind::Length(relation) => Value::Int(self.length(*relation, this) as i64),
            ExprKind::Aggregate(relation, aggregator, body) => {
                Value::Bool(stack::descend(|| self.aggregate(*relation, *aggregator, body, this))?)
            }
            ExprKind::Prefixed(prefixes, operand) => {
                let value = stack::descend(|| self.eval(operand, this))?;
                prefixes.iter().rfold(value, |value, &prefix| operators::prefix(prefix, &value))
            }
            ExprKind::Chain(first, rest) => stack::descend(|| self.chain(first, rest, this))?,
        };
        self.meter.evaluated(expr, node, &value).map(|()| value)
    }

    /// Operators of one level group from the left (R1).
    fn chain(
        &mut self,
        first: &'a Expr,
        rest: &'a [(Operator, Expr)],
        this: usize,
    ) -> Result<Value<'a>> {
        let mut left = self.eval(first, this)?;
        for (operator, right) in rest {
            left = self.apply(*operator, &left, right, this)?;
        }
        Ok(left)
    }

    pub(crate) fn apply(
        &mut self,
        operator: Operator,
        left: &Value<'_>,
        right: &'a Expr,
        this: usize,
    ) -> Result<Value<'a>> {
        Ok(match (operator, left) {
            // R17: each operand is a condition, so the result is never null.
            (Operator::Or, _) => Value::Bool(left.is_true() || self.holds(right, this)?),
            (Operator::And, _) => Value::Bool(left.is_true() && self.holds(right, this)?),
            (Operator::Matches, Value::String(text)) => {
                Value::Bool(self.rules.patterns[&right.at].search(text, &self.meter.steps)?)
            }
            _ => operators::binary(operator, left, &self.eval(right, this)?),
        })
    }
}

/// Section 4.2, and the names that only the examples use.
fn read<'a>(name: &Name, node: &'a Node) -> Value<'a> {
    // R11: a label of blanks counts.
    let is_labelled = node.label.as_ref().is_some_and(|label| !label.is_empty());
    match name {
        Name::State(state) => Value::Bool(node.states.has(*state)),
        Name::IsNotEmpty => Value::Bool(is_labelled),
        Name::IsEmpty => Value::Bool(!is_labelled),
        Name::Role => Value::text(node.role.as_deref()),
        Name::WidgetType => Value::text(node.widget_type.as_deref()),
        // The checker lets none through.
        Name::Unknown(_) => Value::Null,
    }
}
