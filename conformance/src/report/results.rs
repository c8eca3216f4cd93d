//! The status of each case in a run, as the JSON format has it.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use clausewise_corpus::{Case, Corpus, Level, Ruling};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::order::set_of;
use crate::terminal;

/// The version of the JSON report format.
pub const FORMAT: u64 = 1;

/// How one implementation did on a selection of cases.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    /// [`FORMAT`].
    pub format: u64,
    /// The release of clausewise that made it.
    #[serde(default)]
    pub clausewise: String,
    /// What was tested.
    pub implementation: Subject,
    /// Whether a difference fails the run.
    pub strict: bool,
    /// The words after `clausewise test --filter ID` that run one case again as this run did.
    #[serde(default)]
    pub rerun_arguments: Vec<String>,
    /// How many cases the corpus has in each language of the run, selected or not.
    #[serde(default)]
    pub corpus: BTreeMap<String, usize>,
    /// How many cases have each status.
    pub summary: Summary,
    /// Every selected case, in the corpus's order.
    pub cases: Vec<CaseResult>,
    /// The clauses of those cases, by id.
    #[serde(default)]
    pub clauses: BTreeMap<String, ClauseText>,
    /// The rulings that those cases rest on.
    #[serde(default)]
    pub rulings: Vec<Ruling>,
}

/// The implementation in a report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    /// Its name.
    pub name: String,
    /// Its version.
    pub version: String,
}

/// What a report says of a clause.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClauseText {
    /// The title of its section.
    pub section: String,
    /// The section's place in its specification, from 0.
    #[serde(default)]
    pub section_index: usize,
    /// The clause in words.
    pub rule: String,
}

/// How one case went.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CaseResult {
    /// The case's id.
    pub id: String,
    /// Its place in its clause, from 0, by which merged shards get back into order.
    #[serde(default)]
    pub index: usize,
    /// The case's level; `open` for a `must` case whose answer another reading excuses.
    pub level: Level,
    /// The verdict.
    pub status: Status,
    /// Whether it is `failed` only because it passes while the baseline lists it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub stale: bool,
    /// The rulings that the case rests on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rulings: Vec<String>,
    /// The mistake that the case catches, where the answers differ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The request, where the answers differ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub request: Option<Json>,
    /// The expectation as `export` prints it, where the answers differ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<Json>,
    /// The response or the [fault](crate::adapter::Fault), unless it passed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<Json>,
    /// In a merged report, the [`Report::rerun_arguments`] of its own run, where they are others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rerun_arguments: Option<Vec<String>>,
}

/// The verdict on a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// As expected.
    Passed,
    /// Wrong on a `must` case; or a crash, hang or malformed reply on any case.
    Failed,
    /// Another answer on a `should` or `open` case, or one that another reading gives.
    Differs,
    /// The adapter declined a `must` case that names no features.
    Unsupported,
    /// The adapter declined any other case.
    Skipped,
    /// It fails, as the baseline says.
    Known,
}

/// How many cases have each status.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "each field is a `Status`")]
pub struct Summary {
    pub passed: usize,
    pub failed: usize,
    pub differs: usize,
    pub unsupported: usize,
    pub skipped: usize,
    pub known: usize,
}

impl Status {
    /// Every status, in the order that reports show them.
    pub const ALL: [Status; 6] = {
        use Status::*;
        [Passed, Failed, Unsupported, Known, Differs, Skipped]
    };

    /// Its name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Status::Passed => "passed",
            Status::Failed => "failed",
            Status::Differs => "differs",
            Status::Unsupported => "unsupported",
            Status::Skipped => "skipped",
            Status::Known => "known",
        }
    }

    /// Whether a case with this status fails the run.
    pub fn fails(self, strict: bool) -> bool {
        matches!(self, Status::Failed | Status::Unsupported) || (strict && self == Status::Differs)
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = if self.name.trim().is_empty() { "unnamed" } else { &self.name };
        f.write_str(format!("{name} {}", self.version).trim())
    }
}

impl Summary {
    /// Counts these cases.
    pub fn of<'c>(cases: impl IntoIterator<Item = &'c CaseResult>) -> Summary {
        let mut summary = Summary::default();
        cases.into_iter().for_each(|case| *summary.slot(case.status) += 1);
        summary
    }

    /// How many cases have this status.
    pub fn count(mut self, status: Status) -> usize {
        *self.slot(status)
    }

    fn slot(&mut self, status: Status) -> &mut usize {
        match status {
            Status::Passed => &mut self.passed,
            Status::Failed => &mut self.failed,
            Status::Differs => &mut self.differs,
            Status::Unsupported => &mut self.unsupported,
            Status::Skipped => &mut self.skipped,
            Status::Known => &mut self.known,
        }
    }
}

impl CaseResult {
    pub(crate) fn new(case: &Case, status: Status) -> CaseResult {
        CaseResult {
            id: case.id.clone(),
            index: 0,
            level: case.level,
            status,
            stale: false,
            rulings: case.rulings.clone(),
            note: None,
            request: None,
            expected: None,
            actual: None,
            rerun_arguments: None,
        }
    }

    /// The id of the case's clause.
    pub fn clause(&self) -> &str {
        self.id.rsplit_once('/').map_or("", |(clause, _)| clause)
    }

    /// The case's name within its clause.
    pub fn name(&self) -> &str {
        self.id.rsplit('/').next().unwrap_or_default()
    }

    /// The case's language.
    pub fn language(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }
}

impl Report {
    /// The report of `cases`, which come from `corpus`.
    pub fn new(
        implementation: Subject,
        corpus: &Corpus,
        mut cases: Vec<CaseResult>,
        strict: bool,
    ) -> Report {
        let numbered = corpus.clauses.iter().flat_map(|clause| clause.cases.iter().enumerate());
        let indices: HashMap<&String, usize> = numbered.map(|(n, case)| (&case.id, n)).collect();
        let mut sizes = BTreeMap::new();
        for case in &mut cases {
            case.index = indices.get(&case.id).copied().unwrap_or_default();
            sizes.insert(case.language().to_owned(), 0);
        }
        for clause in &corpus.clauses {
            sizes.entry(clause.language().to_owned()).and_modify(|n| *n += clause.cases.len());
        }
        let clause_ids = set_of(cases.iter().map(CaseResult::clause));
        let clauses =
            corpus.clauses.iter().filter(|clause| clause_ids.contains(clause.id.as_str()));
        let clauses = clauses.map(|clause| {
            let sections =
                corpus.specs.get(clause.language()).map_or(&[][..], |spec| &spec.sections);
            let section_index = sections.iter().take_while(|s| s.title != clause.section).count();
            let (section, rule) = (clause.section.clone(), clause.rule.clone());
            (clause.id.clone(), ClauseText { section, section_index, rule })
        });
        let cited = set_of(cases.iter().flat_map(|case| &case.rulings));
        Report {
            format: FORMAT,
            clausewise: env!("CARGO_PKG_VERSION").to_owned(),
            implementation,
            strict,
            corpus: sizes,
            rerun_arguments: Vec::new(),
            summary: Summary::of(&cases),
            clauses: clauses.collect(),
            rulings: corpus.rulings.iter().filter(|r| cited.contains(&r.id)).cloned().collect(),
            cases,
        }
    }

    /// Whether no case fails the run, and not all were skipped.
    pub fn succeeds(&self) -> bool {
        let is_void =
            !self.cases.is_empty() && self.cases.iter().all(|c| c.status == Status::Skipped);
        !is_void && !self.cases.iter().any(|case| case.status.fails(self.strict))
    }

    /// The cases by language and section, in the specification's order.
    pub fn by_section(&self) -> Vec<(&str, &str, Vec<&CaseResult>)> {
        let mut sections: BTreeMap<_, Vec<&CaseResult>> = BTreeMap::new();
        for case in &self.cases {
            let clause = self.clauses.get(case.clause());
            let (index, title) = clause.map_or((0, ""), |own| (own.section_index, &own.section));
            sections.entry((case.language(), index, title)).or_default().push(case);
        }
        sections.into_iter().map(|((language, _, title), cases)| (language, title, cases)).collect()
    }

    /// The shell command that runs just this case again.
    pub fn rerun_command(&self, case: &CaseResult) -> String {
        self.command_for(case, &["--filter", &case.id])
    }

    /// The shell command that runs the `selection` as this case was run.
    pub(crate) fn command_for(&self, case: &CaseResult, selection: &[&str]) -> String {
        let start = ["clausewise", "test"].iter().chain(selection).copied();
        let arguments = case.rerun_arguments.as_ref().unwrap_or(&self.rerun_arguments);
        terminal::shell_command(start.chain(arguments.iter().map(String::as_str)))
    }
}
