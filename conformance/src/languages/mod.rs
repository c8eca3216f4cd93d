//! What the runner needs to know of a language, and the registry of languages.

pub(crate) mod faql;
mod features;
mod fel;
pub(crate) mod flowspec;
mod job;
mod qcl;
mod qontinui;

use clausewise_common::Result;
use serde_json::Value as Json;

use crate::commands::Exit;
use crate::protocol::{Response, same::Numbers};
use crate::suggest;
pub(crate) use features::Features;
pub(crate) use job::Job;

/// The registry.
#[rustfmt::skip]
pub(crate) const ALL: &[&dyn Language] = &[
    &qcl::Qcl,
    &faql::Faql,
    &flowspec::FlowSpec,
    &qontinui::Qontinui,
    &fel::Fel,
];

/// A reference interpreter, joined to the protocol and to the command line.
pub(crate) trait Language: Sync {
    /// Its name in the protocol, in ids and on the command line.
    fn name(&self) -> &'static str;

    /// Its optional features.
    fn features(&self) -> &'static [&'static str];

    /// The features that are on when a request lists none.
    fn default_features(&self) -> &'static [&'static str] {
        &[]
    }

    /// What a plain JSON number means in its values.
    fn numbers(&self) -> Numbers {
        Numbers::Binary
    }

    /// Whether an evaluation error gives a value with diagnostics, and not an error.
    fn has_diagnostics(&self) -> bool {
        false
    }

    /// A result without what must not be compared, such as an order that never matters or fields
    /// that the protocol lacks. `None` when all of it counts.
    fn essentials(&self, _value: &Json) -> Option<Json> {
        None
    }

    /// The protocol's `parse`: [`Response::accepted`] with a `tree`. `clausewise parse` prints the
    /// tree and any other extras.
    fn parse(&self, source: &str, features: &Features) -> Result<Response>;

    /// The protocol's `eval`.
    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response;

    /// Completes `clausewise eval NAME`: what it does, an example, and flags of its own.
    fn eval_command(&self, command: clap::Command) -> clap::Command;

    /// What `--format` may be in that command, the default first.
    fn formats(&self) -> &'static [&'static str] {
        &["human", "json"]
    }

    /// Runs that command.
    fn run(&self, job: &Job) -> anyhow::Result<Exit>;
}

pub(crate) fn names() -> Vec<&'static str> {
    ALL.iter().map(|language| language.name()).collect()
}

pub(crate) fn find(name: &str) -> Result<&'static dyn Language, String> {
    let found = ALL.iter().copied().find(|language| language.name() == name);
    found.ok_or_else(|| suggest::unknown("language", name, &names()))
}
