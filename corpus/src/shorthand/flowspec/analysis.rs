//! Builds the result of an analysis from chains of edges and a table of facts.

use std::collections::HashSet;

use serde_json::{Map, Value as Json, json};

use super::notation;
use crate::fields::Fields;

/// The protocol's value for the graph `edges`, with the properties in `facts`.
pub(super) fn result(edges: &str, facts: Option<Json>) -> Result<Json, String> {
    let edges = read_edges(edges)?;
    let mut properties = Map::new();
    for (name, table) in Fields::of(facts.unwrap_or_else(|| json!({})), "`facts`")?.0 {
        let table =
            read_table(table, &edges).map_err(|cause| format!("facts `{name}`: {cause}"))?;
        properties.insert(name, table.into());
    }
    Ok(json!({ "edges": edges, "properties": properties }))
}

/// A `result` in which these rows of facts replace its own.
pub(super) fn with_rows(mut result: Json, rows: Json) -> Result<Json, String> {
    for (name, table) in Fields::of(rows, "an item of `or_facts`")?.0 {
        for (node, fact) in read_table(table, &[])? {
            let row =
                result.get_mut("properties").and_then(|all| all.get_mut(&name)?.get_mut(&node));
            *row.ok_or_else(|| format!("`facts` has no `{name}` at `{node}`"))? = fact;
        }
    }
    Ok(result)
}

fn read_edges(text: &str) -> Result<Vec<[String; 2]>, String> {
    let (mut edges, mut seen) = (Vec::new(), HashSet::new());
    if text.trim().is_empty() {
        return Ok(edges);
    }
    for chain in text.split(',') {
        let nodes: Vec<String> = chain.split("->").map(node).collect::<Result<_, _>>()?;
        if nodes.len() < 2 {
            return Err(format!("the chain `{}` has no `->`", chain.trim()));
        }
        for (from, to) in nodes.iter().zip(&nodes[1..]) {
            let edge = [from.clone(), to.clone()];
            if !seen.insert(edge.clone()) {
                return Err(format!("the edge `{from} -> {to}` is given twice"));
            }
            edges.push(edge);
        }
    }
    Ok(edges)
}

fn read_table(table: Json, edges: &[[String; 2]]) -> Result<Map<String, Json>, String> {
    let mut rows = Fields::of(table, "a property")?;
    let mut facts = Map::new();
    while let Some(nodes) = rows.0.keys().next().cloned() {
        // Repetition turns a lone `#{n}` into a number.
        if let Some(number) = rows.0.get_mut(&nodes).filter(|fact| fact.is_number()) {
            *number = number.to_string().into();
        }
        let fact = notation::fact(&rows.required_text(&nodes)?)?;
        for name in nodes.split_whitespace() {
            if facts.insert(node(name)?, fact.clone()).is_some() {
                return Err(format!("the node `{name}` is given twice"));
            }
        }
    }
    match edges.iter().flatten().find(|node| !facts.contains_key(*node)) {
        Some(missing) => Err(format!("the node `{missing}` has an edge but no value")),
        None => Ok(facts),
    }
}

/// A node's name in the protocol. `start` and `end` are those of a root at the top.
fn node(name: &str) -> Result<String, String> {
    let name = name.trim();
    if matches!(name, "start" | "end") {
        return Ok(format!("/:{name}"));
    }
    let path = name.strip_suffix(":start").or(name.strip_suffix(":end")).unwrap_or(name);
    let is_index = |step: &str| !step.is_empty() && step.bytes().all(|byte| byte.is_ascii_digit());
    match path.strip_prefix('/') {
        Some(steps) if steps.is_empty() || steps.split('/').all(is_index) => Ok(name.to_owned()),
        _ => Err(format!("`{name}` is no node: write start, end, /0/1 or /0/1:start")),
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[test]
    fn chains_become_edges_and_rows_become_facts() {
        let facts = json!({"p": {"start /1:end": 0, "/": "0 => 1"}});
        let same = json!({"before": 0, "after": 0});
        let standard = json!({
            "edges": [["/:start", "/"], ["/", "/1:end"], ["/", "/"]],
            "properties": {"p": {"/:start": same, "/1:end": same, "/": {"before": 0, "after": 1}}},
        });
        assert_eq!(result("start -> / -> /1:end, / -> /", Some(facts)), Ok(standard));
    }

    #[test]
    fn a_graph_may_be_empty() {
        assert_eq!(result("", None), Ok(json!({"edges": [], "properties": {}})));
    }

    #[rstest]
    #[case("start", json!({}), "has no `->`")]
    #[case("start -> /0/", json!({}), "`/0/` is no node")]
    #[case("start -> end,", json!({}), "`` is no node")]
    #[case("/0 -> /0 -> /0", json!({}), "`/0 -> /0` is given twice")]
    #[case("", json!([]), "`facts` must be a map")]
    #[case("", json!({"p": "{}"}), "a property must be a map")]
    #[case("", json!({"p": {"end": {}}}), "put it in quotes")]
    #[case("", json!({"p": {"end": "1", "/:end": "1"}}), "`/:end` is given twice")]
    #[case("start -> end", json!({"p": {"start": "1"}}), "`/:end` has an edge but no value")]
    fn misuse_is_explained(#[case] edges: &str, #[case] facts: Json, #[case] cause: &str) {
        let message = result(edges, Some(facts)).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
