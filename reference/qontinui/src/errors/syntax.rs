//! What is wrong with the JSON, or with its shape.

use clausewise_common::{Error, syntax_error};
use peg::{error::ParseError, str::LineCol};

use super::{kind, locate::locate, quoted};
use crate::{
    Type,
    syntax::json::{Json, Kind},
};

/// Names the two habits of looser dialects that people bring to JSON.
pub(crate) fn not_json(source: &str, failure: &ParseError<LineCol>) -> Error {
    let (before, rest) = source.split_at(failure.location.offset);
    let mut error = syntax_error(source, failure);
    if rest.starts_with("//") || rest.starts_with("/*") {
        error = error.with_note("JSON has no comments; a function may have a `description`");
    } else if rest.starts_with([']', '}']) && before.trim_end().ends_with(',') {
        error = error.with_note("JSON allows no comma after the last item");
    }
    locate(source, error)
}

pub(crate) fn no_object(what: &str, json: &Json) -> Error {
    shape(format!("{what} must be a JSON object, but this is {}", describe(json)), json)
}

pub(crate) fn missing_field(what: &str, key: &str) -> Error {
    Error::syntax(kind::SHAPE, format!("{what} needs the field `{key}`"))
}

pub(crate) fn wrong_kind(key: &str, wanted: &str, json: &Json) -> Error {
    must_be(key, wanted, describe(json), json)
}

pub(crate) fn no_integer(key: &str, spelling: &str, json: &Json) -> Error {
    must_be(key, "an integer of 64 bits", &quoted(spelling), json)
}

pub(crate) fn empty_name(key: &str, json: &Json) -> Error {
    must_be(key, "a name", "empty", json)
}

pub(crate) fn unlisted<T>(key: &str, table: &[(&str, T)], text: &str, json: &Json) -> Error {
    let names: Vec<String> = table.iter().map(|(name, _)| quoted(name)).collect();
    must_be(key, &format!("one of {}", names.join(", ")), &quoted(text), json)
}

pub(crate) fn with_void_advice(error: Error) -> Error {
    error.with_note("a function that returns nothing is `void`")
}

pub(crate) fn java_dialect(functions: &Json) -> Error {
    let message = "`automationFunctions` is the key of Brobot, this language's Java ancestor; \
                   the Qontinui DSL calls it `automation_functions`";
    shape(message, functions).with_note(
        "Brobot's dialect also has `returnType` for `return_type`, `int` for `integer`, \
         and other fields in declarations, assignments, loops and builders",
    )
}

/// A static error, which the literal keeps until it is checked.
pub(crate) fn out_of_range(spelling: &str, ty: Type, json: &Json) -> Error {
    let message = format!("{} is out of range for {ty} of 64 bits", quoted(spelling));
    Error::check(kind::TYPE, message).at(json.span.start)
}

fn must_be(key: &str, wanted: &str, found: &str, json: &Json) -> Error {
    shape(format!("`{key}` must be {wanted}, but this is {found}"), json)
}

fn shape(message: impl Into<String>, json: &Json) -> Error {
    Error::syntax(kind::SHAPE, message).at(json.span.start)
}

fn describe(json: &Json) -> &'static str {
    match json.kind {
        Kind::Null => "null",
        Kind::Boolean(_) => "a boolean",
        Kind::Number(_) => "a number",
        Kind::String(_) => "a string",
        Kind::Array(_) => "an array",
        Kind::Object(_) => "an object",
    }
}
