//! `formatNumber` and `formatDate` of 2026-05, in the few conventions that it fixes (R55).

use clausewise_common::Result;

use super::Arguments;
use crate::Value;
use crate::errors::runtime;

pub const WITH_DECIMAL_COMMA: [&str; 4] = ["fr", "de", "es", "it"];

const FRENCH_MONTHS: [(&str, &str); 12] = [
    ("janv.", "janvier"),
    ("févr.", "février"),
    ("mars", "mars"),
    ("avr.", "avril"),
    ("mai", "mai"),
    ("juin", "juin"),
    ("juil.", "juillet"),
    ("août", "août"),
    ("sept.", "septembre"),
    ("oct.", "octobre"),
    ("nov.", "novembre"),
    ("déc.", "décembre"),
];
const FRENCH_DAYS: [&str; 7] =
    ["lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"];

/// The first subtag, in small letters.
pub fn language(tag: Option<&str>) -> String {
    tag.and_then(|tag| tag.split('-').next()).unwrap_or("en").to_ascii_lowercase()
}

pub fn number(given: &Arguments) -> Result<Value> {
    let has_comma = WITH_DECIMAL_COMMA.contains(&&*language(given.locale(1)));
    let (separator, point) = if has_comma { (" ", ",") } else { (",", ".") };
    let mut text = given.number(0).normalize().to_string().replace('.', point);
    let first_digit = usize::from(text.starts_with('-'));
    let units_end = text.find(point).unwrap_or(text.len());
    for place in (first_digit + 1..units_end).rev().skip(2).step_by(3) {
        text.insert_str(place, separator);
    }
    Ok(text.into())
}

pub fn date(given: &Arguments) -> Result<Value> {
    let date = given.date(0)?.day;
    let pattern = if given.has(1) { given.text(1) } else { "medium" };
    let (day, month, year) = (date.day(), date.month(), date.year());
    let (short_month, long_month) = FRENCH_MONTHS[month as usize - 1];
    let weekday = FRENCH_DAYS[date.weekday().to_monday_zero_offset() as usize];
    Ok(Value::from(match (&*language(given.locale(2)), pattern) {
        ("fr", "short") => format!("{day:02}/{month:02}/{:02}", year % 100),
        ("fr", "medium") => format!("{day} {short_month} {year}"),
        ("fr", "long") => format!("{day} {long_month} {year}"),
        ("fr", "full") => format!("{weekday} {day} {long_month} {year}"),
        (_, "short") => format!("{month}/{day}/{:02}", year % 100),
        (_, "medium") => format!("{} {day}, {year}", date.strftime("%b")),
        (_, "long") => format!("{} {day}, {year}", date.strftime("%B")),
        (_, "full") => format!("{} {day}, {year}", date.strftime("%A, %B")),
        _ => return Err(runtime::unreadable(pattern, "'short', 'medium', 'long' or 'full'")),
    }))
}
