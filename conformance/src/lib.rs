//! The clausewise runner: it asks an implementation the corpus's cases, and judges the answers.
//!
//! An implementation in any language is reached through an [adapter] process that speaks the
//! [protocol]. One in Rust can skip the process: see [`Implementation`] and [`assert_conforms`].

pub mod adapter;
pub mod audit;
pub mod baseline;
mod causes;
#[doc(hidden)]
pub mod commands;
mod embed;
mod files;
pub mod fuzz;
mod history;
mod interrupt;
pub mod judge;
mod languages;
mod order;
pub mod protocol;
pub mod reference;
pub mod report;
mod run;
pub mod runner;
pub mod selection;
mod suggest;
mod terminal;
pub mod verdict;
mod workers;

pub use clausewise_common::{Phase, Position};
pub use clausewise_corpus::{Corpus, Editions, Level, Op, Request, Suite};
pub use embed::{Implementation, assert_conforms, check, review};
#[doc(hidden)]
pub use languages::faql::faql_input;
pub use protocol::Response;
