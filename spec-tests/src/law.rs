//! The fuzzer's laws, on the reference.

use clausewise::{Op, Phase, Request, judge, reference};
use clausewise_corpus::Editions;
use clausewise_generators::{Law, Program};

/// Asserts that the reference keeps a law on one example. Tells whether that showed much: whether
/// the two programs differ, and give a value.
pub fn assert_law(
    law: &Law,
    example: &Program,
    language: &str,
    editions: &Editions,
    features: &[&str],
) -> bool {
    let requests = law.sides(example).map(|side| Request {
        input: side.input(),
        features: Some(features.iter().map(|name| name.to_string()).collect()),
        ..Request::new(Op::Eval, language, side.source.text())
    });
    let [one, other] = requests.each_ref().map(|own| reference::answer_in(editions, own));
    let holds = match (one.phase(), other.phase()) {
        (Some(Phase::Syntax | Phase::Request), _) | (_, Some(Phase::Syntax | Phase::Request)) => {
            false
        }
        (Some(Phase::Limit), _) | (_, Some(Phase::Limit)) | (Some(_), Some(_)) => true,
        _ => judge::agree(&requests[0], &one, &other) == Ok(true),
    };
    let [first, second] = requests.each_ref().map(Request::to_json);
    assert!(holds, "{}\n{first}\n{one:?}\n{second}\n{other:?}", law.name);
    first != second && one.phase().is_none()
}
