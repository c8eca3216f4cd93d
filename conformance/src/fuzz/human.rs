//! A campaign's findings for a terminal.

use std::fmt::{self, Display, Formatter};

use super::{Finding, Findings, Totals};
use crate::report::human::{field, write_difference, write_request};
use crate::terminal::{GREEN, RED, YELLOW, count, line};

pub(crate) struct Human<'f> {
    pub(crate) findings: &'f Findings,
    pub(crate) strict: bool,
}

impl Display for Human<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Findings { implementation, seed, summary, findings, known, .. } = self.findings;
        findings.iter().try_for_each(|finding| self.finding(f, finding))?;

        let (style, verdict) =
            if self.findings.succeeds(self.strict) { (GREEN, "ok") } else { (RED, "FAILED") };
        let name = line(format!("{} {}", implementation.name, implementation.version).trim());
        let Totals { programs, declined, differences, interrupted, .. } = summary;
        let firm = findings.iter().filter(|finding| finding.fails(false)).count();
        write!(
            f,
            "{style}{verdict}{style:#}: {name}, seed {seed}: {programs} programs, {declined} declined, "
        )?;
        write!(
            f,
            "{differences} different; {}, {} on open rulings",
            count(firm, "finding"),
            findings.len() - firm
        )?;
        if !known.is_empty() {
            write!(f, ", {} known", known.iter().filter(|finding| finding.count > 0).count())?;
        }
        writeln!(f, "{}", if *interrupted { " (interrupted)" } else { "" })
    }
}

impl Human<'_> {
    fn finding(&self, f: &mut Formatter<'_>, finding: &Finding) -> fmt::Result {
        let (style, label) = if finding.fails(false) { (RED, "FINDING") } else { (YELLOW, "OPEN") };
        let (symptom, seen) =
            (line(&finding.cause.symptom), count(finding.count as usize, "program"));
        let state = if finding.shrunk { "" } else { ", not fully shrunk" };
        writeln!(f, "  {style}{label}{style:#} {}: {symptom} ({seen}{state})", line(&finding.id))?;
        write_request(f, &finding.request)?;
        write_difference(f, &finding.expected, &finding.actual)?;
        for ruling in self.findings.rulings.iter().filter(|own| finding.rulings.contains(&own.id)) {
            field(f, "rests on", &format!("{}: {}", ruling.id, ruling.question))?;
        }
        let others = finding.also.iter().filter_map(|request| request["source"].as_str());
        let is_brief = |source: &&str| source.len() <= 100 && finding.request["source"] != *source;
        others.filter(is_brief).try_for_each(|source| field(f, "also", source))?;
        writeln!(f)
    }
}
