//! `clausewise init`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clausewise_corpus::Editions;

use super::exit::Exit;
use super::options::{EditionOption, LanguageName};
use crate::languages::{self, Language};
use crate::protocol::same::Numbers;
use crate::{files, terminal};

/// What each language's input and result look like, for the comment on `answer`.
#[rustfmt::skip]
const SHAPES: &[(&str, &str)] = &[
    ("qcl", include_str!("../../adapters/starters/shapes/qcl.txt")),
    ("fel", include_str!("../../adapters/starters/shapes/fel.txt")),
    ("faql", include_str!("../../adapters/starters/shapes/faql.txt")),
    ("flowspec", include_str!("../../adapters/starters/shapes/flowspec.txt")),
    ("qontinui", include_str!("../../adapters/starters/shapes/qontinui.txt")),
];
const WORKFLOW: &str = include_str!("../../adapters/starters/conformance.yml");
const WORKFLOW_PATH: &str = ".github/workflows/conformance.yml";
/// Where the cargo-fuzz starter looks for this library, if the clone that built it is gone.
const ANY_CLONE: &str = r#""../../clausewise/conformance""#;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    clausewise init --lang qcl --adapter python\n  \
    clausewise init --lang fel --adapter rust conformance-adapter\n  \
    clausewise init --lang qcl --adapter cargo-fuzz fuzz")]
pub(super) struct Arguments {
    /// The language that you implement
    #[arg(long = "lang", value_name = "L", value_parser = LanguageName)]
    language: String,
    #[command(flatten)]
    edition: EditionOption,
    /// What to write the adapter in
    #[arg(long, value_name = "KIND")]
    adapter: Starter,
    /// Also write a GitHub workflow that runs it against a baseline; run this at the top of your repository
    #[arg(long)]
    ci: bool,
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
    Java,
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
            Starter::Java => {
                &[("Adapter.java", include_str!("../../adapters/starters/java/Adapter.java"))]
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
            Starter::Java => &["java"],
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
    let editions = arguments.edition.editions(&[language.name()])?;
    let edition = arguments.edition.edition.as_ref().and(editions.of(language.name()));
    let folder = arguments.folder.as_deref().unwrap_or(Path::new(""));
    let templates = arguments.adapter.files().iter();
    let fill =
        |(name, template): &(&str, &str)| (folder.join(name), filled(template, language, edition));
    let mut files: Vec<(PathBuf, String)> = templates.map(fill).collect();
    let [first, last] = [0, files.len() - 1].map(|index| as_argument(&files[index].0));
    let folder = as_argument(arguments.folder.as_deref().unwrap_or(Path::new(".")));
    let next = arguments.adapter.command(language.name(), &folder, &last);
    if arguments.ci {
        ensure!(next[0] == "clausewise", "--ci runs the corpus, so it needs an adapter");
        let words = terminal::shell_command(next[2..].iter().copied());
        files.push((WORKFLOW_PATH.into(), WORKFLOW.replace("ARGUMENTS", &words)));
    }
    if let Some((taken, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        bail!("{} exists already, so nothing was written; name another folder", taken.display());
    }
    for (path, text) in &files {
        files::write_new(path, text)?;
        terminal::print(&format!("wrote {}\n", terminal::line(&as_argument(path))))?;
    }
    if matches!(arguments.adapter, Starter::CargoFuzz) {
        let manifest = terminal::line(&last);
        terminal::print(&format!(
            "\nAdd your crate to {manifest}, and check the path of clausewise there."
        ))?;
    }
    terminal::print(&format!(
        "\nFill in `answer` in {}; until then it declines every case. Run it with:\n\n  {}\n\n\
         `clausewise explain {}` lists the clauses, and `clausewise explain ID` shows the requests \
         of one.\n",
        terminal::line(&first),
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
fn filled(template: &str, language: &dyn Language, edition: Option<&str>) -> String {
    let name = language.name();
    let features: Vec<String> =
        language.default_features().iter().map(|own| format!("{own:?}")).collect();
    let shapes = SHAPES.iter().find(|(own, _)| *own == name).map_or("", |(_, shapes)| shapes);
    let fill = |line: &str| {
        if let Some(margin) = line.strip_suffix("SHAPES") {
            return shapes.lines().map(|own| format!("{margin}{own}\n")).collect();
        }
        let mut line = line
            .replace(r#""qcl""#, &format!("{name:?}"))
            .replace(r#""sem_arith""#, &features.join(", "));
        let clone = env!("CARGO_MANIFEST_DIR");
        if line.contains(ANY_CLONE) && Path::new(clone).join("Cargo.toml").exists() {
            line = line.replace(ANY_CLONE, &serde_json::Value::from(clone).to_string());
        }
        if language.numbers() == Numbers::Decimal {
            line = line
                .replace("DECIMAL = False", "DECIMAL = True")
                .replace("DECIMAL = false", "DECIMAL = true");
        }
        if let Some(edition) = edition {
            line = line.replace(").known(", &format!(").edition({edition:?}).known("));
        }
        let default = Editions::default().of(name);
        let edition = if line.contains("DEFAULT_EDITION") { default } else { edition };
        if let Some(edition) =
            edition.filter(|_| line.contains("EDITION")).map(|own| format!("{own:?}"))
        {
            let literal =
                if line.contains("Option<") { format!("Some({edition})") } else { edition };
            line = line
                .replace("= None", &format!("= {literal}"))
                .replace("= null", &format!("= {literal}"));
        }
        line + "\n"
    };
    template.lines().map(fill).collect()
}
