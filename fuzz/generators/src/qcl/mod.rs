//! QCL expressions, built for a wanted type, with the context that their paths read.

mod access;
mod large;
mod literals;

use serde_json::{Map, Value as Json};

use crate::Gap::{Needed, Spaced, Tight};
use crate::{Dice, Generator, Node, Program};

const EXPR: &str = "expr";
const SEGMENT: &str = "segment";

const TERNARY: u8 = 0;
const UNARY: u8 = 7;
/// A path is a primary, but would take the segments of a postfix access for its own.
const PATH: u8 = 8;
const POSTFIX: u8 = 9;

/// Only the last touches an open point.
const LAYOUTS: &[&str] =
    &["  ", "\n", "\t", "\r\n", "// note\n", "/**/", "/* a /* b */ c */", "/* \" // */", "\u{A0}"];

pub(crate) struct Qcl;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Bool,
    Int,
    Float,
    Text,
    Nil,
    List,
    Map,
}

const TYPES: [Type; 7] =
    [Type::Bool, Type::Int, Type::Float, Type::Text, Type::Nil, Type::List, Type::Map];

impl Generator for Qcl {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let (wanted, depth) = (dice.pick(&TYPES), dice.within(1..=4));
        let mut builder = Builder {
            context: Map::new(),
            adv_arith: features.contains(&"adv_arith"),
            is_bold: dice.chance(45),
            element: dice.pick(&[Type::Int, Type::Int, Type::Text, Type::Bool, Type::Float]),
            dice,
        };
        let wanted = if builder.dice.chance(30) { Type::Bool } else { wanted };
        let expr =
            if builder.dice.chance(2) { builder.large() } else { builder.expr(wanted, depth) };
        let source = Node::new("", "source").gap(Tight).child(expr).gap(Tight);
        let layouts = &LAYOUTS[..LAYOUTS.len() - usize::from(!builder.is_bold)];
        Program::new(source.scatter(builder.dice, layouts), Json::Object(builder.context))
    }

    fn simplest(&self, sort: &str) -> Vec<Node> {
        let leaves: &[(&str, &str)] = match sort {
            EXPR => &[
                ("nil", "nil"),
                ("bool", "true"),
                ("bool", "false"),
                ("int", "0"),
                ("int", "1"),
                ("int", "2"),
                ("int", "-1"),
                ("float", "0.5"),
                ("string", "\"a\""),
                ("list", "[]"),
                ("map", "{}"),
            ],
            SEGMENT => &[("name", "a"), ("index", "0")],
            _ => &[],
        };
        let sort = if sort == EXPR { EXPR } else { SEGMENT };
        leaves.iter().map(|(kind, token)| Node::leaf(*kind, sort, *token)).collect()
    }

    fn vocabulary(&self) -> &'static [&'static str] {
        &[
            "(", ")", "[", "]", "{", "}", ",", ":", ".", "@", "?", "??", "||", "&&", "==", "!=",
            "<", ">", "<=", ">=", "in", "+", "-", "*", "/", "%", "!", "nil", "true", "false", "a",
            "0", "1.5", "0x", "0o", "\"", "'", "\\", "\\u", "/*", "*/", "//", "=", "&", "|", "<>",
            ";", "1e3", "0b1", "not", "#",
        ]
    }
}

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    context: Map<String, Json>,
    adv_arith: bool,
    /// Whether the program seeks out open points. One that does not may still run into some.
    is_bold: bool,
    /// The usual type of elements.
    element: Type,
}

impl Builder<'_, '_> {
    /// A chance that only a bold program takes.
    fn dares(&mut self, percent: usize) -> bool {
        self.is_bold && self.dice.chance(percent)
    }

    fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then the wrong type, since the errors are behaviour too.
        let wanted = if self.dares(5) { self.dice.pick(&TYPES) } else { wanted };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        match self.dice.within(0..=15) {
            0 | 1 => self.atom(wanted),
            2 => {
                let left = self.dice.pick(&[Type::Nil, wanted]);
                self.binary(left, "??", wanted, depth)
            }
            3 => self.ternary(wanted, depth),
            4 => self.postfix(wanted, depth),
            5..=7 if wanted == Type::Bool => {
                self.ladder(wanted, &["&&", "||", "&&", "||", "==", "!=", "??"])
            }
            5..=7 if wanted == Type::Int => self.ladder(wanted, &["+", "-", "*", "/", "%", "??"]),
            _ => self.operation(wanted, depth),
        }
    }

    fn operation(&mut self, wanted: Type, depth: usize) -> Node {
        let number = if self.dares(50) { Type::Int } else { Type::Float };
        let operators = ["+", "-", "*", "/", "%"];
        let takes_remainder = wanted == Type::Int || self.is_bold;
        let arithmetic = self.dice.pick(&operators[..if takes_remainder { 5 } else { 4 }]);
        let advanced = if self.adv_arith { self.dice.chance(50) } else { self.dares(4) };
        let (additive, any) = (self.dice.pick(&["+", "-"]), self.dice.pick(&TYPES));
        match wanted {
            Type::Bool => self.condition(depth),
            Type::Int | Type::Float if self.dice.chance(15) => self.unary("-", wanted, depth),
            Type::Int => self.binary(wanted, arithmetic, wanted, depth),
            Type::Float if self.dice.chance(50) => self.binary(number, arithmetic, wanted, depth),
            Type::Float => self.binary(wanted, arithmetic, number, depth),
            Type::Text if advanced && self.dares(40) => self.binary(number, "+", wanted, depth),
            Type::Text if advanced => {
                let right = self.dice.pick(&[Type::Int, Type::Float]);
                self.binary(wanted, "+", right, depth)
            }
            Type::Text if self.is_bold => self.binary(wanted, "+", wanted, depth),
            Type::Text => self.atom(wanted),
            Type::List if advanced => {
                let right = if self.dice.chance(50) { wanted } else { self.element_type() };
                self.binary(wanted, additive, right, depth)
            }
            Type::Map if advanced && self.dice.chance(30) => {
                self.binary(wanted, "-", Type::Text, depth)
            }
            Type::Map if advanced => self.binary(wanted, additive, wanted, depth),
            Type::List | Type::Map => self.collection(wanted, depth),
            Type::Nil => {
                let (whole, segment) = (self.expr(any, depth), self.any_segment(depth));
                self.access(whole, segment)
            }
        }
    }

    fn condition(&mut self, depth: usize) -> Node {
        let any = self.dice.pick(&TYPES);
        let other = if self.is_bold { self.dice.pick(&TYPES) } else { Type::Nil };
        let (left, operators, right): (_, &[&str], _) = match self.dice.within(0..=12) {
            0 => return self.unary("!", Type::Bool, depth),
            9 => return self.key_search(depth),
            10 => (Type::List, &["in", "in", "==", "!="], Type::List),
            11 => return self.guarded(depth),
            12 => return self.reordered(),
            1 | 2 => (Type::Bool, &["&&", "||"], Type::Bool),
            3 | 4 => (any, &["==", "!="], self.dice.pick(&[any, any, other])),
            5 | 6 => {
                let (int, float, text) = (Type::Int, Type::Float, Type::Text);
                let pairs = [
                    (int, int),
                    (int, int),
                    (float, float),
                    (int, float),
                    (float, int),
                    (text, text),
                ];
                let (left, right) = self.dice.pick(&pairs[..if self.is_bold { 6 } else { 3 }]);
                (left, &["<", ">", "<=", ">="], right)
            }
            7 => (self.element_type(), &["in"], Type::List),
            _ => (Type::Text, &["in"], self.dice.pick(&[Type::Text, Type::Map])),
        };
        let operator = self.dice.pick(operators);
        self.binary(left, operator, right, depth)
    }

    /// Compares two maps that have the same entries in another order.
    fn reordered(&mut self) -> Node {
        let entry = |key| pair(Node::leaf("word", EXPR, key), self.atom(self.element));
        let [a, b] = ["a", "b"].map(entry);
        let left = self.enclose(Type::Map, vec![a.clone(), b.clone()]);
        join(left, self.dice.pick(&["==", "!="]), self.enclose(Type::Map, vec![b, a]))
    }

    /// Asks a map for a key that it has, whatever that holds.
    fn key_search(&mut self, depth: usize) -> Node {
        let (key, held) = (self.key(), self.dice.pick(&TYPES));
        let entry = pair(self.quoted(key, EXPR), self.expr(held, depth));
        join(self.quoted(key, EXPR), "in", self.enclose(Type::Map, vec![entry]))
    }

    /// A lazy operator before an operand that fails on this context, if it is evaluated.
    fn guarded(&mut self, depth: usize) -> Node {
        let any = self.dice.pick(&TYPES[1..]);
        let fault = Node::new("prefix !", EXPR).at_level(UNARY).token("!").child(self.path(any));
        match self.dice.pick(&["&&", "||", "??", "?"]) {
            "?" => {
                choice(self.operand(Type::Bool, TERNARY + 1, depth), self.atom(Type::Bool), fault)
            }
            lazy => join(self.operand(Type::Bool, level_of(lazy), depth), lazy, fault),
        }
    }

    fn operand(&mut self, wanted: Type, level: u8, depth: usize) -> Node {
        self.expr(wanted, depth).operand(level, self.dice)
    }

    fn unary(&mut self, operator: &str, wanted: Type, depth: usize) -> Node {
        let node = Node::new(format!("prefix {operator}"), EXPR).at_level(UNARY).token(operator);
        node.gap(if operator == "-" { Needed } else { Tight })
            .child(self.operand(wanted, UNARY, depth))
    }

    fn binary(&mut self, left: Type, operator: &str, right: Type, depth: usize) -> Node {
        let first = self.expr(left, depth);
        // Two equal operands seldom meet by chance.
        let is_twin = left == right && self.dice.chance(15);
        let second = if is_twin { first.clone() } else { self.expr(right, depth) };
        let level = level_of(operator);
        join(first.operand(level, self.dice), operator, second.operand(level + 1, self.dice))
    }

    /// Two operators side by side with no brackets, where a wrong precedence shows.
    fn ladder(&mut self, wanted: Type, operators: &[&str]) -> Node {
        let [a, b, c] = [(); 3].map(|()| self.atom(wanted));
        let (first, second) = (self.dice.pick(operators), self.dice.pick(operators));
        if level_of(first) < level_of(second) {
            join(a, first, join(b, second, c))
        } else {
            join(join(a, first, b), second, c)
        }
    }

    fn ternary(&mut self, wanted: Type, depth: usize) -> Node {
        let condition = self.operand(Type::Bool, TERNARY + 1, depth);
        choice(condition, self.expr(wanted, depth), self.expr(wanted, depth))
    }

    fn collection(&mut self, kind: Type, depth: usize) -> Node {
        let length = self.dice.within(0..=3);
        let item = |_| {
            let wanted = if self.dice.chance(12) { kind } else { self.element_type() };
            let value = self.expr(wanted, depth);
            if kind == Type::List {
                return value;
            }
            let keys = [Type::Text, Type::Text, Type::Text, Type::Int, Type::Bool];
            let key = if self.dares(25) { Type::Float } else { self.dice.pick(&keys) };
            pair(self.expr(key, depth.min(1)), value)
        };
        let items = (0..length).map(item).collect();
        self.enclose(kind, items)
    }

    fn enclose(&mut self, kind: Type, items: Vec<Node>) -> Node {
        let (name, opener, closer) =
            if kind == Type::List { ("list", "[", "]") } else { ("map", "{", "}") };
        let comma = (!items.is_empty() && self.dice.chance(15))
            .then(|| Node::leaf("trailing comma", "comma", ","));
        Node::new(name, EXPR)
            .token(opener)
            .gap(Tight)
            .list(items, ",", 0)
            .run(comma)
            .gap(Tight)
            .token(closer)
    }

    fn atom(&mut self, wanted: Type) -> Node {
        if self.dice.chance(30) {
            return self.path(wanted);
        }
        match wanted {
            Type::List | Type::Map if self.dice.chance(50) => self.collection(wanted, 0),
            Type::List | Type::Map => self.enclose(wanted, Vec::new()),
            _ => self.literal(wanted),
        }
    }
}

fn level_of(operator: &str) -> u8 {
    match operator {
        "??" => 1,
        "||" => 2,
        "&&" => 3,
        "+" | "-" => 5,
        "*" | "/" | "%" => 6,
        _ => 4,
    }
}

fn join(left: Node, operator: &str, right: Node) -> Node {
    // Both would join an identifier that they touch.
    let gap = if matches!(operator, "in" | "-") { Needed } else { Spaced };
    Node::new(operator, EXPR)
        .at_level(level_of(operator))
        .child(left)
        .between(gap, operator)
        .child(right)
}

fn choice(condition: Node, then: Node, otherwise: Node) -> Node {
    let node = Node::new("? :", EXPR).at_level(TERNARY).child(condition);
    node.between(Spaced, "?").child(then).between(Spaced, ":").child(otherwise)
}

fn pair(key: Node, value: Node) -> Node {
    Node::new("pair", "pair").child(key).gap(Tight).token(":").gap(Spaced).child(value)
}
