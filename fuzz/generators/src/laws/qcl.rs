//! The laws of QCL.

use serde_json::json;

use super::Form::{Equation, Rewrite, Text};
use super::{Law, leaf, picked, plain, rewrite, text};
use crate::{Dice, Program};

#[rustfmt::skip]
pub(super) const LAWS: &[Law] = &[
    Law::new("spare parentheses change nothing", "qcl/operators/precedence/parentheses", Rewrite(rewrite::bracket)).unless(&["QCL-R6"]),
    Law::new("blanks and comments change nothing", "qcl/grammar/blanks-between-tokens", Rewrite(rewrite::tidy)).unless(&["QCL-R1", "QCL-R2", "QCL-R3", "QCL-R6", "QCL-R34"]),
    Law::new("`!=` negates `==`", "qcl/operators/equality", of_values(["#1 != #2", "!(#1 == #2)"])),
    Law::new("`==` is symmetric", "qcl/operators/equality", of_values(["#1 == #2", "#2 == #1"])),
    Law::new("`>` mirrors `<`", "qcl/operators/order", of_values(["[#1 < #2, #1 <= #2]", "[#2 > #1, #2 >= #1]"])),
    Law::new("`??` replaces nil alone", "qcl/operators/coalesce", of_values(["#1 ?? #2", "#1 == nil ? #2 : #1"])),
    Law::new("an escape is its character", "qcl/lexical/unicode-escape", Text(|own| [plain(&text::raw(own)), plain(&text::escaped(own))])),
    Law::new("a literal equals the same string from the input", "qcl/lexical/escape", Text(literal_and_input)),
    Law::new("an operator leaves the input unchanged", "qcl/access/path", Equation(
        ["[@a #1 @b, [@a, @b]].1", "[[@a, @b], @a #1 @b].0"], operator_and_input, plain,
    )),
];

#[rustfmt::skip]
const VALUES: &[&str] = &[
    "nil", "true", "false", "0", "1", "-1", "0.0", "1.0", "0.5", "9007199254740993",
    "9007199254740992.0", "\"\"", "\"1\"", "\"a\"", "\"A\"", "\"\u{FFFF}\"", "\"😀\"", "[]", "[1]",
    "[1.0]", "[nil]", "[1, 2]", "[2, 1]", "{}", "{\"a\": nil}", "{\"a\": 1}", "{\"a\": 1, \"b\": 2}",
];

const fn of_values(sides: [&'static str; 2]) -> super::Form {
    Equation(sides, |dice| picked(&[VALUES, VALUES], dice), plain)
}

fn literal_and_input(own: &str) -> [Program; 2] {
    [plain(&text::usual(own)), Program::new(leaf("@s"), json!({"s": own}))]
}

fn operator_and_input(dice: &mut Dice) -> Program {
    let values = [
        json!([2, 1, 2]),
        json!([2]),
        json!(2),
        json!({"b": 1, "a": 2}),
        json!({"a": 3}),
        json!("a"),
    ];
    let data = json!({"a": dice.pick(&values), "b": dice.pick(&values)});
    Program { data: Some(data), ..picked(&[&["+", "-", "in", "=="]], dice) }
}
