//! `pluralCategory` (S3.5.10), by the cardinal rules of CLDR.

use clausewise_common::Result;
use icu_locale_core::subtags::language;
use icu_locale_core::{LanguageIdentifier, Locale};
use icu_plurals::{PluralCategory, PluralRules};

use super::Arguments;
use crate::{Decimal, Value};

/// The languages to which CLDR gives `other` alone. ICU's data does not tell them from the
/// languages that it does not know, which are to fall back to English.
const WITHOUT_PLURALS: [&str; 34] = [
    "bm", "bo", "dz", "hnj", "id", "ig", "ii", "in", "ja", "jbo", "jv", "jw", "kde", "kea", "km",
    "ko", "lkt", "lo", "ms", "my", "nqo", "osa", "sah", "ses", "sg", "su", "th", "to", "tpi", "vi",
    "wo", "yo", "yue", "zh",
];

pub fn category(given: &Arguments) -> Result<Value> {
    let Some(tag) = given.locale(1) else { return Ok(Value::Null) };
    let count = given.number(0);
    let category = category_in(tag, count).or_else(|| category_in("en", count));
    Ok(Value::from(match category.expect("English has rules") {
        PluralCategory::Zero => "zero",
        PluralCategory::One => "one",
        PluralCategory::Two => "two",
        PluralCategory::Few => "few",
        PluralCategory::Many => "many",
        PluralCategory::Other => "other",
    }))
}

/// R51: by the rules of the tag's language, if CLDR has them. A script never changes those, though
/// ICU finds none for one that is not the language's usual, nor for a region that implies such.
pub fn category_in(tag: &str, count: Decimal) -> Option<PluralCategory> {
    let LanguageIdentifier { language, region, .. } = Locale::try_from_str(tag).ok()?.id;
    // BCP 47 has replaced these codes, and some hosts still give them.
    let language = match language.as_str() {
        "iw" => language!("he"),
        "mo" => language!("ro"),
        "sh" => language!("sr"),
        "tl" => language!("fil"),
        _ => language,
    };
    let rules = [region, None].into_iter().find_map(|region| {
        let locale = Locale::from((language, None, region));
        let rules = PluralRules::try_new_cardinal(locale.into()).ok()?;
        (rules.categories().count() > 1 || WITHOUT_PLURALS.contains(&language.as_str()))
            .then_some(rules)
    })?;
    Some(rules.category_for(count.as_i128().unsigned_abs()))
}
