//! `clausewise test`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clausewise_corpus::Corpus;

use super::Exit;
use super::options::{AdapterOptions, CorpusOptions, SelectionOptions};
use super::output::OutputOptions;
use crate::baseline::Baseline;
use crate::report::{Comparison, Report, Subject};
use crate::selection::{Selection, Shard};
use crate::{files, interrupt, runner, suggest, terminal};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise test --lang qcl -- python3 adapter.py\n  \
    clausewise test --output report.html --output junit.xml -- ./adapter\n  \
    clausewise test --write-baseline known.txt -- ./adapter\n  \
    clausewise test --baseline known.txt --filter 'fel/*' -- ./adapter")]
pub(super) struct Arguments {
    #[command(flatten)]
    corpus: CorpusOptions,
    #[command(flatten)]
    selection: SelectionOptions,
    /// Only share I of N of the selected cases
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Fail on differences in `should` and `open` cases too
    #[arg(long)]
    strict: bool,
    /// The cases that are known to fail; one that passes now fails the run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write or update a baseline from this run, keeping its comments and unselected cases
    #[arg(long, value_name = "FILE", conflicts_with = "baseline")]
    write_baseline: Option<PathBuf>,
    #[command(flatten)]
    output: OutputOptions,
    #[command(flatten)]
    adapter: AdapterOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let baselines = arguments.baseline.iter().chain(&arguments.write_baseline);
    let output = arguments.output.plan()?;
    output.spare(baselines)?;
    let to_update = arguments.write_baseline.as_deref().filter(|path| path.is_file());
    let baseline = arguments.baseline.as_deref().or(to_update).map(Baseline::read).transpose()?;
    let mut baseline = baseline.unwrap_or_default();

    let connection = arguments.adapter.connect(&arguments.corpus.languages)?;
    let hello = connection.hello().clone();
    let corpus = arguments.corpus.load(|language| {
        hello.languages.contains_key(language) && arguments.selection.may_need(language)
    })?;
    let cases =
        Selection { shard: arguments.shard, ..arguments.selection.selection() }.of(&corpus)?;
    warn_of_unknown_ids(&baseline, &corpus);

    let progress = terminal::progress(cases.len());
    let mut connections = connection.multiply(arguments.adapter.jobs().min(cases.len()));
    let results = runner::run(&mut connections, &cases, || progress.inc(1));
    drop(connections);
    progress.finish_and_clear();
    if interrupt::requested() {
        terminal::warn(&format!("interrupted after {} of {} cases", results.len(), cases.len()));
        return Ok(Exit::Interrupted);
    }

    let subject = Subject { name: hello.name, version: hello.version };
    let mut report = Report::new(subject, &corpus, results, arguments.strict);
    report.rerun_arguments = arguments.rerun_arguments();
    if let Some(path) = &arguments.write_baseline {
        baseline = write_baseline(path, &baseline.updated(&report))?;
    }
    report.apply(&baseline);
    output.deliver(&Comparison::from(report))
}

impl Arguments {
    fn rerun_arguments(&self) -> Vec<String> {
        let folder = self.corpus.corpus.iter().map(|folder| folder.display().to_string());
        let flags = folder.flat_map(|folder| ["--corpus".to_owned(), folder]);
        let strict = self.strict.then(|| "--strict".to_owned());
        flags.chain(strict).chain(self.adapter.to_arguments()).collect()
    }
}

fn write_baseline(path: &Path, text: &str) -> Result<Baseline> {
    let baseline = Baseline::parse(text)?;
    files::write_whole(path, text)?;
    let (name, cases) = (terminal::line(&path.display().to_string()), baseline.ids().len());
    terminal::eprint_styled(&format!("wrote {name}: {}\n", terminal::count(cases, "case")));
    Ok(baseline)
}

fn warn_of_unknown_ids(baseline: &Baseline, corpus: &Corpus) {
    let known: HashSet<&str> = corpus.cases().map(|(_, case)| case.id.as_str()).collect();
    let loaded = corpus.languages();
    let is_unknown = |id: &&String| {
        let language = id.split('/').next().unwrap_or_default();
        let is_elsewhere =
            crate::languages::find(language).is_ok() && !loaded.iter().any(|l| l == language);
        !is_elsewhere && !known.contains(id.as_str())
    };
    let unknown: Vec<&String> = baseline.ids().iter().filter(is_unknown).collect();
    if let Some(first) = unknown.first() {
        let (ids, hint) =
            (terminal::count(unknown.len(), "id"), suggest::did_you_mean(first, known));
        terminal::warn(&format!(
            "the baseline has {ids} that this corpus lacks, such as `{first}`{hint}"
        ));
    }
}
