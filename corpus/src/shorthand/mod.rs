//! Expands a language's shorthand into the standard fields of a case.

mod faql;
mod flowspec;
mod qontinui;

use serde_json::{Map, Value as Json};

type Expander = fn(&mut Map<String, Json>) -> Result<(), String>;

#[rustfmt::skip]
const SHORTHANDS: &[(&str, Expander)] = &[
    ("faql", faql::expand),
    ("flowspec", flowspec::expand),
    ("qontinui", qontinui::expand),
];

pub(crate) fn expand(language: &str, case: &mut Map<String, Json>) -> Result<(), String> {
    let shorthand = SHORTHANDS.iter().find(|(name, _)| *name == language);
    shorthand.map_or(Ok(()), |(_, expand)| expand(case))
}

/// Whether the case's request is `parse`, which takes no input.
fn only_parses(case: &Map<String, Json>) -> bool {
    let choices = case.get("one_of").and_then(Json::as_array);
    case.contains_key("accepted")
        || case.get("op").is_some_and(|op| op == "parse")
        || choices.into_iter().flatten().any(|choice| choice.get("accepted").is_some())
}
