//! The laws of FlowSpec. In those of lattices `#1` is the lattice, and the others are its values.

use super::Form::{Equation, Rewrite};
use super::{Form, Law, leaf, operands, picked, plain, rewrite};
use crate::{Dice, Node, Program};

#[rustfmt::skip]
pub(super) const LAWS: &[Law] = &[
    Law::new("spare parentheses change nothing", "flowspec/expressions/precedence", Rewrite(rewrite::bracket)).unless(&["FLOWSPEC-R6", "FLOWSPEC-R7"]),
    Law::new("blanks and comments change nothing", "flowspec/lexical/comments", Rewrite(rewrite::tidy)).unless(&["FLOWSPEC-R1", "FLOWSPEC-R5.arrow"]),
    Law::new("renaming a variable changes nothing", "flowspec/functions/scope", Rewrite(|program| rewrite::rename(program, |_, name| matches!(name, "x" | "y" | "z" | "k" | "t")))),
    Law::new("`!=` negates `==`", "flowspec/terms/equality", of_joins(["#2 != #3", "!(#2 == #3)"])),
    Law::new("`lub` is commutative", "flowspec/lattices/references", of_joins(["#1.lub(#2, #3)", "#1.lub(#3, #2)"])),
    Law::new("`lub` is associative", "flowspec/lattices/references", of_joins(["#1.lub(#1.lub(#2, #3), #4)", "#1.lub(#2, #1.lub(#3, #4))"])),
    Law::new("`lub` is idempotent", "flowspec/lattices/references", of_joins(["#1.lub(#2, #2)", "#2"])),
    Law::new("bottom is neutral for `lub`", "flowspec/lattices/references", of_joins(["#1.lub(#1.bottom, #2)", "#2"])),
    Law::new("`glb` is commutative", "flowspec/lattices/sets", of_sets(["#1.glb(#2, #3)", "#1.glb(#3, #2)"])),
    Law::new("`glb` is associative", "flowspec/lattices/sets", of_sets(["#1.glb(#1.glb(#2, #3), #4)", "#1.glb(#2, #1.glb(#3, #4))"])),
    Law::new("`lub` and `glb` absorb each other", "flowspec/lattices/sets", of_sets(["(#1.lub(#2, #1.glb(#2, #3)), #1.glb(#2, #1.lub(#2, #3)))", "(#2, #2)"])),
    Law::new("top absorbs `lub`, and is neutral for `glb`", "flowspec/lattices/sets", of_sets(["(#1.lub(#1.top, #2), #1.glb(#1.top, #2))", "(#1.top, #2)"])),
    Law::new("a join leaves its operands unchanged", "flowspec/lattices/references", of_joins(
        ["match (#2, #3) with | (a, b) => (#1.lub(a, b), a, b)", "(#1.lub(#2, #3), #2, #3)"],
    )),
    // `q` has the equations of `p`. In the second program it applies them just once, to the solution for `p`.
    Law::new("a solution is a fixed point of its equations", "flowspec/data-flow/fixed-point", Equation(["q #1", "p #1"], subject, analysis)),
];

const VALUE: &str = "types Flat = | Bottom() | Const(int) | Top() \
    lattices Value where type = Flat bottom = Bottom() top = Top() \
    lub(l, r) = match (l, r) with | (Bottom(), _) => r | (_, Bottom()) => l \
    | _ => if l == r then l else Top()";

const FLOW: &str = "control-flow rules root Proc(a) = start -> a -> end \
    Seq(a, b) = entry -> a -> b -> exit Loop(a) = entry -> this -> a -> this, this -> exit \
    Either(a, b) = entry -> a -> exit, entry -> b -> exit node Taint(_) node Copy(_, _)";

const SETS: &[&str] = &["{}", "{1}", "{2}", "{1, 2}", "{2, 1}", "{2, 3}", "{1, 2, 3}"];
const FLATS: &[&str] = &["Bottom()", "Const(1)", "Const(2)", "Top()"];
#[rustfmt::skip]
const MAPS: [&[&str]; 2] = [
    &["{1 |-> {1}}", "{1 |-> {2}}", "{2 |-> {1}}", "{2 |-> {3}, 1 |-> {1, 2}}"],
    &["{1 |-> Const(1)}", "{1 |-> Const(2)}", "{2 |-> Top()}", "{2 |-> Const(1), 1 |-> Const(1)}"],
];

/// Each lattice with its values. The first two have `glb` and a top as well.
#[rustfmt::skip]
const LATTICES: [(&str, &[&str]); 5] = [
    ("MaySet", SETS), ("MustSet", SETS), ("Value", FLATS),
    ("Map[int, MaySet[int]]", MAPS[0]), ("Map[int, Value]", MAPS[1]),
];

const fn of_joins(sides: [&'static str; 2]) -> Form {
    Equation(sides, |dice| values(&LATTICES, dice), expression)
}

const fn of_sets(sides: [&'static str; 2]) -> Form {
    Equation(sides, |dice| values(&LATTICES[..2], dice), expression)
}

fn values(lattices: &[(&str, &[&str])], dice: &mut Dice) -> Program {
    let (lattice, values) = dice.pick(lattices);
    picked(&[&[lattice], values, values, values], dice)
}

fn expression(text: &str) -> Program {
    let is_flat = ["Value", "()", "Const"].iter().any(|word| text.contains(word));
    let module = if is_flat { format!("module m {VALUE}") } else { "module m".to_owned() };
    Program { texts: vec![(vec!["expr".to_owned()], leaf(text))], ..plain(&module) }
}

/// A loop of copies in the order that carries a taint only one step in each round.
fn subject(dice: &mut Dice) -> Program {
    let pair = |name: &str, first, second| {
        Node::leaf("", "part", format!("{name}(")).child(first).token(", ").child(second).token(")")
    };
    let statement = |text: String| Node::leaf("", "part", text);
    let copy = |to: usize| statement(format!("Copy({to}, {})", to - 1));
    let body = (2..=dice.within(1..=9)).fold(copy(1), |later, to| {
        pair(dice.pick(&["Seq", "Seq", "Seq", "Either"]), copy(to), later)
    });
    let repeated = Node::leaf("", "part", "Loop(").child(body).token(")");
    operands([pair("Seq", statement("Taint(0)".to_owned()), repeated)])
}

/// The text is the property that the rules of `q` read, and the subject program.
fn analysis(text: &str) -> Program {
    let (read, subject) = text.split_once(' ').unwrap_or_default();
    let rules = |own: &str, read: &str| {
        format!(
            "{own}(_.start) = {{}} {own}(prev -> Taint(x)) = {read}(prev) \\/ {{x}} \
             {own}(prev -> Copy(x, y)) = if y in {read}(prev) then {read}(prev) \\/ {{x}} else {read}(prev) \
             {own}(prev -> _) = {read}(prev)"
        )
    };
    let (first, second) = (rules("p", "p"), rules("q", read));
    let module = format!(
        "module m {FLOW} properties p: MaySet[int] q: MaySet[int] property rules {first} {second}"
    );
    let ast = leaf(&format!("Proc({subject})"));
    Program { texts: vec![(vec!["ast".to_owned()], ast)], ..plain(&module) }
}
