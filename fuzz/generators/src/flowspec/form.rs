//! Builds nodes from templates that read like FlowSpec.

use crate::{Gap, Node, Part};

/// The tokens of more than one character that are no words, longest first.
const MARKS: [&str; 12] =
    ["|->", "->", "<-", "=>", "==", "!=", "<=", ">=", "&&", "||", "\\/", "/\\"];

/// A node with the tokens of `template`, a gap between every two, and `parts` for each `$`.
pub(super) fn form(
    kind: &str,
    sort: &'static str,
    template: &str,
    parts: impl IntoIterator<Item = Part>,
) -> Node {
    let in_word = |character: char| character.is_ascii_alphanumeric() || character == '"';
    let may_be_word = |token: &str| token.starts_with(in_word) || token == "$";
    let (mut node, mut parts) = (Node::new(kind, sort), parts.into_iter());
    node.parts.reserve(template.len());
    let (mut rest, mut last) = (template, None);
    while !rest.is_empty() {
        let trimmed = rest.trim_start();
        let word = trimmed.find(|next| !in_word(next)).unwrap_or(trimmed.len()).max(1);
        let length =
            MARKS.iter().find(|mark| trimmed.starts_with(**mark)).map_or(word, |it| it.len());
        let (token, after) = trimmed.split_at(length);
        node = match last {
            None => node,
            Some(_) if trimmed.len() == rest.len() => node.gap(Gap::Tight),
            Some(last) if may_be_word(last) && may_be_word(token) => node.gap(Gap::Needed),
            Some(_) => node.gap(Gap::Spaced),
        };
        node.parts.extend(if token == "$" {
            parts.next()
        } else {
            Some(Part::Token(token.into()))
        });
        (rest, last) = (after, Some(token));
    }
    node
}

/// A [`form`] with nothing in it that the shrinker could change.
pub(super) fn fixed(kind: &str, sort: &'static str, text: &str) -> Node {
    form(kind, sort, text, [])
}

pub(super) fn one(node: Node) -> Part {
    Part::Child(node)
}

/// Text with no gaps inside, for where layout would touch an open point.
pub(super) fn token(text: impl Into<String>) -> Part {
    Part::Token(text.into())
}

pub(super) fn commas(items: Vec<Node>, least: usize) -> Part {
    Part::List { items, separator: Some(","), least }
}

pub(super) fn spaced(items: Vec<Node>, least: usize) -> Part {
    Part::List { items, separator: Some(""), least }
}
