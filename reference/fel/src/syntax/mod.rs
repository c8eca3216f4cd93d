//! From source text to a syntax tree.

mod build;
mod grammar;
mod marks;
mod refusal;

use std::cell::OnceCell;

use clausewise_common::{Error, Nesting, Result, check_size, stack};

use crate::Features;
use crate::ast::Expr;
use crate::limits::{MAX_DEPTH, MAX_SOURCE_BYTES};

/// The words that cannot name a function, a binding, a variable or a bare key (G3.3).
pub const RESERVED_WORDS: [&str; 11] =
    ["true", "false", "null", "and", "or", "not", "in", "if", "then", "else", "let"];

/// What the grammar's rules share.
struct Parser {
    features: Features,
    nesting: Nesting,
    /// The first repeated key of an object, which no PEG can see (R17).
    repeated_key: OnceCell<Error>,
}

/// Whether a bare `in` is the membership operator, or belongs to a `let` (R6).
#[derive(Clone, Copy, PartialEq, Eq)]
enum In {
    Operator,
    EndsLetValue,
}

pub fn parse(source: &str, features: Features) -> Result<Expr<'_>> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    let parser =
        Parser { features, nesting: Nesting::new(MAX_DEPTH), repeated_key: OnceCell::new() };
    let parsed =
        stack::with_room(source.len().min(MAX_DEPTH), || grammar::fel::source(source, &parser));
    parser.nesting.check(source)?;
    match parser.repeated_key.into_inner() {
        Some(error) => Err(error),
        None => parsed
            .inspect(|root| marks::whole(root, source))
            .map_err(|failure| refusal::explain(source, &failure)),
    }
}

/// Whether the grammar takes `name` for an Identifier.
pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(is_id_continue)
        && !RESERVED_WORDS.contains(&name)
}

fn is_id_continue(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
