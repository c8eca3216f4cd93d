//! `clausewise laws`: whether the lattices of a FlowSpec module are lattices.

use std::path::PathBuf;

use anyhow::Result;
use clausewise_common::Phase;
use clausewise_flowspec::{Counterexample, LatticeReport, LawReport};

use super::eval::flowspec::workspace::Workspace;
use super::exit::Exit;
use crate::files::Document;
use crate::languages::Features;
use crate::languages::flowspec::FlowSpec;
use crate::terminal::{self, BOLD, DIM, GREEN, RED};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  clausewise laws constants.flo")]
pub(super) struct Arguments {
    /// The module; `-` reads standard input
    file: PathBuf,
    /// Turn on an optional feature: `spoofax`
    #[arg(long = "feature", value_name = "NAME", value_delimiter = ',')]
    features: Vec<String>,
    /// Look for imports in this folder too; may be repeated
    #[arg(long = "import-path", short = 'I', value_name = "DIR")]
    folders: Vec<PathBuf>,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let features = Features::adding(&FlowSpec, &arguments.features, true);
    let features = features.map_err(anyhow::Error::msg)?;
    let mut workspace = Workspace::new(Document::read(&arguments.file)?);
    let reports = match workspace.load(&features, &arguments.folders).and_then(|it| it.check_laws())
    {
        Ok(reports) => reports,
        Err(error) => {
            workspace.complain(&error);
            return Ok(if error.phase() == Phase::Request { Exit::Trouble } else { Exit::Finding });
        }
    };
    if reports.is_empty() {
        terminal::print("The module defines no lattices, so there is nothing to check.\n")?;
    }
    terminal::print_styled(&reports.iter().map(lattice).collect::<Vec<_>>().join("\n"))?;
    let mut laws = reports.iter().flat_map(|report| &report.laws);
    Ok(Exit::success_if(laws.all(|law| law.counterexample.is_none())))
}

fn lattice(report: &LatticeReport) -> String {
    let (name, values) = (&report.lattice, terminal::count(report.values, "value"));
    format!(
        "{BOLD}{name}{BOLD:#}, on {values}\n{}",
        report.laws.iter().map(law).collect::<String>()
    )
}

fn law(LawReport { law, equation, tried, counterexample }: &LawReport) -> String {
    let Some(Counterexample { values, sides }) = counterexample else {
        let tried = terminal::count(*tried, "case");
        return format!("  {GREEN}holds{GREEN:#}   {law} {DIM}({tried}){DIM:#}\n");
    };
    let variables =
        ["a", "b", "c"].iter().zip(values).map(|(name, value)| format!("{name} = {value}"));
    let results =
        equation.iter().zip(sides).filter(|(side, _)| *side != "a").map(|pair| match pair {
            (side, Ok(value)) => format!("{side} = {value}"),
            (side, Err(error)) => format!("{side} fails with a {error}"),
        });
    let lines =
        variables.chain(results).map(|line| format!("            {}\n", terminal::line(&line)));
    let [left, right] = equation;
    format!("  {RED}broken{RED:#}  {law}: {left} == {right}\n{}", lines.collect::<String>())
}
