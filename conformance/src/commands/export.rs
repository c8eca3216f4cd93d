//! `clausewise export`.

use anyhow::Result;
use clausewise_corpus::Level;
use serde_json::json;

use super::exit::Exit;
use super::options::{CorpusOptions, SelectionOptions};
use crate::{protocol, terminal};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  clausewise export --lang fel --level must > cases.jsonl")]
pub(super) struct Arguments {
    #[command(flatten)]
    corpus: CorpusOptions,
    #[command(flatten)]
    selection: SelectionOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let suite = arguments.corpus.load(|language| arguments.selection.may_need(language))?;
    // A runner that knows nothing of premises must accuse nobody, so these are the loose levels.
    let cases = arguments.selection.select(&suite, None, |case| case.level, |_| true)?;
    let lines = cases.into_iter().map(|(_, case)| {
        let request = protocol::request_in(suite.editions(), &case.request);
        let mut line = json!({"id": case.id, "level": case.level, "request": request, "expect": case.expect.to_json()});
        if suite.level(case) == Level::Must && !suite.premises(case).is_empty() {
            line["premises"] = suite.premises(case).into();
        }
        if let Some(point) = suite.subjects(case).next() {
            line["probes"] = point.into();
        }
        protocol::one_line(&line)
    });
    terminal::print(&lines.collect::<String>())?;
    Ok(Exit::Success)
}
