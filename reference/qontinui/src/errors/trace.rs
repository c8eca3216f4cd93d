//! Error Propagation: tells where a run stopped, and through which functions it got there.

use clausewise_common::{Error, Position};

use super::locate::locate;
use crate::ast::Name;

/// How many calls are shown from each end of a long chain.
const SHOWN: usize = 8;

/// An active call of one of the document's functions.
pub(crate) struct Frame<'a> {
    pub function: &'a Name,
    pub called_at: usize,
}

/// Locates an error, and adds a note for each active call, innermost first.
pub(crate) fn explain(error: Error, source: &str, frames: &[Frame]) -> Error {
    let mut error = locate(source, error);
    let hidden = SHOWN..frames.len().saturating_sub(SHOWN);
    for (index, Frame { function, called_at }) in frames.iter().enumerate().rev() {
        if index == 0 {
            error = error.with_note(format!("in {function}"));
        } else if !hidden.contains(&index) {
            let Position { line, column } = Position::of(source, *called_at);
            error =
                error.with_note(format!("in {function}, called at line {line}, column {column}"));
        } else if index == hidden.start {
            error = error.with_note(format!("… {} more …", hidden.len()));
        }
    }
    error
}
