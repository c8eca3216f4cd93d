//! Markdown for a CI job's summary. What does not fit is cut, least important first.

pub(super) mod text;

use super::diff::{self, ACTUAL, EXPECTED};
use super::matrix::{self, Clause, Row, Table, clipped};
use super::results::CaseResult;
use super::review::Review;
use super::standing::{Standing, Tally};
use crate::order::sort_by_key;
use crate::terminal::count;
use text::{block, code, plain, prose};

/// GitHub drops a summary of more than 1 MiB whole. The rest is room for the note on what is cut.
const BUDGET_BYTES: usize = 1_000_000;

/// A run of like items under one head, of which any number may be cut from the end.
struct Part {
    /// What an item is, in the note on what is cut.
    noun: &'static str,
    head: String,
    items: Vec<String>,
    foot: &'static str,
}

pub(super) fn render(reviews: &[Review]) -> String {
    let tables = matrix::tables(reviews);
    let mut parts = vec![verdicts(reviews)];
    let change = Vec::from_iter(matrix::change(&tables).map(|own| plain(&own)));
    parts.push(Part { noun: "total", head: String::new(), items: change, foot: "\n\n" });
    parts.extend(reviews.iter().map(causes).chain(reviews.iter().map(differences)));
    for part in [sections, failing_clauses, failures] {
        parts.extend(tables.iter().map(part));
    }
    let (mut page, mut cut) = (String::new(), Vec::<(&str, usize)>::new());
    for Part { noun, head, items, foot } in parts {
        let mut size = page.len() + head.len() + foot.len();
        let fits = |item: &&String| {
            size += item.len();
            size <= BUDGET_BYTES
        };
        let kept = items.iter().take_while(fits).count();
        if kept > 0 {
            page += &format!("{head}{}{foot}", items[..kept].concat());
        }
        match cut.last_mut() {
            Some((last, number)) if *last == noun => *number += items.len() - kept,
            _ => cut.push((noun, items.len() - kept)),
        }
    }
    let cut = cut.iter().filter(|(_, number)| *number > 0).map(|(noun, n)| count(*n, noun));
    let cut = cut.collect::<Vec<_>>().join(", ");
    let note = format!(
        "> **Cut to fit a job summary:** {cut}. The HTML and JSON reports have them all.\n\n"
    );
    format!("# Conformance report\n\n{}{page}", if cut.is_empty() { "" } else { &note })
}

fn verdicts(reports: &[Review]) -> Part {
    use Standing::*;
    let verdict = |report: &Review| {
        let (verdict, tally) = (report.verdict(), Tally::of(&report.cases));
        let (sign, details) = (verdict.standing.sign(), verdict.details.join(" "));
        let words =
            format!("{sign} **{}.** {} {}", verdict.headline, verdict.summary, plain(&details));
        let counts = [Passed, Failed, Unsupported, Difference, Skipped];
        let counts = counts.map(|standing| tally.count(standing).to_string());
        row([name(report), words].into_iter().chain(counts))
    };
    Part {
        noun: "verdict",
        head: "| Implementation | Verdict | Passed | Failed | Unsupported | Differences \
               | Skipped |\n| --- | --- | --: | --: | --: | --: | --: |\n"
            .to_owned(),
        items: reports.iter().map(verdict).collect(),
        foot: "\nA case fails on a wrong answer where the specification is firm, or on a crash, hang \
               or malformed reply. A difference is another answer where it is open or only \
               recommends.\n\n",
    }
}

fn causes(review: &Review) -> Part {
    let items = (1..).zip(&review.notes.causes).map(|(number, cause)| {
        let (cases, known) =
            (count(cause.cases.len(), "case"), if cause.known { ", known" } else { "" });
        let clauses: Vec<String> = cause.clauses.iter().take(20).map(|id| code(id)).collect();
        let mut text = format!("### {number}. {} ({cases}{known})\n\n", prose(&cause.title));
        text +=
            &format!("In {}: {}.\n\n", count(cause.clauses.len(), "clause"), clauses.join(", "));
        if let Some(case) = review.case(&cause.smallest) {
            text += &format!("The smallest case is {}.\n\n", code(&case.id));
            text += &(request(case) + &answer(review, case));
        }
        text + &block("sh", &cause.rerun)
    });
    let head = format!("## Causes: {}\n\n", name(review));
    Part { noun: "cause", head, items: items.collect(), foot: "" }
}

fn differences(review: &Review) -> Part {
    let items = review.departures().into_iter().map(|own| {
        let point =
            own.point.map(|id| code(id) + "<br>").unwrap_or_default() + &prose(own.question());
        let short = |text: &str| {
            code(&clipped(&text.split_whitespace().collect::<Vec<_>>().join(" "), 120))
        };
        let source = own.example.request_parts().into_iter().map(|(_, part)| short(&part));
        let ours = own.example.expected.as_ref().map(diff::describe_expected).unwrap_or_default();
        let example = source.collect::<Vec<_>>().join("<br>");
        let (cases, reading) = (own.cases.len().to_string(), prose(&own.reading_in_words()));
        row([
            point,
            cases,
            example,
            short(&diff::one_line(&ours)),
            short(&own.example.answer()),
            reading,
        ]
        .into_iter())
    });
    let head = format!(
        "## Differences: {}\n\nThese are no failures. `clausewise explain ID` shows an open point.\n\n\
         | Open point | Cases | Example | Our answer | Its answer | Its reading |\n\
         | --- | --: | --- | --- | --- | --- |\n",
        name(review)
    );
    Part { noun: "open point", head, items: items.collect(), foot: "\n" }
}

fn sections(table: &Table) -> Part {
    let sections = table.sections.iter();
    let items = sections.map(|own| counted_row(plain(own.title), table.tallies(own.rows())));
    let head = heading("Sections", table) + &table_head("Section", table);
    Part { noun: "section", head, items: items.collect(), foot: "\n" }
}

fn failing_clauses(table: &Table) -> Part {
    let fails = |clause: &&Clause| clause.rows.iter().any(|row| is_failure(table, row));
    let items = table.clauses().filter(fails).map(|clause| {
        let title = format!("{}<br>{}", code(clause.id), prose(clause.rule));
        counted_row(title, table.tallies(&clause.rows))
    });
    let head = heading("Clauses with failures", table) + &table_head("Clause", table);
    Part { noun: "failing clause", head, items: items.collect(), foot: "\n" }
}

fn failures(table: &Table) -> Part {
    let rows = table.clauses().flat_map(|clause| &clause.rows);
    let mut rows: Vec<&Row> = rows.filter(|row| is_failure(table, row)).collect();
    // What fails the run comes before what a baseline excuses, so that it is cut last.
    sort_by_key(&mut rows, |row| {
        !table.results(row).any(|(run, own)| own.status.fails(run.strict))
    });
    let head = format!(
        "{}<details><summary>{}</summary>\n\n",
        heading("Failures in full", table),
        count(rows.len(), "case")
    );
    let items = rows.into_iter().map(|row| failure(table, row)).collect();
    Part { noun: "detailed failure", head, items, foot: "</details>\n\n" }
}

fn failure(table: &Table, row: &Row) -> String {
    let mut text = format!("### {} ({})\n\n", code(&row.case.id), row.case.level);
    text += &request(row.case);
    for (report, result) in table.results(row) {
        let sign = result.standing().sign();
        text += &format!("{sign} {}: {}\n\n", name(report), plain(&result.label()));
        if result.actual.is_some() {
            text += &(answer(report, result) + &block("sh", &report.rerun_command(result)));
        }
    }
    text
}

fn request(case: &CaseResult) -> String {
    let parts = case.request_parts().into_iter();
    parts.map(|(label, part)| format!("{label}:\n\n{}", block("text", &part))).collect()
}

fn answer(review: &Review, case: &CaseResult) -> String {
    let line = |(sign, line): (char, String)| format!("{sign} {}\n", clipped(&line, 500));
    let diff: String = case.diff().into_iter().map(line).collect();
    let mut text = block("diff", &format!("{EXPECTED} (expected)\n{ACTUAL} (actual)\n{diff}"));
    text.extend(case.log().map(|log| format!("stderr:\n\n{}", block("text", log))));
    text.extend(review.notes_on(case).iter().map(|note| format!("Note: {}\n\n", prose(note))));
    text
}

fn is_failure(table: &Table, row: &Row) -> bool {
    table.results(row).any(|(report, result)| result.is_failure(report.strict))
}

fn name(report: &Review) -> String {
    code(&report.subject())
}

fn heading(title: &str, table: &Table) -> String {
    format!("## {title}: {}\n\n", plain(table.language))
}

fn table_head(corner: &str, table: &Table) -> String {
    let names = table.columns.iter().map(|report| name(report));
    row([corner.to_owned()].into_iter().chain(names))
        + &row((0..=table.columns.len()).map(|_| "---".to_owned()))
}

fn counted_row(title: String, tallies: Vec<Tally>) -> String {
    let cell = |tally: &Tally| match tally.highlights().first() {
        Some((standing, _)) => format!("{} {}", standing.sign(), tally.words()),
        None => tally.words(),
    };
    row([title].into_iter().chain(tallies.iter().map(cell)))
}

fn row(cells: impl Iterator<Item = String>) -> String {
    format!("| {} |\n", cells.collect::<Vec<_>>().join(" | "))
}
