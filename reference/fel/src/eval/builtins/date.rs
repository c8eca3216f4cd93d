//! The functions on dates (S3.5.4), which use the day as written, whatever its zone (R45).

use clausewise_common::Result;
use jiff::{Span, civil};

use super::Arguments;
use crate::errors::runtime;
use crate::{Date, Edition, Value};

pub enum Unit {
    Days,
    /// So many months.
    Months(i64),
}

pub fn unit(name: &str) -> Result<Unit> {
    match name {
        "days" => Ok(Unit::Days),
        "months" => Ok(Unit::Months(1)),
        "years" => Ok(Unit::Months(12)),
        _ => Err(runtime::unreadable(name, "'years', 'months' or 'days'")),
    }
}

pub fn today(given: &Arguments) -> Result<Value> {
    Ok(Value::Date(Date::plain(given.host.clock().day)))
}

/// R45: it is whole seconds.
pub fn now(given: &Arguments) -> Result<Value> {
    Ok(Value::Date(given.host.clock().without_fraction().in_edition(given.host.edition)))
}

pub fn year(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0)?.day.year().into()))
}

pub fn month(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0)?.day.month().into()))
}

pub fn day(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0)?.day.day().into()))
}

pub fn difference(given: &Arguments) -> Result<Value> {
    let (to, from) = (given.date(0)?.day, given.date(1)?.day);
    Ok(Value::from(match unit(given.text(2))? {
        Unit::Days => to.duration_since(from).as_hours() / 24,
        Unit::Months(each) if from <= to => whole_months(from, to) / each,
        Unit::Months(each) => -whole_months(to, from) / each,
    }))
}

/// R46: the most months that `dateAdd` can add without passing the later day.
pub fn whole_months(earlier: civil::Date, later: civil::Date) -> i64 {
    let month_number = |day: civil::Date| i64::from(day.year()) * 12 + i64::from(day.month());
    let is_short = later.day() < earlier.day().min(later.days_in_month());
    month_number(later) - month_number(earlier) - i64::from(is_short)
}

/// R46: a day that the target month lacks becomes its last, and a year has four digits.
pub fn add(given: &Arguments) -> Result<Value> {
    let (date, amount) = (given.date(0)?, given.whole(1));
    let span = match unit(given.text(2))? {
        Unit::Days => Span::new().try_days(amount),
        Unit::Months(each) => Span::new().try_months(amount.saturating_mul(each)),
    };
    let day = span.and_then(|span| date.day.checked_add(span)).ok();
    let day = day.filter(|day| day.year() >= 0).ok_or_else(runtime::date_overflow)?;
    // R45
    Ok(Value::Date(match given.host.edition {
        Edition::February2026 => Date { day, ..date },
        Edition::May2026 => Date::plain(day),
    }))
}
