//! `clausewise report`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clausewise_corpus::{Editions, Suite};

use super::options::{EditionOption, LanguageName};
use super::{exit::Exit, output::OutputOptions};
use crate::files::Document;
use crate::report::{Format, Review, open_points, stored};
use crate::{causes, terminal};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise report shard-1.json shard-2.json --output report.html\n  \
    clausewise report before.json after.json\n  \
    clausewise report --open-points --lang qcl one.json other.json --output points.md\n\n\
    Reports with one implementation's name and version are merged; others stand side by side.")]
pub(super) struct Arguments {
    /// What `clausewise test --format json` wrote; `-` reads standard input
    #[arg(value_name = "REPORT", required_unless_present = "open_points")]
    reports: Vec<PathBuf>,
    /// Merge nothing: give each file a column of its own
    #[arg(long)]
    separate: bool,
    /// Write a Markdown page of every open point, with the reading that each report shows
    #[arg(long)]
    open_points: bool,
    /// With --open-points: only this language [default: those of the reports, or all]
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName, requires = "open_points")]
    languages: Vec<String>,
    #[command(flatten)]
    edition: EditionOption,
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
        let reviews =
            stored::parse(&text).with_context(|| format!("cannot read {name} as a report"))?;
        named.extend(reviews.into_iter().map(|review| (name.clone(), review)));
    }
    if arguments.separate || is_before_and_after(&named) {
        for (name, review) in &mut named {
            let version = &mut review.report.implementation.version;
            *version = format!("{version} ({name})").trim_start().to_owned();
        }
    }
    let mut reviews = stored::merge(named)?;
    if arguments.open_points {
        return output.deliver_markdown(&points_page(arguments, &reviews)?);
    }
    for review in &mut reviews {
        if let Some(part) = review.partial() {
            terminal::warn(&format!("{}: {part}", review.implementation));
        }
        if review.notes.causes.is_empty() && review.cases.iter().any(|case| case.is_failure(false))
        {
            let suite =
                Suite::embedded(&editions_of(review), |own| review.corpus.contains_key(own))?;
            causes::find(review, &suite);
        }
    }
    output.deliver(&reviews)
}

/// Whether these are two whole runs of one implementation that went differently.
fn is_before_and_after(named: &[(String, Review)]) -> bool {
    let [(_, a), (_, b)] = named else { return false };
    let outcomes = |review: &Review| {
        Vec::from_iter(review.cases.iter().map(|case| (case.id.clone(), case.status)))
    };
    let ids_agree = a.cases.iter().map(|case| &case.id).eq(b.cases.iter().map(|case| &case.id));
    a.implementation == b.implementation && ids_agree && outcomes(a) != outcomes(b)
}

fn points_page(arguments: &Arguments, reviews: &[Review]) -> Result<String> {
    let declared = reviews.iter().map(editions_of).find(|own| *own != Editions::default());
    let editions = arguments.edition.over(declared.unwrap_or_default(), &arguments.languages)?;
    let is_wanted = |language: &str| match &arguments.languages[..] {
        [] => reviews.is_empty() || reviews.iter().any(|own| own.corpus.contains_key(language)),
        named => named.iter().any(|own| own == language),
    };
    Ok(open_points::render(&Suite::embedded(&editions, is_wanted)?, reviews))
}

/// The editions that a report names, as far as this release knows them.
fn editions_of(review: &Review) -> Editions {
    let choose = |all: Editions, (language, own): (&String, &String)| {
        all.clone().with(language, own).unwrap_or(all)
    };
    review.notes.editions.iter().fold(Editions::default(), choose)
}
