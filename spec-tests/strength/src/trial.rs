//! Asks a subject the corpus's cases, until one of them catches its mutant.

use std::collections::{HashMap, HashSet};
use std::{fs, path::Path, time::Duration};

use anyhow::{Context, Result, bail, ensure};
use clausewise::adapter::{Connection, FaultKind, Launch};
use clausewise::{report::Status, runner};
use clausewise_corpus::{Case, Corpus};
use serde::{Deserialize, Serialize};

use crate::digest;

/// A case hangs when it takes this many times the processor time that it takes with no mutant...
const SLOWDOWN: u64 = 50;
/// ...and at least this long.
const LEAST_ALLOWANCE_MILLIS: u64 = 1_000;
const SURVEY_ALLOWANCE_MILLIS: u64 = 60_000;
/// Waiting this long by the clock on the wall is the machine's fault, and never a catch.
const PATIENCE: Duration = Duration::from_secs(900);

/// How a case shows a mutant.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Symptom {
    Answer,
    /// A panic, or running out of stack or memory.
    Crash,
    Hang,
}

/// A case, and what it does with no mutant on.
pub struct Probe<'c> {
    pub case: &'c Case,
    /// Changes when the request or the expectation does.
    pub digest: u64,
    allowance_millis: u64,
    sites: HashSet<u32>,
}

impl Probe<'_> {
    pub fn reaches(&self, sites: &[u32]) -> bool {
        sites.iter().any(|site| self.sites.contains(site))
    }
}

/// Runs every case on the woven subject with no mutant on, which must pass them all.
///
/// The probes come in the order that is likely to catch soonest: the first case of every clause,
/// then the second, and the slow ones last.
pub fn survey<'c>(subject: &Path, corpus: &'c Corpus) -> Result<Vec<Probe<'c>>> {
    let mut cases: Vec<_> =
        corpus.clauses.iter().flat_map(|c| c.cases.iter().enumerate()).collect();
    cases.sort_by_key(|(rank, _)| *rank);
    let log = subject.with_extension("survey");
    let mut connection = connect(subject, 0, SURVEY_ALLOWANCE_MILLIS, Some(&log))?;
    let mut failures = Vec::new();
    for (_, case) in &cases {
        let result = runner::result_of(case, connection.ask(&case.request));
        if result.status != Status::Passed {
            failures.push(format!("{}: {}", case.id, result.actual.unwrap_or_default()));
        }
    }
    if !failures.is_empty() {
        let (count, first) = (failures.len(), failures[..failures.len().min(10)].join("\n  "));
        bail!("with no mutant on, the reference does not pass {count} of the cases:\n  {first}");
    }
    let log = fs::read_to_string(&log).context("cannot read the subject's survey")?;
    ensure!(log.lines().count() == cases.len(), "the subject's survey lacks some cases");
    let mut probes = Vec::new();
    for ((_, case), line) in cases.into_iter().zip(log.lines()) {
        let numbers: Vec<u32> = line.split(' ').map(str::parse).collect::<Result<_, _>>()?;
        // Few different allowances, since each needs a process of its own.
        let times = (u64::from(numbers[0]) * SLOWDOWN / 1_000).div_ceil(LEAST_ALLOWANCE_MILLIS);
        probes.push(Probe {
            case,
            digest: digest(&format!("{:?} {:?}", case.request, case.expect)),
            allowance_millis: times.next_power_of_two() * LEAST_ALLOWANCE_MILLIS,
            sites: numbers[1..].iter().copied().collect(),
        });
    }
    probes.sort_by_key(|probe| probe.allowance_millis);
    Ok(probes)
}

/// The first of the probes that the subject does not pass with this mutant on.
pub fn first_catch<'p, 'c>(
    subject: &Path,
    number: u32,
    probes: impl IntoIterator<Item = &'p Probe<'c>>,
) -> Result<Option<(&'p Probe<'c>, Symptom)>> {
    let mut connections = HashMap::new();
    for probe in probes {
        let mut connection = match connections.remove(&probe.allowance_millis) {
            Some(connection) => connection,
            None => connect(subject, number, probe.allowance_millis, None)?,
        };
        let reply = connection.ask(&probe.case.request);
        connections.insert(probe.allowance_millis, connection);
        let symptom = match &reply {
            Ok(_) => Symptom::Answer,
            Err(fault) if fault.stderr.contains("out of processor time") => Symptom::Hang,
            Err(fault) if fault.kind == FaultKind::Hang || was_killed(&fault.message) => {
                bail!("the machine stopped a mutant at {}: {}", probe.case.id, fault.message)
            }
            Err(fault) if fault.kind == FaultKind::Crash => Symptom::Crash,
            Err(_) => Symptom::Answer,
        };
        if !matches!(runner::result_of(probe.case, reply).status, Status::Passed | Status::Skipped)
        {
            return Ok(Some((probe, symptom)));
        }
    }
    Ok(None)
}

/// A subject never sends itself these signals.
fn was_killed(message: &str) -> bool {
    ["SIGKILL", "SIGTERM"].iter().any(|signal| message.contains(signal))
}

fn connect(subject: &Path, number: u32, millis: u64, log: Option<&Path>) -> Result<Connection> {
    let mut command = vec![subject.display().to_string(), number.to_string(), millis.to_string()];
    command.extend(log.map(|log| log.display().to_string()));
    Connection::open(&Launch { command, timeout: PATIENCE, startup_timeout: PATIENCE })
}
