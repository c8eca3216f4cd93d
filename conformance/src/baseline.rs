//! The cases that an implementation is known to fail: a text file with an id or a pattern a line.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use anyhow::{Context, Result, bail};
use clausewise_corpus::text;
use wildmatch::WildMatch;

use crate::report::{CaseResult, Report, Review, Status, Summary};

/// The version of the baseline format.
pub const FORMAT: u64 = 2;
const HEADER: &str = "# clausewise baseline, format ";

/// The words that may follow an id. The first three are kinds of fault.
const MARKS: [&str; 5] = ["crash", "hang", "malformed", ANY, FLAKY];
/// It fails in any way. In format 1 every id means this.
const ANY: &str = "any";
/// It may fail in any way, or pass.
const FLAKY: &str = "flaky";

/// A baseline file.
#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// Every line but the header, with its entry, so that rewriting keeps the comments.
    lines: Vec<(String, Option<Entry>)>,
    ids: BTreeSet<String>,
    /// The lines of each id, and those of the patterns.
    by_id: HashMap<String, usize>,
    patterns: Vec<usize>,
}

#[derive(Clone, Debug)]
struct Entry {
    id: String,
    pattern: Option<WildMatch>,
    /// With none, it stands for a wrong answer, and not for a fault.
    mark: Option<&'static str>,
    comment: String,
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
        let (mut baseline, mut unmarked) = (Baseline::default(), Some(ANY));
        for (number, line) in (1..).zip(text.lines()) {
            match line.trim().strip_prefix(HEADER) {
                Some("1") => {}
                Some(format) if format.parse() == Ok(FORMAT) => unmarked = None,
                Some(format) => bail!("it is in format {format}, and this release reads {FORMAT}"),
                None => {
                    let entry =
                        Entry::read(line.trim()).with_context(|| format!("line {number}"))?;
                    baseline
                        .add(line, entry.map(|own| Entry { mark: own.mark.or(unmarked), ..own }));
                }
            }
        }
        Ok(baseline)
    }

    fn add(&mut self, line: &str, entry: Option<Entry>) {
        match &entry {
            Some(Entry { pattern: Some(_), .. }) => self.patterns.push(self.lines.len()),
            Some(Entry { id, .. }) => {
                self.ids.insert(id.clone());
                self.by_id.insert(id.clone(), self.lines.len());
            }
            None => {}
        }
        self.lines.push((line.to_owned(), entry));
    }

    /// The ids of the cases that it names one by one, in order.
    pub fn ids(&self) -> &BTreeSet<String> {
        &self.ids
    }

    /// Turns a listed failure into `known`, and a listed pass into `failed`.
    pub fn apply(&self, result: &mut CaseResult) {
        let is_listed = |entry: &Entry| entry.pattern.is_none() && entry.mark != Some(FLAKY);
        match result.status {
            Status::Skipped | Status::Known => {}
            Status::Passed => {
                let is_flaky = self.entries(&result.id).any(|entry| entry.mark == Some(FLAKY));
                result.stale = !is_flaky && self.entries(&result.id).any(is_listed);
                result.status = if result.stale { Status::Failed } else { Status::Passed };
            }
            _ if self.covers(result) => result.status = Status::Known,
            Status::Failed if self.entries(&result.id).next().is_some() => {
                let fault = fault_of(result).unwrap_or_default();
                result.note = Some(format!("The baseline lists this case, but not as a {fault}."));
            }
            _ => {}
        }
    }

    /// Whether it lists a case that did not pass, in the way that it did not.
    pub(crate) fn covers(&self, result: &CaseResult) -> bool {
        self.entries(&result.id).any(|entry| entry.covers(result))
    }

    pub(crate) fn lists(&self, id: &str) -> bool {
        self.entries(id).next().is_some()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.ids.is_empty() && self.patterns.is_empty()
    }

    /// The entries that name a case.
    fn entries<'b>(&'b self, id: &'b str) -> impl Iterator<Item = &'b Entry> {
        let lines = self.by_id.get(id).into_iter().chain(&self.patterns);
        lines.filter_map(|line| self.lines[*line].1.as_ref()).filter(move |entry| entry.names(id))
    }

    /// The patterns that name cases of the report, all of which pass.
    pub(crate) fn idle_patterns(&self, report: &Report) -> Vec<&str> {
        let entries = self.patterns.iter().filter_map(|line| self.lines[*line].1.as_ref());
        entries.filter(|entry| entry.is_idle(report)).map(|entry| entry.id.as_str()).collect()
    }

    /// The text of this baseline brought up to date with a report that no baseline was applied to.
    /// Comments, and cases that did not run, stay.
    pub fn updated(&self, report: &Report) -> String {
        self.rewritten(&Review::from(report.clone()), &BTreeSet::new())
    }

    /// Like [`Baseline::updated`], less the `dropped` ids, and marking what fails unsteadily.
    pub(crate) fn rewritten(&self, review: &Review, dropped: &BTreeSet<&str>) -> String {
        let results: HashMap<&str, &CaseResult> =
            review.cases.iter().map(|case| (case.id.as_str(), case)).collect();
        let mark = |case: &CaseResult| {
            review.remark(case).unsteadiness().map(|_| FLAKY).or(fault_of(case))
        };
        let mut next = Baseline::default();
        for (line, entry) in &self.lines {
            let Some(entry) = entry else {
                next.add(line, None);
                continue;
            };
            let result = results.get(entry.id.as_str()).filter(|_| entry.mark != Some(FLAKY));
            let mark = match result {
                _ if dropped.contains(entry.id.as_str()) || entry.is_idle(review) => continue,
                Some(case) if case.status == Status::Passed => continue,
                Some(case) if case.status != Status::Skipped => mark(case),
                _ => entry.mark,
            };
            let entry = Entry { mark, ..entry.clone() };
            next.add(&entry.to_line(), Some(entry));
        }
        for case in review.cases.iter().filter(|case| case.status.fails(review.strict)) {
            if !next.covers(case) {
                let entry = Entry {
                    id: case.id.clone(),
                    pattern: None,
                    mark: mark(case),
                    comment: String::new(),
                };
                next.add(&entry.to_line(), Some(entry));
            }
        }
        next.lines.iter().fold(format!("{HEADER}{FORMAT}\n"), |text, (line, _)| text + line + "\n")
    }
}

impl Report {
    /// Applies a baseline to every case.
    pub fn apply(&mut self, baseline: &Baseline) {
        self.cases.iter_mut().for_each(|case| baseline.apply(case));
        self.summary = Summary::of(&self.cases);
    }
}

fn fault_of(result: &CaseResult) -> Option<&'static str> {
    let fault =
        result.actual.as_ref()?["fault"].as_str().filter(|_| result.status == Status::Failed);
    MARKS.into_iter().find(|mark| Some(*mark) == fault)
}

impl Entry {
    fn read(line: &str) -> Result<Option<Entry>> {
        let mut quoted = serde_json::Deserializer::from_str(line).into_iter::<String>();
        let (id, is_pattern, rest) = match quoted.next() {
            Some(Ok(id)) => (id, false, &line[quoted.byte_offset()..]),
            _ if line.is_empty() || line.starts_with('#') => return Ok(None),
            _ => match line.split_once(char::is_whitespace).unwrap_or((line, "")) {
                (id, _) if is_plain(&id.replace('*', "")) => {
                    (id.to_owned(), id.contains('*'), &line[id.len()..])
                }
                _ => (String::new(), false, line),
            },
        };
        let word = rest.split('#').next().unwrap_or_default().trim_end();
        let mark = MARKS.into_iter().find(|mark| *mark == word.trim_start());
        if !word.is_empty() && (mark.is_none() || id.is_empty()) {
            let (line, marks) = (clausewise_common::excerpt(line), MARKS.join(", "));
            bail!(
                "`{line}` is neither a case's id nor a # comment; after an id may stand: {marks}"
            );
        }
        let (pattern, comment) =
            (is_pattern.then(|| WildMatch::new(&id)), rest[word.len()..].to_owned());
        Ok(Some(Entry { id, pattern, mark, comment }))
    }

    fn to_line(&self) -> String {
        let is_bare = self.pattern.is_some() || is_plain(&self.id);
        let id =
            if is_bare { self.id.clone() } else { serde_json::Value::from(&*self.id).to_string() };
        self.mark.iter().fold(id, |id, mark| format!("{id} {mark}")) + &self.comment
    }

    fn names(&self, id: &str) -> bool {
        self.pattern.as_ref().map_or(self.id == id, |pattern| pattern.matches(id))
    }

    fn covers(&self, result: &CaseResult) -> bool {
        matches!(self.mark, Some(ANY | FLAKY))
            || fault_of(result).is_none_or(|own| Some(own) == self.mark)
    }

    /// Whether it is a pattern that a whole run has no use for.
    fn is_idle(&self, report: &Report) -> bool {
        let named = || report.cases.iter().filter(|case| self.names(&case.id));
        self.pattern.is_some()
            && self.mark != Some(FLAKY)
            && report.partial().is_none()
            && named().next().is_some()
            && named().all(|case| case.status == Status::Passed)
    }
}

fn is_plain(id: &str) -> bool {
    id.contains('/') && id.chars().all(|own| own.is_alphanumeric() || "/-_.".contains(own))
}
