//! The framing of messages: bounded lines, each with an id.

use std::io::{self, BufRead, Read};

use serde_json::{Map, Value as Json};

use super::json;

/// The longest message.
const MAX_LINE_BYTES: usize = 32 << 20;

pub(crate) enum Line {
    Complete(Vec<u8>),
    /// The stream ended before a line feed.
    Last(Vec<u8>),
    /// The rest of the line is still unread.
    TooLong,
}

/// The next line, or `None` at the end of the stream.
pub(crate) fn read_line(stream: &mut impl BufRead) -> io::Result<Option<Line>> {
    continue_line(stream, &mut Vec::new())
}

/// As [`read_line`], from the `start` of a line on. After an error, `start` has all that came.
pub(crate) fn continue_line(
    stream: &mut impl BufRead,
    start: &mut Vec<u8>,
) -> io::Result<Option<Line>> {
    stream.take((MAX_LINE_BYTES + 1 - start.len()) as u64).read_until(b'\n', start)?;
    let bytes = std::mem::take(start);
    Ok(match bytes.last() {
        None => None,
        Some(b'\n') => Some(Line::Complete(bytes)),
        Some(_) if bytes.len() > MAX_LINE_BYTES => Some(Line::TooLong),
        Some(_) => Some(Line::Last(bytes)),
    })
}

impl Line {
    /// The line's JSON object. A byte-order mark and a carriage return do no harm.
    pub(crate) fn message(&self) -> Result<Map<String, Json>, String> {
        let (Line::Complete(bytes) | Line::Last(bytes)) = self else {
            return Err(format!("a line is longer than {} MiB", MAX_LINE_BYTES >> 20));
        };
        let quoted = |problem: String| {
            let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
            format!("the line `{}` {problem}", start.trim_end())
        };
        let text = str::from_utf8(bytes).map_err(|_| quoted("is not UTF-8".to_owned()))?;
        match json::parse(text.trim_start_matches('\u{FEFF}')) {
            Ok(Json::Object(fields)) => Ok(fields),
            Ok(_) => Err(quoted("is JSON, but not an object".to_owned())),
            Err(cause) => Err(quoted(format!("is not JSON: {cause}"))),
        }
    }
}

/// A message's line, with its id first.
pub(crate) fn with_id(id: &Json, message: &Json) -> String {
    let fields = message.to_string();
    format!("{{\"id\":{id},{}\n", &fields[1..])
}
