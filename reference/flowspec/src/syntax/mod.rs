//! From text to a tree.

mod actions;
pub mod ast;
mod grammar;
pub mod lexical;
pub mod source;

use clausewise_common::Result;
use peg::{error::ParseError, str::LineCol};

use crate::{Features, errors, gaps, limits};
use ast::{Expr, Module};
use grammar::Setting;

/// Parses one module.
pub fn parse(source: &str, features: Features) -> Result<Module> {
    module(source, features).inspect(gaps::only_parsed)
}

/// Parses a module that is to be loaded.
pub fn module(source: &str, features: Features) -> Result<Module> {
    run(source, features, grammar::module).inspect(|module| gaps::tree::module(source, module))
}

/// Parses a lone expression.
pub fn parse_expr(source: &str, features: Features) -> Result<Expr> {
    run(source, features, grammar::lone_expr).inspect(|expr| gaps::tree::lone_expr(source, expr))
}

fn run<T>(
    source: &str,
    features: Features,
    rule: impl Fn(&str, &Setting) -> Result<T, ParseError<LineCol>>,
) -> Result<T> {
    let attempt =
        |text: &str| limits::parsing(text, |nesting| rule(text, &Setting { nesting, features }));
    attempt(source)?.map_err(|failure| {
        gaps::refusal::observe(source, features, &failure, &|text| {
            attempt(text).ok().map(Result::err)
        });
        errors::syntax(source, &failure)
    })
}
