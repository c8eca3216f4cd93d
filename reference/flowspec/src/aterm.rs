//! Reads the subject program from ATerm text (R42), with a stack of its own for any depth.

use std::{collections::HashMap, rc::Rc};

use clausewise_common::{
    Error, Result, check_size, excerpt, require,
    ruling::{touch, touch_if},
};

use crate::{Data, Path, Value, lexical, limits, source::SUBJECT};

/// Reads one term. Every subterm of the result has its [`path`](Value::path).
pub fn read_aterm(text: &str) -> Result<Value> {
    let mut reader = Reader { text, at: 0, open: Vec::new(), terms: 0, names: HashMap::new() };
    check_size("the subject program", text.len(), limits::SUBJECT_BYTES, "bytes")
        .and_then(|()| reader.whole())
        .map_err(|error| error.at(reader.at).locate(text).within(SUBJECT))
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
                Step::Term(term) if self.take(b'{') => {
                    touch(42);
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
        let leaf = match self.peek() {
            Some(bracket @ (b'[' | b'(')) => {
                self.at += 1;
                return self.enter(if bracket == b'[' { Shape::List } else { Shape::Tuple }, path);
            }
            Some(b'"') => self.string()?,
            Some(b'-' | b'0'..=b'9') => self.integer()?,
            Some(first) if first.is_ascii_alphabetic() => {
                let name = self.span(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
                touch_if(first.is_ascii_lowercase() || name.contains(['_', '-']), 42);
                let name = self.names.entry(name).or_insert_with(|| name.into()).clone();
                if self.take(b'(') {
                    return self.enter(Shape::Constructor(name), path);
                }
                touch(42);
                Value::term(name, Vec::new())?
            }
            _ => return Err(self.expected("a term")),
        };
        Ok(Step::Term(leaf.placed(path)))
    }

    fn string(&mut self) -> Result<Value> {
        let (text, end) = lexical::string(self.text, self.at)
            .map_err(|(at, fault)| malformed(fault.to_owned()).at(at))?;
        self.at = end;
        Ok(Data::String(text.into()).into())
    }

    fn integer(&mut self) -> Result<Value> {
        let start = self.at;
        self.take(b'-');
        require(!self.span(|byte| byte.is_ascii_digit()).is_empty(), || self.expected("a digit"))?;
        let number = self.text[start..self.at].parse::<i64>();
        let too_large = |_| malformed("this integer does not fit 64 bits".to_owned()).at(start);
        number.map(Value::from).map_err(too_large)
    }

    fn next_path(&mut self) -> Result<Path> {
        self.terms += 1;
        check_size("the subject program", self.terms, limits::SUBJECT_TERMS, "terms or more")?;
        let parent = self.open.last();
        let index = parent.map_or(0, |parent| parent.children.len());
        Ok(Path::new(parent.map(|parent| &parent.path), index, self.terms))
    }

    fn enter(&mut self, shape: Shape, path: Path) -> Result<Step> {
        require(self.open.len() < limits::VALUE_DEPTH, || {
            let most = limits::VALUE_DEPTH;
            Error::limit("depth", format!("the subject program nests more than {most} levels deep"))
        })?;
        let open = Open { shape, path, children: Vec::new() };
        if self.take(open.closer()) {
            return open.close();
        }
        self.open.push(open);
        Ok(Step::Separator)
    }

    fn after_child(&mut self, parent: Open) -> Result<Step> {
        if self.take(b',') {
            self.open.push(parent);
            Ok(Step::Separator)
        } else if self.take(parent.closer()) {
            parent.close()
        } else {
            Err(self.expected(&format!("`,` or `{}`", char::from(parent.closer()))))
        }
    }

    /// The next byte after any blanks.
    fn peek(&mut self) -> Option<u8> {
        self.span(lexical::is_blank);
        self.text.as_bytes().get(self.at).copied()
    }

    fn take(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    /// Takes the ASCII characters that `belong`.
    fn span(&mut self, belong: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        while self.text.as_bytes().get(self.at).is_some_and(|byte| belong(*byte)) {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    fn expected(&self, wanted: &str) -> Error {
        malformed(match self.text[self.at..].lines().next() {
            None => format!("expected {wanted}, found the end"),
            Some(rest) => format!("expected {wanted}, found `{}`", excerpt(rest).escape_debug()),
        })
    }
}

impl Open {
    fn closer(&self) -> u8 {
        match self.shape {
            Shape::Constructor(_) | Shape::Tuple => b')',
            Shape::List => b']',
            Shape::Annotations(_) => b'}',
        }
    }

    fn close(self) -> Result<Step> {
        touch_if(matches!(self.shape, Shape::Tuple) && self.children.len() == 1, 42);
        let term = match self.shape {
            Shape::Constructor(name) => Value::term(name, self.children)?,
            Shape::Tuple => Value::tuple(self.children)?,
            Shape::List => Value::list(self.children)?,
            Shape::Annotations(term) => return Ok(Step::Annotated(term)),
        };
        Ok(Step::Term(term.placed(self.path)))
    }
}

fn malformed(message: String) -> Error {
    touch(42);
    Error::request(message)
}
