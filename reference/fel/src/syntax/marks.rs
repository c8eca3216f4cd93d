//! Notes where an open ruling on syntax decided that a text parses.

use clausewise_common::{ruling, stack};

use crate::Type;
use crate::ast::{Expr, Kind, Literal};
use crate::limits::UNUSUAL_HEIGHT;

/// The marks that need all of the parse.
pub fn whole(root: &Expr, source: &str) {
    ruling::touch_if_probe(18, || stays_below(root, UNUSUAL_HEIGHT).is_err());
    ruling::touch_if_probe(2, || keeps_apart(root, source).is_err());
    ruling::touch_if_probe(16, || keeps_to_one_type(root).is_err());
}

/// Counts a level for each operator of a chain and each step of a path, as most trees do.
fn stays_below(expr: &Expr, height: usize) -> Result<(), ()> {
    let own = match &expr.kind {
        Kind::Chain(_, links) => links.len(),
        Kind::Postfix(_, steps) => steps.len(),
        Kind::Reference(reference) => reference.steps.len(),
        _ => 1,
    };
    if own >= height {
        return Err(());
    }
    stack::descend(|| expr.each_child(|child| stays_below(child, height - own)))
}

/// R2: a keyword needs nothing before it, so it may touch a number, as in `1and 2`.
fn keeps_apart(expr: &Expr, source: &str) -> Result<(), ()> {
    match expr.kind {
        Kind::Literal(Literal::Number(digits))
            if source[expr.at + digits.len()..].starts_with(char::is_alphabetic) =>
        {
            Err(())
        }
        _ => stack::descend(|| expr.each_child(|child| keeps_apart(child, source))),
    }
}

/// R16: S3.4.2 makes a parse error of an array whose elements are plainly of two types.
fn keeps_to_one_type(expr: &Expr) -> Result<(), ()> {
    let plain_type = |item: &Expr| match &item.kind {
        Kind::Literal(literal) => literal.type_of(),
        Kind::Array(_) => Type::Array,
        Kind::Object(_) => Type::Object,
        _ => Type::Null,
    };
    match &expr.kind {
        Kind::Array(items) if Type::clash(items.iter().map(plain_type)).is_some() => Err(()),
        _ => stack::descend(|| expr.each_child(keeps_to_one_type)),
    }
}

/// R6: the PEG's ternary would take the `in` of the `let` for itself, and it names only
/// parentheses as the way to have a membership in the value.
pub fn let_value(value: &Expr) {
    ruling::touch_if(search(value).is_err(), 6);
}

fn search(expr: &Expr) -> Result<(), ()> {
    match &expr.kind {
        Kind::Group(_) => Ok(()),
        Kind::Ternary(_) | Kind::Let(..) => Err(()),
        _ if expr.is_membership() => Err(()),
        _ => expr.each_child(search),
    }
}
