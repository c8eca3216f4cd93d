//! The adapter protocol, version 1: one JSON request a line, one JSON response a line.

mod hello;
pub mod json;
mod line;
mod response;
pub mod same;
pub mod values;

pub use hello::{Hello, Support};
#[cfg(unix)]
pub(crate) use line::continue_line;
pub(crate) use line::{Line, read_line, with_id};
pub use response::{Answer, Refusal, Response};

/// The protocol's version.
pub const VERSION: u64 = 1;
