//! FAQL expressions, built for a wanted type.

use super::tree::{self, BOOL_KEY, INT_KEY, TEXT_KEY};
use super::{Builder, Large, Topic};
use crate::Gap::{Needed, Spaced, Tight};
use crate::Node;

pub(super) const EXPR: &str = "expr";
pub(super) const STRING: &str = "string";

/// The operators between operands, by level, loosest first. Prefixes come next.
const LEVELS: [&[&str]; 6] = [
    &["||"],
    &["&&"],
    &["==", "!=", "~=", "contains", "matches"],
    &["<", "<=", ">", ">="],
    &["+", "-"],
    &["*", "/"],
];
const SUM: u8 = 4;
const PREFIX: u8 = LEVELS.len() as u8;

#[rustfmt::skip]
const PATTERNS: [&str; 12] = [
    "a", "^a$", "(?i)^a$", "a|5", "^.$", "[^a]", "a{2,}", r"^\d+$", r"^\w+$", r"^\s", r"\ba\b", "(",
];

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Bool,
    Int,
    Text,
}

const TYPES: [Type; 3] = [Type::Bool, Type::Int, Type::Text];

pub(super) fn simplest() -> Vec<Node> {
    let leaves = [("bool", "true"), ("bool", "false"), ("int", "0"), ("int", "1"), ("int", "2")];
    let leaves = leaves.into_iter().map(|(kind, token)| Node::leaf(kind, EXPR, token));
    leaves.chain([text_literal("a"), Node::leaf("null", EXPR, "null")]).collect()
}

/// A string literal where no other expression could stand.
pub(super) fn string(text: &str) -> Node {
    let escaped =
        text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t");
    let kind = match (escaped == text, text.is_ascii()) {
        (false, _) => "escape",
        (true, false) => "text beyond ASCII",
        (true, true) => "",
    };
    Node::leaf(kind, STRING, format!("\"{escaped}\""))
}

fn int(number: i64) -> Node {
    Node::leaf("int", EXPR, number.to_string())
}

fn text_literal(text: &str) -> Node {
    Node::new("string", EXPR).child(string(text))
}

impl Builder<'_, '_> {
    pub(super) fn condition(&mut self, most_depth: usize) -> Node {
        if let Some(size) = self.size_of(Large::Sum) {
            let one = Node::new("long sum", "link").between(Spaced, "-").child(int(1));
            let sum = Node::new("", EXPR).child(int(size as i64)).run(vec![one; size - 1]);
            return self.joined(sum.at_level(SUM), ">", int(1));
        }
        if self.strays(Topic::Equality, 50) {
            return self.look_alikes();
        }
        let depth = self.dice.within(1..=most_depth);
        self.expr(Type::Bool, depth)
    }

    fn has(&self, feature: &str) -> bool {
        self.features.contains(&feature)
    }

    fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then the wrong type, since the errors are behaviour too.
        let wanted = if self.strays(Topic::Types, 12) { self.dice.pick(&TYPES) } else { wanted };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        match (wanted, self.dice.within(0..=19)) {
            (Type::Text, _) | (_, 0) | (Type::Int, 1..=7) => self.atom(wanted),
            (Type::Int, 8 | 9) => self.prefixed("-", wanted, depth),
            (Type::Int, 10 | 11) if self.topic != Some(Topic::Numbers) => {
                let (dividend, divisor) = (self.expr(wanted, depth), self.dice.pick(&[2, 1, 3]));
                self.joined(dividend, "/", int(divisor))
            }
            (Type::Int, 10..=13) if self.topic == Some(Topic::Numbers) => {
                self.binary(wanted, &["/"], wanted, depth)
            }
            (Type::Int, _) => self.binary(wanted, &["+", "-", "-", "*"], wanted, depth),
            (Type::Bool, 1 | 2) => self.prefixed("!", wanted, depth),
            (Type::Bool, 3..=5) => self.binary(wanted, &["&&", "||"], wanted, depth),
            (Type::Bool, 6 | 7) => self.binary(Type::Int, LEVELS[3], Type::Int, depth),
            (Type::Bool, 8..=10) => {
                let left = self.dice.pick(&TYPES);
                let right =
                    if self.strays(Topic::Equality, 60) { self.dice.pick(&TYPES) } else { left };
                self.binary(left, &["==", "==", "==", "!=", "!=", "~="], right, depth)
            }
            (Type::Bool, 11) => self.alike_texts(),
            (Type::Bool, 12) => self.worked_sum(),
            (Type::Bool, 13) => self.look_alikes(),
            (Type::Bool, 14 | 15) if self.has("text_ops") => self.text_operation(),
            (Type::Bool, _) => self.aggregate(depth),
        }
    }

    fn binary(&mut self, left: Type, operators: &[&str], right: Type, depth: usize) -> Node {
        let (operator, first) = (self.dice.pick(operators), self.expr(left, depth));
        // One operand twice, as unrelated ones are seldom equal.
        let second = if left == right && self.dice.chance(10) {
            first.clone()
        } else {
            self.expr(right, depth)
        };
        self.joined(first, operator, second)
    }

    /// A run of operators of one level, compared with its result, which another grouping misses.
    fn worked_sum(&mut self) -> Node {
        let operators = self.dice.pick(&LEVELS[usize::from(SUM)..]);
        let mut total = self.dice.pick(&[24, 37, (1 << 53) + 1]);
        let mut sum = int(total);
        for _ in 0..self.dice.within(2..=3) {
            let (operator, operand) = (self.dice.pick(operators), self.dice.pick(&[2, 3, 4]));
            total = match operator {
                "+" => total + operand,
                "-" => total - operand,
                "*" => total * operand,
                _ => total / operand,
            };
            sum = self.joined(sum, operator, int(operand));
        }
        self.joined(sum, "==", int(total))
    }

    /// Two texts that differ little.
    fn alike_texts(&mut self) -> Node {
        let text = self.text();
        let other = match self.dice.within(0..=5) {
            0 | 1 => text.to_uppercase(),
            2 => format!(" {}", text.to_lowercase()),
            3 => format!("{text} "),
            4 => text.replace(' ', "  "),
            _ => format!("{text}a"),
        };
        let texts = [text_literal(text), text_literal(&other)];
        let operator = self.dice.pick(&["~=", "~=", "~=", "==", "!="]);
        self.either_way(texts, operator)
    }

    /// A value beside null, or beside one of another type, that a host would take for it.
    fn look_alikes(&mut self) -> Node {
        let (own, plain, other) = self.dice.pick(&[
            (Type::Int, ("int", "0"), ("bool", "false")),
            (Type::Int, ("int", "1"), ("string", "\"1\"")),
            (Type::Text, ("string", "\"\""), ("int", "0")),
            (Type::Text, ("string", "\"null\""), ("bool", "true")),
            (Type::Bool, ("bool", "false"), ("string", "\"\"")),
            (Type::Bool, ("bool", "true"), ("int", "1")),
        ]);
        let literal = |(kind, token)| Node::leaf(kind, EXPR, token);
        let key = self.dice.pick(&["absent", "absent", "constructor"]);
        let other = if self.strays(Topic::Equality, 90) { literal(other) } else { cast(key, own) };
        let orders = own == Type::Int && self.dice.chance(50);
        let operator =
            self.dice.pick(if orders { LEVELS[3] } else { &["==", "!=", "==", "!=", "~="] });
        self.either_way([literal(plain), other], operator)
    }

    fn either_way(&mut self, mut operands: [Node; 2], operator: &str) -> Node {
        operands.rotate_left(self.dice.within(0..=1));
        let [left, right] = operands;
        self.joined(left, operator, right)
    }

    fn joined(&mut self, left: Node, operator: &str, right: Node) -> Node {
        let level = LEVELS.iter().position(|level| level.contains(&operator)).unwrap_or(0) as u8;
        let gap = if operator.starts_with(char::is_alphabetic) { Needed } else { Spaced };
        let (left, right) = (left.operand(level, self.dice), right.operand(level + 1, self.dice));
        Node::new(operator, EXPR).child(left).between(gap, operator).child(right).at_level(level)
    }

    fn text_operation(&mut self) -> Node {
        if self.dice.chance(40) {
            return self.binary(Type::Text, &["contains"], Type::Text, 0);
        }
        // Written raw, since a backslash before these letters keeps both characters.
        let pattern = self.dice.pick(&PATTERNS);
        let pattern = Node::leaf(format!("pattern {pattern}"), EXPR, format!("\"{pattern}\""));
        let text = self.atom(Type::Text);
        self.joined(text, "matches", pattern)
    }

    fn prefixed(&mut self, sign: &str, wanted: Type, depth: usize) -> Node {
        let operand = self.expr(wanted, depth).operand(PREFIX, self.dice);
        Node::new(format!("prefix {sign}"), EXPR)
            .token(sign)
            .gap(Tight)
            .child(operand)
            .at_level(PREFIX)
    }

    /// A relation, a dot and `member`.
    fn traversal(&mut self, member: &str) -> Node {
        let relation =
            match self.dice.chance(if self.topic == Some(Topic::Focus) { 80 } else { 10 }) {
                false => self.dice.pick(&["children", "siblings", "ancestors"]),
                true => self.dice.pick(&["next_focus", "prev_focus"]),
            };
        let relation = Node::leaf(relation, "relation", relation);
        let list = Node::new(format!(".{member}"), EXPR).child(relation);
        if self.topic == Some(Topic::Tokens) { list.between(Tight, ".") } else { list.token(".") }
            .token(member)
    }

    fn aggregate(&mut self, depth: usize) -> Node {
        let aggregator = self.dice.pick(&["any", "none", "all"]);
        let open = self.traversal(aggregator).between(Tight, "(");
        open.child(self.expr(Type::Bool, depth)).gap(Tight).token(")")
    }

    fn atom(&mut self, wanted: Type) -> Node {
        let name = |word: &str| Node::leaf(word, EXPR, word);
        if self.strays(Topic::Nulls, 15) {
            return name("null");
        }
        if self.strays(Topic::Names, 10) {
            return name(self.dice.pick(&["glowing", "constructor", "this", "label"]));
        }
        match (wanted, self.dice.within(0..=9)) {
            (Type::Bool, 0) => Node::leaf("bool", EXPR, self.dice.pick(&["true", "false"])),
            (Type::Bool, 1..=5) if !self.strays(Topic::Names, 50) => {
                name(self.dice.pick(tree::STATES))
            }
            (Type::Bool, 1..=6) => name(self.word(&["is_not_empty"], Topic::Names, &["is_empty"])),
            (Type::Bool, 7) => {
                let key = self.dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY, "constructor"]);
                prop(".is_resolved", key).gap(Tight).token(".is_resolved")
            }
            (Type::Int, 0..=4) if self.strays(Topic::Tokens, 20) => {
                Node::leaf("leading zero", EXPR, "010")
            }
            (Type::Int, 0..=4) => int(self.int()),
            (Type::Int, 5 | 6) => self.traversal("length"),
            (Type::Text, 0..=2) => text_literal(self.text()),
            (Type::Text, 3) => {
                text_literal(self.dice.pick(&["button", "slider", "Button", "Text"]))
            }
            (Type::Text, 4) if self.has("widget_type") => {
                name(self.dice.pick(&["widgetType", "type"]))
            }
            (Type::Text, 4 | 5) => name("role"),
            _ => self.cast(wanted),
        }
    }

    fn cast(&mut self, wanted: Type) -> Node {
        let key = match (self.strays(Topic::Props, 60), wanted) {
            (true, _) => self.dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY, "label"]),
            (false, Type::Bool) => BOOL_KEY,
            (false, Type::Int) => INT_KEY,
            (false, Type::Text) => TEXT_KEY,
        };
        let is_bare = if self.has("bare_props") {
            self.dice.chance(40)
        } else {
            self.strays(Topic::Names, 15)
        };
        if is_bare { prop("uncast prop", key) } else { cast(key, wanted) }
    }
}

fn cast(key: &str, wanted: Type) -> Node {
    let target = match wanted {
        Type::Bool => "bool",
        Type::Int => "int",
        Type::Text => "string",
    };
    prop(&format!("as {target}"), key).gap(Spaced).token("as").gap(Needed).token(target)
}

fn prop(kind: &str, key: &str) -> Node {
    let key = if key == "constructor" {
        Node { kind: "name like constructor".into(), ..string(key) }
    } else {
        string(key)
    };
    Node::new(kind, EXPR).token("prop").between(Tight, "(").child(key).gap(Tight).token(")")
}
