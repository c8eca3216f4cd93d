//! Layout, comments, reserved words and strings, shared by the grammar and the ATerm reader.

use clausewise_common::ruling::{touch, touch_if, touch_if_probe};

/// The words that are no identifiers (R2).
#[rustfmt::skip]
const RESERVED: [&str; 24] = [
    "module", "imports", "external", "properties", "property", "types", "lattices", "functions",
    "root", "node", "entry", "exit", "start", "end", "where", "if", "then", "else", "match",
    "with", "in", "true", "false", "position",
];

/// Whether `word` cannot name a variable, a function, a property or a module.
pub(crate) fn is_reserved(word: &str) -> bool {
    RESERVED.contains(&word)
}

/// Whether `byte` is a blank (R1).
pub(crate) fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
}

/// The offset of the first token at or after `at`.
pub(crate) fn skip_layout(source: &str, mut at: usize) -> usize {
    loop {
        at += match &source.as_bytes()[at..] {
            [b'/', b'/', ..] => line_comment(&source[at..]),
            [b'/', b'*', ..] => block_comment(&source[at..]),
            [byte, rest @ ..] if is_blank(*byte) => {
                touch_if(*byte == b'\r' && !rest.starts_with(b"\n"), 1);
                1
            }
            _ => return at,
        };
    }
}

fn line_comment(text: &str) -> usize {
    let length = text.find(['\n', '\r']).unwrap_or(text.len());
    touch_if(text[2..length].contains("/*"), 1);
    touch_if(text[..length].contains(['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}']), 1);
    length
}

/// Block comments nest, and an unclosed one runs to the end. A counter needs no stack.
fn block_comment(text: &str) -> usize {
    let (mut at, mut open) = (2, 1_usize);
    while open > 0 {
        match &text.as_bytes()[at..] {
            [] => break,
            [b'/', b'*', ..] => (at, open) = (at + 2, open + 1),
            [b'*', b'/', ..] => (at, open) = (at + 2, open - 1),
            _ => at += 1,
        }
    }
    // R1: another reader might let `//` or an unclosed string hide a mark.
    touch_if_probe(1, || {
        text[2..at].lines().any(|line| {
            let after_slashes = line.split_once("//").map_or("", |(_, after)| after);
            after_slashes.contains('*')
                || line.split('"').skip(1).step_by(2).any(|it| it.contains('*'))
        })
    });
    at
}

/// Reads the string whose opening quote is at `start`: its text and the offset after it, or the
/// offset and the description of its fault (R4).
pub(crate) fn string(source: &str, start: usize) -> Result<(String, usize), (usize, &'static str)> {
    let mut text = String::new();
    let mut characters = source[start..].char_indices().map(|(at, it)| (start + at, it)).skip(1);
    while let Some((at, character)) = characters.next() {
        match character {
            '"' => return Ok((text, at + 1)),
            '\n' | '\r' => break,
            '\\' => {
                touch(4);
                text.push(match characters.next() {
                    Some((_, same @ ('"' | '\\'))) => same,
                    Some((_, 'n')) => '\n',
                    Some((_, 'r')) => '\r',
                    Some((_, 't')) => '\t',
                    _ => return Err((at, r#"the escapes are \", \\, \n, \r and \t"#)),
                });
            }
            other => text.push(other),
        }
    }
    // With no later quote, no reading of the specification closes it.
    touch_if(characters.any(|(_, character)| character == '"'), 4);
    Err((start, "this string is not closed on its line"))
}
