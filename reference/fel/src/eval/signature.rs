//! What a function takes and gives, for built-ins and extensions alike.

use clausewise_common::Result;

use crate::errors::runtime;
use crate::{Type, Value};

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

impl Signature<'_> {
    /// Whether a call may have `count` arguments.
    pub fn takes(&self, count: usize) -> bool {
        count >= self.required && (self.is_variadic || count <= self.parameters.len())
    }

    /// What the argument at `index` has to be, in a call of the right arity.
    pub fn parameter(&self, index: usize) -> Accepts {
        self.parameters[index.min(self.parameters.len() - 1)]
    }

    /// Fails on the first of the `arguments` of the function `name` that does not fit (R39).
    pub(crate) fn admit(&self, name: &str, arguments: &[Value]) -> Result<()> {
        let misfit = self.misfit(arguments.iter().map(Value::type_of));
        misfit.map_or(Ok(()), |argument| Err(runtime::misfit(name, self, argument)))
    }

    /// The first of the arguments' `types` that does not fit, and its index.
    pub(crate) fn misfit(&self, types: impl Iterator<Item = Type>) -> Option<(usize, Type)> {
        types.enumerate().find(|(index, found)| !self.parameter(*index).admits(*found))
    }
}
