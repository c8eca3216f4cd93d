//! What the host supplies to an evaluation: the Instance, and where in it the expression stands.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use clausewise_common::Result;

use crate::{Date, Extensions, Object, Value, errors, limits};

/// Everything that an expression can see. The default is an empty form.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// The Instance, an object. A field that it lacks is null.
    pub data: Value,
    /// The dotted paths, without subscripts, that the Definition declares. When they are given,
    /// any other `$` reference is a definition error (R34).
    pub fields: Option<BTreeSet<String>>,
    /// The value of a bare `$`.
    pub node: Option<Value>,
    /// The enclosing repeats, outermost first.
    pub repeats: Vec<Repeat>,
    /// The values of `@name`.
    pub variables: Object,
    /// The secondary instances, by name.
    pub instances: Object,
    /// The states of fields, by their path as written without the `$` (R50).
    pub states: BTreeMap<String, State>,
    /// The clock. Without one, `now()` and `today()` read the system's, in UTC (R48).
    pub now: Option<Date>,
    /// The active BCP 47 tag.
    pub locale: Option<String>,
    /// The map behind `runtimeMeta`.
    pub meta: Object,
    /// The host's own functions.
    pub extensions: Extensions,
}

/// One enclosing repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repeat {
    /// The dotted path of its array, from the enclosing row or else from the root.
    pub path: String,
    /// The current row, from 1.
    pub index: usize,
}

/// What is known of a field's state (S3.5.8).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State {
    /// Whether it has no validation errors; true if unknown.
    pub valid: Option<bool>,
    /// Whether it is relevant; true if unknown.
    pub relevant: Option<bool>,
    /// Whether it is read-only; false if unknown.
    pub readonly: Option<bool>,
    /// Whether it is required; false if unknown.
    pub required: Option<bool>,
}

/// The closed list of a host's `@name` bindings in `2026-05`, by name (G6.3). It cannot hide
/// `@current`, `@index`, `@count` or `@instance`.
pub type Catalog = BTreeMap<String, HostBinding>;

/// What a `@name` of a [`Catalog`] stands for.
#[derive(Clone)]
#[non_exhaustive]
pub enum HostBinding {
    /// A scalar, which takes no steps.
    Value(Value),
    /// The root of paths.
    Object(Value),
    /// What `@name()` or `@name('argument')` gives, or `None` for a call that it does not take.
    Function(Arc<HostFunction>),
}

type HostFunction = dyn Fn(Option<&str>) -> Option<Value> + Send + Sync;

/// A [`Repeat`], found in the data.
#[derive(Clone, Copy)]
pub(crate) struct Row<'c> {
    /// Every row of the repeat.
    pub all: &'c [Value],
    /// Which of them this is, from 0.
    pub offset: usize,
}

impl<'c> Row<'c> {
    pub fn value(self) -> &'c Value {
        &self.all[self.offset]
    }
}

impl Context {
    /// The current row of each repeat, outermost first.
    pub(crate) fn rows(&self) -> Result<Vec<Row<'_>>> {
        limits::check_repeats(&self.repeats)?;
        let mut rows = Vec::new();
        let mut scope = &self.data;
        for Repeat { path, index } in &self.repeats {
            let Some(Value::Array(all)) = scope.follow(path) else {
                return Err(errors::no_repeat(path));
            };
            if !(1..=all.len()).contains(index) {
                return Err(errors::no_row(path, *index, all.len()));
            }
            let row = Row { all, offset: index - 1 };
            scope = row.value();
            rows.push(row);
        }
        Ok(rows)
    }
}
