//! FEL expressions, built for a wanted type, with the form that their references read.

mod calls;
mod form;
mod literals;
mod ratified;
mod references;
mod wide;

use crate::Gap::{Needed, Spaced, Tight};
use crate::{Dice, Generator, Node, Program};
use form::Form;

const EXPR: &str = "expr";
const NAME: &str = "name";
const KEY: &str = "key";
const STEP: &str = "step";
const CHARACTER: &str = "character";

/// The sort, kind and text of what the shrinker puts in, plainest first.
const SIMPLEST: &[(&str, &str, &str)] = &[
    (EXPR, "null", "null"),
    (EXPR, "boolean", "true"),
    (EXPR, "boolean", "false"),
    (EXPR, "number", "0"),
    (EXPR, "number", "1"),
    (EXPR, "number", "2"),
    (EXPR, "number", "0.5"),
    (EXPR, "string", "''"),
    (EXPR, "string", "'a'"),
    (EXPR, "string", "'é'"),
    (EXPR, "array", "[]"),
    (EXPR, "array", "[1]"),
    (EXPR, "array", "['a']"),
    (EXPR, "object", "{}"),
    (EXPR, "date", "@2025-01-01"),
    (EXPR, "date", "@2024-12-31"),
    (EXPR, "money()", "money(1, 'USD')"),
    // It stands for any definition error, so that an unchecked branch is one finding.
    (EXPR, "nope()", "nope()"),
    (NAME, "", "x"),
    (KEY, "", "a"),
    (STEP, ".key", ".a"),
    (STEP, "[n]", "[1]"),
    (CHARACTER, "", "a"),
];

const LET: u8 = 0;
const IF: u8 = 1;
const TERNARY: u8 = 2;
const MEMBERSHIP: u8 = 7;
const UNARY: u8 = 11;
const POSTFIX: u8 = 12;

const LAYOUTS: &[&str] = &[
    "  ",
    "\n",
    "\t",
    "\r\n",
    "// note\n",
    "// |> '\n",
    "//\r",
    "/**/",
    "/* a /* b */",
    "/* \" // **/",
];
const NAMES: &[&str] = &["x", "y", "_", "x1", "notes", "inx", "nullable", "sum", "constructor"];
const ARITHMETIC: &[&str] = &["+", "-", "*", "/", "%"];
const ORDERING: &[&str] = &["<", ">", "<=", ">="];

pub(crate) struct Fel;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Boolean,
    Number,
    Text,
    Date,
    Money,
    Null,
    Object,
    Array(&'static Type),
}

const NUMBERS: Type = Type::Array(&Type::Number);
const TEXTS: Type = Type::Array(&Type::Text);
const SCALARS: [&Type; 5] = [&Type::Number, &Type::Text, &Type::Date, &Type::Boolean, &Type::Money];

impl Generator for Fel {
    fn program(&self, dice: &mut Dice, features: &[&str]) -> Program {
        let is_ratified = features.contains(&"2026-05");
        let (depth, form) = (dice.within(1..=4), Form::new(dice, is_ratified));
        let (bang_not, bound) = (is_ratified || features.contains(&"bang_not"), Vec::new());
        let mut builder = Builder { dice, form, is_ratified, bang_not, bound, element: None };
        let wanted = builder.any_type();
        let source =
            Node::new("", "source").gap(Tight).child(builder.expr(wanted, depth)).gap(Tight);
        Program::new(source.scatter(builder.dice, LAYOUTS), builder.form.into_input())
    }

    fn simplest(&self, sort: &str) -> Vec<Node> {
        let leaves = SIMPLEST.iter().filter(|(own, ..)| *own == sort);
        leaves.map(|(sort, kind, text)| Node::leaf(*kind, sort, *text)).collect()
    }

    fn vocabulary(&self) -> &'static [&'static str] {
        &[
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            ".",
            "$",
            "@",
            "?",
            "??",
            "=",
            "!=",
            "<",
            ">",
            "<=",
            ">=",
            "+",
            "-",
            "&",
            "*",
            "/",
            "%",
            "and",
            "or",
            "not",
            "in",
            "if",
            "then",
            "else",
            "let",
            "true",
            "false",
            "null",
            "x",
            "$a",
            "0",
            "01",
            "1.5",
            "1.",
            ".5",
            "1e3",
            "1e",
            "@2025-01-01",
            "@2025-1-1",
            "T00:00:00",
            "Z",
            "[*]",
            "'",
            "\"",
            "\\",
            "\\u",
            "\\a",
            "/*",
            "*/",
            "//",
            "|>",
            "!",
            "==",
            "&&",
            "||",
            "<>",
            "^",
            ";",
            "#",
            "é",
            "\u{A0}",
        ]
    }
}

struct Builder<'d, 'b> {
    dice: &'d mut Dice<'b>,
    form: Form,
    /// Whether the edition is 2026-05.
    is_ratified: bool,
    bang_not: bool,
    /// What the enclosing `let`s bind.
    bound: Vec<(&'static str, Type)>,
    /// The type of `$`, inside a predicate.
    element: Option<Type>,
}

impl Builder<'_, '_> {
    fn any_type(&mut self) -> Type {
        match self.dice.within(0..=19) {
            0..=4 => Type::Number,
            5..=9 => Type::Boolean,
            10..=12 => Type::Text,
            13 | 14 => Type::Date,
            15 => Type::Money,
            16 => self.dice.pick(&[Type::Null, Type::Object]),
            _ => Type::Array(self.dice.pick(&SCALARS[..4])),
        }
    }

    fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then null or the wrong type, since propagation and errors are behaviour too.
        let wanted = match self.dice.within(0..=63) {
            61 | 62 => Type::Null,
            63 => self.any_type(),
            _ => wanted,
        };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        if let Some(size) = self.large_size().filter(|_| self.dice.chance(30)) {
            return self.large(wanted, size, depth);
        }
        if self.is_ratified && self.dice.chance(if wanted == Type::Money { 40 } else { 12 }) {
            return self.ratified(wanted, depth);
        }
        match self.dice.within(0..=24) {
            0..=2 => self.atom(wanted),
            3 => {
                let left = self.dice.pick(&[Type::Null, wanted]);
                self.binary(left, "??", wanted, depth)
            }
            4 => self.ternary(wanted, depth),
            5 => self.keyword_if(wanted, depth),
            6 => self.binding(wanted, depth),
            7 => self.postfix(wanted, depth),
            8 => self.generic_call(wanted, depth),
            9..=16 => self.call(wanted, depth),
            24 => self.twins(wanted, depth),
            _ => self.operation(wanted, depth),
        }
    }

    /// Nothing is large inside a predicate, where sizes would multiply.
    fn large_size(&self) -> Option<usize> {
        self.form.large_size.filter(|_| self.element.is_none())
    }

    /// The length of the next array.
    fn length(&mut self) -> usize {
        self.large_size().unwrap_or_else(|| self.form.length(self.dice))
    }

    fn operation(&mut self, wanted: Type, depth: usize) -> Node {
        let arithmetic = self.dice.pick(ARITHMETIC);
        match wanted {
            Type::Boolean => self.condition(depth),
            Type::Number | NUMBERS if self.dice.chance(12) => self.unary("-", wanted, depth),
            Type::Number => self.binary(wanted, arithmetic, wanted, depth),
            Type::Text => self.binary(wanted, "&", wanted, depth),
            NUMBERS => self.element_wise(&Type::Number, arithmetic, depth),
            TEXTS => self.element_wise(&Type::Text, "&", depth),
            Type::Array(Type::Boolean) => {
                let (item, operator) = (self.dice.pick(&SCALARS[..3]), self.dice.pick(ORDERING));
                self.element_wise(item, operator, depth)
            }
            _ => self.call(wanted, depth),
        }
    }

    fn element_wise(&mut self, item: &'static Type, operator: &str, depth: usize) -> Node {
        let array = Type::Array(item);
        let (left, right) = self.dice.pick(&[(array, *item), (*item, array), (array, array)]);
        self.binary(left, operator, right, depth)
    }

    fn condition(&mut self, depth: usize) -> Node {
        let (any, ordered) = (self.any_type(), self.dice.pick(&SCALARS[..3]));
        let (left, operators, right): (_, &[&str], _) = match self.dice.within(0..=8) {
            0 | 1 => (*ordered, ORDERING, *ordered),
            2..=4 => (Type::Boolean, &["and", "or"], Type::Boolean),
            5 if self.is_ratified && self.dice.chance(40) => (any, &["=="], any),
            5 if self.dice.chance(30) => (any, &["=", "!="], Type::Null),
            5 | 6 => (any, &["=", "!="], any),
            7 => (*ordered, &["in", "not in"], Type::Array(ordered)),
            _ => {
                let operator = if self.bang_not && self.dice.chance(60) { "!" } else { "not" };
                return self.unary(operator, Type::Boolean, depth);
            }
        };
        let operator = self.dice.pick(operators);
        self.binary(left, operator, right, depth)
    }

    fn operand(&mut self, wanted: Type, level: u8, depth: usize) -> Node {
        self.expr(wanted, depth).operand(level, self.dice)
    }

    fn unary(&mut self, operator: &str, wanted: Type, depth: usize) -> Node {
        prefixed(operator, self.operand(wanted, UNARY, depth))
    }

    fn binary(&mut self, left: Type, operator: &str, right: Type, depth: usize) -> Node {
        let (left, right) = (self.expr(left, depth), self.expr(right, depth));
        self.join(left, operator, right)
    }

    fn join(&mut self, left: Node, operator: &str, right: Node) -> Node {
        let level = match operator {
            "or" => 3,
            "and" => 4,
            "=" | "==" | "!=" => 5,
            "<" | ">" | "<=" | ">=" => 6,
            "in" | "not in" => MEMBERSHIP,
            "??" => 8,
            "+" | "-" | "&" => 9,
            _ => 10,
        };
        let gap = if operator.starts_with(char::is_alphabetic) { Needed } else { Spaced };
        let chains = level != MEMBERSHIP && !(self.is_ratified && matches!(level, 5 | 6));
        let left = left.operand(level + u8::from(!chains), self.dice);
        let node = Node::new(operator, EXPR).at_level(level).child(left);
        let node = operator.split(' ').fold(node, |node, word| node.gap(gap).token(word));
        node.gap(gap).child(right.operand(level + 1, self.dice))
    }

    fn ternary(&mut self, wanted: Type, depth: usize) -> Node {
        let node = Node::new("? :", EXPR).at_level(TERNARY);
        let node = node.child(self.operand(Type::Boolean, TERNARY + 1, depth)).between(Spaced, "?");
        // Without the gap, `-10:30` after a date-time would be its zone.
        let node = node.child(self.expr(wanted, depth)).gap(Needed).token(":").gap(Spaced);
        node.child(self.expr(wanted, depth))
    }

    fn keyword_if(&mut self, wanted: Type, depth: usize) -> Node {
        Node::leaf("if then else", EXPR, "if")
            .at_level(IF)
            .gap(Needed)
            .child(self.operand(Type::Boolean, TERNARY, depth))
            .between(Needed, "then")
            .child(self.operand(wanted, IF, depth))
            .between(Needed, "else")
            .child(self.operand(wanted, IF, depth))
    }

    fn binding(&mut self, wanted: Type, depth: usize) -> Node {
        let (name, other) = (self.dice.pick(NAMES), self.any_type());
        let bound = self.dice.pick(&[wanted, other]);
        let value = self.expr(bound, depth);
        self.bound.push((name, bound));
        let body = self.expr(wanted, depth);
        self.bound.pop();
        self.bind(Node::leaf(literals::kind_of_name(name, ""), NAME, name), value, body)
    }

    fn bind(&mut self, name: Node, value: Node, body: Node) -> Node {
        let value = value.operand(IF, self.dice);
        // A bare `in` would end the value.
        let has_in = value.nodes().iter().any(|node| matches!(&*node.kind, "in" | "not in"));
        let value = if has_in { value.grouped() } else { value };
        let node = Node::leaf("let", EXPR, "let").at_level(LET).gap(Needed).child(name);
        node.between(Spaced, "=").child(value).between(Needed, "in").child(body)
    }

    /// An array or object literal, and the step that finds the wanted value in it.
    fn postfix(&mut self, wanted: Type, depth: usize) -> Node {
        let value = self.expr(wanted, depth);
        let (whole, step) = if self.dice.chance(50) {
            let key = literals::key(self.dice);
            (object(vec![literals::entry(key, value, self.dice)]), references::key(key))
        } else {
            let mut items: Vec<_> =
                (0..self.dice.within(0..=2)).map(|_| self.atom(wanted)).collect();
            let place = self.dice.within(0..=items.len());
            items.insert(place, value);
            (array(items), self.index(place + 1))
        };
        let whole = whole.operand(POSTFIX, self.dice);
        Node::new("postfix", EXPR).at_level(POSTFIX).child(whole).child(step)
    }

    fn atom(&mut self, wanted: Type) -> Node {
        if let Some(name) = self.name_of(wanted).filter(|_| self.dice.chance(70)) {
            return name;
        }
        if self.dice.chance(35) {
            return self.reference(wanted);
        }
        match wanted {
            Type::Array(_) | Type::Object => self.collection(wanted, 0),
            Type::Money => self.call(wanted, 0),
            _ => literals::literal(wanted, self.dice),
        }
    }

    /// A binding or the predicate's element, if one has the wanted type.
    fn name_of(&mut self, wanted: Type) -> Option<Node> {
        if self.element == Some(wanted) {
            return Some(Node::leaf("$", EXPR, "$"));
        }
        let (name, _) = self.bound.iter().rev().find(|(_, bound)| *bound == wanted)?;
        Some(if self.dice.chance(5) {
            Node::leaf("$name", EXPR, format!("${name}"))
        } else {
            Node::leaf("name", EXPR, *name)
        })
    }

    fn collection(&mut self, wanted: Type, depth: usize) -> Node {
        if let Type::Array(item) = wanted {
            let length = self.length();
            if wide::LARGE.contains(&length) {
                return wide::large_list(*item, length);
            }
            return array((0..length).map(|_| self.expr(*item, depth)).collect());
        }
        let count = self.dice.within(0..=2);
        let entries = [literals::key(self.dice), "a key"].into_iter().take(count).map(|key| {
            let value = self.expr(Type::Number, depth);
            literals::entry(key, value, self.dice)
        });
        object(entries.collect())
    }
}

fn prefixed(operator: &str, operand: Node) -> Node {
    let node = Node::leaf(format!("prefix {operator}"), EXPR, operator).at_level(UNARY);
    node.gap(if operator == "not" { Needed } else { Tight }).child(operand)
}

fn enclosed(node: Node, [open, close]: [&str; 2], items: Vec<Node>, least: usize) -> Node {
    node.token(open).gap(Tight).list(items, ",", least).gap(Tight).token(close)
}

fn array(items: Vec<Node>) -> Node {
    enclosed(Node::new("array", EXPR), ["[", "]"], items, 0)
}

fn object(entries: Vec<Node>) -> Node {
    enclosed(Node::new("object", EXPR), ["{", "}"], entries, 0)
}
