//! Runs cases, and gives each its status.

use clausewise_corpus::{Case, Clause, Level};
use serde_json::{Value as Json, json};

use crate::adapter::{Connection, Fault, FaultKind, Reply};
use crate::protocol::Answer;
use crate::report::{CaseResult, Status};
use crate::{judge, workers};

/// The longest answer that a report keeps whole.
const MAX_ACTUAL_BYTES: usize = 256 << 10;

/// Asks every case over the connections side by side, calling `tick` after each.
/// The results are in the cases' order.
pub fn run(
    connections: &mut [Connection],
    cases: &[(&Clause, &Case)],
    tick: impl Fn() + Sync,
) -> Vec<CaseResult> {
    workers::map(connections, cases, |connection, (_, case)| {
        let result = result_of(case, connection.ask(&case.request));
        tick();
        result
    })
}

/// Judges the reply to one case.
pub fn result_of(case: &Case, reply: Reply) -> CaseResult {
    let judged = reply.and_then(|response| {
        let passes = judge::passes(&case.request, &case.expect, &response);
        Ok((passes.map_err(|cause| Fault::new(FaultKind::Malformed, cause))?, response))
    });
    let is_must = case.level == Level::Must;
    let status = match &judged {
        Err(_) => Status::Failed,
        Ok((true, _)) => Status::Passed,
        Ok((false, response)) => match response.answer {
            Answer::Unsupported(_) if is_must && case.request.features.is_none() => {
                Status::Unsupported
            }
            Answer::Unsupported(_) => Status::Skipped,
            _ if is_must => Status::Failed,
            _ => Status::Differs,
        },
    };
    let mut result = CaseResult::new(case, status);
    if status != Status::Passed {
        let actual = judged.map_or_else(|fault| json!(fault), |(_, response)| response.into_json());
        result.actual = Some(abridged(actual));
    }
    if !matches!(status, Status::Passed | Status::Skipped) {
        result.request = Some(case.request.to_json());
        result.expected = Some(case.expect.to_json());
        result.note.clone_from(&case.note);
    }
    result
}

fn abridged(actual: Json) -> Json {
    let text = actual.to_string();
    if text.len() <= MAX_ACTUAL_BYTES && crate::protocol::json::fits_in_a_report(&text) {
        return actual;
    }
    json!({"abridged": text.chars().take(2_000).collect::<String>(), "bytes": text.len()})
}
