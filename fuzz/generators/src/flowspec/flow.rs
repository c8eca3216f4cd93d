//! Subject programs in a small imperative language, and control-flow rules for what they use.

use super::form::{commas, fixed, form, one, token};
use super::{Builder, DEFINITION};
use crate::{Node, Part};

pub(super) const RULES: &str = "control-flow rules";
pub(super) const STATEMENT: &str = "statement";
pub(super) const OPERAND: &str = "operand";
pub(super) const LONG: &str = "long program";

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
        "Seq(a, b)" => &["entry -> a -> b -> exit"],
        "Switch(a, b, c)" => &[
            "entry -> a -> exit, entry -> b -> exit, entry -> c -> exit",
            "entry -> this -> a -> b -> exit, this -> b, this -> c -> exit",
        ],
        // Each of these loops has two ways in.
        "Knot(a, b, c)" => &[
            "entry -> a -> b -> a -> c -> exit, entry -> b",
            "entry -> a -> b -> c -> b -> a, entry -> c -> exit",
        ],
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
        if self.dares(15) {
            self.flow_rule("Cons(a, b)");
            self.flow_rule("Nil()");
        }
        self.flow_rule("Proc(a)");
        // The shrinker puts these in place of other terms.
        self.flow_rule("Skip()");
        self.flow_rule("Num(_)");
        let body = if self.dice.chance(3) { self.long_block() } else { self.block(1, 2) };
        let first = form("", "root", "Proc($)", [one(body)]);
        if !self.dice.chance(20) {
            return first;
        }
        let other = form("", "root", "Proc($)", [one(self.block(0, 1))]);
        let template = self.dice.pick(&["[$]", "Unit(\"u\", $)"]);
        form("several roots", "root", template, [commas(vec![other, first], 1)])
    }

    fn block(&mut self, least: usize, depth: usize) -> Node {
        let statements = (0..self.dice.within(least..=depth + 1)).map(|_| self.statement(depth));
        let statements = statements.collect();
        self.sequence("", statements)
    }

    /// Copies from each name to the one before it, more than one machine word could count.
    fn long_block(&mut self) -> Node {
        self.flow_rule("Set(_, a)");
        self.flow_rule("Var(_)");
        let copy = |at| Node::leaf("", STATEMENT, format!("Set(\"v{at}\", Var(\"v{}\"))", at + 1));
        let copies = (0..self.dice.pick(&[33, 40, 66])).map(copy).collect();
        self.sequence(LONG, copies)
    }

    /// The statements in order: as a list, whose flow is open, or as nested pairs.
    fn sequence(&mut self, kind: &str, statements: Vec<Node>) -> Node {
        if self.dares(60) {
            let kind = if kind.is_empty() { "list" } else { kind };
            return form(kind, STATEMENT, "[$]", [commas(statements, 0)]);
        }
        self.flow_rule("Seq(a, b)");
        let pair = |rest, first| form(kind, STATEMENT, "Seq($, $)", [one(first), one(rest)]);
        statements.into_iter().rev().reduce(pair).unwrap_or_else(|| fixed("", STATEMENT, "Skip()"))
    }

    fn statement(&mut self, depth: usize) -> Node {
        let inner = depth.saturating_sub(1);
        let mut kind = "";
        let (pattern, template, parts) = match self.dice.within(0..=if depth == 0 { 7 } else { 20 })
        {
            0 if self.dares(30) => {
                kind = "annotation";
                ("Skip()", "Skip(){Note(1)}", vec![])
            }
            0 => ("Skip()", self.choose(&["Skip()"], &["Skip"]), vec![]),
            7 if self.bold => ("Return(a)", "Return($)", vec![self.operand(0)]),
            1..=4 => ("Set(_, a)", "Set($, $)", vec![self.name(), self.operand(1)]),
            5..=7 => ("Use(a)", "Use($)", vec![self.operand(1)]),
            8..=10 => {
                let (test, yes) = (self.operand(0), one(self.block(0, inner)));
                ("If(a, b, c)", "If($, $, $)", vec![test, yes, self.else_branch(inner)])
            }
            14 if self.bold => ("Forever(a)", "Forever($)", vec![one(self.block(0, inner))]),
            11..=14 => {
                ("While(a, b)", "While($, $)", vec![self.operand(0), one(self.block(0, inner))])
            }
            15 | 16 => {
                kind = "irreducible loop";
                ("Knot(a, b, c)", "Knot($, $, $)", self.statements(3, inner))
            }
            17 | 18 => ("Switch(a, b, c)", "Switch($, $, $)", self.statements(3, inner)),
            19 => {
                kind = "twin node";
                ("Seq(a, b)", "Seq($, $)", vec![one(self.statement(inner)); 2])
            }
            _ => ("(a, b)", "($, $)", self.statements(2, inner)),
        };
        self.flow_rule(pattern);
        form(kind, STATEMENT, template, parts)
    }

    fn statements(&mut self, count: usize, depth: usize) -> Vec<Part> {
        (0..count).map(|_| one(self.statement(depth))).collect()
    }

    /// Here a `Return` leaves no code unreachable.
    fn else_branch(&mut self, depth: usize) -> Part {
        if !self.dice.chance(25) {
            return one(self.block(0, depth));
        }
        self.flow_rule("Return(a)");
        one(form("", STATEMENT, "Return($)", [self.operand(0)]))
    }

    fn operand(&mut self, depth: usize) -> Part {
        let (pattern, template, parts) = match self.dice.within(0..=2 + depth) {
            0 => ("Num(_)", "Num($)", vec![token(self.dice.pick(&["0", "1", "-2"]))]),
            1 | 2 => ("Var(_)", "Var($)", vec![self.name()]),
            _ => ("Add(a, b)", "Add($, $)", vec![self.operand(0), self.operand(0)]),
        };
        self.flow_rule(pattern);
        one(form("", OPERAND, template, parts))
    }

    fn name(&mut self) -> Part {
        token(self.dice.pick(&["\"a\"", "\"b\"", "\"c\""]))
    }

    /// Gives the terms that match `pattern` a rule, if they have none: mostly one that makes sense.
    fn flow_rule(&mut self, pattern: &'static str) {
        if self.definitions.iter().any(|(header, name, _)| *header == RULES && name == pattern) {
            return;
        }
        let root = pattern == "Proc(a)";
        let usual = self.dice.pick(usual_chains(pattern));
        let rule = if usual.is_empty() {
            fixed("node rule", DEFINITION, &format!("node {pattern}"))
        } else {
            let mut chains: Vec<_> = usual.split(", ").map(|it| chain(it.split(" -> "))).collect();
            // A list's tail cannot be a node, so the rules for lists get no others.
            if !matches!(pattern, "Cons(a, b)" | "Nil()") && self.dares(15) {
                chains.push(self.any_chain(pattern, root));
            }
            let template = format!("{}{pattern} = $", if root { "root " } else { "" });
            let kind = if pattern == "Cons(a, b)" { "list rule" } else { "" };
            form(kind, DEFINITION, &template, [commas(chains, 1)])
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
