//! `clausewise test`.

use std::collections::{BTreeSet, HashSet};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clausewise_corpus::{Case, Editions, Request, Suite};

use super::exit::Exit;
use super::last_run;
use super::options::{AdapterOptions, CorpusOptions, SelectionOptions};
use super::output::OutputOptions;
use crate::adapter::Connection;
use crate::baseline::Baseline;
use crate::order::set_of;
use crate::protocol::Response;
use crate::report::{Review, Subject};
use crate::run::{self, Plan};
use crate::selection::Shard;
use crate::terminal::{self, count};
use crate::{causes, files, interrupt, languages, suggest};

/// The most times that `--after` repeats a case.
const MAX_REPEATS: usize = 1_000_000;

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
    /// Only the cases that failed when last run from this folder
    #[arg(long)]
    last_failed: bool,
    /// Ask each case in a fresh process, after this one (N times); may be repeated
    #[arg(long, value_name = "ID[:N]")]
    after: Vec<String>,
    /// Stop after this many failures
    #[arg(long, value_name = "N", conflicts_with = "write_baseline")]
    max_fail: Option<NonZeroUsize>,
    /// Fail on differences too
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
    ensure!(
        arguments.write_baseline.is_none() || !arguments.adapter.command.is_empty(),
        "--write-baseline needs an adapter after `--`; the baseline is unchanged"
    );
    let output = arguments.output.plan()?;
    output.spare(arguments.baseline.iter().chain(&arguments.write_baseline))?;
    let to_update = arguments.write_baseline.as_deref().filter(|path| path.is_file());
    let baseline = arguments.baseline.as_deref().or(to_update).map(Baseline::read).transpose()?;
    let baseline = baseline.unwrap_or_default();

    let connection = arguments.connect()?;
    let hello = connection.hello().clone();
    let is_needed =
        |name: &str| hello.languages.contains_key(name) && arguments.selection.may_need(name);
    let suite = arguments.corpus.load_in(connection.editions(), is_needed)?;
    let mut undeclared = suite.languages();
    undeclared.retain(|own| {
        arguments.corpus.edition.edition.is_none() && connection.declared_edition(own).is_none()
    });

    let mut review = arguments.review(&suite, connection, &baseline, output.verbose)?;
    if let Some(path) = arguments.write_baseline.as_ref().filter(|_| review.notes.stopped.is_none())
    {
        let written = write_baseline(path, &baseline, &review, &suite)?;
        review.report.apply(&written);
    } else if arguments.write_baseline.is_some() {
        terminal::warn("the run stopped early, so the baseline is unchanged");
    } else {
        warn_of_idle_entries(&baseline, &review, &suite)?;
    }
    for language in &undeclared {
        let load =
            |editions: &Editions| arguments.corpus.load_in(editions, |own| own == language).ok();
        run::note_other_editions(&mut review, language, load);
    }
    causes::find(&mut review, &suite);
    if interrupt::requested() {
        // The files of an earlier, whole run are worth more than a part of this one.
        return output.print(&[review]).map(|()| Exit::Interrupted);
    }
    last_run::remember(&arguments.adapter.command, &review);
    output.deliver(&[review])
}

impl Arguments {
    fn connect(&self) -> Result<Connection> {
        let connection = self.adapter.connect(&self.corpus.languages)?;
        let editions =
            self.corpus.edition.over(connection.editions().clone(), &self.corpus.languages)?;
        Ok(connection.in_editions(editions))
    }

    /// Runs the selected cases, and applies `--baseline`.
    fn review(
        &self,
        suite: &Suite,
        connection: Connection,
        baseline: &Baseline,
        wants_logs: bool,
    ) -> Result<Review> {
        let failed = self.last_failed.then(last_run::failures).transpose()?;
        let is_eligible = |case: &Case| failed.as_ref().is_none_or(|ids| ids.contains(&case.id));
        let cases =
            self.selection.select(suite, self.shard, |case| suite.level(case), is_eligible)?;
        let plan = Plan {
            suite,
            cases: cases.into_iter().map(|(_, case)| case).collect(),
            after: self.earlier_cases(suite)?,
            baseline,
            strict: self.strict,
            max_failures: self.max_fail.map(usize::from),
        };
        let hello = connection.hello();
        let subject = Subject { name: hello.name.clone(), version: hello.version.clone() };
        let mut connections = connection.multiply(self.adapter.jobs().min(plan.cases.len()));
        let progress = terminal::progress(plan.cases.len());
        let (asked, stopped) = plan.ask(&mut connections, |failures| {
            progress.inc(1);
            if failures > 0 {
                progress.set_message(count(failures, "failure"));
            }
        });
        let is_given_up = stopped.is_some() && self.max_fail.is_none();
        let mut ask = |request: &Request| match is_given_up || interrupt::requested() {
            true => Ok(Response::unsupported("the run has stopped")),
            false => connections[0].ask(request),
        };
        let mut review = run::settle(suite, subject, self.strict, &asked, &mut ask);
        review.report.rerun_arguments = self.rerun_arguments();
        if self.baseline.is_some() {
            review.report.apply(baseline);
        }
        if !is_given_up && self.after.is_empty() && !connections[0].is_reference() {
            progress.set_message("asking the failed cases again");
            run::recheck(&mut review, suite, &asked, &mut connections, wants_logs);
        }
        progress.finish_and_clear();
        review.notes.stopped =
            stopped.or(interrupt::requested().then(|| "it was interrupted".to_owned()));
        Ok(review)
    }

    fn earlier_cases<'s>(&self, suite: &'s Suite) -> Result<Vec<&'s Case>> {
        let mut cases = Vec::new();
        for flag in &self.after {
            let counted =
                flag.rsplit_once(':').and_then(|(id, times)| Some((id, times.parse().ok()?)));
            let (id, times) = counted.unwrap_or((flag, 1));
            ensure!(times <= MAX_REPEATS, "--after repeats a case at most {MAX_REPEATS} times");
            let case = suite
                .cases()
                .map(|(_, case)| case)
                .find(|case| case.id == id)
                .with_context(|| {
                    let hint =
                        suggest::did_you_mean(id, suite.cases().map(|(_, case)| case.id.as_str()));
                    format!("--after: `{id}` is no case{hint}")
                })?;
            cases.extend(std::iter::repeat_n(case, times));
        }
        Ok(cases)
    }

    fn rerun_arguments(&self) -> Vec<String> {
        let after = self.after.iter().flat_map(|id| ["--after".to_owned(), id.clone()]);
        let strict = self.strict.then(|| "--strict".to_owned());
        let flags = self.corpus.to_arguments().into_iter().chain(after).chain(strict);
        flags.chain(self.adapter.to_arguments()).collect()
    }
}

fn write_baseline(path: &Path, old: &Baseline, review: &Review, suite: &Suite) -> Result<Baseline> {
    let dropped = unknown_ids(old, suite)?;
    let text = old.rewritten(review, &dropped);
    let baseline = Baseline::parse(&text)?;
    files::write_whole(path, &text)?;
    if !dropped.is_empty() {
        let (ids, all) = (count(dropped.len(), "id"), Vec::from_iter(dropped).join(", "));
        terminal::warn(&format!("dropped {ids} that this corpus lacks: {all}"));
    }
    let (name, cases) = (terminal::line(&path.display().to_string()), baseline.ids().len());
    terminal::eprint_styled(&format!("wrote {name}: {}\n", count(cases, "case")));
    Ok(baseline)
}

fn warn_of_idle_entries(baseline: &Baseline, review: &Review, suite: &Suite) -> Result<()> {
    let unknown = unknown_ids(baseline, suite)?;
    if let Some(first) = unknown.first() {
        let ids = count(unknown.len(), "id");
        let hint = suggest::did_you_mean(first, suite.cases().map(|(_, case)| case.id.as_str()));
        terminal::warn(&format!(
            "the baseline has {ids} that this corpus lacks, such as `{first}`{hint}"
        ));
    }
    for pattern in baseline.idle_patterns(review) {
        terminal::warn(&format!("every case of the baseline's pattern `{pattern}` passes now"));
    }
    Ok(())
}

/// The baseline's ids that are neither in the suite, nor in a language that it leaves out, nor in
/// any edition of the embedded corpus.
fn unknown_ids<'b>(baseline: &'b Baseline, suite: &Suite) -> Result<BTreeSet<&'b str>> {
    let mut unknown = set_of(baseline.ids().iter().map(String::as_str));
    let loaded = suite.languages();
    let language_of = |id: &str| id.split('/').next().unwrap_or_default().to_owned();
    unknown.retain(|id| {
        loaded.contains(&language_of(id)) || languages::find(&language_of(id)).is_err()
    });
    let keep_lacking = |unknown: &mut BTreeSet<&str>, suite: &Suite| {
        let ids: HashSet<&str> = suite.cases().map(|(_, case)| case.id.as_str()).collect();
        unknown.retain(|id| !ids.contains(id));
    };
    keep_lacking(&mut unknown, suite);
    for language in set_of(unknown.iter().map(|id| language_of(id))) {
        for editions in Editions::each_of(&language) {
            keep_lacking(&mut unknown, &Suite::embedded(&editions, |own| own == language)?);
        }
    }
    Ok(unknown)
}
