//! The functions on times of day and on durations (S3.5.4), in the shapes of R47.

use clausewise_common::Result;
use jiff::civil::Time;

use super::Arguments;
use crate::errors::runtime;
use crate::eval::{date, number};
use crate::{Decimal, Value};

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

fn read(text: &str) -> Result<Time> {
    date::parse_time(text).ok_or_else(|| runtime::unreadable(text, "a time of day, HH:MM:SS"))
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
        [0, 1, 2].map(|index| given.whole(index).try_into().unwrap_or(i8::MAX));
    let time = Time::new(hours, minutes, seconds, 0).map_err(|_| runtime::impossible_time())?;
    Ok(time.to_string().into())
}

pub fn difference(given: &Arguments) -> Result<Value> {
    Ok(read(given.text(0))?.duration_since(read(given.text(1))?).as_secs().into())
}

/// A duration needs a component, has a fraction on seconds only, and has no weeks.
pub fn duration(given: &Arguments) -> Result<Value> {
    let text = given.text(0);
    let (is_negative, components) =
        iso::duration(text).map_err(|_| runtime::unreadable(text, "a duration, PnYnMnDTnHnMnS"))?;
    let mut total = Decimal::ZERO;
    for (amount, unit) in components {
        let amount = number::in_range(number::parse(amount))?;
        total = number::add(total, number::multiply(amount, unit.into())?)?;
    }
    Ok(if is_negative { Decimal::ZERO - total } else { total }.into())
}
