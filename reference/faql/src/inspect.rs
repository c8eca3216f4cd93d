//! What tools ask of rules and trees. No answer depends on it.

use std::fmt;

use clausewise_common::stack;

use crate::ast::*;
use crate::{Node, Tree};

impl Rule {
    /// The last value that `meta` gives to `key`.
    pub fn meta(&self, key: &str) -> Option<&str> {
        self.meta.iter().rfind(|entry| entry.0 == key).map(|entry| entry.1.as_str())
    }
}

impl Name {
    /// Its spelling.
    pub fn text(&self) -> &str {
        match self {
            Name::State(state) => state.text(),
            Name::IsNotEmpty => "is_not_empty",
            Name::IsEmpty => "is_empty",
            Name::Role => "role",
            Name::WidgetType => "widgetType",
            Name::Unknown(word) => word,
        }
    }
}

// Not derived, so that a tree at the depth limit fits any stack.
impl Clone for Expr {
    fn clone(&self) -> Expr {
        Expr { kind: stack::descend(|| self.kind.clone()), at: self.at }
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Expr) -> bool {
        stack::descend(|| self.kind == other.kind)
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        stack::descend(|| self.kind.fmt(f))
    }
}

/// The precedence levels of section 6.1, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Or,
    And,
    Equality,
    Relational,
    Additive,
    Multiplicative,
    Prefix,
    Primitive,
}

impl Operator {
    pub(crate) fn level(self) -> Level {
        use Operator::*;
        match self {
            Or => Level::Or,
            And => Level::And,
            Equal | NotEqual | LooseMatch | Contains | Matches => Level::Equality,
            Less | LessOrEqual | Greater | GreaterOrEqual => Level::Relational,
            Add | Subtract => Level::Additive,
            Multiply | Divide => Level::Multiplicative,
        }
    }
}

impl Expr {
    pub(crate) fn level(&self) -> Level {
        match &self.kind {
            ExprKind::Chain(_, rest) => rest.first().map_or(Level::Or, |link| link.0.level()),
            ExprKind::Prefixed(..) => Level::Prefix,
            _ => Level::Primitive,
        }
    }

    /// The expressions directly inside this one, in source order.
    pub fn operands(&self) -> impl Iterator<Item = &Expr> {
        let (first, rest) = match &self.kind {
            ExprKind::Aggregate(_, _, only) | ExprKind::Prefixed(_, only) => (Some(only), &[][..]),
            ExprKind::Chain(first, rest) => (Some(first), &rest[..]),
            _ => (None, &[][..]),
        };
        first.map(|first| &**first).into_iter().chain(rest.iter().map(|link| &link.1))
    }
}

impl Tree {
    /// The nodes in pre-order, each after its depth: what [`Tree::new`] was given.
    pub fn outline(&self) -> impl ExactSizeIterator<Item = (usize, &Node)> {
        self.places.iter().map(|place| place.depth).zip(&self.nodes)
    }

    /// The focus order as indices into the outline, if one was given.
    pub fn own_focus_order(&self) -> Option<&[usize]> {
        self.own_focus_order.as_deref()
    }
}
