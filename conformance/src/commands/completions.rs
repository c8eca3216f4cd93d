//! `clausewise completions`.

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Exit};
use crate::terminal;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise completions bash > ~/.local/share/bash-completion/completions/clausewise\n  \
    clausewise completions zsh > ~/.zfunc/_clausewise\n  \
    clausewise completions fish > ~/.config/fish/completions/clausewise.fish")]
pub(super) struct Arguments {
    /// The shell
    shell: Shell,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    // Gathered first, because the generator panics when its reader has left.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "clausewise", &mut script);
    terminal::print(&String::from_utf8(script)?)?;
    Ok(Exit::Success)
}
