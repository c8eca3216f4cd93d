//! The translation for `fel-core` 0.3.0, laid over the API of 0.1.0.

#[path = "../src/input.rs"]
mod input;
#[path = "../src/protocol.rs"]
mod protocol;
mod release;
#[path = "../src/value.rs"]
mod value;

pub use protocol::{Refusal, answer};
