//! A JSON tree whose leaves keep their spelling, so that a case can send `1E+2`, `"\u0041"` or broken JSON.

use std::fmt;

/// A piece of the document under construction.
#[derive(Debug)]
pub(super) enum Node {
    /// Text that goes into the document as it stands.
    Raw(String),
    List(Vec<Node>),
    Map(Vec<(String, Node)>),
}

impl Node {
    /// A JSON string.
    pub(super) fn text(text: &str) -> Node {
        Node::Raw(serde_json::Value::from(text).to_string())
    }

    /// A JSON object of the fields that have a value, in the order given.
    pub(super) fn map<const N: usize>(fields: [(&str, Option<Node>); N]) -> Node {
        let given = fields.into_iter().filter_map(|(key, node)| Some((key.to_owned(), node?)));
        Node::Map(given.collect())
    }

    /// The fields of the object at a path such as `/automation_functions/0`.
    pub(super) fn fields_at(&mut self, path: &str) -> Option<&mut Vec<(String, Node)>> {
        let mut node = self;
        for step in path.split('/').filter(|step| !step.is_empty()) {
            node = match node {
                Node::List(items) => items.get_mut(step.parse::<usize>().ok()?)?,
                Node::Map(fields) => &mut fields.iter_mut().find(|(key, _)| key == step)?.1,
                Node::Raw(_) => return None,
            };
        }
        match node {
            Node::Map(fields) => Some(fields),
            _ => None,
        }
    }
}

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Node::Raw(text) => f.write_str(text),
            Node::List(items) => {
                let items: Vec<_> = items.iter().map(Node::to_string).collect();
                write!(f, "[{}]", items.join(", "))
            }
            Node::Map(fields) => {
                let field = |(key, node): &(String, Node)| format!("{}: {node}", Node::text(key));
                write!(f, "{{{}}}", fields.iter().map(field).collect::<Vec<_>>().join(", "))
            }
        }
    }
}
