//! The fuzzer's programs are worth running, reach the whole language, and have one right answer.

use std::{collections::BTreeSet, ops::ControlFlow};

use arbitrary::Unstructured;
use clausewise::{Op, Request, protocol::Answer, reference};
use clausewise_flowspec::{
    Features, Program,
    ast::{Infix, Operation},
    parse, parse_expr,
};
use clausewise_generators::{Dice, Program as Generated, find, shrink};
use clausewise_spec_tests::{assert_mostly_sound, sample};
use proptest::{
    prelude::Rng,
    test_runner::{RngAlgorithm, TestRng},
};
use rstest::rstest;

use crate::{SPOOFAX, solving::assert_solved};

/// The heads of the S-expressions of the core language.
const CORE: &str = "module|import|control-flow-rules|flow|root|node-rule|chain|node|properties|:|\
    property-rules|rule|forward|backward|either|at-start|at-end|types|datatype|constructor|\
    lattices|lattice|type|top|bottom|lub|glb|functions|function|of|product|@|term|tuple|set|map|\
    set-of|map-of|each|each-binding|when|matches|call|position|if|match|=>|not|negate|term Cons";
const ADDED_BY_SPOOFAX: &str = "external|where|namespace|from-list|index";

fn text<'r>(request: &'r Request, key: &str) -> Option<&'r str> {
    request.input.as_ref()?.get(key)?.as_str()
}

#[rstest]
#[case(&[], CORE)]
#[case(&["spoofax"], ADDED_BY_SPOOFAX)]
fn programs_mostly_run_and_reach_every_construct(#[case] features: &[&str], #[case] heads: &str) {
    let sample = sample("flowspec", features, 700);
    for key in ["expr", "ast"] {
        let half: Vec<_> = sample.iter().filter(|it| text(&it.0, key).is_some()).cloned().collect();
        assert!(half.len() > 200, "only {} have `{key}`", half.len());
        assert_mostly_sound(&half);
    }

    let mut trees = String::new();
    for (request, _) in &sample {
        let module = parse(&request.source, SPOOFAX).unwrap();
        assert_eq!(parse(&module.to_string(), SPOOFAX).unwrap().tree(), module.tree());
        trees += &module.tree();
        trees.extend(text(request, "expr").map(|it| parse_expr(it, SPOOFAX).unwrap().tree()));
    }
    let words = trees.replace(')', " ");
    for head in heads.split('|').chain(Infix::ALL.iter().map(|operator| operator.spelling())) {
        assert!(words.contains(&format!("({head} ")), "no `{head}`");
    }
    let words = words.replace("(of ", "");
    for operation in Operation::ALL.iter().map(|operation| operation.spelling()) {
        for lattice in ["MaySet", "MustSet", "Map"] {
            assert!(
                words.contains(&format!("(.{operation} {lattice} ")),
                "no {lattice}.{operation}"
            );
        }
    }
    for part in ["(.lub Value", "(.glb Level", " entry ", " exit ", " start ", " end ", " this "] {
        assert!(words.contains(part), "no `{part}`");
    }
}

#[test]
fn generated_analyses_reach_one_fixed_point() {
    let mut solved = 0;
    for (request, response) in sample("flowspec", &[], 500) {
        if let (Some(subject), Answer::Value(_)) = (text(&request, "ast"), &response.answer) {
            let modules = &request.input.as_ref().unwrap()["modules"];
            let find = |name: &str| Ok(modules[name].as_str().map(str::to_owned));
            let program = Program::load(&request.source, Features::default(), find).unwrap();
            assert_solved(&program, subject, &[5, 3, 8, 1, 9, 2, 7]);
            solved += 1;
        }
    }
    assert!(solved > 150, "only {solved} analyses");
}

#[rstest]
fn half_of_the_programs_touch_no_open_point(#[values("expr", "ast")] key: &str) {
    let mut requests = sample("flowspec", &[], 400);
    requests.retain(|(request, _)| text(request, key).is_some());
    let is_clear = |request| reference::answer_with_rulings(request).1.is_empty();
    let clear = requests.iter().filter(|(request, _)| is_clear(request)).count();
    assert!(clear * 2 >= requests.len(), "only {clear} of {}", requests.len());
}

fn programs() -> impl Iterator<Item = Generated> {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let one = move |_| {
        let mut bytes = [0; 4096];
        random.fill_bytes(&mut bytes);
        find("flowspec").unwrap().program(&mut Dice::new(Unstructured::new(&bytes)), &[])
    };
    (0..1000).map(one)
}

fn has(program: &Generated, kind: &str) -> bool {
    program.nodes().iter().any(|node| node.kind == kind)
}

#[rstest]
fn programs_reach_what_small_ones_miss(
    #[values(
        "long program",
        "large set",
        "long chain",
        "twin node",
        "irreducible loop",
        "slow loop"
    )]
    kind: &str,
) {
    assert!(programs().any(|program| has(&program, kind)));
}

#[test]
fn a_fault_of_the_graph_shrinks_to_no_other_declaration() {
    let is_sound = |program: &Generated| {
        let source = program.source.text();
        let request =
            Request { input: program.input(), ..Request::new(Op::Eval, "flowspec", source) };
        let (response, touched) = reference::answer_with_rulings(&request);
        has(program, "irreducible loop") && response.phase().is_none() && touched.is_empty()
    };
    let is_rich = |program: &Generated| has(program, "imports") && has(program, "lattice Value");
    let mut program = programs().find(|it| is_rich(it) && is_sound(it)).unwrap();
    let judge = |smaller: &Generated, _| ControlFlow::Continue(is_sound(smaller));
    let _ = shrink(&mut program, find("flowspec").unwrap(), &BTreeSet::new(), judge);

    let sections = program.nodes().into_iter().filter(|node| node.sort == "section");
    let kinds: Vec<&str> = sections.map(|section| section.kind.as_str()).collect();
    assert_eq!((kinds, has(&program, "imports")), (vec!["control-flow rules"], false));
}
