//! ECMAScript regular expressions, matched in linear time by the `regex` crate.
//!
//! The syntax is that of `new RegExp(source)`: ECMA-262, Patterns, with the additions of Annex B.
//! There are two departures. Look-around and back-references, which no linear matcher has, are
//! refused. And a character is a code point, so `.` takes a whole emoji.
//!
//! ```
//! use clausewise_common::pattern::Pattern;
//!
//! let postcode = Pattern::new(r"^\d{5}$").unwrap();
//! assert!(postcode.is_match("10115"));
//! assert!(!postcode.is_match("١٠١١٥"));
//! assert!(Pattern::new("a(?=b)").unwrap_err().contains("look-ahead"));
//! ```

mod set;
#[cfg(test)]
mod tests;
mod translate;

use regex::{Regex, RegexBuilder};

use crate::{Budget, Error, Result, stack};

/// The most characters and classes in a pattern, once every `{n,m}` is written out.
pub const MAX_SIZE: usize = 20_000;
/// How deep groups may nest.
pub const MAX_DEPTH: usize = 64;

const MAX_COMPILED_BYTES: usize = 16 << 20;
/// A group becomes at most a repetition, a group, an alternation and a sequence.
const LEVELS_PER_GROUP: usize = 4;
const STEPS_TO_START_COMPILING: usize = 500;
const STEPS_TO_COMPILE_AN_ATOM: usize = 50;
/// At worst every atom is tried at every byte, but a try is far cheaper than an interpreter's step.
const TRIES_PER_STEP: usize = 8;

/// Whether `a` matches `A`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// It does not.
    Sensitive,
    /// It does, as under ECMAScript's `i` flag.
    Ignored,
}

/// A compiled pattern.
#[derive(Clone, Debug)]
pub struct Pattern {
    regex: Regex,
    size: usize,
}

/// Why a pattern was not compiled.
enum Refusal {
    Invalid(String),
    Limit(Error),
}

impl Pattern {
    /// Compiles a pattern, or says what is wrong with it.
    pub fn new(source: &str) -> Result<Pattern, String> {
        Pattern::unmetered(source, Case::Sensitive)
    }

    /// Like [`Pattern::new`], under ECMAScript's `i` flag.
    pub fn ignoring_case(source: &str) -> Result<Pattern, String> {
        Pattern::unmetered(source, Case::Ignored)
    }

    /// Compiles a pattern at the expense of `budget`. The outer error is a `limit`: the budget ran
    /// out, or the pattern is too large. The inner one says why the pattern is invalid.
    pub fn compile(source: &str, case: Case, budget: &Budget) -> Result<Result<Pattern, String>> {
        match Pattern::build(source, case, budget) {
            Ok(pattern) => Ok(Ok(pattern)),
            Err(Refusal::Invalid(reason)) => Ok(Err(reason)),
            Err(Refusal::Limit(error)) => Err(error),
        }
    }

    /// Whether the pattern matches anywhere in `text`.
    pub fn is_match(&self, text: &str) -> bool {
        self.regex.is_match(text)
    }

    /// [`Pattern::is_match`], after charging `budget` for the worst that the search can cost.
    pub fn search(&self, text: &str, budget: &Budget) -> Result<bool> {
        budget.spend(1 + self.size.saturating_mul(text.len()) / TRIES_PER_STEP)?;
        Ok(self.is_match(text))
    }

    fn unmetered(source: &str, case: Case) -> Result<Pattern, String> {
        Pattern::compile(source, case, &Budget::new(usize::MAX))
            .unwrap_or_else(|limit| Err(limit.message().to_owned()))
    }

    fn build(source: &str, case: Case, budget: &Budget) -> Result<Pattern, Refusal> {
        budget.spend(source.len()).map_err(Refusal::Limit)?;
        let (translated, size) = translate::translate(source, case, budget)?;
        let steps = STEPS_TO_START_COMPILING + STEPS_TO_COMPILE_AN_ATOM * size;
        budget.spend(steps).map_err(Refusal::Limit)?;
        let mut builder = RegexBuilder::new(&translated);
        builder.size_limit(MAX_COMPILED_BYTES);
        builder.nest_limit((LEVELS_PER_GROUP * (MAX_DEPTH + 3)) as u32);
        // The crate's compiler recurses. The translation is well formed, so only its size can fail.
        let depth = source.matches('(').count().min(MAX_DEPTH);
        let regex = stack::with_room(depth, || builder.build()).map_err(|_| too_large())?;
        Ok(Pattern { regex, size })
    }
}

fn too_large() -> Refusal {
    let message = format!(
        "the pattern is too large; the limit is {MAX_SIZE} characters with repetitions written out"
    );
    Refusal::Limit(Error::limit("size", message))
}
