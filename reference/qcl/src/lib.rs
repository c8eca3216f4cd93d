//! A reference interpreter for QCL, the expression language for access checks.
//!
//! ```
//! use clausewise_qcl::{Features, Value, eval, parse};
//!
//! let check = parse("@user.role in [editor, owner] && !(@locked ?? false)")?;
//! let context = Value::map([("user", Value::map([("role", Value::from("owner"))]))]);
//! assert_eq!(eval(&check, &context, Features::default())?, Value::Bool(true));
//! # Ok::<(), clausewise_qcl::Error>(())
//! ```
//!
//! | File | Sections of *QCL Language* 0.1.5 |
//! | --- | --- |
//! | `grammar.rs`, `tokens.rs`, `ast.rs` | Lexical Rules, Literals, Grammar |
//! | `value.rs` | Values |
//! | `eval.rs` | Maps, Access, Special Semantics, and the order of evaluation |
//! | `operators.rs`, `membership.rs` | Operators |
//! | `arithmetic.rs` | Operators, Feature Flags |
//! | `print.rs` | None: source text and S-expressions from a tree |
//!
//! `ruling::touch(n)` marks each place where the open ruling QCL-R*n* decides.

mod arithmetic;
pub mod ast;
mod eval;
mod grammar;
pub mod limits;
mod membership;
mod operators;
mod print;
mod tokens;
mod value;

pub use clausewise_common::{Error, Phase, Result};
pub use eval::{Features, eval};
pub use grammar::parse;
pub use print::quote;
pub use value::{Map, Value};

/// Parses and evaluates `source`. Any error has a line and column.
pub fn run(source: &str, context: &Value, features: Features) -> Result<Value> {
    eval(&parse(source)?, context, features).map_err(|error| error.locate(source))
}
