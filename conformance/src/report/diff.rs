//! An expectation and a response, as lines to compare.

use std::time::Duration;

use serde_json::Value as Json;
use similar::{ChangeTag, TextDiff};

use crate::protocol::json;

/// The lines of the difference, each after `-` (expected), `+` (actual) or a space.
pub(crate) fn diff(expected: &Json, actual: &Json) -> Vec<(char, String)> {
    let (expected, actual) = (describe_expected(expected), describe_actual(actual, expected));
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&expected, &actual);
    let mut lines = Vec::new();
    for (index, group) in diff.grouped_ops(4).iter().enumerate() {
        lines.extend((index > 0).then(|| (' ', "…".to_owned())));
        for change in group.iter().flat_map(|op| diff.iter_changes(op)) {
            let sign = match change.tag() {
                ChangeTag::Delete => '-',
                ChangeTag::Insert => '+',
                ChangeTag::Equal => ' ',
            };
            lines.push((sign, change.value().trim_end_matches('\n').to_owned()));
        }
    }
    lines
}

/// An expectation, in the form that `export` prints, in words.
pub(crate) fn describe_expected(expected: &Json) -> String {
    let mut text = if let Some(options) = expected["one_of"].as_array() {
        options.iter().map(describe_expected).collect::<Vec<_>>().join("or ")
    } else if let Some(phases) = expected["error"].as_array() {
        let phases: Vec<&str> = phases.iter().filter_map(Json::as_str).collect();
        format!("error: {}\n", phases.join(" or "))
    } else {
        result(expected)
    };
    text.extend(expected["diagnostics"].as_bool().map(diagnostics));
    text.extend(expected.get("calls").map(calls));
    text.extend(expected.get("digits").map(|digits| format!("to {digits} significant digits\n")));
    text.extend(expected.get("position").map(|place| format!("position: {place}\n")));
    text
}

/// A response or a fault in words, with the parts that `expected` asks about.
pub(crate) fn describe_actual(actual: &Json, expected: &Json) -> String {
    let word = |value: &Json| value.as_str().unwrap_or_default().to_owned();
    let mut text = if let Some(error) = actual.get("error") {
        let mut text = format!("error: {}", word(&error["phase"]));
        text.extend(error.get("line").map(|line| format!(", line {line}")));
        text.extend(error.get("column").map(|column| format!(", column {column}")));
        format!("{text} ({})\n", word(&error["message"]))
    } else if let Some(kind) = actual.get("fault") {
        return format!("{}: {}\n", word(kind), word(&actual["message"]));
    } else if let Some(reason) = actual.get("unsupported") {
        return format!("unsupported: {}\n", word(reason));
    } else if let Some(start) = actual.get("abridged") {
        return format!("{}… ({} bytes)\n", word(start), actual["bytes"]);
    } else {
        result(actual)
    };
    let diagnosed = actual.get("diagnostics").is_some();
    if actual.get("value").is_some() && (diagnosed || expected.get("diagnostics").is_some()) {
        text += &diagnostics(diagnosed);
    }
    text.extend(expected.get("calls").map(|_| calls(&actual["calls"])));
    text
}

fn result(response: &Json) -> String {
    match response.get("value") {
        Some(value) => format!("value: {}\n", json::display(&sorted(value))),
        None => "accepted\n".to_owned(),
    }
}

fn diagnostics(any: bool) -> String {
    format!("diagnostics: {}\n", if any { "at least one" } else { "none" })
}

fn calls(calls: &Json) -> String {
    let lines: String = calls
        .as_array()
        .into_iter()
        .flatten()
        .map(|call| format!("call: {}\n", sorted(call)))
        .collect();
    if lines.is_empty() { "no calls\n".to_owned() } else { lines }
}

/// The value with keys and set members in order, so that no mere order shows as a difference.
fn sorted(value: &Json) -> Json {
    match value {
        Json::Array(items) => items.iter().map(sorted).collect(),
        Json::Object(fields) => {
            let mut entries: Vec<_> =
                fields.iter().map(|(key, part)| (key, sorted(part))).collect();
            entries.sort_by_key(|(key, _)| *key);
            if let [(tag, Json::Array(members))] = entries.as_mut_slice()
                && matches!(tag.as_str(), "$set" | "$map")
            {
                members.sort_by_cached_key(Json::to_string);
            }
            entries.into_iter().collect()
        }
        _ => value.clone(),
    }
}
