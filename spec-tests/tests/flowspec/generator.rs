//! The fuzzer's programs are worth running, reach the whole language, and have one right answer.

use clausewise::{Request, protocol::Answer};
use clausewise_flowspec::{
    Features, Program,
    ast::{Infix, Operation},
    parse, parse_expr,
};
use clausewise_spec_tests::{assert_mostly_sound, sample};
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
