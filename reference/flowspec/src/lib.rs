//! A reference interpreter for FlowSpec, a language of control-flow and data-flow analyses.
//!
//! ```
//! use clausewise_flowspec::{Program, read_aterm};
//!
//! let program = Program::new(
//!     "module seen
//!      control-flow rules
//!        root Block(body) = start -> body -> end
//!        node Say(_)
//!      properties
//!        said: MaySet[string]
//!      property rules
//!        said(prev -> Say(word)) = said(prev) \\/ {word}",
//! )?;
//! assert_eq!(program.eval("{n * n | n <- {1, 2, 3}, n != 2}")?.to_string(), "{1, 9}");
//!
//! let graph = program.graph(&read_aterm(r#"Block([Say("hi"), Say("bye")])"#)?)?;
//! let said = &program.solve(&graph)?[0];
//! assert_eq!(graph.nodes()[2].to_string(), "/0/1");
//! assert_eq!(said.facts[2].before.to_string(), r#"{"hi"}"#);
//! # Ok::<(), clausewise_flowspec::Error>(())
//! ```
//!
//! | Section of the FlowSpec reference | Files |
//! | --- | --- |
//! | Lexical Grammar, and every production | `lexical`, `grammar`, `actions`, `refusal`, `ast` |
//! | Modules | `program`, `source`, `check/` |
//! | Terms and Patterns | `value`, `path`, `pattern`, `aterm` |
//! | Control Flow | `flow`, `junctions`, `graph` |
//! | Data Flow | `property`, `equations`, `solver` |
//! | Types, Lattices | `lattice`, `laws/` |
//! | Functions, Expressions | `eval`, `operators`, `collections` |
//!
//! `print` and `tree` write a parse back out. "R17" in a comment is the ruling FLOWSPEC-R17 of the
//! corpus, which `clausewise explain` shows.

mod actions;
pub mod ast;
mod aterm;
mod check;
mod collections;
mod equations;
mod eval;
mod flow;
mod grammar;
mod graph;
mod junctions;
mod lattice;
mod laws;
mod lexical;
pub mod limits;
mod operators;
mod path;
mod pattern;
mod print;
mod program;
mod property;
mod refusal;
mod solver;
mod source;
mod tree;
mod value;

pub use aterm::read_aterm;
pub use clausewise_common::{Error, Phase, Result};
pub use equations::Equations;
pub use grammar::{is_module, parse, parse_expr};
pub use graph::{Graph, Node, Role};
pub use laws::{Counterexample, LatticeReport, LawReport};
pub use path::Path;
pub use program::Program;
pub use property::{Direction, Property};
pub use solver::{Facts, Solution, Turn};
pub use source::{EXPRESSION, SUBJECT};
pub use value::{Data, Items, List, Term, Value};

/// The language's options.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// The forms that files written for the Spoofax workbench use (R43).
    pub spoofax: bool,
}
