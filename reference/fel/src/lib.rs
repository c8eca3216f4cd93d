//! A reference interpreter for FEL, the Formspec Expression Language 1.0.
//!
//! ```
//! use clausewise_fel::{Context, Features, Value};
//!
//! let row = |quantity: i64, price: &str| {
//!     Value::object([("quantity", quantity.into()), ("price", Value::number(price).unwrap())])
//! };
//! let data = Value::object([("rows", Value::array([row(3, "0.10"), row(1, "2.50")]))]);
//! let context = Context { data, ..Context::default() };
//!
//! let source = "sum($rows[*].quantity * $rows[*].price)";
//! let total = clausewise_fel::parse(source, Features::default())?;
//! assert_eq!(total.eval(&context)?.value, Value::number("2.8").unwrap());
//!
//! // An evaluation error is null and a diagnostic. A definition error is an `Err`.
//! let outcome = clausewise_fel::eval("1 / 0", Features::default(), &context)?;
//! assert_eq!((outcome.value, outcome.diagnostics[0].kind()), (Value::Null, "division-by-zero"));
//! assert!(clausewise_fel::eval("false and nope()", Features::default(), &context).is_err());
//! # Ok::<(), clausewise_common::Error>(())
//! ```
//!
//! G is the Normative Grammar and S is section 3 of Formspec 1.0. R1 to R51 are the rulings of
//! `corpus/fel/rulings.yaml`.
//!
//! | File | Specification |
//! | --- | --- |
//! | `syntax/grammar.rs`, `ast.rs` | G3, G4, G6 |
//! | `check.rs` | S3.10.1, definition errors |
//! | `value.rs`, `number.rs`, `date.rs` | S3.4, types |
//! | `eval/mod.rs` | S3.3, S3.10.2: order, short circuits, evaluation errors |
//! | `eval/path.rs`, `context.rs` | S3.2, G6.2, references |
//! | `operators.rs` | S3.3, S3.8.1, S3.9 |
//! | `builtins/`, `eval/call.rs` | S3.4.3, S3.5, S3.8.2 |
//! | `references.rs` | S3.6.1 |
//! | `extension.rs` | S3.12 |

pub mod ast;
mod builtins;
mod check;
mod context;
mod date;
mod eval;
mod extension;
mod fault;
pub mod limits;
mod number;
mod operators;
mod print;
mod references;
mod signature;
mod syntax;
mod tree;
mod value;

use std::fmt;

use clausewise_common::{Error, Result};

pub use builtins::{BUILTINS, Builtin};
pub use context::{Context, Repeat, State};
pub use date::Date;
pub use extension::Extensions;
pub use print::quote;
pub use rust_decimal::Decimal;
pub use signature::{Accepts, Signature};
pub use syntax::RESERVED_WORDS;
pub use value::{Money, Object, Type, Value};

/// The options of the language, all off by default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// Prefix `!` means `not` (R14).
    pub bang_not: bool,
}

/// A parsed expression. It displays as source text that parses to the same tree.
pub struct Expression<'s> {
    source: &'s str,
    root: ast::Expr<'s>,
}

/// What an evaluation gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    /// The result, with null wherever an evaluation error arose.
    pub value: Value,
    /// The evaluation errors in order, one for each place and kind, and no more than
    /// [`limits::MAX_DIAGNOSTICS`].
    pub diagnostics: Vec<Error>,
}

/// Parses an expression. The error is `syntax` or `limit`.
pub fn parse(source: &str, features: Features) -> Result<Expression<'_>> {
    let root = syntax::parse(source, features).map_err(|error| limits::report(error, source))?;
    Ok(Expression { source, root })
}

/// Parses, checks and evaluates an expression.
pub fn eval(source: &str, features: Features, context: &Context) -> Result<Outcome> {
    parse(source, features)?.eval(context)
}

impl<'s> Expression<'s> {
    /// The syntax tree.
    pub fn root(&self) -> &ast::Expr<'s> {
        &self.root
    }

    /// The syntax tree as an S-expression, which shows the grouping and nothing of the layout.
    pub fn tree(&self) -> String {
        tree::Tree(&self.root).to_string()
    }

    /// The parts of the expression that read Instance data (S3.6.1), in source order and without
    /// repeats. Each displays as it is written, such as `$rows[*].price`.
    pub fn references(&self) -> Vec<&ast::Expr<'s>> {
        references::of(&self.root)
    }

    /// Looks for definition errors, in every branch, without running anything.
    pub fn check(&self, context: &Context) -> Result<()> {
        check::check(&self.root, context).map_err(|error| limits::report(error, self.source))
    }

    /// Checks and evaluates. The error is `static`, `limit`, or `request` when the context's
    /// repeats do not fit its data.
    pub fn eval(&self, context: &Context) -> Result<Outcome> {
        let rows = context.rows()?;
        self.check(context)?;
        let Outcome { value, diagnostics } = eval::evaluate(&self.root, context, &rows)
            .map_err(|error| limits::report(error, self.source))?;
        let diagnostics = diagnostics.into_iter().map(|error| error.locate(self.source)).collect();
        Ok(Outcome { value, diagnostics })
    }
}

impl fmt::Display for Expression<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)
    }
}

impl fmt::Debug for Expression<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.tree())
    }
}
