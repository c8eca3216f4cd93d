//! Evaluators written the obvious way, for the interpreters to be compared with.

pub mod faql;
pub mod flowspec;
