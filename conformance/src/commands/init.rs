//! `clausewise init`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::{exit::Exit, options::LanguageName};
use crate::languages::{self, Language};
use crate::protocol::same::Numbers;
use crate::{files, terminal};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise init --lang qcl --adapter python\n  \
    clausewise init --lang fel --adapter rust conformance-adapter\n  \
    clausewise init --lang qcl --adapter cargo-fuzz fuzz")]
pub(super) struct Arguments {
    /// The language that you implement
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName)]
    language: String,
    /// What to write the adapter in
    #[arg(long, value_name = "KIND")]
    adapter: Starter,
    /// The folder to write it to; nothing in it is overwritten
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Starter {
    #[value(alias = "py")]
    Python,
    #[value(aliases = ["js", "javascript"])]
    Node,
    Rust,
    /// No adapter, but a cargo-fuzz target over your own crate
    CargoFuzz,
}

impl Starter {
    /// Each file's path and template. The first has `answer`, and the last is the one to run.
    fn files(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Starter::Python => {
                &[("adapter.py", include_str!("../../adapters/starters/python/adapter.py"))]
            }
            Starter::Node => {
                &[("adapter.mjs", include_str!("../../adapters/starters/node/adapter.mjs"))]
            }
            // Under its real name, Cargo would take the manifest for a package and leave it out.
            Starter::Rust => &[
                ("src/main.rs", include_str!("../../adapters/starters/rust/src/main.rs")),
                ("Cargo.toml", include_str!("../../adapters/starters/rust/Cargo.toml.in")),
            ],
            Starter::CargoFuzz => &[
                (
                    "fuzz_targets/clausewise.rs",
                    include_str!("../../adapters/starters/cargo-fuzz/fuzz_targets/clausewise.rs"),
                ),
                ("Cargo.toml", include_str!("../../adapters/starters/cargo-fuzz/Cargo.toml.in")),
            ],
        }
    }

    /// The command that runs it, given its folder and its last file.
    fn command<'w>(self, language: &'w str, folder: &'w str, file: &'w str) -> Vec<&'w str> {
        let launcher: &[&str] = match self {
            Starter::Python if cfg!(windows) => &["python"],
            Starter::Python => &["python3"],
            Starter::Node => &["node"],
            Starter::Rust => &["cargo", "run", "--quiet", "--manifest-path"],
            Starter::CargoFuzz => {
                let run = ["cargo", "fuzz", "run", "--sanitizer", "none", "--fuzz-dir"];
                // Few bytes choose only the plainest programs.
                return [&run[..], &[folder, "clausewise", "--", "-len_control=0"]].concat();
            }
        };
        [&["clausewise", "test", "--lang", language, "--"], launcher, &[file]].concat()
    }
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit> {
    let language = languages::find(&arguments.language).map_err(anyhow::Error::msg)?;
    let folder = arguments.folder.as_deref().unwrap_or(Path::new(""));
    let templates = arguments.adapter.files();
    let paths: Vec<PathBuf> = templates.iter().map(|(name, _)| folder.join(name)).collect();
    if let Some(taken) = paths.iter().find(|path| path.symlink_metadata().is_ok()) {
        bail!("{} exists already, so nothing was written; name another folder", taken.display());
    }
    let names: Vec<String> = paths.iter().map(|path| as_argument(path)).collect();
    for ((path, name), (_, template)) in paths.iter().zip(&names).zip(templates) {
        files::write_new(path, &filled(template, language))?;
        terminal::print(&format!("wrote {}\n", terminal::line(name)))?;
    }
    let folder = as_argument(arguments.folder.as_deref().unwrap_or(Path::new(".")));
    let next = arguments.adapter.command(language.name(), &folder, &names[names.len() - 1]);
    terminal::print(&format!(
        "\nFill in `answer` in {}; until then it declines every case. Run it with:\n\n  {}\n\n\
         `clausewise explain {}` lists the clauses, and `clausewise explain ID` shows the requests \
         of one.\n",
        terminal::line(&names[0]),
        terminal::shell_command(next),
        language.name()
    ))?;
    Ok(Exit::Success)
}

/// A path that no program takes for a flag.
fn as_argument(path: &Path) -> String {
    let name = path.display().to_string();
    if name.starts_with('-') { format!("./{name}") } else { name }
}

/// The templates are working adapters for QCL, so that they can be linted as they are.
fn filled(template: &str, language: &dyn Language) -> String {
    let text = template
        .replace(r#""qcl""#, &format!("{:?}", language.name()))
        .replace(r#"["sem_arith"]"#, &format!("{:?}", language.default_features()));
    match language.numbers() {
        Numbers::Binary => text,
        Numbers::Decimal => text
            .replace("DECIMAL = False", "DECIMAL = True")
            .replace("DECIMAL = false", "DECIMAL = true"),
    }
}
