//! Dates (S3.4.1), which may carry a time and a zone and then keep them as written (R45).

use std::fmt;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike, Utc};

/// A day of the years 0000 to 9999, with or without a time. It displays as ISO 8601 text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    day: NaiveDate,
    time: Option<NaiveTime>,
    zone: Zone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Zone {
    Unstated,
    Utc,
    /// The sign is apart, because `-00:00` keeps its text too.
    Offset {
        is_west: bool,
        minutes: u16,
    },
}

peg::parser! {
    grammar iso() for str {
        pub rule date() -> Date
            = day:day() "T" time:time() zone:zone() { Date { day, time: Some(time), zone } }
            / day:day() { Date { day, time: None, zone: Zone::Unstated } }
        rule day() -> NaiveDate
            = year:digits(4) "-" month:digits(2) "-" day:digits(2)
              {? NaiveDate::from_ymd_opt(year as i32, month, day).ok_or("a day") }
        pub rule time() -> NaiveTime
            = hours:digits(2) ":" minutes:digits(2) ":" seconds:digits(2)
              {? NaiveTime::from_hms_opt(hours, minutes, seconds).ok_or("a time") }
        rule zone() -> Zone
            = "Z" { Zone::Utc }
            / sign:['+' | '-'] hours:digits(2) ":" minutes:digits(2)
              {? Zone::offset(sign == '-', hours, minutes).ok_or("an offset") }
            / { Zone::Unstated }
        rule digits(count: usize) -> u32 = text:$(['0'..='9']*<{count}>) {? text.parse().or(Err("digits")) }
    }
}

/// Reads exactly `HH:MM:SS`, in range (R47).
pub fn parse_time(text: &str) -> Option<NaiveTime> {
    iso::time(text).ok()
}

impl Zone {
    fn offset(is_west: bool, hours: u32, minutes: u32) -> Option<Zone> {
        (hours < 24 && minutes < 60)
            .then_some(Zone::Offset { is_west, minutes: (hours * 60 + minutes) as u16 })
    }
}

impl Date {
    /// Reads a date or a date-time in the shape of its literal, without the `@`.
    pub fn parse(text: &str) -> Option<Date> {
        iso::date(text).ok()
    }

    /// The system's clock, in UTC and to the second (R48).
    pub(crate) fn system_now() -> Date {
        let now = Utc::now().naive_utc();
        Date { day: now.date(), time: now.time().with_nanosecond(0), zone: Zone::Utc }
    }

    /// The day as written, whatever the zone.
    pub(crate) fn day(self) -> NaiveDate {
        self.day
    }

    pub(crate) fn has_time(self) -> bool {
        self.time.is_some()
    }

    pub(crate) fn without_time(self) -> Date {
        Date { day: self.day, time: None, zone: Zone::Unstated }
    }

    /// The same time and zone on another day, if that has a four-digit year (R46).
    pub(crate) fn on(self, day: NaiveDate) -> Option<Date> {
        (0..=9999).contains(&day.year()).then_some(Date { day, ..self })
    }

    /// The instant in UTC: no zone means UTC, and no time means midnight (R45).
    pub(crate) fn instant(self) -> NaiveDateTime {
        let written = self.day.and_time(self.time.unwrap_or(NaiveTime::MIN));
        match self.zone {
            Zone::Offset { is_west: true, minutes } => written + TimeDelta::minutes(minutes.into()),
            Zone::Offset { minutes, .. } => written - TimeDelta::minutes(minutes.into()),
            Zone::Unstated | Zone::Utc => written,
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.day)?;
        if let Some(time) = self.time {
            write!(f, "T{time}")?;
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
