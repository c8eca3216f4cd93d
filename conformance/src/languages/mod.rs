//! What each language means in the protocol, and the registry of languages.

mod binding;
pub(crate) mod faql;
pub(crate) mod fel;
pub(crate) mod flowspec;
pub(crate) mod qcl;
pub(crate) mod qontinui;

use crate::suggest;
pub(crate) use binding::{Features, Language};

/// The registry.
#[rustfmt::skip]
pub(crate) const ALL: &[&dyn Language] = &[
    &qcl::Qcl,
    &faql::Faql,
    &flowspec::FlowSpec,
    &qontinui::Qontinui,
    &fel::Fel,
];

pub(crate) fn names() -> Vec<&'static str> {
    ALL.iter().map(|language| language.name()).collect()
}

pub(crate) fn find(name: &str) -> Result<&'static dyn Language, String> {
    let found = ALL.iter().copied().find(|language| language.name() == name);
    found.ok_or_else(|| suggest::unknown("language", name, &names()))
}
