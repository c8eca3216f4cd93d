//! Explains a failed parse, and notes the open ruling on which the refusal rests, if any.

use clausewise_common::{
    Error,
    ruling::{touch_if, touch_if_probe},
    syntax_error,
};
use peg::{error::ParseError, str::LineCol};

use crate::{
    actions::{NEEDS_SPOOFAX, TOO_LARGE},
    ast::Operation,
    lexical,
};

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
    let (earlier, last_word) = split_last_word(before);
    let odd_name = expects("`imports`") && (rest.starts_with('/') || before.ends_with(in_word));
    let no_name = expects("a module name") && !rest.starts_with(',');
    let after_type = expects("\"*\"");
    let no_type = expects("a type") && !(before.trim_end().ends_with(',') && rest.starts_with(')'));
    let no_comma = expects("\")\"") && !expects("\",\"");
    let after_dot = earlier.ends_with('.') && !expects("`start`");
    let is_operation = Operation::ALL.iter().any(|it| it.spelling() == last_word);
    // Where a text parses once it is mended as another ruling would allow, only ours refused it.
    let mended = |taken: usize, put: &str| accepts(&format!("{before}{put}{}", &rest[taken..]));

    touch_if(rest.starts_with(|next: char| next.is_whitespace() || next == '\u{feff}'), 1);
    touch_if_probe(2, || {
        let (ahead, called) = split_last_word(&before[..before.rfind('(').unwrap_or(0)]);
        let mut suspects =
            [(at, word), (earlier.len(), last_word), (ahead.len(), called)].into_iter();
        suspects.any(|(at, word)| renamings(source, at, word).iter().any(|text| accepts(text)))
    });
    touch_if(!rest.is_empty() && (odd_name || no_name || (word == "imports" && at > 0)), 3);
    touch_if(rest.starts_with('\'') && expects("an expression"), 4);
    touch_if(expects(TOO_LARGE), 5);
    touch_if_probe(7, || expects("`else`") && mended(0, " else 0 "));
    touch_if_probe(9, || rest.starts_with("|->") && before.contains("| ") && mended(3, "=="));
    touch_if(after_type && (rest.starts_with(['[', '<']) || no_comma && rest.starts_with(',')), 11);
    touch_if(before.ends_with(']') && rest.starts_with('[') && expects("\".\""), 11);
    touch_if(no_type && rest.starts_with([']', ')', '*']), 11);
    touch_if_probe(12, || expects("\"(\"") && rest.starts_with('=') && mended(0, "()"));
    touch_if_probe(24, || expects("\"=>\"") && mended(0, " => true "));
    touch_if_probe(24, || expects("\"|\"") && rest.starts_with("=>") && mended(2, ","));
    touch_if(expects("`type`") && last_word == "where" && word.is_empty(), 26);
    touch_if(word == "leq" || (after_dot && is_operation), 26);
    touch_if_probe(26, || {
        after_dot && !word.is_empty() && ["top", "lub"].iter().any(|it| mended(word.len(), it))
    });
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

/// What comes before the word that `text` ends in, and that word.
fn split_last_word(text: &str) -> (&str, &str) {
    let text = text.trim_end();
    text.split_at(text.trim_end_matches(in_word).len())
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
