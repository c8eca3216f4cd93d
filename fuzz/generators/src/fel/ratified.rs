//! The forms that only the edition 2026-05 gives a value.

use serde_json::json;

use super::calls::call;
use super::references::{key, postfix, sigil};
use super::{Builder, EXPR, Type, array, literals};
use crate::Gap::Tight;
use crate::Node;

const TAGS: &[&str] = &["en", "fr", "de", "es", "it", "ja"];
const RARE_TAGS: &[&str] = &["fr-CA", "DE", "en-GB", ""];

impl Builder<'_, '_> {
    pub(super) fn ratified(&mut self, wanted: Type, depth: usize) -> Node {
        use Type::{Money, Number};
        match (wanted, self.dice.within(0..=5)) {
            (Money, 0) => self.binary(Number, "*", Money, depth),
            (Money, 1 | 2) => {
                let operator = self.dice.pick(&["+", "-"]);
                self.binary(Money, operator, Money, depth)
            }
            (Money, _) => {
                let operator = self.dice.pick(super::ARITHMETIC);
                self.binary(Money, operator, Number, depth)
            }
            (Number, 0) => self.binary(Money, "/", Money, depth),
            (Number, 1 | 2) => {
                let (name, count) = (self.dice.pick(&["min", "max"]), self.dice.within(2..=4));
                let several = (0..count).map(|_| self.expr(Number, depth)).collect();
                Node { kind: format!("{name} of several"), ..call(name, several) }
            }
            (Number, 3) => {
                let (name, other) = (self.dice.pick(&["count", "avg", "sum"]), self.any_type());
                let mixed = array(vec![self.expr(Number, depth), self.atom(other)]);
                call(name, vec![Node { kind: "mixed array".to_owned(), ..mixed }])
            }
            (Number | Type::Date, 4) => {
                let text = literals::word(literals::date(self.dice), EXPR, self.dice);
                let text = Node { kind: "date as text".to_owned(), ..text };
                match wanted {
                    Number => call(self.dice.pick(&["year", "month", "day"]), vec![text]),
                    _ => call("dateAdd", vec![text, self.atom(Number), self.word(&["days"], &[])]),
                }
            }
            (Type::Text, 0..=2) => {
                let (number, tag) = (self.expr(Number, depth), self.word(TAGS, RARE_TAGS));
                let scale = literals::number(self.dice.pick(&["1", "1000", "123456"]));
                let number = self.join(number, "*", scale);
                self.localised("formatNumber", vec![number, tag])
            }
            (Type::Text, 3 | 4) => {
                let date = self.expr(Type::Date, depth);
                let pattern = self.word(&["short", "medium", "short"], &["long", "full", "iso"]);
                let tag = self.word(TAGS, RARE_TAGS);
                self.localised("formatDate", vec![date, pattern, tag])
            }
            (Type::Null, 0..=2) if self.form.depth() == 0 => {
                call(self.dice.pick(&["prev", "next", "parent"]), Vec::new())
            }
            (Type::Null, 3) => call("nope", vec![self.atom(Number)]),
            _ => {
                let only = vec![self.expr(wanted, depth)];
                Node { kind: "coalesce of one".to_owned(), ..call("coalesce", only) }
            }
        }
    }

    fn word(&mut self, usual: &[&'static str], rare: &[&'static str]) -> Node {
        literals::selector(literals::mostly(usual, rare, self.dice), self.dice)
    }

    /// Now and then the tag, which comes last, is left to the host.
    fn localised(&mut self, name: &str, mut arguments: Vec<Node>) -> Node {
        if self.dice.chance(25) {
            arguments.pop();
            *self.form.part("locale") = self.dice.pick(TAGS).into();
        }
        call(name, arguments)
    }

    /// A `@name` of the host's catalog, seldom used against its kind.
    pub(super) fn host_binding(&mut self, wanted: Type) -> Node {
        let (name, value) = (self.form.fresh_name(), self.datum(wanted));
        let is_scalar = !matches!(wanted, Type::Array(_) | Type::Object);
        let called = || sigil("@name()", "@", &name).token("(").gap(Tight);
        let (mut binding, node) = match self.dice.within(0..=3) {
            0 if is_scalar => {
                (json!({"kind": "value", "value": value}), sigil("@name", "@", &name))
            }
            0 | 1 => (
                json!({"kind": "object", "value": {"a": value}}),
                postfix(sigil("@name", "@", &name), [key("a")]),
            ),
            2 => (json!({"kind": "function", "value": value}), called().token(")")),
            _ => (
                json!({"kind": "function", "results": {"k": value}}),
                called().token("'k'").gap(Tight).token(")"),
            ),
        };
        if self.dice.chance(8) {
            binding["kind"] = self.dice.pick(&["value", "function"]).into();
        }
        if !self.dice.chance(4) {
            self.form.part("bindings")[&name] = binding;
        }
        node
    }
}
