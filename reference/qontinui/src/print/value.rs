//! Writes values and host calls for people.

use std::fmt::{self, Write};

use clausewise_common::stack;

use crate::{BuiltCall, HostCall, Value};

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
struct Commas<'a>(&'a [Value]);

impl fmt::Display for Commas<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return Ok(()) };
        write!(f, "{first}")?;
        rest.iter().try_for_each(|value| write!(f, ", {value}"))
    }
}

/// Displays a text as a JSON string.
pub(super) struct JsonString<'a>(pub &'a str);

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

impl fmt::Display for HostCall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(object) = &self.object {
            write!(f, "{}.", object.escape_debug())?;
        }
        write!(f, "{}({})", self.method.escape_debug(), Commas(&self.arguments))
    }
}
