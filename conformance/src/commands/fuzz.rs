//! `clausewise fuzz`.

use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError::Timeout};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

use super::exit::Exit;
use super::options::{AdapterOptions, EditionOption, LanguageName, seconds};
use crate::adapter::Connection;
use crate::baseline::Baseline;
use crate::fuzz::{Campaign, Findings, human::Human};
use crate::selection::Shard;
use crate::{files, terminal};

const DEFAULT_COUNT: u64 = 10_000;
const PROGRESS_EVERY: Duration = Duration::from_secs(10);

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise fuzz --lang qcl --time 60 --out findings -- python3 adapter.py\n  \
    clausewise fuzz --lang qcl --seed 2 --baseline baseline.txt --known findings -- python3 adapter.py\n  \
    clausewise test --corpus findings -- python3 adapter.py")]
pub(super) struct Arguments {
    /// The language
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName)]
    language: String,
    #[command(flatten)]
    edition: EditionOption,
    /// Chooses the programs: the same seed and count give the same findings
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many programs to try, over all shards [default: 10000, or no end with --time]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Stop trying programs after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Only share I of N of the programs
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Fail on findings that rest on an open point too
    #[arg(long)]
    strict: bool,
    /// Write each finding to this folder as a corpus file, and all of them as JSON
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Set aside the faults that the cases in this baseline show
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Set aside the findings in this JSON report or --out folder; may be repeated
    #[arg(long, value_name = "PATH")]
    known: Vec<PathBuf>,
    /// How to print the findings
    #[arg(long, value_name = "F", value_parser = ["human", "json"], default_value = "human")]
    format: String,
    #[command(flatten)]
    adapter: AdapterOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    if arguments.adapter.command.is_empty() {
        bail!("give the adapter's command after `--`, as in `-- python3 adapter.py`");
    }
    let known = arguments.known.iter().map(|path| Findings::read_all(path));
    let known = known.collect::<Result<Vec<_>>>()?;
    let baseline = arguments.baseline.as_deref().map(Baseline::read).transpose()?;
    if let Some(folder) = &arguments.out {
        std::fs::create_dir_all(folder)
            .with_context(|| format!("cannot make {}", folder.display()))?;
    }
    let campaign = Campaign {
        language: arguments.language.clone(),
        seed: arguments.seed,
        count: arguments.count.unwrap_or(if arguments.time.is_some() {
            u64::MAX
        } else {
            DEFAULT_COUNT
        }),
        time: arguments.time,
        shard: arguments.shard,
        known: known.concat(),
    };
    let connection = arguments.adapter.connect(std::slice::from_ref(&arguments.language))?;
    let editions = arguments.edition.over(connection.editions().clone(), &[&campaign.language])?;
    let connections = connection.in_editions(editions.clone()).multiply(arguments.adapter.jobs());
    let findings = run_with_progress(&campaign, &baseline.unwrap_or_default(), connections)?;

    let (edition, mut json) = (editions.of(&campaign.language), serde_json::to_value(&findings)?);
    edition.into_iter().for_each(|edition| json["edition"] = edition.into());
    let json = format!("{json}\n");
    if arguments.format == "json" {
        terminal::print(&json)?;
    } else {
        terminal::print_styled(
            &Human { findings: &findings, strict: arguments.strict, edition }.to_string(),
        )?;
    }
    if let Some(folder) = &arguments.out {
        for finding in &findings.findings {
            files::write_whole(&folder.join(format!("{}.yaml", finding.id)), &finding.to_clause())?;
        }
        let name = report_name(&campaign, editions.unless_default(&campaign.language));
        files::write_whole(&folder.join(name), &json)?;
    }
    Ok(if findings.summary.interrupted {
        Exit::Interrupted
    } else {
        Exit::success_if(findings.succeeds(arguments.strict))
    })
}

/// Shows a bar on a terminal, and elsewhere a line now and then.
fn run_with_progress(
    campaign: &Campaign,
    baseline: &Baseline,
    mut connections: Vec<Connection>,
) -> Result<Findings> {
    let (progress, start) = (terminal::progress(100).with_message("0 programs"), Instant::now());
    progress.enable_steady_tick(Duration::from_millis(500));
    let (running, ended) = mpsc::channel::<()>();
    let bar = progress.clone();
    thread::spawn(move || {
        while ended.recv_timeout(PROGRESS_EVERY) == Err(Timeout) && bar.is_hidden() {
            let seconds = start.elapsed().as_secs();
            terminal::eprint_styled(&format!("after {seconds} s: {}\n", bar.message()));
        }
    });
    let share = campaign.count as f64 / campaign.shard.map_or(1, Shard::count) as f64;
    let findings = campaign.run_with_baseline(baseline, &mut connections, |findings| {
        let by_time = campaign.time.map_or(0.0, |time| start.elapsed().div_duration_f64(time));
        progress.set_position(
            (by_time.max(findings.summary.programs as f64 / share).min(1.0) * 100.0) as u64,
        );
        let firm = findings.findings.iter().filter(|own| own.fails(false)).count();
        let found = terminal::count(firm, "finding");
        progress.set_message(format!("{} programs, {found}", findings.summary.programs));
    });
    drop(running);
    progress.finish_and_clear();
    findings
}

/// Campaigns with other editions, seeds or shards write other files, so that they can share a folder.
fn report_name(campaign: &Campaign, edition: Option<&str>) -> String {
    let language = [&*campaign.language].into_iter().chain(edition).collect::<Vec<_>>().join("-");
    let shard = campaign.shard.map(|shard| format!("-shard-{shard}").replace('/', "-of-"));
    format!("{language}-seed-{}{}.json", campaign.seed, shard.unwrap_or_default())
}
