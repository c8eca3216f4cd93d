//! Lexical Rules: what the characters of a token mean, and which spellings rest on a ruling.

use clausewise_common::ruling;

use crate::{Value, ast::Expr};

/// An integer's sign, base and digits.
pub(crate) type Digits<'s> = (Option<char>, u32, &'s str);

/// A stretch of a string literal.
pub(crate) enum Piece<'s> {
    Raw(&'s str),
    Escaped(char),
}

pub(crate) fn is_blank(character: char) -> bool {
    let blank = character.is_whitespace();
    ruling::touch_if(blank && !matches!(character, ' ' | '\t' | '\n' | '\r'), 1);
    blank
}

pub(crate) fn starts_id(character: char) -> bool {
    character.is_alphabetic() || character == '_'
}

/// QCL-R3: a hyphen continues an identifier.
pub(crate) fn continues_id(character: char) -> bool {
    starts_id(character) || character.is_numeric() || character == '-'
}

pub(crate) fn is_keyword(text: &str) -> bool {
    matches!(text, "true" | "false" | "nil" | "in")
}

/// An identifier as an operand.
pub(crate) fn word(text: &str) -> Value {
    match text {
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        "nil" => Value::Nil,
        _ => Value::from(text),
    }
}

/// An identifier as a segment, where a keyword is a name like any other.
pub(crate) fn field(text: &str) -> Value {
    ruling::touch_if(is_keyword(text), 5);
    Value::from(text)
}

pub(crate) fn index(digits @ (sign, radix, _): Digits) -> Result<Value, &'static str> {
    ruling::touch_if(sign == Some('+') || radix != 10, 9);
    integer(digits)
}

pub(crate) fn integer((sign, radix, digits): Digits) -> Result<Value, &'static str> {
    let signed = |magnitude| match sign {
        Some('-') => 0_i64.checked_sub_unsigned(magnitude),
        _ => i64::try_from(magnitude).ok(),
    };
    u64::from_str_radix(digits, radix).ok().and_then(signed).map(Value::Int).ok_or_else(|| {
        ruling::touch(8);
        "!this integer does not fit in 64 bits"
    })
}

pub(crate) fn float(text: &str) -> Value {
    let number: f64 = text.parse().expect("the grammar has vetted it");
    ruling::touch_if(number.is_infinite(), 8);
    Value::Float(number)
}

pub(crate) fn string(pieces: &[Piece]) -> Value {
    mark_string(pieces);
    if let [Piece::Raw(text)] = pieces {
        return Value::from(*text);
    }
    let mut text = String::new();
    for piece in pieces {
        match piece {
            Piece::Raw(raw) => text.push_str(raw),
            Piece::Escaped(character) => text.push(*character),
        }
    }
    Value::from(text)
}

pub(crate) fn code_point(digits: &str) -> Result<char, &'static str> {
    u32::from_str_radix(digits, 16).ok().and_then(char::from_u32).ok_or_else(|| {
        ruling::touch(11);
        "!this escape is a surrogate, which is no character"
    })
}

pub(crate) fn unclosed_comment() -> &'static str {
    ruling::touch(2);
    "!a comment is never closed with `*/`"
}

fn mark_string(pieces: &[Piece]) {
    let is_control =
        |piece: &Piece| matches!(piece, Piece::Raw(text) if text.contains(char::is_control));
    let looks_octal = |pair: &[Piece]| match pair {
        [Piece::Escaped('\0'), Piece::Raw(text)] => text.starts_with(|c: char| c.is_ascii_digit()),
        _ => false,
    };
    ruling::touch_if_probe(10, || {
        pieces.iter().any(is_control) || pieces.windows(2).any(looks_octal)
    });
}

#[inline]
pub(crate) fn mark_id(text: &str) {
    ruling::touch_if_probe(3, || !text.is_ascii() || text.contains('-') || text.starts_with('_'));
}

pub(crate) fn mark_line_comment(text: &str) {
    let is_other_break = |character| matches!(character, '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
    ruling::touch_if(text.trim_end().contains(is_other_break), 2);
}

pub(crate) fn mark_block_comment(text: &str) {
    ruling::touch_if(["//", "/*/", "*/*", "\"", "'"].iter().any(|mark| text.contains(mark)), 2);
}

pub(crate) fn mark_signed_access(primary: &Expr, segments: &[Expr]) {
    let negative = match primary {
        Expr::Literal(Value::Int(number)) => *number <= 0,
        Expr::Literal(Value::Float(number)) => number.is_sign_negative(),
        _ => false,
    };
    ruling::touch_if(negative && !segments.is_empty(), 6);
}

pub(crate) fn mark_inner_path(path: &Expr) {
    ruling::touch_if(matches!(path, Expr::Path(segments) if segments.len() > 1), 13);
}

/// Marks the rulings on which a refusal between `before` and `rest` may rest.
pub(crate) fn mark_refusal(before: &str, rest: &str) {
    ruling::touch_if(before.ends_with('\\') && !rest.is_empty(), 10);
    let next = rest.chars().next().unwrap_or(' ');
    let is_invisible = next.is_control() || matches!(next, '\u{180E}' | '\u{200B}' | '\u{FEFF}');
    ruling::touch_if(is_invisible, 1);
    let may_be_in_id = next == '$' || !(next.is_ascii() || is_invisible);
    ruling::touch_if(may_be_in_id || rest.starts_with("in-"), 3);
    let after_sign = rest.strip_prefix(['+', '-']).filter(|_| !before.ends_with("\\u"));
    let is_apart =
        |after: &str| after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '/');
    ruling::touch_if(after_sign.is_some_and(is_apart), 6);
}

/// Marks a source with so many of one symbol that an implementation's own limits may decide.
pub(crate) fn mark_size(source: &str) {
    let is_frequent = |symbol| source.matches(symbol).count() > 100;
    ruling::touch_if_probe(31, || "([{!.+-*/%&|?<>=".chars().any(is_frequent));
}
