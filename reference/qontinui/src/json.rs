//! A JSON tree that keeps positions, repeated keys and the spelling of numbers.

use std::{borrow::Cow, ops::Range};

use clausewise_common::{Error, Nesting, Result, check_size, ruling, stack, syntax_error};

use crate::{grammar::rfc8259, limits, locate::Locator};

/// A depth that any parser can be expected to take.
const USUAL_DEPTH: usize = 64;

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

impl Json<'_> {
    fn is_deeper_than(&self, levels: usize) -> bool {
        let is_deep = |part: &Json| levels == 0 || part.is_deeper_than(levels - 1);
        match &self.kind {
            Kind::Array(items) => items.iter().any(is_deep),
            Kind::Object(members) => members.iter().any(|member| is_deep(&member.value)),
            _ => false,
        }
    }

    /// The kind of value, for a message.
    pub fn describe(&self) -> &'static str {
        match self.kind {
            Kind::Null => "null",
            Kind::Boolean(_) => "a boolean",
            Kind::Number(_) => "a number",
            Kind::String(_) => "a string",
            Kind::Array(_) => "an array",
            Kind::Object(_) => "an object",
        }
    }
}

/// Parses a whole JSON text.
pub(crate) fn read(source: &str) -> Result<Json<'_>> {
    check_size("the document", source.len(), limits::SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(limits::DEPTH);
    let parsed = stack::with_room(limits::PARSER_ROOM, || rfc8259::json_text(source, &nesting));
    nesting.check(source)?;
    // R39: RFC 8259 lets a parser bound the depth.
    ruling::touch_if_probe(39, || {
        parsed.as_ref().is_ok_and(|json| json.is_deeper_than(USUAL_DEPTH))
    });
    parsed.map_err(|failure| {
        let (before, rest) = source.split_at(failure.location.offset);
        Locator::new(source).locate(with_advice(syntax_error(source, &failure), before, rest))
    })
}

/// Names the two habits of looser dialects that people bring to JSON.
fn with_advice(error: Error, before: &str, rest: &str) -> Error {
    if rest.starts_with("//") || rest.starts_with("/*") {
        error.with_note("JSON has no comments; a function may have a `description`")
    } else if rest.starts_with([']', '}']) && before.trim_end().ends_with(',') {
        error.with_note("JSON allows no comma after the last item")
    } else {
        error
    }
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
