//! QCL's paths and postfix accesses, with the data that they find.

use serde_json::{Value as Json, json};

use super::{Builder, EXPR, PATH, POSTFIX, SEGMENT, TYPES, Type, literals, pair};
use crate::{Gap::Tight, Node};

impl Builder<'_, '_> {
    /// A list or map literal, and an access that finds the wanted value in it.
    pub(super) fn postfix(&mut self, wanted: Type, depth: usize) -> Node {
        let value = self.expr(wanted, depth);
        let (whole, segment) = if self.dice.chance(50) {
            let key = self.key();
            let pairs = vec![pair(self.quoted(key, EXPR), value)];
            (self.enclose(Type::Map, pairs), self.key_segment(key))
        } else {
            let mut items = vec![self.atom(wanted); self.dice.within(0..=2)];
            let place = self.dice.within(0..=items.len());
            items.insert(place, value);
            let segment = self.index_segment(place, items.len());
            (self.enclose(Type::List, items), segment)
        };
        self.access(whole, segment)
    }

    pub(super) fn access(&mut self, whole: Node, segment: Node) -> Node {
        // After a number a dot would start a fraction.
        let is_number =
            whole.text().ends_with(|last: char| last.is_ascii_digit()) && whole.level == u8::MAX;
        let whole = if is_number { whole.grouped() } else { whole.operand(POSTFIX, self.dice) };
        let level = if segment.kind == "inner path" { PATH } else { POSTFIX };
        Node::new("postfix", EXPR).at_level(level).child(whole).between(Tight, ".").child(segment)
    }

    /// A path, with a new entry of the context at its end; or, for nil, often a path to nothing.
    pub(super) fn path(&mut self, wanted: Type) -> Node {
        let mut value = self.datum(wanted);
        let mut segments = Vec::new();
        for _ in 0..self.dice.within(0..=2) {
            if self.dice.chance(60) {
                let key = self.key();
                (value, segments) =
                    (json!({key: value}), [vec![self.key_segment(key)], segments].concat());
            } else {
                let (items, place) = self.dice.pick(&[
                    (json!([value]), 0),
                    (json!([value, 7]), 0),
                    (json!([7, 8, value]), 2),
                ]);
                segments.insert(0, self.index_segment(place, items.as_array().map_or(0, Vec::len)));
                value = items;
            }
        }
        if wanted == Type::Nil && self.dice.chance(70) {
            segments.push(self.any_segment(0));
        }
        let name = self.store(value);
        segments.insert(0, self.key_segment(&name));
        let last = segments.len() - 1;
        let mut steps = segments.into_iter().enumerate().map(|(index, segment)| {
            // An inner path would take all the later segments.
            let takes_more = segment.kind == "inner path" && index < last;
            if takes_more { segment.grouped() } else { segment }
        });
        let path = Node::new("path", EXPR).at_level(PATH).token("@").gap(Tight);
        let path = steps.next().into_iter().fold(path, Node::child);
        path.run(steps.map(|segment| Node::new("", "step").between(Tight, ".").child(segment)))
    }

    fn store(&mut self, value: Json) -> String {
        let letter = char::from(b'a' + (self.context.len() % 26) as u8);
        let name = letter.to_string().repeat(self.context.len() / 26 + 1);
        self.context.insert(name.clone(), value);
        name
    }

    fn key_segment(&mut self, key: &str) -> Node {
        let kind = literals::id_kind(key, "name");
        let is_open = kind.starts_with("keyword") || kind.starts_with("unusual");
        let is_id = key.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && !key.contains([' ', '.'])
            && (self.is_bold || !is_open);
        match self.dice.within(0..=11) {
            0..=8 if is_id => Node::leaf(kind, SEGMENT, key),
            10 => computed(self.quoted(key, EXPR)),
            11 => self.inner_path(key.into()),
            _ => self.quoted(key, SEGMENT),
        }
    }

    pub(super) fn index_segment(&mut self, place: usize, length: usize) -> Node {
        let index = place as i64 - if self.dice.chance(35) { length as i64 } else { 0 };
        match self.dice.within(0..=9) {
            8 => computed(self.integer(index, EXPR)),
            9 => self.inner_path(index.into()),
            _ => self.integer(index, SEGMENT),
        }
    }

    pub(super) fn any_segment(&mut self, depth: usize) -> Node {
        match self.dice.within(0..=2) {
            0 => {
                let key = self.key();
                self.key_segment(key)
            }
            1 => {
                let index = self.int();
                self.integer(index, SEGMENT)
            }
            _ => {
                let any = self.dice.pick(&TYPES[..4]);
                computed(self.expr(any, depth))
            }
        }
    }

    fn inner_path(&mut self, key: Json) -> Node {
        let name = Node::leaf("name", SEGMENT, self.store(key));
        Node::new("inner path", SEGMENT).token("@").gap(Tight).child(name)
    }
}

fn computed(expr: Node) -> Node {
    Node { kind: "computed segment".to_owned(), sort: SEGMENT, ..expr.grouped() }
}
