//! Gives each answer its final status, which may rest on other cases: probes, and twins.

use std::collections::HashMap;

use clausewise_corpus::{Case, Editions, Level, Request, Suite};

use super::asking::{Asked, is_refusal};
use crate::adapter::Reply;
use crate::protocol::Response;
use crate::report::review::{Excuse, Notes, Remark};
use crate::report::{CaseResult, Report, Review, Status, Subject};
use crate::verdict::{Fit, Shown, allows_success};

/// The review of a run, with no causes yet. `ask` gets the probes and twins that the run left out.
pub(crate) fn settle<'s>(
    suite: &'s Suite,
    subject: Subject,
    strict: bool,
    asked: &[Asked<'s>],
    ask: &mut dyn FnMut(&Request) -> Reply,
) -> Review {
    let mut shown = Shown::new(suite);
    asked.iter().for_each(|own| shown.note(own.case, own.fit.clone()));
    let (mut notes, mut results) = (Notes::default(), Vec::new());
    for own in asked {
        let mut result = own.result.clone();
        if own.fit != Fit::Ours {
            let remark = settle_one(suite, own, &mut result, &mut shown, ask);
            notes
                .remarks
                .extend((remark != Remark::default()).then(|| (result.id.clone(), remark)));
        }
        notes.times.insert(result.id.clone(), own.time);
        results.push(result);
    }
    for (case, twin) in unproven_refusals(suite, asked, ask) {
        notes.remarks.entry(case.id.clone()).or_default().refused_twin = Some(twin.id.clone());
    }
    let mut report = Report::new(subject, suite, results, strict);
    let answered = asked.iter().filter(|own| own.fit != Fit::Declined);
    let probed = answered.flat_map(|own| suite.subjects(own.case));
    for point in probed.chain(notes.remarks.values().filter_map(|own| own.point.as_deref())) {
        notes.points.entry(point.to_owned()).or_insert_with(|| suite.readings(point).clone());
    }
    let is_cited =
        |id: &String| notes.points.contains_key(id) || report.rulings.iter().any(|r| r.id == *id);
    report.rulings = suite.rulings.iter().filter(|own| is_cited(&own.id)).cloned().collect();
    let edition =
        |language: &String| Some((language.clone(), suite.editions().of(language)?.to_owned()));
    notes.editions = report.corpus.keys().filter_map(edition).collect();
    Review { report, notes }
}

fn settle_one<'s>(
    suite: &'s Suite,
    Asked { case, fit, .. }: &Asked<'s>,
    result: &mut CaseResult,
    shown: &mut Shown<'s>,
    ask: &mut dyn FnMut(&Request) -> Reply,
) -> Remark {
    result.status = fit.status(case, shown.binds(case, ask));
    let mut remark = Remark::default();
    if result.status == Status::Failed && *fit == Fit::Other {
        remark.premises = suite.premises(case).to_vec();
    }
    if result.status != Status::Differs {
        return remark;
    }
    let premise = (*fit == Fit::Other).then(|| shown.deciding_premise(case, ask)).flatten();
    remark.point = premise.or(suite.subjects(case).next()).map(str::to_owned);
    if let Fit::Reading(name) = fit {
        remark.reading = Some(name.clone());
    }
    if result.level == Level::Must {
        result.level = Level::Open;
        remark.excused = Some(if premise.is_some() { Excuse::Premise } else { Excuse::Allowed });
    }
    remark
}

/// The refusals in clauses that nothing else bears out, each with its twin, if every one's twin
/// was refused too.
fn unproven_refusals<'s>(
    suite: &'s Suite,
    asked: &[Asked<'s>],
    ask: &mut dyn FnMut(&Request) -> Reply,
) -> Vec<(&'s Case, &'s Case)> {
    let mut refused: HashMap<&str, bool> = asked
        .iter()
        .map(|own| (own.case.id.as_str(), own.is_refused && own.fit != Fit::Ours))
        .collect();
    let valid: Vec<&Case> =
        suite.cases().map(|(_, case)| case).filter(|c| must_succeed(c)).collect();
    if valid.iter().all(|case| refused.get(case.id.as_str()) == Some(&false)) {
        return Vec::new();
    }
    let mut unproven = Vec::new();
    for clause in asked.chunk_by(|a, b| a.result.clause() == b.result.clause()) {
        let is_right = |own: &&Asked| matches!(own.fit, Fit::Ours | Fit::Reading(_) | Fit::Excused);
        let evidence =
            || clause.iter().filter(is_right).filter(|own| own.result.level == Level::Must);
        if evidence().any(|own| !own.is_refused) {
            continue;
        }
        let with_refused_twin = |own: &Asked<'s>| {
            let twin = twin_of(own.case, &valid)?;
            let is_refused =
                refused.entry(&twin.id).or_insert_with(|| is_refusal(&ask(&twin.request)));
            is_refused.then_some((own.case, twin))
        };
        unproven.extend(
            evidence().map(with_refused_twin).collect::<Option<Vec<_>>>().unwrap_or_default(),
        );
    }
    unproven
}

/// Whether every implementation owes the case an answer that is no refusal.
fn must_succeed(case: &Case) -> bool {
    use clausewise_corpus::Outcome::{Accepted, Value};
    let is_plain = matches!(case.expect.outcome, Accepted | Value(_));
    case.level == Level::Must && is_plain && allows_success(&case.expect)
}

/// The valid case that is nearest in the corpus, and then most alike in its source.
fn twin_of<'s>(case: &Case, valid: &[&'s Case]) -> Option<&'s Case> {
    fn shared<T: PartialEq>(a: impl Iterator<Item = T>, b: impl Iterator<Item = T>) -> usize {
        a.zip(b).take_while(|(a, b)| a == b).count()
    }
    let is_offered = |other: &&Case| {
        other.request.features.is_none() || other.request.features == case.request.features
    };
    let mut folders = case.id.rmatch_indices('/').map(|(end, _)| &case.id[..=end]);
    let within = |folder| {
        valid.iter().copied().filter(move |other| other.id.starts_with(folder)).filter(is_offered)
    };
    let likeness = |other: &&Case| {
        let (a, b) = (case.request.source.bytes(), other.request.source.bytes());
        let length = a.len().max(b.len());
        let ends = shared(a.clone(), b.clone()) + shared(a.rev(), b.rev());
        (other.request.op == case.request.op, std::cmp::Reverse(length.saturating_sub(ends)))
    };
    folders.find_map(|folder: &str| within(folder).max_by_key(likeness))
}

/// Notes the failures in `language` that would be none in another of its editions.
pub(crate) fn note_other_editions(
    review: &mut Review,
    language: &str,
    load: impl Fn(&Editions) -> Option<Suite>,
) {
    let is_wrong =
        |case: &&CaseResult| case.language() == language && case.status == Status::Failed;
    let response =
        |case: &CaseResult| Response::from_fields(case.actual.as_ref()?.as_object()?.clone()).ok();
    let wrong = review.report.cases.iter().filter(is_wrong);
    let wrong: HashMap<&String, Reply> =
        wrong.filter_map(|case| Some((&case.id, Ok(response(case)?)))).collect();
    let others = Editions::all_of(language).iter().skip(1).filter(|_| !wrong.is_empty());
    for edition in others {
        let Some(suite) =
            Editions::default().with(language, edition).ok().and_then(|own| load(&own))
        else {
            continue;
        };
        let cases: HashMap<&String, &Case> =
            suite.cases().map(|(_, case)| (&case.id, case)).collect();
        for (id, reply) in &wrong {
            let fails = |case: &&Case| {
                Fit::of(&suite, case, reply).status(case, suite.level(case) == Level::Must)
                    == Status::Failed
            };
            if !cases.get(id).is_some_and(fails) {
                review.notes.remarks.entry((*id).clone()).or_default().passes_in =
                    Some((*edition).to_owned());
            }
        }
    }
}
