//! Values. None changes once it is made, so a copy is a shared pointer.

use std::{collections::BTreeMap, sync::Arc};

use crate::{Shared, Type};

/// A value. Rust's `==` compares structure; the language's `==` also equates `1` and `1.0`.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Null, which is also what a `void` function gives its caller.
    Null,
    /// A `boolean`.
    Boolean(bool),
    /// An `integer`.
    Integer(i64),
    /// A `double`.
    Double(f64),
    /// A `string`.
    String(Arc<str>),
    /// An `array`; see [`Value::array`].
    Array(Shared<Vec<Value>>),
    /// An `object` that is plain data; see [`Value::map`].
    Map(Shared<BTreeMap<String, Value>>),
    /// An `object` of the host, by name.
    Host(Arc<str>),
    /// An `object` that a builder made; see [`Value::built`].
    Built(Shared<Built>),
}

/// What a builder expression gives: the record of its chain (R42).
#[derive(Debug, Default, PartialEq)]
pub struct Built {
    /// The `builderType`.
    pub builder_type: Arc<str>,
    /// Every call, in order.
    pub calls: Vec<BuiltCall>,
}

/// One call of a builder's chain.
#[derive(Debug, PartialEq)]
pub struct BuiltCall {
    /// The method.
    pub method: Arc<str>,
    /// The values of its arguments.
    pub arguments: Vec<Value>,
}

impl Value {
    /// Its type.
    #[inline]
    pub fn type_of(&self) -> Type {
        match self {
            Value::Null => Type::Null,
            Value::Boolean(_) => Type::Boolean,
            Value::Integer(_) => Type::Integer,
            Value::Double(_) => Type::Double,
            Value::String(_) => Type::String,
            Value::Array(_) => Type::Array,
            Value::Map(_) | Value::Host(_) | Value::Built(_) => Type::Object,
        }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::String(text.into())
    }
}
