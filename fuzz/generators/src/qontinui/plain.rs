//! The plainest nodes, from which shrinking builds. Those that only hold others have no kind.

use super::json::{self, Object};
use super::{EXPRESSION, FUNCTIONS, STATEMENT, literals};
use crate::Node;

pub(super) fn simplest(sort: &str) -> Vec<Node> {
    let returning =
        |value| Object::statement("return", "return").optional("value", value).in_order();
    match (sort, FUNCTIONS[1..].iter().find(|helper| **helper == sort)) {
        (EXPRESSION, _) => literals::SIMPLEST.map(|(ty, text)| literal(ty, text)).into(),
        (STATEMENT, _) => vec![returning(None)],
        (_, Some(helper)) => vec![
            function(helper, None, returning(None)),
            function(helper, Some("integer"), returning(Some(literal("integer", "0")))),
        ],
        _ => Vec::new(),
    }
}

pub(super) fn literal(value_type: &str, text: &str) -> Node {
    literals::literal(value_type, Node::leaf("", "", text)).in_order()
}

/// `ui.log(value)`, which shows a value of any type.
pub(super) fn log(value: Node) -> Node {
    let call = Object::statement("", "methodCall").text("object", "ui").text("method", "log");
    call.optional_list("arguments", vec![value]).in_order()
}

/// A function with no parameters and one statement.
pub(super) fn function(name: &'static str, returns: Option<&str>, statement: Node) -> Node {
    let function = Object::new("", name).text("name", name).with("id", id(name));
    let function = function.optional("return_type", returns.map(json::string));
    function.with("statements", json::array(vec![statement], 1)).in_order()
}

pub(super) fn id(function: &str) -> Node {
    let before = FUNCTIONS.iter().take_while(|name| **name != function).count();
    Node::leaf("", "", (before + 1).to_string())
}

pub(super) fn document(functions: Vec<Node>) -> Node {
    Object::new("", "document").with("automation_functions", json::array(functions, 1)).in_order()
}
