//! The parts of the terminal's report, and how much room each gets.

use std::fmt::{self, Display, Formatter, Write};

use anstyle::Style;

use super::fields::{FEW_LINES, MANY_LINES, difference_within, field, prose, request_within};
use crate::report::results::{CaseResult, Status, Summary};
use crate::report::review::{Cause, Review};
use crate::report::standing::Standing;
use crate::report::verdict::Departure;
use crate::terminal::{self, BOLD, DIM, GREEN, RED, YELLOW, count, line, lines};

/// A run of at most this many cases shows all that did not pass in full, as a rerun should.
const FEW_CASES: usize = 10;
/// The lines for the causes and the differences together: about two screens.
const ROOM: usize = 88;
/// The lines that differences get of those, beside failures.
const ROOM_FOR_DIFFERENCES: usize = 14;

/// Displays a review, with ANSI styles.
pub(crate) struct Page<'r> {
    pub(crate) review: &'r Review,
    /// Whether to show every case that did not pass in full.
    pub(crate) verbose: bool,
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.verdict(f)?;
        let review = self.review;
        let is_short = review.cases.len() <= FEW_CASES;
        if is_short || self.verbose {
            self.cases(f, |case| {
                case.status != Status::Passed && (is_short || case.status != Status::Skipped)
            })?;
        } else if review.notes.causes.is_empty() {
            self.cases(f, |case| case.status == Status::Failed && !case.stale)?;
        }
        if self.verbose {
            self.sections(f)?;
        }
        if !is_short {
            let room = if self.verbose { usize::MAX } else { ROOM };
            let kept = if review.departures().is_empty() { 0 } else { ROOM_FOR_DIFFERENCES };
            let failures = self.causes(room - kept)? + &self.stale()?;
            let room = room.saturating_sub(failures.lines().count()).max(kept);
            write!(f, "{failures}{}", self.differences(room)?)?;
        }
        self.last_line(f)
    }
}

impl Page<'_> {
    pub(crate) fn verdict(&self, f: &mut impl Write) -> fmt::Result {
        let verdict = self.review.verdict();
        let style = match verdict.standing {
            Standing::Passed => GREEN,
            Standing::Failed => RED,
            _ => YELLOW,
        };
        let subject = line(&self.review.subject());
        writeln!(f, "{BOLD}{subject}:{BOLD:#} {style}{}{style:#}", verdict.headline)?;
        for sentence in [verdict.summary].iter().chain(&verdict.details) {
            writeln!(f, "  {}", lines(&terminal::wrapped(sentence, terminal::width() - 2), 2))?;
        }
        writeln!(f)
    }

    fn causes(&self, room: usize) -> Result<String, fmt::Error> {
        let causes = self.review.notes.causes.iter().filter(|cause| self.verbose || !cause.known);
        let causes: Vec<&Cause> = causes.collect();
        let mut items = Vec::new();
        for (number, cause) in (1..).zip(&causes) {
            let known = if cause.known { ", known" } else { "" };
            let extent = format!("({}{known})", count(cause.cases.len(), "case"));
            let head = format!("Cause {number} of {} {extent}: {}", causes.len(), cause.title);
            let mut whole = heading(&head, RED);
            self.cause(&mut whole, cause)?;
            items.push((whole, format!("Cause {number} {extent}: {}", cause.title)));
        }
        Ok(within(room, items, "cause"))
    }

    fn cause(&self, f: &mut impl Write, cause: &Cause) -> fmt::Result {
        let (named, others) =
            cause.clauses.split_at(cause.clauses.len().min(if self.verbose { 99 } else { 2 }));
        let more =
            if others.is_empty() { String::new() } else { format!(", and {} more", others.len()) };
        prose(f, "clauses", &(named.join(", ") + &more))?;
        if let Some(case) = self.review.case(&cause.smallest) {
            prose(f, "smallest", &case.id)?;
            let clause = self.review.clauses.get(case.clause());
            clause.iter().try_for_each(|clause| prose(f, "rule", &clause.rule))?;
            self.evidence(f, case, FEW_LINES)?;
        }
        let wider = cause.wider_rerun.as_ref().filter(|_| !self.verbose);
        field(f, "rerun", wider.unwrap_or(&cause.rerun))?;
        if wider.is_some() {
            prose(f, "", "That runs other failures too; --verbose has the exact command.")?;
        }
        writeln!(f)
    }

    fn stale(&self) -> Result<String, fmt::Error> {
        let stale: Vec<&CaseResult> = self.review.cases.iter().filter(|case| case.stale).collect();
        if stale.is_empty() || self.verbose {
            return Ok(String::new());
        }
        let mut text =
            heading("Passing now: take them out of the baseline, or write it again", RED);
        for case in stale.iter().take(FEW_LINES) {
            writeln!(text, "    {}", line(&case.id))?;
        }
        if stale.len() > FEW_LINES {
            writeln!(text, "    and {} more", stale.len() - FEW_LINES)?;
        }
        Ok(text + "\n")
    }

    fn differences(&self, room: usize) -> Result<String, fmt::Error> {
        let is_new = |own: &Departure| own.cases.iter().any(|case| case.status != Status::Known);
        let mut items = Vec::new();
        for own in self.review.departures().into_iter().filter(|own| self.verbose || is_new(own)) {
            let (point, cases) =
                (own.point.unwrap_or("no open point"), count(own.cases.len(), "case"));
            let head = format!("Differs on {point} ({cases}): {}", own.question());
            let mut whole = heading(&head, YELLOW);
            self.evidence(&mut whole, own.example, 2)?;
            own.point
                .iter()
                .try_for_each(|_| prose(&mut whole, "reading", &own.reading_in_words()))?;
            let name = own.reading.map(|(name, _)| format!(", as `{name}`")).unwrap_or_default();
            items.push((
                whole + "\n",
                format!("Differs on {point} ({cases}{name}): {}", own.question()),
            ));
        }
        Ok(within(room, items, "open point"))
    }

    fn cases(&self, f: &mut impl Write, is_shown: impl Fn(&CaseResult) -> bool) -> fmt::Result {
        let shown: Vec<&CaseResult> =
            self.review.cases.iter().filter(|case| is_shown(case)).collect();
        shown.chunk_by(|a, b| a.clause() == b.clause()).try_for_each(|cases| self.clause(f, cases))
    }

    /// Some cases of one clause, in full.
    pub(crate) fn clause(&self, f: &mut impl Write, cases: &[&CaseResult]) -> fmt::Result {
        let id = cases[0].clause();
        let clause = self.review.clauses.get(id).cloned().unwrap_or_default();
        writeln!(f, "{BOLD}{}{BOLD:#} (section: {})", line(id), line(&clause.section))?;
        writeln!(f, "  {}\n", lines(&terminal::wrapped(&clause.rule, terminal::width() - 2), 2))?;
        cases.iter().try_for_each(|case| self.case(f, case))
    }

    fn case(&self, f: &mut impl Write, case: &CaseResult) -> fmt::Result {
        let (style, status) = (style_of(case.status), case.status.name().to_uppercase());
        let basis: String = case.rulings.iter().map(|id| format!(", {}", line(id))).collect();
        writeln!(f, "  {style}{status}{style:#} {} ({}{basis})", line(&case.id), case.level)?;
        if case.stale {
            return writeln!(f, "    It passes now: take it out of the baseline.\n");
        }
        self.evidence(f, case, if self.verbose { MANY_LINES } else { 8 * FEW_LINES })?;
        let remark = self.review.remark(case);
        if let Some(point) = &remark.point {
            let reading = remark.reading.as_ref().map(|name| format!(", read as `{name}`"));
            prose(f, "point", &format!("{point}{}", reading.unwrap_or_default()))?;
        }
        field(f, "rerun", &self.review.rerun_command(case))?;
        writeln!(f)
    }

    /// What a case asks and how its answer differs, each in at most `most` lines.
    fn evidence(&self, f: &mut impl Write, case: &CaseResult, most: usize) -> fmt::Result {
        case.request.iter().try_for_each(|request| request_within(f, request, most))?;
        let diff = case.diff_within(if most < FEW_LINES { usize::MAX } else { 150 });
        difference_within(f, &diff, case.log(), most)?;
        let mut notes = self.review.notes_on(case).into_iter().filter(|_| most >= FEW_LINES);
        notes.try_for_each(|note| prose(f, "note", &note))
    }

    fn sections(&self, f: &mut impl Write) -> fmt::Result {
        let sections = self.review.by_section();
        let width = sections.iter().map(|(_, title, _)| line(title).chars().count()).max();
        let width = width.unwrap_or_default().clamp(8, 60);
        let columns = self.statuses_in_use();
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

    pub(crate) fn last_line(&self, f: &mut impl Write) -> fmt::Result {
        let review = self.review;
        let (style, verdict) = match review.succeeds() {
            true => (GREEN, "ok"),
            false if review.cases.iter().any(|case| case.status.fails(review.strict)) => {
                (RED, "FAILED")
            }
            false => (YELLOW, "NOT JUDGED"),
        };
        let counted =
            |status: Status| format!("{} {}", review.summary.count(status), status.name());
        let counts: Vec<String> = self.statuses_in_use().into_iter().map(counted).collect();
        let name = line(&review.implementation.to_string());
        let partial = if review.notes.stopped.is_some() { " (partial)" } else { "" };
        let total = count(review.cases.len(), "case");
        writeln!(f, "{style}{verdict}{style:#}: {name} on {total}{partial}: {}", counts.join(", "))
    }

    fn statuses_in_use(&self) -> Vec<Status> {
        let is_used = |status: &Status| {
            matches!(status, Status::Passed | Status::Failed)
                || self.review.summary.count(*status) > 0
        };
        Status::ALL.into_iter().filter(is_used).collect()
    }
}

fn heading(text: &str, style: Style) -> String {
    format!("{style}{}{style:#}\n", lines(&terminal::wrapped(text, terminal::width() - 2), 2))
}

/// Items in about `room` lines: the first whole, the next as one line each, and the rest counted.
fn within(mut room: usize, items: Vec<(String, String)>, noun: &str) -> String {
    let (mut text, mut cut, total) = (String::new(), 0, items.len());
    let mut is_brief = false;
    for (index, (whole, brief)) in items.into_iter().enumerate() {
        let (length, later) = (whole.lines().count(), total - index - 1);
        is_brief |= index > 0 && length + later.min(room / 3) > room;
        if !is_brief {
            text += &whole;
            room = room.saturating_sub(length);
        } else if room > 2 {
            text += &(terminal::shortened(&line(&brief), terminal::width()) + "\n");
            room -= 1;
        } else {
            cut += 1;
        }
    }
    if is_brief {
        let more = if cut > 0 {
            format!("And {}. ", count(cut, &format!("more {noun}")))
        } else {
            String::new()
        };
        text += &format!("{DIM}{more}--verbose shows each in full.{DIM:#}\n\n");
    }
    text
}

fn style_of(status: Status) -> Style {
    match status {
        Status::Passed => GREEN,
        Status::Failed | Status::Unsupported => RED,
        Status::Differs | Status::Known => YELLOW,
        Status::Skipped => Style::new(),
    }
}
