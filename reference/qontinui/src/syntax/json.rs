//! A JSON tree that keeps positions, repeated keys and the spelling of numbers.

use std::{borrow::Cow, ops::Range};

use clausewise_common::Result;

use super::grammar::rfc8259;
use crate::{errors::syntax, limits};

pub(crate) struct Json<'a> {
    pub span: Range<usize>,
    pub kind: Kind<'a>,
}

pub(crate) enum Kind<'a> {
    Null,
    Boolean(bool),
    Number(&'a str),
    String(Cow<'a, str>),
    Array(Vec<Json<'a>>),
    Object(Vec<Member<'a>>),
}

pub(crate) struct Member<'a> {
    pub key: Cow<'a, str>,
    pub value: Json<'a>,
}

/// Parses a whole JSON text.
pub(crate) fn read(source: &str) -> Result<Json<'_>> {
    limits::parse(source, |nesting| rfc8259::json_text(source, nesting))?
        .map_err(|failure| syntax::not_json(source, &failure))
}

/// The text that the inside of a string stands for. The grammar has vetted its escapes.
pub(crate) fn unescape(raw: &str) -> Cow<'_, str> {
    if !raw.contains('\\') {
        return Cow::Borrowed(raw);
    }
    let mut units = Vec::with_capacity(raw.len());
    let mut rest = raw;
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let (unit, length) = match escape.as_bytes()[0] {
            b'b' => (0x08, 1),
            b't' => (0x09, 1),
            b'n' => (0x0A, 1),
            b'f' => (0x0C, 1),
            b'r' => (0x0D, 1),
            b'u' => (u16::from_str_radix(&escape[1..5], 16).expect("four hex digits"), 5),
            itself => (u16::from(itself), 1),
        };
        units.push(unit);
        rest = &escape[length..];
    }
    units.extend(rest.encode_utf16());
    Cow::Owned(String::from_utf16_lossy(&units))
}

/// Whether a number is spelled with neither a fraction nor an exponent.
pub(crate) fn spells_integer(spelling: &str) -> bool {
    !spelling.contains(['.', 'e', 'E'])
}
