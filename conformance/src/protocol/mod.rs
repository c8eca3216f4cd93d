//! The adapter protocol, version 1: one JSON request a line, one JSON response a line.

mod hello;
pub mod json;
mod line;
mod response;
pub mod same;
pub(crate) mod unread;
pub mod values;

pub(crate) use hello::Declared;
pub use hello::{Hello, Support, VERSION};
#[cfg(unix)]
pub(crate) use line::continue_line;
pub(crate) use line::{Line, one_line, read_line, request_in, with_id};
pub use response::{Answer, Refusal, Response};
