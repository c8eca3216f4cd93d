//! Values: the seven types.

use std::{collections::BTreeMap, sync::Arc};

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

    /// A primitive value as text, for a map key or for joining to a string (QCL-R27).
    pub(crate) fn primitive_text(&self) -> Option<Arc<str>> {
        match self {
            Value::String(text) => Some(text.clone()),
            Value::Int(number) => Some(number.to_string().into()),
            Value::Float(number) => Some(number.to_string().into()),
            Value::Bool(truth) => Some(truth.to_string().into()),
            Value::Nil | Value::List(_) | Value::Map(_) => None,
        }
    }

    /// A number as an `f64`, which is what an Int becomes beside a Float (QCL-R17, QCL-R22).
    pub(crate) fn as_float(&self) -> Option<f64> {
        match self {
            Value::Int(number) => Some(*number as f64),
            Value::Float(number) => Some(*number),
            _ => None,
        }
    }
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
