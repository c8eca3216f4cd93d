//! A campaign's findings, one for each cause. They are their own JSON format.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use clausewise_corpus::{Level, Request, Ruling, text, yaml};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use super::{Campaign, Cause};
use crate::{protocol::json, report::Subject};

/// The version of the findings format.
pub const FORMAT: u64 = 1;
const MAX_FURTHER_EXAMPLES: usize = 3;

/// What a campaign found.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Findings {
    /// [`FORMAT`].
    pub format: u64,
    /// The language's name.
    pub language: String,
    /// What was tested.
    pub implementation: Subject,
    /// The campaign's seed.
    pub seed: u64,
    /// How much was tried.
    pub summary: Totals,
    /// The new findings: crashes and violations first, then those on open rulings.
    pub findings: Vec<Finding>,
    /// The findings that were set aside, each with how often it came up.
    pub known: Vec<Finding>,
    /// The rulings that the new findings rest on.
    pub rulings: Vec<Ruling>,
}

/// How much a campaign tried.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Totals {
    /// The programs generated and asked.
    pub programs: u64,
    /// Those that the adapter declined.
    pub declined: u64,
    /// Those that it answered otherwise than the reference.
    pub differences: u64,
    /// All requests, shrinking included.
    pub requests: u64,
    /// Whether Ctrl-C ended the campaign.
    pub interrupted: bool,
}

/// One cause of differences, with its smallest example.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Finding {
    /// The id of its clause, as a corpus file.
    pub id: String,
    /// `open` when it rests on an open ruling, else `must`.
    pub level: Level,
    /// The open rulings that it rests on.
    pub rulings: Vec<String>,
    /// What tells it from other findings.
    pub cause: Cause,
    /// How many programs showed it.
    pub count: u64,
    /// Whether shrinking ran to its end.
    pub shrunk: bool,
    /// The smallest request.
    pub request: Json,
    /// The reference's answer, in the form of an expectation.
    pub expected: Json,
    /// The adapter's response, or its fault.
    pub actual: Json,
    /// A few other shrunk requests that were taken for the same cause.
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
        let rule = format!(
            "Fuzzing found {} on {}. The expected result is the reference's.",
            self.cause.symptom,
            constructs.join(", ")
        );
        let head = json!({
            "format": clausewise_corpus::FORMAT, "section": "Fuzz findings", "level": self.level,
            "ruling": self.rulings, "rule": rule,
        });
        let lines = |fields: &Json, indent: &str| -> String {
            let fields =
                fields.as_object().into_iter().flatten().filter(|(key, _)| *key != "language");
            fields.map(|(key, value)| format!("{indent}{key}: {}\n", yaml::inline(value))).collect()
        };
        let case = lines(&self.request, "    ") + &lines(&self.expected, "    ");
        format!("{}cases:\n  - name: shrunk\n{case}", lines(&head, ""))
    }

    /// An id that depends on the request alone, so that campaigns can share a folder.
    pub(super) fn id_of(request: &Request) -> String {
        // FNV-1a: the standard hasher may change from one release of Rust to the next.
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        let hash = request.to_json().to_string().bytes().fold(0xCBF2_9CE4_8422_2325, step);
        format!("{}/fuzz/{:012x}", request.language, hash >> 16)
    }

    fn is_fault(&self) -> bool {
        self.actual.get("fault").is_some()
    }

    /// An open point never absorbs a violation, or one that another ruling decides.
    fn explains(&self, other: &Finding) -> bool {
        let same_rulings = self.rulings.iter().all(|ruling| other.rulings.contains(ruling));
        let same_basis = self.actual["fault"] == other.actual["fault"]
            && (self.is_fault() || (self.level == other.level && same_rulings));
        let same_open_point = !self.is_fault()
            && self.level == Level::Open
            && same_rulings
            && self.cause.symptom == other.cause.symptom;
        self.request == other.request
            || same_open_point
            || (same_basis && self.cause.explains(&other.cause))
    }

    fn size(&self) -> (bool, usize, usize, String) {
        let text = self.request.to_string();
        (!self.shrunk, self.cause.spelling.len().max(self.cause.constructs.len()), text.len(), text)
    }

    /// Takes in another example of the same cause, and keeps the smaller one in front.
    fn absorb(&mut self, mut other: Finding) {
        if other.size() < self.size() && other.explains(self) {
            std::mem::swap(self, &mut other);
        }
        self.count += other.count;
        for request in other.shrunk.then_some(other.request).into_iter().chain(other.also) {
            let is_new = request != self.request && !self.also.contains(&request);
            if is_new && self.also.len() < MAX_FURTHER_EXAMPLES {
                self.also.push(request);
            }
        }
    }
}

impl Findings {
    /// Reads what `clausewise fuzz --format json` printed, or `--out` wrote.
    pub fn read(path: &Path) -> Result<Findings> {
        let read = || {
            let text = text::read_file(path).map_err(|error| anyhow!(error.cause))?;
            let findings = json::parse(&text).map_err(|cause| anyhow!(cause))?;
            if let Some(format) = findings["format"].as_u64().filter(|format| *format != FORMAT) {
                bail!("it is in format {format}, and this release reads {FORMAT}");
            }
            json::parse_as(&text).map_err(|cause| anyhow!(cause))
        };
        read().with_context(|| format!("cannot read {} as fuzz findings", path.display()))
    }

    /// Whether no finding fails the run.
    pub fn succeeds(&self, strict: bool) -> bool {
        !self.findings.iter().any(|finding| finding.fails(strict))
    }

    pub(super) fn new(
        campaign: &Campaign,
        implementation: Subject,
        rulings: Vec<Ruling>,
    ) -> Findings {
        let known =
            campaign.known.iter().filter(|own| own.request["language"] == campaign.language);
        Findings {
            format: FORMAT,
            language: campaign.language.clone(),
            implementation,
            seed: campaign.seed,
            summary: Totals::default(),
            findings: Vec::new(),
            known: known.map(|finding| Finding { count: 0, ..finding.clone() }).collect(),
            rulings,
        }
    }

    pub(super) fn causes(&self) -> impl Iterator<Item = &Cause> {
        self.findings.iter().chain(&self.known).map(|finding| &finding.cause)
    }

    pub(super) fn add(&mut self, mut new: Finding) {
        if let Some(known) = self.known.iter_mut().find(|known| known.explains(&new)) {
            known.count += 1;
        } else if let Some(old) = self.findings.iter_mut().find(|old| old.explains(&new)) {
            old.absorb(new);
        } else {
            let explained: Vec<Finding> =
                self.findings.extract_if(.., |old| new.explains(old)).collect();
            explained.into_iter().for_each(|old| new.absorb(old));
            self.findings.push(new);
        }
    }

    pub(super) fn finish(mut self) -> Findings {
        self.findings.sort_by_cached_key(|own| {
            (!own.is_fault(), own.level, own.rulings.clone(), own.size())
        });
        self.rulings
            .retain(|ruling| self.findings.iter().any(|own| own.rulings.contains(&ruling.id)));
        self
    }
}
