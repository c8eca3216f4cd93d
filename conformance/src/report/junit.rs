//! JUnit XML: a suite for each clause. Exactly the cases that fail the run are failures.

use std::{fmt, io};

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::matrix::clipped;
use super::{CaseResult, Comparison, Report, Status, human::Human};
use crate::terminal::line;

type Xml = Writer<Vec<u8>>;

/// CI systems refuse large files and cut long texts, so a failure's own is cut first.
const MAX_TEXT_CHARS: usize = 16_000;

pub(super) fn render(comparison: &Comparison) -> anyhow::Result<String> {
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let reports = &comparison.reports;
    let all = reports.iter().flat_map(|report| report.cases.iter().map(move |case| (report, case)));
    xml.create_element("testsuites")
        .with_attribute(("name", "clausewise"))
        .with_attributes(counts(all).iter().map(|(key, value)| (*key, value.as_str())))
        .write_inner_content(|xml| {
            reports.iter().try_for_each(|report| {
                // Side by side, a test's class must tell the implementations apart.
                let owner = (reports.len() > 1).then(|| format!("{}: ", report.implementation));
                let mut clauses = report.cases.chunk_by(|a, b| a.clause() == b.clause());
                clauses.try_for_each(|cases| suite(xml, report, owner.as_deref(), cases))
            })
        })?;
    Ok(String::from_utf8(xml.into_inner())? + "\n")
}

fn counts<'r>(cases: impl Iterator<Item = (&'r Report, &'r CaseResult)>) -> [(&'r str, String); 4] {
    let tags: Vec<_> = cases.map(|(report, case)| tag(report, case)).collect();
    let count = |tag| tags.iter().filter(|own| **own == Some(tag)).count().to_string();
    let tests = ("tests", tags.len().to_string());
    [tests, ("failures", count("failure")), ("errors", "0".into()), ("skipped", count("skipped"))]
}

fn tag(report: &Report, case: &CaseResult) -> Option<&'static str> {
    let fails = case.status.fails(report.strict);
    (case.status != Status::Passed).then_some(if fails { "failure" } else { "skipped" })
}

fn suite(
    xml: &mut Xml,
    report: &Report,
    owner: Option<&str>,
    cases: &[CaseResult],
) -> io::Result<()> {
    let name = line(&format!("{}{}", owner.unwrap_or_default(), cases[0].clause()));
    let counts = counts(cases.iter().map(|case| (report, case)));
    xml.create_element("testsuite")
        .with_attribute(("name", name.as_str()))
        .with_attributes(counts.iter().map(|(key, value)| (*key, value.as_str())))
        .write_inner_content(|xml| cases.iter().try_for_each(|case| test(xml, report, &name, case)))
        .map(drop)
}

fn test(xml: &mut Xml, report: &Report, class: &str, case: &CaseResult) -> io::Result<()> {
    let name = line(&case.id);
    let test = xml.create_element("testcase");
    let test = test.with_attributes([("classname", class), ("name", name.as_str())]);
    let Some(tag) = tag(report, case) else { return test.write_empty().map(drop) };
    let message = line(&clipped(&case.outcome(), 200));
    let styled = InFull(report, case).to_string();
    let text = clipped(&anstream::adapter::strip_str(&styled).to_string(), MAX_TEXT_CHARS);
    test.write_inner_content(|xml| {
        let kind = (tag == "failure").then_some(("type", case.status.name()));
        let outcome = xml.create_element(tag).with_attribute(("message", message.as_str()));
        outcome.with_attributes(kind).write_text_content(BytesText::new(text.trim_end())).map(drop)
    })
    .map(drop)
}

/// A case as the terminal shows it, which spells out the characters that XML cannot hold.
struct InFull<'r>(&'r Report, &'r CaseResult);

impl fmt::Display for InFull<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Human { report: self.0, verbose: true }.clause(f, &[self.1])
    }
}
