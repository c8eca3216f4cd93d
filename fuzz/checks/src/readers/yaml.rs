//! Any file is refused or read, both YAML readers agree, and what was read can be written back.

use clausewise::judge;
use clausewise_corpus::{Clause, text, yaml};

use serde_json::Value as Json;

use crate::input::Input;

/// How deep a YAML document may nest.
const MAX_DEPTH: usize = 128;

/// Each has a shorthand of its own, or none.
pub(crate) const LANGUAGES: [&str; 5] = ["qcl", "fel", "faql", "flowspec", "qontinui"];

#[rustfmt::skip]
pub(crate) const WORDS: &[&str] = &[
    "\n  - ", "\n    ", ": ", "- ", "? ", "[", "]", "{", "}", ", ", "'", "\"", "|\n", ">-\n", " #",
    "&a ", "*a", "!t ", "!!int ", "<<: ", "---\n", "%YAML 1.2\n", "~", ".inf", "0x1F", "0o7", "007",
    "1e999", "\\u", "\u{85}", "\u{FEFF}", "defaults:", "one_of:", "digits:", "position:", "calls:",
];

pub(crate) fn check(bytes: &[u8]) {
    let input = Input::new(bytes);
    if let (Ok(decoded), Ok(plain)) = (text::decode(input.body), str::from_utf8(input.body)) {
        let bare = |text: &str| text.replace(['\u{FEFF}', '\r', '\n'], "");
        assert_eq!(bare(&decoded), bare(plain), "more than marks and line ends changed");
    }

    let text = input.text();
    let data = yaml::read_data(&text);
    // `.nan` is read as a map, which at the very bottom is one level more than can be read.
    if let Some(value) = data.as_ref().ok().filter(|value| depth(value) < MAX_DEPTH) {
        assert_eq!(yaml::read_strict(&yaml::inline(value)).as_ref(), Ok(value), "once written");
    }
    // Only data has the merge key.
    if let Ok(strict) = yaml::read_strict(&text)
        && !strict.to_string().contains("\"<<\":")
    {
        assert_eq!(data, Ok(strict), "as data");
    }

    let language = LANGUAGES[input.choice() % LANGUAGES.len()];
    for case in Clause::read(&format!("{language}/fuzz"), &text).iter().flat_map(|own| &own.cases) {
        assert_eq!(case.request.language, language);
        // Whatever it says of the expectation, it has to say it without a panic.
        judge::flaw_in(language, &case.expect);
    }
}

fn depth(value: &Json) -> usize {
    match value {
        Json::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Json::Object(fields) => 1 + fields.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}
