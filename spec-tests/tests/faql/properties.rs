//! What holds for all rules and trees, beside the fuzzer's laws.

use clausewise_common::Phase;
use clausewise_faql::{Features, Kinds, Node, Prop, RuleSet, Tree, Value, parse};
use clausewise_spec_tests::{naive, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::strategies::{condition, expression, literal, term, tree};
use crate::{ensuring, failing, reported};

/// The tree with every node's id as its label prop, so that a rule can tell nodes apart.
fn with_ids_as_props(tree: &Tree) -> Tree {
    let named = tree.outline().map(|(depth, node)| {
        let id = Prop::Constant(Value::String(node.id.clone().into()));
        (depth, Node { props: [("id".to_owned(), id)].into(), ..node.clone() })
    });
    let named = Tree::new(named).unwrap();
    let Some(order) = tree.own_focus_order() else { return named };
    let ids: Vec<String> = order.iter().map(usize::to_string).collect();
    named.with_focus_order(ids.iter().map(String::as_str)).unwrap()
}

/// The pairs of a node and one that `relation` lists for it.
fn pairs(relation: &str, tree: &Tree) -> Vec<(String, String)> {
    let sources = |to: &str| failing(&format!("{relation}.none(prop(\"id\") == \"{to}\")"), tree);
    let into = |to: &Node| {
        sources(&to.id).into_iter().map(|from| (from, to.id.clone())).collect::<Vec<_>>()
    };
    tree.outline().flat_map(|(_, to)| into(to)).collect()
}

/// Strings from so few letters and blanks that many of them match loosely.
fn similar_text() -> impl Strategy<Value = String> {
    let piece = select(&["", " ", "\u{FEFF}", "σ", "Σ", "Σ", "ς", "k", "K", "\u{212A}"][..]);
    vec(piece, 0..3).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn next_and_previous_focus_are_inverse(tree in tree()) {
        let tree = with_ids_as_props(&tree);
        let mut forwards = pairs("next_focus", &tree);
        let mut backwards: Vec<_> = pairs("prev_focus", &tree).into_iter().map(|(a, b)| (b, a)).collect();
        forwards.sort();
        backwards.sort();
        if let Some(order) = tree.own_focus_order() {
            prop_assert_eq!(forwards.len(), order.len().saturating_sub(1));
        }
        prop_assert_eq!(forwards, backwards);
    }

    #[test]
    fn a_union_reports_the_union_of_its_terms(tree in tree(), terms in vec(term(), 2..4), body in condition()) {
        let on = |selector: &str| {
            reported(&format!("rule \"r\" on {selector} {{ ensure: {body} report: \"m\" }}"), &tree).unwrap()
        };
        let mut union: Vec<String> = terms.iter().flat_map(|term| on(term)).collect();
        union.sort_by_key(|id| id.parse::<usize>().unwrap());
        union.dedup();
        prop_assert_eq!(on(&terms.join(" || ")), union);
    }

    #[test]
    fn a_guard_is_an_implication(tree in tree(), guard in condition(), body in condition()) {
        let guarded = format!("rule \"r\" on any {{ when: {guard} ensure: {body} report: \"m\" }}");
        prop_assert_eq!(reported(&guarded, &tree).unwrap(), failing(&format!("!{guard} || {body}"), &tree));
    }

    #[test]
    fn loose_match_is_an_equivalence(texts in vec(similar_text(), 5), any_text in literal()) {
        let tree = Tree::new([(0, Node::new("n"))]).unwrap();
        let reflexive = format!("{any_text} ~= {any_text}");
        prop_assert!(failing(&reflexive, &tree).is_empty());
        let matches = |a: &String, b: &String| failing(&format!("\"{a}\" ~= \"{b}\""), &tree).is_empty();
        let rows: Vec<Vec<bool>> = texts.iter().map(|a| texts.iter().map(|b| matches(a, b)).collect()).collect();
        // A relation is an equivalence just when related elements are those with equal rows.
        for (a, row) in rows.iter().enumerate() {
            for (b, related) in row.iter().enumerate() {
                prop_assert_eq!(*related, rows[a] == rows[b], "{:?} and {:?}", texts[a], texts[b]);
            }
        }
    }

    #[test]
    fn printing_and_parsing_round_trip(
        name in literal(),
        terms in vec(term(), 1..3),
        meta in vec(literal(), 0..3),
        guard in expression(),
        body in expression(),
    ) {
        let meta: String = meta.iter().map(|value| format!("key: {value}")).collect();
        let source = format!(
            "rule {name} on {} {{ meta {{{meta}}} when: {guard} ensure: {body} report: {name} }} {}",
            terms.join("||"),
            ensuring(&guard),
        );
        let program = parse(&source, Features::ALL).unwrap();
        prop_assert_eq!(parse(&program.to_string(), Features::ALL).unwrap(), program);
    }
}

proptest! {
    #![proptest_config(seeded(1024))]

    #[test]
    fn a_rule_that_passes_the_checker_never_fails(tree in tree(), body in expression()) {
        match RuleSet::compile(&ensuring(&body), Features::ALL) {
            Err(error) => prop_assert_eq!(error.phase(), Phase::Static),
            Ok(rules) => {
                let found = rules.eval(&tree, &Kinds::default());
                prop_assert!(found.is_ok());
                prop_assert_eq!(found, naive::faql::violations(rules.program(), &tree, &Kinds::default()));
            }
        }
    }

    #[test]
    fn the_naive_evaluator_agrees(tree in tree(), term in term(), guard in condition(), body in condition()) {
        let guarded = format!("rule \"g\" on {term} {{ when: {guard} ensure: {body} report: \"m\" }}");
        let rules = RuleSet::compile(&(guarded + &ensuring(&body)), Features::ALL).unwrap();
        let expected = naive::faql::violations(rules.program(), &tree, &Kinds::default()).unwrap();
        prop_assert_eq!(rules.eval(&tree, &Kinds::default()).unwrap(), expected);
    }
}
