//! A generated program with its input.

use serde_json::Value as Json;

use crate::Node;

/// What a request needs, in a form that can be shrunk.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The source.
    pub source: Node,
    /// The protocol's `input`. The shrinker removes and simplifies any part of it.
    pub data: Option<Json>,
    /// Further texts of the input that have a syntax of their own, each under a path of keys,
    /// such as `["modules", "base"]`.
    pub texts: Vec<(Vec<String>, Node)>,
}

impl Program {
    /// A program whose input is plain data.
    pub fn new(source: Node, data: Json) -> Program {
        Program { source, data: Some(data), texts: Vec::new() }
    }

    /// The source, then the further texts.
    pub fn trees(&self) -> impl Iterator<Item = &Node> {
        [&self.source].into_iter().chain(self.texts.iter().map(|(_, text)| text))
    }

    /// Every node of the source and of the further texts, each before those inside it.
    pub fn nodes(&self) -> Vec<&Node> {
        self.trees().flat_map(Node::nodes).collect()
    }

    pub(crate) fn trees_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        [&mut self.source].into_iter().chain(self.texts.iter_mut().map(|(_, text)| text))
    }

    /// Applies `change` to every node, each after those inside it.
    pub(crate) fn change_all(&mut self, change: &impl Fn(&mut Node)) {
        self.trees_mut().for_each(|tree| tree.change_all(change));
    }

    /// The protocol's `input`: the data, with the texts put in.
    pub fn input(&self) -> Option<Json> {
        let mut input = self.data.clone();
        for (path, text) in &self.texts {
            let place = path.iter().fold(input.get_or_insert_default(), |place, key| {
                if !place.is_object() {
                    *place = Json::Null;
                }
                &mut place[key]
            });
            *place = text.text().into();
        }
        input
    }
}
