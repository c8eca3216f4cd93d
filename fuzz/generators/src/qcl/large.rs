//! Long lists, maps, strings and chains, used so that their far end decides.

use super::{Builder, EXPR, Type, join, level_of, pair};
use crate::{Gap::Needed, Node};

impl Builder<'_, '_> {
    pub(super) fn large(&mut self) -> Node {
        let size = self.dice.pick(&[33, 40, 65, 70, 129, 257, 300]);
        let kind = self.dice.pick(&[Type::List, Type::List, Type::List, Type::Map, Type::Text]);
        let whole = self.counted(kind, size, size - 1);
        // On either side of the end.
        let near = size - self.dice.within(0..=1);
        let part = match kind {
            Type::List => int(near),
            _ => Node::leaf("word", EXPR, format!("k{near}")),
        };
        match self.dice.within(0..=7) {
            0 | 1 => join(whole, self.dice.pick(&["==", "!="]), self.counted(kind, size, near)),
            2 if kind == Type::List => {
                let segment = self.index_segment(near, size);
                self.access(whole, segment)
            }
            3 if kind == Type::List => join(self.counted(kind, size, near), "in", whole),
            4 if kind != Type::Text && self.adv_arith => {
                let right =
                    if self.dice.chance(50) { self.counted(kind, size, near) } else { part };
                join(whole, self.dice.pick(&["-", "+"]), right)
            }
            5 if self.is_bold => self.chain(size),
            6 if kind == Type::List => {
                // A set that is keyed by hash or by text may take these for the Ints 0 and 1.
                let alike =
                    self.dice.pick(&[("bool", "true"), ("string", "'1'"), ("float", "1.0")]);
                join(Node::leaf(alike.0, EXPR, alike.1), "in", whole)
            }
            _ => join(part, "in", whole),
        }
    }

    /// A value whose `size` parts count from 0, with `last` in last place.
    fn counted(&mut self, kind: Type, size: usize, last: usize) -> Node {
        let numbers = (0..size - 1).chain([last]);
        let key = |number| Node::leaf("word", EXPR, format!("k{number}"));
        let (name, node) = match kind {
            Type::List => ("large list", self.enclose(kind, numbers.map(int).collect())),
            Type::Map => {
                ("large map", self.enclose(kind, numbers.map(|n| pair(key(n), int(n))).collect()))
            }
            _ => {
                let pieces = numbers.map(|n| Node::leaf("", "character", format!("k{n}")));
                ("long string", Node::new("", EXPR).token('"').run(pieces).token('"'))
            }
        };
        Node { kind: name.to_owned(), ..node }
    }

    fn chain(&mut self, size: usize) -> Node {
        let operator = self.dice.pick(&["-", "+"]);
        let link = |number| Node::new("", "link").between(Needed, operator).child(int(number));
        let chain = Node::new("long chain", EXPR).at_level(level_of(operator));
        chain.child(int(0)).run((1..size).map(link))
    }
}

fn int(number: usize) -> Node {
    Node::leaf("int", EXPR, number.to_string())
}
