//! The open points in how a source is cut into tokens.

use super::points::*;
use crate::ast::{Aggregator, Name, Relation};
use crate::eval::value::is_blank;

#[rustfmt::skip]
const KEYWORDS: [&str; 24] = [
    "rule", "on", "any", "role", "type", "kind", "meta", "when", "ensure", "report", "prop", "as",
    "string", "int", "bool", "is_resolved", "length", "all", "none", "true", "false", "null",
    "contains", "matches",
];

/// Whether a lexer could reserve the word.
pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
        || Relation::spelled(word).is_some()
        || !matches!(Name::spelled(word), Name::Unknown(_))
}

pub(super) fn mark(source: &str, is_accepted: bool) {
    let mut pieces = pieces(source);
    for around in pieces.windows(3) {
        let (before, piece, after) = (around[0], around[1], around[2]);
        let other_ends = ['\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];
        COMMENT_END
            .mark_if(piece.starts_with("//") && (piece.contains(other_ends) || after == "\r"));
        if is_accepted {
            could_be_refused(piece, after);
        } else {
            could_be_accepted(before, piece, after);
        }
    }
    if !is_accepted {
        pieces.dedup_by(|one, other| is_layout(one) && is_layout(other));
        SPLIT_LABELS.mark_if(pieces.windows(3).any(|three| {
            matches!(three, ["when" | "ensure" | "report", _, ":"] | [".", _, "is_resolved"])
                && is_layout(three[1])
        }));
        let tokens: Vec<&str> = pieces.into_iter().filter(|piece| !is_layout(piece)).collect();
        tokens.windows(3).for_each(|three| tokens_could_be_accepted(three[0], three[1], three[2]));
    }
}

/// Comments, strings, words, runs of digits and other characters, with an empty piece at each end.
fn pieces(mut rest: &str) -> Vec<&str> {
    let mut pieces = vec![""];
    while let Some(first) = rest.chars().next() {
        let mut is_escaped = true;
        let closes = |character| {
            let closes = character == '"' && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            closes
        };
        let end = match first {
            '/' if rest.starts_with("//") => rest.find(['\n', '\r']),
            '\r' if rest.starts_with("\r\n") => Some(2),
            '"' => rest.find(closes).map(|quote| quote + 1),
            '0'..='9' => rest.find(|next: char| !next.is_ascii_digit()),
            _ if is_word(rest) => rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_'),
            _ => Some(first.len_utf8()),
        };
        let (piece, after) = rest.split_at(end.unwrap_or(rest.len()));
        pieces.push(piece);
        rest = after;
    }
    pieces.push("");
    pieces
}

fn is_word(piece: &str) -> bool {
    piece.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
}

fn is_number(piece: &str) -> bool {
    piece.starts_with(|first: char| first.is_ascii_digit())
}

fn is_layout(piece: &str) -> bool {
    piece.starts_with(is_blank) || piece.starts_with("//")
}

/// What we take and others may refuse, or read otherwise.
fn could_be_refused(piece: &str, after: &str) {
    OTHER_BLANKS
        .mark_if(piece.starts_with(is_blank) && !piece.starts_with([' ', '\t', '\n', '\r']));
    BLANK_AFTER_DOT.mark_if(piece == "." && is_layout(after));
    WORD_LETTERS.mark_if(piece.starts_with('_'));
    WORD_BOUNDARIES.mark_if(is_number(piece) && is_word(after));
    LEADING_ZEROS.mark_if(piece.starts_with('0') && piece != "0");
    if piece.starts_with('"') {
        RAW_LINE_BREAKS.mark_if(piece.contains(|character| character < ' '));
        let mut characters = piece.chars();
        while characters.any(|character| character == '\\') {
            let is_usual = matches!(characters.next(), Some('"' | '\\' | 'n' | 't' | 'r'));
            if is_usual { ESCAPES } else { OTHER_ESCAPES }.mark();
        }
    }
}

/// What we refuse and others may take.
fn could_be_accepted(before: &str, piece: &str, after: &str) {
    let first = piece.chars().next().unwrap_or(' ');
    BLOCK_COMMENTS.mark_if(piece == "/" && after == "*");
    OTHER_BLANKS.mark_if(first.is_control() && !is_blank(first) || first == '\u{180E}');

    let is_foreign =
        !first.is_ascii() && (first.is_alphabetic() || first.is_numeric() && is_word(before));
    WORD_LETTERS.mark_if(
        first == '$' || is_foreign || piece == "-" && is_word(before) && !is_keyword(before),
    );
    let is_two_words =
        |at| is_keyword(&piece[..at]) && (is_keyword(&piece[at..]) || is_number(&piece[at..]));
    WORD_BOUNDARIES.mark_if(is_word(piece) && (1..piece.len().min(20)).any(is_two_words));

    LITERAL_RANGE.mark_if(is_number(piece) && piece.parse::<i64>().is_err());
    OTHER_NUMBERS.mark_if(
        is_number(piece)
            && (before == "."
                || after.starts_with(['.', '_', 'x', 'X', 'E'])
                || after.starts_with('e') && after != "ensure"),
    );
    SINGLE_QUOTES.mark_if(first == '\'');
    ESCAPES.mark_if(first == '"' && (piece.contains("\\\"") || after.starts_with('"')));
}

/// The same for tokens that may have blanks between them.
fn tokens_could_be_accepted(first: &str, second: &str, third: &str) {
    let ends_operand = is_word(first) || is_number(first) || first.ends_with([')', '"']);
    OTHER_NUMBERS.mark_if(second == "+" && is_number(third) && !ends_operand);
    WORD_LETTERS.mark_if(first == "(" && is_word(second) && !is_keyword(second) && third == ".");
    let is_member = third == "length" || Aggregator::spelled(third).is_some();
    let is_traversal = Relation::spelled(first).is_some() && is_member;
    UNKNOWN_MEMBER.mark_if(
        is_word(first)
            && second == "."
            && is_word(third)
            && !is_traversal
            && third != "is_resolved",
    );
}
