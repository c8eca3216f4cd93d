//! Properties whose rules are monotone and whose values are finitely many, so that there is
//! exactly one right answer. The shrinker keeps that so: what depends on the property itself has a
//! sort of its own, and only ever stands where a larger value gives a larger result.

use super::Builder;
use super::expressions::{EXPR, OPEN, Type};
use super::form::{fixed, form, one};
use crate::{Node, Part};

pub(super) const DECLARATIONS: &str = "properties";
pub(super) const RULES: &str = "property rules";

/// The sort of an expression that is monotone in the property.
const RISING: &str = "monotone";

#[derive(Clone, Copy, PartialEq)]
enum Lattice {
    MaySet,
    MustSet,
    Map,
    Value,
    Level,
}

use Lattice::*;

impl Lattice {
    fn spelling(self) -> &'static str {
        ["MaySet[name]", "MustSet[name]", "Map[name, Value]", "Value", "Level"][self as usize]
    }
}

/// What the body of one rule can use.
struct Rule<'a> {
    lattice: Lattice,
    backward: bool,
    pattern: &'a str,
    /// The lookup of the property itself, then those of earlier ones in the same lattice.
    lookups: Vec<String>,
}

impl Builder<'_, '_> {
    /// Defines a whole analysis, and gives the program to run it on.
    pub(super) fn analysis(&mut self) -> Node {
        let subject = self.subject();
        let lattices = [MaySet, MustSet, MaySet, MustSet, Map, Map, Value, Level];
        let first = self.dice.pick(&lattices);
        self.property("p", first, None);
        if self.dice.chance(25) {
            let second = if self.dice.chance(70) { first } else { self.dice.pick(&lattices) };
            self.property("q", second, (second == first).then_some("p"));
        }
        subject
    }

    fn property(&mut self, name: &str, lattice: Lattice, readable: Option<&str>) {
        if matches!(lattice, Map | Value | Level) {
            self.lattice(if lattice == Level { "Level" } else { "Value" });
        }
        let mut declaration = format!("{name}: {}", lattice.spelling());
        if self.spoofax && self.dice.chance(50) {
            declaration = declaration.replace('[', "(").replace(']', ")");
        }
        self.add(DECLARATIONS, fixed(lattice.spelling(), "definition", &declaration));

        let backward = self.dice.chance(50);
        let neighbour = if backward { "next" } else { "prev" };
        let lookups = [name].into_iter().chain(readable).map(|it| format!("{it}({neighbour})"));
        let mut rule = Rule { lattice, backward, pattern: "_", lookups: lookups.collect() };
        if !self.dice.chance(20) {
            let end = if backward != self.dice.chance(10) { "end" } else { "start" };
            let template = format!("{name}({}.{end}) = $", self.dice.pick(&["_", "Proc(_)"]));
            let initial = one(self.constant(&rule));
            self.add(RULES, form(&format!(".{end}"), "definition", &template, [initial]));
        }
        let patterns =
            ["Set(x, _)", "Var(x)", "t@Set(x, Num(i))", "t@Use(_)", "If(_, all, _)", "t@_"];
        for pattern in self.dice.several(1..=3, |dice| dice.pick(&patterns)) {
            rule.pattern = pattern;
            self.arrow_rule(name, neighbour, &rule);
        }
        if !self.dice.chance(30) {
            rule.pattern = self.dice.pick(&["_", "_", "other"]);
            self.arrow_rule(name, neighbour, &rule);
        }
    }

    fn arrow_rule(&mut self, name: &str, neighbour: &str, rule: &Rule) {
        let Rule { backward, pattern, .. } = *rule;
        self.scope = [("x", Type::Text), ("i", Type::Int)].into();
        self.scope.retain(|(variable, _)| binds(pattern, variable));
        let mut binding = "";
        if self.spoofax && self.dice.chance(20) {
            self.scope.push(("w", Type::Int));
            binding = " where v = 1 w = v + 1";
        }
        let body = one(self.rising(rule, if pattern.contains(['(', '@']) { 2 } else { 0 }));
        self.scope.clear();
        let (kind, from, to) = if backward {
            ("backward", pattern, neighbour)
        } else {
            ("forward", neighbour, pattern)
        };
        let template = format!("{name}({from} -> {to}) = ${binding}");
        self.add(RULES, form(kind, "definition", &template, [body]));
    }

    /// An expression that is monotone in the property.
    fn rising(&mut self, rule: &Rule, depth: usize) -> Node {
        let Some(depth) = depth.checked_sub(1) else {
            let other = rule.lookups.len() > 1 && self.dice.chance(30);
            let kind = if other { "lookup of another" } else { "lookup" };
            return fixed(kind, RISING, &rule.lookups[usize::from(other)]);
        };
        let inner = self.rising(rule, depth);
        let around = |kind, template: &str, part: Part| form(kind, RISING, template, [part]);
        match (rule.lattice, self.dice.within(0..=9)) {
            (_, 0) => inner,
            (_, 1) => {
                let (test, other) = (self.expr(Type::Bool, 1), self.constant(rule));
                form("if", RISING, "if $ then $ else $", [test, inner, other].map(one))
                    .at_level(OPEN)
            }
            (_, 2) | (Value | Level, 3..=6) => {
                let join = if rule.lattice == Level { "glb" } else { "lub" };
                let template = format!("{}.{join}($, $)", rule.lattice.spelling());
                form(join, RISING, &template, [inner, self.constant(rule)].map(one))
            }
            (Value, _) => {
                let template = "match $ with | Const(c) => Const((c + 1) % 2) | same => same";
                around("match", template, one(inner)).at_level(OPEN)
            }
            (Level, _) => {
                let template = "match $ with | c => if c > 0 then c - 1 else 0";
                around("match", template, one(inner)).at_level(OPEN)
            }
            (_, 3..=6) => {
                let added = self.constant(rule);
                self.infix(inner, "\\/", added)
            }
            (_, 7) => {
                let (operator, keys) = (self.dice.pick(&["\\", "/\\"]), self.names());
                let inner = self.finite(rule, inner);
                self.infix(inner, operator, keys)
            }
            (lattice, _) => {
                let (kind, template) = match lattice {
                    Map => ("map comprehension", "{k |-> v | (k |-> v) <- $, k != $}"),
                    _ => ("set comprehension", "{k | k <- $, k != $}"),
                };
                form(kind, RISING, template, [self.finite(rule, inner), self.key()].map(one))
            }
        }
    }

    /// Backward, a node that cannot reach the end starts from the set of everything, and whether
    /// a rule sees that depends on the order of work. So it is cut down before it is taken apart.
    fn finite(&mut self, rule: &Rule, set: Node) -> Node {
        if rule.lattice != MustSet || !rule.backward {
            return set;
        }
        let bounded = form("/\\", "finite", "($) /\\ {\"a\", \"b\", \"c\"}", [one(set)]);
        bounded.grouped()
    }

    /// A value of the lattice that does not depend on the property.
    fn constant(&mut self, rule: &Rule) -> Node {
        match (rule.lattice, self.dice.within(0..=3)) {
            (MaySet | MustSet, 1) if binds(rule.pattern, "t") => {
                fixed("position", EXPR, "{position(t)}")
            }
            (MaySet | MustSet, 2) if binds(rule.pattern, "t") => fixed("set", EXPR, "{t}"),
            (MaySet | MustSet, 1 | 2) if self.spoofax && binds(rule.pattern, "all") => {
                fixed("Set.fromList", EXPR, "Set.fromList(all)")
            }
            (MaySet | MustSet, _) => self.names(),
            (Map, 0) => fixed("Map.bottom", EXPR, "Map[name, Value].bottom"),
            (Map, _) => {
                form("map", EXPR, "{$ |-> $}", [self.key(), self.expr(Type::Flat, 0)].map(one))
            }
            (Value, _) => self.expr(Type::Flat, 0),
            (Level, level) => Node::leaf("int", "level", level.to_string()),
        }
    }

    fn names(&mut self) -> Node {
        form("set", EXPR, "{$}", [super::form::commas(vec![self.key()], 0)])
    }

    fn key(&mut self) -> Node {
        if self.scope.iter().any(|(name, _)| *name == "x") && !self.dice.chance(15) {
            return Node::leaf("variable", EXPR, "x");
        }
        Node::leaf("string", EXPR, self.dice.pick(&["\"a\"", "\"b\"", "\"c\""]))
    }
}

fn binds(pattern: &str, variable: &str) -> bool {
    pattern.split(|mark: char| !mark.is_ascii_alphabetic()).any(|word| word == variable)
}
