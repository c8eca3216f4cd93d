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
//! | Lexical Grammar, and every production | `syntax/` |
//! | Modules | `check/modules`, `program` |
//! | Terms and Patterns | `eval/value`, `eval/pattern` |
//! | Control Flow | `eval/control_flow/` |
//! | Data Flow | `check/properties`, `eval/data_flow/` |
//! | Types, Lattices | `eval/lattice` |
//! | Functions, Expressions | `check/names`, `eval/expressions`, `eval/operators` |
//! | Sets and Maps | `eval/collections`, `eval/comprehensions` |
//! | Term Positions | `eval/path` |
//!
//! "R17" in a comment is the ruling FLOWSPEC-R17 of the corpus, which `clausewise explain` shows.
//! Three rooms decide no answer: `errors` has the wording, `limits/` the bounds and their charging,
//! and `gaps/` works out which open points a run touched. `aterm`, `spoofax/`, `select`, `print/`
//! and `laws/` serve real files and tools, and are no part of the language.

mod aterm;
mod check;
mod errors;
mod eval;
mod gaps;
mod laws;
pub mod limits;
mod print;
mod program;
mod select;
mod spoofax;
mod syntax;

pub use aterm::read_aterm;
pub use clausewise_common::{Error, Phase, Result};
pub use eval::{
    control_flow::graph::{Graph, Node, Role},
    data_flow::{
        equations::{Equations, Facts, Solution},
        solver::Turn,
    },
    path::Path,
    value::{Data, Items, List, Term, Value},
};
pub use laws::{Counterexample, LatticeReport, LawReport};
pub use program::{Direction, Program, Property};
pub use select::is_module;
pub use syntax::{
    ast, parse, parse_expr,
    source::{EXPRESSION, SUBJECT},
};

/// The language's options.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// The forms that files written for the Spoofax workbench use (R43).
    pub spoofax: bool,
}
