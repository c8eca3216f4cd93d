//! String functions (S3.5.2). R42 settles their edges.

use std::collections::btree_map::Entry;

use clausewise_common::Result;
use clausewise_common::pattern::{Case, Pattern};

use super::{Arguments, cast};
use crate::errors::runtime;
use crate::eval::number;
use crate::{Value, limits};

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

/// Counts code points, lifts a start below 1 to 1, and clamps the length.
pub fn substring(given: &Arguments) -> Result<Value> {
    let count = |index| usize::try_from(given.whole(index).max(0)).unwrap_or(usize::MAX);
    let length = if given.has(2) { count(2) } else { usize::MAX };
    let rest = given.text(0).chars().skip(count(1).saturating_sub(1));
    Ok(rest.take(length).collect::<String>().into())
}

/// An empty pattern matches at every boundary.
pub fn replace(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).replace(given.text(1), given.text(2)).into())
}

pub fn upper(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).to_uppercase().into())
}

pub fn lower(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).to_lowercase().into())
}

/// Strips Unicode's White_Space.
pub fn trim(given: &Arguments) -> Result<Value> {
    Ok(given.text(0).trim().into())
}

/// Unanchored, and without look-around.
pub fn matches(given: &Arguments) -> Result<Value> {
    let (text, source, budget) = (given.text(0), given.text(1), given.host.budget);
    let mut patterns = given.host.patterns.borrow_mut();
    let compiled = match patterns.entry(source.into()) {
        Entry::Occupied(known) => known.into_mut(),
        Entry::Vacant(new) => new.insert(Pattern::compile(source, Case::Sensitive, budget)?),
    };
    let pattern = compiled.as_ref().map_err(|why| runtime::regex(source, why))?;
    Ok(pattern.search(text, budget)?.into())
}

/// R43: only the template's `{n}` are replaced, and one with no argument is left as it is.
pub fn format(given: &Arguments) -> Result<Value> {
    let mut pieces = given.text(0).split('{');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let filled = placeholder(piece).and_then(|(digits, rest)| {
            Some((given.values[1..].get(digits.parse::<usize>().ok()?)?, rest))
        });
        let (text, rest) = match filled {
            Some((argument, rest)) => (cast::to_text(argument, given.host.edition)?, rest),
            None => ("{".into(), piece),
        };
        limits::append(given.host.budget, &result, &text)?;
        result.extend([&text, rest]);
    }
    Ok(result.into())
}

/// The digits and what follows them, if the `piece` after a `{` completes a placeholder.
pub fn placeholder(piece: &str) -> Option<(&str, &str)> {
    piece.split_once('}').filter(|(digits, _)| number::is_digits(digits))
}
