//! The gaps in what the grammar accepts.

use std::collections::HashSet;

use clausewise_common::ruling::{touch, touch_if, touch_if_probe};

use crate::Features;
use crate::ast::{Name, Relation};
use crate::value::is_blank;

/// The words of the grammar.
#[rustfmt::skip]
const KEYWORDS: [&str; 22] = [
    "rule", "on", "any", "role", "type", "kind", "meta", "when", "ensure", "report", "prop", "as",
    "string", "int", "bool", "is_resolved", "length", "all", "none", "true", "false", "null",
];

fn in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The parser stopped between `before` and `rest`.
pub(crate) fn refusal(before: &str, rest: &str) {
    let next = rest.chars().next().unwrap_or(' ');
    let word = rest.trim_start_matches('.').split(|c| !in_word(c)).next().unwrap_or_default();
    let earlier = before.trim_end_matches(is_blank);
    let before_digit = rest.chars().nth(1).is_some_and(|second| second.is_ascii_digit());

    touch_if(at_block_comment(before, rest) || next == '#', 3);

    // A wider alphabet for blanks or words.
    touch_if(!next.is_ascii() || next.is_control() || next == '$', 4);
    let stem = before.trim_end_matches(in_word);
    let in_argument = ["role(", "type(", "kind("].iter().any(|open| stem.ends_with(open));
    touch_if(in_argument && !matches!(next, ')' | '"' | ',' | '|' | ' '), 4);
    touch_if(before.ends_with(in_word) && next == '-', 4);
    // Keywords in another case, or with no boundary between them.
    touch_if(KEYWORDS.iter().any(|own| *own != word && own.eq_ignore_ascii_case(word)), 4);
    let is_glued = |own| word.strip_prefix(own).is_some_and(|tail| KEYWORDS.contains(&tail));
    touch_if(KEYWORDS.iter().any(is_glued), 4);
    let ends_in = |label| word.strip_suffix(label).is_some_and(|head| !head.is_empty());
    touch_if(ends_in("ensure") || ends_in("report"), 4);

    // Another aggregator or member.
    touch_if(earlier.ends_with('.') && in_word(next) && !KEYWORDS.contains(&word), 5);
    touch_if(earlier.ends_with("role") && next == '.', 5);

    // Another form of literal.
    touch_if(matches!(next, '.' | '+') && before_digit, 6);
    touch_if(next == '[' && !earlier.ends_with(|last| in_word(last) || last == ')'), 6);
    touch_if(next == '\'' || next == '"' && (before.ends_with('"') || rest.contains('\\')), 7);

    // No rule at all, or a separator after one.
    touch_if(rest.is_empty() && !before.contains("rule"), 9);
    touch_if(earlier.ends_with('}') && matches!(next, ';' | ','), 9);
}

/// R3: a carriage return alone ends a comment, and Unicode's other line ends do not.
pub(crate) fn comments(source: &str) {
    let ends = ['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];
    touch_if_probe(3, || {
        source.lines().filter_map(|line| line.split_once("//")).any(|(_, text)| text.contains(ends))
    });
}

/// Whether the parser stopped at `/*`, or inside it, having read a division.
pub(crate) fn at_block_comment(before: &str, rest: &str) -> bool {
    rest.starts_with("/*") || before.ends_with('/') && rest.starts_with('*')
}

/// A selector's argument or a meta key may hold more than letters (R4), and be a keyword (R5).
pub(crate) fn identifier(word: &str) {
    touch_if(!word.bytes().all(|byte| byte.is_ascii_alphabetic()), 4);
    touch_if(KEYWORDS.contains(&word), 5);
}

/// A word in an expression, with the text after it.
pub(crate) fn name(name: &Name, rest: &str, features: Features) {
    match name {
        // The parser comes back to these after a fault further on, which no ruling decides.
        Name::Unknown(word) if word == "prop" && rest.starts_with('(') => {}
        Name::Unknown(word) if Relation::spelled(word).is_some() && rest.starts_with('.') => {}
        Name::Unknown(_) => touch(5),
        Name::WidgetType => touch(if features.widget_type { 36 } else { 5 }),
        Name::IsEmpty => touch(11),
        Name::State(_) | Name::IsNotEmpty | Name::Role => {}
    }
}

/// R10: keys may repeat.
pub(crate) fn meta_keys(entries: &[(String, String)]) {
    let mut seen = HashSet::new();
    touch_if(entries.len() > 1 && !entries.iter().all(|(key, _)| seen.insert(key)), 10);
}
