//! The one error type of all the interpreters.

use std::fmt;

/// The result of anything that an interpreter does.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// When a program was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phase {
    /// The text is no program.
    Syntax,
    /// Found before running: types, names, arity.
    Static,
    /// Found while running.
    Runtime,
    /// Past a stated size, depth or step limit. The program itself may be right.
    Limit,
    /// The input that came with the program is malformed.
    Request,
}

impl Phase {
    /// Every phase, earliest first.
    pub const ALL: [Phase; 5] =
        [Phase::Syntax, Phase::Static, Phase::Runtime, Phase::Limit, Phase::Request];

    /// The phase's name in the adapter protocol.
    pub fn name(self) -> &'static str {
        match self {
            Phase::Syntax => "syntax",
            Phase::Static => "static",
            Phase::Runtime => "runtime",
            Phase::Limit => "limit",
            Phase::Request => "request",
        }
    }

    /// The phase that has this name.
    pub fn named(name: &str) -> Option<Phase> {
        Phase::ALL.into_iter().find(|phase| phase.name() == name)
    }
}

impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A place in a text. Both numbers count from 1, columns in code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line; only a line feed ends one.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl Position {
    /// The position of a byte offset, or of the text's end if the offset lies beyond it.
    pub fn of(source: &str, offset: usize) -> Position {
        let start = Position { line: 1, column: 1 };
        let before = source.char_indices().take_while(|(index, _)| *index < offset);
        before.fold(start, |Position { line, column }, (_, character)| match character {
            '\n' => Position { line: line + 1, column: 1 },
            _ => Position { line, column: column + 1 },
        })
    }
}

/// Why a program was refused or stopped. Boxed, so that a `Result` stays small.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    phase: Phase,
    kind: &'static str,
    message: String,
    offset: Option<usize>,
    position: Option<Position>,
    origin: Option<String>,
    notes: Vec<String>,
}

impl Error {
    /// An error of a `kind` that programs can match on, with a `message` for people.
    #[cold]
    pub fn new(phase: Phase, kind: &'static str, message: impl Into<String>) -> Error {
        let message = message.into();
        let (offset, position, origin, notes) = (None, None, None, Vec::new());
        Error(Box::new(Details { phase, kind, message, offset, position, origin, notes }))
    }

    /// A [`Phase::Syntax`] error.
    pub fn syntax(kind: &'static str, message: impl Into<String>) -> Error {
        Error::new(Phase::Syntax, kind, message)
    }

    /// A [`Phase::Static`] error.
    pub fn check(kind: &'static str, message: impl Into<String>) -> Error {
        Error::new(Phase::Static, kind, message)
    }

    /// A [`Phase::Runtime`] error.
    pub fn runtime(kind: &'static str, message: impl Into<String>) -> Error {
        Error::new(Phase::Runtime, kind, message)
    }

    /// A [`Phase::Limit`] error.
    pub fn limit(kind: &'static str, message: impl Into<String>) -> Error {
        Error::new(Phase::Limit, kind, message)
    }

    /// A [`Phase::Request`] error.
    pub fn request(message: impl Into<String>) -> Error {
        Error::new(Phase::Request, "request", message)
    }

    /// Points at a byte offset, unless something further in has already done so.
    #[must_use]
    pub fn at(mut self, offset: usize) -> Error {
        self.0.offset.get_or_insert(offset);
        self
    }

    /// Works out the line and column of the offset in `source`, unless they are known.
    #[must_use]
    pub fn locate(mut self, source: &str) -> Error {
        if self.0.position.is_none() {
            self.0.position = self.0.offset.map(|offset| Position::of(source, offset));
        }
        self
    }

    /// Gives the offset's line and column, for one who locates many errors in one pass.
    #[must_use]
    pub fn with_position(mut self, position: Position) -> Error {
        self.0.position = Some(position);
        self
    }

    /// Names the text that the offset counts in, when that is not the main source.
    #[must_use]
    pub fn within(mut self, origin: impl Into<String>) -> Error {
        self.0.origin.get_or_insert_with(|| origin.into());
        self
    }

    /// Adds a line of help or context.
    #[must_use]
    pub fn with_note(mut self, note: impl Into<String>) -> Error {
        self.0.notes.push(note.into());
        self
    }

    /// When the program was refused.
    pub fn phase(&self) -> Phase {
        self.0.phase
    }

    /// A short, stable name for the cause.
    pub fn kind(&self) -> &'static str {
        self.0.kind
    }

    /// The cause, in words.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The byte offset of the cause.
    pub fn offset(&self) -> Option<usize> {
        self.0.offset
    }

    /// The line and column of the cause, once [located](Error::locate).
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    /// The text that the offset counts in; `None` is the main source.
    pub fn origin(&self) -> Option<&str> {
        self.0.origin.as_deref()
    }

    /// Help and context, a line each.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} error", self.phase())?;
        if let Some(origin) = self.origin() {
            write!(f, " in {origin}")?;
        }
        if let Some(Position { line, column }) = self.position() {
            write!(f, " at line {line}, column {column}")?;
        }
        write!(f, ": {}", self.message())
    }
}

impl std::error::Error for Error {}

/// A premise of a rule: it holds, or the rule fails with `error`.
pub fn require(premise: bool, error: impl FnOnce() -> Error) -> Result<()> {
    if premise { Ok(()) } else { Err(error()) }
}
