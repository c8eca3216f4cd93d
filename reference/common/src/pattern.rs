//! ECMAScript regular expressions, matched in linear time on an automaton of `regex-automata`.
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

mod case;
mod limits;
mod search;
mod set;
#[cfg(test)]
mod tests;
mod translate;
mod unmetered;

use regex_automata::nfa::thompson::NFA;

use crate::{Budget, Error, Result};
pub use limits::{MAX_DEPTH, MAX_SIZE};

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
    automaton: NFA,
}

/// Why a pattern was not compiled.
enum Refusal {
    Invalid(String),
    Limit(Error),
}

impl Pattern {
    /// Compiles a pattern at the expense of `budget`. The outer error is a `limit`: the budget ran
    /// out, or the pattern is too large. The inner one says why the pattern is invalid.
    pub fn compile(source: &str, case: Case, budget: &Budget) -> Result<Result<Pattern, String>> {
        match Pattern::build(source, case, budget) {
            Ok(pattern) => Ok(Ok(pattern)),
            Err(Refusal::Invalid(reason)) => Ok(Err(reason)),
            Err(Refusal::Limit(error)) => Err(error),
        }
    }

    /// Whether the pattern matches anywhere in `text`, at the expense of `budget`.
    pub fn search(&self, text: &str, budget: &Budget) -> Result<bool> {
        search::search(&self.automaton, text, budget)
    }

    fn build(source: &str, case: Case, budget: &Budget) -> Result<Pattern, Refusal> {
        budget.spend(source.len()).map_err(Refusal::Limit)?;
        let whole = translate::translate(source, case, budget)?;
        Ok(Pattern { automaton: limits::compile(&whole, source, budget)? })
    }
}
