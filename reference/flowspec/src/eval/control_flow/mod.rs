//! Control Flow: from a subject program to its graph.

pub mod graph;
mod junctions;
mod rules;
