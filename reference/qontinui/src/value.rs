//! Values. None changes once it is made, so a copy is a shared pointer.

use std::{
    collections::BTreeMap,
    fmt::{self, Write},
    ops::Deref,
    sync::Arc,
};

use clausewise_common::{Result, check_size, stack};

use crate::{Type, limits};

/// What any value adds to a size, beside its text and its parts.
const VALUE_BYTES: usize = 16;
/// Written as JSON, a builder's argument lies in a record, its calls, a call and its arguments.
const BUILDER_LEVELS: usize = 4;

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

    pub(crate) fn check_depth(&self) -> Result<()> {
        check_size("a value", self.depth(), limits::DEPTH, "levels")
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::String(text.into())
    }
}

/// Displays data as JSON, a host object as `<browser>`, and a builder's result as its chain.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        stack::descend(|| match self {
            Value::Null => f.write_str("null"),
            Value::Boolean(truth) => write!(f, "{truth}"),
            Value::Integer(number) => write!(f, "{number}"),
            // `Debug` is the shortest text that reads back, and keeps `.0`.
            Value::Double(number) => write!(f, "{number:?}"),
            Value::String(text) => write!(f, "{}", JsonString(text)),
            Value::Array(items) => write!(f, "[{}]", Commas(items)),
            Value::Map(entries) => {
                f.write_char('{')?;
                for (index, (key, value)) in entries.iter().enumerate() {
                    let comma = if index == 0 { "" } else { ", " };
                    write!(f, "{comma}{}: {value}", JsonString(key))?;
                }
                f.write_char('}')
            }
            Value::Host(name) => write!(f, "<{}>", name.escape_debug()),
            Value::Built(built) => {
                write!(f, "{}()", built.builder_type.escape_debug())?;
                built.calls.iter().try_for_each(|BuiltCall { method, arguments }| {
                    write!(f, ".{}({})", method.escape_debug(), Commas(arguments))
                })
            }
        })
    }
}

/// Displays values with commas between them.
pub(crate) struct Commas<'a>(pub &'a [Value]);

impl fmt::Display for Commas<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return Ok(()) };
        write!(f, "{first}")?;
        rest.iter().try_for_each(|value| write!(f, ", {value}"))
    }
}

/// Displays a text as a JSON string.
pub(crate) struct JsonString<'a>(pub &'a str);

impl fmt::Display for JsonString<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for character in self.0.chars() {
            match character {
                '"' | '\\' | '\n' | '\r' | '\t' => write!(f, "{}", character.escape_default())?,
                _ if character.is_control() => write!(f, "\\u{:04x}", u32::from(character))?,
                _ => f.write_char(character)?,
            }
        }
        f.write_char('"')
    }
}
