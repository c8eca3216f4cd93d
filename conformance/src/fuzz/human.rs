//! A campaign's findings for a terminal.

use std::fmt::{self, Display, Formatter, Write};

use serde_json::Value as Json;

use super::finding::Finding;
use super::findings::{Findings, Totals};
use crate::report::diff::{describe_actual, request_parts};
use crate::report::human::{field, prose, write_difference};
use crate::terminal::{GREEN, RED, YELLOW, count, line, visible};

/// How many further examples and earlier requests are shown, and the longest that is.
const MAX_SHOWN: usize = 3;
const MAX_BYTES: usize = 100;

pub(crate) struct Human<'f> {
    pub(crate) findings: &'f Findings,
    pub(crate) strict: bool,
    pub(crate) edition: Option<&'f str>,
}

impl Display for Human<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Findings { implementation, seed, summary, findings, known, .. } = self.findings;
        let (style, verdict) =
            if self.findings.succeeds(self.strict) { (GREEN, "ok") } else { (RED, "FAILED") };
        write!(
            f,
            "{}{style}{verdict}{style:#}: {}",
            self.list(),
            line(&implementation.to_string())
        )?;
        self.edition.map_or(Ok(()), |edition| write!(f, ", edition {edition}"))?;
        let Totals { programs, declined, differences, interrupted, .. } = summary;
        write!(
            f,
            ", seed {seed}: {programs} programs, {declined} declined, {differences} different; "
        )?;
        let firm = findings.iter().filter(|finding| finding.fails(false)).count();
        write!(f, "{}, {} on open points", count(firm, "finding"), findings.len() - firm)?;
        if !known.is_empty() {
            write!(f, ", {} known", known.iter().filter(|finding| finding.count > 0).count())?;
        }
        writeln!(f, "{}", if *interrupted { " (interrupted)" } else { "" })
    }
}

impl Human<'_> {
    /// The findings, without the verdict.
    pub(super) fn list(&self) -> String {
        let mut text = String::new();
        // Writing to a string cannot fail.
        _ = self.findings.findings.iter().try_for_each(|own| self.finding(&mut text, own));
        text
    }

    fn finding(&self, f: &mut String, finding: &Finding) -> fmt::Result {
        let (style, label) = if finding.fails(false) { (RED, "FINDING") } else { (YELLOW, "OPEN") };
        let (symptom, seen) =
            (line(&finding.cause.symptom), count(finding.count as usize, "program"));
        let state = if finding.shrunk { "" } else { ", not fully shrunk" };
        writeln!(f, "  {style}{label}{style:#} {}: {symptom} ({seen}{state})", line(&finding.id))?;
        if let earlier @ [_, ..] = finding.earlier() {
            earlier.iter().take(MAX_SHOWN).try_for_each(|own| field(f, "after", &brief(own)))?;
            let all = count(earlier.len(), "request");
            field(f, "", &format!("({all}; replay it with --jobs 1)"))?;
        }
        write_request(f, &finding.request)?;
        if let Some(law) = finding.expected.get("law") {
            field(f, "gives", &visible(&describe_actual(&finding.actual, &finding.expected)))?;
            write_request(f, &law["request"])?;
            field(f, "gives", &visible(&describe_actual(&law["answer"], &finding.expected)))?;
            let [name, basis] = ["name", "basis"].map(|key| law[key].as_str().unwrap_or_default());
            prose(f, "law", &format!("{name} ({basis})"))?;
        } else {
            write_difference(f, &self.findings.language, &finding.expected, &finding.actual)?;
        }
        if !finding.fails(false) {
            let rulings = self.findings.rulings.iter();
            for ruling in rulings.filter(|own| finding.rulings.contains(&own.id)) {
                prose(f, "rests on", &format!("{}: {}", ruling.id, ruling.question))?;
            }
        } else if !finding.rulings.is_empty() {
            let points = finding.rulings.join(", ");
            prose(f, "binds by", &format!("{points}, which it reads as we do"))?;
        }
        let mut shown = vec![brief(&finding.request)];
        for other in finding.also.iter().map(brief).filter(|own| own.len() <= MAX_BYTES) {
            if shown.len() <= MAX_SHOWN && !shown.contains(&other) {
                field(f, "also", &other)?;
                shown.push(other);
            }
        }
        writeln!(f)
    }
}

/// Its lines stay whole, so that it can be copied.
fn write_request(f: &mut String, request: &Json) -> fmt::Result {
    request_parts(request, false)
        .iter()
        .try_for_each(|(label, text)| field(f, label, &visible(text)))
}

/// A request's program, or FlowSpec's lone expression.
fn brief(request: &Json) -> String {
    let expression =
        request["input"]["expr"].as_str().filter(|_| request["language"] == "flowspec");
    visible(expression.unwrap_or(&request_parts(request, false)[0].1))
}
