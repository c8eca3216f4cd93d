//! `cargo strength`: how many faulty variants of a reference interpreter the corpus alone catches.
//!
//! `docs/strength.md` describes the method.

mod census;
mod code;
mod feeds;
mod grammar;
mod measure;
mod memory;
mod mutant;
mod report;
mod schemata;
mod scope;
mod source;
mod trial;
mod weave;
mod workshop;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::{env, num::NonZeroUsize, path::Path, process::ExitCode, thread};

use anyhow::{Context, Result, ensure};
use clap::Parser;
use clausewise::selection::Shard;
use clausewise_corpus::{Editions, Suite};

use census::Census;
use measure::Bench;
use memory::Memory;
use mutant::{Kind, Mutant};
use report::Report;
use scope::{Name, Scope};
use workshop::Workshop;

/// Room for the deepest JSON in a case.
const STACK_BYTES: usize = 128 << 20;

/// Measures how many faulty variants of a reference interpreter the corpus alone catches.
///
/// Exits with 1 when a score is below its target or a scope file is out of date.
#[derive(Parser)]
#[command(bin_name = "cargo strength")]
struct Options {
    /// A language to measure [default: all]
    #[arg(long = "lang", value_name = "L")]
    languages: Vec<String>,
    /// Measure only one kind of mutant
    #[arg(long)]
    kind: Option<Kind>,
    /// Measure only the mutants of a file, an item or a key, as in 'eval.rs Run::*'
    #[arg(long, value_name = "GLOB")]
    only: Vec<String>,
    /// Measure only one share of the mutants
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Print the mutants and what leaves each out, and build nothing
    #[arg(long, conflicts_with_all = ["format", "cross_check"])]
    list: bool,
    /// Forget earlier results
    #[arg(long)]
    fresh: bool,
    /// Also build a sample of this many mutants one at a time, and compare the outcomes
    #[arg(long, value_name = "N", default_value_t = 0)]
    cross_check: usize,
    /// Picks that sample
    #[arg(long, value_name = "N", default_value_t = 0, requires = "cross_check")]
    seed: u64,
    /// How many mutants run at once [default: the number of processors]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How to print the report
    #[arg(long, default_value = "human")]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Human,
    Json,
}

fn main() -> ExitCode {
    let options = Options::parse();
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || run(&options));
    match thread.context("cannot start a thread").map(|thread| thread.join()) {
        Ok(Ok(Ok(is_success))) => return ExitCode::from(u8::from(!is_success)),
        Ok(Ok(Err(error))) | Err(error) => eprintln!("error: {error:#}"),
        // The panic has been printed.
        Ok(Err(_)) => {}
    }
    ExitCode::from(2)
}

fn run(options: &Options) -> Result<bool> {
    ensure!(cfg!(unix), "bounding a mutant's time and memory needs a Unix system");
    let here = env::current_dir()?;
    let root = here.ancestors().find(|folder| folder.join(scope::FOLDER).is_dir());
    let root = root.context("run this inside the clausewise project")?;
    let languages = match &options.languages[..] {
        [] => scope::languages(root)?,
        named => named.to_vec(),
    };
    let scopes = languages.iter().map(|language| Scope::load(root, language));
    let scopes = scopes.collect::<Result<Vec<_>>>()?;
    let workshop = Workshop::open(root)?;
    let mut reports = Vec::new();
    for (language, scope) in languages.iter().zip(&scopes) {
        let shelf = workshop.shelf(language);
        let mut memory = Memory::recall(&shelf, language, workshop.files(), options.fresh)?;
        let census = Census::take(&workshop, language, scope, &mut memory)?;
        memory.save(&shelf)?;
        if options.list {
            list(options, scope, &census)?;
            continue;
        }
        let report = measure(options, root, &workshop, language, scope, &census, memory)?;
        if options.format == Format::Human {
            writeln!(io::stdout(), "{report}")?;
        }
        reports.push(report);
    }
    if options.format == Format::Json {
        writeln!(io::stdout(), "{:#}", serde_json::json!({"languages": reports}))?;
    }
    Ok(reports.iter().all(Report::is_success))
}

fn list(options: &Options, scope: &Scope, census: &Census) -> Result<()> {
    let mut output = io::stdout().lock();
    for mutant in options.select(&census.mutants) {
        writeln!(output, "{}\t{}", mutant.place(), mutant.key())?;
    }
    for (mutant, exclusion) in census.left_out.iter().filter(|(each, _)| options.wants(each)) {
        let reason = &scope.left_out[*exclusion].reason;
        writeln!(output, "{}\t{}\tleft out: {reason}", mutant.place(), mutant.key())?;
    }
    Ok(())
}

fn measure(
    options: &Options,
    root: &Path,
    workshop: &Workshop,
    language: &str,
    scope: &Scope,
    census: &Census,
    mut memory: Memory,
) -> Result<Report> {
    let selected = options.select(&census.mutants);
    ensure!(!selected.is_empty(), "no mutant of {language} is selected; --list shows them");
    let folder = [root.join("corpus").join(language)];
    let load = |editions: &Editions| Suite::empty(editions).with_folders(&folder, |_| true);
    let suites = Editions::each_of(language).iter().map(load).collect::<Result<Vec<_>, _>>()?;

    let shelf = workshop.shelf(language);
    let subject = shelf.join(measure::WOVEN);
    if !subject.exists() || selected.iter().any(|each| !memory.fates.contains_key(&each.identity()))
    {
        // All of them, so that another selection needs no other build.
        let all: Vec<&Mutant> = census.mutants.iter().collect();
        let package = census::package_of(language);
        memory.fates = schemata::build(workshop, &package, &all, &memory.fates, &subject)?;
        memory.save(&shelf)?;
    }
    let probes = trial::survey(&subject, &suites)?;

    eprintln!("trying {} cases on {} mutants of {language}", probes.len(), selected.len());
    let bench = Bench::new(workshop, shelf, &probes, memory);
    let jobs = options.jobs.or(thread::available_parallelism().ok()).map_or(1, usize::from);
    let outcomes = bench.outcomes(&selected, jobs.min(selected.len()))?;
    let mut results: Vec<_> = selected.into_iter().zip(&outcomes).collect();
    let mut report = Report::new(language, probes.len(), scope, census, &results);

    results.sort_by_cached_key(|(mutant, _)| digest(&(options.seed, mutant.key())));
    for (mutant, measured) in results.into_iter().take(options.cross_check) {
        eprintln!("cross-checking ({}): {}", measured.name(), mutant.key());
        report.cross_check(mutant, measured, &bench.plain_outcome(mutant)?);
    }
    Ok(report)
}

impl Options {
    fn wants(&self, mutant: &Mutant) -> bool {
        self.kind.is_none_or(|kind| kind == mutant.kind)
            && (self.only.is_empty() || self.only.iter().any(|glob| Name::new(glob).covers(mutant)))
    }

    fn select<'m>(&self, mutants: &'m [Mutant]) -> Vec<&'m Mutant> {
        let wanted = (0..).zip(mutants.iter().filter(|mutant| self.wants(mutant)));
        let in_shard = wanted.filter(|(index, _)| self.shard.is_none_or(|s| s.holds(*index)));
        in_shard.map(|(_, mutant)| mutant).collect()
    }
}

/// The same for equal values in every run of one build.
fn digest(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
