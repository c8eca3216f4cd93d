//! An expectation and a response, as lines to compare.

use std::time::Duration;

use serde_json::Value as Json;
use similar::{ChangeTag, TextDiff};

use crate::languages;
use crate::order::sort_by_key;
use crate::protocol::json;

/// The signs of a diff's lines. Markdown colours them, so these make the right answer green.
pub(crate) const EXPECTED: char = '+';
pub(crate) const ACTUAL: char = '-';

/// The parts of a request, each with a label. A long input is spread over lines if `is_roomy`.
pub(crate) fn request_parts(request: &Json, is_roomy: bool) -> Vec<(&'static str, String)> {
    let op = if request["op"] == "parse" { "parse" } else { "eval" };
    let source = request["source"].as_str().unwrap_or_default();
    let language = request["language"].as_str().and_then(|name| languages::find(name).ok());
    let source =
        language.and_then(|own| own.abbreviate(source)).unwrap_or_else(|| source.to_owned());
    let display = if is_roomy { json::display } else { Json::to_string };
    let part = |key| Some((key, display(request.get(key)?)));
    [Some((op, source)), part("input"), part("features")].into_iter().flatten().collect()
}

/// Like [`diff`], but place by place where the language knows how. Otherwise each side is one line
/// if neither then has more than `most` characters.
pub(crate) fn diff_in(
    language: &str,
    expected: &Json,
    actual: &Json,
    most: usize,
) -> Vec<(char, String)> {
    let values = first_option(expected).get("value").zip(actual.get("value"));
    let places = values.and_then(|(a, b)| languages::find(language).ok()?.contrast(a, b));
    if let Some(places) = places.filter(|places| !places.is_empty()) {
        let lines = |[place, expected, actual]: [String; 3]| {
            [(EXPECTED, format!("{place}: {expected}")), (ACTUAL, format!("{place}: {actual}"))]
        };
        return places.into_iter().flat_map(lines).collect();
    }
    let sides =
        [(EXPECTED, describe_expected(expected)), (ACTUAL, describe_actual(actual, expected))];
    let sides = sides.map(|(sign, text)| (sign, one_line(&text)));
    if sides.iter().all(|(_, text)| text.len() <= most) {
        sides.into()
    } else {
        diff(expected, actual)
    }
}

/// An expectation; or if it has several options, the first, which is ours.
pub(crate) fn first_option(expected: &Json) -> &Json {
    expected["one_of"].get(0).map_or(expected, first_option)
}

/// A description on one line.
pub(crate) fn one_line(text: &str) -> String {
    let parts = text.lines().enumerate().map(|(index, line)| {
        let is_new = index > 0 && line.starts_with(char::is_alphabetic);
        let joint = if !is_new {
            ""
        } else if line.starts_with("or ") {
            " "
        } else {
            "; "
        };
        format!("{joint}{}", line.trim())
    });
    parts.collect()
}

/// The lines of the difference, each after [`EXPECTED`], [`ACTUAL`] or a space.
pub(crate) fn diff(expected: &Json, actual: &Json) -> Vec<(char, String)> {
    let (expected, actual) = (describe_expected(expected), describe_actual(actual, expected));
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&expected, &actual);
    let mut lines = Vec::new();
    for (index, group) in diff.grouped_ops(4).iter().enumerate() {
        lines.extend((index > 0).then(|| (' ', "…".to_owned())));
        for change in group.iter().flat_map(|op| diff.iter_changes(op)) {
            let sign = match change.tag() {
                ChangeTag::Delete => EXPECTED,
                ChangeTag::Insert => ACTUAL,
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
    text.extend(expected.get("diagnostic_kind").map(|kind| format!("kind: {kind}\n")));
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
        format!("{text} ({})\n", word(&error["message"]).replace('\n', " "))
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
    let kinds =
        actual["diagnostics"].as_array().filter(|_| expected.get("diagnostic_kind").is_some());
    text.extend(kinds.into_iter().flatten().map(|own| format!("kind: {}\n", own["kind"])));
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
            sort_by_key(&mut entries, |(key, _)| *key);
            if let [(tag, Json::Array(members))] = entries.as_mut_slice()
                && matches!(tag.as_str(), "$set" | "$map")
            {
                sort_by_key(members, Json::to_string);
            }
            entries.into_iter().collect()
        }
        _ => value.clone(),
    }
}
