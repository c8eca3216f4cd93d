//! Reads the subject program from ATerm text (R42), with a stack of its own for any depth.

use std::{collections::HashMap, rc::Rc};

use clausewise_common::{Error, Result, require};

use crate::{Data, Path, SUBJECT, Term, Value, errors, gaps, limits};

/// The constructor that a placeholder `<t>` is read as.
pub const PLACEHOLDER: &str = "<>";

/// What follows a backslash in a string, and what the two stand for.
#[rustfmt::skip]
const ESCAPES: [(char, char); 12] = [
    ('"', '"'), ('\'', '\''), ('\\', '\\'), ('0', '\0'), ('a', '\x07'), ('b', '\x08'),
    ('e', '\x1b'), ('f', '\x0c'), ('n', '\n'), ('r', '\r'), ('t', '\t'), ('v', '\x0b'),
];

/// Reads one term. Every subterm of the result has its [`path`](Value::path).
pub fn read_aterm(text: &str) -> Result<Value> {
    let mut reader = Reader { text, at: 0, open: Vec::new(), terms: 0, names: HashMap::new() };
    let term = reader.whole().inspect(|term| gaps::text::subject(text, term));
    term.map_err(|error| error.at(reader.at).locate(text).within(SUBJECT))
}

/// Whether a constructor can be written without quotes.
pub fn is_name(name: &str) -> bool {
    name.starts_with(starts_name) && name.chars().all(continues_name)
}

fn starts_name(first: char) -> bool {
    first.is_alphabetic()
}

fn continues_name(next: char) -> bool {
    next.is_alphanumeric() || "_+*$-'.".contains(next)
}

impl Term {
    /// The number, if this is a real of the subject program. FlowSpec has no such values, so a
    /// real is a constructor with no arguments, whose name is its shortest spelling.
    pub fn real(&self) -> Option<f64> {
        let number = self.name.parse::<f64>().ok().filter(|_| self.arguments.is_empty())?;
        (!is_name(&self.name) && format!("{number:?}") == *self.name).then_some(number)
    }
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    open: Vec<Open>,
    terms: usize,
    /// Each constructor's name is kept once.
    names: HashMap<&'a str, Rc<str>>,
}

/// A bracket that is not closed yet.
struct Open {
    shape: Shape,
    path: Path,
    children: Vec<Value>,
}

enum Shape {
    Constructor(Rc<str>),
    Tuple,
    List,
    Placeholder,
    /// The annotations of this term, which are read and dropped.
    Annotations(Value),
}

/// What has just been read.
enum Step {
    /// An opening bracket or a comma, so a term comes next.
    Separator,
    Term(Value),
    Annotated(Value),
}

impl<'a> Reader<'a> {
    fn whole(&mut self) -> Result<Value> {
        let mut step = Step::Separator;
        loop {
            step = match step {
                Step::Separator => self.term()?,
                Step::Term(term) if self.take('{') => {
                    let path = self.next_path()?;
                    self.enter(Shape::Annotations(term), path)?
                }
                Step::Term(term) | Step::Annotated(term) => match self.open.pop() {
                    Some(mut parent) => {
                        parent.children.push(term);
                        self.after_child(parent)?
                    }
                    None if self.peek().is_none() => return Ok(term),
                    None => return Err(self.expected("the end")),
                },
            };
        }
    }

    /// Reads a whole leaf, or a compound term up to its opening bracket.
    fn term(&mut self) -> Result<Step> {
        let path = self.next_path()?;
        let brackets = [('[', Shape::List), ('(', Shape::Tuple), ('<', Shape::Placeholder)];
        if let Some((_, shape)) = brackets.into_iter().find(|(opener, _)| self.take(*opener)) {
            return self.enter(shape, path);
        }
        let (name, is_quoted) = match self.peek() {
            Some('-' | '0'..='9') => return Ok(Step::Term(self.number()?.placed(path))),
            Some('"') => (self.string()?.into(), true),
            Some(first) if starts_name(first) => {
                let name = self.span(continues_name);
                (self.names.entry(name).or_insert_with(|| name.into()).clone(), false)
            }
            _ => return Err(self.expected("a term")),
        };
        if self.take('(') {
            return self.enter(Shape::Constructor(name), path);
        }
        let leaf =
            if is_quoted { Data::String(name).into() } else { Value::term(name, Vec::new())? };
        Ok(Step::Term(leaf.placed(path)))
    }

    fn string(&mut self) -> Result<String> {
        let (start, mut text) = (self.at, String::new());
        self.take('"');
        loop {
            text += self.span(|next| !matches!(next, '"' | '\\'));
            let at = self.at;
            match self.next() {
                Some('"') => return Ok(text),
                Some(_) => {
                    text.push(self.escape().ok_or_else(|| errors::escape_in_aterm().at(at))?)
                }
                None => return Err(errors::unclosed_in_aterm().at(start)),
            }
        }
    }

    /// The character for what follows a backslash. One beyond U+FFFF takes two `\u` escapes.
    fn escape(&mut self) -> Option<char> {
        let letter = self.next()?;
        if letter != 'u' {
            return ESCAPES.iter().find(|(written, _)| *written == letter).map(|(_, meant)| *meant);
        }
        let first = self.code_unit()?;
        char::from_u32(first.into()).or_else(|| {
            let [Some('\\'), Some('u')] = [self.next(), self.next()] else { return None };
            char::decode_utf16([first, self.code_unit()?]).next()?.ok()
        })
    }

    fn code_unit(&mut self) -> Option<u16> {
        (0..4).try_fold(0, |unit, _| Some(unit * 16 + self.next()?.to_digit(16)? as u16))
    }

    fn number(&mut self) -> Result<Value> {
        let start = self.at;
        self.take('-');
        // Java writes this real so. Its `Infinity` and `NaN` read as names.
        if self.take_text("Infinity") {
            return Value::term("-Infinity".into(), Vec::new());
        }
        self.digits()?;
        let whole = self.at;
        if self.take_text(".") {
            self.digits()?;
        }
        if ["E-", "e-", "E+", "e+", "E", "e"].into_iter().any(|it| self.take_text(it)) {
            self.digits()?;
        }
        let (text, too_large) =
            (&self.text[start..self.at], |it| errors::number_in_aterm(it).at(start));
        if self.at == whole {
            return text.parse::<i64>().map(Value::from).map_err(|_| too_large("integer"));
        }
        let real = text.parse::<f64>().ok().filter(|it| it.is_finite());
        Value::term(format!("{:?}", real.ok_or_else(|| too_large("real"))?).into(), Vec::new())
    }

    fn digits(&mut self) -> Result<()> {
        require(!self.span(|next| next.is_ascii_digit()).is_empty(), || self.expected("a digit"))
    }

    fn next_path(&mut self) -> Result<Path> {
        self.terms += 1;
        limits::subject(self.text.len(), self.terms)?;
        let parent = self.open.last();
        let index = parent.map_or(0, |parent| parent.children.len());
        Ok(Path::new(parent.map(|parent| &parent.path), index, self.terms))
    }

    fn enter(&mut self, shape: Shape, path: Path) -> Result<Step> {
        limits::brackets("the subject program", self.open.len() + 1)?;
        let open = Open { shape, path, children: Vec::new() };
        if !matches!(open.shape, Shape::Placeholder) && self.take(open.closer()) {
            return open.close();
        }
        self.open.push(open);
        Ok(Step::Separator)
    }

    fn after_child(&mut self, parent: Open) -> Result<Step> {
        let is_single = matches!(parent.shape, Shape::Placeholder);
        if !is_single && self.take(',') {
            self.open.push(parent);
            Ok(Step::Separator)
        } else if self.take(parent.closer()) {
            parent.close()
        } else {
            Err(self.expected(&errors::after_a_child(parent.closer())))
        }
    }

    /// The next character after any blanks.
    fn peek(&mut self) -> Option<char> {
        self.span(|next| next.is_ascii_whitespace());
        self.text[self.at..].chars().next()
    }

    fn next(&mut self) -> Option<char> {
        self.text[self.at..].chars().next().inspect(|next| self.at += next.len_utf8())
    }

    /// Takes `token` if it comes after any blanks.
    fn take(&mut self, token: char) -> bool {
        self.peek() == Some(token) && self.next().is_some()
    }

    /// Takes `text` if it comes at once.
    fn take_text(&mut self, text: &str) -> bool {
        let found = self.text[self.at..].starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// Takes the characters that `belong`.
    fn span(&mut self, belong: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.at..];
        let taken = &rest[..rest.find(|next| !belong(next)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn expected(&self, wanted: &str) -> Error {
        errors::expected_in_aterm(wanted, &self.text[self.at..])
    }
}

impl Open {
    fn closer(&self) -> char {
        match self.shape {
            Shape::Constructor(_) | Shape::Tuple => ')',
            Shape::List => ']',
            Shape::Placeholder => '>',
            Shape::Annotations(_) => '}',
        }
    }

    fn close(self) -> Result<Step> {
        let term = match self.shape {
            Shape::Constructor(name) => Value::term(name, self.children)?,
            Shape::Tuple => Value::tuple(self.children)?,
            Shape::List => Value::list(self.children)?,
            Shape::Placeholder => Value::term(PLACEHOLDER.into(), self.children)?,
            Shape::Annotations(term) => return Ok(Step::Annotated(term)),
        };
        Ok(Step::Term(term.placed(self.path)))
    }
}
