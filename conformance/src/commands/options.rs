//! Groups of flags that several commands share.

use std::{ffi::OsStr, path::PathBuf, time::Duration};

use anyhow::{Result, bail};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command};
use clausewise_corpus::{Case, Clause, Editions, Level, Op, Suite};

use crate::adapter::{Connection, Launch};
use crate::selection::{Filter, Selection, Shard};
use crate::{interrupt, judge, languages, suggest, terminal, workers};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
const LEAST_STARTUP_TIMEOUT: Duration = Duration::from_secs(5);
/// `cargo run` may have to build the adapter first.
const CARGO_STARTUP_TIMEOUT: Duration = Duration::from_secs(600);

/// Parses a language's name. Clap's own suggestions miss a swap in a name as short as these.
#[derive(Clone)]
pub(super) struct LanguageName;

impl TypedValueParser for LanguageName {
    type Value = String;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        let find = |name: &str| languages::find(name).map(|language| language.name().to_owned());
        find.parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(languages::names().into_iter().map(PossibleValue::new)))
    }
}

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|own| !own.is_zero()).ok_or_else(|| "give a number of seconds above 0".into())
}

#[derive(clap::Args)]
pub(super) struct EditionOption {
    /// The edition of the specification: FEL has 2026-02 (the default) and 2026-05
    #[arg(long, value_name = "E")]
    pub(super) edition: Option<String>,
}

impl EditionOption {
    /// The editions in force in a command about these languages, or about all if there are none.
    pub(super) fn editions(&self, languages: &[impl AsRef<str>]) -> Result<Editions> {
        self.over(Editions::default(), languages)
    }

    /// Like [`EditionOption::editions`], with `declared` where the flag says nothing.
    pub(super) fn over(
        &self,
        declared: Editions,
        languages: &[impl AsRef<str>],
    ) -> Result<Editions> {
        let Some(edition) = &self.edition else { return Ok(declared) };
        let mut names: Vec<&str> = languages.iter().map(AsRef::as_ref).collect();
        if names.is_empty() {
            names = languages::names();
        }
        let has_editions = |name: &&str| !Editions::all_of(name).is_empty();
        if names.iter().any(has_editions) {
            names.retain(has_editions);
        }
        names
            .iter()
            .try_fold(declared, |all, name| all.with(name, edition))
            .map_err(anyhow::Error::msg)
    }
}

#[derive(clap::Args)]
pub(super) struct CorpusOptions {
    /// Only this language; may be repeated
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName, value_delimiter = ',')]
    pub(super) languages: Vec<String>,
    #[command(flatten)]
    pub(super) edition: EditionOption,
    /// Use the corpus files in this folder in place of the embedded ones; may be repeated
    #[arg(long = "corpus", value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Use the corpus files in this folder beside the others; may be repeated
    #[arg(long = "extra-corpus", value_name = "DIR")]
    extra_folders: Vec<PathBuf>,
}

impl CorpusOptions {
    /// The suite, for the languages asked for that are `available` too.
    pub(super) fn load(&self, available: impl Fn(&str) -> bool) -> Result<Suite> {
        self.load_in(&self.edition.editions(&self.languages)?, available)
    }

    /// Like [`CorpusOptions::load`], in these editions.
    pub(super) fn load_in(
        &self,
        editions: &Editions,
        available: impl Fn(&str) -> bool,
    ) -> Result<Suite> {
        let asked =
            |name: &str| self.languages.is_empty() || self.languages.iter().any(|l| l == name);
        let wanted = |name: &str| asked(name) && available(name) && languages::find(name).is_ok();
        let embedded = Suite::embedded(editions, |name| self.folders.is_empty() && wanted(name))?;
        let folders = [&self.folders[..], &self.extra_folders].concat();
        if folders.is_empty() {
            return Ok(embedded);
        }
        let (before, suite) = (embedded.clauses.len(), embedded.with_folders(&folders, wanted)?);
        let names: Vec<String> = folders.iter().map(|own| own.display().to_string()).collect();
        let names = names.join(", ");
        if suite.clauses.is_empty() {
            bail!("no case matches: {names} has no .yaml clause for the chosen languages");
        } else if suite.clauses.len() == before {
            terminal::warn(&format!("{names} has no .yaml clause for the chosen languages"));
        }
        for (_, case) in suite.cases() {
            let language = languages::find(&case.request.language).map_err(anyhow::Error::msg)?;
            let features = languages::Features::exactly(language, case.request.features.as_deref());
            let unknown = suite.premises(case).iter().find(|id| suite.ruling(id).is_none());
            let flaw = features.err().or_else(|| judge::flaw_in(language.name(), &case.expect));
            if let Some(flaw) = flaw.or(unknown.map(|id| format!("there is no open point {id}"))) {
                bail!("{names}: the case {}: {flaw}", case.id);
            }
        }
        Ok(suite)
    }

    /// The flags that give the same cases again.
    pub(super) fn to_arguments(&self) -> Vec<String> {
        let folders = [("--corpus", &self.folders), ("--extra-corpus", &self.extra_folders)];
        let folders = folders.into_iter().flat_map(|(flag, all)| {
            all.iter().map(move |own| [flag.to_owned(), own.display().to_string()])
        });
        let edition = self.edition.edition.iter().map(|own| ["--edition".to_owned(), own.clone()]);
        folders.chain(edition).flatten().collect()
    }
}

#[derive(clap::Args)]
pub(super) struct SelectionOptions {
    /// Only the cases of this id, clause, folder, ruling or feature; `*` is any text; may be repeated
    #[arg(long = "filter", value_name = "GLOB")]
    filters: Vec<String>,
    /// Leave out the cases that this would match as a --filter; may be repeated
    #[arg(long = "exclude", value_name = "GLOB")]
    exclusions: Vec<String>,
    /// Only the cases of this level; may be repeated
    #[arg(long = "level", value_name = "LEVEL", value_delimiter = ',', value_parser = level_names())]
    levels: Vec<Level>,
    /// Only the cases of this operation: `parse` certifies a parser alone
    #[arg(long, value_parser = PossibleValuesParser::new(["parse", "eval"]).try_map(|op| op.parse::<Op>()))]
    op: Option<Op>,
}

impl SelectionOptions {
    /// The selected cases among those that `is_eligible`, by the level that `level` gives.
    pub(super) fn select<'s>(
        &self,
        suite: &'s Suite,
        shard: Option<Shard>,
        level: impl Fn(&Case) -> Level,
        is_eligible: impl Fn(&Case) -> bool,
    ) -> Result<Vec<(&'s Clause, &'s Case)>> {
        let exclusions: Vec<Filter> = self.exclusions.iter().map(|own| Filter::new(own)).collect();
        let complaints = exclusions.iter().filter_map(|own| own.complaint(suite));
        complaints.for_each(|complaint| terminal::warn(&format!("--exclude: {complaint}")));
        let is_kept =
            |case: &Case| is_eligible(case) && !exclusions.iter().any(|own| own.matches(case));
        let (filters, levels) = (self.filters.clone(), self.levels.clone());
        Selection { filters, levels, op: self.op, shard }.among(suite, level, is_kept)
    }

    /// Whether a filter could match a case of the language, so that it is worth loading.
    pub(super) fn may_need(&self, language: &str) -> bool {
        let names_another = |filter: &String| {
            let first = filter.split('/').next().unwrap_or_default();
            first != language && languages::find(first).is_ok()
        };
        self.filters.is_empty() || !self.filters.iter().all(names_another)
    }
}

fn level_names() -> impl TypedValueParser<Value = Level> {
    PossibleValuesParser::new(["must", "should", "open"])
        .try_map(|name| serde_json::from_value(name.into()))
}

#[derive(clap::Args)]
pub(super) struct AdapterOptions {
    /// How long the adapter may take over one request [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// How long it may take to start [default: the timeout, at least 5; 600 under cargo]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    startup_timeout: Option<Duration>,
    /// How many adapters run side by side [default: the cores, at most 8]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: Option<u16>,
    /// The adapter's command line
    #[arg(last = true, value_name = "ADAPTER")]
    pub(super) command: Vec<String>,
}

impl AdapterOptions {
    pub(super) fn jobs(&self) -> usize {
        self.jobs.map_or_else(workers::default_jobs, usize::from)
    }

    /// Starts the adapter, which must offer the `needed` languages; or reaches the reference.
    pub(super) fn connect(&self, needed: &[String]) -> Result<Connection> {
        interrupt::install()?;
        let Some(program) = self.command.first() else {
            // Clap cannot tell `--` with nothing after it from no `--` at all.
            if std::env::args_os().any(|word| word == "--") {
                bail!(
                    "no adapter follows `--`; is a variable empty? To test the reference, leave out the `--`"
                );
            }
            return Ok(Connection::reference());
        };
        let timeout = self.timeout.unwrap_or(DEFAULT_TIMEOUT);
        let is_cargo =
            std::path::Path::new(program).file_stem().is_some_and(|name| name == "cargo");
        let least = if is_cargo { CARGO_STARTUP_TIMEOUT } else { LEAST_STARTUP_TIMEOUT };
        let startup_timeout = self.startup_timeout.unwrap_or(timeout.max(least));
        let connection =
            Connection::open(&Launch { command: self.command.clone(), timeout, startup_timeout })?;

        let offered: Vec<&str> = connection.hello().languages.keys().map(String::as_str).collect();
        if let Some(missing) = needed.iter().find(|name| !offered.contains(&name.as_str())) {
            bail!("the adapter's `hello` does not list {missing}, only [{}]", offered.join(", "));
        }
        if !offered.iter().any(|name| languages::find(name).is_ok()) {
            bail!(
                "the adapter's `hello` lists none of the languages {}",
                languages::names().join(", ")
            );
        }
        for (name, support) in &connection.hello().languages {
            let Ok(language) = languages::find(name) else { continue };
            let known = language.features();
            for unknown in support.features.iter().filter(|own| !known.contains(&own.as_str())) {
                let complaint = suggest::unknown(&format!("feature of {name}"), unknown, known);
                terminal::warn(&format!("in the adapter's `hello`, {complaint}"));
            }
        }
        Ok(connection)
    }

    /// The flags and the command line that reach the same adapter again.
    pub(super) fn to_arguments(&self) -> Vec<String> {
        let timeouts = [("--timeout", self.timeout), ("--startup-timeout", self.startup_timeout)];
        let given = timeouts.into_iter().filter_map(|(flag, value)| Some((flag, value?)));
        let flags =
            given.flat_map(|(flag, value)| [flag.to_owned(), value.as_secs_f64().to_string()]);
        let separator = self.command.first().map(|_| "--".to_owned());
        flags.chain(separator).chain(self.command.iter().cloned()).collect()
    }
}
