//! A campaign's findings, one for each cause. They are their own JSON format.

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use clausewise_corpus::{Ruling, text};
use serde::{Deserialize, Serialize};

use super::finding::Finding;
use crate::order::sort_by_key;
use crate::{protocol::json, report::Subject};

/// The version of the findings format.
pub const FORMAT: u64 = 1;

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
    /// The new findings: crashes and violations first, then those on open points.
    pub findings: Vec<Finding>,
    /// The findings and the baseline's cases that set differences aside, each with how many.
    pub known: Vec<Finding>,
    /// The rulings that the new findings name.
    pub rulings: Vec<Ruling>,
}

/// How much a campaign tried.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Totals {
    /// The programs generated and asked. The two sides of a law count as one.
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

    /// All the findings, new and known, in a file or in the JSON files of a folder.
    pub(crate) fn read_all(path: &Path) -> Result<Vec<Finding>> {
        let mut all = Vec::new();
        for entry in walkdir::WalkDir::new(path).max_depth(1).sort_by_file_name() {
            let file = entry?.into_path();
            if file.is_file() && (file == path || text::has_extension(&file, &["json"])) {
                let report = Findings::read(&file)?;
                all.extend(report.findings.into_iter().chain(report.known));
            }
        }
        let mut seen = HashSet::new();
        all.retain(|own| {
            seen.insert(serde_json::json!([own.id, own.actual, own.also]).to_string())
        });
        Ok(all)
    }

    pub(super) fn new(language: &str, implementation: Subject, seed: u64) -> Findings {
        Findings {
            format: FORMAT,
            language: language.to_owned(),
            implementation,
            seed,
            summary: Totals::default(),
            findings: Vec::new(),
            known: Vec::new(),
            rulings: Vec::new(),
        }
    }

    /// Whether `new` would be the example that is shown for its cause.
    pub(super) fn would_show(&self, new: &Finding) -> bool {
        self.findings.iter().find(|old| old.explains(new)).is_none_or(|old| old.yields_to(new))
    }

    /// Counts another program for the finding that explains it, if one does.
    pub(super) fn count_again(&mut self, new: &Finding) {
        let old = self.findings.iter_mut().find(|old| old.explains(new));
        old.into_iter().for_each(|old| old.count += 1);
    }

    pub(super) fn add(&mut self, mut new: Finding) {
        if let Some(place) = self.findings.iter().position(|old| old.explains(&new)) {
            let mut old = self.findings.remove(place);
            old.absorb(new);
            new = old;
        }
        // A smaller example may explain what the earlier one did not.
        let explained: Vec<Finding> =
            self.findings.extract_if(.., |old| new.explains(old)).collect();
        explained.into_iter().for_each(|old| new.absorb(old));
        self.findings.push(new);
    }

    pub(super) fn finish(&mut self, rulings: &[Ruling]) {
        sort_by_key(&mut self.findings, |own| (!own.is_fault(), own.level, own.size()));
        let is_named =
            |ruling: &&Ruling| self.findings.iter().any(|own| own.rulings.contains(&ruling.id));
        self.rulings = rulings.iter().filter(is_named).cloned().collect();
    }
}
