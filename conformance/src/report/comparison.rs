//! Stored reports: reading them, and merging those of one implementation.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use anyhow::{Error, Result, anyhow, bail, ensure};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::{CaseResult, FORMAT, Report, Status, Summary};
use crate::protocol::json;

const APART: &str = "to set them side by side, add --separate";

/// The reports of one or more implementations, one each.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The reports, in the order that they were first named.
    pub reports: Vec<Report>,
}

/// How the reports of several implementations are stored.
#[derive(Serialize, Deserialize)]
struct Several<R> {
    format: u64,
    reports: R,
}

impl From<Report> for Comparison {
    fn from(report: Report) -> Comparison {
        Comparison { reports: vec![report] }
    }
}

impl Comparison {
    /// Reads the JSON format, of one implementation or of several.
    pub fn parse(text: &str) -> Result<Comparison> {
        ensure!(!text.trim().is_empty(), "it is empty; did the run that wrote it fail?");
        let stored = json::parse(text).map_err(|cause| {
            anyhow!("it is not one whole JSON value ({cause}); make it with `test --format json`")
        })?;
        check_format(&stored)?;
        let reports = match stored["reports"].as_array() {
            Some(reports) => {
                reports.iter().try_for_each(check_format)?;
                json::parse_as(text).map(|several: Several<Vec<Report>>| several.reports)
            }
            None => json::parse_as(text).map(|report| vec![report]),
        };
        let reports = reports.map_err(Error::msg)?;
        let has_cases = !reports.is_empty() && reports.iter().all(|own| !own.cases.is_empty());
        ensure!(has_cases, "it has no cases");
        Ok(Comparison { reports })
    }

    /// Merges the reports of each implementation. Each comes with the name of its file.
    pub fn merge(named: Vec<(String, Report)>) -> Result<Comparison> {
        let mut groups: Vec<Vec<(String, Report)>> = Vec::new();
        for part in named {
            match groups.iter_mut().find(|own| own[0].1.implementation == part.1.implementation) {
                Some(group) => group.push(part),
                None => groups.push(vec![part]),
            }
        }
        Ok(Comparison { reports: groups.into_iter().map(merged).collect::<Result<_>>()? })
    }

    /// Whether no case fails any of the runs.
    pub fn succeeds(&self) -> bool {
        self.reports.iter().all(Report::succeeds)
    }

    pub(super) fn to_json(&self) -> serde_json::Result<String> {
        match self.reports.as_slice() {
            [report] => serde_json::to_string(report),
            reports => serde_json::to_string(&Several { format: FORMAT, reports }),
        }
    }
}

fn check_format(stored: &Json) -> Result<()> {
    ensure!(stored.get("findings").is_none(), "it holds the findings of `fuzz`, not a test run");
    let is_run = stored.get("cases").or(stored.get("reports")).is_some();
    match stored["format"].as_u64() {
        Some(later) if later > FORMAT => {
            bail!("it is in format {later}, and this release reads {FORMAT}; upgrade clausewise")
        }
        Some(FORMAT) if is_run => Ok(()),
        _ => bail!("it is JSON, but not what `clausewise test --format json` writes"),
    }
}

fn merged(parts: Vec<(String, Report)>) -> Result<Report> {
    for (index, later) in parts.iter().enumerate() {
        parts[..index].iter().try_for_each(|earlier| check_alike(earlier, later))?;
    }
    let mut whole = Report { cases: Vec::new(), ..parts[0].1.clone() };
    let mut cases: BTreeMap<String, (String, CaseResult)> = BTreeMap::new();
    for (name, part) in parts {
        for mut case in part.cases {
            if case.status != Status::Passed && part.rerun_arguments != whole.rerun_arguments {
                case.rerun_arguments.get_or_insert_with(|| part.rerun_arguments.clone());
            }
            match cases.entry(case.id.clone()) {
                Entry::Vacant(place) => drop(place.insert((name.clone(), case))),
                Entry::Occupied(place) => {
                    let (other, old) = place.get();
                    if let Some(conflict) = conflict(old, &case) {
                        let (subject, id) = (&whole.implementation, &case.id);
                        bail!(
                            "{other} and {name} are both of {subject}, but disagree on {id}: \
                             {conflict}; {APART}"
                        );
                    }
                }
            }
        }
        whole.corpus.extend(part.corpus);
        whole.clauses.extend(part.clauses);
        whole.rulings.extend(part.rulings);
    }
    whole.cases = cases.into_values().map(|(_, case)| case).collect();
    whole.cases.sort_by(|a, b| (a.clause(), a.index).cmp(&(b.clause(), b.index)));
    whole.rulings.sort_by_cached_key(|ruling| super::matrix::ruling_order(&ruling.id));
    whole.rulings.dedup_by(|a, b| a.id == b.id);
    whole.summary = Summary::of(&whole.cases);
    Ok(whole)
}

fn check_alike((a_name, a): &(String, Report), (b_name, b): &(String, Report)) -> Result<()> {
    let both = format!("{a_name} and {b_name} are both of {}", a.implementation);
    ensure!(a.strict == b.strict, "{both}, but only one ran with --strict; {APART}");
    for (language, size) in &a.corpus {
        if let Some(other) = b.corpus.get(language).filter(|other| *other != size) {
            bail!(
                "{both}, but ran on two {language} corpora, of {size} and {other} cases; {APART}"
            );
        }
    }
    Ok(())
}

fn conflict(a: &CaseResult, b: &CaseResult) -> Option<String> {
    if a.status != b.status {
        Some(format!("it is `{}` in one and `{}` in the other", a.status.name(), b.status.name()))
    } else if (a.level, &a.request, &a.expected) != (b.level, &b.request, &b.expected) {
        Some("the case itself is not the same".to_owned())
    } else {
        (!a.agrees_with(b)).then(|| "it got two different answers".to_owned())
    }
}
