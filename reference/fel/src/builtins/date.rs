//! The functions on dates (S3.5.4), which use the day as written, whatever its zone (R45).

use chrono::{Datelike, Months, NaiveDate, TimeDelta};
use clausewise_common::{Result, ruling};

use super::{Arguments, Host};
use crate::{Date, Value, fault};

enum Unit {
    Days,
    /// So many months.
    Months(i64),
}

fn unit(name: &str) -> Result<Unit> {
    match name {
        "days" => Ok(Unit::Days),
        "months" => Ok(Unit::Months(1)),
        "years" => Ok(Unit::Months(12)),
        _ => {
            ruling::touch(46);
            Err(fault::unreadable(name, "'years', 'months' or 'days'"))
        }
    }
}

/// R48: the host's clock, else the system's.
fn clock(host: &Host) -> Date {
    host.context.now.unwrap_or_else(|| {
        ruling::touch(48);
        *host.system_clock.get_or_init(Date::system_now)
    })
}

pub fn today(given: &Arguments) -> Result<Value> {
    ruling::touch(48);
    Ok(Value::Date(clock(given.host).without_time()))
}

pub fn now(given: &Arguments) -> Result<Value> {
    ruling::touch(45);
    Ok(Value::Date(clock(given.host)))
}

pub fn year(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0).day().year().into()))
}

pub fn month(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0).day().month().into()))
}

pub fn day(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.date(0).day().day().into()))
}

pub fn difference(given: &Arguments) -> Result<Value> {
    let (to, from) = (given.date(0).day(), given.date(1).day());
    Ok(Value::from(match unit(given.text(2))? {
        Unit::Days => (to - from).num_days(),
        Unit::Months(each) if from <= to => whole_units(from, to, each),
        Unit::Months(each) => -whole_units(to, from, each),
    }))
}

/// R46: the most units of `each` months that `dateAdd` can add without passing the later day.
fn whole_units(earlier: NaiveDate, later: NaiveDate, each: i64) -> i64 {
    let month_number = |day: NaiveDate| i64::from(day.year()) * 12 + i64::from(day.month());
    let apart = month_number(later) - month_number(earlier);
    let months = apart - i64::from(add_months(earlier, apart) > Some(later));
    let by_day_of_month = apart - i64::from(earlier.day() > later.day());
    ruling::touch_if(months / each != by_day_of_month / each, 46);
    months / each
}

/// A day that the target month lacks becomes its last.
fn add_months(day: NaiveDate, months: i64) -> Option<NaiveDate> {
    let count = Months::new(months.unsigned_abs().try_into().ok()?);
    if months.is_negative() { day.checked_sub_months(count) } else { day.checked_add_months(count) }
}

pub fn add(given: &Arguments) -> Result<Value> {
    let (date, amount) = (given.date(0), given.whole(1));
    let day = match unit(given.text(2))? {
        Unit::Days => {
            TimeDelta::try_days(amount).and_then(|days| date.day().checked_add_signed(days))
        }
        Unit::Months(each) => {
            let day = add_months(date.day(), amount.saturating_mul(each));
            // Only for months does the text say what becomes of a day that the target lacks.
            ruling::touch_if(each > 1 && day.is_some_and(|day| day.day() != date.day().day()), 46);
            day
        }
    };
    ruling::touch_if(day.is_some_and(|day| day.year() == 0), 46);
    day.and_then(|day| date.on(day)).map(Value::Date).ok_or_else(|| {
        ruling::touch(46);
        fault::overflow("the date lies outside the years 0000 to 9999")
    })
}
