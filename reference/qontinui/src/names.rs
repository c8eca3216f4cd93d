//! Names, numbered as they are read, so that finding a variable or function compares no text.

use std::{
    collections::{HashMap, HashSet},
    fmt,
    sync::Arc,
};

use clausewise_common::{excerpt, ruling};

/// Words that an implementer might reserve.
const KEYWORDS: [&str; 14] = [
    "true", "false", "null", "if", "else", "forEach", "return", "void", "boolean", "string",
    "integer", "double", "object", "array",
];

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

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&quoted(&self.text))
    }
}

/// The names of one document.
#[derive(Default)]
pub(crate) struct Names {
    numbers: HashMap<Arc<str>, usize>,
    in_lower_case: HashSet<String>,
}

impl Names {
    pub fn name(&mut self, text: &str, at: usize) -> Name {
        if let Some((text, &number)) = self.numbers.get_key_value(text) {
            return Name { text: Arc::clone(text), at, number };
        }
        // R9: any text is a name, none is reserved, and case matters.
        let is_new_in_any_case = self.in_lower_case.insert(text.to_lowercase());
        ruling::touch_if(!is_new_in_any_case || KEYWORDS.contains(&text), 9);
        let name = Name { text: text.into(), at, number: self.numbers.len() };
        self.numbers.insert(Arc::clone(&name.text), name.number);
        name
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }
}

/// R9: marks a text that not every language would take for a name.
pub(crate) fn touch_unusual(text: &str) {
    let is_usual = text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    ruling::touch_if(!is_usual, 9);
}

/// A text of the document, made short and safe for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", excerpt(text).replace(char::is_control, "\u{FFFD}"))
}
