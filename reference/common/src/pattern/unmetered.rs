//! The same without a budget, for patterns and texts that the caller trusts.

use super::{Case, Pattern};
use crate::Budget;

impl Pattern {
    /// Compiles a pattern, or says what is wrong with it.
    pub fn new(source: &str) -> Result<Pattern, String> {
        Pattern::unmetered(source, Case::Sensitive)
    }

    /// Like [`Pattern::new`], under ECMAScript's `i` flag.
    pub fn ignoring_case(source: &str) -> Result<Pattern, String> {
        Pattern::unmetered(source, Case::Ignored)
    }

    /// Whether the pattern matches anywhere in `text`.
    pub fn is_match(&self, text: &str) -> bool {
        self.search(text, &Budget::new(usize::MAX)) == Ok(true)
    }

    fn unmetered(source: &str, case: Case) -> Result<Pattern, String> {
        Pattern::compile(source, case, &Budget::new(usize::MAX))
            .unwrap_or_else(|limit| Err(limit.message().to_owned()))
    }
}
