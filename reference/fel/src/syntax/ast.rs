//! The syntax tree, which borrows its names and literals from the source.

use std::sync::Arc;

use crate::{Builtin, Type};

/// An expression and where it starts.
#[derive(Debug)]
pub struct Expr<'s> {
    /// The byte offset of its first token.
    pub at: usize,
    /// What it is.
    pub kind: Kind<'s>,
}

/// The forms of expression.
#[derive(Debug)]
pub enum Kind<'s> {
    /// A scalar, written out.
    Literal(Literal<'s>),
    /// `[a, b]`
    Array(Vec<Expr<'s>>),
    /// `{key: a}`
    Object(Vec<Entry<'s>>),
    /// A name that a `let` binds, or else in `2026-05` a field (R1).
    Name(&'s str),
    /// A path that starts at `$` or `@`.
    Reference(Box<Reference<'s>>),
    /// Steps after any other atom, such as `prev().total`.
    Postfix(Box<Expr<'s>>, Vec<Step<'s>>),
    /// `name(a, b)`, also when the name is `if`; and in `2026-05`, `@name()`, with `@` in its name.
    Call(Box<Call<'s>>),
    /// `(a)`. It is kept because parentheses end a projection (R33).
    Group(Box<Expr<'s>>),
    /// A prefix operator and its operand.
    Unary(Prefix, Box<Expr<'s>>),
    /// Operators of one precedence, grouped from the left. Flat, so that a long sum is not deep.
    Chain(Box<Expr<'s>>, Vec<Link<'s>>),
    /// `condition ? yes : no`
    Ternary(Box<[Expr<'s>; 3]>),
    /// `if condition then yes else no`
    If(Box<[Expr<'s>; 3]>),
    /// `let name = value in body`
    Let(&'s str, Box<[Expr<'s>; 2]>),
}

/// A scalar literal. Numbers and dates stay text, since an impossible one still parses (R9, R10).
#[derive(Debug)]
pub enum Literal<'s> {
    /// `null`
    Null,
    /// `true` or `false`
    Boolean(bool),
    /// The digits, which have no sign (R8).
    Number(&'s str),
    /// A quoted string.
    String(Text),
    /// A date or date-time, without its `@`.
    Date(&'s str),
}

/// A string with its escapes resolved.
#[derive(Debug)]
pub struct Text {
    /// The characters.
    pub value: Arc<str>,
    /// Whether an escape named a surrogate (R11).
    pub has_surrogate: bool,
}

/// One key of an object literal and its value.
#[derive(Debug)]
pub struct Entry<'s> {
    /// The byte offset of the key.
    pub at: usize,
    /// The key, whether it was bare or quoted.
    pub key: Text,
    /// The value.
    pub value: Expr<'s>,
}

/// A path into the data that the host supplies.
#[derive(Debug)]
pub struct Reference<'s> {
    /// Where it starts.
    pub root: Root<'s>,
    /// The steps from there.
    pub steps: Vec<Step<'s>>,
}

/// The start of a reference.
#[derive(Debug)]
pub enum Root<'s> {
    /// `$key`
    Field(&'s str),
    /// A bare `$`.
    Node,
    /// `@name`, or `@name('argument')`
    Context(&'s str, Option<Text>),
}

/// One step of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<'s> {
    /// `.key`
    Key(&'s str),
    /// `[n]`, counted from 1. An index too large for the type is its maximum.
    Index(usize),
    /// `[*]`
    Wildcard,
}

/// A call of a function.
#[derive(Debug)]
pub struct Call<'s> {
    /// The function's name.
    pub name: &'s str,
    /// The built-in of that name, if there is one.
    pub builtin: Option<&'static Builtin>,
    /// The arguments.
    pub arguments: Vec<Expr<'s>>,
}

/// An operator of a chain, with the operand on its right.
#[derive(Debug)]
pub struct Link<'s> {
    /// The byte offset of the operator.
    pub at: usize,
    /// The operator.
    pub operator: Infix,
    /// The right operand.
    pub operand: Expr<'s>,
}

/// A prefix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    /// `not`, or `!` with the feature `bang_not`
    Not,
    /// `-`
    Negate,
}

/// An infix operator; [`Infix::symbol`] spells each.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infix {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    In,
    NotIn,
    Coalesce,
    Add,
    Subtract,
    Concatenate,
    Multiply,
    Divide,
    Remainder,
}

impl Literal<'_> {
    /// The type of the literal's value.
    pub fn type_of(&self) -> Type {
        match self {
            Literal::Null => Type::Null,
            Literal::Boolean(_) => Type::Boolean,
            Literal::Number(_) => Type::Number,
            Literal::String(_) => Type::String,
            Literal::Date(_) => Type::Date,
        }
    }
}

impl<'s> Expr<'s> {
    /// Visits the expressions directly inside this one, in source order, until a visit fails.
    pub fn each_child<'e, E>(
        &'e self,
        mut visit: impl FnMut(&'e Expr<'s>) -> Result<(), E>,
    ) -> Result<(), E> {
        match &self.kind {
            Kind::Literal(_) | Kind::Name(_) | Kind::Reference(_) => Ok(()),
            Kind::Array(items) => items.iter().try_for_each(visit),
            Kind::Object(entries) => entries.iter().try_for_each(|entry| visit(&entry.value)),
            Kind::Postfix(inner, _) | Kind::Group(inner) | Kind::Unary(_, inner) => visit(inner),
            Kind::Call(call) => call.arguments.iter().try_for_each(visit),
            Kind::Chain(first, links) => {
                visit(first)?;
                links.iter().try_for_each(|link| visit(&link.operand))
            }
            Kind::Ternary(parts) | Kind::If(parts) => parts.iter().try_for_each(visit),
            Kind::Let(_, parts) => parts.iter().try_for_each(visit),
        }
    }

    /// The name and the steps, if the expression is a path that starts with a bare name.
    pub(crate) fn as_named_path(&self) -> Option<(&'s str, &[Step<'s>])> {
        match &self.kind {
            Kind::Name(name) => Some((name, &[])),
            Kind::Postfix(base, steps) => match base.kind {
                Kind::Name(name) => Some((name, steps)),
                _ => None,
            },
            _ => None,
        }
    }
}
