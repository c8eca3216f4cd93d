//! The built-in functions (S3.4.3, S3.5): `table.rs` lists them, and a file a section runs them.

mod aggregate;
mod cast;
pub mod date;
mod host;
mod listing;
pub mod locale;
mod logical;
mod money;
mod numeric;
pub mod plural;
pub mod string;
mod table;
mod time;

use clausewise_common::Result;

use super::{Host, number};
use crate::errors::runtime;
use crate::{Date, Decimal, Edition, Money, Signature, State, Value};

pub use table::BUILTINS;

/// A built-in function.
#[derive(Debug)]
pub struct Builtin {
    /// Its name.
    pub name: &'static str,
    /// What it takes and gives. A predicate is listed as a boolean, and a `$` path as any value.
    pub signature: Signature<'static>,
    /// The result that a null among these arguments forces, if it forces one (S3.8).
    pub(crate) on_null: fn(&[Value]) -> Option<Value>,
    pub(crate) body: Body,
}

/// How a function runs.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Body {
    /// On the values of its arguments.
    Plain(Function),
    /// On the array of the elements that its predicate holds for.
    Filtered(Function),
    /// It tests elements until the predicate gives `stops_at`, which is then the result.
    Quantifier { stops_at: bool },
    /// On one branch.
    If,
    /// On its arguments, until one is not null.
    Coalesce,
    /// On the state of the field that its argument names, with the default for an unknown one.
    State(fn(&State) -> Option<bool>, bool),
    /// On the enclosing repeats.
    Row(for<'a> fn(&Host<'a>) -> Option<&'a Value>),
}

pub(crate) type Function = fn(&Arguments) -> Result<Value>;

/// Arguments that fit their function's signature.
pub(crate) struct Arguments<'a> {
    pub name: &'static str,
    pub values: &'a [Value],
    pub host: &'a Host<'a>,
}

impl Edition {
    pub(crate) fn builtin(self, name: &str) -> Option<&'static Builtin> {
        let among = |table: &'static [Builtin]| table.iter().find(|builtin| builtin.name == name);
        among(self.revised()).or_else(|| among(BUILTINS))
    }

    fn revised(self) -> &'static [Builtin] {
        match self {
            Edition::February2026 => &[],
            Edition::May2026 => table::REVISED,
        }
    }
}

impl Arguments<'_> {
    fn has(&self, index: usize) -> bool {
        index < self.values.len()
    }

    fn text(&self, index: usize) -> &str {
        let Value::String(text) = &self.values[index] else { self.against_signature() };
        text
    }

    fn number(&self, index: usize) -> Decimal {
        let Value::Number(number) = self.values[index] else { self.against_signature() };
        number
    }

    fn whole(&self, index: usize) -> i64 {
        number::whole(self.number(index))
    }

    /// R54: the signatures of 2026-05 let text through, which is read as `date()` reads it.
    fn date(&self, index: usize) -> Result<Date> {
        match &self.values[index] {
            Value::Date(date) => Ok(*date),
            Value::String(text) => cast::read_date(text, self.host.edition),
            other => Err(runtime::no_date(self.name, other)),
        }
    }

    fn money(&self, index: usize) -> Money {
        let Value::Money(money) = self.values[index] else { self.against_signature() };
        money
    }

    fn items(&self) -> &[Value] {
        let Value::Array(items) = &self.values[0] else { self.against_signature() };
        items
    }

    /// The tag at `index`, else the host's.
    fn locale(&self, index: usize) -> Option<&str> {
        if self.has(index) { Some(self.text(index)) } else { self.host.context.locale.as_deref() }
    }

    fn against_signature(&self) -> ! {
        unreachable!("`{}` reads an argument as a type that its signature does not have", self.name)
    }
}
