//! The fuzzer as a cargo-fuzz target, so that an implementation's own coverage guides it.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::panic;
use std::path::Path;
use std::sync::{Mutex, Once, PoisonError};

use anyhow::Result;
use clausewise_corpus::{Editions, Level, Request};

use super::compare::{Comparer, Comparison};
use super::finding::Finding;
use super::findings::Findings;
use super::human::Human;
use super::known::Known;
use super::programs::{Ask, Programs};
use super::shrinking::Example;
use crate::adapter::{Fault, Reply};
use crate::baseline::Baseline;
use crate::protocol::Response;
use crate::report::Subject;

/// Holds a Rust implementation against the reference and the laws, on programs that a fuzzer's
/// bytes choose. `clausewise init --adapter cargo-fuzz` writes a whole target.
///
/// ```
/// use clausewise::fuzz::Target;
/// # use clausewise::reference::answer as my_qcl;
///
/// static TARGET: Target = Target::new("qcl");
///
/// // In `fuzz_target!(|bytes: &[u8]| ...)`:
/// TARGET.check(my_qcl, b"any bytes at all");
/// ```
#[non_exhaustive]
pub struct Target {
    language: &'static str,
    edition: Option<&'static str>,
    baseline: &'static str,
    known: Option<&'static str>,
    /// What the first input has set up.
    state: Mutex<Option<(Comparer, Known)>>,
}

impl Target {
    /// A target for the language with this name.
    pub const fn new(language: &'static str) -> Target {
        Target { language, edition: None, baseline: "", known: None, state: Mutex::new(None) }
    }

    /// Judges by this edition of the specification.
    #[must_use]
    pub const fn edition(mut self, edition: &'static str) -> Target {
        self.edition = Some(edition);
        self
    }

    /// Sets aside the faults that a baseline's cases show, given its text.
    #[must_use]
    pub const fn baseline(mut self, text: &'static str) -> Target {
        self.baseline = text;
        self
    }

    /// Sets aside the findings in this JSON file, or in those of this folder, if it exists.
    #[must_use]
    pub const fn known(mut self, path: &'static str) -> Target {
        self.known = Some(path);
        self
    }

    /// Asks `answer` what `bytes` choose. Its own panic counts as a crash, which may be known.
    ///
    /// # Panics
    ///
    /// On a violation that is not known, with its shrunk example; and if the target is set up wrongly.
    #[track_caller]
    pub fn check(&self, mut answer: impl FnMut(&Request) -> Response, bytes: &[u8]) {
        let found = self.find(&mut |request| survive(|| answer(request)), bytes);
        let Some(findings) = found.unwrap_or_else(|error| panic!("{error:#}")) else { return };
        let styled = Human { findings: &findings, strict: false, edition: self.edition }.list();
        let json = serde_json::json!(findings);
        panic!(
            "\n{}To set it aside, save this as a .json file among the known findings:\n{json}\n",
            anstream::adapter::strip_str(&styled)
        );
    }

    fn find(&self, ask: &mut Ask, bytes: &[u8]) -> Result<Option<Findings>> {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        let (comparer, known) = match &mut *state {
            Some(state) => state,
            None => state.insert(self.set_up(ask)?),
        };
        let trial = comparer.programs.trial(bytes);
        let mut example = match comparer.compare(&trial, ask) {
            Comparison::Differs(own) if own.level == Level::Must => Example::new(trial, *own),
            _ => return Ok(None),
        };
        example.shrink(comparer, &BTreeSet::new(), ask, &|| false);
        let finding = Finding::of(&example, &comparer.programs);
        if known.sets_aside(&finding, comparer, ask) {
            return Ok(None);
        }
        let subject = Subject { name: "the implementation".to_owned(), version: String::new() };
        let mut findings = Findings::new(self.language, subject, 0);
        findings.add(finding);
        findings.finish(&comparer.stances.suite().rulings);
        Ok(Some(findings))
    }

    fn set_up(&self, ask: &mut Ask) -> Result<(Comparer, Known)> {
        let choose = |edition| Editions::default().with(self.language, edition);
        let editions = self.edition.map(choose).transpose().map_err(anyhow::Error::msg)?;
        let programs = Programs::new(self.language, editions.unwrap_or_default(), ask)?;
        let path = self.known.map(Path::new).filter(|path| path.exists());
        let findings = path.map(Findings::read_all).transpose()?.unwrap_or_default();
        let known = Known::new(Baseline::parse(self.baseline)?, &findings, &programs);
        Ok((Comparer::new(programs), known))
    }
}

/// Takes a panic for a crash. libFuzzer's panic hook aborts, so it is kept from hearing of that.
fn survive(answer: impl FnOnce() -> Response) -> Reply {
    thread_local!(static IS_EXPECTED: Cell<bool> = const { Cell::new(false) });
    static HOOKED: Once = Once::new();
    HOOKED.call_once(|| {
        let outer = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_EXPECTED.get() {
                outer(info);
            }
        }));
    });
    IS_EXPECTED.set(true);
    let reply = Fault::catch(answer);
    IS_EXPECTED.set(false);
    reply
}
