//! A text that the user gave.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clausewise_common::Error;
use clausewise_corpus::text;

use crate::terminal;

/// A text that the user gave: a file, standard input, or an argument.
pub(crate) struct Document {
    /// What to call it in messages.
    pub(crate) name: String,
    pub(crate) path: Option<PathBuf>,
    pub(crate) text: String,
}

impl Document {
    /// Reads a file, or standard input for `-`.
    pub(crate) fn read(path: &Path) -> Result<Document> {
        if path == Path::new("-") {
            let name = "standard input";
            return Ok(Document::named(name, text::read(name, io::stdin().lock())?));
        }
        let (name, text) = (path.display().to_string(), text::read_file(path)?);
        Ok(Document { name, path: Some(path.to_owned()), text })
    }

    pub(crate) fn named(name: &str, text: impl Into<String>) -> Document {
        Document { name: name.to_owned(), path: None, text: text.into() }
    }

    /// Prints an error that lies in this text, with its line and a caret.
    pub(crate) fn complain(&self, error: &Error) {
        terminal::eprint_styled(&terminal::diagnostic(error, &self.name, &self.text));
    }
}
