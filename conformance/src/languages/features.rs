//! Which of a language's features are on.

use super::Language;
use crate::suggest;

pub(crate) struct Features(Vec<&'static str>);

impl Features {
    /// Exactly the `names`, as in a request; the defaults when there is no list.
    pub(crate) fn exactly(
        language: &dyn Language,
        names: Option<&[String]>,
    ) -> Result<Self, String> {
        let Some(names) = names else { return Ok(Features(language.default_features().to_vec())) };
        names.iter().map(|name| find(language, name)).collect::<Result<_, _>>().map(Features)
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
        Ok(Features(on))
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.0.contains(&name)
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
