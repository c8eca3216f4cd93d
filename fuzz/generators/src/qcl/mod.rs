//! QCL expressions, built for a wanted type, with the context that their paths read.

mod literals;

use serde_json::{Map, Value as Json, json};

use crate::Gap::{Needed, Spaced, Tight};
use crate::{Dice, Generator, Node, Program};

const EXPR: &str = "expr";
const SEGMENT: &str = "segment";

const TERNARY: u8 = 0;
const UNARY: u8 = 7;
/// A path is a primary, but would take the segments of a postfix access for its own.
const PATH: u8 = 8;
const POSTFIX: u8 = 9;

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
        let mut builder =
            Builder { dice, context: Map::new(), adv_arith: features.contains(&"adv_arith") };
        let wanted = if builder.dice.chance(30) { Type::Bool } else { wanted };
        let expr = builder.expr(wanted, depth);
        let source = Node::new("", "source").gap(Tight).child(expr).gap(Tight);
        Program::new(source.scatter(builder.dice, LAYOUTS), Json::Object(builder.context))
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
}

impl Builder<'_, '_> {
    fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then the wrong type, since the errors are behaviour too.
        let wanted = if self.dice.chance(3) { self.dice.pick(&TYPES) } else { wanted };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        match self.dice.within(0..=15) {
            0 | 1 => self.atom(wanted),
            2 => {
                let left = self.dice.pick(&[Type::Nil, wanted]);
                self.binary(left, "??", wanted, depth)
            }
            3 => self.ternary(wanted, depth),
            4 => self.postfix(wanted, depth),
            _ => self.operation(wanted, depth),
        }
    }

    fn operation(&mut self, wanted: Type, depth: usize) -> Node {
        let number = self.dice.pick(&[Type::Int, Type::Float]);
        let arithmetic = self.dice.pick(&["+", "-", "*", "/", "%"]);
        let advanced = self.dice.chance(if self.adv_arith { 50 } else { 2 });
        let (additive, any) = (self.dice.pick(&["+", "-"]), self.dice.pick(&TYPES));
        match wanted {
            Type::Bool => self.condition(depth),
            Type::Int | Type::Float if self.dice.chance(15) => self.unary("-", wanted, depth),
            Type::Int => self.binary(wanted, arithmetic, wanted, depth),
            Type::Float if self.dice.chance(50) => self.binary(number, arithmetic, wanted, depth),
            Type::Float => self.binary(wanted, arithmetic, number, depth),
            Type::Text if advanced && self.dice.chance(25) => {
                self.binary(number, "+", wanted, depth)
            }
            Type::Text => self.binary(wanted, "+", if advanced { number } else { wanted }, depth),
            Type::List if advanced => {
                let right = self.dice.pick(&[wanted, any]);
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
        let (any, other) = (self.dice.pick(&TYPES), self.dice.pick(&TYPES));
        let (left, operators, right): (_, &[&str], _) = match self.dice.within(0..=8) {
            0 => return self.unary("!", Type::Bool, depth),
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
                let (left, right) = self.dice.pick(&pairs);
                (left, &["<", ">", "<=", ">="], right)
            }
            7 => (any, &["in"], Type::List),
            _ => (Type::Text, &["in"], self.dice.pick(&[Type::Text, Type::Map])),
        };
        let operator = self.dice.pick(operators);
        self.binary(left, operator, right, depth)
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
        let level = match operator {
            "??" => 1,
            "||" => 2,
            "&&" => 3,
            "+" | "-" => 5,
            "*" | "/" | "%" => 6,
            _ => 4,
        };
        // Both would join an identifier that they touch.
        let gap = if matches!(operator, "in" | "-") { Needed } else { Spaced };
        let node =
            Node::new(operator, EXPR).at_level(level).child(self.operand(left, level, depth));
        node.between(gap, operator).child(self.operand(right, level + 1, depth))
    }

    fn ternary(&mut self, wanted: Type, depth: usize) -> Node {
        Node::new("? :", EXPR)
            .at_level(TERNARY)
            .child(self.operand(Type::Bool, TERNARY + 1, depth))
            .between(Spaced, "?")
            .child(self.expr(wanted, depth))
            .between(Spaced, ":")
            .child(self.expr(wanted, depth))
    }

    fn collection(&mut self, kind: Type, depth: usize) -> Node {
        let (usual, length) = (self.dice.pick(&TYPES), self.dice.within(0..=3));
        let item = |_| {
            let wanted = if self.dice.chance(25) { self.dice.pick(&TYPES) } else { usual };
            let value = self.expr(wanted, depth);
            if kind == Type::List {
                return value;
            }
            let key = self.dice.pick(&[
                Type::Text,
                Type::Text,
                Type::Text,
                Type::Int,
                Type::Bool,
                Type::Float,
            ]);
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

    /// A list or map literal, and an access that finds the wanted value in it.
    fn postfix(&mut self, wanted: Type, depth: usize) -> Node {
        let value = self.expr(wanted, depth);
        let (whole, segment) = if self.dice.chance(50) {
            let key = literals::key(self.dice);
            let pairs = vec![pair(literals::quoted(key, EXPR, self.dice), value)];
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

    fn access(&mut self, whole: Node, segment: Node) -> Node {
        // After a number a dot would start a fraction.
        let is_number =
            whole.text().ends_with(|last: char| last.is_ascii_digit()) && whole.level == u8::MAX;
        let whole = if is_number { whole.grouped() } else { whole.operand(POSTFIX, self.dice) };
        let level = if segment.kind == "inner path" { PATH } else { POSTFIX };
        Node::new("postfix", EXPR).at_level(level).child(whole).between(Tight, ".").child(segment)
    }

    fn atom(&mut self, wanted: Type) -> Node {
        if self.dice.chance(30) {
            return self.path(wanted);
        }
        match wanted {
            Type::List | Type::Map if self.dice.chance(50) => self.collection(wanted, 0),
            Type::List | Type::Map => self.enclose(wanted, Vec::new()),
            _ => literals::literal(wanted, self.dice),
        }
    }

    /// A path, with a new entry of the context at its end; or, for nil, often a path to nothing.
    fn path(&mut self, wanted: Type) -> Node {
        let mut value = literals::datum(wanted, self.dice);
        let mut segments = Vec::new();
        for _ in 0..self.dice.within(0..=2) {
            if self.dice.chance(60) {
                let key = literals::key(self.dice);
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
        let is_id = key.starts_with(char::is_alphabetic) && !key.contains(' ');
        match self.dice.within(0..=11) {
            0..=8 if is_id => Node::leaf(literals::id_kind(key, "name"), SEGMENT, key),
            10 => computed(literals::quoted(key, EXPR, self.dice)),
            11 => self.inner_path(key.into()),
            _ => literals::quoted(key, SEGMENT, self.dice),
        }
    }

    fn index_segment(&mut self, place: usize, length: usize) -> Node {
        let index = place as i64 - if self.dice.chance(35) { length as i64 } else { 0 };
        match self.dice.within(0..=9) {
            8 => computed(literals::integer(index, "int", EXPR, self.dice)),
            9 => self.inner_path(index.into()),
            _ => literals::integer(index, "index", SEGMENT, self.dice),
        }
    }

    fn any_segment(&mut self, depth: usize) -> Node {
        match self.dice.within(0..=2) {
            0 => {
                let key = literals::key(self.dice);
                self.key_segment(key)
            }
            1 => literals::integer(literals::int(self.dice), "index", SEGMENT, self.dice),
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

fn pair(key: Node, value: Node) -> Node {
    Node::new("pair", "pair").child(key).gap(Tight).token(":").gap(Spaced).child(value)
}

fn computed(expr: Node) -> Node {
    Node { kind: "computed segment".to_owned(), sort: SEGMENT, ..expr.grouped() }
}
