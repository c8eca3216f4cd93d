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
//! | `syntax/` | Lexical Rules, Literals, Grammar |
//! | `eval/value.rs` | Values |
//! | `eval/mod.rs` | Maps, Access, Special Semantics, and the order of evaluation |
//! | `eval/operators.rs`, `eval/members.rs` | Operators |
//! | `eval/arithmetic.rs` | Operators, Feature Flags |
//! | `errors.rs`, `limits.rs` | None: the wording of errors, and the bounds |
//! | `gaps/` | None: which open points a run touched |
//! | `print.rs` | None: source text and S-expressions from a tree |

mod errors;
mod eval;
mod gaps;
pub mod limits;
mod print;
mod syntax;

pub use clausewise_common::{Error, Phase, Result};
pub use eval::value::{Map, Value};
pub use eval::{Features, eval};
pub use print::quote;
pub use syntax::{ast, parse};

/// Parses and evaluates `source`. Any error has a line and column.
pub fn run(source: &str, context: &Value, features: Features) -> Result<Value> {
    eval(&parse(source)?, context, features).map_err(|error| error.locate(source))
}
