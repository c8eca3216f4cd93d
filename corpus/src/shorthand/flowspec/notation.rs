//! Reads values written much as FlowSpec writes them, into the protocol's encoding.

use peg::{error::ParseError, str::LineCol};
use serde_json::{Value as Json, json};

/// Keeps a hostile file from exhausting the stack.
const MAX_DEPTH: usize = 32;

/// One value, such as `{x |-> Is(1)}`.
pub(super) fn value(text: &str) -> Result<Json, String> {
    notation::whole(text).map_err(|error| explain(text, &error))
}

/// A node's facts: `BEFORE => AFTER`, or one value for both.
pub(super) fn fact(text: &str) -> Result<Json, String> {
    notation::fact(text).map_err(|error| explain(text, &error))
}

fn explain(text: &str, error: &ParseError<LineCol>) -> String {
    format!("in `{text}`, column {}: expected {}", error.location.column, error.expected)
}

fn word(text: &str) -> Json {
    text.parse::<bool>().map_or_else(|_| text.into(), Json::Bool)
}

fn collection(entries: Vec<(Json, Option<Json>)>) -> Result<Json, &'static str> {
    if entries.iter().all(|(_, value)| value.is_none()) {
        return Ok(
            json!({ "$set": Json::from_iter(entries.into_iter().map(|(member, _)| member)) }),
        );
    }
    let bindings: Option<Json> =
        entries.into_iter().map(|(key, value)| Some(json!([key, value?]))).collect();
    Ok(json!({ "$map": bindings.ok_or("only members or only bindings")? }))
}

peg::parser! {
    grammar notation() for str {
        pub rule whole() -> Json = value(0)

        pub rule fact() -> Json
            = before:value(0) after:("=>" v:value(0) { v })? {
                json!({ "before": before, "after": after.as_ref().unwrap_or(&before) })
            }

        rule value(depth: usize) -> Json = shallow(depth) _ v:bare(depth + 1) _ { v }

        rule shallow(depth: usize) = {? if depth < MAX_DEPTH { Ok(()) } else { Err("less nesting") } }

        rule bare(depth: usize) -> Json
            = n:$("-"? digits()) {? n.parse::<i64>().map(Json::from).or(Err("a 64-bit integer")) }
            / s:$("\"" ("\\" [_] / [^'"'])* "\"") {? serde_json::from_str(s).or(Err("a JSON string")) }
            / w:$(['a'..='z'] name_part()*) { word(w) }
            / "*" { json!({ "$all": true }) }
            / path:$("/" (digits() ** "/")) { json!({ "$position": path }) }
            / name:$(['A'..='Z'] name_part()*) "(" parts:values(depth) ")" {
                json!({ "$term": Json::from_iter(std::iter::once(name.into()).chain(parts)) })
            }
            / "(" parts:values(depth) ")" { json!({ "$tuple": parts }) }
            / "[" items:values(depth) "]" { items.into() }
            / "{" entries:(entry(depth) ** ",") _ "}" {? collection(entries) }

        rule values(depth: usize) -> Vec<Json> = all:(value(depth) ** ",") _ { all }

        rule entry(depth: usize) -> (Json, Option<Json>)
            = key:value(depth) bound:("|->" v:value(depth) { v })? { (key, bound) }

        rule digits() = ['0'..='9']+
        rule name_part() = quiet!{['a'..='z' | 'A'..='Z' | '0'..='9' | '_' | '-']}
        rule _ = quiet!{[' ' | '\n']*}
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("-7", json!(-7))]
    #[case("[true, truer, \"a\\\"b\"]", json!([true, "truer", "a\"b"]))]
    #[case("Is(1, None())", json!({"$term": ["Is", 1, {"$term": ["None"]}]}))]
    #[case("(*, ())", json!({"$tuple": [{"$all": true}, {"$tuple": []}]}))]
    #[case("{/, /0/12}", json!({"$set": [{"$position": "/"}, {"$position": "/0/12"}]}))]
    #[case(" { x |-> { } } ", json!({"$map": [["x", {"$set": []}]]}))]
    fn values_take_the_protocols_encoding(#[case] text: &str, #[case] encoded: Json) {
        assert_eq!(value(text), Ok(encoded));
    }

    #[test]
    fn one_value_stands_for_both_sides() {
        assert_eq!(fact("1 => 2"), Ok(json!({"before": 1, "after": 2})));
        assert_eq!(fact("1"), Ok(json!({"before": 1, "after": 1})));
    }

    #[rstest]
    #[case("{1, 2 |-> 3}", "only members or only bindings")]
    #[case("9223372036854775808", "a 64-bit integer")]
    #[case("\"\\q\"", "a JSON string")]
    #[case("Is", "column 3")]
    #[case("1 => 2", "column 3")]
    fn a_malformed_value_is_explained(#[case] text: &str, #[case] cause: &str) {
        let message = value(text).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }

    #[test]
    fn deep_nesting_is_refused() {
        assert!(value(&"{".repeat(100_000)).unwrap_err().ends_with("less nesting"));
    }
}
