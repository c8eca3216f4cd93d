//! A reference interpreter for FAQL 3.0, which states accessibility rules over Flutter's semantics
//! trees.
//!
//! ```
//! use clausewise_faql::{Features, Kinds, Node, RuleSet, Tree, parse};
//!
//! let source = r#"rule "named" on role(link) { ensure: is_not_empty report: "No name." }"#;
//! assert_eq!(parse(source, Features::NONE)?.rules[0].name, "named");
//!
//! let link = Node { role: Some("link".into()), ..Node::new("help") };
//! let tree = Tree::new([(0, Node::new("page")), (1, link)])?;
//! let rules = RuleSet::compile(source, Features::NONE)?;
//! let violations = rules.eval(&tree, &Kinds::default())?;
//! assert_eq!(violations.len(), 1);
//! assert_eq!((&*violations[0].node.id, &*violations[0].rule.report), ("help", "No name."));
//! # Ok::<(), clausewise_common::Error>(())
//! ```
//!
//! | Section of the specification | File |
//! | --- | --- |
//! | 1.1 Execution Pipeline, 4 Selectors & Context | `eval/mod.rs`, `eval/kinds.rs` |
//! | 2 Type System | `check.rs`, `eval/value.rs` |
//! | 2.2 Null Handling, 6.2 Comparison Operators | `eval/operators.rs` |
//! | 3 Grammar, 6.1 Operator Precedence | `syntax/` |
//! | 5 Tree Traversal | `eval/traversal.rs`, over `eval/tree.rs` |
//! | 7 AST Property Access | `eval/props.rs` |
//!
//! `R` and a number name a ruling in `corpus/faql/rulings.yaml`. The other files decide no answer:
//! `errors.rs` has the wording, `limits.rs` the bounds, and `gaps/` tells which open points a run
//! touched. `print.rs` and `inspect.rs` serve tools, and [`dump`] imports Flutter's own printout.

mod check;
pub mod dump;
mod errors;
mod eval;
mod features;
mod gaps;
mod inspect;
mod limits;
mod print;
mod syntax;

use clausewise_common::Result;

pub use eval::Violation;
pub use eval::kinds::Kinds;
pub use eval::props::Prop;
pub use eval::tree::{Node, States, Tree};
pub use eval::value::Value;
pub use features::Features;
pub use limits::{
    MAX_DEPTH, MAX_NODES, MAX_REPORT_BYTES, MAX_SOURCE_BYTES, MAX_STEPS, MAX_VIOLATIONS,
};
pub use syntax::ast;

/// Parses a file of rules, judging syntax alone.
pub fn parse(source: &str, features: Features) -> Result<ast::Program> {
    syntax::parse(source, features).inspect(|program| gaps::parsed(program, features))
}

/// Rules that have passed the checker, so that only a limit can stop their run.
#[derive(Clone, Debug)]
pub struct RuleSet {
    program: ast::Program,
    patterns: check::Patterns,
}

impl RuleSet {
    /// Parses and checks `source`. One error refuses all its rules (R9).
    pub fn compile(source: &str, features: Features) -> Result<RuleSet> {
        let program = syntax::parse(source, features)?;
        gaps::checking(&program, features);
        let patterns = check::check(&program, features).map_err(|error| error.locate(source))?;
        Ok(RuleSet { program, patterns })
    }

    /// The rules.
    pub fn program(&self) -> &ast::Program {
        &self.program
    }

    /// The violations in `tree`: by rule in source order, then by node in pre-order.
    pub fn eval<'a>(&'a self, tree: &'a Tree, kinds: &Kinds) -> Result<Vec<Violation<'a>>> {
        gaps::running(self, tree, kinds);
        eval::violations(self, tree, kinds)
    }
}
