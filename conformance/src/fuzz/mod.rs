//! Fuzzing: random programs, whose answers are held against the reference's and against laws.
//!
//! A [`Campaign`] asks an adapter, and a [`Target`] asks a Rust function under cargo-fuzz.
//!
//! | Step | File |
//! | --- | --- |
//! | What to ask | `programs`, `valid` |
//! | Whether an answer is wrong | `compare`, `stances`, `difference` |
//! | Its smallest example | `shrinking`, `lines` |
//! | Whether that is new | `known`, `nearness`, `cause` |
//! | The report | `finding`, `findings`, `human` |

mod campaign;
mod cause;
mod compare;
mod difference;
mod finding;
mod findings;
pub(crate) mod human;
mod known;
mod lines;
mod nearness;
mod programs;
mod shrinking;
mod stances;
mod target;
mod valid;

pub use campaign::Campaign;
pub use cause::Cause;
pub use finding::Finding;
pub use findings::{FORMAT, Findings, Totals};
pub use target::Target;
