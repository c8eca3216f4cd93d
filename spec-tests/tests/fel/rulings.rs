//! A run marks an open point where it decides, and nowhere else. The corpus's lint checks this
//! on every case; these are the places that are easy to miss.

use clausewise_common::ruling;
use clausewise_fel::Edition::{self, February2026, May2026};
use clausewise_fel::{Context, Features, Repeat};
use rstest::rstest;

use crate::{run, with_data};

fn points(edition: Edition, source: &str) -> Vec<String> {
    let data = with_data("{rows: [{}, {late: 1}], late: 2, top: 3, group: {}}");
    let context = Context { repeats: vec![Repeat { path: "rows".to_owned(), index: 1 }], ..data };
    let run = || edition.parse(source, Features::default())?.eval(&context);
    let points = ruling::record_points(run).1.into_iter();
    points.map(|point| point.id("fel")["FEL-R".len()..].to_owned()).collect()
}

/// Each marked expression has a plain twin, which every reading of the specification agrees on.
#[rstest]
#[case("2.after", "1 notin [1]", "1in [1]")]
#[case("2.after", "iftrue then 1 else 2", "let iffy = 1 in iffy")]
#[case("1.unbound 2.after", "letx = 1 in [1]", "let letx = 1 in letx = 1")]
#[case("2.after", "if true then1 else 2", "if true then(1) else 2")]
#[case("2.after", "1 not inabs(1)", "1 not abs(1)")]
#[case("3.key", "$let", "$letter")]
#[case("3.key", "$or true", "$order true")]
#[case("3.step", "$group.if", "$group.iffy")]
#[case("4", "abs (1)", "1 (1)")]
#[case("4", "$a /* */ .b", "$a /* */ b")]
#[case("6.conditional", "let x = true ? 1 in [1] : 2 in x", "let x = true ? 1 : 2 in x")]
#[case("6.conditional", "let x = if (1) in [1] then 1 else 2 in x", "let x = [1 in [1]] in x")]
#[case("10.value", "false and @2025-02-30", "false and @2025-02-28")]
#[case("11.surrogates", r"true or '\uD83D\uDE00'", r"'\u00E9'")]
#[case("16.literal", "false and [-1, []]", "false and [1, null]")]
#[case("19.reach", "(1 / 0) ?? 5", "1 / 0")]
#[case("19.after-null", "null + 1 / 0", "1 / 0 + null")]
#[case("19.after-null", "time(null, 1, 1 / 0)", "time(1 / 0, 1, null)")]
#[case("21.dollar", "let a = 1 in $a", "let a = 1 in a")]
#[case("22", "null or true", "true or null")]
#[case("23", "null ? 1 : 2", "if(null, 1, 2)")]
#[case("24.lazy", "1 ?? 1 / 0", "1 ?? 2 + 3")]
#[case("24.lazy 24.types", "coalesce([], -[])", "coalesce([], [])")]
#[case("24.lazy 35.dollar", "coalesce(true, $ >= true)", "coalesce(true, $top >= 1)")]
#[case("24.types", "if(true, 1, 'a')", "if(true, 1, 1 / 0)")]
#[case("25.wrong-type", "null + 'a'", "null < 'a'")]
#[case("26.inner-types", "{a: 1} = {a: 'a', b: 1}", "{a: 1} = {b: 'a'}")]
#[case("26.least", "minWhere([true], true)", "min([true])")]
#[case("27.mismatch", "1 in ['a']", "1 in 'a'")]
#[case("28.null-scalar", "[1] + null", "[null] + 1")]
#[case("29.digits", "1 / 3", "1 / 4")]
#[case("29.digits", "1e20 + 1e-20", "1e20 + 1e3")]
#[case("29.digits", "sum([1e20, 1e-20, -1e20])", "sum([1e20, -1e20, 1e-20])")]
#[case("29.digits", "1.00000000000000000000000000000001", "1.00000000000000000000000000000000")]
#[case("29.range", "1 / 999999999999999999", "1 / 1000000000000000000")]
#[case("29.range", "1 / 3000000000000000", "1 / 4000000000000000")]
#[case("29.range", "1e-15 * 1e-15", "1e-14 * 1e-14")]
#[case("29.range", "9e-29", "1e-28")]
#[case("29.range 41.inexact", "power(0.1, 29)", "power(0.1, 28)")]
#[case("29.digits 41.inexact", "power(3, -1)", "power(4, -1)")]
#[case("30", "5.5 % 2", "-5 % 2")]
#[case("32.subscript-of-null", "$group.b.c[1]", "$group.b.c")]
#[case("33.two-stars", "[[[1]]][*][*]", "[{a: 1}][*].a")]
#[case("34.absent-in-the-row", "$late", "$top")]
#[case("36.path", "instance('a', '')", "instance('a', 'b.c')")]
#[case("38.early-stop", "some([1, 0], 1 / $ = 1)", "some([1, 2], 1 / $ = 1)")]
#[case("42.search", "matches('abc', 'b')", "matches('b', 'b')")]
#[case("42.syntax", "matches('a', '^[^]$')", "matches('a', '^[^b]$')")]
#[case("42.syntax", "matches('a', '^a{,2}$')", "matches('a', '^a{0,2}$')")]
#[case("42.syntax", r"matches('-', '^[\\d-x]$')", r"matches('-', '^[x\\d-]$')")]
#[case("42.syntax", r"matches('-', '^[x-\\d]$')", "matches('-', '^[x-')")]
#[case("42.syntax", "matches('a', '^a++$')", "matches('a', '^[a+]+?$')")]
#[case("42.case", "lower('ΟΣ')", "upper('ος')")]
#[case("44.number-text", "number('1e3')", "number('abc')")]
#[case("46.short-month", "dateAdd(@2024-02-29, 1, 'years')", "dateAdd(@2024-02-29, 12, 'months')")]
#[case("51", "pluralCategory(1, 'ja')", "pluralCategory(1, 'xx')")]
#[case("51", "pluralCategory(22, 'pl_PL')", "pluralCategory(22, 'xx_PL')")]
fn marks(#[case] expected: &str, #[case] marked: &str, #[case] plain: &str) {
    assert_eq!(points(February2026, marked).join(" "), expected);
    assert_eq!(points(February2026, plain), [""; 0]);
}

#[rstest]
#[case("null or true", "22", "")]
#[case("1 == 1", "", "53")]
#[case("1 < 2 < 3", "", "13.comparison")]
#[case("1 ?? 1 / 0", "24.lazy", "")]
#[case("formatDate(@2031-05-07, 'medium', 'en')", "", "55.layout")]
#[case("formatDate(@2031-05-27, 'medium', 'en')", "", "")]
#[case("count([null])", "", "54.count")]
#[case("selected(null, 1 / 0)", "19.after-null 37.selected", "19.after-null")]
#[case("year(@2025-01-01T00:00:00Z)", "45.time 45.zone", "45.zone")]
fn each_edition_marks_what_it_leaves_open(
    #[case] source: &str,
    #[case] early: &str,
    #[case] late: &str,
) {
    assert_eq!(
        [February2026, May2026].map(|edition| points(edition, source).join(" ")),
        [early, late]
    );
}

#[test]
fn the_rulings_are_still_given_by_number() {
    assert_eq!(ruling::record(|| run("sum([1 / 3]) + (null in [1] ? 1 : 2)")).1, [27, 29]);
}
