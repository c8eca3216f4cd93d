//! Bytes mean what the format says.

use clausewise::{Op, Request, reference};
use clausewise_fuzz_checks::input::{Input, spell};
use rstest::rstest;

use crate::CORPUS;

#[rstest]
#[case(b"", "")]
#[case(b"00\x02(\x031\x02)\x03", "(1)")]
#[case(b"02\x02(\x031\x02)\x03", "((((1))))")]
#[case(b"01a\x03\x02b\x03\x02c", "a\x03bb\x02c")]
#[case(b"00\xFF", "\u{FFFD}")]
fn marked_stretches_repeat(#[case] bytes: &[u8], #[case] text: &str) {
    assert_eq!(Input::new(bytes).text(), text);
}

#[test]
fn repetition_is_bounded() {
    assert_eq!(Input::new(b"0?\x02a\x03").text().len(), 1 << 15);
    assert_eq!(Input::new(b"0?\x02abcdefgh\x03").text().len(), 128 << 10);
}

#[test]
fn a_seed_is_its_case() {
    let cases = CORPUS.cases().map(|(_, case)| case).filter(|case| !case.id.contains("/limits/"));
    for case in cases.step_by(7) {
        let Request { language, source, input, .. } = &case.request;
        let seed = spell(&case.request);
        let bytes = Input::new(&seed);
        let read = bytes.written(language, &bytes.features(language));
        assert_eq!((&read.source, &read.input), (source, input), "{}", case.id);
        // A default has become a list of features, which has to mean the same.
        if case.id.contains("/features/") {
            let original = Request { op: Op::Eval, ..case.request.clone() };
            assert_eq!(reference::answer(&read), reference::answer(&original), "{}", case.id);
        }
    }
}
