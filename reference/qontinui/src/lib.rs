//! A reference interpreter for the Qontinui DSL, the JSON language of automation workflows.
//!
//! ```
//! use clausewise_qontinui::{Options, ScriptedHost, Value, eval, parse};
//!
//! let document = parse(
//!     r#"{"automation_functions": [{
//!         "name": "open", "return_type": "boolean",
//!         "parameters": [{"name": "door", "type": "string"}],
//!         "statements": [{"statementType": "return", "value": {
//!             "expressionType": "methodCall", "object": "house", "method": "unlock",
//!             "arguments": [{"expressionType": "variable", "name": "door"}]}}]}]}"#,
//! )?;
//! let mut host = ScriptedHost::default();
//! host.add_method("house", "unlock", Value::Boolean(true));
//!
//! let result = eval(&document, "open", &["cellar".into()], &mut host, &Options::default())?;
//! assert_eq!(result, Value::Boolean(true));
//! assert_eq!(host.calls()[0].to_string(), r#"house.unlock("cellar")"#);
//! # Ok::<(), clausewise_qontinui::Error>(())
//! ```
//!
//! | Section of the specification | Files |
//! | --- | --- |
//! | JSON Format Specification | `grammar`, `json` |
//! | Root Structure, Parameters, the fields of statements and expressions | `shape`, `fields`, `names`, [`ast`] |
//! | Type System | `types`, `value`, `literal` |
//! | Compile-Time Errors | `check/` |
//! | Scoping Rules | `scopes` |
//! | The semantics of statements and expressions, Control Flow Semantics | `eval/` |
//! | Binary Operation Expression | `operators` |
//! | Method calls | `host`, `needs`, `methods` |
//! | Error Handling | [`kind`], `locate` |
//!
//! A comment such as "R27" names the ruling QONTINUI-R27 of the corpus.

pub mod ast;
mod check;
mod eval;
mod fields;
mod grammar;
mod host;
mod json;
pub mod kind;
pub mod limits;
mod literal;
mod locate;
mod methods;
mod names;
mod needs;
mod operators;
mod print;
mod scopes;
mod shape;
mod tree;
mod types;
mod value;

pub use ast::Document;
pub use check::check;
pub use clausewise_common::{Error, Phase, Position, Result};
pub use eval::eval;
pub use host::{Host, HostCall, ScriptedHost};
pub use limits::Limits;
pub use locate::json_path;
pub use needs::host_needs;
pub use print::print;
pub use tree::tree;
pub use types::Type;
pub use value::{Built, BuiltCall, Shared, Value};

/// What a run may use and spend.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The extensions that are on.
    pub features: Features,
    /// Where a runaway program stops.
    pub limits: Limits,
}

/// Extensions that real documents use and the specification lacks. Both are off by default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// `+` joins a string with a string, a number or a boolean (R45).
    pub string_concat: bool,
    /// Strings have `contains` and `length`, and arrays `contains` and `size` (R46).
    pub value_methods: bool,
}

/// Reads an instruction set: its JSON, then its shape. Names and types are left to [`check()`].
pub fn parse(source: &str) -> Result<Document> {
    let json = json::read(source)?;
    shape::document(source, &json).map_err(|error| locate::Locator::new(source).locate(error))
}

/// Reads any JSON text as the contents of a literal are read: numbers are typed by spelling.
pub fn parse_value(source: &str) -> Result<Value> {
    literal::data(&json::read(source)?).map_err(|error| locate::Locator::new(source).locate(error))
}

/// Compiles the manual's example of a host.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/qontinui.md")]
struct Manual;
