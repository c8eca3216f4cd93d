//! The laws of the Qontinui DSL.

use serde_json::{Map, Value as Json, json};

use super::Form::{Rewrite, Text};
use super::{Law, leaf, rewrite, text};
use crate::Program;

#[rustfmt::skip]
pub(super) const LAWS: &[Law] = &[
    Law::new("blanks change nothing", "qontinui/json/blanks", Rewrite(rewrite::tidy)),
    Law::new("the order of keys changes nothing", "qontinui/json/key-order", Rewrite(|program| change(program, reverse))),
    Law::new("renaming a variable changes nothing", "qontinui/scopes/visible", Rewrite(|program| change(program, rename))),
    Law::new("`!=` negates `==`", "qontinui/operators/unequal/like-types", Rewrite(|program| change(program, negate))),
    Law::new("an escape is its character", "qontinui/json/strings", Text(|own| [returning(&literal(&text::usual(own)), own), returning(&literal(&text::escaped(own)), own)])),
    Law::new("a literal equals the same string from the input", "qontinui/literals/values", Text(|own| [returning(&literal(&text::usual(own)), own), returning(PARAMETER, own)])),
];

const PARAMETER: &str = r#"{"expressionType": "variable", "name": "s"}"#;

/// Applies `step` to every node of the document, each after those inside it.
fn change(program: &mut Program, step: fn(&mut Map<String, Json>)) {
    let Ok(before) = serde_json::from_str::<Json>(&program.source.text()) else { return };
    let mut document = before.clone();
    walk(&mut document, step);
    // As texts, since maps are equal in any order.
    let [before, after] = [before, document].map(|own| own.to_string());
    if after != before {
        program.source = leaf(&after);
    }
}

fn walk(json: &mut Json, step: fn(&mut Map<String, Json>)) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(|item| walk(item, step)),
        Json::Object(fields) => {
            // What a literal holds is data.
            if !fields.contains_key("valueType") {
                fields.values_mut().for_each(|value| walk(value, step));
            }
            step(fields);
        }
        _ => {}
    }
}

fn reverse(fields: &mut Map<String, Json>) {
    *fields = std::mem::take(fields).into_iter().rev().collect();
}

/// Only variables have names of one letter.
fn rename(fields: &mut Map<String, Json>) {
    for key in ["name", "variableName", "object"] {
        if let Some(Json::String(name)) = fields.get_mut(key)
            && name.len() == 1
        {
            name.push_str("Renamed");
        }
    }
}

/// `a != b` becomes `(a == b) == false`.
fn negate(fields: &mut Map<String, Json>) {
    if fields.get("operator").is_some_and(|operator| operator == "!=") {
        fields["operator"] = "==".into();
        let right = json!({"expressionType": "literal", "valueType": "boolean", "value": false});
        let left = Json::Object(fields.clone());
        fields.extend([("left".to_owned(), left), ("right".to_owned(), right)]);
    }
}

fn literal(spelling: &str) -> String {
    format!(r#"{{"expressionType": "literal", "valueType": "string", "value": {spelling}}}"#)
}

/// `string main(string s) { return expression }`, called with `argument`.
fn returning(expression: &str, argument: &str) -> Program {
    let head = r#""id": 1, "name": "main", "return_type": "string", "parameters": [{"name": "s", "type": "string"}]"#;
    let body = format!(r#""statements": [{{"statementType": "return", "value": {expression}}}]"#);
    let source = format!(r#"{{"automation_functions": [{{{head}, {body}}}]}}"#);
    Program::new(
        leaf(&source),
        json!({"function": "main", "arguments": [argument], "objects": {}, "functions": {}}),
    )
}
