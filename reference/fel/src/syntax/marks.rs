//! Notes where an open ruling on syntax decided that a text parses.

use clausewise_common::ruling;

use crate::ast::{Expr, Kind};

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
