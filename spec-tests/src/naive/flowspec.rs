//! A round-robin FlowSpec solver: no worklist and no order, only every equation again and again.

use clausewise_common::{Error, Result};
use clausewise_flowspec::{Direction, Equations, Facts, Graph, Program, Role, Solution, Value};

const MOST_ROUNDS: usize = 1_000;

/// What [`Program::solve`] should give when the rules are monotone and cannot fail.
pub fn solve(program: &Program, graph: &Graph) -> Result<Vec<Solution>> {
    let mut solved = Vec::new();
    while let Some(equations) = Equations::next(program, graph, &solved)? {
        let solution = solve_one(equations, graph)?;
        solved.push(solution);
    }
    Ok(solved)
}

/// For each node, whether a path leads to it from a start.
pub fn reachable(graph: &Graph) -> Vec<bool> {
    let mut reached: Vec<bool> = graph.nodes().iter().map(|it| it.role == Role::Start).collect();
    while let Some((_, to)) = graph.edges().find(|&(from, to)| reached[from] && !reached[to]) {
        reached[to] = true;
    }
    reached
}

fn solve_one(mut equations: Equations, graph: &Graph) -> Result<Solution> {
    let forward = equations.property().direction() == Direction::Forward;
    let (initial, reached) = (if forward { Role::Start } else { Role::End }, reachable(graph));
    // Each node's input and output, once it has been evaluated.
    let mut flows: Vec<Option<(Value, Value)>> = vec![None; reached.len()];
    for node in graph.with_role(initial) {
        let value = equations.initial(node)?;
        flows[node] = Some((value.clone(), value));
    }

    // First only the nodes that a value has come to, then all that a start reaches.
    for wait_for_a_value in [true, false] {
        for round in 0.. {
            let last_round = flows.clone();
            for node in (0..reached.len()).filter(|&node| reached[node]) {
                let sources =
                    if forward { graph.predecessors(node) } else { graph.successors(node) };
                let delivered: Vec<_> = sources.iter().flat_map(|&it| &flows[it]).collect();
                if graph.nodes()[node].role == initial || (wait_for_a_value && delivered.is_empty())
                {
                    continue;
                }
                let mut input = equations.bottom()?;
                for (_, output) in delivered {
                    input = equations.join(&input, output)?;
                }
                flows[node] = Some((input.clone(), equations.transfer(node, &input)?));
            }
            if flows == last_round {
                break;
            } else if round == MOST_ROUNDS {
                return Err(Error::limit("convergence", "the naive solver found no fixed point"));
            }
        }
    }

    let mut facts = Vec::new();
    for flow in flows {
        let (input, output) = match flow {
            Some(flow) => flow,
            None => (equations.bottom()?, equations.bottom()?),
        };
        let (before, after) = if forward { (input, output) } else { (output, input) };
        facts.push(Facts { before, after });
    }
    Ok(Solution { property: equations.property().name().into(), facts })
}
