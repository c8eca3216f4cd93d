//! Random programs with matching inputs, for `clausewise fuzz` and the cargo-fuzz targets.
//!
//! A generator builds a [`Node`] tree of tokens, and knows nothing of its language's interpreter.
//! Shrinking, near misses and [`laws`] work on that tree, so they are alike for every language.
//!
//! ```
//! use arbitrary::Unstructured;
//! use clausewise_generators::{Dice, find};
//!
//! let mut dice = Dice::new(Unstructured::new(b"any bytes at all"));
//! let program = find("qcl").unwrap().program(&mut dice, &["sem_arith"]);
//! assert!(!program.source.text().is_empty());
//! ```

mod dice;
mod faql;
mod fel;
mod flowspec;
mod laws;
mod near_miss;
mod program;
mod qcl;
mod qontinui;
mod shrink;
mod tree;

pub use dice::Dice;
pub use laws::{Law, laws};
pub use near_miss::NEAR_MISS;
pub use program::Program;
pub use shrink::{Edit, shrink};
pub use tree::{Gap, Node, Part, SPARE};

#[rustfmt::skip]
const GENERATORS: &[(&str, &dyn Generator)] = &[
    ("qcl", &qcl::Qcl),
    ("faql", &faql::Faql),
    ("flowspec", &flowspec::FlowSpec),
    ("qontinui", &qontinui::Qontinui),
    ("fel", &fel::Fel),
];

/// The generator of the language with this name.
pub fn find(language: &str) -> Option<&'static dyn Generator> {
    GENERATORS.iter().find(|(name, _)| *name == language).map(|(_, generator)| *generator)
}

/// Makes programs of one language.
pub trait Generator: Sync {
    /// A syntactically valid program, and an input for it, with exactly these `features` on.
    /// It is small enough to read, and its result depends on no clock.
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program;

    /// The plainest nodes of a sort, plainest first. The shrinker tries them in place of others.
    fn simplest(&self, sort: &str) -> Vec<Node>;

    /// Simpler programs that take more than one node's change, such as a parameter gone together
    /// with its arguments. The shrinker tries them in order, so every chain of them must end.
    fn rewrites<'p>(&self, _program: &'p Program) -> Box<dyn Iterator<Item = Program> + 'p> {
        Box::new(std::iter::empty())
    }

    /// The language's tokens, and some that it nearly has, for near misses and dictionaries.
    fn vocabulary(&self) -> &'static [&'static str];
}
