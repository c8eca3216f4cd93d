//! Explains a failed parse, and notes the open ruling on which the refusal rests, if any.

use clausewise_common::{
    Error,
    ruling::{touch, touch_if},
    syntax_error,
};
use peg::{error::ParseError, str::LineCol};

use crate::lexical;

/// The error for a failed parse of `source`.
pub fn explain(source: &str, failure: &ParseError<LineCol>) -> Error {
    let at = failure.location.offset;
    let expects = |label: &str| failure.expected.tokens().any(|token| token == label);
    if let (true, Err((at, fault))) = (expects("!string"), lexical::string(source, at)) {
        return Error::syntax("syntax", fault).at(at).locate(source);
    }

    let (before, rest) = source.split_at(at);
    let in_word = |character: char| character.is_ascii_alphanumeric();
    let word = rest.split(|character| !in_word(character)).next().unwrap_or(rest);
    let reserved = lexical::is_reserved(word);
    let wants_name = ["a lowercase name", "a pattern", "an expression"].into_iter().any(expects);
    let wrong_case = (expects("a lowercase name") || expects("an uppercase name"))
        && word.starts_with(|first: char| first.is_ascii_alphabetic());

    touch_if(rest.starts_with(|next: char| next.is_whitespace() || next == '\u{feff}'), 1);
    touch_if((reserved && wants_name) || wrong_case, 2);
    touch_if(word == "imports" || (expects("a module name") && !rest.is_empty()), 3);
    touch_if(rest.starts_with('\''), 4);
    touch_if(expects("`else`"), 7);
    touch_if(expects("a type"), 11);
    touch_if(expects("\"=>\""), 24);
    if expects(crate::actions::NEEDS_SPOOFAX) && !expects("a pattern") {
        touch(43);
    }

    let error = syntax_error(source, failure);
    if reserved && wants_name {
        error.with_note(format!("`{word}` is a reserved word"))
    } else if rest.starts_with('_') && before.ends_with(in_word) {
        error.with_note("a name has only letters and digits")
    } else {
        error
    }
}
