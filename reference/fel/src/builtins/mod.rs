//! The built-in functions (S3.4.3, S3.5): `table.rs` lists them, and a file a section runs them.

mod aggregate;
mod cast;
mod date;
mod host;
mod logical;
mod money;
mod numeric;
mod plural;
mod string;
mod subset;
mod table;
mod time;

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::sync::Arc;

use clausewise_common::pattern::Pattern;
use clausewise_common::{Budget, Result, ruling};
use rust_decimal::Decimal;

use crate::context::Row;
use crate::{Context, Date, Money, Signature, State, Value, number};

pub use table::BUILTINS;

/// A built-in function.
#[derive(Debug)]
pub struct Builtin {
    /// Its name.
    pub name: &'static str,
    /// What it takes and gives. A predicate is listed as a boolean, and a `$` path as any value.
    pub signature: Signature<'static>,
    pub(crate) nulls: Nulls,
    pub(crate) body: Body,
}

/// What a null argument does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nulls {
    /// The result is null (S3.8.1).
    Propagate,
    /// The same, where a reader might have expected an exception (R37).
    PropagateByRuling,
    /// The function sees it (S3.8.2).
    Handled,
}

/// How a function runs.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Body {
    /// On the values of its arguments.
    Plain(fn(&Arguments) -> Result<Value>),
    /// On the elements of an array.
    Aggregate(Reduce),
    /// On the elements that its predicate holds for.
    Filtered(Reduce),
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

type Reduce = fn(&[Value], &Host) -> Result<Value>;

/// What the functions of one evaluation share.
pub(crate) struct Host<'a> {
    pub context: &'a Context,
    pub rows: &'a [Row<'a>],
    pub budget: &'a Budget,
    /// The steps for work that only tells whether a ruling decides; see `eval/skipped.rs`.
    pub spare: &'a Budget,
    /// Kept, so that `matches` in a predicate compiles once and not once a row.
    patterns: RefCell<BTreeMap<Arc<str>, Result<Pattern, String>>>,
    /// Read once, so that every `now()` of an evaluation agrees.
    system_clock: OnceCell<Date>,
}

/// Arguments that fit their function's signature.
pub(crate) struct Arguments<'a> {
    pub name: &'static str,
    pub values: &'a [Value],
    pub host: &'a Host<'a>,
}

impl Builtin {
    /// The built-in that has this name.
    pub fn named(name: &str) -> Option<&'static Builtin> {
        BUILTINS.iter().find(|builtin| builtin.name == name)
    }
}

impl<'a> Host<'a> {
    pub fn new(
        context: &'a Context,
        rows: &'a [Row<'a>],
        budget: &'a Budget,
        spare: &'a Budget,
    ) -> Host<'a> {
        Host {
            context,
            rows,
            budget,
            spare,
            patterns: RefCell::default(),
            system_clock: OnceCell::new(),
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

    fn date(&self, index: usize) -> Date {
        let Value::Date(date) = self.values[index] else { self.against_signature() };
        ruling::touch_if(date.has_time(), 45);
        date
    }

    fn money(&self, index: usize) -> Money {
        let Value::Money(money) = self.values[index] else { self.against_signature() };
        money
    }

    fn against_signature(&self) -> ! {
        unreachable!("`{}` reads an argument as a type that its signature does not have", self.name)
    }
}
