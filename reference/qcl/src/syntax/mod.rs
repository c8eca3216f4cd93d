//! From a source to its tree.

pub mod ast;
mod grammar;
pub(crate) mod tokens;

use clausewise_common::{Result, syntax_error};

use crate::{gaps, limits};

/// Parses one expression.
pub fn parse(source: &str) -> Result<ast::Expr> {
    let parsed = limits::parsing(source, |nesting| grammar::qcl::source(source, nesting))?;
    gaps::source(source, parsed.as_ref().err());
    parsed.map_err(|failure| syntax_error(source, &failure))
}
