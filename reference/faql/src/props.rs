//! A widget's constructor arguments, and the casts that read them (section 7).

use clausewise_common::ruling::{touch, touch_if};

use crate::ast::Cast;
use crate::value::{Value, is_blank};

/// One argument of a widget.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prop {
    /// A constant that FAQL has a value for, null included.
    Constant(Value<'static>),
    /// A constant that it has none for: a float, a list or a map (R28).
    Opaque,
    /// An expression whose value is not known before the app runs.
    Unresolved,
}

/// `prop(key)` with its cast, given what the node has under that key.
pub(crate) fn read(prop: Option<&Prop>, cast: Option<Cast>) -> Value<'_> {
    touch_if(matches!(prop, Some(Prop::Opaque)), 28);
    let value = match prop {
        Some(Prop::Constant(value)) => value.borrowed(),
        _ => Value::Null,
    };
    if cast != Some(Cast::IsResolved) {
        touch_if(matches!(prop, Some(Prop::Unresolved)), 27);
    }
    match cast {
        None => value,
        Some(Cast::String) => as_string(value),
        Some(Cast::Int) => as_int(value),
        Some(Cast::Bool) => as_bool(value),
        Some(Cast::IsResolved) => Value::Bool(is_resolved(prop)),
    }
}

fn is_resolved(prop: Option<&Prop>) -> bool {
    match prop {
        None | Some(Prop::Constant(Value::Null)) => {
            touch(27);
            false
        }
        Some(Prop::Unresolved) => false,
        Some(Prop::Constant(_) | Prop::Opaque) => true,
    }
}

fn as_string(value: Value<'_>) -> Value<'_> {
    let text = match value {
        Value::Null | Value::String(_) => return value,
        Value::Bool(truth) => truth.to_string(),
        Value::Int(number) => number.to_string(),
    };
    touch(26);
    Value::String(text.into())
}

fn as_int(value: Value<'_>) -> Value<'_> {
    let number = match value {
        Value::Null | Value::Int(_) => return value,
        Value::Bool(truth) => Some(truth.into()),
        Value::String(text) => text.trim_matches(is_blank).parse().ok(),
    };
    touch(26);
    number.map_or(Value::Null, Value::Int)
}

fn as_bool(value: Value<'_>) -> Value<'_> {
    let truth = match value {
        Value::Null | Value::Bool(_) => return value,
        Value::Int(number) => Some(number != 0),
        Value::String(text) => text.trim_matches(is_blank).to_ascii_lowercase().parse().ok(),
    };
    touch(26);
    truth.map_or(Value::Null, Value::Bool)
}
