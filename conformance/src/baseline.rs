//! The cases that an implementation is known to fail: a text file with an id a line.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use anyhow::{Context, Result, bail};
use clausewise_corpus::text;

use crate::report::{CaseResult, Report, Status};

/// The version of the baseline format.
pub const FORMAT: u64 = 1;
const HEADER: &str = "# clausewise baseline, format ";

/// A baseline file.
#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// Every line but the header, with the id on it, so that rewriting keeps the comments.
    lines: Vec<(String, Option<String>)>,
    ids: BTreeSet<String>,
}

impl Baseline {
    /// Reads a baseline file.
    pub fn read(path: &Path) -> Result<Baseline> {
        Baseline::parse(&text::read_file(path)?).with_context(|| path.display().to_string())
    }

    /// Reads a baseline's text.
    pub fn parse(text: &str) -> Result<Baseline> {
        // A text from `include_str!` has been through no reader of files.
        let text = text::decode(text.as_bytes()).map_err(anyhow::Error::msg)?;
        let mut baseline = Baseline::default();
        for (number, line) in (1..).zip(text.lines()) {
            match line.trim().strip_prefix(HEADER) {
                Some(format) if format.parse() == Ok(FORMAT) => {}
                Some(format) => bail!("it is in format {format}, and this release reads {FORMAT}"),
                None => {
                    let id = read_id(line.trim()).with_context(|| format!("line {number}"))?;
                    baseline.ids.extend(id.clone());
                    baseline.lines.push((line.to_owned(), id));
                }
            }
        }
        Ok(baseline)
    }

    /// The ids of the cases, in order.
    pub fn ids(&self) -> &BTreeSet<String> {
        &self.ids
    }

    /// Turns a listed failure into `known`, and a listed pass into `failed`.
    pub fn apply(&self, result: &mut CaseResult) {
        if !self.ids.contains(&result.id) {
            return;
        }
        match result.status {
            Status::Failed | Status::Unsupported | Status::Differs => result.status = Status::Known,
            Status::Passed => (result.status, result.stale) = (Status::Failed, true),
            Status::Skipped | Status::Known => {}
        }
    }

    /// The text of this baseline brought up to date with a report that no baseline was applied to.
    /// Comments, and cases that did not run, stay.
    pub fn updated(&self, report: &Report) -> String {
        let statuses: HashMap<&str, Status> =
            report.cases.iter().map(|case| (case.id.as_str(), case.status)).collect();
        let passes = |id: &str| statuses.get(id) == Some(&Status::Passed);
        let kept = self.lines.iter().filter(|(_, id)| !id.as_deref().is_some_and(passes));
        let is_new =
            |case: &&CaseResult| case.status.fails(report.strict) && !self.ids.contains(&case.id);
        let new = report.cases.iter().filter(is_new).map(|case| write_id(&case.id));
        let lines = kept.map(|(line, _)| line.clone()).chain(new);
        lines.fold(format!("{HEADER}{FORMAT}\n"), |text, line| text + &line + "\n")
    }
}

fn is_plain(id: &str) -> bool {
    id.contains('/') && id.chars().all(|own| own.is_alphanumeric() || "/-_.".contains(own))
}

fn write_id(id: &str) -> String {
    if is_plain(id) { id.to_owned() } else { serde_json::Value::from(id).to_string() }
}

fn read_id(line: &str) -> Result<Option<String>> {
    let mut quoted = serde_json::Deserializer::from_str(line).into_iter::<String>();
    let (id, rest) = match quoted.next() {
        Some(Ok(id)) => (id, &line[quoted.byte_offset()..]),
        _ if line.is_empty() || line.starts_with('#') => return Ok(None),
        _ => match line.split_once(char::is_whitespace).unwrap_or((line, "")) {
            (id, rest) if is_plain(id) => (id.to_owned(), rest),
            _ => (String::new(), line),
        },
    };
    if !rest.trim().is_empty() && !rest.trim().starts_with('#') {
        bail!("`{}` is neither a case's id nor a # comment", clausewise_common::excerpt(line));
    }
    Ok(Some(id))
}
