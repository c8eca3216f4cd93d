//! Writes values that the strict reader takes back unchanged.

use serde_json::Value as Json;

/// A value as one line of YAML: JSON, with the characters escaped that YAML would fold or refuse.
/// `serde_yaml` itself could only write numbers through a binary float.
pub fn inline(value: &Json) -> String {
    let mut line = String::new();
    for character in value.to_string().chars() {
        match character {
            '\u{7F}'..='\u{9F}'
            | '\u{2028}'
            | '\u{2029}'
            | '\u{FEFF}'
            | '\u{FFFE}'
            | '\u{FFFF}' => {
                line += &format!("\\u{:04X}", u32::from(character));
            }
            _ => line.push(character),
        }
    }
    line
}
