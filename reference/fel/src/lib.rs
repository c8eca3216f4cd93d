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
//! G is the Normative Grammar and S is section 3 of Formspec 1.0. R1 to R58 are the rulings of
//! `corpus/fel/rulings.yaml`. Where the [editions](Edition) part, the code names `May2026`.
//!
//! | File | Specification |
//! | --- | --- |
//! | `syntax/` | G3, G4, G6 |
//! | `check/` | S3.10.1, definition errors |
//! | `eval/mod.rs` | S3.3, S3.9, S3.10.2: order, short circuits, broadcasting, evaluation errors |
//! | `eval/value.rs`, `number.rs`, `date.rs` | S3.4, types |
//! | `eval/path.rs`, `context.rs` | S3.2, G6.2, and the ratified G6.3: references |
//! | `eval/operators.rs` | S3.3, S3.8.1 |
//! | `eval/call.rs`, `builtins/` | S3.4.3, S3.5, S3.8.2, and the ratified catalog |
//! | `references.rs` | S3.6.1 |
//! | `extension.rs` | S3.12 |
//!
//! The rest decides no answer: `errors/` has the wording, `limits.rs` the bounds, `gaps/` works out
//! which open points a run touched, and `print/` writes trees and values.

mod check;
mod edition;
mod errors;
mod eval;
mod extension;
mod gaps;
pub mod limits;
mod print;
mod references;
mod syntax;

use clausewise_common::{Budget, Error, Result};

use eval::{Host, Observer, Scope};

pub use edition::Edition;
pub use eval::builtins::{BUILTINS, Builtin};
pub use eval::context::{Catalog, Context, HostBinding, Repeat, State};
pub use eval::date::Date;
pub use eval::signature::{Accepts, Signature};
pub use eval::value::{Money, Object, Type, Value};
pub use extension::Extensions;
pub use print::quote;
pub use rust_decimal::Decimal;
pub use syntax::ast;
pub use syntax::words::RESERVED_WORDS;

/// The options of the language, all off by default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// Prefix `!` means `not`, as it always does in `2026-05` (R14).
    pub bang_not: bool,
}

/// A parsed expression. It displays as source text that parses to the same tree.
pub struct Expression<'s> {
    source: &'s str,
    root: ast::Expr<'s>,
    edition: Edition,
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
    Edition::default().parse(source, features)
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

    /// Looks for definition errors, in every branch, without running anything.
    pub fn check(&self, context: &Context) -> Result<()> {
        self.check_under(context, None)
    }

    /// Checks and evaluates. The error is `static`, `limit`, or `request` when the context's
    /// repeats do not fit its data.
    pub fn eval(&self, context: &Context) -> Result<Outcome> {
        self.eval_under(context, None)
    }

    /// [`Expression::eval`] with the host's closed catalog of `@name` bindings, in place of the
    /// context's variables. Only `2026-05` has catalogs, and `2026-02` ignores this one.
    pub fn eval_with(&self, context: &Context, catalog: &Catalog) -> Result<Outcome> {
        self.eval_under(context, (self.edition == Edition::May2026).then_some(catalog))
    }

    fn check_under(&self, context: &Context, catalog: Option<&Catalog>) -> Result<()> {
        gaps::checked(self, context, catalog);
        check::check(&self.root, self.edition, context).map_err(|error| error.locate(self.source))
    }

    fn eval_under(&self, context: &Context, catalog: Option<&Catalog>) -> Result<Outcome> {
        let rows = context.rows()?;
        self.check_under(context, catalog)?;
        let budget = Budget::new(limits::MAX_STEPS);
        let host = Host::new(self.edition, context, &rows, catalog, &budget);
        let run = |observer: Option<&dyn Observer>| {
            eval::evaluate(&self.root, Scope::default(), host, observer)
        };
        let Outcome { value, diagnostics } =
            gaps::observed(self.edition, run).map_err(|error| error.locate(self.source))?;
        let diagnostics = diagnostics.into_iter().map(|error| error.locate(self.source)).collect();
        Ok(Outcome { value, diagnostics })
    }
}

impl Value {
    /// Reads a number as JSON writes it, rounding half to even what does not fit. `None` if the
    /// text is no number, or is too large.
    pub fn number(text: &str) -> Option<Value> {
        gaps::number_read(text);
        eval::number::parse(text).map(Value::Number)
    }
}
