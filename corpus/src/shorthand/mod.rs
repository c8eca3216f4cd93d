//! Expands a language's shorthand into the standard fields of a case.

mod qontinui;

use serde_json::{Map, Value as Json};

type Expander = fn(&mut Map<String, Json>) -> Result<(), String>;

#[rustfmt::skip]
const SHORTHANDS: &[(&str, Expander)] = &[
    ("qontinui", qontinui::expand),
];

pub(crate) fn expand(language: &str, case: &mut Map<String, Json>) -> Result<(), String> {
    let shorthand = SHORTHANDS.iter().find(|(name, _)| *name == language);
    shorthand.map_or(Ok(()), |(_, expand)| expand(case))
}
