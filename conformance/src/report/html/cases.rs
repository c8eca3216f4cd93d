//! The cases, as the data that the page's script draws.

use clausewise_corpus::Level;
use serde_json::{Map, Value as Json, json};

use crate::order::set_of;
use crate::report::matrix::{Row, Table, clipped};
use crate::report::results::{CaseResult, Status};
use crate::report::review::Review;
use crate::terminal::{line, visible};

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
    let points = table.results(row).filter_map(|(run, own)| run.remark(own).point.as_ref());
    let rulings = set_of(row.case.rulings.iter().chain(points));
    if !rulings.is_empty() {
        add("rulings", rulings.into_iter().map(|id| line(id)).collect());
    }
    // Most cases pass everywhere, and take no more room than their names.
    if row.results.iter().any(|result| result.is_none_or(|own| own.status != Status::Passed)) {
        let notes = set_of(table.results(row).flat_map(|(run, own)| run.notes_on(own)));
        let parts = notes.into_iter().map(|note| ("note", note)).chain(row.case.request_parts());
        add("parts", parts.map(|(label, part)| json!([label, text(&part)])).collect());
        add("disputed", row.is_disputed().into());
        let results = table.columns.iter().zip(&row.results);
        add("results", results.map(|(report, own)| own.map(|own| result(report, own))).collect());
    }
    Json::Object(fields)
}

fn result(report: &Review, result: &CaseResult) -> Json {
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

pub(super) fn text(raw: &str) -> String {
    visible(&clipped(raw, MAX_TEXT_CHARS))
}
