//! What the reference interpreters share: errors, limits and the record of open rulings.

mod error;
mod limits;
#[cfg(feature = "pattern")]
pub mod pattern;
pub mod ruling;
pub mod stack;
mod syntax;

pub use error::{Error, Phase, Position, Result, require};
pub use limits::{Budget, Nesting, check_size};
pub use syntax::{excerpt, syntax_error};
