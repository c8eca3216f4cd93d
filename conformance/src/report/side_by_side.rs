//! Several implementations on a terminal: a table by section, then where they disagree.

use std::fmt::{self, Display, Formatter};

use super::matrix::{self, Row, Table, clipped};
use super::standing::Tally;
use super::{human::Page, review::Review};
use crate::terminal::{BOLD, count, line};

pub(super) struct SideBySide<'c> {
    pub(super) reviews: &'c [Review],
    /// Whether to show each case that they disagree on, and not only its clause.
    pub(super) verbose: bool,
}

impl Display for SideBySide<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let pages = || self.reviews.iter().map(|review| Page { review, verbose: false });
        pages().try_for_each(|page| page.verdict(f))?;
        let tables = matrix::tables(self.reviews);
        for table in &tables {
            let sections = table.sections.iter();
            let sections = sections.map(|own| (own.title, table.tallies(own.rows())));
            grid(f, table.language, table, sections)?;
            self.disagreements(f, table)?;
        }
        matrix::change(&tables).iter().try_for_each(|own| writeln!(f, "{}\n", line(own)))?;
        pages().try_for_each(|page| page.last_line(f))
    }
}

impl SideBySide<'_> {
    fn disagreements(&self, f: &mut Formatter<'_>, table: &Table) -> fmt::Result {
        let clauses = table.clauses().map(|clause| {
            (clause.id, clause.rows.iter().filter(|row| row.is_disputed()).collect::<Vec<&Row>>())
        });
        let clauses: Vec<_> = clauses.filter(|(_, rows)| !rows.is_empty()).collect();
        let rows = || clauses.iter().flat_map(|(_, rows)| rows);
        if clauses.is_empty() {
            let compared = table.columns.len() > 1;
            return if compared { writeln!(f, "They disagree on no case.\n") } else { Ok(()) };
        }
        let heading = format!("They disagree on {}", count(rows().count(), "case"));
        if !self.verbose {
            let tallies = clauses.iter().map(|(id, own)| (*id, table.tallies(own.iter().copied())));
            return grid(f, &format!("{heading} (--verbose shows each)"), table, tallies);
        }
        writeln!(f, "{BOLD}{heading}{BOLD:#}")?;
        for row in rows() {
            writeln!(f, "  {} ({})", line(&row.case.id), row.case.level)?;
            for (label, text) in row.case.request_parts() {
                super::human::field(f, label, &clipped(&text, 2_000))?;
            }
            for (report, result) in table.results(row) {
                let said =
                    format!("{}: {}", report.implementation, clipped(&result.outcome(), 200));
                writeln!(f, "    {}", line(&said))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

fn grid<'t>(
    f: &mut Formatter<'_>,
    corner: &str,
    table: &Table,
    rows: impl Iterator<Item = (&'t str, Vec<Tally>)>,
) -> fmt::Result {
    let names = table.columns.iter().map(|report| report.implementation.to_string());
    let cell = |text: String| line(&clipped(&text, 100));
    let mut grid: Vec<Vec<String>> = vec![[corner.to_owned()].into_iter().chain(names).collect()];
    for (title, tallies) in rows {
        let words = tallies.iter().map(Tally::words);
        grid.push([format!("  {title}")].into_iter().chain(words).collect());
    }
    grid.iter_mut().flatten().for_each(|text| *text = cell(std::mem::take(text)));
    let widest = |column: usize| grid.iter().map(|row| row[column].chars().count()).max();
    let widths: Vec<usize> = (0..=table.columns.len()).filter_map(widest).collect();
    for (index, row) in grid.iter().enumerate() {
        let cells = row.iter().zip(&widths).map(|(text, width)| format!("{text:width$}   "));
        let style = if index == 0 { BOLD } else { anstyle::Style::new() };
        writeln!(f, "{style}{}{style:#}", cells.collect::<String>().trim_end())?;
    }
    writeln!(f)
}
