//! Stored reports: the JSON format, and merging the reports of one implementation.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use anyhow::{Error, Result, anyhow, bail, ensure};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use super::matrix::ruling_order;
use super::results::{CaseResult, FORMAT, Report, Status, Summary};
use super::review::{Notes, Review};
use crate::order::sort_by_key;
use crate::protocol::json;

const APART: &str = "to set them side by side, add --separate";

/// How the reports of several implementations are stored.
#[derive(Serialize, Deserialize)]
struct Several<R> {
    format: u64,
    reports: Vec<R>,
}

pub(super) fn to_json(reviews: &[Review]) -> serde_json::Result<String> {
    let whole = |review: &Review| {
        let head = json!({"format": FORMAT, "verdict": review.verdict()});
        let parts =
            [head, serde_json::to_value(&review.notes)?, serde_json::to_value(&review.report)?];
        let fields = parts.into_iter().filter_map(|part| match part {
            Json::Object(fields) => Some(fields),
            _ => None,
        });
        Ok(Json::Object(fields.flatten().collect()))
    };
    match reviews.iter().map(whole).collect::<serde_json::Result<Vec<_>>>()? {
        one if one.len() == 1 => serde_json::to_string(&one[0]),
        reports => serde_json::to_string(&Several { format: FORMAT, reports }),
    }
}

/// Reads the JSON format, of one implementation or of several.
pub(crate) fn parse(text: &str) -> Result<Vec<Review>> {
    ensure!(!text.trim().is_empty(), "it is empty; did the run that wrote it fail?");
    let stored = json::parse(text).map_err(|cause| {
        anyhow!("it is not one whole JSON value ({cause}); make it with `test --format json`")
    })?;
    check_format(&stored)?;
    let several = stored["reports"].as_array();
    several.into_iter().flatten().try_for_each(check_format)?;
    let reports: Vec<Report> = each(text, several.is_some())?;
    let has_cases = !reports.is_empty() && reports.iter().all(|own| !own.cases.is_empty());
    ensure!(has_cases, "it has no cases");
    let both = reports.into_iter().zip(each(text, several.is_some())?);
    Ok(both.map(|(report, notes)| Review { report, notes }).collect())
}

fn each<T: DeserializeOwned>(text: &str, is_several: bool) -> Result<Vec<T>> {
    let several = || json::parse_as(text).map(|several: Several<T>| several.reports);
    if is_several { several() } else { json::parse_as(text).map(|one| vec![one]) }
        .map_err(Error::msg)
}

/// Merges the reviews of each implementation. Each comes with the name of its file. One that was
/// merged has no causes yet.
pub(crate) fn merge(named: Vec<(String, Review)>) -> Result<Vec<Review>> {
    let mut groups: Vec<Vec<(String, Review)>> = Vec::new();
    for part in named {
        match groups.iter_mut().find(|own| own[0].1.implementation == part.1.implementation) {
            Some(group) => group.push(part),
            None => groups.push(vec![part]),
        }
    }
    groups.into_iter().map(merged).collect()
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

fn merged(parts: Vec<(String, Review)>) -> Result<Review> {
    for (index, later) in parts.iter().enumerate() {
        parts[..index].iter().try_for_each(|earlier| check_alike(earlier, later))?;
    }
    let mut whole = Report { cases: Vec::new(), ..parts[0].1.report.clone() };
    let causes = if let [(_, only)] = &parts[..] { only.notes.causes.clone() } else { Vec::new() };
    let mut notes = Notes { causes, ..Notes::default() };
    let mut cases: BTreeMap<String, (String, CaseResult)> = BTreeMap::new();
    for (name, Review { report: part, notes: own }) in parts {
        notes.stopped = notes.stopped.or(own.stopped);
        notes.editions.extend(own.editions);
        notes.points.extend(own.points);
        notes.remarks.extend(own.remarks);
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
    sort_by_key(&mut whole.cases, |case| (case.clause().to_owned(), case.index));
    sort_by_key(&mut whole.rulings, |ruling| ruling_order(&ruling.id));
    whole.rulings.dedup_by(|a, b| a.id == b.id);
    whole.summary = Summary::of(&whole.cases);
    Ok(Review { report: whole, notes })
}

fn check_alike((a_name, a): &(String, Review), (b_name, b): &(String, Review)) -> Result<()> {
    let both = format!("{a_name} and {b_name} are both of {}", a.implementation);
    ensure!(a.strict == b.strict, "{both}, but only one ran with --strict; {APART}");
    for (language, edition) in &a.notes.editions {
        if let Some(other) = b.notes.editions.get(language).filter(|other| *other != edition) {
            bail!("{both}, but by the {language} editions {edition} and {other}; {APART}");
        }
    }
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
