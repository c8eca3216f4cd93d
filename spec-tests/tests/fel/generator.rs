//! The fuzzer's programs are worth running, and reach the whole language.

use std::collections::BTreeSet;
use std::convert::Infallible;

use clausewise::reference::answer_with_points;
use clausewise::{Request, Response};
use clausewise_corpus::Editions;
use clausewise_fel::ast::{Expr, Kind, Root, Step};
use clausewise_fel::{BUILTINS, Features};
use clausewise_spec_tests::{assert_mostly_sound, sample};
use rstest::rstest;

const FORMS: &str = "null boolean number string date array object name $field $ @index @count \
    @current @instance @variable .key [n] [*] postfix group Not Negate ternary if let \
    or and = != < > <= >= in not-in ?? + - & * / %";

/// The matches have no catch-all arm, so a new kind of node has to be named here.
fn collect(expr: &Expr, seen: &mut BTreeSet<String>) {
    let step = |step: &Step| match step {
        Step::Key(_) => ".key",
        Step::Index(_) => "[n]",
        Step::Wildcard => "[*]",
    };
    let form = match &expr.kind {
        Kind::Literal(literal) => literal.type_of().name().to_owned(),
        Kind::Array(_) => "array".to_owned(),
        Kind::Object(_) => "object".to_owned(),
        Kind::Name(_) => "name".to_owned(),
        Kind::Reference(reference) => {
            seen.extend(reference.steps.iter().map(step).map(str::to_owned));
            match reference.root {
                Root::Field(_) => "$field".to_owned(),
                Root::Node => "$".to_owned(),
                Root::Context(name @ ("index" | "count" | "current" | "instance"), _) => {
                    format!("@{name}")
                }
                Root::Context(..) => "@variable".to_owned(),
            }
        }
        Kind::Postfix(..) => "postfix".to_owned(),
        Kind::Call(call) => format!("{}()", call.name),
        Kind::Group(_) => "group".to_owned(),
        Kind::Unary(operator, _) => format!("{operator:?}"),
        Kind::Chain(_, links) => links[0].operator.symbol().replace(' ', "-"),
        Kind::Ternary(_) => "ternary".to_owned(),
        Kind::If(_) => "if".to_owned(),
        Kind::Let(..) => "let".to_owned(),
    };
    seen.insert(form);
    let Ok(()) = expr.each_child(|child| {
        collect(child, seen);
        Ok::<(), Infallible>(())
    });
}

#[test]
fn programs_mostly_run_and_reach_every_construct() {
    let sample = sample("fel", &[], 1_500);
    assert_mostly_sound(&sample);
    let mut seen = BTreeSet::new();
    for (request, response) in &sample {
        assert_ne!(response.phase(), Some(clausewise::Phase::Request), "{request:?}");
        let parsed = clausewise_fel::parse(&request.source, Features::default()).unwrap();
        assert_eq!(crate::tree(&parsed.to_string()).unwrap(), parsed.tree());
        collect(parsed.root(), &mut seen);
    }
    let calls = BUILTINS.iter().map(|builtin| format!("{}()", builtin.name));
    let missing: Vec<_> = FORMS
        .split(' ')
        .map(str::to_owned)
        .chain(calls)
        .filter(|form| !seen.contains(form))
        .collect();
    assert!(missing.is_empty(), "{missing:?}");
    for spelling in ["\"", "\\u", "\\n", "/*", "//", "E-", "T14:30:00", "$.a", "[0"] {
        assert!(
            sample.iter().any(|(request, _)| request.source.contains(spelling)),
            "no `{spelling}`"
        );
    }
}

/// A sample for an edition, with the number of its programs that touch no open point.
fn sample_in(edition: &str) -> (Vec<(Request, Response)>, usize) {
    let editions = Editions::default().with("fel", edition).unwrap();
    let mut clear = 0;
    let ask = |(request, _)| {
        let request = Request { features: None, ..request };
        let (response, points) = answer_with_points(&editions, &request);
        clear += usize::from(points.is_empty());
        (request, response)
    };
    (sample("fel", &[edition], 1_500).into_iter().map(ask).collect(), clear)
}

#[rstest]
#[case("2026-02", &["32, 33", "4294967297", "\u{FFFF}😀", "$constructor", "$&", "twin", "@2100-"])]
#[case("2026-05", &["==", "!", "formatNumber(", "formatDate(", "('k')", "') * ", "32, 33"])]
fn most_programs_are_clear_of_open_points_and_some_are_wide(
    #[case] edition: &str,
    #[case] spellings: &[&str],
) {
    let (sample, clear) = sample_in(edition);
    assert_mostly_sound(&sample);
    assert!(
        sample.iter().all(|(_, response)| response.phase() != Some(clausewise::Phase::Request))
    );
    assert!(clear * 2 >= sample.len(), "only {clear} of {} touch no open point", sample.len());
    for spelling in spellings {
        assert!(
            sample.iter().any(|(request, _)| request.source.contains(spelling)),
            "no `{spelling}`"
        );
    }
}

#[test]
fn the_feature_is_used_when_it_is_on() {
    let sample = sample("fel", &["bang_not"], 300);
    assert_mostly_sound(&sample);
    assert!(sample.iter().any(|(request, _)| crate::tree(&request.source).is_err()));
}
