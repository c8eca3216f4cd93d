//! FAQL expressions, built for a wanted type.

use super::Builder;
use super::tree::{self, BOOL_KEY, INT_KEY, TEXT_KEY};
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
    let kind = if escaped == text { "" } else { "escape" };
    Node::leaf(kind, STRING, format!("\"{escaped}\""))
}

fn text_literal(text: &str) -> Node {
    Node::new("string", EXPR).child(string(text))
}

impl Builder<'_, '_> {
    pub(super) fn condition(&mut self, most_depth: usize) -> Node {
        let depth = self.dice.within(1..=most_depth);
        self.expr(Type::Bool, depth)
    }

    fn has(&self, feature: &str) -> bool {
        self.features.contains(&feature)
    }

    fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then the wrong type, since the errors are behaviour too.
        let wanted = if self.strays(5) { self.dice.pick(&TYPES) } else { wanted };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        match (wanted, self.dice.within(0..=15)) {
            (Type::Text, _) | (_, 0) | (Type::Int, 1..=5) => self.atom(wanted),
            (Type::Int, 6 | 7) => self.prefixed("-", wanted, depth),
            (Type::Int, _) => self.binary(wanted, &["+", "-", "*", "/"], wanted, depth),
            (Type::Bool, 1) => self.prefixed("!", wanted, depth),
            (Type::Bool, 2..=4) => self.binary(wanted, &["&&", "||"], wanted, depth),
            (Type::Bool, 5..=7) => self.binary(Type::Int, LEVELS[3], Type::Int, depth),
            (Type::Bool, 8..=10) => {
                let left = self.dice.pick(&TYPES);
                let right = if self.strays(20) { self.dice.pick(&TYPES) } else { left };
                self.binary(left, &["==", "==", "==", "!=", "!=", "~="], right, depth)
            }
            (Type::Bool, 11) => self.binary(Type::Text, &["~="], Type::Text, depth),
            (Type::Bool, 12) if self.has("text_ops") => self.text_operation(),
            (Type::Bool, _) => self.aggregate(depth),
        }
    }

    fn binary(&mut self, left: Type, operators: &[&str], right: Type, depth: usize) -> Node {
        let operator = self.dice.pick(operators);
        let (left, right) = (self.expr(left, depth), self.expr(right, depth));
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
        let operand =
            self.expr(wanted, depth).operand(PREFIX + u8::from(!self.explores), self.dice);
        Node::new(format!("prefix {sign}"), EXPR)
            .token(sign)
            .gap(Tight)
            .child(operand)
            .at_level(PREFIX)
    }

    /// A relation, a dot and `member`.
    fn traversal(&mut self, member: &str) -> Node {
        let relation = match self.dice.chance(if self.explores { 35 } else { 8 }) {
            false => self.dice.pick(&["children", "siblings", "ancestors"]),
            true => self.dice.pick(&["next_focus", "prev_focus"]),
        };
        let relation = Node::leaf(relation, "relation", relation);
        let list = Node::new(format!(".{member}"), EXPR).child(relation);
        self.joint(self.joint(list).token(".")).token(member)
    }

    fn aggregate(&mut self, depth: usize) -> Node {
        let aggregator = self.word(&["any", "none", "any", "none", "all"], 25, &["all"]);
        let open = self.traversal(aggregator).between(Tight, "(");
        open.child(self.expr(Type::Bool, depth)).gap(Tight).token(")")
    }

    fn atom(&mut self, wanted: Type) -> Node {
        let name = |word: &str| Node::leaf(word, EXPR, word);
        if self.strays(8) {
            return name(
                self.dice.pick(&["null", "null", "null", "null", "null", "this", "label"]),
            );
        }
        match (wanted, self.dice.within(0..=9)) {
            (Type::Bool, 0) => Node::leaf("bool", EXPR, self.dice.pick(&["true", "false"])),
            (Type::Bool, 1..=5) => name(self.dice.pick(tree::STATES)),
            (Type::Bool, 6) => name(self.word(&["is_not_empty"], 50, &["is_empty"])),
            (Type::Bool, 7) => {
                let key = self.dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY]);
                prop(".is_resolved", key).gap(Tight).token(".is_resolved")
            }
            (Type::Int, 0..=4) if self.strays(8) => Node::leaf("leading zero", EXPR, "010"),
            (Type::Int, 0..=4) => Node::leaf("int", EXPR, self.int().to_string()),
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
        let (fitting, target) = match wanted {
            Type::Bool => (BOOL_KEY, "bool"),
            Type::Int => (INT_KEY, "int"),
            Type::Text => (TEXT_KEY, "string"),
        };
        let key = match self.strays(40) {
            true => self.dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY, "absent", "label"]),
            false => fitting,
        };
        if self.strays(if self.has("bare_props") { 60 } else { 2 }) {
            return prop("uncast prop", key);
        }
        prop(&format!("as {target}"), key).gap(Spaced).token("as").gap(Needed).token(target)
    }
}

fn prop(kind: &str, key: &str) -> Node {
    Node::new(kind, EXPR).token("prop").between(Tight, "(").child(string(key)).gap(Tight).token(")")
}
