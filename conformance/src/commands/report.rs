//! `clausewise report`.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{Exit, output::OutputOptions};
use crate::files::Document;
use crate::report::{Comparison, Format};
use crate::terminal;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise report shard-1.json shard-2.json --output report.html\n  \
    clausewise report --separate before.json after.json\n\n\
    Reports with one implementation's name and version are merged; others stand side by side.")]
pub(super) struct Arguments {
    /// What `clausewise test --format json` wrote; `-` reads standard input
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    /// Merge nothing: give each file a column of its own
    #[arg(long)]
    separate: bool,
    #[command(flatten)]
    output: OutputOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let output = arguments.output.plan()?;
    // Merging into one of the inputs loses nothing, so long as it stays a report.
    if output.files.iter().any(|(_, format)| *format != Format::Json) {
        output.spare(&arguments.reports)?;
    }
    let mut named = Vec::new();
    for path in &arguments.reports {
        let Document { name, text, .. } = Document::read(path)?;
        let read = Comparison::parse(&text);
        for mut report in read.with_context(|| format!("cannot read {name} as a report"))?.reports {
            if arguments.separate {
                let version = &mut report.implementation.version;
                *version = format!("{version} ({name})").trim_start().to_owned();
            }
            named.push((name.clone(), report));
        }
    }
    let comparison = Comparison::merge(named)?;
    for report in &comparison.reports {
        if let Some(part) = report.partial() {
            terminal::warn(&format!("{}: {part}", report.implementation));
        }
    }
    output.deliver(&comparison)
}
