//! Reports lined up: a table for each language, with a column for each implementation.

use std::collections::BTreeMap;

use clausewise_corpus::{Ruling, RulingStatus};
use serde_json::Value as Json;

use super::diff;
use super::results::{CaseResult, Status};
use super::review::Review;
use super::standing::{Standing, Tally};
use crate::order::{set_of, sort_by_key};

pub(super) struct Table<'r> {
    pub(super) language: &'r str,
    /// The reports that have a case of the language.
    pub(super) columns: Vec<&'r Review>,
    pub(super) sections: Vec<Section<'r>>,
}

pub(super) struct Section<'r> {
    pub(super) title: &'r str,
    pub(super) clauses: Vec<Clause<'r>>,
}

pub(super) struct Clause<'r> {
    pub(super) id: &'r str,
    pub(super) rule: &'r str,
    pub(super) rows: Vec<Row<'r>>,
}

/// One case, with each column's result if it ran the case.
pub(super) struct Row<'r> {
    /// A result that holds the request, if any does.
    pub(super) case: &'r CaseResult,
    pub(super) results: Vec<Option<&'r CaseResult>>,
}

/// A ruling with an open part, and the cases of that part.
pub(super) struct OpenRuling<'t> {
    pub(super) ruling: &'t Ruling,
    pub(super) rows: Vec<&'t Row<'t>>,
}

pub(super) fn tables(reviews: &[Review]) -> Vec<Table<'_>> {
    let cases = reviews.iter().flat_map(|review| &review.cases);
    let languages = set_of(cases.map(CaseResult::language));
    languages.into_iter().map(|language| Table::of(reviews, language)).collect()
}

/// For two runs: how many cases the second fixes, and how many it breaks.
pub(super) fn change(tables: &[Table]) -> Option<String> {
    let paired = || tables.iter().filter(|table| table.columns.len() == 2);
    let rows = || paired().flat_map(Table::clauses).flat_map(|clause| &clause.rows);
    let fails =
        |own: &CaseResult| matches!(own.standing(), Standing::Failed | Standing::Unsupported);
    let turned = |from: usize, to: usize| {
        let ran = |own: &CaseResult| own.status != Status::Skipped;
        let turns = |row: &&Row| {
            row.results[from].is_some_and(fails)
                && row.results[to].is_some_and(|own| ran(own) && !fails(own))
        };
        rows().filter(turns).count()
    };
    let [before, after] = [0, 1].map(|side| paired().next().map(|own| own.columns[side].subject()));
    Some(format!(
        "From {} to {}: {} fixed, {} regressed.",
        before?,
        after?,
        turned(0, 1),
        turned(1, 0)
    ))
}

impl<'r> Table<'r> {
    fn of(reports: &'r [Review], language: &'r str) -> Table<'r> {
        let is_own = |case: &&CaseResult| case.language() == language;
        let columns: Vec<&Review> =
            reports.iter().filter(|report| report.cases.iter().any(|case| is_own(&case))).collect();
        let mut clauses: BTreeMap<&str, BTreeMap<&str, Row>> = BTreeMap::new();
        for (column, report) in columns.iter().enumerate() {
            for case in report.cases.iter().filter(is_own) {
                let new = || Row { case, results: vec![None; columns.len()] };
                let row = clauses.entry(case.clause()).or_default().entry(&case.id);
                let row = row.or_insert_with(new);
                row.results[column] = Some(case);
                if row.case.request.is_none() {
                    row.case = case;
                }
            }
        }
        let mut sections: BTreeMap<(usize, &str), Vec<Clause>> = BTreeMap::new();
        for (id, rows) in clauses {
            let text = columns.iter().find_map(|report| report.clauses.get(id));
            let section = text.map_or((0, ""), |text| (text.section_index, &text.section));
            let mut rows: Vec<Row> = rows.into_values().collect();
            sort_by_key(&mut rows, |row| row.case.index);
            let rule = text.map_or("", |text| &text.rule);
            sections.entry(section).or_default().push(Clause { id, rule, rows });
        }
        let sections = sections.into_iter().map(|((_, title), clauses)| Section { title, clauses });
        Table { language, columns, sections: sections.collect() }
    }

    pub(super) fn clauses(&self) -> impl Iterator<Item = &Clause<'r>> {
        self.sections.iter().flat_map(|section| &section.clauses)
    }

    /// Each column's tally of these rows.
    pub(super) fn tallies<'a>(&self, rows: impl IntoIterator<Item = &'a Row<'a>>) -> Vec<Tally> {
        let rows: Vec<&Row> = rows.into_iter().collect();
        let tally = |column| Tally::of(rows.iter().filter_map(|row| row.results[column]));
        (0..self.columns.len()).map(tally).collect()
    }

    /// The results of a row, each with its report.
    pub(super) fn results<'a>(
        &'a self,
        row: &'a Row<'r>,
    ) -> impl Iterator<Item = (&'r Review, &'r CaseResult)> + 'a {
        self.columns.iter().zip(&row.results).filter_map(|(report, own)| Some((*report, (*own)?)))
    }

    pub(super) fn open_rulings(&self) -> Vec<OpenRuling<'_>> {
        let mut citing: BTreeMap<&str, Vec<&Row>> = BTreeMap::new();
        let rows = self.clauses().flat_map(|clause| &clause.rows);
        for row in rows {
            let differing =
                self.results(row).filter(|(_, own)| own.standing() == Standing::Difference);
            let mut points = set_of(differing.filter_map(|(run, own)| run.point_of(own)));
            if points.is_empty() {
                points.extend(row.case.rulings.iter().map(String::as_str));
            }
            points.into_iter().for_each(|id| citing.entry(id).or_default().push(row));
        }
        let all = self.columns.iter().flat_map(|report| &report.rulings);
        let mut open: Vec<OpenRuling> = all
            .filter(|ruling| ruling.status != RulingStatus::Firm)
            .filter_map(|ruling| Some(OpenRuling { ruling, rows: citing.remove(&*ruling.id)? }))
            .collect();
        sort_by_key(&mut open, |open| ruling_order(&open.ruling.id));
        open
    }
}

impl<'r> Section<'r> {
    pub(super) fn rows(&self) -> impl Iterator<Item = &Row<'r>> {
        self.clauses.iter().flat_map(|clause| &clause.rows)
    }
}

impl Row<'_> {
    /// Whether the implementations answered it differently. One that skipped it has no say.
    pub(super) fn is_disputed(&self) -> bool {
        let mut answers = self.results.iter().flatten().filter(|own| own.status != Status::Skipped);
        answers.next().is_some_and(|first| answers.any(|other| !other.agrees_with(first)))
    }
}

impl OpenRuling<'_> {
    /// The case that shows best how implementations depart from the ruling, if any does.
    pub(super) fn example(&self) -> Option<&Row<'_>> {
        let departures = |row: &Row| {
            row.results
                .iter()
                .flatten()
                .filter(|own| own.standing() == Standing::Difference)
                .count()
        };
        let is_probe = |row: &Row| row.case.rulings.contains(&self.ruling.id);
        let rows = self.rows.iter().copied().filter(|row| departures(row) > 0);
        rows.min_by_key(|row| (!is_probe(row), std::cmp::Reverse(departures(row)), row.case.size()))
    }
}

impl CaseResult {
    /// The parts of its request, each with a label.
    pub(super) fn request_parts(&self) -> Vec<(&str, String)> {
        self.request.as_ref().map(|request| diff::request_parts(request, true)).unwrap_or_default()
    }

    /// The length of its request and its expectation, by which the smallest case is chosen.
    pub(crate) fn size(&self) -> usize {
        self.request.iter().chain(&self.expected).map(|own| own.to_string().len()).sum()
    }

    /// The field of a response that the adapter seems to leave out.
    pub(crate) fn omission(&self) -> Option<&'static str> {
        let (expected, actual) =
            (diff::first_option(self.expected.as_ref()?), self.actual.as_ref()?);
        let lacks = |field| actual.get(field).is_none();
        let has_answer = !lacks("value") || !lacks("error");
        let is_right = expected.get("value").is_some()
            && expected["value"] == actual["value"]
            && !lacks("value");
        if has_answer && lacks("calls") && expected["calls"].get(0).is_some() {
            return Some("calls");
        }
        (is_right && lacks("diagnostics") && expected["diagnostics"] == true)
            .then_some("diagnostics")
    }

    /// The lines of its diff; only the answer where the report has no expectation.
    pub(super) fn diff(&self) -> Vec<(char, String)> {
        self.diff_within(0)
    }

    /// Like [`CaseResult::diff`], with each side on one line if neither has more than `most` bytes.
    pub(super) fn diff_within(&self, most: usize) -> Vec<(char, String)> {
        match (&self.expected, &self.actual) {
            (Some(expected), Some(actual)) => {
                diff::diff_in(self.language(), expected, actual, most)
            }
            (None, Some(_)) => vec![(diff::ACTUAL, self.answer())],
            _ => Vec::new(),
        }
    }

    /// Its answer in words, on one line.
    pub(super) fn answer(&self) -> String {
        let expected = self.expected.as_ref().unwrap_or(&Json::Null);
        let words = self.actual.as_ref().map(|actual| diff::describe_actual(actual, expected));
        diff::one_line(&words.unwrap_or_default())
    }

    /// Its label, and its answer unless it passed.
    pub(super) fn outcome(&self) -> String {
        let (label, answer) = (self.label(), self.answer());
        // The words for a fault or a refusal to answer open with what the label says already.
        let repeated = format!("{}: ", label.split(' ').next().unwrap_or_default());
        match answer.strip_prefix(&repeated).unwrap_or(&answer) {
            "" => label,
            answer => format!("{label}: {answer}"),
        }
    }

    /// What the adapter last wrote to standard error.
    pub(super) fn log(&self) -> Option<&str> {
        self.actual.as_ref()?["stderr"].as_str()
    }
}

impl Review {
    /// What a reader of a result should know beside its request and its answer.
    pub(super) fn notes_on(&self, case: &CaseResult) -> Vec<String> {
        let remark = self.remark(case);
        let after = remark.after.as_ref().map(|after| {
            let named = if after.is_empty() { "others".to_owned() } else { clipped(&after.join(", "), 300) };
            format!("It depends on earlier requests: it passes in a fresh process, and fails after {named}.")
        });
        let flaky = remark
            .flaky
            .then(|| "It is flaky: the same requests get different answers.".to_owned());
        let premises = (!remark.premises.is_empty()).then(|| {
            format!(
                "It binds because the implementation follows us on {}.",
                remark.premises.join(", ")
            )
        });
        let omission = case.omission().map(|field| {
            format!("The response has no `{field}`, which the protocol asks an adapter to add.")
        });
        [case.note.clone(), omission, after, flaky, premises].into_iter().flatten().collect()
    }
}

/// Sorts `QCL-R9` before `QCL-R10`.
pub(super) fn ruling_order(id: &str) -> (String, usize, String) {
    let whole = Ruling::whole_of(id);
    let stem = whole.trim_end_matches(|own: char| own.is_ascii_digit());
    (stem.to_owned(), whole.len(), id.to_owned())
}

/// At most `most` characters of a text, and how many are left out.
pub(super) fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => {
            format!("{}… ({} more characters)", &text[..end], text[end..].chars().count())
        }
        None => text.to_owned(),
    }
}

/// Prose in pieces, each with whether it stood between backticks.
pub(super) fn code_spans(text: &str) -> Vec<(bool, &str)> {
    if text.matches('`').count() % 2 == 1 || text.contains("``") {
        return vec![(false, text)];
    }
    [false, true].into_iter().cycle().zip(text.split('`')).collect()
}
