//! Why a file could not be loaded.

use std::fmt;

/// A file that could not be read or understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadError {
    /// The file, as the user would name it.
    pub file: String,
    /// What is wrong with it.
    pub cause: String,
}

impl LoadError {
    pub(crate) fn new(file: impl fmt::Display, cause: impl fmt::Display) -> LoadError {
        LoadError { file: file.to_string(), cause: cause.to_string() }
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.cause)
    }
}

impl std::error::Error for LoadError {}
