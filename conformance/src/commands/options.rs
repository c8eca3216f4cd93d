//! Groups of flags that several commands share.

use std::{ffi::OsStr, path::PathBuf, time::Duration};

use anyhow::{Result, bail};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command};
use clausewise_corpus::{Corpus, Level, Op};

use crate::adapter::{Connection, Launch};
use crate::selection::Selection;
use crate::{interrupt, judge, languages, workers};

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
pub(super) struct CorpusOptions {
    /// Only this language; may be repeated
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName, value_delimiter = ',')]
    pub(super) languages: Vec<String>,
    /// Use the corpus files in this folder in place of the embedded ones
    #[arg(long, value_name = "DIR")]
    pub(super) corpus: Option<PathBuf>,
}

impl CorpusOptions {
    /// The corpus, for the languages asked for that are `available` too.
    pub(super) fn load(&self, available: impl Fn(&str) -> bool) -> Result<Corpus> {
        let asked =
            |name: &str| self.languages.is_empty() || self.languages.iter().any(|l| l == name);
        let wanted = |name: &str| asked(name) && available(name) && languages::find(name).is_ok();
        let Some(folder) = &self.corpus else { return Ok(Corpus::embedded(wanted)?) };
        let corpus = Corpus::from_folder(folder, wanted)?;
        if corpus.clauses.is_empty() {
            bail!(
                "no case matches: {} has no .yaml clause for the chosen languages",
                folder.display()
            );
        }
        for (_, case) in corpus.cases() {
            let language = languages::find(&case.request.language).map_err(anyhow::Error::msg)?;
            let features = languages::Features::exactly(language, case.request.features.as_deref());
            if let Some(flaw) =
                features.err().or_else(|| judge::flaw_in(language.name(), &case.expect))
            {
                bail!("{}: the case {}: {flaw}", folder.display(), case.id);
            }
        }
        Ok(corpus)
    }
}

#[derive(clap::Args)]
pub(super) struct SelectionOptions {
    /// Only the cases whose id, clause or folder matches; `*` is any text; may be repeated
    #[arg(long = "filter", value_name = "GLOB")]
    filters: Vec<String>,
    /// Only the cases of this level; may be repeated
    #[arg(long = "level", value_name = "LEVEL", value_delimiter = ',', value_parser = level_names())]
    levels: Vec<Level>,
    /// Only the cases of this operation: `parse` certifies a parser alone
    #[arg(long, value_parser = PossibleValuesParser::new(["parse", "eval"]).try_map(|op| op.parse::<Op>()))]
    op: Option<Op>,
}

impl SelectionOptions {
    pub(super) fn selection(&self) -> Selection {
        Selection {
            filters: self.filters.clone(),
            levels: self.levels.clone(),
            op: self.op,
            shard: None,
        }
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
        let Some(program) = self.command.first() else { return Ok(Connection::reference()) };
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
