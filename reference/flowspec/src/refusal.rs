//! Explains a failed parse, and notes the open ruling on which the refusal rests, if any.

use clausewise_common::{
    Error,
    ruling::{touch_if, touch_if_probe},
    syntax_error,
};
use peg::{error::ParseError, str::LineCol};

use crate::{actions::NEEDS_SPOOFAX, lexical};

/// The error for a failed parse of `source`. `accepts` parses another text in the same way.
pub fn explain(
    source: &str,
    failure: &ParseError<LineCol>,
    accepts: impl Fn(&str) -> bool,
) -> Error {
    let at = failure.location.offset;
    let expects = |label: &str| failure.expected.tokens().any(|token| token == label);
    if let Some(Err((at, fault))) = expects("!string").then(|| lexical::string(source, at)) {
        return Error::syntax("syntax", fault).at(at).locate(source);
    }

    let (before, rest) = source.split_at(at);
    let word = &rest[..rest.len() - rest.trim_start_matches(in_word).len()];
    let earlier = before.trim_end().trim_end_matches(in_word);
    let last_word = &before.trim_end()[earlier.len()..];
    let odd_name = expects("`imports`") && (rest.starts_with('/') || before.ends_with(in_word));
    let no_name = expects("a module name") && !rest.starts_with(',');

    touch_if(rest.starts_with(|next: char| next.is_whitespace() || next == '\u{feff}'), 1);
    touch_if_probe(2, || {
        let mut suspects = [(at, word), (earlier.len(), last_word)].into_iter();
        suspects.any(|(at, word)| renamings(source, at, word).iter().any(|text| accepts(text)))
    });
    touch_if(!rest.is_empty() && (odd_name || no_name || (word == "imports" && at > 0)), 3);
    touch_if(rest.starts_with('\'') && expects("an expression"), 4);
    touch_if_probe(7, || expects("`else`") && accepts(&format!("{before} else 0 {rest}")));
    touch_if(expects("\"*\"") && rest.starts_with(['[', '<', ',']), 11);
    touch_if(earlier.ends_with('.') && !expects("`start`") && names_operation(last_word), 26);
    touch_if(expects(NEEDS_SPOOFAX) && !expects("a pattern"), 43);

    let error = syntax_error(source, failure);
    let wants_name = ["a lowercase name", "a pattern", "an expression"].into_iter().any(expects);
    if wants_name && lexical::is_reserved(word) {
        error.with_note(format!("`{word}` is a reserved word"))
    } else if rest.starts_with('_') && before.ends_with(in_word) {
        error.with_note("a name has only letters and digits")
    } else {
        error
    }
}

fn in_word(character: char) -> bool {
    character.is_ascii_alphanumeric()
}

/// Whether this, after a dot, is where the operation of a lattice stands or should stand.
fn names_operation(word: &str) -> bool {
    word.is_empty() || crate::ast::Operation::ALL.iter().any(|it| it.spelling() == word)
}

/// `source` with the `word` at `at` made a name of the other class, or an unreserved one: there
/// alone, and wherever it occurs. If one of these parses, only R2 refused the original.
fn renamings(source: &str, at: usize, word: &str) -> Vec<String> {
    let other = match word.bytes().next() {
        _ if lexical::is_reserved(word) => "x",
        Some(b'a'..=b'z') => "X",
        Some(b'A'..=b'Z') => "x",
        _ => return Vec::new(),
    };
    let here = format!("{}{other}{}", &source[..at], &source[at + word.len()..]);
    let renamed = source.split_inclusive(|next| !in_word(next)).map(|piece| {
        let after = piece.trim_start_matches(in_word);
        if piece.strip_suffix(after) == Some(word) { [other, after] } else { [piece, ""] }
    });
    vec![here, renamed.flatten().collect()]
}
