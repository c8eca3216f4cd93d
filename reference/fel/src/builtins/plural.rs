//! `pluralCategory` (S3.5.10), by the cardinal rules of CLDR.

use clausewise_common::{Result, ruling};
use icu_locale_core::{Locale, locale};
use icu_plurals::{PluralCategory, PluralRules};

use super::Arguments;
use crate::Value;

/// The languages to which CLDR gives `other` alone. ICU's data does not tell them from the
/// languages that it does not know, which are to fall back to English.
const WITHOUT_PLURALS: [&str; 34] = [
    "bm", "bo", "dz", "hnj", "id", "ig", "ii", "in", "ja", "jbo", "jv", "jw", "kde", "kea", "km",
    "ko", "lkt", "lo", "ms", "my", "nqo", "osa", "sah", "ses", "sg", "su", "th", "to", "tpi", "vi",
    "wo", "yo", "yue", "zh",
];
const STEPS_TO_FIND_RULES: usize = 100;

pub fn category(given: &Arguments) -> Result<Value> {
    let tag = if given.has(1) { Some(given.text(1)) } else { given.host.context.locale.as_deref() };
    let Some(tag) = tag else { return Ok(Value::Null) };
    given.host.budget.spend(STEPS_TO_FIND_RULES + tag.len())?;
    let count = given.number(0).as_i128().unsigned_abs();
    let english = rules(&locale!("en")).expect("English has rules").category_for(count);
    let category_in = |tag: &str| {
        Locale::try_from_str(tag).ok().as_ref().and_then(rules).map(|own| own.category_for(count))
    };
    let own = category_in(tag);
    // R51: another implementation may fall back to English where this one need not.
    ruling::touch_if(own.is_some_and(|own| own != english), 51);
    // Or it may find a language in a tag that this one cannot parse, such as `pl_PL` or ` pl`.
    ruling::touch_if_probe(51, || {
        let language = tag.trim().split(|c: char| !c.is_ascii_alphabetic()).next();
        own.is_none() && language.and_then(category_in).is_some_and(|own| own != english)
    });
    Ok(Value::from(match own.unwrap_or(english) {
        PluralCategory::Zero => "zero",
        PluralCategory::One => "one",
        PluralCategory::Two => "two",
        PluralCategory::Few => "few",
        PluralCategory::Many => "many",
        PluralCategory::Other => "other",
    }))
}

fn rules(locale: &Locale) -> Option<PluralRules> {
    let rules = PluralRules::try_new_cardinal(locale.into()).ok()?;
    let is_known =
        rules.categories().count() > 1 || WITHOUT_PLURALS.contains(&locale.id.language.as_str());
    is_known.then_some(rules)
}
