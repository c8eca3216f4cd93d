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
//! | JSON Format Specification | `syntax/grammar`, `syntax/json` |
//! | Root Structure, Parameters, the fields of statements and expressions | `syntax/shape`, [`ast`] |
//! | Type System | `types`, `value`, `syntax/literal` |
//! | Scoping Rules | `scopes` |
//! | Compile-Time Errors | `check/` |
//! | The semantics of statements and expressions, Control Flow Semantics | `eval/` |
//! | Binary Operation Expression | `check/operator`, `eval/operators` |
//! | Method calls | `eval/call`, `host` |
//!
//! The rest decides no answer: `errors/` words and places the errors, [`limits`] bounds a run,
//! `gaps/` tells which open points it touched, and `print/` and `needs` serve tools.
//!
//! A comment such as "R27" names the ruling QONTINUI-R27 of the corpus.

mod check;
mod errors;
mod eval;
mod gaps;
mod host;
pub mod limits;
mod needs;
mod print;
mod scopes;
mod syntax;
mod types;
mod value;

pub use check::check;
pub use clausewise_common::{Error, Phase, Position, Result};
pub use errors::{kind, locate::json_path};
pub use eval::eval;
#[doc(hidden)]
pub use gaps::see_parse_alone;
pub use host::{Host, HostCall, ScriptedHost};
pub use limits::{Limits, size::Shared};
pub use needs::host_needs;
pub use print::{print, tree::tree};
pub use syntax::{ast, ast::Document, parse, parse_value};
pub use types::Type;
pub use value::{Built, BuiltCall, Value};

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

/// Compiles the manual's example of a host.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/qontinui.md")]
struct Manual;
