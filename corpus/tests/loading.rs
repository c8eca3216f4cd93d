//! The loader's strictness, and files as people save them.

use std::fs;

use clausewise_corpus::{Clause, Corpus, Level, Op, Outcome, text, yaml};
use rstest::rstest;
use serde_json::json;

fn clause_text(case: &str) -> String {
    format!("section: S\nlevel: must\nrule: R\ncases:\n  - name: a\n    {case}\n")
}

fn read(case: &str) -> Result<Clause, String> {
    Clause::read("qcl/x", &clause_text(case))
}

#[rstest]
#[case::tag("source: !x\n    value: 1", "`!` at line 6 column 13 as an anchor or a tag")]
#[case::standard_tag("source: !!str x\n    value: 1", "an anchor or a tag")]
#[case::anchor("source: &a x\n    value: 1", "`&` at line 6 column 13 as an anchor or a tag")]
#[case::anchor_after_accent("note: é\n    source: &a x\n    value: 1", "an anchor or a tag")]
#[case::number_as_source("source: 1.10\n    value: 1", "YAML reads 1.10")]
#[case::boolean_as_source("source: true\n    value: 1", "put it in quotes")]
#[case::hexadecimal("source: x\n    value: 0x1F", "`0x1F` is no JSON number")]
#[case::leading_zero("source: x\n    value: 007", "`007` is no JSON number")]
#[case::infinity("source: x\n    value: .inf", "`.inf` is no JSON number")]
#[case::empty_value("source: x\n    value:", "the value is missing")]
#[case::repeated_key("source: x\n    value: 1\n    value: 2", "`value` stands twice")]
#[case::repeated_inner_key("source: x\n    value: {a: 1, 'a': 2}", "`a` stands twice")]
#[case::unknown_field("source: x\n    value: 1\n    imput: {}", "`imput` is an unknown field")]
#[case::no_expectation("source: x", "exactly one of")]
#[case::two_expectations("source: x\n    value: 1\n    error: syntax", "exactly one of")]
#[case::no_phase("source: x\n    error: []", "can never pass")]
#[case::unknown_phase("source: x\n    error: parse", "`parse` is no phase")]
#[case::wrong_op("source: x\n    value: 1\n    op: parse", "needs the op `eval`")]
#[case::repeated_name("source: x\n    value: 1\n  - {name: a}", "two cases are named `a`")]
fn a_trap_is_named(#[case] case: &str, #[case] cause: &str) {
    let error = read(case).unwrap_err();
    assert!(error.contains(cause), "{error}");
}

#[rstest]
#[case("null", "null")]
#[case("1.10", "1.10")]
#[case("-9223372036854775808", "-9223372036854775808")]
#[case("0.1234567890123456789012345678", "0.1234567890123456789012345678")]
#[case("1e+999", "1e+999")]
#[case("['1e999', '007', '!a && b', a && !b]", r#"["1e999","007","!a && b","a && !b"]"#)]
fn a_value_keeps_its_spelling(#[case] written: &str, #[case] json: &str) {
    let clause = read(&format!("source: x\n    value: {written}")).unwrap();
    let Outcome::Value(value) = &clause.cases[0].expect.outcome else { panic!("no value") };
    assert_eq!(value.to_string(), json);
}

#[test]
fn defaults_fill_only_what_a_case_leaves_out() {
    let text = "{section: S, level: open, ruling: QCL-R1, rule: R, defaults: {input: {a: 1}, error: runtime},
        cases: [{name: a, source: x}, {name: b, source: y, accepted: true, level: must, ruling: []}]}";
    let cases = Clause::read("qcl/x", text).unwrap().cases;
    assert_eq!(cases[0].expect.to_json(), json!({"error": ["runtime"]}));
    assert_eq!(cases[0].request.input, Some(json!({"a": 1})));
    assert_eq!(cases[0].rulings, ["QCL-R1"]);
    assert_eq!((cases[1].request.op, cases[1].level), (Op::Parse, Level::Must));
    assert!(cases[1].request.input.is_none() && cases[1].rulings.is_empty());
}

#[test]
fn a_later_format_is_refused() {
    let error = Clause::read("qcl/x", "format: 2\nnew: field").unwrap_err();
    assert!(error.contains("format 2"), "{error}");
}

#[test]
fn data_may_use_all_of_yaml() {
    let text = "a: &a {x: 0x1F, y: -.5}\nb: {y: +1, <<: *a}\nc:\nd: -.inf";
    let expected = json!({"a": {"x": 31, "y": -0.5}, "b": {"x": 31, "y": 1}, "c": null,
        "d": {"$float": "-inf"}});
    assert_eq!(yaml::read_data(text), Ok(expected));
}

#[rstest]
#[case(
    "[!!str 12, !!str true, ! 12, '12', !!str 007, !!str , \"null\"]",
    r#"["12","true","12","12","007","","null"]"#
)]
#[case(
    "[!!int '12', !!float 3, !!bool \"true\", !!null '', !!float 0.10]",
    "[12,3.0,true,null,0.10]"
)]
#[case(
    "[12345678901234567.89, 1e400, .5, 5., 1_000, 1.2.3, 0x]",
    r#"[12345678901234567.89,1e+400,0.5,5.0,"1_000","1.2.3","0x"]"#
)]
#[case(
    "{!!str 1: a, 1.10: b, '<<': {c: 1}, !!str <<: 2, ~: d}",
    r#"{"1":"a","1.10":"b","<<":2,"~":"d"}"#
)]
#[case("{a: 0, <<: [{a: 1, b: 1}, {b: 2, c: 2}, {}]}", r#"{"a":0,"b":1,"c":2}"#)]
#[case("- &k 1\n- {*k : *k}", r#"[1,{"1":1}]"#)]
#[case("a: |\n  007", r#"{"a":"007"}"#)]
#[case("é: |\n  é\n", r#"{"é":"é\n"}"#)]
#[case("é: |\n  é", r#"{"é":"é"}"#)]
#[case("a: >-\n  12\n  ", r#"{"a":"12"}"#)]
#[case("ｋ: 1", r#"{"ｋ":1}"#)]
#[case("['Hi!,', b!, !<tag:yaml.org,2002:str> 1,2]", r#"["Hi!,","b!","1",2]"#)]
#[case("a: !!str", r#"{"a":""}"#)]
fn tags_and_quotes_count_in_data(#[case] text: &str, #[case] json: &str) {
    assert_eq!(yaml::read_data(text), Ok(json.parse().unwrap()));
}

#[rstest]
#[case(
    "a: 007",
    "`007` is no JSON number; write one, or put the text in quotes at line 1 column 4"
)]
#[case("a: !!int 1.5", "is no !!int")]
#[case("{a: !b, c: 1}", "a tag needs a blank")]
#[case("[!!str,!<x>,!,]", "a tag needs a blank")]
#[case("a: !mine 1", "tag `!mine`")]
#[case("a: !!set {b}", "tag `!!set`")]
#[case("[a]: 1", "must be a scalar")]
#[case("<<: 1", "merges a map")]
#[case("a: *b", "no anchor")]
#[case("a: 1\n---\na: 2", "second document")]
#[case("# nothing", "it is empty")]
#[case("a: \"\\ud800\"", "escape")]
#[case("a: \"b\\", "line 1")]
fn doubtful_data_is_refused(#[case] text: &str, #[case] cause: &str) {
    let error = yaml::read_data(text).unwrap_err();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn bombs_are_refused() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{},", n - 1).repeat(9));
    let nested = format!("a0: &a0 [x]\n{}", (1..12).map(level).collect::<String>());
    let wide = format!("a: &a {}\nb: [{}]", "x".repeat(50_000), "*a,".repeat(50_000));
    for bomb in [&nested, &wide] {
        assert!(yaml::read_data(bomb).unwrap_err().contains("aliases repeat"));
        assert!(yaml::read_strict(bomb).unwrap_err().contains("anchor"));
    }
    assert!(yaml::read_strict(&"[".repeat(100_000)).unwrap_err().contains("brackets"));
    assert!(yaml::read_data(&"[".repeat(100_000)).unwrap_err().contains("128 levels"));
}

#[test]
fn written_values_read_back() {
    let text: String = ('\0'..='\u{A1}').chain("\u{2028}\u{FEFF}\u{FFFF}😀".chars()).collect();
    let value = json!({text.clone(): [text, "1", 1.5, null, {}]});
    assert_eq!(yaml::read_strict(&yaml::inline(&value)), Ok(value));
}

#[rstest]
#[case::keys_around_the_scanners_reach((990..1_030).map(|n| ("k".repeat(n), json!([n]))).collect())]
#[case::a_key_that_escapes_make_long(json!({"\u{85}".repeat(200): {}}))]
#[case::brackets_in_one_string(json!("[{".repeat(2_000)))]
#[case::brackets_in_many(json!(vec![json!({"[": "{"}); 2_000]))]
fn large_written_values_read_back(#[case] value: serde_json::Value) {
    assert_eq!(yaml::read_strict(&yaml::inline(&value)), Ok(value));
}

#[rstest]
#[case::plain(b"\xC3\xA9\nb")]
#[case::crlf_and_mark(b"\xEF\xBB\xBF\xC3\xA9\r\nb")]
#[case::lone_cr(b"\xC3\xA9\rb")]
#[case::two_marks(b"\xEF\xBB\xBF\xEF\xBB\xBF\xC3\xA9\nb")]
#[case::utf16_little(b"\xFF\xFE\xE9\0\r\0\n\0b\0")]
#[case::utf16_big(b"\xFE\xFF\0\xE9\0\n\0b")]
fn marked_encodings_read_alike(#[case] bytes: &[u8]) {
    assert_eq!(text::decode(bytes).unwrap(), "é\nb");
}

#[rstest]
#[case::code_page(b"a\ncaf\xE9", "line 2 has the byte 0xE9")]
#[case::unmarked_utf16(b"a\0b\0", "UTF-16")]
#[case::cut_utf16(b"\xFF\xFEa\0b", "cut short")]
#[case::utf32(b"\xFF\xFE\0\0a\0\0\0", "UTF-32")]
fn other_encodings_are_named(#[case] bytes: &[u8], #[case] cause: &str) {
    let error = text::decode(bytes).unwrap_err();
    assert!(error.contains(cause) && error.contains("encoding"), "{error}");
}

#[test]
fn an_endless_stream_is_refused() {
    let error = text::read("input", std::io::repeat(b' ')).unwrap_err();
    assert!(error.cause.contains("64 MiB"), "{error}");
}

#[rstest]
#[case::root("")]
#[case::language("qcl")]
#[case::inner_folder("qcl/mine")]
#[case::one_file("qcl/mine/first.YAML")]
fn an_id_starts_at_the_language(#[case] given: &str) {
    let root = tempfile::Builder::new().prefix("mes cas é").tempdir().unwrap();
    fs::create_dir_all(root.path().join("qcl/mine")).unwrap();
    let text = clause_text("source: x\n    value: x");
    fs::write(root.path().join("qcl/mine/first.YAML"), text).unwrap();
    let corpus = Corpus::from_folder(&root.path().join(given), |_| true).unwrap();
    assert_eq!(corpus.clauses[0].cases[0].id, "qcl/mine/first/a");
    assert!(corpus.ruling("QCL-R1").is_some());
}

#[test]
fn the_embedded_corpus_loads() {
    assert_ne!(Corpus::embedded(|_| true).unwrap().cases().count(), 0);
}

#[test]
fn data_that_is_cut_short_anywhere_causes_no_panic() {
    let text = "%YAML 1.1\n%TAG !e! x%41\n--- !!map\n? &a \"b\\x41\\\n c\"\n: [*a, 'd''', {e: !<f> g}]\nh: |2+ # i\n   é\r\n\nj: >-\n k\n...";
    let cuts = text.char_indices().flat_map(|(from, _)| {
        text[from..].char_indices().map(move |(to, _)| &text[from..from + to])
    });
    assert!(cuts.filter(|cut| yaml::read_data(cut).is_ok()).count() > 100);
}
