//! Writes values that the strict reader takes back unchanged.

use serde_json::Value as Json;

use super::MAX_OPEN_BRACKETS;

/// YAML looks about 1,024 bytes ahead for a key's colon, unless a `?` announces the key.
const LONG_KEY_BYTES: usize = 1_000;

/// A value as one line of YAML: JSON, with the characters escaped that YAML would fold or refuse.
/// `serde_yaml` itself could only write numbers through a binary float.
pub fn inline(value: &Json) -> String {
    // The reader's bound on open brackets counts those in strings too.
    let hides_brackets = value.to_string().matches(['[', '{']).count() > MAX_OPEN_BRACKETS / 4;
    write(value, hides_brackets)
}

fn write(value: &Json, hides_brackets: bool) -> String {
    let part = |part| write(part, hides_brackets);
    match value {
        Json::String(text) => string(text, hides_brackets),
        Json::Array(items) => format!("[{}]", Vec::from_iter(items.iter().map(part)).join(",")),
        Json::Object(fields) => {
            let entries = fields.iter().map(|(key, value)| {
                let key = string(key, hides_brackets);
                let mark = if key.len() > LONG_KEY_BYTES { "? " } else { "" };
                format!("{mark}{key}:{}", part(value))
            });
            format!("{{{}}}", Vec::from_iter(entries).join(","))
        }
        scalar => scalar.to_string(),
    }
}

fn string(text: &str, hides_brackets: bool) -> String {
    let is_escaped = |character| match character {
        '\u{7F}'..='\u{9F}' | '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}' => {
            true
        }
        '[' | '{' => hides_brackets,
        _ => false,
    };
    let mut line = String::new();
    for character in Json::from(text).to_string().chars() {
        if is_escaped(character) {
            line += &format!("\\u{:04X}", u32::from(character));
        } else {
            line.push(character);
        }
    }
    line
}
