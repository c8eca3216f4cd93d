//! The framing of messages: bounded lines, each with an id.

use std::io::{self, BufRead, Read};

use clausewise_corpus::{Editions, Request};
use serde_json::{Map, Value as Json};

use super::json;

/// The longest message.
const MAX_LINE_BYTES: usize = 32 << 20;
/// The most values in a response, and in a request. In memory each takes some hundred bytes.
const MAX_RESPONSE_VALUES: usize = 1_000_000;
const MAX_REQUEST_VALUES: usize = 4_000_000;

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
    pub(crate) fn request(&self) -> Result<Map<String, Json>, String> {
        self.message(MAX_REQUEST_VALUES, json::parse)
    }

    /// A message in a response is never compared, so half a surrogate pair in it must do no harm.
    pub(crate) fn response(&self) -> Result<Map<String, Json>, String> {
        self.message(MAX_RESPONSE_VALUES, |text| {
            json::parse(text).or_else(|_| json::parse(&json::without_half_pairs(text)))
        })
    }

    /// The line's JSON object. A byte-order mark and a carriage return do no harm.
    fn message(
        &self,
        most_values: usize,
        parse: fn(&str) -> Result<Json, String>,
    ) -> Result<Map<String, Json>, String> {
        let (Line::Complete(bytes) | Line::Last(bytes)) = self else {
            return Err(format!("a line is longer than {} MiB", MAX_LINE_BYTES >> 20));
        };
        let quoted = |problem: String| {
            let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
            format!("the line `{}` {problem}", start.trim_end())
        };
        let text = str::from_utf8(bytes).map_err(|_| quoted("is not UTF-8".to_owned()))?;
        if text.len() > most_values && json::values(text) > most_values {
            return Err(quoted(format!("has more than {most_values} values")));
        }
        match parse(text.trim_start_matches('\u{FEFF}')) {
            Ok(Json::Object(fields)) => Ok(fields),
            Ok(_) => Err(quoted("is JSON, but not an object".to_owned())),
            Err(cause) => Err(quoted(format!("is not JSON: {cause}"))),
        }
    }
}

/// A request in the protocol's form, naming its edition unless that is the default.
pub(crate) fn request_in(editions: &Editions, request: &Request) -> Json {
    let mut fields = request.to_json();
    if let Some(edition) = editions.unless_default(&request.language) {
        fields["edition"] = edition.into();
    }
    fields
}

/// A message's line, with its id first.
pub(crate) fn with_id(id: &Json, message: &Json) -> String {
    format!("{{\"id\":{id},{}", &one_line(message)[1..])
}

/// JSON that is one line to any reader: Java's and Python's end lines at three more characters.
pub(crate) fn one_line(message: &Json) -> String {
    // Faster than `Display`, which passes each token through a formatter.
    let mut text = serde_json::to_string(message).expect("every key is a string");
    if !text.is_ascii() {
        for end in ['\u{85}', '\u{2028}', '\u{2029}'] {
            text = text.replace(end, &format!("\\u{:04x}", u32::from(end)));
        }
    }
    text + "\n"
}
