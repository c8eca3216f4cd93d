//! The points of `matches`: which patterns mean one thing in every engine that the text allows.

use clausewise_common::Budget;
use clausewise_common::pattern::{Case, Pattern};

use super::points::*;
use super::syntax::{USUAL_NESTING, escapes_a_surrogate};
use crate::Edition;

const USUAL_COUNT: f64 = 100.0;

// It need not find a pattern valid: an open bracket is an error in every subset.
peg::parser! {
    grammar usual() for str {
        pub rule pattern() = (class() / group() / repeat() / anchor() / set() / character())*
        rule class() = "[" "^"? (range() / set() !("-" [^ ']']) / member())+ ("]" / ![_])
        rule range() = member() "-" member()
        rule member() = !("-" set()) (character() / ['(' | '{' | '}' | '*' | '+' | '?' | '^' | '$'])
        rule group() = "(?:" / "(" !"?"
        rule repeat() = quantifier() "?"? !quantifier()
        rule quantifier() = ['*' | '+' | '?'] / "{" ['0'..='9']+ ("," ['0'..='9']*)? "}"
        rule anchor() = ("^" / "$" / "\\b" / "\\B") !quantifier()
        rule set() = "\\" ['d' | 'D' | 'w' | 'W' | 's' | 'S']
        rule character()
            = "\\" ([c if "fnrtv".contains(c) || !c.is_alphanumeric()] / code() / ![_])
            / [c if !"\\([]{}*+?^$".contains(c)]
        rule code() = "x" hex()*<2> / "u" hex()*<4>
        rule hex() = [c if c.is_ascii_hexdigit()]
    }
}

pub fn matches(edition: Edition, text: &str, source: &str, found: bool, spare: &Budget) {
    let has_astral = |text: &str| text.chars().any(|character| character.len_utf16() > 1);
    edition.mark(PATTERN_SYNTAX, usual::pattern(source).is_err());
    edition
        .mark(ASTRAL_MATCH, has_astral(text) || has_astral(source) || escapes_a_surrogate(source));
    edition.mark(PATTERN_DIALECT, is_dialectal(text, source));
    edition.mark(SIZE, is_large(source));
    edition.mark(PARTIAL_MATCH, found && !matches_whole(text, source, spare));
}

fn is_dialectal(text: &str, source: &str) -> bool {
    let bare = source.replace("\\\\", "").replace("\\.", "").replace("\\$", "");
    let has_set = bare.contains('.')
        || bare
            .split('\\')
            .skip(1)
            .any(|rest| rest.starts_with(['d', 'D', 'w', 'W', 's', 'S', 'b', 'B']));
    let mut classes = bare.split('[').skip(1).filter_map(|rest| rest.split(']').next());
    has_set && text.contains(|c| !matches!(c, '\t' | '\n' | ' '..='~'))
        || bare.contains('$') && text.ends_with('\n')
        || classes.any(|class| ["&&", "~~", "||", "--"].iter().any(|sign| class.contains(sign)))
}

fn is_large(source: &str) -> bool {
    let counts = source.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    let mut counts = counts.flat_map(|bounds| bounds.split(','));
    let mut depths = source.chars().scan(0_usize, |depth, character| {
        *depth =
            (*depth + usize::from(character == '(')).saturating_sub(usize::from(character == ')'));
        Some(*depth)
    });
    counts.any(|count| count.parse::<f64>().is_ok_and(|count| count > USUAL_COUNT))
        || depths.any(|depth| depth > USUAL_NESTING)
}

/// Whether an anchored reading of `matches` would agree, as far as `budget` lets that be known.
fn matches_whole(text: &str, source: &str, budget: &Budget) -> bool {
    let is_anchored = source.starts_with('^')
        && source.strip_suffix('$').is_some_and(|rest| !rest.ends_with('\\'))
        && !source.contains('|');
    is_anchored
        || matches!(Pattern::compile(&format!("^(?:{source})$"), Case::Sensitive, budget),
            Ok(Ok(whole)) if whole.search(text, budget) == Ok(true))
}
