//! What holds of every reference interpreter, on any text and on generated programs.

use clausewise::protocol::{Answer, json};
use clausewise::{Op, Phase, Request, Response, judge, reference};
use clausewise_corpus::Editions;
use clausewise_generators::laws;
use serde_json::Value as Json;

use crate::input::{Input, generated, generator};
use crate::stack;

/// Any text gets an answer, and the answers fit together.
pub(crate) fn text(language: &str, bytes: &[u8]) {
    let input = Input::new(bytes);
    examine(&input.written(language, &input.features(language)));
}

/// A generated program also parses and takes its input, and an example of a law keeps it.
pub(crate) fn programs(language: &str, bytes: &[u8]) {
    let (input, generator) = (Input::new(bytes), generator(language));
    let (features, dice) = (input.features(language), &mut input.dice());
    let program = generator.program(dice, &features);

    let request = generated(language, &program, &features);
    let result = examine(&request);
    let is_refused = matches!(result.phase(), Some(Phase::Syntax | Phase::Request));
    assert!(!is_refused, "a generated program is refused\n{}\n{result:?}", request.to_json());

    let miss = program.near_miss(dice, generator.vocabulary());
    examine(&Request { source: miss.source.text(), ..request.clone() });

    let law = &laws(language)[dice.within(0..=laws(language).len() - 1)];
    let example = law.example(dice, generator, &features);
    clausewise_spec_tests::assert_law(law, &example, language, &Editions::default(), &features);
}

/// Checks one `eval` request, and gives the response.
fn examine(request: &Request) -> Response {
    let shown = || request.to_json();
    let (parsed, result) = stack::small(|| (parse(request), reference::answer(request)));
    assert_travels(&parsed, request);
    assert_travels(&result, request);
    let (recorded, _) = reference::answer_with_rulings(request);
    assert!(recorded == result, "recording rulings changes the answer\n{}", shown());

    if let Answer::Error(refusal) = &parsed.answer {
        let agrees = [Some(refusal.phase), Some(Phase::Request)].contains(&result.phase());
        assert!(agrees, "`eval` runs what `parse` refuses\n{}\n{result:?}", shown());
        let line = refusal.line.and_then(|n| request.source.split('\n').nth(n as usize - 1));
        let is_inside = line.zip(refusal.column).is_some_and(|(line, column)| {
            (1..=line.chars().count() + 1).contains(&(column as usize))
        });
        let is_placed = is_inside || refusal.phase == Phase::Limit;
        assert!(is_placed, "the error has no place in the source\n{}\n{refusal:?}", shown());
    } else {
        let once = printed(request).expect("the library parses what the protocol does");
        assert_alike(&once, request, &parsed, &result);
        let is_settled = printed(&once).is_none_or(|twice| twice == once);
        assert!(is_settled, "a second printing differs\n{}", shown());
    }
    result
}

fn parse(request: &Request) -> Response {
    let features = request.features.clone();
    reference::answer(&Request {
        features,
        ..Request::new(Op::Parse, &request.language, &request.source)
    })
}

/// The printed program has the same tree and the same result, unless one of them meets a limit.
fn assert_alike(other: &Request, request: &Request, parsed: &Response, result: &Response) {
    let both = || format!("{}\n{}", request.to_json(), other.to_json());
    let other_parsed = parse(other);
    if other_parsed.phase() == Some(Phase::Limit) {
        return;
    }
    let (tree, other_tree) = (&parsed.extras["tree"], other_parsed.extras.get("tree"));
    assert!(
        other_tree == Some(tree),
        "another tree once printed\n{}\n{tree}\n{other_parsed:?}",
        both()
    );

    let other_result = reference::answer(other);
    let outcome = |response| judge::expectation_of(&request.language, response);
    let is_limited = [result.phase(), other_result.phase()].contains(&Some(Phase::Limit));
    let is_same = outcome(result) == outcome(&other_result);
    assert!(
        is_same || is_limited,
        "another result once printed\n{}\n{result:?}\n{other_result:?}",
        both()
    );
}

/// A response fits in a message, and the judge accepts it as the answer that it is.
fn assert_travels(response: &Response, request: &Request) {
    let line = response.clone().into_json().to_string();
    let received = json::parse(&line).and_then(|message| match message {
        Json::Object(fields) => Response::from_fields(fields),
        _ => Err("it is no object".to_owned()),
    });
    let op = if response.answer == Answer::Accepted { Op::Parse } else { Op::Eval };
    let asked = Request::new(op, &request.language, "");
    let expect = judge::expectation_of(&request.language, response).expect("nothing is declined");
    let verdict = received.and_then(|received| judge::passes(&asked, &expect, &received));
    assert!(verdict == Ok(true), "the judge says {verdict:?}\n{}\n{line}", request.to_json());
}

/// The request with its program as the language's own printer writes it, if that parses.
fn printed(request: &Request) -> Option<Request> {
    let source = stack::small(|| print(request))?;
    let mut printed = Request { source, ..request.clone() };
    if request.language == "flowspec"
        && let Some(Json::String(text)) = printed.input.as_mut().and_then(|own| own.get_mut("expr"))
    {
        let features = clausewise_flowspec::Features { spoofax: has(request, "spoofax") };
        let expr = || clausewise_flowspec::parse_expr(text, features).map(|expr| expr.to_string());
        *text = stack::small(expr).unwrap_or_else(|_| text.clone());
    }
    Some(printed)
}

fn print(request: &Request) -> Option<String> {
    let (source, has) = (&request.source, |name: &str| has(request, name));
    Some(match request.language.as_str() {
        "qcl" => clausewise_qcl::parse(source).ok()?.to_string(),
        "fel" => {
            let features = clausewise_fel::Features { bang_not: has("bang_not") };
            clausewise_fel::parse(source, features).ok()?.to_string()
        }
        "faql" => {
            let features = clausewise_faql::Features::by_name(has);
            clausewise_faql::parse(source, features).ok()?.to_string()
        }
        "flowspec" => {
            let features = clausewise_flowspec::Features { spoofax: has("spoofax") };
            clausewise_flowspec::parse(source, features).ok()?.to_string()
        }
        "qontinui" => clausewise_qontinui::print(&clausewise_qontinui::parse(source).ok()?),
        other => panic!("`{other}` has no printer here"),
    })
}

fn has(request: &Request, feature: &str) -> bool {
    request.features.iter().flatten().any(|own| own == feature)
}
