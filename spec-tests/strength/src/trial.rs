//! Asks a subject the corpus's cases, until one of them catches its mutant.

use std::collections::{HashMap, HashSet};
use std::{fs, path::Path, time::Duration};

use anyhow::{Context, Result, bail, ensure};
use clausewise::adapter::{Connection, Fault, FaultKind, Launch, Reply};
use clausewise::{judge, report::Status, verdict::Shown};
use clausewise_corpus::{Case, Editions, Request, Suite};
use serde::{Deserialize, Serialize};

use crate::digest;

/// A case hangs when it takes this many times the processor time that it takes with no mutant...
const SLOWDOWN: u64 = 50;
/// ...and at least this long.
const LEAST_ALLOWANCE_MILLIS: u64 = 1_000;
/// For the probes of a premise, which are all small.
const PREMISE_ALLOWANCE_MILLIS: u64 = 2 * LEAST_ALLOWANCE_MILLIS;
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
    suite: &'c Suite,
    /// Changes when the case or its edition does.
    pub digest: u64,
    allowance_millis: u64,
    sites: HashSet<u32>,
}

/// What a mutant's answer to a case comes to.
pub enum Catch<'p, 'c> {
    /// It fails a run.
    Failed(&'p Probe<'c>, Symptom),
    /// It fails only a run under `--strict`.
    Differs(&'p Probe<'c>),
}

impl Probe<'_> {
    /// Whether a failure on it rests on no other case.
    pub fn stands_alone(&self) -> bool {
        self.suite.premises(self.case).is_empty()
    }

    pub fn reaches(&self, sites: &[u32]) -> bool {
        sites.iter().any(|site| self.sites.contains(site))
    }
}

/// Runs every case on the woven subject with no mutant on, which must pass them all.
///
/// The probes come in the order that is likely to catch soonest: the first case of every clause,
/// then the second, and the slow ones last.
pub fn survey<'c>(subject: &Path, suites: &'c [Suite]) -> Result<Vec<Probe<'c>>> {
    let mut cases = Vec::new();
    for suite in suites {
        let ranked = suite.clauses.iter().flat_map(|clause| clause.cases.iter().enumerate());
        cases.extend(ranked.map(|(rank, case)| (rank, suite, case)));
    }
    cases.sort_by_key(|(rank, ..)| *rank);
    let log = subject.with_extension("survey");
    let mut connection = connect(subject, 0, SURVEY_ALLOWANCE_MILLIS, Some(&log))?;
    let mut failures = Vec::new();
    for (_, suite, case) in &cases {
        connection = connection.in_editions(suite.editions().clone());
        let reply = connection.ask(&case.request);
        if !reply
            .as_ref()
            .is_ok_and(|own| judge::passes(&case.request, suite.expect(case), own) == Ok(true))
        {
            failures.push(format!("{}: {:.300}", case.id, format!("{reply:?}")));
        }
    }
    if !failures.is_empty() {
        let (count, first) = (failures.len(), failures[..failures.len().min(10)].join("\n  "));
        bail!("with no mutant on, the reference does not pass {count} of the cases:\n  {first}");
    }
    let log = fs::read_to_string(&log).context("cannot read the subject's survey")?;
    ensure!(log.lines().count() == cases.len(), "the subject's survey lacks some cases");
    let mut probes = Vec::new();
    for ((_, suite, case), line) in cases.into_iter().zip(log.lines()) {
        let numbers: Vec<u32> = line.split(' ').map(str::parse).collect::<Result<_, _>>()?;
        // Few different allowances, since each needs a process of its own.
        let times = (u64::from(numbers[0]) * SLOWDOWN / 1_000).div_ceil(LEAST_ALLOWANCE_MILLIS);
        probes.push(Probe {
            case,
            suite,
            digest: digest(&format!("{case:?} {:?} {:?}", suite.level(case), suite.editions())),
            allowance_millis: times.next_power_of_two() * LEAST_ALLOWANCE_MILLIS,
            sites: numbers[1..].iter().copied().collect(),
        });
    }
    probes.sort_by_key(|probe| probe.allowance_millis);
    Ok(probes)
}

/// The first of the probes that fails with this mutant on, or else the first that differs.
pub fn first_catch<'p, 'c>(
    subject: &Path,
    number: u32,
    probes: impl IntoIterator<Item = &'p Probe<'c>>,
) -> Result<Option<Catch<'p, 'c>>> {
    let mut mutant = Running { subject, number, connections: HashMap::new(), trouble: None };
    let (mut shown, mut difference) = (HashMap::new(), None);
    for probe in probes {
        let editions = probe.suite.editions();
        let reply = mutant.ask(editions, &probe.case.request, probe.allowance_millis);
        let mut ask = |request: &Request| mutant.ask(editions, request, PREMISE_ALLOWANCE_MILLIS);
        let shown = shown.entry(editions).or_insert_with(|| Shown::new(probe.suite));
        let status = shown.status(probe.case, &reply, &mut ask);
        if let Some(trouble) = mutant.trouble.take() {
            return Err(trouble.context(probe.case.id.clone()));
        }
        let symptom = match reply.map_err(|fault| fault.kind) {
            Err(FaultKind::Hang) => Symptom::Hang,
            Err(FaultKind::Crash) => Symptom::Crash,
            _ => Symptom::Answer,
        };
        if status.fails(false) {
            return Ok(Some(Catch::Failed(probe, symptom)));
        }
        difference = difference.or((status == Status::Differs).then_some(Catch::Differs(probe)));
    }
    Ok(difference)
}

/// The processes of one mutant, one for each allowance.
struct Running<'s> {
    subject: &'s Path,
    number: u32,
    connections: HashMap<u64, Connection>,
    /// What went wrong that is the machine's fault, and so no catch.
    trouble: Option<anyhow::Error>,
}

impl Running<'_> {
    fn ask(&mut self, editions: &Editions, request: &Request, millis: u64) -> Reply {
        self.try_to_ask(editions, request, millis).unwrap_or_else(|error| {
            self.trouble = Some(error);
            Err(Fault::new(FaultKind::Crash, "the machine stopped it"))
        })
    }

    fn try_to_ask(&mut self, editions: &Editions, request: &Request, millis: u64) -> Result<Reply> {
        let open = || connect(self.subject, self.number, millis, None);
        let mut connection =
            self.connections.remove(&millis).map_or_else(open, Ok)?.in_editions(editions.clone());
        let reply = connection.ask(request);
        self.connections.insert(millis, connection);
        match reply {
            Err(fault) if fault.stderr.contains("out of processor time") => {
                Ok(Err(Fault { kind: FaultKind::Hang, ..fault }))
            }
            Err(fault) if fault.kind == FaultKind::Hang || was_killed(&fault.message) => {
                bail!("the machine stopped a mutant: {}", fault.message)
            }
            reply => Ok(reply),
        }
    }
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
