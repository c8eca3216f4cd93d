//! `clausewise fuzz`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use clausewise_corpus::text::has_extension;

use super::exit::Exit;
use super::options::{AdapterOptions, LanguageName, seconds};
use crate::fuzz::{Campaign, Finding, Findings, human::Human};
use crate::selection::Shard;
use crate::{files, terminal};

const DEFAULT_COUNT: u64 = 10_000;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise fuzz --lang qcl --time 60 --out findings -- python3 adapter.py\n  \
    clausewise fuzz --lang qcl --seed 2 --known findings -- python3 adapter.py\n  \
    clausewise test --corpus findings -- python3 adapter.py")]
pub(super) struct Arguments {
    /// The language
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName)]
    language: String,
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
    /// Fail on findings that rest on an open ruling too
    #[arg(long)]
    strict: bool,
    /// Write each finding to this folder as a corpus file, and all of them as JSON
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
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
    let known = arguments.known.iter().map(|path| read_known(path)).collect::<Result<Vec<_>>>()?;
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
    let findings = run_with_progress(&campaign, connection.multiply(arguments.adapter.jobs()))?;

    let json = serde_json::to_string(&findings)? + "\n";
    if arguments.format == "json" {
        terminal::print(&json)?;
    } else {
        terminal::print_styled(
            &Human { findings: &findings, strict: arguments.strict }.to_string(),
        )?;
    }
    if let Some(folder) = &arguments.out {
        for finding in &findings.findings {
            files::write_whole(&folder.join(format!("{}.yaml", finding.id)), &finding.to_clause())?;
        }
        files::write_whole(&folder.join(report_name(&campaign)), &json)?;
    }
    Ok(if findings.summary.interrupted {
        Exit::Interrupted
    } else {
        Exit::success_if(findings.succeeds(arguments.strict))
    })
}

fn run_with_progress(
    campaign: &Campaign,
    mut connections: Vec<crate::adapter::Connection>,
) -> Result<Findings> {
    let (progress, start) = (terminal::progress(100), Instant::now());
    progress.enable_steady_tick(Duration::from_millis(500));
    let share = campaign.count as f64 / campaign.shard.map_or(1, Shard::count) as f64;
    let findings = campaign.run(&mut connections, |findings| {
        let by_time = campaign.time.map_or(0.0, |time| start.elapsed().div_duration_f64(time));
        progress.set_position(
            (by_time.max(findings.summary.programs as f64 / share).min(1.0) * 100.0) as u64,
        );
        let found = terminal::count(findings.findings.len(), "finding");
        progress.set_message(format!("{} programs, {found}", findings.summary.programs));
    });
    progress.finish_and_clear();
    findings
}

/// Campaigns with other seeds or shards write other files, so that they can share a folder.
fn report_name(campaign: &Campaign) -> String {
    let shard = campaign.shard.map(|shard| format!("-shard-{shard}").replace('/', "-of-"));
    format!("{}-seed-{}{}.json", campaign.language, campaign.seed, shard.unwrap_or_default())
}

fn read_known(path: &Path) -> Result<Vec<Finding>> {
    let mut known = Vec::new();
    for entry in walkdir::WalkDir::new(path).max_depth(1).sort_by_file_name() {
        let file = entry?.into_path();
        if file.is_file() && (file == path || has_extension(&file, &["json"])) {
            let report = Findings::read(&file)?;
            known.extend(report.findings.into_iter().chain(report.known));
        }
    }
    let mut seen = std::collections::HashSet::new();
    known.retain(|finding| seen.insert(finding.id.clone()));
    Ok(known)
}
