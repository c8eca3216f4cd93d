//! What an evaluation can see: the host's part, and what the enclosing expressions have bound.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::sync::Arc;

use clausewise_common::Budget;
use clausewise_common::pattern::Pattern;

use super::context::Row;
use crate::{Catalog, Context, Date, Edition, Value};

/// What stays the same throughout one evaluation.
pub struct Host<'a> {
    pub edition: Edition,
    pub context: &'a Context,
    pub rows: &'a [Row<'a>],
    pub catalog: Option<&'a Catalog>,
    pub budget: &'a Budget,
    /// Kept, so that `matches` in a predicate compiles once and not once a row.
    pub patterns: RefCell<BTreeMap<Arc<str>, Result<Pattern, String>>>,
    /// Read once, so that every `now()` of an evaluation agrees.
    system_clock: OnceCell<Date>,
}

impl<'a> Host<'a> {
    pub fn new(
        edition: Edition,
        context: &'a Context,
        rows: &'a [Row<'a>],
        catalog: Option<&'a Catalog>,
        budget: &'a Budget,
    ) -> Host<'a> {
        let (patterns, system_clock) = Default::default();
        Host { edition, context, rows, catalog, budget, patterns, system_clock }
    }

    /// The current rows from the innermost outwards, and then the root.
    pub fn scopes(&self) -> impl Iterator<Item = &'a Value> {
        self.rows.iter().rev().map(|row| row.value()).chain([&self.context.data])
    }

    /// R48: the host's clock, else the system's.
    pub fn clock(&self) -> Date {
        self.context.now.unwrap_or_else(|| *self.system_clock.get_or_init(Date::system_now))
    }
}

/// What the enclosing expressions have bound.
#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    pub innermost: Option<&'a Binding<'a>>,
    /// The element that a predicate is testing.
    pub element: Option<&'a Value>,
}

pub struct Binding<'a> {
    pub name: &'a str,
    pub value: Value,
    pub outer: Option<&'a Binding<'a>>,
}

impl<'a> Scope<'a> {
    /// From the innermost outwards.
    pub fn bindings(self) -> impl Iterator<Item = &'a Binding<'a>> {
        std::iter::successors(self.innermost, |binding| binding.outer)
    }

    pub fn lookup(self, name: &str) -> Option<&'a Value> {
        self.bindings().find(|binding| binding.name == name).map(|binding| &binding.value)
    }
}
