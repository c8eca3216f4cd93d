//! Properties whose rules are monotone and whose values are finitely many, so that there is
//! exactly one right answer. The shrinker keeps that so: what depends on the property itself has a
//! sort of its own, and only ever stands where a larger value gives a larger result.

use super::expressions::{EXPR, OPEN, Type};
use super::flow::LONG;
use super::form::{commas, fixed, form, one, token};
use super::{Builder, DEFINITION};
use crate::Node;

pub(super) const DECLARATIONS: &str = "properties";
pub(super) const RULES: &str = "property rules";
pub(super) const NAMES: [&str; 2] = ["p", "q"];

/// The sort of a declaration's type.
pub(super) const LATTICE: &str = "lattice";
/// The sort of an expression that is monotone in the property.
const RISING: &str = "monotone";

/// Where two of these match one term, the earlier is the more specific.
const PATTERNS: [&str; 5] =
    ["t@Set(x, Num(i))", "t@Set(x, _)", "t@Var(x)", "t@Use(_)", "t@If(_, all, _)"];

#[derive(Clone, Copy, PartialEq)]
enum Lattice {
    MaySet,
    MustSet,
    Map,
    Value,
    Count,
    Level,
}

use Lattice::*;

#[derive(Clone, Copy, PartialEq)]
struct Property {
    lattice: Lattice,
    /// The type of a set's members or a map's keys: `name`, `position` or `term`.
    key: &'static str,
    backward: bool,
}

impl Property {
    fn lattice_name(self) -> &'static str {
        ["MaySet", "MustSet", "Map", "Value", "Count", "Level"][self.lattice as usize]
    }

    fn spelling(self) -> String {
        match self.lattice {
            MaySet | MustSet => format!("{}[{}]", self.lattice_name(), self.key),
            Map => format!("Map[{}, Value]", self.key),
            _ => self.lattice_name().to_owned(),
        }
    }
}

/// What the body of one rule can use.
struct Rule<'a> {
    property: Property,
    pattern: &'a str,
    /// The lookup of the property itself, then those of earlier ones in the same lattice.
    lookups: Vec<String>,
}

impl Builder<'_, '_> {
    /// Defines a whole analysis, and gives the program to run it on.
    pub(super) fn analysis(&mut self) -> Node {
        let subject = self.subject();
        let is_long = subject.nodes().iter().any(|node| node.kind == LONG);
        let ([p, q], first) = (NAMES, self.any_property(is_long));
        self.property(p, first, None);
        if self.dice.chance(25) {
            let turned = self.dares(50) && first.key == "name";
            let alike = Property { backward: first.backward != turned, ..first };
            let second = if self.dice.chance(70) { alike } else { self.any_property(is_long) };
            self.property(q, second, (second == alike).then_some(p));
        }
        subject
    }

    fn any_property(&mut self, is_long: bool) -> Property {
        let clear = [MaySet, MaySet, MaySet, MustSet, Map, Map, Value, Count, Count];
        let (lattice, backward) = (self.choose(&clear, &[MustSet, Level]), self.dice.chance(50));
        // With a path or a term for each member, a long program's answer would run to megabytes.
        let keys = ["name", "name", "name", "position", "term"];
        let key = self.dice.pick(if is_long { &keys[..3] } else { &keys });
        let is_bounded = self.bold && lattice == MustSet && backward;
        Property { lattice, backward, key: if is_bounded { "name" } else { key } }
    }

    fn property(&mut self, name: &str, property: Property, readable: Option<&str>) {
        match property.lattice {
            MaySet | MustSet => {}
            Map => self.lattice("Value"),
            _ => self.lattice(property.lattice_name()),
        }
        let mut spelling = property.spelling();
        if self.spoofax && self.dares(50) {
            spelling = spelling.replace('[', "(").replace(']', ")");
        }
        let lattice = Node::leaf(property.lattice_name(), LATTICE, spelling);
        self.add(DECLARATIONS, form("", DEFINITION, &format!("{name}: $"), [one(lattice)]));

        let neighbour = if property.backward { "next" } else { "prev" };
        let lookups = [name].into_iter().chain(readable).map(|it| format!("{it}({neighbour})"));
        let mut rule = Rule { property, pattern: "_", lookups: lookups.collect() };
        if !self.dares(25) {
            self.initial_rule(name, &rule);
        }
        let mut patterns = PATTERNS.to_vec();
        patterns.retain(|pattern| self.dice.chance(if *pattern == PATTERNS[1] { 75 } else { 40 }));
        if self.dares(20) {
            patterns.push("t@_");
            patterns.reverse();
        }
        for pattern in patterns {
            rule.pattern = pattern;
            self.arrow_rule(name, neighbour, &rule);
        }
        if !self.dares(35) {
            rule.pattern = self.choose(&["_", "_"], &["other"]);
            rule.lookups.truncate(1);
            self.arrow_rule(name, neighbour, &rule);
        }
    }

    fn initial_rule(&mut self, name: &str, rule: &Rule) {
        let end = if rule.property.backward != self.dares(15) { "end" } else { "start" };
        // Any value but bottom leaves the initial node's outer side open.
        let value = match rule.property.lattice {
            lattice if lattice == Level || self.dice.chance(20) => self.constant(rule),
            MaySet | MustSet => fixed("set", EXPR, "{}"),
            _ => Node::leaf("bottom", "fact", format!("{}.bottom", rule.property.spelling())),
        };
        let template = format!("{name}({}.{end}) = $", self.dice.pick(&["_", "Proc(_)"]));
        self.add(RULES, form(&format!(".{end}"), DEFINITION, &template, [one(value)]));
    }

    fn arrow_rule(&mut self, name: &str, neighbour: &str, rule: &Rule) {
        let pattern = rule.pattern;
        self.scope = [("x", Type::Text), ("i", Type::Int)].into();
        self.scope.retain(|(variable, _)| binds(pattern, variable));
        let mut binding = "";
        if self.spoofax && self.dares(40) {
            self.scope.push(("w", Type::Int));
            binding = " where v = 1 w = v + 1";
        }
        let body = one(self.rising(rule, if binds(pattern, "t") { 2 } else { 0 }));
        self.scope.clear();
        let (kind, from, to) = if rule.property.backward {
            ("backward", pattern, neighbour)
        } else {
            ("forward", neighbour, pattern)
        };
        let template = format!("{name}({from} -> {to}) = ${binding}");
        self.add(RULES, form(kind, DEFINITION, &template, [body]));
    }

    /// An expression that is monotone in the property.
    fn rising(&mut self, rule: &Rule, depth: usize) -> Node {
        let Some(depth) = depth.checked_sub(1) else {
            let other = rule.lookups.len() > 1 && self.dice.chance(30);
            let kind = if other { "lookup of another" } else { "lookup" };
            return fixed(kind, RISING, &rule.lookups[usize::from(other)]);
        };
        let (inner, lattice) = (self.rising(rule, depth), rule.property.lattice);
        let matched = |kind, arms: &str, subject| {
            form(kind, RISING, &format!("match $ with {arms}"), [one(subject)]).at_level(OPEN)
        };
        match (lattice, self.dice.within(0..=9)) {
            (_, 0) => inner,
            (_, 1) => {
                let (test, other) = (self.expr(Type::Bool, 1), self.constant(rule));
                form("if", RISING, "if $ then $ else $", [test, inner, other].map(one))
                    .at_level(OPEN)
            }
            (MaySet | Map | Value | Count | Level, 2) | (Value | Level, 3..=6) => {
                let join = if lattice == Level { "glb" } else { "lub" };
                let operation = token(format!("{}.{join}", rule.property.spelling()));
                let name = String::from_iter(rule.property.spelling().split(['[', '(']).next());
                form(
                    &format!("{name}.{join}"),
                    RISING,
                    "$($, $)",
                    [operation, one(inner), one(self.constant(rule))],
                )
            }
            (Value, _) => matched("match", "| Const(c) => Const(c % 2) | same => same", inner),
            (Level, _) => matched("match", "| c => if c > 0 then c - 1 else 0", inner),
            (Count, _) => {
                let most = self.dice.pick(&[9, 20, 40]);
                matched("slow loop", &format!("| c => if c < {most} then c + 1 else c"), inner)
            }
            (Map, 3..=6) if !self.dares(50) => {
                let key = self.key(rule);
                let rest = self.without(rule, inner, key.clone());
                let binding = self.map_of(key);
                self.infix(rest, "\\/", binding)
            }
            (_, 2..=6) => {
                let added = self.constant(rule);
                self.infix(inner, "\\/", added)
            }
            (_, 7) if lattice != Map || self.bold => {
                let (operator, keys) = (self.dice.pick(&["\\", "/\\"]), self.set_of_a_key(rule));
                let inner = self.finite(rule, inner);
                self.infix(inner, operator, keys)
            }
            _ => {
                let key = self.key(rule);
                self.without(rule, inner, key)
            }
        }
    }

    fn without(&mut self, rule: &Rule, collection: Node, key: Node) -> Node {
        let (kind, template) = match rule.property.lattice {
            Map => ("map comprehension", "{k |-> v | (k |-> v) <- $, k != $}"),
            _ => ("set comprehension", "{k | k <- $, k != $}"),
        };
        form(kind, RISING, template, [self.finite(rule, collection), key].map(one))
    }

    /// Backward, a node that cannot reach the end starts from the set of everything, and whether
    /// a rule sees that depends on the order of work. So it is cut down before it is taken apart.
    fn finite(&mut self, rule: &Rule, set: Node) -> Node {
        if !self.bold || rule.property.lattice != MustSet || !rule.property.backward {
            return set;
        }
        let bounded = form("/\\", "finite", "($) /\\ {\"a\", \"b\", \"c\"}", [one(set)]);
        bounded.grouped()
    }

    /// A value of the lattice that does not depend on the property.
    fn constant(&mut self, rule: &Rule) -> Node {
        let has_key = rule.property.key == "name" || binds(rule.pattern, "t");
        match rule.property.lattice {
            MaySet | MustSet if self.spoofax && binds(rule.pattern, "all") && self.dares(50) => {
                fixed("Set.fromList", EXPR, "Set.fromList(all)")
            }
            MaySet | MustSet | Map if !has_key => fixed("set", EXPR, "{}"),
            MaySet | MustSet => self.set_of_a_key(rule),
            Map => {
                let key = self.key(rule);
                self.map_of(key)
            }
            Value => self.expr(Type::Flat, 0),
            Count | Level => Node::leaf("int", "level", self.dice.within(0..=3).to_string()),
        }
    }

    fn set_of_a_key(&mut self, rule: &Rule) -> Node {
        form("set", EXPR, "{$}", [commas(vec![self.key(rule)], 0)])
    }

    fn map_of(&mut self, key: Node) -> Node {
        let value = if self.dares(20) {
            fixed("term", EXPR, "Bottom()")
        } else {
            form("term", EXPR, "Const($)", [one(self.expr(Type::Int, 0))])
        };
        form("map", EXPR, "{$ |-> $}", [key, value].map(one))
    }

    fn key(&mut self, rule: &Rule) -> Node {
        match rule.property.key {
            "position" => fixed("position", EXPR, "position(t)"),
            "term" => Node::leaf("subterm", EXPR, "t"),
            _ if binds(rule.pattern, "x") && !self.dice.chance(15) => {
                Node::leaf("variable", EXPR, "x")
            }
            _ => Node::leaf("string", EXPR, self.dice.pick(&["\"a\"", "\"b\"", "\"c\""])),
        }
    }
}

fn binds(pattern: &str, variable: &str) -> bool {
    pattern.split(|mark: char| !mark.is_ascii_alphabetic()).any(|word| word == variable)
}
