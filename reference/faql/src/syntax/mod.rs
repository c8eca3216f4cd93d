//! From text to a syntax tree.

pub mod ast;
mod grammar;

use clausewise_common::Result;

use crate::{Features, errors, gaps, limits};

pub(crate) fn parse(source: &str, features: Features) -> Result<ast::Program> {
    let parsed = limits::parsing(source, |depth| grammar::faql::program(source, features, depth))?;
    gaps::read(source, &parsed);
    parsed.map_err(|failure| errors::syntax(source, &failure, features))
}
