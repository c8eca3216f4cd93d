//! The syntax tree. Parentheses leave no node of their own.

use crate::Value;

/// An expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// Nil, a Bool, a number or a String; a bare identifier is a String.
    Literal(Value),
    /// `[a, b]`
    List(Vec<Expr>),
    /// `{key: value}`, with the place of each key.
    Map(Vec<(Offset, Expr, Expr)>),
    /// `@a.b`: segments applied to the context.
    Path(Vec<Expr>),
    /// `primary.a.b`: segments applied to a value.
    Access(Box<Expr>, Vec<Expr>),
    /// `!a` or `-a`
    Unary(Offset, UnaryOp, Box<Expr>),
    /// `a + b - c`: one precedence level, grouping leftwards. Flat, so length costs no stack.
    Chain(Box<Expr>, Vec<Link>),
    /// `condition ? then : otherwise`, with the place of the `?`.
    Ternary(Offset, Box<[Expr; 3]>),
}

/// An operator of a [chain](Expr::Chain), with its place and its right operand.
pub type Link = (Offset, BinaryOp, Expr);

/// A byte offset in the source. All are equal, so that trees compare by structure.
#[derive(Clone, Copy, Debug, Default)]
pub struct Offset(pub usize);

impl PartialEq for Offset {
    fn eq(&self, _: &Offset) -> bool {
        true
    }
}

/// A prefix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    /// `!`
    Not,
    /// `-`
    Negate,
}

/// An infix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "`BinaryOp::symbol` spells each")]
pub enum BinaryOp {
    Coalesce,
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    In,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Expr {
    #[inline]
    pub(crate) fn chain(first: Box<Expr>, links: Vec<Link>) -> Box<Expr> {
        if links.is_empty() { first } else { Box::new(Expr::Chain(first, links)) }
    }

    #[inline]
    pub(crate) fn access(primary: Box<Expr>, segments: Vec<Expr>) -> Box<Expr> {
        if segments.is_empty() { primary } else { Box::new(Expr::Access(primary, segments)) }
    }

    #[inline]
    pub(crate) fn ternary(
        condition: Box<Expr>,
        branches: Option<(Offset, Expr, Expr)>,
    ) -> Box<Expr> {
        let Some((at, then, otherwise)) = branches else { return condition };
        Box::new(Expr::Ternary(at, Box::new([*condition, then, otherwise])))
    }
}
