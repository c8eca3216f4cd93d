//! The points of dates, times and durations.

use clausewise_common::Result;

use super::points::*;
use crate::eval::builtins::date::{Unit, unit, whole_months};
use crate::eval::date::{Zone, parse_time};
use crate::eval::{Host, number};
use crate::{Date, Edition, Value};

/// A date as it was written.
pub fn value(edition: Edition, date: Date) {
    edition.mark(DATE_TIME, date.time.is_some());
    edition.mark(ZONE, date.zone != Zone::Unstated);
    edition.mark(SECOND_FRACTION, date.places > 0);
    edition.mark(YEARS, date.day.year() == 0);
}

/// The date that an argument is or spells.
fn argument(edition: Edition, given: &Value) -> Option<Date> {
    let text = match given {
        Value::Date(date) => return Some(*date),
        Value::String(text) => text,
        _ => return None,
    };
    // ISO 8601 has more forms than ours: `20250710`, `2025-W28-4`, `2025-07-10 14:30`.
    let trimmed = text.trim();
    let is_other_form = text.contains(['T', 't', 'W', ' '])
        || trimmed != &**text
        || text.matches('-').count() < 2 && !text.contains('/');
    let is_ratified_form = edition == Edition::May2026
        && text.split(['-', 'T', ':']).map(str::len).eq([4, 2, 2, 2, 2, 2]);
    let starts_with_year = trimmed.get(..4).is_some_and(number::is_digits);
    edition.mark(DATE_FORM, starts_with_year && is_other_form && !is_ratified_form);
    Date::parse_with_fraction(text).inspect(|date| value(edition, *date))
}

pub fn call(host: &Host, name: &str, values: &[Value], result: &Result<Value>) {
    let edition = host.edition;
    let date = |given: &Value| {
        let is_text = matches!(given, Value::String(_));
        edition.mark(TEXT_FOR_DATE, is_text);
        (!is_text || edition == Edition::May2026).then(|| argument(edition, given)).flatten()
    };
    match (name, values) {
        ("today" | "now", _) => {
            edition.mark(NO_CLOCK, host.context.now.is_none());
            if name == "now" {
                value(edition, host.clock());
            }
        }
        ("date" | "formatDate", [given, ..]) => drop(argument(edition, given)),
        ("year" | "month" | "day", [given]) => drop(date(given)),
        ("dateDiff", [to, from, named]) => {
            if let (Some(to), Some(from), Value::String(named)) = (date(to), date(from), named) {
                difference(edition, to, from, named);
            }
        }
        ("dateAdd", [start, _, named]) => match (date(start), result) {
            (Some(start), Ok(Value::Date(end))) => {
                edition.mark(TIME_IN_SUM, start.time.is_some());
                let is_open = *named == "years".into()
                    || edition == Edition::May2026 && *named == "months".into();
                edition.mark(SHORT_MONTH, is_open && start.day.day() != end.day.day());
            }
            (_, Err(error)) => edition.mark(YEARS, error.kind() == "overflow"),
            _ => {}
        },
        ("hours" | "minutes" | "seconds", [Value::Date(_)]) => edition.mark(TIME_OF_DATE, true),
        ("hours" | "minutes" | "seconds" | "timeDiff", _) => {
            let is_odd =
                |value: &Value| matches!(value, Value::String(text) if parse_time(text).is_none());
            let all_text = values.iter().all(|value| matches!(value, Value::String(_)));
            edition.mark(TIME_FORM, all_text && values.iter().any(is_odd));
        }
        ("duration", [Value::String(text)]) => edition.mark(DURATION_FORM, is_odd_duration(text)),
        ("isDate", [Value::String(text)]) => {
            edition.mark(IS_DATE_OF_TEXT, text.get(..4).is_some_and(number::is_digits));
        }
        _ => {}
    }
}

fn difference(edition: Edition, one: Date, other: Date, named: &str) {
    let Ok(unit) = unit(named) else { return };
    edition.mark(TIME_IN_DIFFERENCE, one.time.is_some() || other.time.is_some());
    if let Unit::Months(each) = unit {
        let (earlier, later) = (one.day.min(other.day), one.day.max(other.day));
        let is_clamped = later.day() < earlier.day() && later == later.last_of_month();
        edition.mark(WHOLE_MONTH, is_clamped && whole_months(earlier, later) % each == 0);
    }
}

/// Other readers take weeks, more signs and fractions, small letters, or a `T` with nothing after.
fn is_odd_duration(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_odd = |c: char| matches!(c, 'W' | '.' | ',' | '+' | '-') || c.is_ascii_lowercase();
    number::split_sign(text.trim()).1.starts_with(['P', 'p'])
        && text.contains(|c: char| c.is_ascii_digit())
        && (unsigned.contains(is_odd) || text.ends_with('T') || text.trim() != text)
}
