//! The points that show in the tokens of a source or of a subject program.

use clausewise_common::ruling::is_recording;

use super::points::*;
use crate::{Data, Value, syntax::lexical};

/// The words of the grammar that are not reserved.
#[rustfmt::skip]
pub const UNRESERVED: [&str; 13] = [
    "this", "type", "top", "bottom", "lub", "glb", "leq", "rules", "control", "flow", "int", "bool",
    "string",
];

/// A word, a number, a string or any other character, with the layout before it.
#[derive(Clone, Copy, Default)]
pub struct Token<'a> {
    pub layout: &'a str,
    pub text: &'a str,
    pub at: usize,
}

impl Token<'_> {
    pub fn is_word(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_alphabetic())
    }

    pub fn is_uppercase(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_uppercase())
    }

    pub fn is_number(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_digit())
    }

    /// The length of the keyword that it starts with, if a digit follows that.
    pub fn keyword_before_digit(&self) -> Option<usize> {
        let length = self.text.find(|next: char| next.is_ascii_digit())?;
        (lexical::is_reserved(&self.text[..length]) || &self.text[..length] == "rules")
            .then_some(length)
    }
}

/// The tokens of any text. The last one is empty, and has the layout at the end.
pub fn tokens(source: &str) -> Vec<Token<'_>> {
    let (mut all, mut end) = (Vec::new(), 0);
    loop {
        let at = lexical::skip_layout(source, end);
        let rest = &source[at..];
        let run = |belongs: fn(&u8) -> bool| rest.bytes().take_while(belongs).count();
        let length = match rest.chars().next() {
            Some('0'..='9') => run(u8::is_ascii_digit),
            Some('a'..='z' | 'A'..='Z') => run(u8::is_ascii_alphanumeric),
            Some('"') => string_length(rest),
            other => other.map_or(0, char::len_utf8),
        };
        all.push(Token { layout: &source[end..at], text: &rest[..length], at });
        if length == 0 {
            return all;
        }
        end = at + length;
    }
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    let closes = |byte| {
        !std::mem::take(&mut is_escaped) && {
            is_escaped = byte == b'\\';
            byte == b'"'
        }
    };
    text.bytes().position(closes).map_or(text.len(), |last| last + 1)
}

/// Marks what an accepted source shows in its tokens.
pub fn source(source: &str, tokens: &[Token]) {
    comments(tokens);
    for (index, token) in tokens.iter().enumerate() {
        let last = index.checked_sub(1).map(|it| tokens[it]).unwrap_or_default();
        let next = tokens.get(index + 1).copied().unwrap_or_default();
        let after = &source[token.at + token.text.len()..];
        let is_keyword = lexical::is_reserved(token.text) || token.text == "this";
        TOUCHING.mark_if(token.keyword_before_digit().is_some());
        TOUCHING.mark_if(is_keyword && after.starts_with("->"));
        TOUCHING.mark_if(token.is_number() && next.is_word() && next.layout.is_empty());
        let ends_lattice = last.is_uppercase() || last.text == "]";
        match token.text {
            "rules" if ["flow", "property"].contains(&last.text) => {
                INSIDE_A_FORM.mark_if(token.layout != " ");
            }
            "[" if last.is_uppercase() => INSIDE_A_FORM.mark_if(!token.layout.is_empty()),
            "." if ends_lattice => INSIDE_A_FORM.mark_if([token.layout, next.layout] != [""; 2]),
            "this" => RESERVED_WORDS.mark_if(last.text == "node"),
            "<" => LESS_MINUS.mark_if(
                after.strip_prefix('-').is_some_and(|it| it.starts_with(char::is_numeric)),
            ),
            text if text.starts_with('"') => {
                ESCAPES.mark_if(text.contains('\\'));
                LINE_BREAK.mark_if(text.contains(char::is_control));
            }
            _ => {}
        }
    }
}

/// Marks where another reader would see other blanks, or end a line comment elsewhere.
pub fn comments(tokens: &[Token]) {
    for mut rest in tokens.iter().map(|token| token.layout) {
        while !rest.is_empty() {
            let length = match rest.as_bytes() {
                [b'/', b'*', ..] => lexical::block_comment(rest),
                [b'/', ..] => lexical::line_comment(rest),
                _ => 1,
            };
            let breaks = ['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];
            OTHER_BLANKS.mark_if(rest.starts_with("//") && rest[..length].contains(breaks));
            OTHER_BLANKS.mark_if(rest.starts_with('\r') && !rest.starts_with("\r\n"));
            rest = &rest[length..];
        }
    }
}

/// Marks an integer that needs more than 32 bits.
pub fn width(value: &Value) {
    INTEGER_WIDTH.mark_if(matches!(value.data(), Data::Int(it) if i32::try_from(*it).is_err()));
}

/// Marks the forms of ATerm text that lie beyond the protocol's own.
pub fn subject(text: &str, whole: &Value) {
    if !is_recording() {
        return;
    }
    for pair in tokens(text).windows(2) {
        let (token, next) = (pair[0], pair[1]);
        let is_plain = match token.text.as_bytes() {
            [b'A'..=b'Z', ..] => {
                BARE_NAME.mark_if(["", ",", ")", "]", "{", "}", ">"].contains(&next.text));
                true
            }
            [b'0'..=b'9', more @ ..] => {
                (more.is_empty() || !token.text.starts_with('0')) && !next.is_word()
            }
            [b'"', ..] => {
                let is_plain = lexical::string(token.text, 0).is_ok() && next.text != "(";
                is_plain && !token.text.contains(char::is_control)
            }
            [b'{' | b'}'] => {
                ANNOTATIONS.mark();
                true
            }
            [b'-'] => next.is_number() && !text[..token.at].ends_with(char::is_alphanumeric),
            other => matches!(other, [b'(' | b')' | b'[' | b']' | b',']),
        };
        RARE_FORMS.mark_if(!is_plain);
    }
    let mut unvisited = vec![whole];
    while let Some(term) = unvisited.pop() {
        RARE_FORMS.mark_if(matches!(term.data(), Data::Tuple(members) if members.len() == 1));
        width(term);
        unvisited.extend(term.subterms());
    }
}
