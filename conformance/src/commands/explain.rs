//! `clausewise explain`.

use std::fmt::{self, Write};

use anyhow::{Result, bail};
use clausewise_corpus::{Case, Clause, Corpus, Ruling, RulingStatus};

use super::{Exit, options::CorpusOptions};
use crate::report::{diff::describe_expected, human};
use crate::terminal::{self, BOLD, count, line, lines};
use crate::{languages, selection, suggest};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  clausewise explain QCL-R16\n  clausewise explain qcl/access")]
pub(super) struct Arguments {
    /// A case, a clause or a ruling; a language or a folder lists what is in it
    id: String,
    #[command(flatten)]
    corpus: CorpusOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let id = arguments.id.trim_end_matches('/');
    let named = id.split(['/', '-']).next().unwrap_or_default().to_lowercase();
    let corpus = arguments.corpus.load(|own| own == named || languages::find(&named).is_err())?;
    let is_below =
        |clause: &&Clause| clause.id.strip_prefix(id).is_some_and(|rest| rest.starts_with('/'));
    let below: Vec<&Clause> = corpus.clauses.iter().filter(is_below).collect();

    let mut text = String::new();
    if let Some(ruling) = corpus.ruling(id) {
        write_ruling(&mut text, ruling)?;
        write_citations(&mut text, &corpus, ruling)?;
    } else if let Some((clause, case)) = corpus.cases().find(|(_, case)| case.id == id) {
        write_clause(&mut text, &corpus, clause, std::slice::from_ref(case))?;
    } else if let Some(clause) = corpus.clauses.iter().find(|clause| clause.id == id) {
        write_clause(&mut text, &corpus, clause, &clause.cases)?;
    } else if !below.is_empty() {
        for clause in below {
            let (cases, rule) = (count(clause.cases.len(), "case"), lines(&clause.rule, 2));
            writeln!(
                text,
                "{BOLD}{}{BOLD:#} ({}, {cases})\n  {rule}",
                line(&clause.id),
                clause.level
            )?;
        }
        for ruling in corpus.rulings.iter().filter(|ruling| ruling.is_of(id)) {
            writeln!(text, "{BOLD}{}{BOLD:#} {}", line(&ruling.id), lines(&ruling.question, 2))?;
        }
    } else {
        let rulings = corpus.rulings.iter().map(|ruling| ruling.id.as_str());
        let hint = suggest::did_you_mean(id, selection::ids(&corpus).into_iter().chain(rulings));
        bail!("`{id}` is no case, clause or ruling{hint}");
    }
    terminal::print_styled(&text)?;
    Ok(Exit::Success)
}

fn write_clause(
    text: &mut String,
    corpus: &Corpus,
    clause: &Clause,
    cases: &[Case],
) -> fmt::Result {
    writeln!(text, "{BOLD}{}{BOLD:#} (section: {})", line(&clause.id), line(&clause.section))?;
    writeln!(text, "  {}", lines(&clause.rule, 2))?;
    for case in cases {
        let basis: String = case.rulings.iter().map(|id| format!(", {}", line(id))).collect();
        writeln!(text, "\n  {} ({}{basis})", line(&case.id), case.level)?;
        case.note.iter().try_for_each(|note| human::field(text, "note", note))?;
        human::write_request(text, &case.request.to_json())?;
        human::field(text, "expect", &describe_expected(&case.expect.to_json()))?;
    }
    let is_cited = |ruling: &&Ruling| cases.iter().any(|case| case.rulings.contains(&ruling.id));
    corpus.rulings.iter().filter(is_cited).try_for_each(|ruling| {
        writeln!(text)?;
        write_ruling(text, ruling)
    })
}

fn write_ruling(text: &mut String, ruling: &Ruling) -> fmt::Result {
    let status = match ruling.status {
        RulingStatus::Firm => "firm",
        RulingStatus::Open => "open",
        RulingStatus::Mixed => "partly firm, partly open",
    };
    writeln!(
        text,
        "{BOLD}{}{BOLD:#} ({status}; section: {})",
        line(&ruling.id),
        line(&ruling.section)
    )?;
    human::field(text, "question", &ruling.question)?;
    human::field(text, "ruling", &ruling.ruling)?;
    human::field(text, "reason", &ruling.reason)?;
    ruling.untestable.iter().try_for_each(|reason| human::field(text, "no case", reason))
}

fn write_citations(text: &mut String, corpus: &Corpus, ruling: &Ruling) -> fmt::Result {
    corpus.clauses.iter().try_for_each(|clause| {
        match clause.cases.iter().filter(|case| case.rulings.contains(&ruling.id)).count() {
            0 => Ok(()),
            cases => {
                human::field(text, "tested in", &format!("{}, {}", clause.id, count(cases, "case")))
            }
        }
    })
}
