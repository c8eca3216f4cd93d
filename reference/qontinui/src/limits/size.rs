//! The size and depth of a value, measured as it is made.

use std::{collections::BTreeMap, ops::Deref, sync::Arc};

use clausewise_common::{Result, check_size, stack};

use crate::{Built, Value};

/// What any value adds to a size, beside its text and its parts.
const VALUE_BYTES: usize = 16;
/// Written as JSON, a builder's argument lies in a record, its calls, a call and its arguments.
const BUILDER_LEVELS: usize = 4;

/// The parts of a compound value, measured once so that checking a limit costs nothing.
#[derive(Debug, PartialEq)]
pub struct Shared<T: Default>(Arc<Measured<T>>);

#[derive(Debug, PartialEq)]
struct Measured<T: Default> {
    parts: T,
    size: usize,
    depth: usize,
}

impl<T: Default> Shared<T> {
    fn new(parts: T, (size, depth): (usize, usize)) -> Shared<T> {
        Shared(Arc::new(Measured { parts, size, depth }))
    }
}

impl<T: Default> Clone for Shared<T> {
    fn clone(&self) -> Shared<T> {
        Shared(Arc::clone(&self.0))
    }
}

impl<T: Default> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.parts
    }
}

impl<T: Default> Drop for Measured<T> {
    // A deep value may die at the far end of a deep run.
    fn drop(&mut self) {
        stack::descend(|| drop(std::mem::take(&mut self.parts)));
    }
}

/// The size and depth of a value that has these `parts`, `levels` down, and `bytes` of its own.
fn measure<'a>(
    parts: impl IntoIterator<Item = &'a Value>,
    bytes: usize,
    levels: usize,
) -> (usize, usize) {
    parts.into_iter().fold((VALUE_BYTES + bytes, levels), |(size, depth), part| {
        (size.saturating_add(part.size()), depth.max(part.depth() + levels))
    })
}

impl Value {
    /// An array.
    pub fn array(items: Vec<Value>) -> Value {
        let measures = measure(&items, 0, 1);
        Value::Array(Shared::new(items, measures))
    }

    /// A map.
    pub fn map(entries: BTreeMap<String, Value>) -> Value {
        let keys = entries.keys().map(|key| VALUE_BYTES + key.len()).sum();
        let measures = measure(entries.values(), keys, 1);
        Value::Map(Shared::new(entries, measures))
    }

    /// A builder's result.
    pub fn built(built: Built) -> Value {
        let methods = built.calls.iter().map(|call| VALUE_BYTES + call.method.len()).sum::<usize>();
        let arguments = built.calls.iter().flat_map(|call| &call.arguments);
        let measures = measure(arguments, built.builder_type.len() + methods, BUILDER_LEVELS);
        Value::Built(Shared::new(built, measures))
    }

    /// Its size as limits count it: 16 bytes for each value and key in it, and all its text.
    pub fn size(&self) -> usize {
        match self {
            Value::String(text) | Value::Host(text) => VALUE_BYTES + text.len(),
            Value::Array(items) => items.0.size,
            Value::Map(entries) => entries.0.size,
            Value::Built(built) => built.0.size,
            _ => VALUE_BYTES,
        }
    }

    fn depth(&self) -> usize {
        match self {
            Value::Array(items) => items.0.depth,
            Value::Map(entries) => entries.0.depth,
            Value::Built(built) => built.0.depth,
            _ => 0,
        }
    }

    pub(super) fn check_depth(&self) -> Result<()> {
        check_size("a value", self.depth(), super::DEPTH, "levels")
    }
}
