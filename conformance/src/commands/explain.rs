//! `clausewise explain`.

use std::fmt::{self, Write};

use anyhow::{Result, bail};
use clausewise_corpus::{Case, Clause, Ruling, RulingStatus, Suite};

use super::{exit::Exit, options::CorpusOptions};
use crate::report::{diff::describe_expected, human};
use crate::selection::{self, Filter};
use crate::terminal::{self, BOLD, count, line, lines};
use crate::{languages, suggest};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  clausewise explain QCL-R16\n  clausewise explain qcl/access")]
pub(super) struct Arguments {
    /// A case, a clause or a ruling; a language, a folder or a glob lists what is in it
    id: String,
    #[command(flatten)]
    corpus: CorpusOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let id = arguments.id.trim_end_matches('/');
    let named = id.split(['/', '-']).next().unwrap_or_default().to_lowercase();
    let suite = arguments.corpus.load(|own| own == named || languages::find(&named).is_err())?;
    let filter = Filter::new(id);
    let matching = |clause: &Clause| {
        clause.cases.iter().filter(|case| filter.matches(case)).cloned().collect()
    };
    let below = suite.clauses.iter().map(|clause| (clause, matching(clause)));
    let below: Vec<(&Clause, Vec<Case>)> =
        below.filter(|(_, cases): &(_, Vec<_>)| !cases.is_empty()).collect();

    let mut text = String::new();
    if let Some(ruling) = suite.ruling(id) {
        write_ruling(&mut text, &suite, ruling)?;
        write_citations(&mut text, &suite, ruling)?;
    } else if let [(clause, cases)] = &below[..]
        && id.contains('/')
    {
        write_clause(&mut text, &suite, clause, cases)?;
    } else if !below.is_empty() {
        for (clause, cases) in below {
            let (cases, rule) = (count(cases.len(), "case"), lines(&clause.rule, 2));
            writeln!(
                text,
                "{BOLD}{}{BOLD:#} ({}, {cases})\n  {rule}",
                line(&clause.id),
                clause.level
            )?;
        }
        for ruling in suite.rulings.iter().filter(|ruling| ruling.is_of(id)) {
            writeln!(text, "{BOLD}{}{BOLD:#} {}", line(&ruling.id), lines(&ruling.question, 2))?;
        }
    } else {
        let rulings = suite.rulings.iter().map(|ruling| ruling.id.as_str());
        let hint = suggest::did_you_mean(id, selection::ids(&suite).into_iter().chain(rulings));
        bail!("`{id}` is no case, clause or ruling{hint}");
    }
    terminal::print_styled(&text)?;
    Ok(Exit::Success)
}

fn write_clause(text: &mut String, suite: &Suite, clause: &Clause, cases: &[Case]) -> fmt::Result {
    writeln!(text, "{BOLD}{}{BOLD:#} (section: {})", line(&clause.id), line(&clause.section))?;
    writeln!(text, "  {}", lines(&clause.rule, 2))?;
    for case in cases {
        let premises = suite.premises(case);
        let own = case.rulings.iter().filter(|id| !premises.contains(id));
        let basis: String = own.map(|id| format!(", {}", line(id))).collect();
        writeln!(text, "\n  {} ({}{basis})", line(&case.id), suite.level(case))?;
        case.note.iter().try_for_each(|note| human::field(text, "note", note))?;
        human::write_request(text, &case.request.to_json())?;
        human::field(text, "expect", &describe_expected(&suite.expect(case).to_json()))?;
        for (name, expect) in suite.other_answers(case) {
            human::field(
                text,
                "or",
                &format!("as `{name}`: {}", describe_expected(&expect.to_json())),
            )?;
        }
        if !premises.is_empty() {
            human::prose(text, "premises", &premises.join(", "))?;
        }
        if let Some(twin) = suite.same_as(case) {
            human::field(text, "or", "any answer that this gets too:")?;
            human::write_request(text, &twin.to_json())?;
        }
    }
    let is_cited = |ruling: &&Ruling| cases.iter().any(|case| case.rulings.contains(&ruling.id));
    suite.rulings.iter().filter(is_cited).try_for_each(|ruling| {
        writeln!(text)?;
        write_ruling(text, suite, ruling)
    })
}

fn write_ruling(text: &mut String, suite: &Suite, ruling: &Ruling) -> fmt::Result {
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
    human::prose(text, "question", &ruling.question)?;
    let parts = suite.parts(ruling);
    if !parts.is_empty() {
        return parts.into_iter().try_for_each(|part| write_ruling(text, suite, part));
    }
    human::prose(text, "ruling", &ruling.ruling)?;
    for (name, words) in suite.readings(&ruling.id) {
        human::prose(text, "or", &format!("`{name}`: {words}"))?;
    }
    human::prose(text, "reason", &ruling.reason)?;
    ruling.untestable.iter().try_for_each(|reason| human::field(text, "no case", reason))
}

fn write_citations(text: &mut String, suite: &Suite, ruling: &Ruling) -> fmt::Result {
    suite.clauses.iter().try_for_each(|clause| {
        let cites = |case: &&Case| {
            case.rulings
                .iter()
                .any(|id| Ruling::covers(&ruling.id, id) && !suite.premises(case).contains(id))
        };
        match clause.cases.iter().filter(cites).count() {
            0 => Ok(()),
            cases => {
                human::field(text, "tested in", &format!("{}, {}", clause.id, count(cases, "case")))
            }
        }
    })
}
