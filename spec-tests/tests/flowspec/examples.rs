//! The five analyses of `docs/examples/flowspec`, against facts worked out on paper.

use rstest::rstest;

use crate::{analyse, example_file, importing};

/// Two branches that agree about `y` and not about `z`, an early return, and dead code after it.
const BRANCHES: &str = r#"Program([
    Read("a"),
    If(Var("a"),
       [Assign("y", Num(2)), Assign("z", Add(Var("a"), Var("y")))],
       [Assign("y", Add(Num(1), Num(1))), Assign("z", Num(5)), Print(Add(Var("a"), Var("y")))]),
    Return(Var("z")),
    Print(Var("y"))])"#;

/// The facts before and after `node`.
fn facts(analysis: &str, subject: &str, node: &str) -> [String; 2] {
    let (graph, solutions) = analyse(&importing(analysis), subject).unwrap();
    let index = graph.nodes().iter().position(|it| it.to_string() == node).expect("the node");
    let facts = &solutions[0].facts[index];
    [&facts.before, &facts.after].map(|fact| fact.to_string().replace('"', ""))
}

#[test]
fn the_loop_has_its_edges() {
    let (graph, _) = analyse(&importing("imp"), &example_file("program.aterm")).unwrap();
    let name = |node: usize| &graph.nodes()[node];
    let edges: Vec<_> = graph.edges().map(|(a, b)| format!("{}>{}", name(a), name(b))).collect();
    let expected = "/:start>/0/0 /0/0>/0/1 /0/1>/0/2 /0/2>/0/3/0 \
                    /0/3/0>/0/3/1/0 /0/3/0>/0/4 /0/3/1/0>/0/3/0 /0/4>/:end";
    assert_eq!(edges.join(" "), expected);
}

#[rstest]
#[case("live", "/0/0", "{}", "{n}")]
#[case("live", "/0/2", "{k, n}", "{k, n, s}")]
#[case("live", "/0/4", "{k, n}", "{}")]
#[case(
    "reaching",
    "/0/3/1/0",
    "{(k, /0/1), (n, /0/0), (s, /0/2), (s, /0/3/1/0)}",
    "{(k, /0/1), (n, /0/0), (s, /0/3/1/0)}"
)]
#[case("available", "/0/1", "{}", "{Add(Num(1), Num(2))}")]
#[case(
    "available",
    "/0/3/1/0",
    "{Add(Num(1), Num(2)), Mul(Var(n), Var(k))}",
    "{Add(Num(1), Num(2)), Mul(Var(n), Var(k))}"
)]
#[case("busy", "/0/1", "{Add(Num(1), Num(2))}", "{Mul(Var(n), Var(k))}")]
#[case("busy", "/0/3/1/0", "{Add(Var(s), Var(k)), Mul(Var(n), Var(k))}", "{Mul(Var(n), Var(k))}")]
#[case("constants", "/0/1", "{n |-> Varies()}", "{k |-> Known(3), n |-> Varies()}")]
fn on_the_loop(
    #[case] analysis: &str,
    #[case] node: &str,
    #[case] before: &str,
    #[case] after: &str,
) {
    assert_eq!(facts(analysis, &example_file("program.aterm"), node), [before, after]);
}

#[rstest]
#[case("live", "/0/2", "{z}")]
#[case("live", "/0/3", "{}")]
#[case(
    "reaching",
    "/0/2",
    "{(a, /0/0), (y, /0/1/1/0), (y, /0/1/2/0), (z, /0/1/1/1), (z, /0/1/2/1)}"
)]
#[case("available", "/0/2", "{Add(Var(a), Var(y))}")]
#[case("available", "/0/3", "everything")]
#[case("busy", "/0/1/0", "{}")]
#[case("busy", "/0/1/2/1", "{Add(Var(a), Var(y))}")]
#[case("constants", "/0/2", "{a |-> Varies(), y |-> Known(2), z |-> Varies()}")]
fn before_a_node_of_the_branches(#[case] analysis: &str, #[case] node: &str, #[case] before: &str) {
    assert_eq!(facts(analysis, BRANCHES, node)[0], before);
}
