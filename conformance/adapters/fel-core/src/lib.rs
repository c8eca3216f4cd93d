//! Translates between the clausewise protocol and the public API of `fel-core` 0.3.0.
//!
//! [`answer`] takes a whole request. A caller that evaluates many times over one input builds its
//! [`environment`] once, calls [`fel_core`] itself, and compares results through [`encode`].

mod input;
mod protocol;
mod release;
mod value;

pub use fel_core;
pub use input::environment;
pub use protocol::{Refusal, answer};
pub use value::encode;
