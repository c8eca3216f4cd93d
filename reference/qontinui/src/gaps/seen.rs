//! What is known of an expression before the run, and by which points.

use clausewise_common::ruling::Point;

use super::points::UNKNOWN_VALUES;
use crate::{Type, Value};

/// What the keenest checker could know of an expression.
#[derive(Clone, Default)]
pub(super) struct Seen {
    pub ty: Option<Type>,
    /// Whether our own checker does not know `ty`.
    pub is_guess: bool,
    /// The points by which it has that type before the run.
    pub rests_on: Vec<Point>,
    /// Its value, if a literal or the host's script gives it.
    pub constant: Option<Value>,
}

impl Seen {
    pub fn known(ty: Type) -> Seen {
        Seen { ty: Some(ty), ..Seen::default() }
    }

    pub fn known_by(ty: Type, point: Point) -> Seen {
        Seen { rests_on: vec![point], ..Seen::known(ty) }
    }

    pub fn guessed(value: Option<&Value>) -> Seen {
        let (ty, constant) = (value.map(Value::type_of), value.cloned());
        Seen { ty, is_guess: true, rests_on: vec![UNKNOWN_VALUES], constant }
    }

    /// The type that our own checker knows.
    pub fn checked(&self) -> Option<Type> {
        self.ty.filter(|_| !self.is_guess)
    }
}
