//! Large inputs work, and hostile ones end in `limit`, on a small stack.

use clausewise_flowspec::{
    Error, Features, Phase, Program, Result, Value, limits, parse_expr, read_aterm,
};
use clausewise_spec_tests::on_small_stack;
use rstest::rstest;

use crate::{SPOOFAX, analyse, program};

fn nested(open: &str, middle: &str, close: &str, depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

fn list(element: &str, length: usize) -> String {
    format!("[{}]", vec![element; length].join(","))
}

fn assert_limit<T>(result: Result<T>, kind: &str) -> Error {
    let error = result.err().expect("a limit error");
    assert_eq!((error.phase(), error.kind()), (Phase::Limit, kind), "{error}");
    error
}

#[rstest]
#[case("(", ")")]
#[case("{", "}")]
#[case("-", "")]
#[case("A(", ")")]
#[case("{1 | x <- ", "}")]
#[case("if false then 1 else ", "")]
#[case("match 1 with | _ => ", "")]
#[case(r"false || true && 1 == 1 < 1 in {} \/ 1 + 1 * (", ")")]
fn source_nests_to_the_limit_and_no_further(#[case] open: &str, #[case] close: &str) {
    on_small_stack(|| {
        let deepest = nested(open, "{}", close, limits::SOURCE_DEPTH - 2);
        let expr = parse_expr(&deepest, Features::default()).unwrap();
        assert_eq!(parse_expr(&expr.to_string(), SPOOFAX).unwrap().tree(), expr.tree());
        assert!(program("").eval(&deepest).err().is_none_or(|it| it.phase() == Phase::Runtime));
        assert_limit(program("").eval(&nested(open, "1", close, 10_000)), "depth");
    });
}

#[rstest]
#[case("control-flow rules node ", "A(", "_", ")")]
#[case("control-flow rules node ", "x@", "_", "")]
#[case("properties p: ", "Map[K, ", "MaySet", "]")]
fn patterns_and_types_nest_no_further(
    #[case] before: &str,
    #[case] open: &str,
    #[case] middle: &str,
    #[case] close: &str,
) {
    let source = format!("module m {before}{}", nested(open, middle, close, 100_000));
    on_small_stack(|| assert_limit(Program::new(&source), "depth"));
}

/// A parser that tried any of these levels twice would take 2^60 steps.
#[rstest]
#[case("{")]
#[case("{1 |-> ")]
#[case("{x | x <- ")]
#[case("{x | (k |-> v) <- ")]
#[case("{x | match ")]
#[case("{x | match x with | _ => ")]
#[case("f(A(")]
#[case("m[")]
#[case("if a then b else c + (")]
#[case("if a then b else m[")]
#[case("match a with | _ => match b with | _ => 1 | _ => (")]
fn sixty_unclosed_levels_are_a_syntax_error(#[case] open: &str) {
    let error = on_small_stack(|| parse_expr(&open.repeat(60), SPOOFAX).map(drop)).unwrap_err();
    assert_eq!(error.phase(), Phase::Syntax);
}

#[test]
fn length_is_not_depth() {
    on_small_stack(|| {
        let sum = vec!["1"; 20_000].join("+");
        assert_eq!(program("").eval(&sum), Ok(20_000.into()));
        assert_eq!(parse_expr(&sum, SPOOFAX).unwrap().tree().matches('+').count(), 19_999);
        assert_eq!(
            program("").eval(&format!("{} 1", nested("/*", " ", "*/", 100_000))),
            Ok(1.into())
        );
    });
}

#[rstest]
#[case::runaway("f(n: int) = f(n + 1)", "depth")]
#[case::doubling("f(x: T) = f((x, x))", "size")]
#[case::deepening("f(x: T) = f(S(S(S(x))))", "depth")]
#[case::comparing(
    "f(n: T) = g(1, 1, 21) g(a: T, b: T, n: int) =
    if n > 0 then g((a, a), (b, b), n - 1) else {a, b, a, b}",
    "steps"
)]
fn runaway_functions_end(#[case] functions: &str, #[case] kind: &str) {
    on_small_stack(|| assert_limit(program(&format!("functions {functions}")).eval("f(0)"), kind));
}

#[test]
fn recursion_goes_thousands_deep() {
    let source = "functions down(n: int) = if n == 0 then Z() else S(down(n - 1))";
    on_small_stack(|| {
        assert_eq!(program(source).eval("down(5000) == down(5000)"), Ok(true.into()))
    });
}

#[test]
fn sizes_are_bounded() {
    assert_limit(Program::new(&" ".repeat(limits::SOURCE_BYTES + 1)), "size");
    assert_limit(read_aterm(&" ".repeat(limits::SUBJECT_BYTES + 1)), "size");
    let names: Vec<_> = (0..=limits::VARIABLES).map(|index| format!("v{index}")).collect();
    assert_limit(program("").eval(&format!("match 1 with | ({}) => 1", names.join(","))), "size");
    let endless = |name: &str| Ok(Some(format!("module m imports {name}x")));
    assert_limit(Program::load("module m imports a", Features::default(), endless), "size");
    let padding = " ".repeat(limits::SOURCE_BYTES - 100);
    let large = |name: &str| Ok(Some(format!("module m imports {name}x {padding}")));
    let error =
        assert_limit(Program::load("module m imports a", Features::default(), large), "size");
    assert_eq!(error.origin(), Some("axxx"));
}

#[test]
fn terms_nest_to_the_limit_and_no_further() {
    on_small_stack(|| {
        let text = nested("S(", "0", ")", limits::VALUE_DEPTH);
        let (one, other) = (read_aterm(&text).unwrap(), read_aterm(&text).unwrap());
        assert!(one == other && one.to_string() == text);
        for (open, close) in [("S(", ")"), ("[", "]"), ("A{", "}"), ("(", "")] {
            assert_limit(read_aterm(&nested(open, "0", close, 100_000)), "depth");
        }
    });
}

#[test]
fn a_file_of_real_size_loads() {
    let member = nested(r#"Call("a-name-of-some-length", ["#, "Var(\"x\"){Type(Int)}", "])", 100);
    let text = list(&member, 800);
    assert!(text.len() > 2_500_000);
    let depth = on_small_stack(|| read_aterm(&text).map(|term| term.depth()));
    assert_eq!(depth, Ok(202));
}

/// Recursion over the list, or a copy or a path for each tail, would be quadratic or overflow.
#[rstest]
#[case::in_sequence("entry -> h -> t -> exit", 20_001)]
#[case::as_alternatives("entry -> h -> exit, entry -> t -> exit", 40_001)]
fn a_long_list_is_walked_by_cons(#[case] chains: &str, #[case] edges: usize) {
    let rules = format!(
        "control-flow rules root R(all) = start -> all -> end
         Cons(h, t) = {chains} Nil() = entry -> exit node A()"
    );
    on_small_stack(|| {
        let (graph, _) = analyse(&program(&rules), &format!("R({})", list("A", 20_000))).unwrap();
        assert_eq!(graph.edges().count(), edges);
        assert_eq!(graph.nodes()[20_000].to_string(), "/0/19999");
    });
}

#[test]
fn paths_that_would_fill_the_memory_are_refused() {
    let rules = "control-flow rules root R(x) = start -> x -> end
        S(x) = entry -> this -> x -> exit node A()";
    let subject = format!("R({})", nested("S(", &list("A", 20_000), ")", 9_000));
    on_small_stack(|| assert_limit(analyse(&program(rules), &subject), "size"));
}

#[rstest]
#[case::counting("N", "p(prev) + 1", "convergence")]
#[case::growing("MaySet", r"{p(prev)} \/ p(prev)", "size")]
#[case::recursing("MaySet", "f()", "depth")]
fn divergence_names_the_property_and_a_node(
    #[case] lattice: &str,
    #[case] rule: &str,
    #[case] kind: &str,
) {
    let source = format!(
        "control-flow rules root R(x) = start -> node x -> node x -> end
         lattices N where type = int bottom = 0 top = -1 lub(a, b) = if a < b then b else a
         functions f() = f()
         properties p: {lattice} property rules p(prev -> _) = {rule}"
    );
    let error = on_small_stack(|| analyse(&program(&source), "R(A)").map(drop)).unwrap_err();
    assert_eq!(error.phase(), Phase::Limit);
    assert!([kind, "convergence"].contains(&error.kind()), "{error}");
    assert!(error.message().starts_with("the property `p` at node /0: "), "{error}");
}

#[test]
fn liveness_on_a_hundred_thousand_nodes_fits() {
    let source = r"control-flow rules root R(all) = start -> all -> end
          Loop(body) = entry -> this -> body -> this -> exit node Copy(_, _)
        properties live: MaySet property rules
          live(Copy(x, y) -> next) = (live(next) \ {x}) \/ {y}";
    let five = "Copy(1,2),Loop([Copy(2,3),Loop([Copy(3,1)])])";
    on_small_stack(|| {
        let subject = format!("R({})", list(five, 20_000));
        let (graph, solutions) = analyse(&program(source), &subject).unwrap();
        assert_eq!(graph.nodes().len(), 100_002);
        let expected = Value::set(vec![2.into(), 3.into()]).unwrap();
        assert_eq!(solutions[0].facts[0].before, expected);
    });
}
