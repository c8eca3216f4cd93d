//! The two evaluators that take short cuts, against twins that take none.

use clausewise::Phase;
use clausewise_faql::RuleSet;
use clausewise_flowspec::{Program, read_aterm};
use clausewise_spec_tests::naive;

use crate::input::{Input, generator};

/// Any rules that pass the checker report the same violations, in the same order.
pub(crate) fn faql(bytes: &[u8]) {
    let input = Input::new(bytes);
    let names = input.features("faql");
    let request = input.either("faql", &names);
    let features = clausewise_faql::Features::by_name(|name| names.contains(&name));
    let Ok(rules) = RuleSet::compile(&request.source, features) else { return };
    let Some(Ok((tree, kinds))) = request.input.as_ref().map(clausewise::faql_input) else {
        return;
    };
    match (rules.eval(&tree, &kinds), naive::faql::violations(rules.program(), &tree, &kinds)) {
        (Ok(found), Ok(expected)) => assert_eq!(found, expected, "{}", request.to_json()),
        (Err(error), _) | (_, Err(error)) => {
            assert_eq!(error.phase(), Phase::Limit, "{}", request.to_json());
        }
    }
}

/// The worklist, in its own order and in any other, ends where round robin does. Only monotone
/// rules have one right answer, so this takes generated programs alone.
pub(crate) fn flowspec(bytes: &[u8]) {
    let input = Input::new(bytes);
    let (names, dice) = (input.features("flowspec"), &mut input.dice());
    let generated = generator("flowspec").program(dice, &names);
    let (source, given) = (generated.source.text(), generated.input().unwrap_or_default());
    let Some(subject) = given["ast"].as_str() else { return };

    let features = clausewise_flowspec::Features { spoofax: names.contains(&"spoofax") };
    let find = |name: &str| Ok(given["modules"][name].as_str().map(str::to_owned));
    let Ok(program) = Program::load(&source, features, find) else { return };
    let Ok(graph) = read_aterm(subject).and_then(|term| program.graph(&term)) else { return };
    // The twin is only defined for rules that cannot fail.
    let Ok(found) = program.solve(&graph) else { return };

    let shuffled = program.solve_in_order(&graph, &mut |_| (0, dice.within(0..=255)));
    assert_eq!(shuffled.as_ref(), Ok(&found), "in another order\n{source}\n{given}");
    assert_eq!(naive::flowspec::solve(&program, &graph), Ok(found), "\n{source}\n{given}");
}
