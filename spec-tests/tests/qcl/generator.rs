//! The fuzzer's programs are worth running, and reach the whole language.

use clausewise::reference;
use clausewise_qcl::parse;
use clausewise_spec_tests::{assert_mostly_sound, sample};
use rstest::rstest;

#[rstest]
#[case(&["sem_arith"])]
#[case(&["adv_arith"])]
fn programs_mostly_run_and_reach_every_construct(#[case] features: &[&str]) {
    let sample = sample("qcl", features, 1_000);
    assert_mostly_sound(&sample);
    let trees: String =
        sample.iter().map(|(request, _)| parse(&request.source).unwrap().to_sexp()).collect();
    for head in "list map @ . ! ? ?? || && == != < > <= >= in + - * / %".split(' ') {
        assert!(trees.contains(&format!("({head} ")), "no `{head}`");
    }
    for spelling in
        ["nil", "0x", "0O", "\\u", "\\0", "'", "/*", "//", ",]", ".@", ".(", ".-1", "- "]
    {
        assert!(
            sample.iter().any(|(request, _)| request.source.contains(spelling)),
            "no `{spelling}`"
        );
    }
}

#[test]
fn half_of_the_programs_touch_no_open_point_and_some_are_large() {
    let sample = sample("qcl", &["sem_arith"], 1_000);
    let requests = || sample.iter().map(|(request, _)| request);
    let clear = requests().filter(|own| reference::answer_with_rulings(own).1.is_empty()).count();
    assert!(clear >= 500, "only {clear} are clear");
    assert!(requests().any(|own| own.source.matches(',').count() > 255));
}
