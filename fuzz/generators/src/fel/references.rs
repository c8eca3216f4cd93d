//! Every way to read the input, each with a new value of the wanted type at its end.

use serde_json::{Value as Json, json};

use super::calls::call;
use super::{Builder, EXPR, POSTFIX, STEP, Type, literals};
use crate::Gap::Tight;
use crate::Node;

/// A value, and the way to what is wanted inside it.
struct Buried {
    value: Json,
    steps: Vec<Node>,
    keys: Vec<&'static str>,
}

pub(super) fn key(key: &str) -> Node {
    Node::leaf(literals::kind_of_name(key, ".key"), STEP, ".").token(key)
}

fn subscript(kind: &str, inside: String) -> Node {
    Node::leaf(kind, STEP, "[").between(Tight, inside).token("]")
}

pub(super) fn sigil(kind: &str, sigil: &str, name: &str) -> Node {
    Node::leaf(kind, EXPR, sigil).token(name)
}

pub(super) fn postfix(base: Node, steps: impl IntoIterator<Item = Node>) -> Node {
    Node::new("postfix", EXPR).at_level(POSTFIX).child(base).run(steps)
}

impl Builder<'_, '_> {
    /// The subscript for `position`, or now and then one that may be out of bounds.
    pub(super) fn index(&mut self, position: usize) -> Node {
        match self.dice.within(0..=31) {
            // Cut to 32 bits, this would be the position again.
            28 => subscript("[huge]", (position as u64 + (1 << 32)).to_string()),
            29 => subscript("[0n]", format!("0{position}")),
            30 => subscript("[n]", "0".to_owned()),
            31 => subscript("[n]", (position + 1).to_string()),
            _ => subscript("[n]", position.to_string()),
        }
    }

    pub(super) fn datum(&mut self, wanted: Type) -> Json {
        literals::datum(wanted, self.length(), self.dice)
    }

    fn bury(&mut self, wanted: Type) -> Buried {
        let mut buried = Buried { value: self.datum(wanted), steps: Vec::new(), keys: Vec::new() };
        if let Json::Array(items) = &mut buried.value
            && self.dice.chance(75)
        {
            buried.steps.push(subscript("[*]", "*".to_owned()));
            if self.dice.chance(75) {
                let column = literals::key(self.dice);
                // A null is as well a key that the row lacks.
                let row = |item: &mut Json| {
                    if item.is_null() { json!({}) } else { json!({column: item}) }
                };
                *items = items.iter_mut().map(row).collect();
                buried.steps.push(key(column));
                buried.keys.push(column);
            }
        }
        for _ in 0..self.dice.pick(&[0, 0, 1, 2]) {
            if self.dice.chance(35) {
                let position = self.dice.within(1..=2);
                buried.value = [vec![Json::Null; position - 1], vec![buried.value]].concat().into();
                buried.steps.insert(0, self.index(position));
            } else {
                let name = literals::key(self.dice);
                buried.value = json!({name: buried.value});
                buried.steps.insert(0, key(name));
                buried.keys.insert(0, name);
            }
        }
        buried
    }

    pub(super) fn reference(&mut self, wanted: Type) -> Node {
        if self.form.depth() > 0 && self.dice.chance(55) {
            return self.row_reference(wanted);
        }
        if self.form.has_catalog() && self.dice.chance(70) {
            return self.host_binding(wanted);
        }
        if wanted == Type::Null && self.dice.chance(25) {
            let name = self.dice.pick(literals::INHERITED);
            self.form.declare(0, &[name]);
            return sigil("name like constructor", "$", name);
        }
        let (Buried { value, steps, keys }, name) = (self.bury(wanted), self.form.fresh_name());
        match self.dice.within(0..=15) {
            10 if !self.form.has_catalog() => {
                self.form.part("variables")[&name] = value;
                sigil("@name", "@", &name).run(steps)
            }
            11 => {
                self.form.part("instances")[&name] = json!({"a": value});
                let argument = literals::word(&name, "instance", self.dice);
                let node =
                    sigil("@instance", "@", "instance").token("(").gap(Tight).child(argument);
                node.gap(Tight).token(")").run([key("a")].into_iter().chain(steps))
            }
            12 => {
                self.form.part("instances")[&name] = json!({"a": {"b": value}});
                let mut arguments = vec![literals::word(&name, EXPR, self.dice)];
                if self.dice.chance(30) {
                    return postfix(
                        call("instance", arguments),
                        [key("a"), key("b")].into_iter().chain(steps),
                    );
                }
                arguments.push(literals::word("a.b", EXPR, self.dice));
                postfix(call("instance", arguments), steps)
            }
            13 => {
                self.form.part("meta")[&name] = value;
                postfix(call("runtimeMeta", vec![literals::word(&name, EXPR, self.dice)]), steps)
            }
            14 if self.element.is_none() && self.form.part("self").is_null() => {
                *self.form.part("self") = value;
                Node::leaf("$", EXPR, "$").run(steps)
            }
            _ => self.field(name, value, &keys).run(steps),
        }
    }

    /// `$name`, with its value in the root or in one of the enclosing rows.
    fn field(&mut self, name: String, value: Json, keys: &[&str]) -> Node {
        let keyword = self.dice.pick(&["if", "then", "else", "let"]);
        let is_keyword = self.dice.chance(1) && self.form.scope(0).get(keyword).is_none();
        let (kind, name, depth) = match is_keyword {
            true => ("$keyword", keyword, 0),
            false => ("$field", &*name, self.dice.within(0..=self.form.depth())),
        };
        self.form.declare(depth, &[&[name], keys].concat());
        // Null is as well a field that the data lacks.
        if !value.is_null() || self.dice.chance(50) {
            self.form.scope(depth)[name] = value;
        }
        sigil(kind, "$", name)
    }

    fn row_reference(&mut self, wanted: Type) -> Node {
        if wanted == Type::Number && self.dice.chance(30) {
            let name = self.dice.pick(&["index", "count"]);
            return sigil(&format!("@{name}"), "@", name);
        }
        let (name, depth) = (self.form.fresh_name(), self.form.depth());
        let way = self.dice.pick(&["$", "current", "prev", "next", "parent"]);
        if way == "parent" {
            self.form.scope(depth - 1)[&name] = self.datum(wanted);
        } else {
            for index in 0..self.form.rows().len() {
                self.form.rows()[index][&name] = self.datum(wanted);
            }
        }
        self.form.declare(depth - usize::from(way == "parent"), &[&name]);
        match way {
            "$" => sigil("$field", "$", &name),
            "current" => sigil("@current", "@", way).run([key(&name)]),
            _ => postfix(call(way, Vec::new()), [key(&name)]),
        }
    }

    /// A field whose state the input gives, most of the time.
    pub(super) fn stated_field(&mut self) -> Node {
        let name = self.form.fresh_name();
        self.form.declare(0, &[&name]);
        if !self.dice.chance(15) {
            let flags = ["valid", "relevant", "readonly", "required"];
            self.form.part("states")[&name] =
                flags.map(|flag| (flag, self.dice.chance(50))).into_iter().collect();
        }
        sigil("$field", "$", &name)
    }
}
