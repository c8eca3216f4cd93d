//! Expressions, built for a wanted type.

use super::form::{commas, fixed, form, one, spaced, token};
use super::{Builder, DEFINITION, FUNCTIONS};
use crate::Node;

pub(super) const EXPR: &str = "expr";
pub(super) const PATTERN: &str = "pattern";

/// The level of `if` and `match`, which take all that follows them.
pub(super) const OPEN: u8 = 0;
const PREFIX: u8 = 9;

#[rustfmt::skip]
const LEVELS: [&[&str]; 8] = [
    &["||"], &["&&"], &["==", "!="], &["<", "<=", ">", ">="], &["in"], &["\\/", "/\\", "\\"],
    &["+", "-"], &["*", "/", "%"],
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Int,
    Bool,
    Text,
    /// A value of the lattice `Value`.
    Flat,
    /// `int * Flat`
    Pair,
    /// `Set[int]`
    Set,
    /// `Set[Flat]`
    Flats,
    /// `Map[int, Flat]`
    Map,
}

use Type::*;

impl Type {
    pub(super) const ALL: [Type; 8] = [Int, Bool, Text, Flat, Pair, Set, Flats, Map];

    fn spelling(self) -> &'static str {
        ["int", "bool", "string", "Flat", "int * Flat", "Set[int]", "Set[Flat]", "Map[int, Flat]"]
            [self as usize]
    }

    fn member(self) -> Type {
        if self == Flats { Flat } else { Int }
    }
}

impl Builder<'_, '_> {
    pub(super) fn expr(&mut self, wanted: Type, depth: usize) -> Node {
        // Now and then the wrong type, since the errors are behaviour too.
        let wanted = if self.dice.chance(1) { self.dice.pick(&Type::ALL) } else { wanted };
        let Some(depth) = depth.checked_sub(1) else { return self.atom(wanted) };
        match self.dice.within(0..=11) {
            0 => self.atom(wanted),
            1 => {
                let parts = [Bool, wanted, wanted].map(|part| one(self.expr(part, depth)));
                form("if", EXPR, "if $ then $ else $", parts).at_level(OPEN)
            }
            2 => self.matching(wanted, depth),
            3 => self.call(wanted, depth),
            _ => self.operation(wanted, depth),
        }
    }

    /// `left operator right`, with the brackets that the grouping needs.
    pub(super) fn infix(&mut self, left: Node, operator: &str, right: Node) -> Node {
        let level = 1 + LEVELS.iter().take_while(|level| !level.contains(&operator)).count() as u8;
        let (sort, left) = (left.sort, self.beside(left, operator).operand(level, self.dice));
        let right = self.beside(right, operator);
        // `if` and `match` may end a run of operators, which then takes all that follows too.
        let open = right.level == OPEN && self.dares(50);
        let right = if open { right } else { right.operand(level + 1, self.dice) };
        let node = form(operator, sort, &format!("$ {operator} $"), [one(left), one(right)]);
        if open { node.grouped() } else { node.at_level(level) }
    }

    /// An operand of `operator`, in brackets where their grouping is open, unless that is wanted.
    fn beside(&self, operand: Node, operator: &str) -> Node {
        let both_in = |levels: &[&[&str]]| {
            [operator, &operand.kind].iter().all(|own| levels.iter().any(|it| it.contains(own)))
        };
        let is_open = operand.level != u8::MAX
            && (operator == "in"
                || both_in(&LEVELS[2..5])
                || both_in(&LEVELS[5..6]) && operand.kind != operator);
        if is_open && !self.bold { operand.grouped() } else { operand }
    }

    fn binary(&mut self, left: Type, operators: &[&str], right: Type, depth: usize) -> Node {
        let twice = left == right && self.dice.chance(10);
        let left = self.expr(left, depth);
        let right = if twice { left.clone() } else { self.expr(right, depth) };
        let operator = self.dice.pick(operators);
        self.infix(left, operator, right)
    }

    fn prefix(&mut self, kind: &str, template: &str, operand: Type, depth: usize) -> Node {
        let operand = self.expr(operand, depth).operand(PREFIX, self.dice);
        form(kind, EXPR, template, [one(operand)]).at_level(PREFIX)
    }

    fn operation(&mut self, wanted: Type, depth: usize) -> Node {
        let (any, other) = (self.dice.pick(&Type::ALL), self.dice.pick(&Type::ALL));
        match (wanted, self.dice.within(0..=9)) {
            (Int, 0) => self.prefix("negate", "-$", Int, depth),
            (Int, 9) => self.lattice_operation(Int, &["glb", "glb", "top"], depth),
            (Int, 1..=6) => self.binary(Int, &["+", "-", "*"], Int, depth),
            (Int, _) => self.binary(Int, &["/", "%"], Int, depth),
            (Bool, 0) => self.prefix("!", "!$", Bool, depth),
            (Bool, 1 | 2) => self.binary(Bool, &["&&", "||"], Bool, depth),
            (Bool, 3 | 4) => self.binary(any, LEVELS[2], any, depth),
            (Bool, 5) if self.dares(60) => self.binary(any, LEVELS[2], other, depth),
            (Bool, 5 | 6) => self.binary(Int, LEVELS[3], Int, depth),
            (Bool, 8 | 9) if self.bold => {
                let compared = self.dice.pick(&[Set, Set, Flat, Map, Int]);
                self.lattice_operation(compared, &["leq"], depth)
            }
            (Bool, _) => {
                let collection = self.choose(&[Set, Flats], &[Map]);
                self.binary(collection.member(), &["in"], collection, depth)
            }
            (Flat, 0..=3) => self.lattice_operation(Flat, &["lub", "top", "bottom"], depth),
            (Flat, 4 | 5) if self.spoofax && self.bold => {
                let map = self.expr(Map, depth);
                let map = self.infix(fixed("map", EXPR, "{0 |-> Top()}"), "\\/", map).grouped();
                form("index", EXPR, "$[$]", [one(map), one(fixed("int", EXPR, "0"))])
            }
            (Set | Flats | Map, 0..=2) => self.binary(wanted, LEVELS[5], wanted, depth),
            (Map, 3) if self.bold => self.binary(Map, &["/\\", "\\"], Set, depth),
            (Set | Flats | Map, 3..=5) => self.comprehension(wanted, depth),
            (Set | Flats, 6..=8) => {
                let operation = self.choose(&["lub", "lub", "bottom"], &["glb", "glb", "top"]);
                self.lattice_operation(wanted, &[operation], depth)
            }
            (Map, 6) if self.bold => self.map_of_sets(depth),
            (Map, 7 | 8) => self.lattice_operation(Map, &["lub", "lub", "bottom"], depth),
            _ => self.literal(wanted, depth),
        }
    }

    /// Any operation of a built-in lattice. Most are open, and so rare elsewhere.
    pub(super) fn built_in_operation(&mut self) -> Node {
        match self.dice.within(0..=5) {
            0 => self.map_of_sets(1),
            1 => self.lattice_operation(Map, &["lub", "leq", "bottom"], 1),
            _ => self.lattice_operation(Set, &["lub", "glb", "leq", "top", "bottom"], 1),
        }
    }

    fn lattice_operation(&mut self, on: Type, operations: &[&str], depth: usize) -> Node {
        let lattice = match on {
            Int => "Level",
            Flat => "Value",
            Map => "Map[int, Value]",
            _ => self.choose(&["MaySet", "MaySet[term]"], &["MustSet", "MustSet[term]"]),
        };
        if matches!(on, Int | Flat | Map) {
            self.lattice(if on == Int { "Level" } else { "Value" });
        }
        let operation = self.dice.pick(operations);
        let kind = format!("{}.{operation}", lattice.split('[').next().unwrap_or(lattice));
        let name = format!("{lattice}.{operation}");
        if matches!(operation, "top" | "bottom") {
            return Node::leaf(kind, EXPR, name);
        }
        let [left, right] = [on, on].map(|argument| one(self.expr(argument, depth)));
        form(&kind, EXPR, "$($, $)", [token(name), left, right])
    }

    /// The operations that `Map[int, Value]` cannot offer. `top` is an error in every `Map`.
    fn map_of_sets(&mut self, depth: usize) -> Node {
        if self.dice.chance(35) {
            return fixed("Map.top", EXPR, "Map[int, MaySet].top");
        }
        let parts = [Int, Set, Int, Set].map(|part| one(self.expr(part, depth)));
        form("Map.glb", EXPR, "Map[int, MaySet].glb({$ |-> $}, {$ |-> $})", parts)
    }

    fn atom(&mut self, wanted: Type) -> Node {
        let visible = |index: &usize| {
            let (name, own) = self.scope[*index];
            own == wanted && self.scope[index + 1..].iter().all(|(later, _)| *later != name)
        };
        let names: Vec<_> =
            (0..self.scope.len()).filter(visible).map(|at| self.scope[at].0).collect();
        if names.is_empty() || self.dice.chance(25) {
            return self.literal(wanted, 0);
        }
        let name = self.dice.pick(&names);
        if self.spoofax && self.dares(25) {
            return fixed("namespace", EXPR, &format!("Var{{{name}}}"));
        }
        Node::leaf("variable", EXPR, name)
    }

    fn literal(&mut self, wanted: Type, depth: usize) -> Node {
        let count = self.dice.within(0..=3);
        match wanted {
            Int | Set if self.dice.chance(1) => self.large(wanted),
            Int => {
                let (kind, choices): (_, &[&str]) =
                    match self.dice.within(0..=23 + usize::from(self.bold)) {
                        0..=18 => ("int", &["1", "2", "3", "0", "1", "2", "7"]),
                        19..=22 => ("negative int", &["-1", "-2", "-7"]),
                        23 => ("padded int", &["010", "-0", "009"]),
                        _ => (
                            "large int",
                            &["2147483648", "9223372036854775807", "-9223372036854775808"],
                        ),
                    };
                Node::leaf(kind, EXPR, self.dice.pick(choices))
            }
            Bool => Node::leaf("bool", EXPR, self.dice.pick(&["true", "false"])),
            Text => {
                let (kind, choices): (_, &[&str]) = match self.dice.within(0..=9) {
                    0..=7 => ("string", &["a", "b", "c", ""]),
                    8 if self.bold => ("escape", &["\\\"", "\\\\", "\\n\\r\\t"]),
                    8 => ("name like constructor", &["constructor", "__proto__"]),
                    _ => ("odd string", &["é😀", "É", "\u{ffff}", "/* //", "A", "ab"]),
                };
                Node::leaf(kind, EXPR, format!("\"{}\"", self.dice.pick(choices)))
            }
            Flat if count < 2 => fixed("term", EXPR, ["Top()", "Bottom()"][count]),
            Flat => form("term", EXPR, "Const($)", [one(self.expr(Int, depth))]),
            Pair if self.dares(8) => fixed("empty tuple", EXPR, "()"),
            Pair => form("tuple", EXPR, "($, $)", [Int, Flat].map(|it| one(self.expr(it, depth)))),
            Set | Flats => {
                let members = (0..count).map(|_| self.expr(wanted.member(), depth)).collect();
                form("set", EXPR, "{$}", [commas(members, 0)])
            }
            Map => {
                let bindings = (0..count).map(|_| self.binding(depth)).collect();
                form("map", EXPR, "{$}", [commas(bindings, 0)])
            }
        }
    }

    /// A long difference, or a set with more members than one machine word could count.
    fn large(&mut self, wanted: Type) -> Node {
        let count = self.dice.pick(&[33, 65, 65, 260]);
        let items = (0..count).map(|at: usize| Node::leaf("int", EXPR, at.to_string())).collect();
        match wanted {
            Int => Node::new("long chain", EXPR).token("(").list(items, " -", 1).token(")"),
            _ => form("large set", EXPR, "{$}", [commas(items, 0)]),
        }
    }

    fn binding(&mut self, depth: usize) -> Node {
        form("", "binding", "$ |-> $", [Int, Flat].map(|part| one(self.expr(part, depth))))
    }

    /// A pattern for a value of this type. Its variables differ from those bound since `mark`.
    fn pattern(&mut self, of: Type, mark: usize) -> Node {
        let name = self.choose(&["x", "y", "z", "n1", "constructor", "endOf"], &["this"]);
        let free = self.scope[mark..].iter().all(|(bound, _)| *bound != name);
        match (of, self.dice.within(0..=9)) {
            (Flat, 1 | 2) => {
                form("term pattern", PATTERN, "Const($)", [one(self.pattern(Int, mark))])
            }
            (Flat, 3) => fixed("term pattern", PATTERN, self.dice.pick(&["Top()", "Bottom()"])),
            (Pair, 1..=5) => {
                let members = [Int, Flat].map(|member| one(self.pattern(member, mark)));
                form("tuple pattern", PATTERN, "($, $)", members)
            }
            (Int | Bool | Text, 1 | 2) if self.spoofax && self.bold => {
                let literals = [["1", "-2"], ["true", "false"], ["\"a\"", "\"\""]][of as usize];
                Node::leaf("literal pattern", PATTERN, self.dice.pick(&literals))
            }
            (_, 1..=8) if free => {
                self.scope.push((name, of));
                if !self.dice.chance(15) {
                    return Node::leaf("variable pattern", PATTERN, name);
                }
                form("@", PATTERN, &format!("{name}@$"), [one(self.pattern(of, mark))])
            }
            _ => fixed("_", PATTERN, "_"),
        }
    }

    fn matching(&mut self, wanted: Type, depth: usize) -> Node {
        let of = self.dice.pick(&[Flat, Pair, Flat, Pair, Int, Text, Bool, Set]);
        let (subject, mark) = (self.expr(of, depth), self.scope.len());
        let (count, total) = (self.dice.within(1..=3), !self.dice.chance(15));
        let arm = |index: usize| {
            let last = index + 1 == count;
            let pattern =
                if last && total { fixed("_", PATTERN, "_") } else { self.pattern(of, mark) };
            let body =
                self.expr(wanted, depth).operand(if last { OPEN } else { OPEN + 1 }, self.dice);
            self.scope.truncate(mark);
            form("", "arm", "| $ => $", [one(pattern), one(body)])
        };
        let arms = spaced((0..count).map(arm).collect(), 1);
        form("match", EXPR, "match $ with $", [one(subject), arms]).at_level(OPEN)
    }

    fn comprehension(&mut self, wanted: Type, depth: usize) -> Node {
        let (mark, count) = (self.scope.len(), self.choose(&[1, 2, 2, 3], &[1, 2, 0]));
        let clause = |index| match index {
            0 if !self.dares(50) => self.plain_generator(wanted, depth),
            _ => self.clause(depth),
        };
        let clauses = commas((0..count).map(clause).collect(), 0);
        let (kind, head) = match wanted {
            Map if self.bold => ("map comprehension", self.binding(depth)),
            Map => {
                let value = one(self.closed(Flat, depth));
                ("map comprehension", form("", "binding", "k |-> $", [value]))
            }
            _ => ("set comprehension", self.closed(wanted.member(), depth)),
        };
        self.scope.truncate(mark);
        form(kind, EXPR, "{$ | $}", [one(head), clauses])
    }

    /// An expression that a bar may follow.
    fn closed(&mut self, wanted: Type, depth: usize) -> Node {
        let least = if self.bold { OPEN } else { OPEN + 1 };
        self.expr(wanted, depth).operand(least, self.dice)
    }

    /// A generator of the comprehension's own kind, whose pattern fits every member.
    fn plain_generator(&mut self, wanted: Type, depth: usize) -> Node {
        let source = [one(self.expr(wanted, depth))];
        self.scope.push(("k", wanted.member()));
        if wanted != Map {
            return form("generator", "clause", "k <- $", source);
        }
        self.scope.push(("v", Flat));
        let (kind, template) = self
            .dice
            .pick(&[("($ |-> $) <- $", "(k |-> v) <- $"), ("$ |-> $ <- $", "k |-> v <- $")]);
        form(kind, "clause", template, source)
    }

    fn clause(&mut self, depth: usize) -> Node {
        let mark = self.scope.len();
        match self.dice.within(if self.bold { 0..=7 } else { 3..=7 }) {
            0 | 1 => {
                let of = self.dice.pick(&[Set, Flats]);
                let set = one(self.expr(of, depth));
                form("generator", "clause", "$ <- $", [one(self.pattern(of.member(), mark)), set])
            }
            2 => {
                let map = one(self.expr(Map, depth));
                let [key, value] = [Int, Flat].map(|part| one(self.pattern(part, mark)));
                let template = self.dice.pick(&["($ |-> $) <- $", "$ |-> $ <- $"]);
                form(template, "clause", template, [key, value, map])
            }
            3 | 4 => {
                let subject = one(self.expr(Flat, depth));
                let arm = |_| {
                    let pattern = self.pattern(Flat, mark);
                    self.scope.truncate(mark);
                    form("", "bare arm", "| $", [one(pattern)])
                };
                let arms = spaced([(); 2].map(arm).into(), 1);
                form("match without bodies", "clause", "match $ with $", [subject, arms])
            }
            _ => form("condition", "clause", "$", [one(self.expr(Bool, depth))]),
        }
    }

    fn call(&mut self, wanted: Type, depth: usize) -> Node {
        if wanted == Set && self.dice.chance(30) {
            let text = "upTo(n: int) = if n <= 0 then {} else {n} \\/ upTo(n - 1)";
            self.define(FUNCTIONS, "upTo", fixed("recursion", DEFINITION, text));
            let count = self.expr(Int, depth);
            return form(
                "call",
                EXPR,
                "upTo($)",
                [one(self.infix(count, "%", fixed("int", EXPR, "5")))],
            );
        }
        let count = self.choose(&[1, 2], &[0]);
        let typed = |name: &&'static str| {
            (*name, self.choose(&[Int, Bool, Text, Flat, Set, Flats, Map], &[Pair]))
        };
        let parameters: Vec<_> = ["x", "y"][..count].iter().map(typed).collect();
        if parameters.iter().any(|(_, own)| own.spelling().contains("Flat")) {
            self.flat_type();
        }
        let arguments = parameters.iter().map(|(_, own)| self.expr(*own, depth)).collect();
        let declare = |(name, own): &(&str, Type)| {
            form("", "parameter", "$: $", [token(*name), token(own.spelling())])
        };
        let declarations = commas(parameters.iter().map(declare).collect(), count);
        let outer = std::mem::replace(&mut self.scope, parameters);
        let body = one(self.expr(wanted, depth));
        self.scope = outer;
        let name = || token(format!("f{}", self.definitions.len()));
        let call = form("call", EXPR, "$($)", [name(), commas(arguments, count)]);
        self.add(FUNCTIONS, form("function", DEFINITION, "$($) = $", [name(), declarations, body]));
        call
    }
}
