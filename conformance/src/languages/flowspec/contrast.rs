//! Where two FlowSpec results differ, in the notation of the corpus.

use std::collections::BTreeSet;

use clausewise_common::stack;
use serde_json::Value as Json;

use crate::order::sort_by_key;
use crate::protocol::same::{Normal, Numbers};
use crate::protocol::values::{View, view};

const ABSENT: &str = "absent";

/// Each edge, node or fact that differs, with what is expected and what is found. `None` if an
/// analysis is expected and `actual` has not the shape of one.
pub(super) fn places(expected: &Json, actual: &Json) -> Option<Vec<[String; 3]>> {
    let Some(our_edges) = edges(expected) else {
        return Some(Vec::from_iter(difference("value", Some(expected), Some(actual))));
    };
    let presence = |place: String, is_ours: bool| {
        let [ours, theirs] = if is_ours { ["present", ABSENT] } else { [ABSENT, "present"] };
        [place, ours.to_owned(), theirs.to_owned()]
    };
    let mut places = Vec::new();
    for edge @ (from, to) in our_edges.symmetric_difference(&edges(actual)?) {
        places.push(presence(format!("edge {from} -> {to}"), our_edges.contains(edge)));
    }
    for (property, sides) in entries([&expected["properties"], &actual["properties"]])? {
        let [Some(ours), Some(theirs)] = sides else {
            places.push(presence(format!("property {property}"), sides[0].is_some()));
            continue;
        };
        for (node, sides) in entries([ours, theirs])? {
            let [Some(ours), Some(theirs)] = sides else {
                places.push(presence(format!("{property} at {node}"), sides[0].is_some()));
                continue;
            };
            places.extend(["before", "after"].into_iter().filter_map(|side| {
                difference(&format!("{property} {side} {node}"), ours.get(side), theirs.get(side))
            }));
        }
    }
    Some(places)
}

fn edges(analysis: &Json) -> Option<BTreeSet<(&str, &str)>> {
    let all = analysis.get("edges")?.as_array()?.iter();
    all.map(|edge| edge[0].as_str().zip(edge[1].as_str())).collect()
}

/// The keys of two objects, those of the first one first, each with what either has there.
fn entries(both: [&Json; 2]) -> Option<impl Iterator<Item = (&String, [Option<&Json>; 2])>> {
    let (ours, theirs) = both[0].as_object().zip(both[1].as_object())?;
    let keys = ours.keys().chain(theirs.keys().filter(|key| !ours.contains_key(*key)));
    Some(keys.map(|key| (key, [ours.get(key), theirs.get(key)])))
}

fn difference(place: &str, ours: Option<&Json>, theirs: Option<&Json>) -> Option<[String; 3]> {
    let normal = |side: Option<&Json>| side.map(|json| Normal::of(json, Numbers::Binary));
    let [expected, found] = [ours, theirs].map(|side| side.map_or(ABSENT.to_owned(), notation));
    (normal(ours) != normal(theirs)).then(|| [place.to_owned(), expected, found])
}

/// A value as a case writes it. What is no FlowSpec value stays JSON.
fn notation(value: &Json) -> String {
    let each = |all: &[Json]| stack::descend(|| Vec::from_iter(all.iter().map(notation)));
    let braced = |mut members: Vec<String>| {
        sort_by_key(&mut members, |member| (member.parse::<i64>().ok(), member.clone()));
        format!("{{{}}}", members.join(", "))
    };
    let is_pair = |binding: &Json| binding.as_array().is_some_and(|pair| pair.len() == 2);
    match view(value) {
        Ok(View::Text(text)) if is_bare(text) => text.to_owned(),
        Ok(View::Int(number)) => number.to_string(),
        Ok(View::List(elements)) => format!("[{}]", each(elements).join(", ")),
        Ok(View::Tagged("$tuple", Json::Array(all))) => format!("({})", each(all).join(", ")),
        Ok(View::Tagged("$set", Json::Array(all))) => braced(each(all)),
        Ok(View::Tagged("$map", Json::Array(all))) if all.iter().all(is_pair) => {
            braced(all.iter().filter_map(Json::as_array).map(|it| each(it).join(" |-> ")).collect())
        }
        Ok(View::Tagged("$term", Json::Array(all))) => match &all[..] {
            [Json::String(name), rest @ ..] => format!("{name}({})", each(rest).join(", ")),
            _ => value.to_string(),
        },
        Ok(View::Tagged("$position", Json::String(path))) => path.clone(),
        Ok(View::Tagged("$all", Json::Bool(true))) => "*".to_owned(),
        _ => value.to_string(),
    }
}

/// Whether a string can do without its quotes.
fn is_bare(text: &str) -> bool {
    let is_word = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase());
    is_word && !["true", "false", "null", ABSENT].contains(&text)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;
    use serde_json::json;

    use super::*;

    fn lines(expected: &Json, actual: &Json) -> Option<Vec<String>> {
        Some(places(expected, actual)?.iter().map(|place| place.join(" | ")).collect())
    }

    #[test]
    fn an_analysis_differs_by_edge_and_by_fact() {
        let facts = |before: Json, after: Json| json!({"before": {"$set": before}, "after": {"$set": after}});
        let expected = json!({"edges": [["/:start", "/0"], ["/0", "/:end"]], "properties": {
            "live": {"/0": facts(json!(["y", "x"]), json!([1, 2])), "/:end": facts(json!([]), json!([]))},
        }});
        let actual = json!({"edges": [["/0", "/0"], ["/:start", "/0"]], "properties": {
            "live": {"/0": facts(json!(["x"]), json!([2, 1]))},
            "more": {},
        }});
        let wanted = [
            "edge /0 -> /0 | absent | present",
            "edge /0 -> /:end | present | absent",
            "live before /0 | {x, y} | {x}",
            "live at /:end | present | absent",
            "property more | absent | present",
        ];
        assert_eq!(lines(&expected, &actual).unwrap(), wanted);
        for odd in
            [json!(1), json!({"edges": [[1]]}), json!({"edges": [], "properties": {"live": 1}})]
        {
            assert_eq!(lines(&expected, &odd), None);
        }
    }

    #[rstest]
    #[case(json!({"$term": ["Is", {"$tuple": ["true", true]}, [{"$all": true}]]}), r#"Is(("true", true), [*])"#)]
    #[case(json!({"$map": [[10, "A"], [-2, {"$position": "/0"}]]}), r#"{-2 |-> /0, 10 |-> "A"}"#)]
    #[case(json!({"$set": [10, 9, null]}), "{null, 9, 10}")]
    #[case(json!({"$map": [[1]]}), r#"{"$map":[[1]]}"#)]
    fn a_plain_value_is_shown_whole(#[case] actual: Json, #[case] shown: &str) {
        assert_eq!(lines(&json!(0), &actual).unwrap(), [format!("value | 0 | {shown}")]);
    }
}
