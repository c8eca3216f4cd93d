//! Cuts any text into tokens, whether or not it parses. A tree has lost their spelling.

use crate::syntax::tokens::{continues_id, starts_id};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Blank,
    LineComment,
    /// A block comment, with its deepest nesting.
    Block(usize),
    String,
    Word,
    /// Digits in this base, with any prefix and fraction, and with no sign.
    Number(u32),
    Symbol,
}

/// The first token of `text`. A number takes no fraction where it `is_segment`.
pub(super) fn token(text: &str, is_segment: bool) -> Option<(Kind, &str)> {
    let first = text.chars().next()?;
    let run = |from: usize, goes_on: &dyn Fn(char) -> bool| {
        text[from..].find(|next| !goes_on(next)).map_or(text.len(), |length| from + length)
    };
    let digits = |from, radix| run(from, &|next: char| next.is_digit(radix));
    let (kind, length) = match text.as_bytes() {
        [b'/', b'/', ..] => (Kind::LineComment, run(0, &|next| next != '\n')),
        [b'/', b'*', ..] => block(text.as_bytes()),
        [b'"' | b'\'', ..] => (Kind::String, string(text.as_bytes())),
        [b'0', b'x' | b'X', ..] => (Kind::Number(16), digits(2, 16)),
        [b'0', b'o' | b'O', ..] => (Kind::Number(8), digits(2, 8)),
        [b'0'..=b'9', ..] => {
            let whole = digits(0, 10);
            let has_fraction = matches!(text.as_bytes()[whole..], [b'.', b'0'..=b'9', ..]);
            (
                Kind::Number(10),
                if has_fraction && !is_segment { digits(whole + 1, 10) } else { whole },
            )
        }
        _ if starts_id(first) => (Kind::Word, run(0, &continues_id)),
        _ if first.is_whitespace() => (Kind::Blank, first.len_utf8()),
        _ => (Kind::Symbol, first.len_utf8()),
    };
    Some((kind, &text[..length]))
}

fn block(bytes: &[u8]) -> (Kind, usize) {
    let (mut depth, mut deepest, mut end) = (1, 1, 2);
    while depth > 0 && end < bytes.len() {
        (depth, end) = match bytes[end..] {
            [b'/', b'*', ..] => (depth + 1, end + 2),
            [b'*', b'/', ..] => (depth - 1, end + 2),
            _ => (depth, end + 1),
        };
        deepest = deepest.max(depth);
    }
    (Kind::Block(deepest), end)
}

fn string(bytes: &[u8]) -> usize {
    let mut end = 1;
    while end < bytes.len() && bytes[end] != bytes[0] {
        end += if bytes[end] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(end + 1)
}
