//! Layout, comments, reserved words and strings.

/// The words that are no identifiers (R2).
#[rustfmt::skip]
const RESERVED: [&str; 24] = [
    "module", "imports", "external", "properties", "property", "types", "lattices", "functions",
    "root", "node", "entry", "exit", "start", "end", "where", "if", "then", "else", "match",
    "with", "in", "true", "false", "position",
];

/// Whether `word` cannot name a variable, a function, a property or a module.
pub fn is_reserved(word: &str) -> bool {
    RESERVED.contains(&word)
}

/// The offset of the first token at or after `at` (R1).
pub fn skip_layout(source: &str, mut at: usize) -> usize {
    loop {
        at += match &source.as_bytes()[at..] {
            [b'/', b'/', ..] => line_comment(&source[at..]),
            [b'/', b'*', ..] => block_comment(&source[at..]),
            [b' ' | b'\t' | b'\r' | b'\n', ..] => 1,
            _ => return at,
        };
    }
}

/// The length of the line comment that `text` starts with.
pub fn line_comment(text: &str) -> usize {
    text.find(['\n', '\r']).unwrap_or(text.len())
}

/// The length of the block comment that `text` starts with. They nest, and may stay unclosed.
pub fn block_comment(text: &str) -> usize {
    let (mut at, mut open) = (2, 1_usize);
    while open > 0 {
        match &text.as_bytes()[at..] {
            [] => break,
            [b'/', b'*', ..] => (at, open) = (at + 2, open + 1),
            [b'*', b'/', ..] => (at, open) = (at + 2, open - 1),
            _ => at += 1,
        }
    }
    at
}

/// Reads the string whose opening quote is at `start` (R4): its text and the offset after it. A
/// fault is the offset of an unknown escape, or `start` if the string is not closed on its line.
pub fn string(source: &str, start: usize) -> Result<(String, usize), usize> {
    let mut text = String::new();
    let mut characters = source[start..].char_indices().map(|(at, it)| (start + at, it)).skip(1);
    while let Some((at, character)) = characters.next() {
        text.push(match character {
            '"' => return Ok((text, at + 1)),
            '\n' | '\r' => break,
            '\\' => match characters.next() {
                Some((_, same @ ('"' | '\\'))) => same,
                Some((_, 'n')) => '\n',
                Some((_, 'r')) => '\r',
                Some((_, 't')) => '\t',
                _ => return Err(at),
            },
            other => other,
        });
    }
    Err(start)
}
