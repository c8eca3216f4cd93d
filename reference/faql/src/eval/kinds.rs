//! The table behind `kind(...)`.

use std::collections::{BTreeMap, BTreeSet};

/// The roles that each `kind(...)` stands for (section 4.1).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Kinds(pub(crate) BTreeMap<String, BTreeSet<String>>);

impl Kinds {
    /// A table that replaces the default one whole (R14).
    pub fn new<'a, R>(table: impl IntoIterator<Item = (&'a str, R)>) -> Kinds
    where
        R: IntoIterator<Item = &'a str>,
    {
        let owned = |roles: R| roles.into_iter().map(str::to_owned).collect();
        Kinds(table.into_iter().map(|(kind, roles)| (kind.to_owned(), owned(roles))).collect())
    }

    /// Whether `role` is of this kind. An unknown kind has no roles (R14).
    pub fn includes(&self, kind: &str, role: &str) -> bool {
        self.0.get(kind).is_some_and(|roles| roles.contains(role))
    }
}

impl Default for Kinds {
    fn default() -> Kinds {
        Kinds::new([
            ("input", vec!["textField", "slider", "switch"]),
            ("action", vec!["button", "toggle"]),
        ])
    }
}
