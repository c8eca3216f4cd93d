//! A path as it is written, which is the key of a field's state (R50).

use std::fmt::{self, Display, Formatter, Write};

use super::ast::{Reference, Root, Step};
use crate::quote;

impl Display for Reference<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.root {
            Root::Field(key) => write!(f, "${key}"),
            Root::Node => f.write_char('$'),
            Root::Context(name, None) => write!(f, "@{name}"),
            Root::Context(name, Some(argument)) => write!(f, "@{name}({})", quote(&argument.value)),
        }?;
        self.steps.iter().try_for_each(|step| step.fmt(f))
    }
}

impl Display for Step<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Step::Key(key) => write!(f, ".{key}"),
            Step::Index(index) => write!(f, "[{index}]"),
            Step::Wildcard => f.write_str("[*]"),
        }
    }
}
