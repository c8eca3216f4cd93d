//! `clausewise coverage`.

use std::fmt::{self, Write};

use anyhow::Result;
use clausewise_corpus::{Clause, Level, Ruling, Suite};

use super::{exit::Exit, options::CorpusOptions};
use crate::audit;
use crate::terminal::{self, BOLD, DIM, RED, count, line};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  clausewise coverage --lang qcl")]
pub(super) struct Arguments {
    #[command(flatten)]
    corpus: CorpusOptions,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let suite = arguments.corpus.load(|_| true)?;
    let mut text = String::new();
    for language in suite.languages() {
        write_language(&mut text, &suite, &language)?;
    }
    let problems = audit::problems_of(&suite);
    for problem in &problems {
        writeln!(text, "{RED}problem:{RED:#} {}", line(problem))?;
    }
    let (clauses, cases) =
        (count(suite.clauses.len(), "clause"), count(suite.cases().count(), "case"));
    let wholes = suite.rulings.iter().filter(|ruling| Ruling::whole_of(&ruling.id) == ruling.id);
    let rulings = format!(
        "{}, {}",
        count(wholes.count(), "ruling"),
        count(suite.points().count(), "open point")
    );
    writeln!(text, "{clauses}, {cases}, {rulings}: {}", count(problems.len(), "problem"))?;
    terminal::print_styled(&text)?;
    Ok(Exit::success_if(problems.is_empty()))
}

fn write_language(text: &mut String, suite: &Suite, language: &str) -> fmt::Result {
    let clauses: Vec<&Clause> = suite.clauses.iter().filter(|c| c.language() == language).collect();
    let spec = suite.specs.get(language);
    let listed = spec.iter().flat_map(|spec| &spec.sections);
    let mut sections: Vec<_> = listed.map(|own| (&own.title, own.untestable.as_deref())).collect();
    for clause in &clauses {
        if !sections.iter().any(|(title, _)| **title == clause.section) {
            sections.push((&clause.section, None));
        }
    }
    let width =
        sections.iter().map(|(title, _)| title.chars().count()).max().unwrap_or(0).clamp(8, 60);

    for document in spec.iter().flat_map(|spec| &spec.documents) {
        writeln!(text, "{BOLD}{}{BOLD:#} ({})", line(&document.title), line(&document.version))?;
    }
    let name = suite
        .editions()
        .of(language)
        .map_or(language.to_owned(), |own| format!("{language} {own}"));
    writeln!(
        text,
        "{BOLD}  {name:width$}  clauses  cases   must should   open  fences  with premises{BOLD:#}"
    )?;
    for (title, untestable) in sections {
        let own: Vec<&Clause> = clauses.iter().copied().filter(|c| c.section == *title).collect();
        let row = match untestable {
            Some(reason) => format!("  {DIM}untestable: {}{DIM:#}", line(reason.trim_end())),
            None => counts(suite, &own),
        };
        writeln!(text, "  {:width$}{row}", line(title))?;
    }
    writeln!(text, "{BOLD}  {:width$}{}{BOLD:#}\n", "total", counts(suite, &clauses))
}

fn counts(suite: &Suite, clauses: &[&Clause]) -> String {
    let cases = || clauses.iter().flat_map(|clause| &clause.cases);
    let [must, should, open] = [Level::Must, Level::Should, Level::Open]
        .map(|level| cases().filter(|case| suite.level(case) == level).count());
    let fences = cases().filter(|case| suite.is_fence(case)).count();
    let premised = cases().filter(|case| suite.level(case) != case.level).count();
    format!(
        "{:9}{:7}{must:7}{should:7}{open:7}{fences:8}{premised:15}",
        clauses.len(),
        cases().count()
    )
}
