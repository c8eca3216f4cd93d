//! JUnit XML: a suite for each clause. Exactly the cases that fail the run are failures.

use std::{io, time::Duration};

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::matrix::clipped;
use super::results::{CaseResult, Status};
use super::{human::Page, review::Review};
use crate::terminal::line;

type Xml = Writer<Vec<u8>>;

/// CI systems refuse large files and cut long texts, so a failure's own is cut first.
const MAX_TEXT_CHARS: usize = 16_000;

pub(super) fn render(reports: &[Review]) -> anyhow::Result<String> {
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let all = reports.iter().flat_map(|report| report.cases.iter().map(move |case| (report, case)));
    xml.create_element("testsuites")
        .with_attribute(("name", "clausewise"))
        // Jenkins's schema allows no `skipped` here.
        .with_attributes(
            counts(all)
                .iter()
                .filter(|own| own.0 != "skipped")
                .map(|(key, value)| (*key, value.as_str())),
        )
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

fn counts<'r>(cases: impl Iterator<Item = (&'r Review, &'r CaseResult)>) -> Vec<(&'r str, String)> {
    let (tags, times): (Vec<_>, Vec<_>) =
        cases.map(|(run, case)| (tag(run, case), run.notes.times.get(&case.id))).unzip();
    let count = |tag| tags.iter().filter(|own| **own == Some(tag)).count().to_string();
    let tests = ("tests", tags.len().to_string());
    let time = times.into_iter().sum::<Option<Duration>>().map(|time| ("time", seconds(&time)));
    [tests, ("failures", count("failure")), ("errors", "0".into()), ("skipped", count("skipped"))]
        .into_iter()
        .chain(time)
        .collect()
}

fn seconds(time: &Duration) -> String {
    format!("{:.3}", time.as_secs_f64())
}

/// The verdict and the editions, which JUnit has no other place for.
fn properties(xml: &mut Xml, review: &Review) -> io::Result<()> {
    let verdict = review.verdict();
    let words = format!("{}. {} {}", verdict.headline, verdict.summary, verdict.details.join(" "));
    let editions =
        review.notes.editions.iter().map(|(language, own)| (format!("{language} edition"), own));
    let mut all = [("verdict".to_owned(), &words)].into_iter().chain(editions);
    xml.create_element("properties")
        .write_inner_content(|xml| {
            all.try_for_each(|(name, value)| {
                let attributes = [("name", &*line(&name)), ("value", &line(value.trim_end()))];
                xml.create_element("property").with_attributes(attributes).write_empty().map(drop)
            })
        })
        .map(drop)
}

fn tag(report: &Review, case: &CaseResult) -> Option<&'static str> {
    let fails = case.status.fails(report.strict);
    (case.status != Status::Passed).then_some(if fails { "failure" } else { "skipped" })
}

fn suite(
    xml: &mut Xml,
    report: &Review,
    owner: Option<&str>,
    cases: &[CaseResult],
) -> io::Result<()> {
    let name = line(&format!("{}{}", owner.unwrap_or_default(), cases[0].clause()));
    let counts = counts(cases.iter().map(|case| (report, case)));
    xml.create_element("testsuite")
        .with_attribute(("name", name.as_str()))
        .with_attributes(counts.iter().map(|(key, value)| (*key, value.as_str())))
        .write_inner_content(|xml| {
            if cases[0].id == report.cases[0].id {
                properties(xml, report)?;
            }
            cases.iter().try_for_each(|case| test(xml, report, &name, case))
        })
        .map(drop)
}

fn test(xml: &mut Xml, report: &Review, class: &str, case: &CaseResult) -> io::Result<()> {
    let name = line(&case.id);
    let test = xml.create_element("testcase");
    let test = test.with_attributes([("classname", class), ("name", name.as_str())]);
    let time = report.notes.times.get(&case.id).map(seconds);
    let test = test.with_attributes(time.as_deref().map(|time| ("time", time)));
    let Some(tag) = tag(report, case) else { return test.write_empty().map(drop) };
    let message = line(&clipped(&case.outcome(), 200));
    // The terminal's form spells out the characters that XML cannot hold.
    let mut styled = String::new();
    Page { review: report, verbose: true }
        .clause(&mut styled, &[case])
        .map_err(io::Error::other)?;
    let text = clipped(&anstream::adapter::strip_str(&styled).to_string(), MAX_TEXT_CHARS);
    test.write_inner_content(|xml| {
        let kind = (tag == "failure").then_some(("type", case.status.name()));
        let outcome = xml.create_element(tag).with_attribute(("message", message.as_str()));
        outcome.with_attributes(kind).write_text_content(BytesText::new(text.trim_end())).map(drop)
    })
    .map(drop)
}
