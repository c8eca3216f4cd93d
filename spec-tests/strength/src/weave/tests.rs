//! Woven code is compiled and run here; woven grammars are read back.

use std::{fs, process::Command, sync::Arc};

use super::*;
use crate::{grammar, workshop};

const PROGRAM: &str = "
extern crate self as clausewise_common;
mod mutant;
struct Word(String);
impl Word {
    fn grown(self, by: usize) -> String {
        fn twice(n: usize) -> usize { n * 2 }
        if by == 0 { return self.0; }
        self.0 + &\"!\".repeat(twice(by) + 1)
    }
}
fn unused(all: &[u8]) -> impl Iterator<Item = u8> { all.iter().map(|n| n << 2) }
const fn constant() -> u8 { 5 % 3 }
fn opaque() -> impl Copy { 6 / 3 }
fn main() {
    for number in 0..5 {
        mutant::select(number);
        println!(\"{} {:?}\", Word(\"a\".into()).grown(3), mutant::take_reached());
    }
}";

fn code_mutant(source: &Arc<Source>, old: &str, new: &str) -> Mutant {
    let at = source.text.find(&format!(" {old} ")).unwrap() + 1;
    let edits = vec![Edit::new(at..at + old.len(), new)];
    Mutant { kind: Kind::Code, source: source.clone(), item: "f".into(), change: new.into(), edits }
}

fn source(text: &str) -> Arc<Source> {
    Arc::new(Source::read("main.rs", "main.rs", text.to_owned()).unwrap())
}

#[test]
fn a_number_turns_on_one_mutant_and_none_is_the_original() {
    let source = source(PROGRAM);
    let mutants = [("*", "+"), ("==", "!="), ("+ 1)\n   ", "- 1)\n   "), ("<<", ">>")]
        .map(|(old, new)| code_mutant(&source, old, new));
    let woven = weave(&source, &(1..).zip(&mutants).collect::<Vec<_>>(), 7);
    let sites: Vec<_> = woven.sites.iter().map(|site| (site.number, &site.mutants[..])).collect();
    assert_eq!(sites, [(7, &[1, 2, 3][..]), (8, &[4])]);

    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("main.rs"), &woven.text).unwrap();
    fs::write(folder.path().join("mutant.rs"), workshop::SWITCH).unwrap();
    let mut rustc = Command::new("rustc");
    let built = rustc.args(["--edition=2024", "main.rs"]).current_dir(&folder).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let printed = Command::new(folder.path().join("main")).output().unwrap().stdout;
    let expected = ["a!!!!!!! {7}", "a!!!!!! {}", "a {}", "a!!!!! {}", "a!!!!!!! {}"];
    assert_eq!(String::from_utf8(printed).unwrap().lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_copy_holds_its_own_edit_and_no_other() {
    let source = source(PROGRAM);
    let mutants = [code_mutant(&source, "*", "ONE"), code_mutant(&source, "==", "TWO")];
    let woven = weave(&source, &[(1, &mutants[0]), (2, &mutants[1])], 0);
    for (word, number) in [("ONE", 1), ("TWO", 2)] {
        let owner = |(at, _)| woven.copies.iter().find(|(span, _)| span.contains(&at)).map(|c| c.1);
        assert_eq!(woven.text.match_indices(word).map(owner).collect::<Vec<_>>(), [Some(number)]);
    }
}

#[test]
fn constant_and_opaque_functions_are_not_woven() {
    let source = source(PROGRAM);
    let woven = ["<<", "%", "/"].map(|old| can_be_woven(&code_mutant(&source, old, "+")));
    assert_eq!(woven, [true, false, false]);
}

#[test]
fn a_rule_becomes_a_choice_among_copies_with_its_signature() {
    let source = source(
        r#"peg::parser! { grammar one() for str {
            #[cache] rule _ = " "*;
            rule list<T>(item: rule<T>, n: u8) -> Vec<T> = item()+
        } }
        peg::parser! { grammar two() for str { pub rule a() = "a" / "b" } }"#,
    );
    let mutants = grammar::mutants(&source, &[]);
    let woven = weave(&source, &(1..).zip(&mutants).collect::<Vec<_>>(), 0);
    let again = self::source(&woven.text);
    let names = |index: usize| {
        let rules = again.grammars[index].rules.iter();
        rules.map(|rule| rule.name.as_str()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        names(0),
        "_ woven_0_0 woven_0_1 woven_0_2 woven_if list woven_1_0 woven_1_3 woven_1_4"
    );
    assert_eq!(names(1), "a woven_2_0 woven_2_5 woven_2_6 woven_if");
    let copy = |index: usize| woven.text[woven.copies[index].0.clone()].trim();
    assert_eq!(copy(0), r#"rule woven_0_1() = " "+"#);
    assert_eq!(copy(2), "rule woven_1_3<T>(item: rule<T>, n: u8) -> Vec<T> = item()*");
    assert!(woven.text.contains("active() == 3) woven:woven_1_3(<item()>, n) { woven }"));
}
