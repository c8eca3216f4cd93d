//! Patterns against what ECMA-262 says of them.

use super::*;
use crate::Phase;

#[test]
fn patterns_mean_what_they_do_in_ecmascript() {
    // A pattern, a text that it matches, and one that it does not.
    let table = [
        ("b", "abc", "ac"),
        ("^a|b$", "ax", "xab\n"),
        ("^(?:ab)+?(?<tail>c|)$", "abab", "aba"),
        (r"^\d$", "7", "٧"),
        (r"^[\d]$", "7", "٧"),
        (r"^[^\D]$", "7", "٧"),
        (r"^\w+$", "a_Z9", "é"),
        (r"^[\W]$", "é", "_"),
        (r"\bcat\b", "écaté", "scat"),
        (r"\B", "ab", "aéb"),
        (r"^\s$", "\u{FEFF}", "\u{85}"),
        (r"^\S$", "\u{85}", "\u{2028}"),
        ("^.$", "😀", "\r"),
        ("^.$", "\u{85}", "\u{2029}"),
        ("^[^]$", "\n", ""),
        ("a[]|b", "b", "a]"),
        ("^[[:alpha:]]$", "a]", "b"),
        ("^[a&&b~~]$", "&", "c"),
        (r"^[\d-x]$", "-", "a"),
        ("^[a-]$", "-", "b"),
        ("^[+--]$", ",", "."),
        (r"^[\b]$", "\u{8}", "b"),
        ("^a{2,3}$", "aaa", "aaaa"),
        ("^a{2,}$", "aaaa", "a"),
        ("^a{0}$", "", "a"),
        ("^a{,2}$", "a{,2}", "aa"),
        ("^{a}]$", "{a}]", "a"),
        ("^a{1, 2}$", "a{1, 2}", "a"),
        ("^a #b$", "a #b", "a"),
        (r"^\A\z\<\k\/$", "Az<k/", ""),
        (r"^\p{L}$", "p{L}", "a"),
        (r"^\x41\u00e9\xZ\u12$", "AéxZu12", "Aé"),
        (r"^\uD83D\uDE00$", "😀", "😁"),
        (r"\uD83D|a", "a", "😀"),
        (r"^[\u0080-\uDBFF]$", "é", "a"),
        (r"^\cJ\c1[\c1]$", "\n\\c1\u{11}", "cJ"),
        (r"^\0\101\400\8$", "\0A 08", "0"),
        (r"^(a)\2$", "a\u{2}", "aa"),
        (r"^\t\n\v\f\r$", "\t\n\u{B}\u{C}\r", "tnvfr"),
    ];
    for (source, hit, miss) in table {
        let pattern = Pattern::new(source).unwrap_or_else(|reason| panic!("{source}: {reason}"));
        assert!(pattern.is_match(hit), "{source} should match {hit:?}");
        assert!(!pattern.is_match(miss), "{source} should not match {miss:?}");
    }
}

#[test]
fn case_is_ignored_by_upper_casing() {
    let table = [
        ("^é[a-c]$", "ÉB", "EB"),
        ("^σ$", "ς", "s"),
        ("^k$", "K", "\u{212A}"),
        (r"^\w$", "S", "ſ"),
        (r"^\W$", "ſ", "s"),
        ("^[^a]$", "b", "A"),
        ("^ß$", "ß", "SS"),
    ];
    for (source, hit, miss) in table {
        let pattern = Pattern::ignoring_case(source).unwrap();
        assert!(pattern.is_match(hit), "{source} should match {hit:?}");
        assert!(!pattern.is_match(miss), "{source} should not match {miss:?}");
    }
}

#[test]
fn a_refusal_names_its_cause() {
    let table = [
        ("(a", "never closed"),
        ("[a", "never closed"),
        ("[a-", "never closed"),
        ("a)", "closes no group"),
        ("*a", "nothing to repeat"),
        ("a**", "nothing to repeat"),
        ("a++", "nothing to repeat"),
        ("^*", "nothing to repeat"),
        ("a|{2}", "nothing to repeat"),
        ("a{2,1}", "out of order"),
        ("[b-a]", "out of order"),
        ("a\\", "backslash"),
        ("(?!a)", "look-ahead"),
        ("(?<=a)", "look-behind"),
        (r"\1(a)", "back-references"),
        (r"(?<n>a)\k<n>", "back-references"),
        ("(?i)a", "inline flags"),
        ("(?P<n>a)", "inline flags"),
        ("(?<1>a)", "a name"),
        ("(?<n>a)(?<n>b)", "same name"),
        ("(a{1000}){1000}", "too large"),
        ("a{99999999999999999999999}", "too large"),
    ];
    for (source, cause) in table {
        let reason = Pattern::new(source).unwrap_err();
        assert!(reason.contains(cause), "{source}: {reason}");
    }
}

#[test]
fn groups_nest_to_the_limit_on_a_small_stack() {
    let nested = |depth| format!("{}a{}", r"(\Bb|c".repeat(depth), ")*".repeat(depth));
    let run = move || {
        assert!(Pattern::new(&nested(MAX_DEPTH)).unwrap().is_match("ca"));
        assert!(Pattern::new(&nested(MAX_DEPTH + 1)).unwrap_err().contains("nest"));
        assert!(Pattern::new(&"(".repeat(100_000)).unwrap_err().contains("nest"));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn compiling_and_searching_spend_the_budget() {
    let compile = |source, steps| Pattern::compile(source, Case::Sensitive, &Budget::new(steps));
    assert_eq!(compile("a{1000}", 10_000).unwrap_err().phase(), Phase::Limit);
    assert_eq!(compile("a{1000000}", usize::MAX).unwrap_err().phase(), Phase::Limit);
    assert!(compile("(", 10_000).unwrap().is_err());

    let pattern = compile("^(a+)+$", 10_000).unwrap().unwrap();
    let text = "a".repeat(5000) + "!";
    assert_eq!(pattern.search(&text, &Budget::new(10_000)), Ok(false));
    assert_eq!(pattern.search(&text, &Budget::new(100)).unwrap_err().phase(), Phase::Limit);
}

/// A counted class is one character each time, and few of its copies are in play at once.
#[test]
fn a_bound_on_length_is_cheap() {
    for (source, most) in
        [("^.{0,5000}$", 5000), (r"^\S{1,7000}$", 7000), ("^(a|\n){0,6000}$", 6000)]
    {
        let pattern = Pattern::new(source).unwrap();
        let search = |length| pattern.search(&"a".repeat(length), &Budget::new(10_000));
        assert_eq!((search(most), search(most + 1)), (Ok(true), Ok(false)), "{source}");
    }
}

#[test]
fn a_search_pays_for_every_copy_that_is_in_play() {
    let pattern = Pattern::new("a{1,1000}b").unwrap();
    let error = pattern.search(&"a".repeat(1000), &Budget::new(10_000)).unwrap_err();
    assert_eq!(error.phase(), Phase::Limit);
}
