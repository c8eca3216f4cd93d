//! The mutator on small grammars, and on those of the project.

use std::{fs, path::Path, sync::Arc};

use rstest::rstest;

use super::{endless, mutants};
use crate::{mutant::Mutant, source::Source};

const OPENING: &str = "peg::parser! { grammar g() for str { ";
const CLOSING: &str = " } }";

fn mutants_of(rules: &str) -> Vec<Mutant> {
    let source = Source::read("g.rs", "g.rs", format!("{OPENING}{rules}{CLOSING}")).unwrap();
    mutants(&Arc::new(source), &["ws".to_owned()])
}

fn rules_of(mutant: &Mutant) -> String {
    let text = mutant.mutated_text();
    text[OPENING.len()..text.len() - CLOSING.len()].to_owned()
}

#[rstest]
#[case::alternatives(r#""a" / "b" { 1 } / "c""#, &[r#""b" { 1 } / "c""#, r#""a" / "c""#, r#""a" / "b" { 1 }"#])]
#[case::messages(r#""a" / &"b" no:expected!("x") { no }"#, &[r#"&"b" no:expected!("x") { no }"#])]
#[case::lookaheads(r#"!"a" &b() "c""#, &[r#"() &b() "c""#, r#"!"a" () "c""#])]
#[case::star("a()*", &["a()+", "a()*<,1>"])]
#[case::plus("a()+", &["a()*", "a()*<,1>"])]
#[case::option("a()?", &["a()*", "a()+"])]
#[case::option_keeps_its_type("x:a()? { x }", &[
    "x:(all:a()* { all.into_iter().next() }) { x }",
    "x:(all:a()+ { all.into_iter().next() }) { x }",
])]
#[case::slice_uses_no_value("x:$(a()?) { x }", &["x:$(a()*) { x }", "x:$(a()+) { x }"])]
#[case::separated(r#"a() ** ",""#, &[r#"a() ++ ",""#, r#"a() **<,1> ",""#])]
#[case::counted("a()*<4>", &["a()*<1,4>", "a()*<4,>"])]
#[case::blanks(r#"_ "a" ws() b()"#, &[r#"() "a" ws() b()"#, r#"_ "a" () b()"#])]
#[case::class("['a'..='z' | '_']", &["['_']", "['b'..='z' | '_']", "['a'..='y' | '_']", "['a'..='z']"])]
#[case::one_character("['a'] [c if c == quote]", &[])]
#[case::any_character("[_]", &[r"['\0'..='\x7F']"])]
#[case::negated("[^ 'a']", &[r"[^ 'a' | '\u{80}'..]"])]
#[case::guarded("[c if a(c) || b(c)]", &["[c if (a(c) || b(c)) && c.is_ascii()]"])]
#[case::arguments("quiet!{ f::<u8>(n > 1, <a() _>) }", &["quiet!{ f::<u8>(n > 1, <a() ()>) }"])]
#[case::rust_code("#{|text, at| a(text)? * !b} {? c / d }", &[])]
fn a_rule_has_these_mutants(#[case] body: &str, #[case] expected: &[&str]) {
    let found: Vec<_> = mutants_of(&format!("rule r() = {body}")).iter().map(rules_of).collect();
    let expected: Vec<_> = expected.iter().map(|body| format!("rule r() = {body}")).collect();
    assert_eq!(found, expected);
}

#[rstest]
#[case::infix(
    "rule sum() -> E = a:mul() b:(P mul())* {S} rule mul() -> E = a:atom() b:(T atom())* {M}",
    "rule sum() -> E = a:mul() b:(T mul())* {M} rule mul() -> E = a:atom() b:(P atom())* {S}"
)]
#[case::through_a_helper(
    "rule sum() -> E = level(<mul()>, <P>) rule mul() -> E = level(<atom()>, <T>)",
    "rule sum() -> E = level(<mul()>, <T>) rule mul() -> E = level(<atom()>, <P>)"
)]
#[case::prefix(
    "rule sum() -> E = level(<neg()>, <P>) rule neg() -> E = T e:neg() {N} / atom()",
    "rule sum() -> E = T e:sum() {N} / neg() rule neg() -> E = level(<atom()>, <P>)"
)]
#[case::unlike_parameters(
    "rule sum(m: u8) -> E = a:mul() b:link(<P>, <mul()>)? {S} rule mul() -> E = level(<atom()>, <T>)",
    "rule sum(m: u8) -> E = a:mul() b:link(<T>, <mul()>)? {S} rule mul() -> E = level(<atom()>, <P>)"
)]
fn neighbouring_levels_change_places(#[case] rules: &str, #[case] expected: &str) {
    let complete = |rules: &str| {
        let rules = rules.replace('P', r#""+""#).replace('T', r#""*""#);
        format!(r#"pub rule top() -> E = _ e:sum() {{e}} {rules} rule atom() -> E = "1" {{I}}"#)
    };
    let all = mutants_of(&complete(rules));
    let exchanges = all.iter().filter(|mutant| mutant.change.starts_with("exchange"));
    assert_eq!(exchanges.map(rules_of).collect::<Vec<_>>(), [complete(expected)]);
}

#[rstest]
#[case(r#"rule a() = b()* rule b() = "x"+"#, "replace + with * on", true)]
#[case(r#"rule a() = b()*<,3> rule b() = "x"+"#, "replace + with * on", false)]
#[case(r#"rule a() = b() ** "," rule b() = "x"+"#, "replace + with * on", false)]
#[case(r#"rule a() = f(<b()*>) rule b() = "x"+"#, "replace + with * on", false)]
#[case(r#"rule a() = "x"+ b() rule b() = "y" / a()"#, "replace + with * on", true)]
#[case(r#"#[cache_left_rec] rule a() = "x"+ a() / "y""#, "replace + with * on", false)]
#[case(r#"rule a() = (&"x")?"#, "replace ? with * on", true)]
fn peg_refuses_an_endless_mutant(#[case] rules: &str, #[case] change: &str, #[case] refused: bool) {
    let mutant = mutants_of(rules).into_iter().find(|each| each.change.starts_with(change));
    assert_eq!(endless(&mutant.unwrap()).unwrap().is_some(), refused);
}

#[rstest]
#[case("rule a() = precedence!{ x:@ { x } }", "does not support `precedence!`")]
#[case("rule a() = b", "line 1: the grammar mutator expected `(`")]
#[case("rule a()", "expected `=`")]
fn what_cannot_be_read_is_named(#[case] rules: &str, #[case] cause: &str) {
    let error = Source::read("g.rs", "g.rs", format!("{OPENING}{rules}{CLOSING}")).err().unwrap();
    assert!(format!("{error:#}").contains(cause), "{error:#}");
}

#[test]
fn every_rule_of_the_interpreters_is_read_and_each_mutant_reads_again() {
    let reference = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../reference");
    let mut grammars = 0;
    for entry in walkdir::WalkDir::new(reference) {
        let text = fs::read_to_string(entry.unwrap().path()).unwrap_or_default();
        if !text.contains("\npeg::parser!") {
            continue;
        }
        let starts_rule = |line: &&str| line.trim().trim_start_matches("pub ").starts_with("rule ");
        let written = text.lines().filter(starts_rule).count();
        let source = Arc::new(Source::read("g.rs", "g.rs", text).unwrap());
        assert_eq!(source.grammars.iter().map(|each| each.rules.len()).sum::<usize>(), written);
        for mutant in mutants(&source, &[]) {
            assert!(endless(&mutant).is_ok(), "{}", mutant.key());
        }
        grammars += source.grammars.len();
    }
    assert!(grammars >= 5);
}
