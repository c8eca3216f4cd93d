//! Subject programs in a small imperative language, and control-flow rules for what they use.

use super::Builder;
use super::form::{commas, fixed, form, one};
use crate::{Node, Part};

pub(super) const RULES: &str = "control-flow rules";
pub(super) const STATEMENT: &str = "statement";
pub(super) const OPERAND: &str = "operand";

/// The ways to write a rule for each pattern. An empty one stands for `node P`.
fn usual_chains(pattern: &str) -> &'static [&'static str] {
    match pattern {
        "Proc(a)" => &["start -> a -> end", "start -> this -> a -> end"],
        "Set(_, a)" | "Use(a)" => {
            &["", "entry -> a -> this -> exit", "entry -> node a -> this -> exit"]
        }
        "Return(a)" => &["entry -> this -> end", "entry -> a -> this -> end"],
        "Add(a, b)" => &["", "entry -> a -> b -> this -> exit"],
        "If(a, b, c)" => &[
            "entry -> a -> b -> exit, a -> c -> exit",
            "entry -> this, this -> b -> exit, this -> c -> exit",
        ],
        "While(a, b)" => {
            &["entry -> a -> b -> a -> exit", "entry -> b -> node a -> exit, node a -> b"]
        }
        "Forever(a)" => &["entry -> this -> a -> this", "entry -> a -> a"],
        "(a, b)" => &["entry -> a -> b -> exit", "entry -> a -> exit, entry -> b -> exit"],
        "Cons(a, b)" => &["entry -> a -> b -> exit", "entry -> b -> a -> exit"],
        "Nil()" => &["entry -> exit"],
        "Skip()" => &["", "entry -> exit"],
        _ => &[""],
    }
}

impl Builder<'_, '_> {
    /// A subject program of one root or several.
    pub(super) fn subject(&mut self) -> Node {
        if self.dice.chance(15) {
            self.flow_rule("Cons(a, b)");
            self.flow_rule("Nil()");
        }
        let mut root = |depth| {
            self.flow_rule("Proc(a)");
            form("", "root", "Proc($)", [one(self.block(1, depth))])
        };
        let (first, second) = (root(2), fixed("", "root", "Proc([])"));
        match self.dice.within(0..=9) {
            0..=7 => first,
            8 => form("several roots", "root", "[$]", [commas(vec![second, first], 0)]),
            _ => {
                let other = form("", "root", "Proc($)", [one(self.block(0, 1))]);
                form("several roots", "root", "Unit(\"u\", $)", [commas(vec![first, other], 1)])
            }
        }
    }

    fn block(&mut self, least: usize, depth: usize) -> Node {
        let statements = (0..self.dice.within(least..=depth + 1)).map(|_| self.statement(depth));
        form("", "block", "[$]", [commas(statements.collect(), 0)])
    }

    fn statement(&mut self, depth: usize) -> Node {
        let inner = depth.saturating_sub(1);
        let (pattern, template, parts) = match self.dice.within(0..=if depth == 0 { 7 } else { 15 })
        {
            0 => ("Skip()", self.dice.pick(&["Skip()", "Skip", "Skip(){Note(1)}"]), vec![]),
            1..=4 => ("Set(_, a)", "Set($, $)", vec![self.name(), self.operand(1)]),
            5 | 6 => ("Use(a)", "Use($)", vec![self.operand(1)]),
            7 => ("Return(a)", "Return($)", vec![self.operand(0)]),
            8..=10 => {
                let test = self.operand(0);
                let (yes, no) = (one(self.block(0, inner)), one(self.block(0, inner)));
                ("If(a, b, c)", "If($, $, $)", vec![test, yes, no])
            }
            11..=13 => {
                ("While(a, b)", "While($, $)", vec![self.operand(0), one(self.block(0, inner))])
            }
            14 => ("Forever(a)", "Forever($)", vec![one(self.block(0, inner))]),
            _ => ("(a, b)", "($, $)", vec![one(self.statement(inner)), one(self.statement(inner))]),
        };
        self.flow_rule(pattern);
        form(if template.contains('{') { "annotation" } else { "" }, STATEMENT, template, parts)
    }

    fn operand(&mut self, depth: usize) -> Part {
        let (pattern, template, parts) = match self.dice.within(0..=2 + depth) {
            0 => ("Num(_)", "Num($)", vec![Part::Token(self.dice.pick(&["0", "1", "-2"]).into())]),
            1 | 2 => ("Var(_)", "Var($)", vec![self.name()]),
            _ => ("Add(a, b)", "Add($, $)", vec![self.operand(0), self.operand(0)]),
        };
        self.flow_rule(pattern);
        one(form("", OPERAND, template, parts))
    }

    fn name(&mut self) -> Part {
        Part::Token(self.dice.pick(&["\"a\"", "\"b\"", "\"c\""]).into())
    }

    /// Gives the terms that match `pattern` a rule, if they have none: mostly one that makes sense.
    fn flow_rule(&mut self, pattern: &'static str) {
        if self.definitions.iter().any(|(header, name, _)| *header == RULES && name == pattern) {
            return;
        }
        let root = pattern == "Proc(a)";
        let usual = self.dice.pick(usual_chains(pattern));
        let rule = if usual.is_empty() {
            fixed("node rule", "definition", &format!("node {pattern}"))
        } else {
            let mut chains: Vec<_> = usual.split(", ").map(|it| chain(it.split(" -> "))).collect();
            // A list's tail cannot be a node, so the rules for lists get no others.
            if !matches!(pattern, "Cons(a, b)" | "Nil()") && self.dice.chance(15) {
                chains.push(self.any_chain(pattern, root));
            }
            let template = format!("{}{pattern} = $", if root { "root " } else { "" });
            let kind = if pattern == "Cons(a, b)" { "list rule" } else { "" };
            form(kind, "definition", &template, [commas(chains, 1)])
        };
        self.define(RULES, pattern, rule);
    }

    fn any_chain(&mut self, pattern: &str, root: bool) -> Node {
        let mut stops = vec!["this"];
        for [variable, node] in [["a", "node a"], ["b", "node b"], ["c", "node c"]] {
            if pattern.split(['(', ')', ',', ' ']).any(|word| word == variable) {
                stops.extend([variable, node]);
            }
        }
        let own = if root { 1 } else { 2 };
        let first = self.dice.pick(&[&stops[..], &["start", "entry"][..own]].concat());
        let middle = self.dice.several(0..=2, |dice| dice.pick(&stops));
        let last = self.dice.pick(&[&stops[..], &["end", "exit"][..own]].concat());
        chain([first].into_iter().chain(middle).chain([last]))
    }
}

fn chain<'a>(stops: impl Iterator<Item = &'a str>) -> Node {
    let stop = |text: &str| {
        let kind = if text.starts_with("node") {
            "node x"
        } else if text.len() == 1 {
            ""
        } else {
            text
        };
        fixed(kind, "stop", text)
    };
    Node::new("", "chain").list(stops.map(stop).collect(), " ->", 1)
}
