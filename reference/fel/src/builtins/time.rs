//! The functions on times of day and on durations (S3.5.4), in the shapes of R47.

use chrono::{NaiveTime, Timelike};
use clausewise_common::{Result, ruling};
use rust_decimal::Decimal;

use super::Arguments;
use crate::{Value, date, fault, number};

const SECOND: i64 = 1000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;

/// An amount as written, and the milliseconds in its unit.
type Component<'t> = (&'t str, i64);

peg::parser! {
    grammar iso() for str {
        pub rule duration() -> (bool, Vec<Component<'input>>)
            = minus:"-"? "P" &(digits() / "T") years:whole('Y', 365 * DAY)? months:whole('M', 30 * DAY)?
              days:whole('D', DAY)? clock:clock()?
              { (minus.is_some(), [years, months, days].into_iter().chain(clock.unwrap_or_default()).flatten().collect()) }
        rule clock() -> [Option<Component<'input>>; 3]
            = "T" &digits() hours:whole('H', HOUR)? minutes:whole('M', MINUTE)? seconds:seconds()?
              { [hours, minutes, seconds] }
        rule whole(letter: char, unit: i64) -> Component<'input>
            = amount:$(digits()) [found if found == letter] { (amount, unit) }
        rule seconds() -> Component<'input>
            = amount:$(digits() ("." digits())?) "S" { (amount, SECOND) }
        rule digits() = ['0'..='9']+
    }
}

fn read(text: &str) -> Result<NaiveTime> {
    date::parse_time(text).ok_or_else(|| {
        // ISO 8601 has other shapes, and also `24:00:00` and leap seconds.
        let has_shape = text.len() == 8 && text.split(':').map(str::len).eq([2, 2, 2]);
        let is_disputed = !has_shape || text == "24:00:00" || text.ends_with(":60");
        ruling::touch_if(
            is_disputed && text.is_ascii() && text.contains(|c: char| c.is_ascii_digit()),
            47,
        );
        fault::unreadable(text, "a time of day, HH:MM:SS")
    })
}

pub fn hours(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(read(given.text(0))?.hour().into()))
}

pub fn minutes(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(read(given.text(0))?.minute().into()))
}

pub fn seconds(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(read(given.text(0))?.second().into()))
}

pub fn time(given: &Arguments) -> Result<Value> {
    let [hours, minutes, seconds] =
        [0, 1, 2].map(|index| given.whole(index).try_into().unwrap_or(u32::MAX));
    let time = NaiveTime::from_hms_opt(hours, minutes, seconds).ok_or_else(|| {
        fault::domain("`time` takes 0 to 23 hours, and 0 to 59 minutes and seconds")
    })?;
    Ok(time.to_string().into())
}

pub fn difference(given: &Arguments) -> Result<Value> {
    Ok((read(given.text(0))? - read(given.text(1))?).num_seconds().into())
}

/// A duration needs a component, has a fraction on seconds only, and has no weeks.
pub fn duration(given: &Arguments) -> Result<Value> {
    let text = given.text(0);
    given.host.budget.spend(text.len())?;
    let (is_negative, components) = iso::duration(text).map_err(|_| {
        // Other readers take weeks, more signs and fractions, small letters, or no component.
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let is_disputed =
            unsigned.contains(['W', '.', ',', '+', '-', 'p']) || text.ends_with(['P', 'T']);
        ruling::touch_if(is_disputed && number::split_sign(text).1.starts_with(['P', 'p']), 47);
        ruling::touch_if(text.trim() != text, 47);
        fault::unreadable(text, "a duration, PnYnMnDTnHnMnS")
    })?;
    ruling::touch_if(text.contains('.'), 47);
    let mut total = Decimal::ZERO;
    for (amount, unit) in components {
        let amount = number::in_range(number::parse(amount))?;
        total = number::add(total, number::multiply(amount, unit.into())?)?;
    }
    Ok(if is_negative { Decimal::ZERO - total } else { total }.into())
}
