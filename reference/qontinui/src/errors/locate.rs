//! Turns a byte offset into a line, a column and a JSON path.

use std::fmt::Write;

use clausewise_common::{Error, Position, excerpt};

/// The path of the value at a byte offset, such as `$.automation_functions[0].name`.
/// The text need only be JSON as far as the offset.
pub fn json_path(source: &str, offset: usize) -> String {
    let mut locator = Locator::new(source);
    locator.advance(offset);
    locator.path()
}

/// Gives an error its position, and its path as a note.
pub(crate) fn locate(source: &str, error: Error) -> Error {
    Locator::new(source).locate(error)
}

/// Puts errors in the order of the text, and locates each.
pub(crate) fn locate_all(source: &str, mut errors: Vec<Error>) -> Vec<Error> {
    errors.sort_by_key(Error::offset);
    let mut locator = Locator::new(source);
    errors.into_iter().map(|error| locator.locate(error)).collect()
}

/// Reads a text forwards once, so that many errors cost no more than the last of them.
struct Locator<'a> {
    source: &'a str,
    offset: usize,
    position: Position,
    open: Vec<Container<'a>>,
    /// Where the contents of the string that is being read start.
    string_start: Option<usize>,
    after_backslash: bool,
}

enum Container<'a> {
    Array { index: usize },
    Object { key: Option<&'a str> },
}

impl<'a> Locator<'a> {
    fn new(source: &'a str) -> Locator<'a> {
        let position = Position { line: 1, column: 1 };
        let open = Vec::new();
        Locator { source, offset: 0, position, open, string_start: None, after_backslash: false }
    }

    /// Errors must come in the text's order.
    fn locate(&mut self, error: Error) -> Error {
        let Some(offset) = error.offset() else { return error };
        self.advance(offset);
        error.with_position(self.position).with_note(format!("at {}", self.path()))
    }

    fn advance(&mut self, offset: usize) {
        for character in self.source[self.offset..].chars() {
            if self.offset >= offset {
                break;
            }
            self.read(character);
            self.offset += character.len_utf8();
            self.position = match character {
                '\n' => Position { line: self.position.line + 1, column: 1 },
                _ => Position { column: self.position.column + 1, ..self.position },
            };
        }
    }

    fn read(&mut self, character: char) {
        match (self.string_start, character, self.open.last_mut()) {
            (Some(_), _, _) if self.after_backslash => self.after_backslash = false,
            (Some(_), '\\', _) => self.after_backslash = true,
            (Some(start), '"', container) => {
                if let Some(Container::Object { key: key @ None }) = container {
                    *key = Some(&self.source[start..self.offset]);
                }
                self.string_start = None;
            }
            (None, '"', _) => self.string_start = Some(self.offset + 1),
            (None, '[', _) => self.open.push(Container::Array { index: 0 }),
            (None, '{', _) => self.open.push(Container::Object { key: None }),
            (None, ']' | '}', _) => _ = self.open.pop(),
            (None, ',', Some(Container::Array { index })) => *index += 1,
            (None, ',', Some(Container::Object { key })) => *key = None,
            _ => {}
        }
    }

    fn path(&self) -> String {
        let mut path = String::from("$");
        for container in &self.open {
            let _ = match container {
                Container::Array { index } => write!(path, "[{index}]"),
                Container::Object { key: None } => Ok(()),
                Container::Object { key: Some(key) } => match excerpt(key) {
                    key if is_identifier(&key) => write!(path, ".{key}"),
                    key => write!(path, "[\"{key}\"]"),
                },
            };
        }
        path
    }
}

/// Whether a path or a tree can show a text without quotes.
pub(crate) fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
