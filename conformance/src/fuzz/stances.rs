//! How the implementation reads each open point, by its answers to the corpus's probes.

use std::collections::HashMap;
use std::sync::{Mutex, OnceLock, PoisonError};

use clausewise_corpus::{Case, Editions, Ruling, Suite};

use super::programs::Ask;
use crate::report::Status;
use crate::verdict::Shown;

/// The points that no probes can pin down. Where the reference rounds, an answer may be more exact
/// than ours, and what is computed from it may differ in any way. The others allow any wording.
const UNPINNED: &[&str] = &["FEL-R29", "FEL-R41.inexact", "FEL-R44.whole-values", "FEL-R55.layout"];

#[derive(Clone)]
enum Stance {
    Follows,
    Departs,
    /// No reading gives its answer to the probe with this id.
    Fails(String),
}

pub(super) struct Stances {
    language: &'static str,
    editions: Editions,
    /// A campaign with no difference never loads it.
    suite: OnceLock<Suite>,
    by_point: Mutex<HashMap<String, Stance>>,
}

impl Stances {
    pub(super) fn new(language: &'static str, editions: Editions) -> Stances {
        Stances { language, editions, suite: OnceLock::new(), by_point: Mutex::default() }
    }

    pub(super) fn suite(&self) -> &Suite {
        let load = || Suite::embedded(&self.editions, |name| name == self.language);
        self.suite.get_or_init(|| load().expect("the embedded corpus loads"))
    }

    /// The points among these that the implementation has not shown to read as we do.
    pub(super) fn departures(&self, points: &[String], ask: &mut Ask) -> Vec<String> {
        let departs = |point: &&String| !matches!(self.of(point, ask), Stance::Follows);
        points.iter().filter(departs).cloned().collect()
    }

    /// A probe of this point that the implementation got wrong under every reading.
    pub(super) fn failed_probe(&self, point: &str, ask: &mut Ask) -> Option<&Case> {
        let Stance::Fails(id) = self.of(point, ask) else { return None };
        self.suite().probes(point).into_iter().find(|probe| probe.id == id)
    }

    fn of(&self, point: &str, ask: &mut Ask) -> Stance {
        let mut by_point = self.by_point.lock().unwrap_or_else(PoisonError::into_inner);
        by_point.entry(point.to_owned()).or_insert_with(|| self.probe(point, ask)).clone()
    }

    fn probe(&self, point: &str, ask: &mut Ask) -> Stance {
        let mut shown = Shown::new(self.suite());
        if shown.follows(point, ask) {
            let is_unpinned = UNPINNED.iter().any(|ruling| Ruling::covers(ruling, point));
            return if is_unpinned { Stance::Departs } else { Stance::Follows };
        }
        let failed = self.suite().probes(point).into_iter().find(|probe| {
            let reply = ask(&probe.request);
            shown.status(probe, &reply, ask) == Status::Failed
        });
        failed.map_or(Stance::Departs, |probe| Stance::Fails(probe.id.clone()))
    }
}
