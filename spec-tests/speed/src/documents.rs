//! The Qontinui documents that are measured. Each starts at the function `main`.

use anyhow::Result;
use clausewise_qontinui::{Options, ScriptedHost, Value};
use serde_json::{Value as Json, json};

/// Adds up its argument, an array of integers.
pub fn sum() -> String {
    total_over_items(assign("total", operation(variable("total"), "+", variable("item"))))
}

/// Adds the double of each multiple of three, and takes one off for every other element.
pub fn branching_sum() -> String {
    let change = |sign, amount| assign("total", operation(variable("total"), sign, amount));
    total_over_items(json!({
        "statementType": "if",
        "condition": operation(operation(variable("item"), "%", integer(3)), "==", integer(0)),
        "thenStatements": [change("+", operation(variable("item"), "*", integer(2)))],
        "elseStatements": [change("-", integer(1))],
    }))
}

/// Calls the host's function `ping` for each element of its argument.
pub fn a_call_for_each_item() -> String {
    total_over_items(call("ping"))
}

pub fn endless_recursion() -> String {
    document(vec![procedure("main", vec![call("main")])])
}

/// Functions that each call the next twice.
pub fn doubling_calls(count: usize) -> String {
    let name = |index| if index == 0 { "main".to_owned() } else { format!("f{index}") };
    let calls = |index| if index < count { vec![call(&name(index + 1)); 2] } else { Vec::new() };
    document((0..=count).map(|index| procedure(&name(index), calls(index))).collect())
}

/// Needs the feature `string_concat`.
pub fn doubling_string() -> String {
    let double = assign("text", operation(variable("text"), "+", variable("text")));
    let turns = literal("array", vec![0; 1_000].into());
    let start = declare("string", "text", literal("string", "ab".into()));
    document(vec![procedure("main", vec![start, for_each(turns, double)])])
}

/// The integers from 1, as the argument of a sum.
pub fn items(count: usize) -> [Value; 1] {
    [Value::array((1..=count as i64).map(Value::Integer).collect())]
}

/// Parses, checks and runs a document on the reference.
pub fn run(source: &str, arguments: &[Value]) -> Result<Value> {
    let (document, mut host) = (clausewise_qontinui::parse(source)?, ScriptedHost::default());
    Ok(clausewise_qontinui::eval(&document, "main", arguments, &mut host, &Options::default())?)
}

fn total_over_items(step: Json) -> String {
    document(vec![json!({
        "name": "main",
        "return_type": "integer",
        "parameters": [{"name": "items", "type": "array"}],
        "statements": [
            declare("integer", "total", integer(0)),
            for_each(variable("items"), step),
            {"statementType": "return", "value": variable("total")},
        ],
    })])
}

fn document(mut functions: Vec<Json>) -> String {
    for (id, function) in (1..).zip(&mut functions) {
        function["id"] = json!(id);
    }
    json!({"automation_functions": functions}).to_string()
}

fn procedure(name: &str, statements: Vec<Json>) -> Json {
    json!({"name": name, "return_type": "void", "statements": statements})
}

fn declare(kind: &str, name: &str, value: Json) -> Json {
    json!({
        "statementType": "variableDeclaration",
        "variableName": name, "variableType": kind, "initialValue": value,
    })
}

fn assign(name: &str, value: Json) -> Json {
    json!({"statementType": "assignment", "variableName": name, "value": value})
}

fn for_each(collection: Json, step: Json) -> Json {
    json!({
        "statementType": "forEach",
        "variableName": "item", "collection": collection, "statements": [step],
    })
}

fn call(name: &str) -> Json {
    json!({"statementType": "methodCall", "method": name, "arguments": []})
}

fn operation(left: Json, operator: &str, right: Json) -> Json {
    json!({"expressionType": "binaryOperation", "operator": operator, "left": left, "right": right})
}

fn variable(name: &str) -> Json {
    json!({"expressionType": "variable", "name": name})
}

fn integer(value: i64) -> Json {
    literal("integer", value.into())
}

fn literal(kind: &str, value: Json) -> Json {
    json!({"expressionType": "literal", "valueType": kind, "value": value})
}
