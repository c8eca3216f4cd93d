//! One cause of differences, with its smallest example.

use clausewise_corpus::{Case, Editions, Level, Request, yaml};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json, json};

use super::cause::Cause;
use super::difference::{Difference, Twin};
use super::lines::Unsteady;
use super::programs::Programs;
use super::shrinking::Example;
use crate::adapter::Reply;
use crate::order::set_of;
use crate::protocol::{Response, request_in};
use crate::{judge, reference};

/// How many further examples a finding keeps. `--known` needs those of a violation.
const MAX_ALSO: usize = 250;
const MAX_ALSO_IF_OPEN: usize = 3;

const DEPENDS: &str = "an answer that depends on earlier requests";
const VARIES: &str = "an answer that varies";

/// One cause of differences, with its smallest example.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Finding {
    /// The id of its clause, as a corpus file.
    pub id: String,
    /// `open` when another reading of an open point may explain it, else `must`.
    pub level: Level,
    /// The open points that may explain it. For a `must` finding: those that it passes through,
    /// all of which the implementation reads as we do.
    pub rulings: Vec<String>,
    /// What tells it from other findings.
    pub cause: Cause,
    /// How many programs showed it.
    pub count: u64,
    /// Whether shrinking ran to its end.
    pub shrunk: bool,
    /// The smallest request. Under `after` it has the requests that must come first, if any must.
    pub request: Json,
    /// The reference's answer, in the form of an expectation. For a broken law it also has `law`:
    /// its `name` and `basis`, the other `request`, and the `answer` to that.
    pub expected: Json,
    /// The adapter's response, or its fault.
    pub actual: Json,
    /// Other shrunk requests that were taken for the same cause, each with its `actual`.
    pub also: Vec<Json>,
}

impl Finding {
    /// Whether it fails a run.
    pub fn fails(&self, strict: bool) -> bool {
        strict || self.level == Level::Must || self.is_fault()
    }

    /// The finding as a corpus file, which `clausewise test --corpus` replays.
    pub fn to_clause(&self) -> String {
        let constructs: Vec<&str> = self.cause.constructs.iter().map(String::as_str).collect();
        let rule = format!("Fuzzing found {}: {}.", self.cause.symptom, constructs.join(", "));
        let points = if self.level == Level::Must { "premises" } else { "ruling" };
        let mut head = json!({
            "format": clausewise_corpus::FORMAT, "section": "Fuzz findings", "level": self.level,
            points: self.rulings, "rule": rule,
        });
        let edition = self.request.get("edition");
        edition.into_iter().for_each(|edition| head["edition"] = edition.clone());
        let lines = |fields: &Json, indent: &str| -> String {
            let fields = fields.as_object().into_iter().flatten();
            fields.map(|(key, value)| format!("{indent}{key}: {}\n", yaml::inline(value))).collect()
        };
        let case = |(name, fields): (String, Json)| {
            format!("  - name: {name}\n{}", lines(&fields, "    "))
        };
        format!(
            "{}cases:\n{}",
            lines(&head, ""),
            String::from_iter(self.cases().into_iter().map(case))
        )
    }

    /// Its cases by name: any earlier requests, the shrunk one, and the other side of its law.
    fn cases(&self) -> Vec<(String, Json)> {
        let only = |fields: &Json, keys: &[&str]| -> Map<String, Json> {
            let present =
                keys.iter().filter_map(|key| Some(((*key).to_owned(), fields.get(key)?.clone())));
            present.collect()
        };
        let case = |request: &Json, expected: &Json, twin: &Json| {
            let mut case = only(request, &["op", "source", "input", "features"]);
            case.extend(expected.as_object().cloned().unwrap_or_default());
            case.shift_remove("law");
            let twin = twin.is_object().then(|| only(twin, &["source", "input"]).into());
            case.extend(twin.map(|twin| ("same_as".to_owned(), twin)));
            Json::Object(case)
        };
        let mut cases = Vec::new();
        for (number, request) in (1..).zip(self.earlier()) {
            // Only its effect matters, so any answer will do.
            let mut expected = ours(request).unwrap_or_default();
            expected["level"] = "open".into();
            cases.push((format!("earlier-{number}"), case(request, &expected, &Json::Null)));
        }
        let twin = &self.expected["law"]["request"];
        cases.push(("shrunk".to_owned(), case(&self.request, &self.expected, twin)));
        cases.extend(ours(twin).map(|own| ("twin".to_owned(), case(twin, &own, &self.request))));
        cases
    }

    pub(super) fn of(example: &Example, programs: &Programs) -> Finding {
        let Example { trial, difference, is_shrunk } = example;
        let Difference { request, expected, actual, level, points, twin } = difference;
        let mut expected = expectation(request, expected);
        let mut cause = Cause::of(trial, difference.symptom(), programs.generator);
        if let Some(Twin { law, request, answer }) = twin {
            let (request, answer) =
                (request_in(&programs.editions, request), answer.clone().into_json());
            expected["law"] =
                json!({"name": law.name, "basis": law.basis, "request": request, "answer": answer});
            // A fault that breaks one law of a clause often breaks the others.
            let constructs = set_of([law.basis.to_owned()]);
            cause = Cause { symptom: "a broken law".to_owned(), constructs, ..Cause::default() };
        }
        let plain = Finding::new(&programs.editions, request, expected, actual, cause);
        Finding { level: *level, rulings: points.clone(), shrunk: *is_shrunk, ..plain }
    }

    /// A corpus case that the implementation fails.
    pub(super) fn of_case(editions: &Editions, case: &Case, actual: &Reply) -> Finding {
        let cause = Cause {
            symptom: "an answer that no reading gives".to_owned(),
            // One fault often fails the probes of several points.
            constructs: set_of(["a probe of an open point".to_owned()]),
            ..Cause::default()
        };
        Finding::new(editions, &case.request, case.expect.to_json(), actual, cause)
    }

    /// What a fresh process answers is expected, unless that is no answer.
    pub(super) fn of_unsteady(
        editions: &Editions,
        Unsteady { request, alone, other }: &Unsteady,
        earlier: Option<Vec<Request>>,
    ) -> Finding {
        let (expected, actual) = match alone {
            Ok(alone) => (alone.clone(), other),
            Err(_) => (reference::answer_in(editions, request), alone),
        };
        let cause = Cause {
            symptom: if earlier.is_some() { DEPENDS } else { VARIES }.to_owned(),
            constructs: set_of(["a request always gets the same answer".to_owned()]),
            ..Cause::default()
        };
        let mut finding =
            Finding::new(editions, request, expectation(request, &expected), actual, cause);
        if let Some(earlier) = earlier {
            finding.request["after"] =
                earlier.iter().map(|own| request_in(editions, own)).collect();
        }
        finding
    }

    fn new(
        editions: &Editions,
        own: &Request,
        expected: Json,
        actual: &Reply,
        cause: Cause,
    ) -> Finding {
        let request = request_in(editions, own);
        // The id depends on the request alone, so that campaigns can share a folder. It is FNV-1a,
        // since the standard hasher may change from one release of Rust to the next.
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        let hash = request.to_string().bytes().fold(0xCBF2_9CE4_8422_2325, step);
        Finding {
            id: format!("{}/fuzz/{:012x}", own.language, hash >> 16),
            level: Level::Must,
            rulings: Vec::new(),
            cause,
            count: 1,
            shrunk: true,
            request,
            expected,
            actual: reply_to_json(actual),
            also: Vec::new(),
        }
    }

    pub(super) fn earlier(&self) -> &[Json] {
        self.request["after"].as_array().map_or(&[], Vec::as_slice)
    }

    pub(super) fn is_fault(&self) -> bool {
        self.actual.get("fault").is_some()
    }

    /// Whether its request gets more than one answer.
    pub(super) fn is_unsteady(&self) -> bool {
        [DEPENDS, VARIES].contains(&self.cause.symptom.as_str())
    }

    /// Whether `other` is likely this again. An open point never absorbs a violation.
    pub(super) fn explains(&self, other: &Finding) -> bool {
        if self.is_unsteady() || other.is_unsteady() {
            return self.is_unsteady() && other.is_unsteady();
        }
        match (self.fails(false), other.fails(false)) {
            (false, false) => {
                let has_its_points = self.rulings.iter().all(|own| other.rulings.contains(own));
                has_its_points && self.rulings.is_empty() == other.rulings.is_empty()
            }
            (true, true) => {
                self.request == other.request
                    || (self.actual["fault"] == other.actual["fault"]
                        && self.cause.explains(&other.cause))
            }
            _ => false,
        }
    }

    pub(super) fn size(&self) -> (bool, usize, usize, String) {
        let text = self.request.to_string();
        (!self.shrunk, self.cause.spelling.len().max(self.cause.constructs.len()), text.len(), text)
    }

    /// Whether `other`, another example of this cause, is the better one to show.
    pub(super) fn yields_to(&self, other: &Finding) -> bool {
        other.size() < self.size() && other.explains(self) && !self.is_unsteady()
    }

    /// Takes in another example of the same cause.
    pub(super) fn absorb(&mut self, mut other: Finding) {
        if self.yields_to(&other) {
            std::mem::swap(self, &mut other);
        }
        self.count += other.count;
        let adds_nothing = other.request == self.request;
        other.request["actual"] = other.actual;
        let most = if self.fails(false) { MAX_ALSO } else { MAX_ALSO_IF_OPEN };
        for example in (!adds_nothing).then_some(other.request).into_iter().chain(other.also) {
            if self.also.len() < most && !self.also.contains(&example) {
                self.also.push(example);
            }
        }
    }
}

pub(super) fn reply_to_json(reply: &Reply) -> Json {
    reply.clone().map_or_else(|fault| json!(fault), Response::into_json)
}

pub(super) fn expectation(request: &Request, response: &Response) -> Json {
    judge::expectation_of(&request.language, response).map(|own| own.to_json()).unwrap_or_default()
}

/// The reference's answer to a request of a finding, as an expectation.
fn ours(fields: &Json) -> Option<Json> {
    let (editions, request) = reference::read_request(fields.as_object()?.clone()).ok()?;
    Some(expectation(&request, &reference::answer_in(&editions, &request)))
}
