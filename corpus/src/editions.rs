//! Editions: successive texts of one language's specification, which one corpus serves.

use std::collections::BTreeMap;

use serde_json::Value as Json;

use crate::expect::{is_of_expectation, is_outcome};
use crate::fields::Fields;

/// The languages that have editions, each with its default first.
const EDITIONS: &[(&str, &[&str])] = &[("fel", &["2026-02", "2026-05"])];

/// The edition in force in each language. The default has each language's default edition.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Editions(BTreeMap<&'static str, &'static str>);

impl Editions {
    /// The editions of a language, its default first. Most languages have one text, and none.
    pub fn all_of(language: &str) -> &'static [&'static str] {
        EDITIONS.iter().find(|(name, _)| *name == language).map_or(&[], |(_, all)| all)
    }

    /// The default editions, and then one choice for each other edition of a language.
    pub fn each_of(language: &str) -> Vec<Editions> {
        let others = Editions::all_of(language).iter().skip(1);
        let others = others.filter_map(|own| Editions::default().with(language, own).ok());
        [Editions::default()].into_iter().chain(others).collect()
    }

    /// These editions, but with `edition` in force in `language`.
    pub fn with(mut self, language: &str, edition: &str) -> Result<Editions, String> {
        let Some((language, all)) = EDITIONS.iter().find(|(name, _)| *name == language) else {
            return Err(format!("{language} has no editions, so none is `{edition}`"));
        };
        match all.iter().position(|own| *own == edition) {
            Some(0) => self.0.remove(language),
            Some(index) => self.0.insert(language, all[index]),
            None => {
                let all = all.join(", ");
                return Err(format!("`{edition}` is no edition of {language} (there are: {all})"));
            }
        };
        Ok(self)
    }

    /// The edition in force in a language that has editions.
    pub fn of(&self, language: &str) -> Option<&'static str> {
        self.unless_default(language).or(Editions::all_of(language).first().copied())
    }

    /// The edition in force in a language, unless that is its default. A request names just this.
    pub fn unless_default(&self, language: &str) -> Option<&'static str> {
        self.0.get(language).copied()
    }

    /// Makes the fields of a part of the corpus those of the edition in force, by their `edition`
    /// and `in_edition`. `None` if the part does not hold there.
    pub(crate) fn resolve(
        &self,
        language: &str,
        mut own: Fields,
    ) -> Result<Option<Fields>, String> {
        let is_in_force = |edition: &str| {
            Editions::default().with(language, edition).map(|_| self.of(language) == Some(edition))
        };
        let holds = own.text("edition")?.map_or(Ok(true), |only| is_in_force(&only))?;
        let overlays = own.take("in_edition").map(|map| Fields::of(map, "`in_edition`"));
        for (edition, overlay) in overlays.transpose()?.into_iter().flat_map(|map| map.0) {
            let overlay = Fields::of(overlay, "an entry of `in_edition`")?.0;
            if is_in_force(&edition)? {
                if overlay.keys().any(|key| is_outcome(key)) {
                    own.0.retain(|key, _| !is_of_expectation(key));
                }
                own.0.extend(overlay);
            }
        }
        Ok(holds.then_some(own))
    }

    /// The items of the list `key` that hold in the edition in force, resolved.
    pub(crate) fn resolve_list(
        &self,
        language: &str,
        owner: &mut Fields,
        key: &str,
    ) -> Result<Vec<Fields>, String> {
        let items = owner.list(key)?.ok_or_else(|| format!("`{key}` is missing"))?;
        let resolve = |item: Json| self.resolve(language, Fields::of(item, "an item")?);
        let resolved = items.into_iter().filter_map(|item| resolve(item).transpose());
        resolved.collect::<Result<_, _>>().map_err(|cause| format!("`{key}`: {cause}"))
    }
}
