//! How a document, its types and its operators are written.

use crate::{Document, Type, ast::Operator};

impl Document {
    /// The text that it was read from.
    pub fn source(&self) -> &str {
        &self.source
    }
}

impl Type {
    /// How a document writes it.
    pub fn name(self) -> &'static str {
        Type::ALL[self as usize].0
    }
}

impl Operator {
    /// How a document writes it.
    pub fn symbol(self) -> &'static str {
        Operator::ALL[self as usize].0
    }
}
