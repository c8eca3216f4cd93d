//! One self-contained HTML page. The template draws verdicts and tables; the script draws a case
//! only when it is opened, which keeps the page quick however many fail.

mod cases;

use anyhow::Result;
use minijinja::{Environment, Value, context, escape_formatter};

use super::diff;
use super::matrix::{self, OpenRuling, Row, Table, clipped, code_spans};
use super::review::{Cause, Review};
use super::standing::{Standing, Tally};
use crate::terminal::{count, line};

/// The longest source or answer that stands in a ruling's row.
const EXAMPLE_CHARS: usize = 60;
/// The most lines of a request or a diff under a cause. The case's own row has more.
const CAUSE_LINES: usize = 30;
/// The longest answer that stands there on one line.
const CAUSE_CHARS: usize = 400;

pub(super) fn render(reviews: &[Review]) -> Result<String> {
    let tables = matrix::tables(reviews);
    let clauses = || tables.iter().flat_map(Table::clauses);
    let cases: usize = clauses().map(|clause| clause.rows.len()).sum();
    let page = context! {
        implementations => Value::from_iter(reviews.iter().map(implementation)),
        tables => Value::from_iter(tables.iter().map(table)),
        extent => format!("{} in {}", count(cases, "case"), count(clauses().count(), "clause")),
        compares => tables.iter().any(|table| table.columns.len() > 1),
        change => matrix::change(&tables),
        version => env!("CARGO_PKG_VERSION"),
        style => Value::from_safe_string(include_str!("style.css").to_owned()),
        script => Value::from_safe_string(include_str!("script.js").to_owned()),
        // With no `<`, nothing in it can end its element or open a comment.
        data => Value::from_safe_string(cases::of(&tables).to_string().replace('<', "\\u003c")),
    };
    let mut environment = Environment::new();
    environment.set_undefined_behavior(minijinja::UndefinedBehavior::Strict);
    environment.set_trim_blocks(true);
    environment.set_lstrip_blocks(true);
    environment.set_formatter(|out, state, value| match value.as_str() {
        Some(text) if !value.is_safe() => escape_formatter(out, state, &line(text).into()),
        _ => escape_formatter(out, state, value),
    });
    Ok(environment.render_named_str("page.html", include_str!("page.html"), page)? + "\n")
}

fn implementation(report: &Review) -> Value {
    let verdict = report.verdict();
    context! {
        name => report.subject(),
        standing => verdict.standing,
        sign => verdict.standing.sign(),
        headline => verdict.headline,
        summary => verdict.summary,
        causes => Value::from_iter(report.notes.causes.iter().map(|own| cause(report, own))),
        details => verdict.details,
        counts => Value::from_iter(Tally::of(&report.cases).counts().into_iter().map(mark)),
    }
}

fn cause(review: &Review, cause: &Cause) -> Value {
    let case = review.case(&cause.smallest);
    let rows = |text: &str| {
        Value::from_iter(cases::text(text).lines().take(CAUSE_LINES).map(str::to_owned))
    };
    let parts = case.iter().flat_map(|case| case.request_parts());
    let notes = case.iter().flat_map(|case| review.notes_on(case));
    let diff = case.map(|case| case.diff_within(CAUSE_CHARS)).unwrap_or_default();
    let diff = diff.chunk_by(|a, b| a.0 == b.0).take(CAUSE_LINES).map(|lines| {
        let side = match lines[0].0 {
            diff::EXPECTED => "expected",
            diff::ACTUAL => "actual",
            _ => "same",
        };
        let lines: String = lines.iter().map(|(sign, text)| format!("{sign} {text}\n")).collect();
        context! { side, rows => rows(&lines) }
    });
    context! {
        title => prose(&cause.title),
        extent => count(cause.cases.len(), "case") + if cause.known { ", known" } else { "" },
        clauses => cause.clauses,
        smallest => cause.smallest,
        parts => Value::from_iter(parts.map(|(label, text)| context! { label, rows => rows(&text) })),
        notes => Value::from_iter(notes),
        diff => Value::from_iter(diff),
        rerun => cause.rerun,
    }
}

fn table(table: &Table) -> Value {
    let sections = table.sections.iter().map(|section| {
        let clauses = section.clauses.iter().map(|clause| {
            context! {
                id => clause.id,
                name => clause.id.split_once('/').map_or(clause.id, |(_, name)| name),
                rule => prose(clause.rule),
                cells => cells(table.tallies(&clause.rows)),
            }
        });
        context! {
            title => section.title,
            cells => cells(table.tallies(section.rows())),
            clauses => Value::from_iter(clauses),
        }
    });
    let names = table.columns.iter().map(|report| report.implementation.to_string());
    context! {
        language => table.language,
        columns => Value::from_iter(names),
        sections => Value::from_iter(sections),
        rulings => Value::from_iter(table.open_rulings().iter().map(|open| ruling(table, open))),
    }
}

fn ruling(table: &Table, open: &OpenRuling) -> Value {
    let readings = table.columns.iter().find_map(|review| review.notes.points.get(&open.ruling.id));
    context! {
        id => open.ruling.id,
        question => prose(&open.ruling.question),
        ruling => prose(&open.ruling.ruling),
        reason => prose(&open.ruling.reason),
        readings => Value::from_iter(readings.into_iter().flatten().map(|(name, words)| context! { name, words => prose(words) })),
        cells => cells(table.tallies(open.rows.iter().copied())),
        example => open.example().map(|row| example(table, row)),
    }
}

/// One case of a ruling, with what we expect and what each implementation answers.
fn example(table: &Table, row: &Row) -> Value {
    let short = |text: &str| match text.char_indices().nth(EXAMPLE_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    };
    let expected = row.case.expected.as_ref().map(diff::describe_expected).unwrap_or_default();
    let expected = short(&diff::one_line(&expected));
    let answers = table.columns.iter().zip(&row.results).map(|(review, result)| {
        let reading = result.and_then(|own| review.remark(own).reading.as_ref());
        let reading = reading.map(|name| format!(" ({name})")).unwrap_or_default();
        result.map(|own| match own.standing() {
            Standing::Passed => "as ruled".to_owned(),
            _ => match own.actual.as_ref().and_then(|actual| actual["error"]["phase"].as_str()) {
                Some(phase) => format!("error: {}", short(phase)),
                None => short(&own.answer()),
            },
        } + &reading)
    });
    let source = row.case.request_parts().into_iter().next().map(|(_, own)| cases::text(&own));
    let source = source.filter(|own| (1..=EXAMPLE_CHARS).contains(&own.chars().count()));
    context! { source, name => row.case.name(), expected, answers => Vec::from_iter(answers) }
}

fn cells(tallies: Vec<Tally>) -> Value {
    let cell = |tally: &Tally| {
        let marks = tally.highlights();
        let shown: usize = marks.iter().map(|(_, number)| number).sum();
        let of = (shown < tally.total()).then(|| tally.total());
        context! { marks => Value::from_iter(marks.into_iter().map(mark)), of }
    };
    tallies.iter().map(cell).collect()
}

fn mark((standing, number): (Standing, usize)) -> Value {
    context! { standing, number, sign => standing.sign(), words => standing.counted(number) }
}

fn prose(text: &str) -> Value {
    let text = clipped(&text.trim_end().replace('\n', " "), cases::MAX_TEXT_CHARS);
    Value::from_serialize(code_spans(&text))
}
