//! The command line. Each command is a thin file over the library.

mod completions;
mod coverage;
mod eval;
mod exit;
mod explain;
mod export;
mod fuzz;
mod init;
mod last_run;
mod laws;
mod options;
mod output;
mod report;
mod test;

use std::io;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::terminal::{self, RED};
use crate::{interrupt, reference, workers};
use exit::Exit;

/// Check an implementation of QCL, FEL, FAQL, FlowSpec or the Qontinui DSL against its
/// specification, clause by clause.
#[derive(Parser)]
#[command(
    name = "clausewise",
    version,
    after_help = "Example:\n  clausewise init --lang qcl --adapter python\n  \
                  clausewise test --lang qcl -- python3 adapter.py\n\n\
                  Exit codes: 0 success, 1 a finding, 2 the command could not do its job."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write an adapter to start from, with one function to fill in
    Init(init::Arguments),
    /// Run the corpus on an adapter, or on the reference when none is given
    Test(test::Arguments),
    /// Merge the JSON reports of shards, or set implementations side by side
    Report(report::Arguments),
    /// Run one program on the reference
    Eval(eval::Eval),
    /// Parse one program, and print its tree
    Parse(eval::Parse),
    /// Act as the adapter of the reference interpreters
    #[command(after_help = "Example:\n  \
        echo '{\"id\": 1, \"op\": \"eval\", \"language\": \"qcl\", \"source\": \"7 / 2\"}' | clausewise serve")]
    Serve,
    /// Compare an adapter with the reference on random programs, and shrink the differences
    Fuzz(fuzz::Arguments),
    /// Show a case, a clause or a ruling
    Explain(explain::Arguments),
    /// Count the sections, clauses and cases, and list whatever lacks a case
    Coverage(coverage::Arguments),
    /// Print the corpus as JSON Lines, for a runner of your own
    Export(export::Arguments),
    /// Check that the lattices of a FlowSpec module obey the lattice laws
    Laws(laws::Arguments),
    /// Print a script that completes commands and flags in a shell
    Completions(completions::Arguments),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    let exit = workers::on_large_stack(|| run(command)).unwrap_or_else(|error| {
        if interrupt::requested() {
            return Exit::Interrupted;
        }
        let message = terminal::lines(&format!("{error:#}"), 2);
        terminal::eprint_styled(&format!("{RED}error:{RED:#} {message}\n"));
        Exit::Trouble
    });
    ExitCode::from(match exit {
        Exit::Success => 0,
        Exit::Finding => 1,
        Exit::Trouble => 2,
        Exit::Interrupted => interrupt::EXIT_CODE,
    })
}

fn run(command: Command) -> Result<Exit> {
    match command {
        Command::Init(arguments) => init::run(&arguments),
        Command::Test(arguments) => test::run(&arguments),
        Command::Report(arguments) => report::run(&arguments),
        Command::Eval(arguments) => arguments.run(),
        Command::Parse(arguments) => arguments.run(),
        Command::Fuzz(arguments) => fuzz::run(&arguments),
        Command::Serve => serve(),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Coverage(arguments) => coverage::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Laws(arguments) => laws::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
    }
}

fn serve() -> Result<Exit> {
    match reference::serve(io::stdin().lock(), io::stdout().lock()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(Exit::Success),
    }
}
