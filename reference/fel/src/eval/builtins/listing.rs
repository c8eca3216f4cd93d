//! The built-ins as a host sees them.

use super::{BUILTINS, Body, Builtin};
use crate::Edition;

impl Edition {
    /// The edition's built-in functions.
    pub fn builtins(self) -> impl Iterator<Item = &'static Builtin> {
        let is_kept = move |old: &&Builtin| self.revised().iter().all(|new| new.name != old.name);
        BUILTINS.iter().filter(is_kept).chain(self.revised())
    }
}

impl Builtin {
    /// The built-in of the default edition that has this name.
    pub fn named(name: &str) -> Option<&'static Builtin> {
        Edition::default().builtin(name)
    }

    /// Whether its second argument is a predicate, in which `$` is an element of the first.
    pub fn takes_predicate(&self) -> bool {
        matches!(self.body, Body::Filtered(_) | Body::Quantifier { .. })
    }
}
