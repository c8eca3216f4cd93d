//! Dates (S3.4.1), which may carry a time and a zone and then keep them as written (R45).

use std::fmt;

use jiff::civil::{self, Time};
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

use crate::Edition;

/// A day of the years 0000 to 9999, with or without a time. It displays as ISO 8601 text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub(crate) day: civil::Date,
    pub(crate) time: Option<Time>,
    /// How many digits the fraction of its second was written with.
    pub(crate) places: u8,
    pub(crate) zone: Zone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Zone {
    Unstated,
    Utc,
    /// The sign is apart, because `-00:00` keeps its text too.
    Offset {
        is_west: bool,
        minutes: i16,
    },
}

peg::parser! {
    grammar iso() for str {
        pub rule date() -> Date
            = day:day() "T" time:time() fraction:("." all:$(digit()+) { all })? zone:zone()
              { Date::timed(day, time, fraction.unwrap_or_default(), zone) }
            / day:day() { Date::plain(day) }
        rule day() -> civil::Date
            = year:digits(4) "-" month:digits(2) "-" day:digits(2)
              {? civil::Date::new(year, month as i8, day as i8).or(Err("a day")) }
        pub rule time() -> Time
            = hours:digits(2) ":" minutes:digits(2) ":" seconds:digits(2)
              {? Time::new(hours as i8, minutes as i8, seconds as i8, 0).or(Err("a time")) }
        rule zone() -> Zone
            = "Z" { Zone::Utc }
            / sign:['+' | '-'] hours:digits(2) ":" minutes:digits(2)
              {? Zone::offset(sign == '-', hours, minutes).ok_or("an offset") }
            / { Zone::Unstated }
        rule digits(count: usize) -> i16 = text:$(digit()*<{count}>) {? text.parse().or(Err("digits")) }
        rule digit() = ['0'..='9']
    }
}

/// Reads exactly `HH:MM:SS`, in range (R47).
pub fn parse_time(text: &str) -> Option<Time> {
    iso::time(text).ok()
}

impl Zone {
    fn offset(is_west: bool, hours: i16, minutes: i16) -> Option<Zone> {
        (hours < 24 && minutes < 60)
            .then_some(Zone::Offset { is_west, minutes: hours * 60 + minutes })
    }
}

impl Date {
    /// Reads a date or a date-time in the shape of its literal, without the `@`.
    pub fn parse(text: &str) -> Option<Date> {
        Date::parse_with_fraction(text).filter(|date| date.places == 0)
    }

    pub(crate) fn parse_with_fraction(text: &str) -> Option<Date> {
        iso::date(text).ok()
    }

    pub(crate) fn plain(day: civil::Date) -> Date {
        Date { day, time: None, places: 0, zone: Zone::Unstated }
    }

    /// R45: nine digits of the `fraction` are kept.
    fn timed(day: civil::Date, time: Time, fraction: &str, zone: Zone) -> Date {
        let digits = fraction.bytes().map(|digit| digit - b'0').chain([0; 9]).take(9);
        let nanoseconds = digits.fold(0, |sum, digit| sum * 10 + i64::from(digit));
        let time = Some(time + SignedDuration::from_nanos(nanoseconds));
        Date { day, time, places: fraction.len().min(9) as u8, zone }
    }

    /// The system's clock, in UTC (R48).
    pub(crate) fn system_now() -> Date {
        let now = Offset::UTC.to_datetime(Timestamp::now());
        Date::timed(now.date(), now.time(), "", Zone::Utc)
    }

    /// R45: in 2026-05 a value has a clock time, and no zone.
    pub(crate) fn in_edition(self, edition: Edition) -> Date {
        match edition {
            Edition::February2026 => self,
            Edition::May2026 => Date { zone: Zone::Unstated, ..self },
        }
    }

    pub(crate) fn without_fraction(self) -> Date {
        let whole = |time: Time| civil::time(time.hour(), time.minute(), time.second(), 0);
        Date { time: self.time.map(whole), places: 0, ..self }
    }

    /// The time since a fixed instant: no zone means UTC, and no time means midnight (R45).
    pub(crate) fn instant(self) -> SignedDuration {
        let written = self.day.to_datetime(self.time.unwrap_or(Time::MIN));
        let minutes_east = match self.zone {
            Zone::Offset { is_west: true, minutes } => -minutes,
            Zone::Offset { minutes, .. } => minutes,
            Zone::Unstated | Zone::Utc => 0,
        };
        written.duration_since(civil::DateTime::ZERO)
            - SignedDuration::from_mins(minutes_east.into())
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.day)?;
        if let Some(time) = self.time {
            write!(f, "T{time:.*}", self.places.into())?;
        }
        match self.zone {
            Zone::Unstated => Ok(()),
            Zone::Utc => f.write_str("Z"),
            Zone::Offset { is_west, minutes } => {
                let sign = if is_west { '-' } else { '+' };
                write!(f, "{sign}{:02}:{:02}", minutes / 60, minutes % 60)
            }
        }
    }
}
