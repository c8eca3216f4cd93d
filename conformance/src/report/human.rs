//! A report for a terminal: the failures in full, then a summary by section.

use std::fmt::{self, Display, Formatter};

use anstyle::Style;
use serde_json::Value as Json;

use super::{CaseResult, Report, Status, Summary, diff};
use crate::protocol::json;
use crate::terminal::{BOLD, DIM, GREEN, RED, YELLOW, count, line, lines};

/// A run of at most this many cases shows all that did not pass, as a rerun should.
const FEW_CASES: usize = 10;
const VALUE_COLUMN: usize = 14;

/// Displays a report, with ANSI styles.
pub struct Human<'r> {
    /// The report.
    pub report: &'r Report,
    /// Whether to show differences, known failures and declined cases in full too.
    pub verbose: bool,
}

impl Display for Human<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let report = self.report;
        let everything = self.verbose || report.cases.len() <= FEW_CASES;
        let in_full = |case: &&CaseResult| match case.status {
            Status::Passed => false,
            Status::Failed => true,
            Status::Differs => everything || report.strict,
            Status::Unsupported | Status::Known | Status::Skipped => everything,
        };
        let shown: Vec<&CaseResult> = report.cases.iter().filter(in_full).collect();
        for cases in shown.chunk_by(|a, b| a.clause() == b.clause()) {
            self.clause(f, cases)?;
        }
        if !everything {
            self.declined(f)?;
        }
        self.sections(f)?;
        self.differences(f)?;
        self.verdict(f)
    }
}

impl Human<'_> {
    pub(super) fn clause(&self, f: &mut Formatter<'_>, cases: &[&CaseResult]) -> fmt::Result {
        let id = cases[0].clause();
        let clause = self.report.clauses.get(id).cloned().unwrap_or_default();
        writeln!(f, "{BOLD}{}{BOLD:#} (section: {})", line(id), line(&clause.section))?;
        writeln!(f, "  {}\n", lines(&clause.rule, 2))?;
        cases.iter().try_for_each(|case| self.case(f, case))
    }

    fn case(&self, f: &mut Formatter<'_>, case: &CaseResult) -> fmt::Result {
        let (style, status) = (style_of(case.status), case.status.name().to_uppercase());
        let basis: String = case.rulings.iter().map(|id| format!(", {}", line(id))).collect();
        writeln!(f, "  {style}{status}{style:#} {} ({}{basis})", line(&case.id), case.level)?;
        if case.stale {
            return writeln!(f, "    It passes now: take it out of the baseline.\n");
        }
        if let Some(note) = &case.note {
            field(f, "note", note)?;
        }
        if let Some(request) = &case.request {
            write_request(f, request)?;
        }
        match (&case.expected, &case.actual) {
            (Some(expected), Some(actual)) => write_difference(f, expected, actual)?,
            (_, Some(actual)) => field(f, "actual", &diff::describe_actual(actual, &Json::Null))?,
            _ => {}
        }
        field(f, "rerun", &self.report.rerun_command(case))?;
        writeln!(f)
    }

    fn declined(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_declined = |case: &&CaseResult| case.status == Status::Unsupported;
        let declined: Vec<&CaseResult> = self.report.cases.iter().filter(is_declined).collect();
        for cases in declined.chunk_by(|a, b| a.clause() == b.clause()) {
            let reason = cases[0].actual.as_ref().and_then(|actual| actual["unsupported"].as_str());
            let (clause, reason) = (line(cases[0].clause()), line(reason.unwrap_or_default()));
            writeln!(
                f,
                "{RED}UNSUPPORTED{RED:#} {clause}, {}: {reason}",
                count(cases.len(), "case")
            )?;
        }
        if declined.is_empty() { Ok(()) } else { writeln!(f) }
    }

    fn sections(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let sections = self.report.by_section();
        let width = sections.iter().map(|(_, title, _)| line(title).chars().count()).max();
        let width = width.unwrap_or_default().clamp(8, 60);
        let is_used = |status: &Status| {
            matches!(status, Status::Passed | Status::Failed | Status::Differs)
                || self.report.summary.count(*status) > 0
        };
        let columns: Vec<Status> = Status::ALL.into_iter().filter(is_used).collect();
        for sections in sections.chunk_by(|a, b| a.0 == b.0) {
            let heads: String =
                columns.iter().map(|status| format!("  {}", status.name())).collect();
            writeln!(f, "{BOLD}{:width$}  {heads}{BOLD:#}", line(sections[0].0))?;
            for (_, title, cases) in sections {
                write!(f, "  {:width$}", line(title))?;
                let summary = Summary::of(cases.iter().copied());
                for status in &columns {
                    let (number, width) = (summary.count(*status), status.name().len() + 2);
                    let style = if number == 0 { DIM } else { style_of(*status) };
                    write!(f, "{style}{number:width$}{style:#}")?;
                }
                writeln!(f)?;
            }
            writeln!(f)?;
        }
        Ok(())
    }

    fn differences(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let differing = || self.report.cases.iter().filter(|case| case.status == Status::Differs);
        if differing().next().is_none() {
            return Ok(());
        }
        writeln!(
            f,
            "{BOLD}Differences where the specification is open{BOLD:#} (no violations; --verbose shows each)"
        )?;
        for ruling in &self.report.rulings {
            let number = differing().filter(|case| case.rulings.contains(&ruling.id)).count();
            if number > 0 {
                let question = line(ruling.question.trim_end());
                writeln!(f, "  {}, {}: {question}", line(&ruling.id), count(number, "case"))?;
            }
        }
        match differing().filter(|case| case.rulings.is_empty()).count() {
            0 => writeln!(f),
            number => writeln!(f, "  On no ruling, {}\n", count(number, "case")),
        }
    }

    pub(super) fn verdict(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Report { implementation, summary, cases, .. } = self.report;
        let (style, verdict) = if self.report.succeeds() { (GREEN, "ok") } else { (RED, "FAILED") };
        let counted = |status: Status| format!("{} {}", summary.count(status), status.name());
        let counts: Vec<String> = Status::ALL.into_iter().map(counted).collect();
        let name = line(&implementation.to_string());
        let total = count(cases.len(), "case");
        writeln!(f, "{style}{verdict}{style:#}: {name} on {total}: {}", counts.join(", "))
    }
}

/// The source, input and features of a request, indented under a case.
pub(crate) fn write_request(f: &mut impl fmt::Write, request: &Json) -> fmt::Result {
    field(
        f,
        request["op"].as_str().unwrap_or("source"),
        request["source"].as_str().unwrap_or_default(),
    )?;
    for key in ["input", "features"] {
        request.get(key).map_or(Ok(()), |value| field(f, key, &json::display(value)))?;
    }
    Ok(())
}

/// The diff of an expectation and an answer, and the adapter's log if it failed to answer.
pub(crate) fn write_difference(
    f: &mut impl fmt::Write,
    expected: &Json,
    actual: &Json,
) -> fmt::Result {
    writeln!(f, "    {DIM}diff      {DIM:#}{RED}- expected{RED:#}, {GREEN}+ actual{GREEN:#}")?;
    for (sign, text) in diff::diff(expected, actual) {
        let style = match sign {
            '-' => RED,
            '+' => GREEN,
            _ => Style::new(),
        };
        writeln!(f, "{:VALUE_COLUMN$}{style}{sign} {}{style:#}", "", line(&text))?;
    }
    actual["stderr"].as_str().map_or(Ok(()), |log| field(f, "stderr", log))
}

/// One labelled value, indented under a case.
pub(crate) fn field(f: &mut impl fmt::Write, label: &str, text: &str) -> fmt::Result {
    writeln!(f, "    {DIM}{:10}{DIM:#}{}", line(label), lines(text, VALUE_COLUMN))
}

fn style_of(status: Status) -> Style {
    match status {
        Status::Passed => GREEN,
        Status::Failed | Status::Unsupported => RED,
        Status::Differs | Status::Known => YELLOW,
        Status::Skipped => Style::new(),
    }
}
