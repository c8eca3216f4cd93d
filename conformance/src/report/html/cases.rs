//! The cases, as the data that the page's script draws.

use clausewise_corpus::Level;
use serde_json::{Map, Value as Json, json};

use crate::report::matrix::{Row, Table, clipped};
use crate::report::{CaseResult, Report, Status};
use crate::terminal::{is_unsafe, line};

/// The longest text that the page holds whole.
pub(super) const MAX_TEXT_CHARS: usize = 10_000;
const MAX_DIFF_LINES: usize = 300;

/// For each table, its columns and the cases of each clause in the order of its rows.
pub(super) fn of(tables: &[Table]) -> Json {
    let table = |table: &Table| {
        let names = table.columns.iter().map(|report| line(&report.implementation.to_string()));
        let clauses = table.clauses().map(|own| own.rows.iter().map(|row| case(table, row)));
        let clauses: Json = clauses.map(Json::from_iter).collect();
        json!({"columns": Json::from_iter(names), "clauses": clauses})
    };
    tables.iter().map(table).collect()
}

fn case(table: &Table, row: &Row) -> Json {
    let mut fields = Map::from_iter([("name".to_owned(), line(row.case.name()).into())]);
    let mut add = |key: &str, value: Json| fields.insert(key.to_owned(), value);
    if row.case.level != Level::Must {
        add("level", json!(row.case.level));
    }
    if !row.case.rulings.is_empty() {
        add("rulings", row.case.rulings.iter().map(|id| line(id)).collect());
    }
    // Most cases pass everywhere, and take no more room than their names.
    if row.results.iter().any(|result| result.is_none_or(|own| own.status != Status::Passed)) {
        let note = row.case.note.clone().map(|note| ("note", note));
        let parts = note.into_iter().chain(row.case.request_parts());
        add("parts", parts.map(|(label, part)| json!([label, text(&part)])).collect());
        add("disputed", row.is_disputed().into());
        let results = table.columns.iter().zip(&row.results);
        add("results", results.map(|(report, own)| own.map(|own| result(report, own))).collect());
    }
    Json::Object(fields)
}

fn result(report: &Report, result: &CaseResult) -> Json {
    let mut diff = result.diff();
    if diff.len() > MAX_DIFF_LINES {
        let more = diff.split_off(MAX_DIFF_LINES).len();
        diff.push((' ', format!("… ({more} more lines)")));
    }
    let diff = diff.iter().map(|(sign, line)| format!("{sign} {}", text(line)));
    json!({
        "standing": result.standing(),
        "sign": result.standing().sign(),
        "label": line(&result.label()),
        "failure": result.is_failure(report.strict),
        "diff": Json::from_iter(diff),
        "log": result.log().map(text),
        "rerun": result.actual.as_ref().map(|_| report.rerun_command(result)),
    })
}

/// A program or an answer, with each character named that could not be seen. `\r` would not do:
/// many cases are about those very two characters.
pub(super) fn text(raw: &str) -> String {
    let is_unseen = |own: char| {
        let has_no_width = matches!(own, '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}');
        !matches!(own, ' ' | '\t' | '\n') && (is_unsafe(own) || own.is_whitespace() || has_no_width)
    };
    let mut seen = String::new();
    for own in clipped(raw, MAX_TEXT_CHARS).chars() {
        if is_unseen(own) {
            seen += &format!("‹U+{:04X}›", u32::from(own))
        } else {
            seen.push(own)
        }
    }
    seen
}
