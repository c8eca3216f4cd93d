//! What the runner needs to know of a language.

use clausewise_common::Result;
use clausewise_corpus::Editions;
use serde_json::Value as Json;

use crate::protocol::{Response, same::Numbers};
use crate::suggest;

/// A reference interpreter, joined to the protocol.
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

    /// A program in a notation that a person can read, if its source is none.
    fn abbreviate(&self, _source: &str) -> Option<String> {
        None
    }

    /// Where two large results differ, as the place, what is expected there and what is found.
    fn contrast(&self, _expected: &Json, _actual: &Json) -> Option<Vec<[String; 3]>> {
        None
    }
}

/// Which of a language's features are on, and in which edition.
pub(crate) struct Features {
    on: Vec<&'static str>,
    edition: Option<&'static str>,
}

impl Features {
    /// Exactly the `names`, as in a request; the defaults when there is no list.
    pub(crate) fn exactly(
        language: &dyn Language,
        names: Option<&[String]>,
    ) -> Result<Self, String> {
        let Some(names) = names else { return Features::adding(language, &[], true) };
        let on = names.iter().map(|name| find(language, name)).collect::<Result<_, _>>()?;
        Ok(Features { on, edition: Editions::default().of(language.name()) })
    }

    /// As on the command line: the defaults if `keep_defaults`, and the `names`, or `all`.
    pub(crate) fn adding(
        language: &dyn Language,
        names: &[String],
        keep_defaults: bool,
    ) -> Result<Self, String> {
        let mut on = if keep_defaults { language.default_features().to_vec() } else { Vec::new() };
        for name in names {
            if name == "all" {
                on.extend(language.features())
            } else {
                on.push(find(language, name)?)
            }
        }
        Ok(Features { on, edition: Editions::default().of(language.name()) })
    }

    pub(crate) fn in_edition(self, edition: Option<&'static str>) -> Features {
        Features { edition, ..self }
    }

    /// The edition in force, in a language that has editions.
    pub(crate) fn edition(&self) -> Option<&'static str> {
        self.edition
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.on.contains(&name)
    }
}

fn find(language: &dyn Language, name: &str) -> Result<&'static str, String> {
    let known = language.features();
    let what = || format!("feature of {}", language.name());
    known
        .iter()
        .copied()
        .find(|own| *own == name)
        .ok_or_else(|| suggest::unknown(&what(), name, known))
}
