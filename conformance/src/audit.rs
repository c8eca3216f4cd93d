//! The corpus lint: what lacks a case, and what claims more or less than the specification does.

use std::collections::{HashMap, HashSet};

use clausewise_common::Phase;
use clausewise_corpus::{
    Case, Corpus, Editions, Level, Request, Ruling, RulingStatus, Section, Spec, Suite,
};

use crate::{judge, reference};

/// Everything that is wrong with a corpus in the default editions, a line each.
pub fn problems(corpus: &Corpus) -> Vec<String> {
    problems_in(&Editions::default(), corpus, &|_, _| None)
}

/// Like [`problems`], in the suite's editions, and with its open points, fences and premises.
pub fn problems_of(suite: &Suite) -> Vec<String> {
    let points: HashSet<&str> = suite.points().map(|point| point.id.as_str()).collect();
    let mut problems =
        problems_in(suite.editions(), suite, &|case, touched| terms(suite, &points, case, touched));
    for ruling in suite.rulings.iter().filter(|ruling| is_owed(suite, ruling)) {
        let flaw = point_flaw(suite, ruling, points.contains(ruling.id.as_str()));
        problems.extend(flaw.map(|flaw| format!("{}: {flaw}", ruling.id)));
    }
    problems
}

/// `more` finds a flaw in a case, given the points that the reference touches.
fn problems_in(
    editions: &Editions,
    corpus: &Corpus,
    more: &dyn Fn(&Case, &[String]) -> Option<String>,
) -> Vec<String> {
    let mut problems = Vec::new();
    for (language, spec) in &corpus.specs {
        sections(corpus, language, spec, &mut problems);
    }
    uncited_rulings(corpus, &mut problems);
    repeats(corpus, &mut problems);
    for (_, case) in corpus.cases() {
        let flaw = flaw(corpus, case).or_else(|| {
            let (_, touched) = reference::answer_with_points(editions, &case.request);
            more(case, &touched).or_else(|| leaning(case, &touched))
        });
        problems.extend(flaw.map(|flaw| format!("{}: {flaw}", case.id)));
    }
    problems
}

/// A folder of one's own cases has no spec.yaml, and need not cover anything.
fn is_owed(corpus: &Corpus, ruling: &Ruling) -> bool {
    corpus.specs.keys().any(|language| ruling.is_of(language))
}

fn sections(corpus: &Corpus, language: &str, spec: &Spec, problems: &mut Vec<String>) {
    let clauses = || corpus.clauses.iter().filter(|clause| clause.language() == language);
    for section in &spec.sections {
        let mut complain =
            |flaw: &str| problems.push(format!("{language}, section `{}`: {flaw}", section.title));
        if section.clauses.is_empty() == section.untestable.is_none() {
            complain("it needs either `clauses` or the reason why it is `untestable`");
        }
        for path in &section.clauses {
            if !clauses()
                .any(|clause| clause.section == section.title && Section::lists(path, clause))
            {
                complain(&format!("`{path}` is no clause of this section"));
            }
        }
    }
    for clause in clauses().filter(|clause| !spec.sections.iter().any(|s| s.holds(clause))) {
        problems
            .push(format!("{}: spec.yaml does not list it under `{}`", clause.id, clause.section));
    }
}

fn uncited_rulings(corpus: &Corpus, problems: &mut Vec<String>) {
    let cited = corpus.cases().flat_map(|(_, case)| &case.rulings);
    let cited: HashSet<&str> = cited.flat_map(|id| [id, Ruling::whole_of(id)]).collect();
    let mut seen = HashSet::new();
    for ruling in &corpus.rulings {
        if !seen.insert(&ruling.id) {
            problems.push(format!("{}: two rulings have this id", ruling.id));
        }
        // A case may name a firm part by its whole ruling.
        let id = if ruling.status == RulingStatus::Firm {
            Ruling::whole_of(&ruling.id)
        } else {
            &ruling.id
        };
        if is_owed(corpus, ruling) && !cited.contains(id) && ruling.untestable.is_none() {
            problems.push(format!("{}: no case names this ruling", ruling.id));
        }
    }
}

fn repeats(corpus: &Corpus, problems: &mut Vec<String>) {
    let mut firsts: HashMap<String, &str> = HashMap::new();
    for (_, case) in corpus.cases() {
        let first = *firsts.entry(canonical(&case.request)).or_insert(&case.id);
        if first != case.id {
            problems.push(format!("{}: it repeats the request of {first}", case.id));
        }
    }
}

fn canonical(request: &Request) -> String {
    let mut request = request.clone();
    request.features.iter_mut().for_each(|features| features.sort());
    request.input.take_if(|input| input.as_object().is_some_and(|fields| fields.is_empty()));
    let mut json = request.to_json();
    json.sort_all_objects();
    json.to_string()
}

fn flaw(corpus: &Corpus, case: &Case) -> Option<String> {
    let in_id = |own: char| own.is_ascii_lowercase() || own.is_ascii_digit() || "/-".contains(own);
    let status = |id: &String| corpus.ruling(id).map(|ruling| ruling.status);
    let is_ours = |id: &String| status(id) != Some(RulingStatus::Firm);
    if let Some(id) = case.rulings.iter().chain(&case.tolerates).find(|id| status(id).is_none()) {
        Some(format!("there is no ruling {id}"))
    } else if !case.id.chars().all(in_id) {
        Some("an id has only lower-case letters, digits and hyphens".to_owned())
    } else if case.level == Level::Open && !case.rulings.iter().any(is_ours) {
        Some("an open case must name a ruling that is open or mixed".to_owned())
    } else if case.level == Level::Must
        && case
            .rulings
            .iter()
            .any(|id| status(id) == Some(RulingStatus::Open) && !case.tolerates.contains(id))
    {
        Some("a must case names an open ruling, but gives no `readings`".to_owned())
    } else {
        judge::flaw_in(&case.request.language, &case.expect)
    }
}

/// The points among `touched` that none of the `named` rulings covers.
fn unnamed<'t>(touched: &'t [String], named: &[&String]) -> Vec<&'t str> {
    let is_named = |point: &&String| named.iter().any(|id| Ruling::covers(id, point));
    touched.iter().filter(|point| !is_named(point)).map(String::as_str).collect()
}

fn leaning(case: &Case, touched: &[String]) -> Option<String> {
    let unnamed = unnamed(touched, &Vec::from_iter(&case.tolerates));
    (case.level == Level::Must && !unnamed.is_empty())
        .then(|| format!("a must case leans on {}", unnamed.join(", ")))
}

/// Holds a case's open point, readings and premises against the rulings, and against the points
/// that the reference touches.
fn terms(suite: &Suite, points: &HashSet<&str>, case: &Case, touched: &[String]) -> Option<String> {
    let subjects: Vec<&str> = suite.subjects(case).collect();
    let is_probe = suite.level(case) == Level::Open || !suite.other_answers(case).is_empty();
    let is_embedded = suite.specs.contains_key(&case.request.language);
    let mut named = suite
        .premises(case)
        .iter()
        .map(String::as_str)
        .chain(subjects.iter().copied().filter(|_| is_embedded));
    if let Some(id) = named.find(|id| !points.contains(id)) {
        return Some(format!("{id} is no open point; name one of its open parts, or none"));
    }
    if let Some(id) = touched.iter().find(|id| is_embedded && !points.contains(id.as_str())) {
        return Some(format!("the reference marks {id}, which is no open point"));
    }
    if is_probe && is_embedded && subjects.len() != 1 {
        return Some("`ruling` must name one open point; the others are `premises`".to_owned());
    }
    for (name, expect) in suite.other_answers(case) {
        if !subjects.iter().any(|point| suite.readings(point).contains_key(name)) {
            return Some(format!("`{name}` is no reading of {}", subjects.join(", ")));
        }
        if let Some(flaw) = judge::flaw_in(&case.request.language, expect) {
            return Some(format!("the reading `{name}`: {flaw}"));
        }
    }
    let as_premises = suite.premises(case).iter();
    let as_subjects = case.rulings.iter().filter(|id| subjects.contains(&id.as_str()));
    let unnamed =
        unnamed(touched, &Vec::from_iter(as_premises.chain(as_subjects).chain(&case.tolerates)));
    if suite.level(case) == Level::Must && !unnamed.is_empty() {
        return Some(format!("a must case leans on {}", unnamed.join(", ")));
    }
    let is_touched = |subject: &&str| touched.iter().any(|point| Ruling::covers(subject, point));
    let needs_no_mark = subjects.iter().any(|id| suite.ruling(id).is_some_and(|r| r.decides_phase))
        || case.request.features.is_some()
        || [Phase::Limit, Phase::Request].into_iter().any(|phase| case.expect.allows(phase));
    (is_probe && !needs_no_mark && !subjects.iter().any(is_touched)).then(|| {
        format!("it probes {}, but the reference does not touch that", subjects.join(", "))
    })
}

fn point_flaw(suite: &Suite, ruling: &Ruling, is_point: bool) -> Option<&'static str> {
    let has_readings = !suite.readings(&ruling.id).is_empty();
    let is_fenced = || suite.probes(&ruling.id).into_iter().any(|case| suite.is_fence(case));
    if ruling.status == RulingStatus::Mixed && suite.parts(ruling).is_empty() {
        Some("split it into `parts` that are firm or open")
    } else if is_point != has_readings {
        Some("an open point, and nothing else, lists `readings`")
    } else {
        (is_point && ruling.untestable.is_none() && !is_fenced())
            .then_some("no must case fences it")
    }
}
