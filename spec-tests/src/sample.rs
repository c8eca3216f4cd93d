//! A fixed sample of a generator's programs.

use arbitrary::Unstructured;
use clausewise::protocol::Answer;
use clausewise::{Op, Request, Response, reference};
use clausewise_generators::{Dice, find};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// The same `count` generated `eval` requests on every run, each with the reference's response.
pub fn sample(language: &str, features: &[&str], count: usize) -> Vec<(Request, Response)> {
    let generator = find(language).expect("the language has a generator");
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut bytes = [0; 4096];
    let one = |_| {
        random.fill_bytes(&mut bytes);
        let program = generator.program(&mut Dice::new(Unstructured::new(&bytes)), features);
        let request = Request {
            input: program.input(),
            features: Some(features.iter().map(|name| name.to_string()).collect()),
            ..Request::new(Op::Eval, language, program.source.text())
        };
        let response = reference::answer(&request);
        (request, response)
    };
    (0..count).map(one).collect()
}

/// Asserts that every program of a sample parses, and that at least 60% give a value with no error.
pub fn assert_mostly_sound(sample: &[(Request, Response)]) {
    for (request, response) in sample {
        assert_ne!(response.phase(), Some(clausewise::Phase::Syntax), "{request:?}\n{response:?}");
    }
    let is_sound =
        |own: &Response| matches!(own.answer, Answer::Value(_)) && own.diagnostics.is_empty();
    let sound = sample.iter().filter(|(_, response)| is_sound(response)).count();
    assert!(sound * 100 >= sample.len() * 60, "only {sound} of {} give a value", sample.len());
}
