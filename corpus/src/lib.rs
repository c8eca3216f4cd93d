//! The clausewise corpus, embedded, and the strict loader for it and for corpus files of your own.
//!
//! ```
//! use clausewise_corpus::{Corpus, Level};
//!
//! let corpus = Corpus::embedded(|language| language == "qcl")?;
//! assert!(corpus.cases().any(|(_, case)| case.level == Level::Must));
//! # Ok::<(), clausewise_corpus::LoadError>(())
//! ```

mod case;
mod clause;
mod editions;
mod error;
mod expect;
mod fields;
mod load;
mod repeat;
mod request;
mod ruling;
mod shorthand;
mod spec;
mod suite;
pub mod text;
pub mod yaml;

pub use case::{Case, Level};
pub use clause::{Clause, FORMAT};
pub use editions::Editions;
pub use error::LoadError;
pub use expect::{Expect, Outcome, Place};
pub use request::{Op, Request};
pub use ruling::{Readings, Ruling, RulingStatus};
pub use spec::{Document, Section, Spec};
pub use suite::{Corpus, Suite};
