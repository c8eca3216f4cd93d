//! The fuzzer's programs are worth running, and reach the whole language.

use std::collections::BTreeSet;

use clausewise::{protocol::Answer, reference};
use clausewise_generators::find;
use clausewise_qontinui::{ast::Operator, parse, tree};
use clausewise_spec_tests::{assert_mostly_sound, sample};
use rstest::rstest;

use crate::build::{logging, main};

const HEADS: &str = "declare assign if else for-each return call method builder \
                     boolean string integer double object array null";
const SPELLINGS: [&str; 8] =
    ["\\u", "\\/", "😀", "e+1", "\r\n", ": null", "\"arguments\": []", "\"comment\""];

#[rstest]
#[case(&[])]
#[case(&["string_concat", "value_methods"])]
fn programs_mostly_run_and_reach_every_construct(#[case] features: &[&str]) {
    let sample = sample("qontinui", features, 400);
    assert_mostly_sound(&sample);
    let sources = || sample.iter().map(|(request, _)| &request.source);
    let trees: String = sources().map(|source| tree(&parse(source).unwrap())).collect();
    for head in HEADS.split(' ').chain(Operator::ALL.map(|(symbol, _)| symbol)) {
        assert!(trees.contains(&format!("({head} ")), "no `{head}`");
    }
    for spelling in SPELLINGS {
        assert!(sources().any(|source| source.contains(spelling)), "no `{spelling}`");
    }
    for used in ["(call first", " contains ", " length)", " size)"] {
        assert!(features.is_empty() || trees.contains(used), "no `{used}`");
    }
}

#[test]
fn many_programs_lean_on_no_ruling_and_the_rest_meet_the_listed_errors() {
    let sample = sample("qontinui", &[], 800);
    let is_firm = |request| reference::answer_with_rulings(request).1.is_empty();
    let firm = sample[..200].iter().filter(|(request, _)| is_firm(request)).count();
    assert!(firm >= 100, "only {firm} of 200 lean on no ruling");

    let kinds: BTreeSet<&str> = (sample.iter())
        .filter_map(|(_, response)| match &response.answer {
            Answer::Error(refusal) => refusal.kind.as_deref(),
            _ => None,
        })
        .collect();
    let listed = "type reference duplicate undefined_variable type_cast division_by_zero \
                  null_reference method_not_found";
    for kind in listed.split(' ') {
        assert!(kinds.contains(kind), "no `{kind}` in {kinds:?}");
    }
}

#[test]
fn the_simplest_nodes_parse() {
    let simplest = |sort| find("qontinui").unwrap().simplest(sort).into_iter();
    let json = |node: clausewise_generators::Node| serde_json::from_str(&node.text()).unwrap();
    let statements = simplest("statement").map(|node| main("void", &[json(node)]));
    let documents: Vec<_> =
        simplest("expression").map(json).map(logging).chain(statements).collect();
    assert!(documents.len() > 5);
    for document in documents {
        parse(&document.to_string()).unwrap();
    }
}
