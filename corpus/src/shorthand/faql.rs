//! The FAQL shorthand: a condition or a selector and the nodes for which it holds, or an expression
//! and its value.

use serde_json::{Map, Value as Json, json};

use crate::{expect::OUTCOME_KEYS, fields::Fields};

/// The id of a root that gives none.
const ROOT: &str = "it";

pub(super) fn expand(case: &mut Map<String, Json>) -> Result<(), String> {
    let mut fields = Fields(std::mem::take(case));
    compare_with_candidates(&mut fields)?;
    let (condition, selector) = (fields.text("condition")?, fields.text("selector")?);
    let (holds, selects) = (fields.take("holds"), fields.take("selects"));
    if holds.is_some() && condition.is_none() {
        return Err("`holds` needs a `condition`".to_owned());
    }
    if selects.is_some() && selector.is_none() {
        return Err("`selects` needs a `selector`".to_owned());
    }
    let tree = match (fields.take("tree"), fields.take("props")) {
        (Some(_), Some(_)) => return Err("give `tree` or `props`, not both".to_owned()),
        (tree, props) => tree.or(props.map(|props| json!({ "props": props }))),
    };
    *case = fields.0;

    let sources = [
        condition.map(|condition| rule("any", &condition)),
        selector.map(|selector| rule(&selector, "false")),
    ];
    for source in sources.into_iter().flatten() {
        if case.insert("source".into(), source.into()).is_some() {
            return Err("give only one of `source`, `condition` and `selector`".to_owned());
        }
    }

    let expects_nodes = holds.is_some() || selects.is_some();
    if expects_nodes && OUTCOME_KEYS.iter().any(|key| case.contains_key(*key)) {
        return Err("`holds` or `selects` is the expectation, so give no other".to_owned());
    }
    if super::only_parses(case) {
        return Ok(());
    }
    let ids = ids_in_pre_order(place_tree(case, tree)?);
    let reported = match (holds, selects) {
        (Some(holds), _) => nodes_where(false, &holds, &ids)?,
        (_, Some(selects)) => nodes_where(true, &selects, &ids)?,
        _ => return Ok(()),
    };
    let violation = |node| json!({ "rule": "r", "node": node, "message": "m" });
    case.insert("value".into(), reported.into_iter().map(violation).collect());
    Ok(())
}

/// A rule shows no value, so an `expression` is compared with a node for each value `among` those
/// that it might give. The root stands for null.
fn compare_with_candidates(fields: &mut Fields) -> Result<(), String> {
    let Some(expression) = fields.text("expression")? else { return Ok(()) };
    let among = fields.list("among")?.unwrap_or_default();
    let cast = match among.first() {
        Some(Json::Bool(_)) => "bool",
        Some(Json::Number(_)) => "int",
        Some(Json::String(_)) => "string",
        _ => return Err("`expression` needs `among`, a list of Bools, Ints or Strings".to_owned()),
    };
    let props = Fields::of(fields.take("props").unwrap_or_else(|| json!({})), "`props`")?.0;
    let candidate = |value: &Json| {
        let mut node = json!({"id": value.to_string(), "props": props});
        node["props"]["candidate"] = value.clone();
        node
    };
    let children: Json = among.iter().map(candidate).collect();
    let holds = fields.take("gives").map(|value| ("holds", json!([value.to_string()])));
    let standard = [
        ("condition", format!("({expression}) == prop(\"candidate\") as {cast}").into()),
        ("tree", json!({"id": "null", "props": props, "children": children})),
    ];
    for (key, value) in standard.into_iter().chain(holds) {
        if fields.0.insert(key.to_owned(), value).is_some() {
            return Err(format!("`expression` takes no `{key}`"));
        }
    }
    Ok(())
}

fn rule(selector: &str, assertion: &str) -> String {
    format!("rule \"r\" on {selector} {{ ensure: {assertion} report: \"m\" }}")
}

/// Gives the case's input its tree: the one that it has, or `tree`, or a lone node.
fn place_tree(case: &mut Map<String, Json>, tree: Option<Json>) -> Result<&Json, String> {
    let input = case.entry("input").or_insert_with(|| json!({}));
    let input = input.as_object_mut().ok_or("`input` must be a map")?;
    if tree.is_some() && input.contains_key("tree") {
        return Err("the tree is given twice, in `input` and beside it".to_owned());
    }
    let mut root = Map::from_iter([("id".to_owned(), ROOT.into())]);
    root.extend(Fields::of(tree.unwrap_or_else(|| json!({})), "`tree`")?.0);
    let mut root = Json::Object(root);
    spell_out_leaves(&mut root);
    Ok(input.entry("tree").or_insert(root))
}

/// A child that is only a text stands for a leaf with that id.
fn spell_out_leaves(node: &mut Json) {
    for child in node.get_mut("children").and_then(Json::as_array_mut).into_iter().flatten() {
        if child.is_string() {
            *child = json!({ "id": child });
        }
        spell_out_leaves(child);
    }
}

fn ids_in_pre_order(node: &Json) -> Vec<Json> {
    let children = node["children"].as_array().into_iter().flatten();
    node.get("id").cloned().into_iter().chain(children.flat_map(ids_in_pre_order)).collect()
}

/// The `ids` that are, or are not, among the `listed` nodes: all, none, or a list of ids.
fn nodes_where(is_listed: bool, listed: &Json, ids: &[Json]) -> Result<Vec<Json>, String> {
    let listed = match listed {
        Json::Bool(true) => ids,
        Json::Bool(false) => &[],
        Json::Array(listed) => listed.as_slice(),
        other => return Err(format!("expected true, false or a list of node ids, not {other}")),
    };
    if let Some(stranger) = listed.iter().find(|id| !ids.contains(id)) {
        return Err(format!("the tree has no node {stranger}"));
    }
    Ok(ids.iter().filter(|id| listed.contains(id) == is_listed).cloned().collect())
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn expanded(mut case: Json) -> Result<Json, String> {
        expand(case.as_object_mut().unwrap()).map(|()| case)
    }

    fn reported(case: Json) -> Json {
        let case = expanded(case).unwrap();
        case["value"].as_array().unwrap().iter().map(|found| found["node"].clone()).collect()
    }

    #[test]
    fn a_false_condition_is_a_violation_on_a_lone_node() {
        let case = json!({"condition": "1 > 2", "props": {"a": 1}, "holds": false});
        let standard = json!({
            "source": r#"rule "r" on any { ensure: 1 > 2 report: "m" }"#,
            "input": {"tree": {"id": "it", "props": {"a": 1}}},
            "value": [{"rule": "r", "node": "it", "message": "m"}],
        });
        assert_eq!(expanded(case), Ok(standard));
    }

    #[test]
    fn violations_come_in_pre_order() {
        let tree = json!({"id": "z", "children": [{"id": "y", "children": ["x"]}, "w"]});
        let holds = |holds| reported(json!({"condition": "c", "tree": tree, "holds": holds}));
        assert_eq!(holds(json!(["y"])), json!(["z", "x", "w"]));
        assert_eq!(holds(json!(true)), json!([]));
        let selection = json!({"selector": "s", "tree": tree, "selects": ["w", "x"]});
        assert_eq!(reported(selection), json!(["x", "w"]));
    }

    #[test]
    fn an_expression_is_compared_with_each_candidate() {
        let case = |gives| json!({"expression": "e", "among": [3, 4], "gives": gives});
        assert_eq!(reported(case(json!(3))), json!(["null", "4"]));
        assert_eq!(reported(case(Json::Null)), json!(["3", "4"]));
        let standard = expanded(case(json!(3))).unwrap();
        assert_eq!(standard["source"], rule("any", r#"(e) == prop("candidate") as int"#));
        assert_eq!(standard["input"]["tree"]["children"][1]["props"], json!({"candidate": 4}));
    }

    #[test]
    fn the_tree_joins_the_rest_of_the_input() {
        let case = json!({"source": "s", "tree": {"children": ["a"]}, "input": {"kinds": {}}});
        let input = json!({"kinds": {}, "tree": {"id": "it", "children": [{"id": "a"}]}});
        assert_eq!(expanded(case).unwrap()["input"], input);
    }

    #[test]
    fn a_tree_in_the_input_stays_as_written() {
        let case = json!({"source": "s", "input": {"tree": {"children": ["a"]}}});
        assert_eq!(expanded(case.clone()), Ok(case));
    }

    #[test]
    fn a_parse_has_no_input() {
        let case = expanded(json!({"selector": "any", "tree": {}, "accepted": true}));
        let source = r#"rule "r" on any { ensure: false report: "m" }"#;
        assert_eq!(case, Ok(json!({"source": source, "accepted": true})));
    }

    #[rstest]
    #[case(json!({"source": "s", "holds": true}), "needs a `condition`")]
    #[case(json!({"condition": "c", "selects": []}), "needs a `selector`")]
    #[case(json!({"condition": "c", "selector": "s"}), "only one of")]
    #[case(json!({"condition": "c", "source": "s"}), "only one of")]
    #[case(json!({"condition": true}), "must be text")]
    #[case(json!({"condition": "c", "holds": true, "error": "static"}), "give no other")]
    #[case(json!({"condition": "c", "holds": "yes"}), "list of node ids")]
    #[case(json!({"condition": "c", "holds": ["a"]}), "no node \"a\"")]
    #[case(json!({"expression": "e", "gives": 1}), "needs `among`")]
    #[case(json!({"expression": "e", "among": [2], "gives": 1}), "no node \"1\"")]
    #[case(json!({"expression": "e", "among": [1], "tree": {}}), "takes no `tree`")]
    #[case(json!({"tree": {}, "props": {}}), "not both")]
    #[case(json!({"tree": []}), "`tree` must be a map")]
    #[case(json!({"input": 1}), "`input` must be a map")]
    #[case(json!({"tree": {}, "input": {"tree": {}}}), "given twice")]
    fn misuse_is_explained(#[case] case: Json, #[case] cause: &str) {
        let message = expanded(case).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
