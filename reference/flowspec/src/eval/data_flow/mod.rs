//! Data Flow: from a graph to the facts at its nodes.

pub mod equations;
pub mod solver;
