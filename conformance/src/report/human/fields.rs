//! Labelled values, indented under a case or a cause, and fitted to the terminal.

use std::fmt::{self, Write};

use anstyle::Style;
use serde_json::Value as Json;

use crate::report::diff::{self, ACTUAL, EXPECTED};
use crate::terminal::{self, DIM, GREEN, RED, count, line, lines};

const VALUE_COLUMN: usize = 14;
/// How many lines of a value are shown, unless all are asked for.
pub(super) const FEW_LINES: usize = 5;
/// Even in full, a terminal is no place for more.
pub(super) const MANY_LINES: usize = 200;

/// One labelled value, as it is.
pub(crate) fn field(f: &mut impl Write, label: &str, text: &str) -> fmt::Result {
    writeln!(f, "    {DIM}{:10}{DIM:#}{}", line(label), lines(text, VALUE_COLUMN))
}

/// Labelled prose, broken between words.
pub(crate) fn prose(f: &mut impl Write, label: &str, text: &str) -> fmt::Result {
    field(f, label, &terminal::wrapped(text, room()))
}

/// The source, input and features of a request.
pub(crate) fn write_request(f: &mut impl Write, request: &Json) -> fmt::Result {
    request_within(f, request, MANY_LINES)
}

/// The diff of an expectation and an answer, and the adapter's log if there is one.
pub(crate) fn write_difference(
    f: &mut impl Write,
    language: &str,
    expected: &Json,
    actual: &Json,
) -> fmt::Result {
    let diff = diff::diff_in(language, expected, actual, FEW_LINES * room());
    difference_within(f, &diff, actual["stderr"].as_str(), MANY_LINES)
}

pub(super) fn request_within(f: &mut impl Write, request: &Json, most: usize) -> fmt::Result {
    let mut parts = diff::request_parts(request, most > FEW_LINES).into_iter();
    parts.try_for_each(|(label, text)| {
        field(f, label, &fitted(if text.is_empty() { "(no text)" } else { &text }, most))
    })
}

pub(super) fn difference_within(
    f: &mut impl Write,
    diff: &[(char, String)],
    log: Option<&str>,
    most: usize,
) -> fmt::Result {
    // Where room is short, only the lines that differ get any.
    let is_shown = |(sign, _): &&(char, String)| *sign != ' ' || diff.len() <= most;
    let shown: Vec<_> = diff.iter().filter(is_shown).collect();
    let (mut last_sign, mut rows) = (' ', [0, 0]);
    for (sign, text) in &shown {
        let (label, style, side) = match *sign {
            EXPECTED => ("expected", GREEN, 0),
            ACTUAL => ("actual", RED, 1),
            _ => ("", Style::new(), 0),
        };
        rows[side] += 1;
        if rows[side] <= most.div_ceil(2) {
            let label = if *sign == last_sign { "" } else { label };
            let text = lines(&fitted(text, most.div_ceil(3)), VALUE_COLUMN);
            writeln!(f, "    {DIM}{label:10}{DIM:#}{style}{text}{style:#}")?;
            last_sign = *sign;
        }
    }
    let hidden: usize = rows.iter().map(|own| own.saturating_sub(most.div_ceil(2))).sum();
    if hidden > 0 {
        field(f, "", &format!("… ({} more)", count(hidden, "line")))?;
    }
    let Some(log) = log else { return Ok(()) };
    // A log's last words say the most.
    let all: Vec<&str> = log.lines().collect();
    field(f, "stderr", &fitted(&all[all.len().saturating_sub(most)..].join("\n"), most))
}

/// A program or an answer in at most `most` rows, with every character visible.
fn fitted(text: &str, most: usize) -> String {
    let (text, room) = (terminal::visible(text), room());
    let mut rows =
        text.trim_end_matches('\n').split('\n').flat_map(|own| terminal::rows(own, room));
    let mut kept: Vec<String> = rows.by_ref().take(most).map(str::to_owned).collect();
    if let (rest @ 1.., Some(last)) =
        (rows.map(|row| row.chars().count() + 1).sum::<usize>(), kept.last_mut())
    {
        let start = terminal::rows(last, room.saturating_sub(32).max(1)).next().unwrap_or_default();
        let more = rest - 1 + last[start.len()..].chars().count();
        *last = format!("{start}… ({more} more characters)");
    }
    kept.join("\n")
}

fn room() -> usize {
    terminal::width() - VALUE_COLUMN
}
