//! From text to the syntax tree: first the JSON, then its shape.

pub mod ast;
mod fields;
mod grammar;
pub(crate) mod json;
mod literal;
mod names;
mod shape;

use clausewise_common::Result;

use crate::{Document, Value, errors::locate::locate, gaps};

/// Reads an instruction set: its JSON, then its shape. Names and types are left to
/// [`check()`](crate::check()).
pub fn parse(source: &str) -> Result<Document> {
    let json = json::read(source).inspect_err(|error| gaps::see_bad_json(source, error))?;
    let document = shape::document(source, &json).map_err(|error| locate(source, error));
    gaps::see_shape(&json, document.as_ref().err());
    document
}

/// Reads any JSON text as the contents of a literal are read: numbers are typed by spelling.
pub fn parse_value(source: &str) -> Result<Value> {
    literal::data(&json::read(source)?).map_err(|error| locate(source, error))
}
