//! What small random programs seldom reach: large sizes, and one operand used twice.

use serde_json::{Value as Json, json};

use super::calls::call;
use super::{Builder, CHARACTER, EXPR, NAME, ORDERING, Type, enclosed, literals};
use crate::{Gap::Spaced, Node};

/// Just past the sizes at which a small buffer, a byte or a fast path gives out.
pub(super) const LARGE: &[usize] = &[33, 65, 129, 257, 300];
/// The most operators on one path that every implementation has to take is 64.
const CHAIN: usize = 40;
const ADDITION: u8 = 9;

/// Element `count` of a large array, counted and not rolled, since the dice are few.
pub(super) fn counted_datum(item: Type, count: usize) -> Json {
    match item {
        Type::Text => format!("s{count}").into(),
        Type::Date => json!({"$date": format!("{}-03-01", 1850 + count)}),
        Type::Boolean => count.is_multiple_of(3).into(),
        Type::Money => json!({"$money": {"amount": count.to_string(), "currency": "USD"}}),
        Type::Object => json!({"a": count}),
        _ => count.into(),
    }
}

fn counted(item: Type, count: usize) -> Node {
    let number = || literals::number(&count.to_string());
    match item {
        Type::Text => Node::leaf("string", EXPR, format!("'s{count}'")),
        Type::Date => Node::leaf("date", EXPR, format!("@{}-03-01", 1850 + count)),
        Type::Boolean => Node::leaf("boolean", EXPR, count.is_multiple_of(3).to_string()),
        Type::Money => call("money", vec![number(), Node::leaf("string", EXPR, "'USD'")]),
        Type::Object => Node::leaf("object", EXPR, format!("{{a: {count}}}")),
        _ => number(),
    }
}

pub(super) fn large_list(item: Type, length: usize) -> Node {
    let items = (1..=length).map(|count| counted(item, count)).collect();
    enclosed(Node::new("large list", EXPR), ["[", "]"], items, 0)
}

impl Builder<'_, '_> {
    /// Something of `size` parts whose result depends on the last of them.
    pub(super) fn large(&mut self, wanted: Type, size: usize, depth: usize) -> Node {
        let number = |count: usize| literals::number(&count.to_string());
        match (wanted, self.dice.within(0..=2)) {
            (Type::Number, 0) => call("length", vec![large_text(size)]),
            (Type::Number, 1) => {
                let terms = (1..=size.min(CHAIN)).map(number).collect();
                let chain = Node::new("long chain", EXPR).at_level(ADDITION).gap(Spaced);
                chain.list(terms, self.dice.pick(&["-", "+"]), 1)
            }
            (Type::Text, 0) => {
                call("substring", vec![large_text(size), number(size - 1), number(2)])
            }
            (Type::Text, 1) => {
                let template =
                    Node::leaf("string", EXPR, format!("'{{1}} {{10}} {{{}}}'", size - 1));
                let arguments = [template].into_iter().chain((1..=size).map(number)).collect();
                Node { kind: "many arguments".to_owned(), ..call("format", arguments) }
            }
            (Type::Boolean, _) => {
                let item = self.dice.pick(&[Type::Number, Type::Text, Type::Date]);
                let sought = counted(item, size + self.dice.within(0..=1));
                self.join(sought, "in", large_list(item, size))
            }
            (Type::Array(_) | Type::Null, _) => self.call(wanted, depth),
            _ => {
                let step = self.index(size);
                super::references::postfix(large_list(wanted, size), [step])
            }
        }
    }

    /// One operand on both sides of an operator: written twice, or bound once and read twice.
    pub(super) fn twins(&mut self, wanted: Type, depth: usize) -> Node {
        let (operand, operator) = match wanted {
            Type::Number => (wanted, self.dice.pick(&["-", "*", "+"])),
            Type::Text => (wanted, "&"),
            Type::Boolean if self.dice.chance(50) => {
                (self.any_type(), self.dice.pick(&["=", "!="]))
            }
            Type::Boolean => (*self.dice.pick(&super::SCALARS[..3]), self.dice.pick(ORDERING)),
            super::NUMBERS => (wanted, self.dice.pick(&["-", "*"])),
            _ => (wanted, "??"),
        };
        let value = self.expr(operand, depth);
        if self.dice.chance(50) {
            return self.join(value.clone(), operator, value);
        }
        let name = || Node::leaf("name", EXPR, "twin");
        let body = self.join(name(), operator, name());
        self.bind(Node::leaf("", NAME, "twin"), value, body)
    }
}

fn large_text(length: usize) -> Node {
    let characters = "ab😀é".chars().cycle().take(length);
    let characters = characters.map(|character| Node::leaf("", CHARACTER, character));
    Node::new("long string", EXPR).token("'").run(characters).token("'")
}
