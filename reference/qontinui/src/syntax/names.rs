//! Names, numbered as they are read, so that finding a variable or function compares no text.

use std::{collections::HashMap, sync::Arc};

/// One use of the name of a function, variable, method or builder. It displays in backticks.
#[derive(Clone, Debug)]
pub struct Name {
    /// The name, never empty.
    pub text: Arc<str>,
    /// The byte offset of this use.
    pub at: usize,
    /// The same for equal texts of one document, counting from 0.
    pub(crate) number: usize,
}

/// The names of one document.
#[derive(Default)]
pub(crate) struct Names {
    numbers: HashMap<Arc<str>, usize>,
}

impl Names {
    pub fn name(&mut self, text: &str, at: usize) -> Name {
        if let Some((text, &number)) = self.numbers.get_key_value(text) {
            return Name { text: Arc::clone(text), at, number };
        }
        let name = Name { text: text.into(), at, number: self.numbers.len() };
        self.numbers.insert(Arc::clone(&name.text), name.number);
        name
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }
}
