//! The scratch copy of the project under `target/strength`, where mutants are built.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, process::Command};

use anyhow::{Context, Result, bail};
use serde_json::Value as Json;
use walkdir::WalkDir;

pub const SWITCH: &str = include_str!("../subject/switch.rs");
pub const SUBJECT: &str = include_str!("../subject/main.rs");

/// Files' contents by their paths from the root.
pub type Files = BTreeMap<String, Vec<u8>>;

/// An error from the compiler.
pub struct Complaint {
    pub message: String,
    /// The whole of it, as the compiler shows it.
    pub rendered: String,
    /// The file and offset at fault, then those of the macro calls that it came through.
    pub places: Vec<(String, usize)>,
}

pub struct Workshop {
    folder: PathBuf,
    /// The project as it was when the run began, with the switch and the subject added.
    files: Files,
    _lock: fs::File,
}

impl Workshop {
    /// Waits until no other run uses the folder.
    pub fn open(root: &Path) -> Result<Workshop> {
        let folder = root.join("target/strength");
        write(&folder.join("lock"), b"")?;
        let lock = fs::File::open(folder.join("lock"))?;
        if lock.try_lock().is_err() {
            eprintln!("waiting for another run in {}", folder.display());
            lock.lock().context("cannot lock the scratch folder")?;
        }
        let mut files = Files::new();
        for path in paths_below(root)? {
            // Without the cases, which the subject does not need, a corpus edit rebuilds nothing.
            if !(path.starts_with("corpus/") && path.ends_with(".yaml")) {
                let bytes = fs::read(root.join(&path));
                files.insert(path.clone(), bytes.with_context(|| format!("cannot read {path}"))?);
            }
        }
        let common = files.get_mut("reference/common/src/lib.rs");
        let common = common.context("the project has no reference/common/src/lib.rs")?;
        common.extend(b"extern crate self as clausewise_common;\npub mod mutant;\n");
        files.insert("reference/common/src/mutant.rs".to_owned(), SWITCH.into());
        files.insert("conformance/src/bin/subject.rs".to_owned(), SUBJECT.into());
        Ok(Workshop { folder, files, _lock: lock })
    }

    pub fn files(&self) -> &Files {
        &self.files
    }

    /// Where a language's subjects and results are kept.
    pub fn shelf(&self, language: &str) -> PathBuf {
        self.folder.join(language)
    }

    /// Makes the copy the project, but for `changed`. A file that is right keeps its date.
    pub fn lay_out(&self, changed: &Files) -> Result<()> {
        let copy = self.copy();
        for (path, original) in &self.files {
            let wanted = changed.get(path).unwrap_or(original);
            if fs::read(copy.join(path)).ok().as_ref() != Some(wanted) {
                write(&copy.join(path), wanted)?;
            }
        }
        for path in paths_below(&copy)?.iter().filter(|path| !self.files.contains_key(*path)) {
            fs::remove_file(copy.join(path)).with_context(|| format!("cannot remove {path}"))?;
        }
        Ok(())
    }

    /// The errors in one package of the copy.
    pub fn check(&self, package: &str) -> Result<Vec<Complaint>> {
        self.compile(&["check", "--package", package])
    }

    /// Builds the subject and puts it at `destination`, or gives the errors.
    pub fn build(&self, destination: &Path) -> Result<Vec<Complaint>> {
        let complaints = self.compile(&[
            "build",
            "--package=clausewise",
            "--bin=subject",
            "--features=rustix/time",
        ])?;
        if complaints.is_empty() {
            // Through another name, so that an interrupted run leaves no half of a program.
            let partial = destination.with_extension("partial");
            fs::copy(self.folder.join("build/debug/subject"), &partial)
                .and_then(|_| fs::rename(&partial, destination))
                .with_context(|| format!("cannot write {}", destination.display()))?;
        }
        Ok(complaints)
    }

    /// The cargo that started this program, or else the one on the path, set to run in the copy.
    pub fn cargo(&self) -> Command {
        let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        command.current_dir(self.copy());
        command
    }

    fn copy(&self) -> PathBuf {
        self.folder.join("project")
    }

    fn compile(&self, arguments: &[&str]) -> Result<Vec<Complaint>> {
        let mut command = self.cargo();
        command.args(arguments).args(["--locked", "--message-format=json", "--target-dir"]);
        let output = command.arg(self.folder.join("build")).output().context("cannot run cargo")?;
        let lines = String::from_utf8_lossy(&output.stdout);
        let messages = lines.lines().filter(|line| line.contains(r#""level":"error""#));
        let messages = messages.filter_map(|line| serde_json::from_str::<Json>(line).ok());
        let complaints: Vec<_> = messages.filter_map(|line| complaint(&line["message"])).collect();
        // A compiler that was killed, or a full disk, says nothing about a mutant.
        if !output.status.success() && complaints.is_empty() {
            bail!("cargo {} failed:\n{}", arguments[0], String::from_utf8_lossy(&output.stderr));
        }
        Ok(complaints)
    }
}

/// Writes a file, and the folders above it.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let written =
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, bytes));
    written.with_context(|| format!("cannot write {}", path.display()))
}

fn complaint(message: &Json) -> Option<Complaint> {
    let primary = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    let spans = std::iter::successors(Some(primary), |span| span["expansion"].get("span"));
    let place = |span: &Json| {
        Some((span["file_name"].as_str()?.to_owned(), span["byte_start"].as_u64()? as usize))
    };
    (message["level"] == "error").then(|| Complaint {
        message: message["message"].as_str().unwrap_or_default().to_owned(),
        rendered: message["rendered"].as_str().unwrap_or_default().to_owned(),
        places: spans.filter_map(place).collect(),
    })
}

/// The files below a folder, less hidden ones and the output of builds.
fn paths_below(folder: &Path) -> Result<Vec<String>> {
    let is_source = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        let is_output = matches!(&*name, "target" | "node_modules" | "__pycache__");
        entry.depth() == 0 || !(name.starts_with('.') || is_output)
    };
    let mut paths = Vec::new();
    for entry in WalkDir::new(folder).into_iter().filter_entry(is_source) {
        let entry = entry?;
        if entry.file_type().is_file() {
            paths.push(entry.path().strip_prefix(folder)?.to_string_lossy().into_owned());
        }
    }
    Ok(paths)
}
