//! What a function takes and gives, for built-ins and extensions alike.

use std::fmt;

use clausewise_common::Error;

use crate::{Type, Value, fault};

/// What a parameter accepts, or a function returns. Null is always allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accepts {
    /// A value of any type.
    Any,
    /// A value of this type.
    Only(Type),
}

/// The parameters and the result of a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature<'p> {
    /// The parameters, optional ones last.
    pub parameters: &'p [Accepts],
    /// How many arguments a call needs.
    pub required: usize,
    /// Whether the last parameter takes any number of arguments.
    pub is_variadic: bool,
    /// The result.
    pub returns: Accepts,
}

impl Accepts {
    /// Whether a value of the type `found` will do.
    pub fn admits(self, found: Type) -> bool {
        self == Accepts::Any || self == Accepts::Only(found) || found == Type::Null
    }
}

impl fmt::Display for Accepts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Accepts::Any => f.write_str("any value"),
            Accepts::Only(only) => only.fmt(f),
        }
    }
}

impl Signature<'_> {
    /// Whether a call may have `count` arguments.
    pub fn takes(&self, count: usize) -> bool {
        count >= self.required && (self.is_variadic || count <= self.parameters.len())
    }

    /// What the argument at `index` has to be, in a call of the right arity.
    pub fn parameter(&self, index: usize) -> Accepts {
        self.parameters[index.min(self.parameters.len() - 1)]
    }

    /// The arity, as in "takes 1 or 2 arguments".
    pub(crate) fn arity(&self) -> String {
        let (least, most) = (self.required, self.parameters.len());
        match least {
            _ if self.is_variadic => format!("{least} or more arguments"),
            _ if least < most => format!("{least} or {most} arguments"),
            0 => "no arguments".to_owned(),
            1 => "1 argument".to_owned(),
            _ => format!("{least} arguments"),
        }
    }

    /// Why the argument at `index` of the function `name` cannot be of the type `found`, if so.
    pub(crate) fn objection(&self, name: &str, index: usize, found: Type) -> Option<String> {
        let wanted = self.parameter(index);
        (!wanted.admits(found))
            .then(|| format!("argument {} of `{name}` must be {wanted}, not {found}", index + 1))
    }

    /// The type error of the first argument that does not fit.
    pub(crate) fn misfit(&self, name: &str, arguments: &[Value]) -> Option<Error> {
        let mut types = arguments.iter().map(Value::type_of).enumerate();
        types.find_map(|(index, found)| self.objection(name, index, found)).map(fault::mismatch)
    }
}
