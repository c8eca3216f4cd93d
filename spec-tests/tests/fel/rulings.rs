//! A run marks an open ruling where it decides, and nowhere else.

use clausewise_common::ruling;
use clausewise_fel::{Context, Repeat};
use rstest::rstest;

use crate::{run_in, with_data};

/// Each ruled expression has a plain twin, which every reading of the specification agrees on.
#[rstest]
#[case(2, "1 notin [1]", "1 not in [1]")]
#[case(2, "iftrue then 1 else 2", "let iffy = 1 in iffy")]
#[case(2, "letx = 1 in [1]", "let letx = 1 in letx = 1")]
#[case(2, "1in [1]", "1 in [1]")]
#[case(3, "$let", "$letter")]
#[case(3, "$group.if", "$group.iffy")]
#[case(4, "abs (1)", "1 (1)")]
#[case(4, "$a /* */ .b", "$a /* */ b")]
#[case(6, "let x = true ? 1 : 2 in x", "let x = (true ? 1 : 2) in x")]
#[case(6, "let x = [1 in [1]] in x", "let x = [(1 in [1])] in x")]
#[case(10, "@2025-02-30", "@2024-02-29")]
#[case(10, "false and @2025-02-30", "false and @2025-02-28")]
#[case(11, r"'\uD83D\uDE00'", r"'\u00E9'")]
#[case(16, "false and [1, []]", "false and [1, null]")]
#[case(19, "(1 / 0) ?? 5", "1 / 0")]
#[case(19, "null + 1 / 0", "1 / 0 + null")]
#[case(19, "time(null, 1, 1 / 0)", "time(1 / 0, 1, null)")]
#[case(21, "let a = 1 in $a", "let a = 1 in a")]
#[case(22, "null or true", "true or null")]
#[case(23, "null ? 1 : 2", "if(null, 1, 2)")]
#[case(24, "1 ?? 1 / 0", "1 ?? 2 + 3")]
#[case(24, "if(true, 1, 'a')", "if(true, 1, 1 / 0)")]
#[case(25, "null + 'a'", "null < 'a'")]
#[case(26, "[1] = [1]", "1 = null")]
#[case(26, "minWhere([true], true)", "min([true])")]
#[case(27, "null in [1]", "1 in [2]")]
#[case(27, "1 in ['a']", "1 in 'a'")]
#[case(28, "[1] + null", "[null] + 1")]
#[case(29, "1 / 3", "1 / 4")]
#[case(29, "1e17 + 1e-18", "0.1 + 0.2")]
#[case(30, "5.5 % 2", "-5 % 2")]
#[case(32, "{a: 1}.b", "$group.b")]
#[case(33, "[[[1]]][*][*]", "[{a: 1}][*].a")]
#[case(34, "$late", "$top")]
#[case(36, "instance('a', '')", "instance('a', 'b.c')")]
#[case(37, "sum(null)", "abs(null)")]
#[case(38, "some([1, 0], 1 / $ = 1)", "some([1, 2], 1 / $ = 1)")]
#[case(40, "round(1250, -2)", "round(1.25, 1)")]
#[case(42, "matches('abc', 'b')", "matches('b', 'b')")]
#[case(42, "matches('a', '^[^]$')", "matches('a', '^[^b]$')")]
#[case(42, "matches('a', '^a{,2}$')", "matches('a', '^a{0,2}$')")]
#[case(42, r"matches('-', '^[\\d-x]$')", r"matches('-', '^[x\\d-]$')")]
#[case(42, r"matches('-', '^[x-\\d]$')", "matches('-', '^[x-')")]
#[case(42, "matches('a', '^a++$')", "matches('a', '^[a+]+?$')")]
#[case(42, "upper('ß')", "upper('é')")]
#[case(42, "lower('ΟΣ')", "upper('ος')")]
#[case(43, "format('a')", "format('a', 1)")]
#[case(44, "number('1e3')", "number('abc')")]
#[case(
    46,
    "dateDiff(@2025-02-28, @2025-01-31, 'months')",
    "dateDiff(@2025-02-27, @2025-01-31, 'months')"
)]
#[case(46, "dateAdd(@2024-02-29, 1, 'years')", "dateAdd(@2024-02-29, 12, 'months')")]
#[case(47, "hours('14:30')", "hours('25:00:00')")]
#[case(51, "pluralCategory(1, 'ja')", "pluralCategory(1, 'xx')")]
#[case(51, "pluralCategory(22, ' pl')", "pluralCategory(22, ' en')")]
#[case(51, "pluralCategory(22, 'pl_PL')", "pluralCategory(22, 'xx_PL')")]
fn marks(#[case] number: u8, #[case] ruled: &str, #[case] plain: &str) {
    let data = with_data("{rows: [{}, {late: 1}], late: 2, top: 3, group: {}}");
    let context = Context { repeats: vec![Repeat { path: "rows".to_owned(), index: 1 }], ..data };
    let touched = |source| ruling::record(|| run_in(source, &context)).1;
    assert_eq!((touched(ruled), touched(plain)), (vec![number], vec![]));
}
