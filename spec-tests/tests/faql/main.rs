//! FAQL beyond its corpus: properties, tables, limits and the dump reader.

mod dump;
mod generator;
mod limits;
mod properties;
mod strategies;
mod tables;

use clausewise_common::Result;
use clausewise_faql::{Features, Kinds, RuleSet, Tree};

/// A rule on every node that asserts `condition`.
fn ensuring(condition: &str) -> String {
    format!("rule \"r\" on any {{ ensure: {condition} report: \"m\" }}")
}

/// The ids of the nodes that `source` reports, with every feature on.
fn reported(source: &str, tree: &Tree) -> Result<Vec<String>> {
    let rules = RuleSet::compile(source, Features::ALL)?;
    Ok(rules.eval(tree, &Kinds::default())?.iter().map(|found| found.node.id.clone()).collect())
}

/// The ids of the nodes on which `condition` is not true.
fn failing(condition: &str, tree: &Tree) -> Vec<String> {
    reported(&ensuring(condition), tree).unwrap_or_else(|error| panic!("{error}"))
}
