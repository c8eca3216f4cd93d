//! Reads what is to be linted: a tree as data, or the dumps in a Flutter log.

use anyhow::{Result, anyhow, ensure};
use clausewise_common::Error;
use clausewise_faql::{Kinds, Tree, dump};

use super::super::job::Job;
use super::wrapped;
use crate::files::Document;
use crate::languages::faql::input::Input;
use crate::terminal::{self, count};

/// The outer error is for text that is neither data nor a dump; the inner one for a bad tree.
pub(super) fn read(job: &Job, input: &Document) -> Result<Result<(Vec<Tree>, Kinds), Error>> {
    let text = input.text.trim();
    ensure!(!text.is_empty(), "{} is empty, so it holds no tree", input.name);
    if let Some(log) = wrapped::log_in_json(text) {
        let note = "lines are counted in the text that the JSON holds";
        return Ok(dumps(input, &log).map_err(|error| error.with_note(note)));
    }
    let data = input.data(job.input_format);
    // A tree may mention a dump in a label, and YAML reads a log as a long string or as a map.
    let has = |key| data.as_ref().is_ok_and(|data| data.get(key).is_some());
    let is_root = !has("tree") && (has("id") || has("children"));
    let is_drawn = |line: &str| line.contains("Rect.from") && !line.contains("SemanticsNode");
    let is_broken_json = text.starts_with('{') && !text.lines().any(is_drawn);
    if !has("tree") && !is_root && !is_broken_json && dump::is_mentioned_in(text) {
        return Ok(dumps(input, &input.text));
    }
    let data = data.map_err(|cause| match text.starts_with('{') {
        true => cause,
        false => anyhow!(
            "{} is neither a tree nor the output of debugDumpSemanticsTree(), which has lines \
             that end in `SemanticsNode#` and a number\n{cause}",
            input.name
        ),
    })?;
    let decoded = if is_root { Input::of_root(&data) } else { Input::decode(&data) };
    Ok(decoded.map(|Input { tree, kinds, ignored }| {
        ignored
            .warnings()
            .iter()
            .for_each(|text| terminal::warn(&format!("{}: {text}", input.name)));
        (vec![tree], kinds)
    }))
}

fn dumps(input: &Document, log: &str) -> Result<(Vec<Tree>, Kinds), Error> {
    let found = dump::read_with_branches(log)?;
    let mut branches = found.iter().filter(|own| own.is_branch);
    if let Some(first) = branches.next() {
        let more = match branches.count() {
            0 => String::new(),
            more => format!(" ({} too)", count(more, "later one")),
        };
        terminal::warn(&format!(
            "{}: the dump at line {} is one branch of a tree{more}; rules cannot see what lies \
             above or beside it",
            input.name, first.line
        ));
    }
    Ok((found.into_iter().map(|own| own.tree).collect(), Kinds::default()))
}
