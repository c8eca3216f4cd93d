//! The fuzzer's programs are worth running, and reach the whole language.

use clausewise::{protocol::Answer, reference};
use clausewise_faql::ast::{Aggregator, Operator, Relation, State};
use clausewise_faql::{Features, parse};
use clausewise_spec_tests::{assert_mostly_sound, sample};
use rstest::rstest;

#[rstest]
#[case(&[])]
#[case(&Features::NAMES)]
fn programs_mostly_run_and_reach_every_construct(#[case] names: &[&str]) {
    let sample = sample("faql", names, 800);
    assert_mostly_sound(&sample);

    // Rules that always passed, or always failed, would compare nothing.
    let lists = sample.iter().filter_map(|(_, response)| match &response.answer {
        Answer::Value(violations) => violations.as_array(),
        _ => None,
    });
    let (clean, violated): (Vec<_>, Vec<_>) = lists.partition(|violations| violations.is_empty());
    assert!(
        clean.len().min(violated.len()) > sample.len() / 4,
        "{} {}",
        clean.len(),
        violated.len()
    );

    // Only a result that no open ruling decided can convict an implementation.
    let is_firm = |request| reference::answer_with_rulings(request).1.is_empty();
    let firm = sample.iter().filter(|(request, _)| is_firm(request)).count();
    assert!(firm > sample.len() * 2 / 5, "only {firm} rest on no open ruling");

    let features = Features::by_name(|name| names.contains(&name));
    let trees: String = sample
        .iter()
        .map(|(request, _)| parse(&request.source, features).unwrap().to_sexp())
        .collect();
    let is_on = |operator: &&Operator| {
        features.text_ops || !matches!(operator, Operator::Contains | Operator::Matches)
    };
    let mut wanted: Vec<String> = Vec::new();
    wanted.extend(
        Operator::ALL.iter().filter(is_on).map(|operator| format!("({} ", operator.text())),
    );
    wanted.extend(State::ALL.iter().map(|state| format!(" {}", state.text())));
    for relation in Relation::ALL {
        let members = Aggregator::ALL.iter().map(|aggregator| aggregator.text()).chain(["length"]);
        wanted.extend(members.map(|member| format!("({member} {}", relation.text())));
    }
    let others = "(on any|(role |(type |(kind |(meta |(when |(! |(- 1)|(as int |(as string |(as bool \
                  |(is_resolved | null| true| false| is_empty| is_not_empty| role| \"a\"|)) (rule ";
    wanted.extend(
        others.split('|').chain(features.widget_type.then_some(" widgetType")).map(str::to_owned),
    );
    for construct in wanted {
        assert!(trees.contains(&construct), "no `{construct}`");
    }
    let requests: String =
        sample.iter().map(|(request, _)| request.to_json().to_string()).collect();
    for spelling in [
        "// note",
        "__proto__",
        "n32",
        "T32",
        "\u{FFFF}",
        "\u{A0}",
        "focus_order",
        "kinds",
        "$unresolved",
        "-9223372036854775808",
    ] {
        assert!(requests.contains(spelling), "no `{spelling}`");
    }
}
