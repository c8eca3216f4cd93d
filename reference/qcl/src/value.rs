//! Values: the seven types.

use std::{collections::BTreeMap, sync::Arc};

use clausewise_common::{Budget, Result, ruling, stack};

use crate::limits::BYTES_PER_STEP;

/// The entries of a map, which has no order of its own (QCL-R28).
pub type Map = BTreeMap<Arc<str>, Value>;

/// A value. Its `==` is the language's (QCL-R16): an Int never equals a Float, nor NaN itself.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// `nil`
    Nil,
    /// `true` or `false`
    Bool(bool),
    /// A 64-bit integer.
    Int(i64),
    /// A binary64 number.
    Float(f64),
    /// Unicode text.
    String(Arc<str>),
    /// Values in order.
    List(Arc<[Value]>),
    /// Values by name.
    Map(Arc<Map>),
}

impl Value {
    /// A list of these items.
    pub fn list(items: impl IntoIterator<Item = Value>) -> Value {
        Value::List(items.into_iter().collect())
    }

    /// A map of these entries; of two with one key, the later stays.
    pub fn map<K: Into<Arc<str>>>(entries: impl IntoIterator<Item = (K, Value)>) -> Value {
        Value::Map(Arc::new(entries.into_iter().map(|(key, value)| (key.into(), value)).collect()))
    }

    /// The name of the value's type in the specification.
    pub fn type_name(&self) -> &'static str {
        match self {
            Value::Nil => "Nil",
            Value::Bool(_) => "Bool",
            Value::Int(_) => "Int",
            Value::Float(_) => "Float",
            Value::String(_) => "String",
            Value::List(_) => "List",
            Value::Map(_) => "Map",
        }
    }

    /// A primitive value as text, for a map key or for joining to a string.
    pub(crate) fn primitive_text(&self) -> Option<Arc<str>> {
        match self {
            Value::String(text) => Some(text.clone()),
            Value::Int(number) => Some(number.to_string().into()),
            Value::Bool(truth) => Some(truth.to_string().into()),
            Value::Float(number) => {
                ruling::touch(27);
                Some(number.to_string().into())
            }
            Value::Nil | Value::List(_) | Value::Map(_) => None,
        }
    }

    /// Spends the steps that it takes to go through the whole value.
    pub(crate) fn charge(&self, budget: &Budget) -> Result<()> {
        budget.spend(1)?;
        match self {
            Value::String(text) => charge_text(text, budget),
            Value::List(items) => {
                stack::descend(|| items.iter().try_for_each(|i| i.charge(budget)))
            }
            Value::Map(entries) => stack::descend(|| {
                entries.iter().try_for_each(|(key, value)| {
                    charge_text(key, budget).and_then(|()| value.charge(budget))
                })
            }),
            _ => Ok(()),
        }
    }
}

pub(crate) fn charge_text(text: &str, budget: &Budget) -> Result<()> {
    budget.spend(text.len() / BYTES_PER_STEP)
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::String(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Value {
        Value::String(text.into())
    }
}
