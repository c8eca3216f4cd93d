//! The corpus lint: what lacks a case, and what claims more or less than the specification does.

use std::collections::{HashMap, HashSet};

use clausewise_common::Phase;
use clausewise_corpus::{Case, Corpus, Level, Request, RulingStatus, Section, Spec};

use crate::{judge, reference};

/// Everything that is wrong with a corpus, a line each.
pub fn problems(corpus: &Corpus) -> Vec<String> {
    let mut problems = Vec::new();
    for (language, spec) in &corpus.specs {
        sections(corpus, language, spec, &mut problems);
    }
    uncited_rulings(corpus, &mut problems);
    repeats(corpus, &mut problems);
    for (_, case) in corpus.cases() {
        let flaw = flaw(corpus, case).or_else(|| leaning(corpus, case));
        problems.extend(flaw.map(|flaw| format!("{}: {flaw}", case.id)));
    }
    problems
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
    let cited: HashSet<&String> = corpus.cases().flat_map(|(_, case)| &case.rulings).collect();
    let mut seen = HashSet::new();
    for ruling in &corpus.rulings {
        if !seen.insert(&ruling.id) {
            problems.push(format!("{}: two rulings have this id", ruling.id));
        }
        // A folder of one's own cases has no spec.yaml, and need not cover anything.
        let is_owed = corpus.specs.keys().any(|language| ruling.is_of(language));
        if is_owed && !cited.contains(&ruling.id) && ruling.untestable.is_none() {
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
        Some("a must case names a ruling that is wholly open".to_owned())
    } else {
        judge::flaw_in(&case.request.language, &case.expect)
    }
}

/// Holds the case's level against the open rulings that the reference's run touches.
fn leaning(corpus: &Corpus, case: &Case) -> Option<String> {
    let (_, mut touched) = reference::answer_with_rulings(&case.request);
    match case.level {
        Level::Must => {
            touched.retain(|id| !case.tolerates.contains(id));
            (!touched.is_empty()).then(|| format!("a must case leans on {}", touched.join(", ")))
        }
        Level::Open => {
            let decides_phase = |id: &String| corpus.ruling(id).is_some_and(|r| r.decides_phase);
            let needs_no_mark = case.rulings.iter().any(decides_phase)
                || case.request.features.is_some()
                || case.expect.allows(Phase::Limit);
            (touched.is_empty() && !needs_no_mark).then(|| {
                format!(
                    "it is open on {}, but the reference touches no ruling",
                    case.rulings.join(", ")
                )
            })
        }
        Level::Should => None,
    }
}
