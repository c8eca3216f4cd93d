//! Runs cases one by one, as they hold for any implementation. [`crate::review`] also holds an
//! implementation to the readings that it shows.

use clausewise_corpus::{Case, Clause, Level, Suite};
use serde_json::{Value as Json, json};

use crate::adapter::{Connection, Reply};
use crate::report::{CaseResult, Status};
use crate::verdict::Fit;
use crate::workers;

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
    let suite = Suite::default();
    result(&suite, case, &Fit::of(&suite, case, &reply), reply)
}

/// The result of a case, if its premises hold.
pub(crate) fn result(suite: &Suite, case: &Case, fit: &Fit, reply: Reply) -> CaseResult {
    let level = suite.level(case);
    let status = fit.status(case, level == Level::Must);
    let mut result = CaseResult { level, ..CaseResult::new(case, status) };
    result.rulings.retain(|id| !suite.premises(case).contains(id));
    if status != Status::Passed {
        result.actual = Some(abridged(match (fit, reply) {
            (Fit::Fault(fault), _) => json!(fault),
            (_, Err(fault)) => {
                let mut excused = json!(fault);
                excused["excused"] = true.into();
                excused
            }
            (_, Ok(response)) => response.into_json(),
        }));
    }
    if !matches!(status, Status::Passed | Status::Skipped) {
        let expect = if status == Status::Differs { suite.expect(case) } else { &case.expect };
        result.request = Some(case.request.to_json());
        let expected = result.expected.insert(expect.to_json());
        suite.diagnostic_kind(case).inspect(|kind| expected["diagnostic_kind"] = (*kind).into());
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
