//! The laws of FEL, in both editions.

use serde_json::json;

use super::Form::{Equation, Rewrite, Text};
use super::{Law, leaf, picked, plain, rewrite, text};
use crate::{Dice, Node, Program};

#[rustfmt::skip]
pub(super) const LAWS: &[Law] = &[
    Law::new("spare parentheses change nothing", "fel/expression/parentheses", Rewrite(rewrite::bracket)),
    Law::new("blanks and comments change nothing", "fel/conformance/comments-are-blanks", Rewrite(rewrite::tidy)).unless(&["FEL-R2", "FEL-R4"]),
    Law::new("renaming a variable changes nothing", "fel/expression/let-scope", Rewrite(|program| rewrite::rename(program, is_bound))).unless(&["FEL-R1", "FEL-R2", "FEL-R21"]),
    Law::new("`!=` negates `=`", "fel/operator/equality", Equation(["#1 != #2", "not (#1 = #2)"], alike, plain)),
    Law::new("`=` is symmetric", "fel/operator/equality", Equation(["#1 = #2", "#2 = #1"], any_two, plain)),
    Law::new("`>` mirrors `<`", "fel/operator/order", Equation(["[#1 < #2, #1 <= #2]", "[#2 > #1, #2 >= #1]"], any_two, plain)),
    Law::new("`not in` negates `in`", "fel/operator/membership", Equation(["#1 not in [#2]", "not (#1 in [#2])"], alike, plain)).unless(&["FEL-R27"]),
    Law::new("`present` negates `empty`", "fel/logical/empty-present", Equation(["present(#1)", "not empty(#1)"], any_two, plain)),
    Law::new("null propagates through an operator", "fel/null/operators", Equation(["[#1 #2 null, null #2 #1]", "[null, null]"], propagating, plain)),
    Law::new("an escape is its character", "fel/lexical/escape", Text(|own| [plain(&text::raw(own)), plain(&text::escaped(own))])),
    Law::new("a literal equals the same string from the input", "fel/lexical/string-value", Text(literal_and_input)),
    Law::new("evaluation leaves the input unchanged", "fel/goals/no-side-effects", Equation(
        ["{x: #1, y: $a}", "{y: $a, x: #1}"], use_and_input, plain,
    )),
];

const NUMBERS: &[&str] = &["0", "1", "1.0", "-1", "0.1", "9007199254740993", "9007199254740992"];
const TEXTS: &[&str] = &["''", "'1'", "'a'", "'A'", "'é'", "'\u{FFFF}'", "'😀'"];
#[rustfmt::skip]
const DATES: &[&str] = &[
    "@2025-01-15", "@2025-01-16", "@2025-01-15T00:00:00Z", "@2025-01-15T23:30:00-05:00",
    "@2025-01-16T04:30:00Z",
];
const MONEY: &[&str] = &["money(1, 'USD')", "money(1.0, 'USD')", "money(1, 'EUR')"];
const SCALARS: &[&[&str]] = &[NUMBERS, TEXTS, DATES, MONEY, &["true", "false"], &["null", "1"]];
const WHOLES: &[&str] = &["[]", "[1]", "[1, 2]", "[null]", "{}", "{a: 1}", "{a: null}"];

/// Two scalars of one type, or null: where no operator fails or works element by element.
fn alike(dice: &mut Dice) -> Program {
    let pool = dice.pick(SCALARS);
    picked(&[pool, pool], dice)
}

fn any_two(dice: &mut Dice) -> Program {
    let mut pool = || if dice.chance(20) { WHOLES } else { dice.pick(SCALARS) };
    let (first, second) = (pool(), pool());
    picked(&[first, dice.pick(&[first, second])], dice)
}

fn propagating(dice: &mut Dice) -> Program {
    let (operands, operators): (_, &[&str]) = match dice.within(0..=2) {
        0 => (&NUMBERS[1..], &["+", "-", "*", "/", "%", "<", ">", "<=", ">="]),
        1 => (TEXTS, &["&", "<", ">", "<=", ">="]),
        _ => (DATES, &["<", ">", "<=", ">="]),
    };
    picked(&[operands, operators], dice)
}

fn literal_and_input(own: &str) -> [Program; 2] {
    [plain(&text::usual(own)), Program::new(leaf("$s"), json!({"data": {"s": own}}))]
}

fn use_and_input(dice: &mut Dice) -> Program {
    let uses = ["min($a)", "max($a)", "avg($a)", "$a * 2", "$a + $a", "sumWhere($a, $ > 1)"];
    let numbers = [json!([3, 1, 2]), json!([2, null, 1])];
    Program { data: Some(json!({"data": {"a": dice.pick(&numbers)}})), ..picked(&[&uses], dice) }
}

fn is_bound(node: &Node, _: &str) -> bool {
    node.sort == "name" || matches!(&*node.kind, "name" | "$name")
}
