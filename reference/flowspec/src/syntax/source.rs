//! The texts that a program comes from, so that an error can point into the right one.

use std::{ops::Deref, rc::Rc};

use clausewise_common::Error;

/// The [origin](Error::origin) of an error in a lone expression. An imported module's is its name.
pub const EXPRESSION: &str = "<expr>";
/// The [origin](Error::origin) of an error in the subject program.
pub const SUBJECT: &str = "<ast>";

/// A text and its origin, which the main module does not have.
pub struct Source {
    pub origin: Option<Rc<str>>,
    pub text: String,
}

impl Source {
    /// Places an error in this text, unless a definition further in has already placed it.
    pub fn blame(&self, error: Error) -> Error {
        if error.position().is_some() { error } else { self.own(error.locate(&self.text)) }
    }

    /// Gives an error this text's origin.
    pub fn own(&self, error: Error) -> Error {
        match &self.origin {
            Some(origin) => error.within(&**origin),
            None => error,
        }
    }
}

/// A definition and the text that it is written in.
pub struct Defined<T> {
    pub source: Rc<Source>,
    pub item: T,
}

impl<T> Deref for Defined<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.item
    }
}
