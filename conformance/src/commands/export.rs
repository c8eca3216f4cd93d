//! `clausewise export`.

use anyhow::Result;
use serde_json::json;

use super::Exit;
use super::options::{CorpusOptions, SelectionOptions};
use crate::terminal;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  clausewise export --lang fel --level must > cases.jsonl")]
pub(super) struct Arguments {
    #[command(flatten)]
    corpus: CorpusOptions,
    #[command(flatten)]
    selection: SelectionOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let corpus = arguments.corpus.load(|language| arguments.selection.may_need(language))?;
    let lines = arguments.selection.selection().of(&corpus)?.into_iter().map(|(_, case)| {
        let (request, expect) = (case.request.to_json(), case.expect.to_json());
        format!(
            "{}\n",
            json!({"id": case.id, "level": case.level, "request": request, "expect": expect})
        )
    });
    terminal::print(&lines.collect::<String>())?;
    Ok(Exit::Success)
}
