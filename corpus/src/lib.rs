//! The clausewise corpus, embedded, and the strict loader for it and for corpus files of your own.
//!
//! ```
//! use clausewise_corpus::{Corpus, Level};
//!
//! let corpus = Corpus::embedded(|language| language == "qcl")?;
//! assert!(corpus.cases().any(|(_, case)| case.level == Level::Must));
//! # Ok::<(), clausewise_corpus::LoadError>(())
//! ```

mod clause;
mod error;
mod expect;
mod fields;
mod load;
mod request;
mod shorthand;
mod spec;
pub mod text;
pub mod yaml;

pub use clause::{Case, Clause, FORMAT, Level};
pub use error::LoadError;
pub use expect::{Expect, Outcome, Place};
pub use load::Corpus;
pub use request::{Op, Request};
pub use spec::{Document, Ruling, RulingStatus, Section, Spec};
