//! JSON objects as trees of tokens, with their keys in any order.

use super::{Builder, EXPRESSION, STATEMENT};
use crate::Gap::{Spaced, Tight};
use crate::{Node, SPARE};

/// The fields of one node of a document.
pub(super) struct Object {
    node: Node,
    fields: Vec<Field>,
    /// Optional fields that are absent, each with a value that means the same.
    absent: Vec<(&'static str, &'static str)>,
}

struct Field {
    key: &'static str,
    value: Node,
    /// The kind and the sort of the field, if the shrinker may drop it.
    optional: Option<(&'static str, &'static str)>,
}

/// A string that needs no escapes.
pub(super) fn string(text: &str) -> Node {
    Node::leaf("", "word", format!("\"{text}\""))
}

/// An array that the shrinker keeps `least` long, unless it is shorter already.
pub(super) fn array(items: Vec<Node>, least: usize) -> Node {
    let least = least.min(items.len());
    Node::new("", "").token("[").gap(Tight).list(items, ",", least).gap(Tight).token("]")
}

impl Object {
    pub fn new(kind: impl Into<String>, sort: &'static str) -> Object {
        Object { node: Node::new(kind, sort), fields: Vec::new(), absent: Vec::new() }
    }

    pub fn statement(kind: &str, statement_type: &str) -> Object {
        Object::new(kind, STATEMENT).text("statementType", statement_type)
    }

    pub fn expression(kind: &str, expression_type: &str) -> Object {
        Object::new(kind, EXPRESSION).text("expressionType", expression_type)
    }

    pub fn with(mut self, key: &'static str, value: Node) -> Object {
        self.fields.push(Field { key, value, optional: None });
        self
    }

    pub fn text(self, key: &'static str, text: &str) -> Object {
        self.with(key, string(text))
    }

    pub fn optional(mut self, key: &'static str, value: Option<Node>) -> Object {
        // The other fields only hold what has a kind of its own.
        let kind = match key {
            "elseStatements" => "else",
            "return_type" => key,
            _ => "",
        };
        match value {
            Some(value) => self.fields.push(Field { key, value, optional: Some((kind, key)) }),
            None => self.absent.push((key, "null")),
        }
        self
    }

    pub fn optional_list(mut self, key: &'static str, items: Vec<Node>) -> Object {
        self.absent.extend(items.is_empty().then_some((key, "[]")));
        self.optional(key, (!items.is_empty()).then(|| array(items, 1)))
    }

    /// The object with its fields as they stand. One of them must be required: each of the others
    /// carries the comma on its side of that one, and so can be dropped alone.
    pub fn in_order(self) -> Node {
        let anchor = self.fields.iter().position(|field| field.optional.is_none()).unwrap_or(0);
        let mut object = self.node.token("{").gap(Tight);
        for (index, Field { key, value, optional }) in self.fields.into_iter().enumerate() {
            let write = |node: Node| {
                let node = if index > anchor { node.token(",").gap(Spaced) } else { node };
                let node = node.token(format!("\"{key}\"")).gap(Tight).token(":").gap(Spaced);
                let node = inline(node, value).gap(Tight);
                if index < anchor { node.token(",").gap(Spaced) } else { node }
            };
            object = match optional {
                Some((kind, sort)) => object.run([write(Node::new(kind, sort))]),
                None => write(object),
            };
        }
        object.token("}")
    }
}

/// Adds a value. Bare syntax is no node of its own, lest the shrinker swap one name or list for another.
fn inline(mut node: Node, value: Node) -> Node {
    if value.kind.is_empty() {
        node.parts.extend(value.parts);
        node
    } else {
        node.child(value)
    }
}

impl Builder<'_, '_> {
    /// The object, now and then with what should change nothing.
    pub(super) fn finish(&mut self, mut object: Object) -> Node {
        let mut add = |kind, key, text| {
            let value = Node::leaf("", "", text);
            object.fields.insert(0, Field { key, value, optional: Some((kind, SPARE)) });
        };
        if !object.absent.is_empty() && self.dice.chance(15) {
            let (key, text) = self.dice.pick(&object.absent);
            add(if text == "null" { "null field" } else { "empty field" }, key, text);
        }
        if self.dare(1) {
            add("unknown field", "comment", self.dice.pick(&["\"why\"", "{\"value\": []}"]));
        }
        if self.dice.chance(8) {
            let turn = self.dice.within(0..=object.fields.len() - 1);
            object.fields.rotate_left(turn);
            object.fields.reverse();
        }
        if self.dare(1) {
            let (key, value) = (object.fields[0].key, Node::leaf("", "", "0"));
            object.fields.insert(0, Field { key, value, optional: Some(("repeated key", SPARE)) });
        }
        object.in_order()
    }
}
