//! Undoes what a log does to printed lines: prefixes, suffixes, escapes, colours and odd spaces.

use std::borrow::Cow;

/// The log without its byte-order mark and its terminal colour codes, and with plain line ends and
/// spaces. Copying from a web page or a chat turns spaces into no-break ones.
pub(super) fn cleaned(log: &str) -> Cow<'_, str> {
    let mut log = Cow::from(log.trim_start_matches('\u{FEFF}'));
    if log.contains("\\^[") || log.contains("\\M-") {
        log = without_ios_escapes(&log).into();
    }
    if log.contains('\u{1B}') {
        log = without_colours(&log).into();
    }
    if log.contains('\u{A0}') {
        log = log.replace('\u{A0}', " ").into();
    }
    if !log.trim_end().contains('\n') {
        log = log.replace('\r', "\n").into();
    }
    log
}

/// A line without the blanks at its end, and without the mark that iOS puts there.
pub(super) fn trimmed(line: &str) -> &str {
    let line = line.trim_end();
    line.strip_suffix("<…>").or(line.strip_suffix("<...>")).map_or(line, str::trim_end)
}

/// The system log of iOS writes a control character as `\^[`, and may write each byte beyond ASCII
/// as `\M-b` or `\M^T`.
fn without_ios_escapes(log: &str) -> String {
    let (mut rest, mut bytes) = (log.as_bytes(), Vec::with_capacity(log.len()));
    loop {
        let (byte, after) = match rest {
            [b'\\', b'M', b'-', low, after @ ..] => (low | 0x80, after),
            [b'\\', b'M', b'^', low, after @ ..] => (low ^ 0xC0, after),
            [b'\\', b'2', b'4', b'0', after @ ..] => (0xA0, after),
            [b'\\', b'^', b'[', after @ ..] => (0x1B, after),
            [byte, after @ ..] => (*byte, after),
            [] => return String::from_utf8(bytes).unwrap_or_else(|_| log.to_owned()),
        };
        bytes.push(byte);
        rest = after;
    }
}

fn without_colours(log: &str) -> String {
    let Some((first, rest)) = log.split_once("\u{1B}[") else { return log.into() };
    let after_codes = rest.split("\u{1B}[").map(|piece| {
        let piece = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        piece.strip_prefix(|c: char| c.is_ascii_alphabetic()).unwrap_or(piece)
    });
    [first].into_iter().chain(after_codes).collect()
}

/// The longest tag that is looked for, so that each line costs time in its own length.
const MAX_TAG_BYTES: usize = 80;

/// What a log puts before every line of a dump, learnt from the root's line.
pub(super) struct Prefix {
    /// In code points.
    width: usize,
    /// Its end, from its last word on: `flutter ( 412): `. This tells the dump's lines from those
    /// of other programs, and finds their start when times before it vary in width.
    tag: Option<String>,
    /// Whether the lines after the first have blanks in its place.
    is_blanked: bool,
}

impl Prefix {
    /// `before` precedes the root's header, and `next` is the line after that.
    pub(super) fn new(before: &str, next: &str) -> Prefix {
        let word = before.rsplit(|c: char| !c.is_ascii_alphabetic()).find(|word| word.len() >= 3);
        let tag = word.and_then(|word| before.rfind(word)).map(|start| shape(&before[start..]));
        let tag = tag.filter(|tag| tag.len() <= MAX_TAG_BYTES);
        // A dump printed as one message may carry the prefix on its first line alone.
        if next.starts_with(" │ ") || next.starts_with("   Rect") {
            return Prefix { width: 0, tag: None, is_blanked: false };
        }
        let width = before.chars().count();
        Prefix { width, tag, is_blanked: next.chars().take(width).all(char::is_whitespace) }
    }

    /// A line without the prefix, unless it has another's.
    pub(super) fn strip<'a>(&self, line: &'a str) -> Option<&'a str> {
        let end = line.char_indices().nth(self.width).map_or(line.len(), |(end, _)| end);
        let (prefix, rest) = line.split_at(end);
        let Some(tag) = &self.tag else { return Some(rest) };
        let shaped = shape(line);
        if shaped[..end].ends_with(tag) || self.is_blanked && prefix.trim().is_empty() {
            Some(rest)
        } else if let Some(start) = shaped.find(tag) {
            Some(&line[start + tag.len()..])
        } else if shaped.ends_with(tag.trim_end()) {
            Some("")
        } else {
            None
        }
    }
}

/// The text with its digits alike, as times differ from line to line.
fn shape(text: &str) -> String {
    text.replace(|c: char| c.is_ascii_digit(), "0")
}
