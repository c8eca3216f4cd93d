//! Takes a Flutter log out of JSON: a reply of the VM service, or the events of `--machine`.

use std::collections::BTreeMap;

use clausewise_faql::dump;
use serde_json::Value as Json;

/// The fields of a tree, whose text is the app's own whatever it looks like.
const TREE_FIELDS: [&str; 6] = ["id", "role", "type", "label", "props", "focus_order"];

/// The log, if `text` is JSON or has lines of JSON, and strings in it hold a dump.
pub(super) fn log_in_json(text: &str) -> Option<String> {
    if !dump::is_mentioned_in(text) {
        return None;
    }
    let (mut streams, mut plain) = (Streams::default(), String::new());
    match serde_json::from_str(text) {
        Ok(whole) => streams.add(&whole, "", ""),
        Err(_) => {
            for line in text.lines() {
                match json_at_the_end(line) {
                    Some(event) => streams.add(&event, "", ""),
                    None => plain.extend([line, "\n"]),
                }
            }
        }
    }
    // A string that only names a node has no line of another kind.
    let is_dump = |log: &String| {
        dump::is_mentioned_in(log) && log.lines().any(|line| !line.contains("SemanticsNode"))
    };
    let logs: Vec<String> = streams.texts.into_iter().filter(is_dump).collect();
    (!logs.is_empty()).then(|| logs.join("-\n") + "-\n" + &plain)
}

/// An event may follow a log's own prefix.
fn json_at_the_end(line: &str) -> Option<Json> {
    let starts = [Some(0), line.find("[{"), line.find('{')];
    starts.into_iter().flatten().find_map(|start| serde_json::from_str(&line[start..]).ok())
}

/// The strings under each key, as lines. Tests that run at once print in turn, so each has its own.
#[derive(Default)]
struct Streams {
    texts: Vec<String>,
    places: BTreeMap<(String, String), usize>,
}

impl Streams {
    fn add(&mut self, json: &Json, key: &str, test: &str) {
        match json {
            Json::Array(items) => items.iter().for_each(|item| self.add(item, key, test)),
            Json::Object(fields) => {
                let own_test = fields.get("testID").and_then(Json::as_u64).map(|id| id.to_string());
                for (key, field) in fields.iter().filter(|own| !TREE_FIELDS.contains(&&**own.0)) {
                    self.add(field, key, own_test.as_deref().unwrap_or(test));
                }
            }
            // A reply may be JSON within a string of JSON.
            Json::String(text) => match serde_json::from_str(text) {
                Ok(inner @ Json::Object(_)) if dump::is_mentioned_in(text) => {
                    self.add(&inner, key, test)
                }
                _ => self.add_line(text, key, test),
            },
            _ => {}
        }
    }

    fn add_line(&mut self, line: &str, key: &str, test: &str) {
        let name = (clausewise_common::excerpt(key), test.to_owned());
        let place = *self.places.entry(name).or_insert(self.texts.len());
        self.texts.resize(self.places.len(), String::new());
        self.texts[place].extend([line.strip_suffix('\n').unwrap_or(line), "\n"]);
    }
}
