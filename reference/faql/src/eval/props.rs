//! A widget's constructor arguments, and the casts that read them (section 7).

use super::value::Value::{self, Bool, Int, Null, String};
use super::value::is_blank;
use crate::ast::Cast;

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
pub(super) fn read(prop: Option<&Prop>, cast: Option<Cast>) -> Value<'_> {
    // R27 and R28: whatever FAQL has no value for reads as null.
    let value = match prop {
        Some(Prop::Constant(value)) => value.borrowed(),
        Some(Prop::Opaque | Prop::Unresolved) | None => Null,
    };
    match (cast, value) {
        (Some(Cast::IsResolved), value) => Bool(value != Null || prop == Some(&Prop::Opaque)),

        // R26: a cast converts, and gives null where it cannot.
        (Some(Cast::String), Bool(truth)) => String(truth.to_string().into()),
        (Some(Cast::String), Int(number)) => String(number.to_string().into()),
        (Some(Cast::Int), Bool(truth)) => Int(truth.into()),
        (Some(Cast::Int), String(text)) => text.trim_matches(is_blank).parse().map_or(Null, Int),
        (Some(Cast::Bool), Int(number)) => Bool(number != 0),
        (Some(Cast::Bool), String(text)) => {
            text.trim_matches(is_blank).to_ascii_lowercase().parse().map_or(Null, Bool)
        }

        (_, value) => value,
    }
}
