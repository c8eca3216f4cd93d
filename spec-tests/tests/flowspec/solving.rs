//! The solver on random programs and on random graphs, irreducible and dead-ended ones included.

use std::collections::BTreeSet;

use clausewise_flowspec::{Direction, Equations, Facts, Graph, Program, Role, Solution};
use clausewise_spec_tests::{naive::flowspec as naive, seeded};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{analyse, importing, program};

thread_local! {
    static ALL_FIVE: Program = importing("live reaching available busy constants");
}

fn imp_programs() -> impl Strategy<Value = String> {
    let name = || select(&["\"x\"", "\"y\"", "\"z\""][..]);
    let leaf = move || {
        let number = (0..2).prop_map(|it| format!("Num({it})"));
        prop_oneof![name().prop_map(|it| format!("Var({it})")), number]
    };
    let expression = move || {
        let operation = (select(&["Add", "Less"][..]), leaf(), leaf());
        prop_oneof![
            leaf(),
            operation.prop_map(|(it, left, right)| format!("{it}({left}, {right})"))
        ]
    };
    let simple = prop_oneof![
        5 => (name(), expression()).prop_map(|(x, e)| format!("Assign({x}, {e})")),
        1 => name().prop_map(|x| format!("Read({x})")),
        1 => (select(&["Print", "Return"][..]), expression()).prop_map(|(it, e)| format!("{it}({e})")),
    ];
    let statement = simple.prop_recursive(3, 10, 3, move |inner| {
        let block =
            move || vec(inner.clone(), 0..3).prop_map(|all| format!("[{}]", all.join(", ")));
        prop_oneof![
            (expression(), block(), block()).prop_map(|(e, a, b)| format!("If({e}, {a}, {b})")),
            (expression(), block()).prop_map(|(e, body)| format!("While({e}, {body})")),
        ]
    });
    let root = vec(statement, 0..4).prop_map(|all| format!("Program([{}])", all.join(", ")));
    vec(root, 1..3).prop_map(|roots| format!("[{}]", roots.join(", ")))
}

/// Asserts every equation of every property, at every node that a start reaches.
fn assert_fixed_point(program: &Program, graph: &Graph, solutions: &[Solution]) {
    let reached = naive::reachable(graph);
    for (index, solution) in solutions.iter().enumerate() {
        let mut equations = Equations::next(program, graph, &solutions[..index]).unwrap().unwrap();
        let forward = equations.property().direction() == Direction::Forward;
        let flow = |node: usize| {
            let Facts { before, after } = &solution.facts[node];
            if forward { (before, after) } else { (after, before) }
        };
        for node in (0..reached.len()).filter(|&node| reached[node]) {
            let sources = if forward { graph.predecessors(node) } else { graph.successors(node) };
            let mut input = equations.bottom().unwrap();
            for &source in sources.iter().filter(|&&source| reached[source]) {
                input = equations.join(&input, flow(source).1).unwrap();
            }
            if graph.nodes()[node].role == if forward { Role::Start } else { Role::End } {
                input = equations.initial(node).unwrap();
            }
            assert_eq!(flow(node), (&input, &equations.transfer(node, &input).unwrap()));
        }
    }
}

/// The three properties of the solver, with the worklist ordered by `turns`.
pub fn assert_solved(program: &Program, subject: &str, turns: &[usize]) {
    let (graph, solutions) = analyse(program, subject).unwrap();
    assert_fixed_point(program, &graph, &solutions);
    let mut turns = turns.iter().cycle();
    let shuffled = program.solve_in_order(&graph, &mut |_| (0, *turns.next().unwrap()));
    assert_eq!(shuffled.as_ref(), Ok(&solutions), "in another order");
    assert_eq!(naive::solve(program, &graph), Ok(solutions), "by round robin");
}

/// The nodes of a random graph: 0 is its start, the last its end, and between them the terms 1 to 6.
const END: usize = 7;

/// A module whose graph has just these edges, each through a junction or two if `indirect`.
fn drawing(edges: &BTreeSet<(usize, usize)>, indirect: bool) -> Program {
    let name = |node| match node {
        0 => "start".to_owned(),
        END => "end".to_owned(),
        _ if indirect => format!("n{node}"),
        _ => format!("node n{node}"),
    };
    let arrows = edges.iter().map(|&(from, to)| format!("{} -> {}", name(from), name(to)));
    let chains = (1..END).map(name).chain(arrows).collect::<Vec<_>>().join(", ");
    program(&format!(
        r"control-flow rules root G(n1, n2, n3, n4, n5, n6) = {chains} node _
          properties past: MaySet future: MaySet passed: MustSet ahead: MustSet both: MaySet
          property rules
            past(prev -> (n)) = past(prev) \/ {{n}}
            future((n) -> next) = future(next) \/ {{n}}
            passed(prev -> (n)) = passed(prev) \/ {{n}}
            ahead((n) -> next) = ahead(next) \/ {{n}}
            both(prev -> (n)) = (both(prev) \ {{n - 1}}) \/ (future(prev) /\ passed(prev))"
    ))
}

/// The nodes that can be reached from `from` without passing through `avoided`.
fn reach(edges: &BTreeSet<(usize, usize)>, from: usize, avoided: Option<usize>) -> BTreeSet<usize> {
    let mut reached = BTreeSet::from([from]);
    for _ in 0..END {
        for &(a, b) in edges {
            if reached.contains(&a) && Some(b) != avoided {
                reached.insert(b);
            }
        }
    }
    reached
}

fn terms_where(wanted: impl Fn(usize) -> bool) -> String {
    let terms: Vec<_> = (1..END).filter(|&term| wanted(term)).map(|it| it.to_string()).collect();
    format!("{{{}}}", terms.join(", "))
}

fn edge_sets() -> impl Strategy<Value = BTreeSet<(usize, usize)>> {
    vec((0..END, 1..=END), 0..18).prop_map(|edges| edges.into_iter().chain([(0, 1)]).collect())
}

const NUMBERS: &str = "G(1, 2, 3, 4, 5, 6)";

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn the_five_analyses_reach_one_fixed_point(subject in imp_programs(), turns in vec(0..99_usize, 1..30)) {
        ALL_FIVE.with(|program| assert_solved(program, &subject, &turns));
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_graph_reaches_one_fixed_point(edges in edge_sets(), turns in vec(0..99_usize, 1..30)) {
        assert_solved(&drawing(&edges, false), NUMBERS, &turns);
    }

    /// Reachability and dominance are found by searching paths, with no equations at all.
    #[test]
    fn the_facts_are_those_of_all_paths(edges in edge_sets(), indirect: bool) {
        let (graph, solutions) = analyse(&drawing(&edges, indirect), NUMBERS).unwrap();
        prop_assert_eq!(&graph.edges().collect::<BTreeSet<_>>(), &edges);
        let facts = |name: &str| &solutions.iter().find(|it| &*it.property == name).unwrap().facts;
        let live = reach(&edges, 0, None);
        for &node in &live {
            let past = terms_where(|it| live.contains(&it) && reach(&edges, it, None).contains(&node));
            let future = terms_where(|it| reach(&edges, node, None).contains(&it));
            let passed = terms_where(|it| !reach(&edges, 0, Some(it)).contains(&node));
            prop_assert_eq!(facts("past")[node].after.to_string(), past);
            prop_assert_eq!(facts("future")[node].before.to_string(), future);
            prop_assert_eq!(facts("passed")[node].after.to_string(), passed);
        }
    }
}
