//! The laws of FAQL.

use serde_json::json;

use super::Form::{Equation, Rewrite, Text};
use super::{Law, picked, plain, rewrite, text};
use crate::{Dice, Generator, Program, faql::Faql};

#[rustfmt::skip]
pub(super) const LAWS: &[Law] = &[
    Law::new("spare parentheses change nothing", "faql/operators/precedence", Rewrite(rewrite::bracket)),
    Law::new("blanks and comments change nothing", "faql/grammar/comments-between-tokens", Rewrite(rewrite::tidy)).unless(&["FAQL-R3", "FAQL-R4"]),
    Law::new("`!=` negates `==`", "faql/operators/equality", Equation(["ensure: #1 != #2", "ensure: !(#1 == #2)"], values, rule)),
    Law::new("`==` is symmetric", "faql/operators/equality", Equation(["ensure: #1 == #2", "ensure: #2 == #1"], values, rule)),
    Law::new("`~=` is symmetric", "faql/operators/loose-match", Equation(["ensure: #1 ~= #2", "ensure: #2 ~= #1"], values, rule)),
    Law::new("`none` negates `any`", "faql/aggregators/truth", Equation(["ensure: #1.none(#2)", "ensure: !(#1.any(#2))"], aggregate, rule)).unless(&["FAQL-R26", "FAQL-R27.unresolved-value", "FAQL-R28"]),
    Law::new("`all` is `none` of the opposite", "faql/aggregators/truth", Equation(["ensure: #1.all(#2)", "ensure: #1.none(!(#2))"], aggregate, rule)).unless(NULL_OR_ERROR),
    // The first reports the nodes that the guard selects, the second those that its negation does not.
    Law::new("a guard and its negation split a selection", "faql/pipeline/phases", Equation(["when: #2 ensure: false", "ensure: !(#2)"], aggregate, rule)).unless(NULL_OR_ERROR),
    Law::new("a literal equals the same string from the input", "faql/literals/strings", Text(literal_and_input)),
];

/// Where a condition may be null, or may fail at a node that only one side visits.
const NULL_OR_ERROR: &[&str] = &["FAQL-R11", "FAQL-R17", "FAQL-R26", "FAQL-R27", "FAQL-R28"];

#[rustfmt::skip]
const VALUES: &[&[&str]] = &[
    &["0", "1", "5", "prop(\"n\") as int", "prop(\"s\") as int", "children.length", "null"],
    &["\"\"", "\"5\"", "\"a\"", "\" A\"", "\"ß\"", "\"SS\"", "\"İ\"", "prop(\"s\") as string", "role", "null"],
    &["true", "false", "enabled", "prop(\"b\") as bool", "prop(\"absent\") as bool"],
];
#[rustfmt::skip]
const CONDITIONS: &[&str] = &[
    "true", "false", "focusable", "checked", "hidden", "is_not_empty", "role == \"button\"",
    "prop(\"n\") as int > 1", "prop(\"b\") as bool", "prop(\"s\").is_resolved",
    "children.any(has_tap)", "next_focus.length == 1",
];
const RELATIONS: &[&str] = &["children", "siblings", "ancestors", "next_focus", "prev_focus"];

fn rule(body: &str) -> Program {
    plain(&format!("rule \"r\" on any {{ {body} report: \"m\" }}"))
}

fn values(dice: &mut Dice) -> Program {
    let (first, second) = (dice.pick(VALUES), dice.pick(VALUES));
    in_a_tree(&[first, dice.pick(&[first, second])], dice)
}

fn aggregate(dice: &mut Dice) -> Program {
    in_a_tree(&[RELATIONS, CONDITIONS], dice)
}

fn in_a_tree(pools: &[&[&str]], dice: &mut Dice) -> Program {
    let example = picked(pools, dice);
    Program { data: Faql.program(dice, &[]).data, ..example }
}

fn literal_and_input(own: &str) -> [Program; 2] {
    let (literal, data) = (text::usual(own), json!({"tree": {"id": "n", "props": {"s": own}}}));
    [&literal, "prop(\"s\") as string"].map(|left| Program {
        data: Some(data.clone()),
        ..rule(&format!("ensure: {left} == {literal}"))
    })
}
