//! From source text to a syntax tree.

pub mod ast;
pub mod build;
mod grammar;
pub mod words;
mod written;

use std::cell::OnceCell;

use clausewise_common::{Error, Nesting};
use peg::{error::ParseError, str::LineCol};

use crate::{Edition, Features, limits};
use ast::Expr;

/// What the grammar's rules share.
pub struct Parser<'n> {
    edition: Edition,
    features: Features,
    nesting: &'n Nesting,
    /// The first repeated key of an object, which no PEG can see (R17).
    repeated_key: OnceCell<Error>,
}

/// Whether a bare `in` is the membership operator, or belongs to a `let` (R6).
#[derive(Clone, Copy, PartialEq, Eq)]
enum In {
    Operator,
    EndsLetValue,
}

/// Why a text is no expression.
pub enum Refusal {
    /// The grammar does not derive it.
    Underived(ParseError<LineCol>),
    /// It repeats a key, or is past a limit.
    Other(Error),
}

pub fn parse(source: &str, edition: Edition, features: Features) -> Result<Expr<'_>, Refusal> {
    let parse = |nesting: &Nesting| {
        let parser = Parser { edition, features, nesting, repeated_key: OnceCell::new() };
        let parsed = grammar::fel::source(source, &parser);
        match parser.repeated_key.into_inner() {
            Some(error) => Err(Refusal::Other(error)),
            None => parsed.map_err(Refusal::Underived),
        }
    };
    limits::parsing(source, parse).map_err(Refusal::Other)?
}

impl Parser<'_> {
    /// How many equality operators, or ordering operators, may follow one another (R13).
    fn longest_chain(&self) -> usize {
        match self.edition {
            Edition::February2026 => usize::MAX,
            Edition::May2026 => 1,
        }
    }
}
