//! One self-contained HTML page. The template draws verdicts and tables; the script draws a case
//! only when it is opened, which keeps the page quick however many fail.

mod cases;

use anyhow::Result;
use minijinja::{Environment, Value, context, escape_formatter};

use super::matrix::{OpenRuling, Row, Table, clipped, code_spans};
use super::standing::{Standing, Tally};
use super::{Comparison, Report, diff};
use crate::terminal::{count, line};

/// The longest source or answer that stands in a ruling's row.
const EXAMPLE_CHARS: usize = 60;

pub(super) fn render(comparison: &Comparison) -> Result<String> {
    let tables = comparison.tables();
    let clauses = || tables.iter().flat_map(Table::clauses);
    let cases: usize = clauses().map(|clause| clause.rows.len()).sum();
    let page = context! {
        implementations => Value::from_iter(comparison.reports.iter().map(implementation)),
        tables => Value::from_iter(tables.iter().map(table)),
        extent => format!("{} in {}", count(cases, "case"), count(clauses().count(), "clause")),
        compares => tables.iter().any(|table| table.columns.len() > 1),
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

fn implementation(report: &Report) -> Value {
    let verdict = report.verdict();
    context! {
        name => report.implementation.to_string(),
        standing => verdict.standing,
        sign => verdict.standing.sign(),
        headline => verdict.headline,
        details => verdict.details,
        counts => Value::from_iter(Tally::of(&report.cases).counts().into_iter().map(mark)),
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
    context! {
        id => open.ruling.id,
        question => prose(&open.ruling.question),
        ruling => prose(&open.ruling.ruling),
        reason => prose(&open.ruling.reason),
        cells => cells(table.tallies(open.rows.iter().copied())),
        example => open.example().map(example),
    }
}

/// One case of a ruling, with what we expect and what each implementation answers.
fn example(row: &Row) -> Value {
    let short = |text: &str| match text.char_indices().nth(EXAMPLE_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    };
    let expected = row.case.expected.as_ref().map(diff::describe_expected).unwrap_or_default();
    let expected = short(&expected.lines().map(str::trim).collect::<Vec<_>>().join(" "));
    let answers = row.results.iter().map(|result| {
        result.map(|own| match own.standing() {
            Standing::Passed => "as ruled".to_owned(),
            _ => match own.actual.as_ref().and_then(|actual| actual["error"]["phase"].as_str()) {
                Some(phase) => format!("error: {}", short(phase)),
                None => short(&own.answer()),
            },
        })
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
