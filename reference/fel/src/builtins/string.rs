//! String functions (S3.5.2). R42 settles their edges.

use std::collections::btree_map::Entry;

use clausewise_common::pattern::{Case, Pattern};
use clausewise_common::{Budget, Result, check_size, excerpt, ruling};

use super::{Arguments, cast, subset};
use crate::limits::{MAX_STRING_BYTES, UNUSUAL_HEIGHT, build_text};
use crate::{Value, fault, number, quote};

pub fn length(given: &Arguments) -> Result<Value> {
    let count = if given.values[0].is_null() { 0 } else { given.text(0).chars().count() };
    Ok(Value::Number(count.into()))
}

pub fn contains(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).contains(given.text(1)).into())
}

pub fn starts_with(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).starts_with(given.text(1)).into())
}

pub fn ends_with(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).ends_with(given.text(1)).into())
}

/// Whether code points and UTF-16 units count `text` differently.
fn has_astral(text: &str) -> bool {
    !text.is_ascii() && text.chars().any(|character| character.len_utf16() > 1)
}

/// Counts code points, lifts a start below 1 to 1, and clamps the length.
pub fn substring(given: &Arguments) -> Result<Value> {
    let (text, start) = (given.text(0), given.whole(1));
    let length = given.has(2).then(|| given.whole(2));
    ruling::touch_if_probe(42, || {
        let size = text.chars().count() as i64;
        let fits = |length| (0..=size + 1 - start).contains(&length);
        !(1..=size).contains(&start) || !length.is_none_or(fits) || has_astral(text)
    });
    let count = |number: i64| usize::try_from(number.max(0)).unwrap_or(usize::MAX);
    let rest = text.chars().skip(count(start).saturating_sub(1));
    Ok(rest.take(length.map_or(usize::MAX, count)).collect::<String>().into())
}

/// An empty pattern matches at every boundary.
pub fn replace(given: &Arguments) -> Result<Value> {
    let (text, old, new) = (given.text(0), given.text(1), given.text(2));
    ruling::touch_if(old.is_empty(), 42);
    let count = text.matches(old).count();
    given.host.budget.spend(count)?;
    let bytes = (text.len() - count * old.len()).saturating_add(count.saturating_mul(new.len()));
    build_text(given.host.budget, bytes)?;
    Ok(text.replace(old, new).into())
}

pub fn upper(given: &Arguments) -> Result<Value> {
    recased(given, given.text(0).to_uppercase())
}

pub fn lower(given: &Arguments) -> Result<Value> {
    // A sigma's small form depends on its place in the word.
    ruling::touch_if_probe(42, || given.text(0).contains('Σ'));
    recased(given, given.text(0).to_lowercase())
}

/// Changing case can triple a string's bytes.
fn recased(given: &Arguments, text: String) -> Result<Value> {
    ruling::touch_if_probe(42, || text.chars().count() != given.text(0).chars().count());
    build_text(given.host.budget, text.len()).map(|()| text.into())
}

/// Strips Unicode's White_Space.
pub fn trim(given: &Arguments) -> Result<Value> {
    let text = given.text(0);
    let trimmed = text.trim();
    let is_blank_elsewhere = |character: char| character.is_control() || character == '\u{FEFF}';
    let is_undisputed = trimmed == text.trim_matches([' ', '\t', '\n', '\r'])
        && trimmed == trimmed.trim_matches(is_blank_elsewhere);
    ruling::touch_if(!is_undisputed, 42);
    Ok(trimmed.into())
}

/// Unanchored, and without look-around.
pub fn matches(given: &Arguments) -> Result<Value> {
    let (text, source, budget) = (given.text(0), given.text(1), given.host.budget);
    let mut patterns = given.host.patterns.borrow_mut();
    let compiled = match patterns.entry(source.into()) {
        Entry::Occupied(known) => known.into_mut(),
        Entry::Vacant(new) => new.insert(Pattern::compile(source, Case::Sensitive, budget)?),
    };
    ruling::touch_if_probe(42, || !subset::is_undisputed(source) || has_astral(text));
    ruling::touch_if_probe(18, || source.matches('(').count() >= UNUSUAL_HEIGHT);
    let pattern = compiled.as_ref().map_err(|why| {
        fault::regex(format!("{} is no regular expression: {why}", quote(&excerpt(source))))
    })?;
    let found = pattern.search(text, budget)?;
    ruling::touch_if_probe(42, || found && !matches_whole(source, text, given.host.spare));
    Ok(found.into())
}

/// Whether an anchored reading of `matches` would agree, as far as `budget` lets that be known.
fn matches_whole(source: &str, text: &str, budget: &Budget) -> bool {
    let is_anchored = source.starts_with('^') && source.ends_with('$') && !source.contains('|');
    is_anchored
        || matches!(Pattern::compile(&format!("^(?:{source})$"), Case::Sensitive, budget),
            Ok(Ok(whole)) if whole.search(text, budget) == Ok(true))
}

/// R43: only the template's `{n}` are replaced, and one with no argument is left as it is.
pub fn format(given: &Arguments) -> Result<Value> {
    let budget = given.host.budget;
    ruling::touch_if(given.text(0).contains("%s"), 43);
    let mut pieces = given.text(0).split('{');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        budget.spend(1)?;
        let placeholder = piece.split_once('}').filter(|(digits, _)| number::is_digits(digits));
        let filled = placeholder.and_then(|(digits, rest)| {
            ruling::touch_if(digits.len() > 1 && digits.starts_with('0'), 43);
            Some((given.values[1..].get(digits.parse::<usize>().ok()?)?, rest))
        });
        match filled {
            Some((argument, rest)) => {
                let text = cast::to_text(argument).inspect_err(|_| ruling::touch(43))?;
                let has_trailing_zero =
                    matches!(argument, Value::Number(n) if n.scale() > n.normalize().scale());
                ruling::touch_if(has_trailing_zero || text.contains(['{', '}']), 43);
                check_size("a string", result.len() + text.len(), MAX_STRING_BYTES, "bytes")?;
                result.extend([&text, rest]);
            }
            None => {
                ruling::touch(43);
                result.extend(["{", piece]);
            }
        }
    }
    build_text(budget, result.len()).map(|()| result.into())
}
