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
//! | 1.1 Execution Pipeline, 4 Selectors & Context, 5 Tree Traversal | `eval.rs`, over `tree.rs` |
//! | 2 Type System | `check.rs`, `value.rs` |
//! | 3 Grammar, 6.1 Operator Precedence | `grammar.rs`, `ast.rs`, `print.rs` |
//! | 2.2 Null Handling, 6.2 Comparison Operators | `operators.rs` |
//! | 7 AST Property Access | `props.rs` |
//!
//! `R` and a number name a ruling in `corpus/faql/rulings.yaml`. `gaps/` tells when an open one
//! decides a result, wherever that takes more than a line. [`dump`] imports Flutter's own printout.

pub mod ast;
mod check;
pub mod dump;
mod eval;
mod features;
mod gaps;
mod grammar;
mod operators;
mod print;
mod props;
mod tree;
mod value;

use clausewise_common::Result;

pub use eval::Violation;
pub use features::Features;
pub use grammar::parse;
pub use props::Prop;
pub use tree::{Kinds, Node, States, Tree};
pub use value::Value;

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;
/// How deep parentheses may nest, those of aggregators included.
pub const MAX_DEPTH: usize = 256;
/// The most nodes in a tree. Its depth has no limit of its own.
pub const MAX_NODES: usize = 1_000_000;
/// The most steps in a run. One is about one operand or operator at one node.
pub const MAX_STEPS: usize = 200_000_000;
/// The most violations in a run.
pub const MAX_VIOLATIONS: usize = 1_000_000;
/// The most text in a run's violations, in bytes: rule names, node ids and messages together.
pub const MAX_REPORT_BYTES: usize = 128 << 20;

/// Rules that have passed the checker, so that only a limit can stop their run.
#[derive(Clone, Debug)]
pub struct RuleSet {
    program: ast::Program,
    patterns: check::Patterns,
}

impl RuleSet {
    /// Parses and checks `source`. One error refuses all its rules (R9).
    pub fn compile(source: &str, features: Features) -> Result<RuleSet> {
        let program = parse(source, features)?;
        let patterns = check::check(&program, features).map_err(|error| error.locate(source))?;
        Ok(RuleSet { program, patterns })
    }

    /// The rules.
    pub fn program(&self) -> &ast::Program {
        &self.program
    }

    /// The violations in `tree`: by rule in source order, then by node in pre-order.
    pub fn eval<'a>(&'a self, tree: &'a Tree, kinds: &Kinds) -> Result<Vec<Violation<'a>>> {
        eval::violations(&self.program, &self.patterns, tree, kinds)
    }
}
