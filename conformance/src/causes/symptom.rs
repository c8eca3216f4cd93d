//! How a failure shows, apart from the case that it shows in.

use serde_json::{Value as Json, json};

use crate::order::set_of;
use crate::report::review::Remark;
use crate::report::{CaseResult, diff};

/// How many words of a message make its shape.
const MESSAGE_WORDS: usize = 9;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Symptom {
    /// Such as `a wrong value`, or `a crash`.
    pub(crate) kind: String,
    /// The adapter's message, less all that comes from the request.
    pub(crate) message: Option<String>,
    /// Whether it says nothing of the request, so that no construct could be to blame.
    pub(crate) is_apart: bool,
}

impl Symptom {
    pub(super) fn of_result(result: &CaseResult, remark: &Remark) -> Symptom {
        if let Some(kind) = remark.unsteadiness() {
            let last = remark.after.as_ref().and_then(|after| after.last());
            let kind = last.map_or(kind.to_owned(), |id| format!("{kind}, such as {id}"));
            return Symptom { kind, message: None, is_apart: true };
        }
        if result.omission() == Some("calls") {
            return Symptom {
                kind: "no `calls` in the response".to_owned(),
                message: None,
                is_apart: true,
            };
        }
        let [request, expected, actual] = [&result.request, &result.expected, &result.actual]
            .map(|own| own.as_ref().unwrap_or(&Json::Null));
        Symptom::of(request, expected, actual)
    }

    /// Whether an invalid program was let through.
    pub(super) fn is_acceptance(&self) -> bool {
        matches!(self.kind.as_str(), "no syntax error" | "no error")
    }

    /// From a request, its expectation and its answer, as a report has them.
    pub(crate) fn of(request: &Json, expected: &Json, actual: &Json) -> Symptom {
        let expected = diff::first_option(expected);
        let wants_refusal = expected.get("error").is_some() || expected["diagnostics"] == true;
        let said = |text: &Json| text.as_str().and_then(|text| shape(text, request));
        let (kind, message) = if let Some(fault) = actual["fault"].as_str() {
            let log = actual["stderr"].as_str().and_then(telling_line).filter(|_| fault == "crash");
            let kind = if fault == "malformed" { "malformed reply" } else { fault };
            (
                format!("a {kind}"),
                log.and_then(|own| shape(own, request)).or(said(&actual["message"])),
            )
        } else if actual.get("unsupported").is_some() {
            ("declined".to_owned(), said(&actual["unsupported"]))
        } else if let Some(phase) = actual["error"]["phase"].as_str() {
            let wrongly =
                if wants_refusal { "in place of another error" } else { "on a valid program" };
            (format!("a {phase} error {wrongly}"), said(&actual["error"]["message"]))
        } else if let (Some(first), false) = (actual["diagnostics"].get(0), wants_refusal) {
            (
                "a diagnostic on a valid program".to_owned(),
                said(first.get("message").unwrap_or(first)),
            )
        } else if wants_refusal && actual.get("diagnostics").is_none() {
            let is_syntax =
                expected["error"] == json!(["syntax"]) || actual.get("accepted").is_some();
            (if is_syntax { "no syntax error" } else { "no error" }.to_owned(), None)
        } else {
            let is_in_calls =
                expected.get("calls").is_some() && expected["value"] == actual["value"];
            (if is_in_calls { "wrong calls" } else { "a wrong value" }.to_owned(), None)
        };
        Symptom { kind, message, is_apart: actual.get("unsupported").is_some() }
    }
}

/// The line of a log that says what went wrong: the last that is no frame of a stack trace or hint.
fn telling_line(log: &str) -> Option<&str> {
    let is_aside = |line: &str| line.starts_with("note:") || line.starts_with("stack backtrace:");
    let is_telling = |line: &&str| line.starts_with(char::is_alphabetic) && !is_aside(line);
    let names_an_error = |line: &&str| line.contains("Error") || line.contains("Exception");
    let lines = || log.lines().filter(is_telling);
    lines().rfind(names_an_error).or(lines().next_back())
}

/// The first words of a message, with `…` for what is quoted, a number, or a word of the request.
pub(super) fn shape(message: &str, request: &Json) -> Option<String> {
    let request =
        format!("{} {}", request["source"].as_str().unwrap_or_default(), request["input"]);
    let is_letter = |own: char| own.is_alphanumeric() || own == '_';
    let of_request = set_of(request.split(|own| !is_letter(own)));
    let (mut words, mut quote) = (Vec::new(), None);
    for word in message.lines().next()?.split_whitespace().take(200) {
        let marks = ['"', '\'', '`'];
        let opening =
            word.trim_start_matches(['(', '[']).chars().next().filter(|own| marks.contains(own));
        let bare = word.trim_matches(|own| !is_letter(own));
        let is_wording = quote.or(opening).is_none()
            && bare.chars().all(|own| own.is_ascii_alphabetic() || "-_'".contains(own))
            && !bare.is_empty()
            // What follows "a" is a type or the like, and varies too.
            && !matches!(words.last(), Some(&("a" | "an")))
            && (!of_request.contains(bare) || is_glue(bare));
        if let Some(mark) = quote.or(opening) {
            quote = (word.matches(mark).count() + usize::from(quote.is_some()) < 2).then_some(mark);
        }
        let word = if is_wording { bare } else { "…" };
        if is_wording || words.last() != Some(&word) {
            words.push(word);
        }
    }
    words.truncate(MESSAGE_WORDS);
    words.iter().any(|word| *word != "…").then(|| words.join(" "))
}

/// Words that a message has whether or not the request has them too.
fn is_glue(word: &str) -> bool {
    [
        "a", "an", "and", "as", "at", "for", "in", "is", "not", "of", "on", "or", "to", "type",
        "value",
    ]
    .contains(&word)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;
    use serde_json::json;

    #[test]
    fn a_panic_is_told_by_its_message_and_not_its_backtrace() {
        let log = "thread 'main' panicked at a.rs:1:1:\nno digits\nstack backtrace:\n   0: main\nnote: more";
        assert_eq!(super::telling_line(log), Some("no digits"));
    }

    #[rstest]
    #[case("unknown function 'my fun' at 1:7", "unknown function … at …")]
    #[case("cannot add total to \"x\"\nmore", "cannot add … to …")]
    #[case("expected a set here", "expected a … here")]
    fn a_shape_leaves_out_what_comes_from_the_request(#[case] message: &str, #[case] shape: &str) {
        assert_eq!(super::shape(message, &json!({"source": "total + a"})).unwrap(), shape);
    }
}
