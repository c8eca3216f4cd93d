//! Builds programs, runs them, and tells what a run used.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use serde_json::Value as Json;
use wait4::Wait4;

/// A program that has run to its end.
pub struct Finished {
    pub status: ExitStatus,
    pub output: String,
    pub wall: Duration,
    /// Its own and its children's.
    pub cpu: Duration,
    pub peak_bytes: u64,
}

impl Finished {
    pub fn json(&self) -> Result<Json> {
        json(&self.output).context("a program printed no JSON")
    }
}

/// Reads JSON of any depth, as some cases have.
pub fn json(text: &str) -> serde_json::Result<Json> {
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    serde::Deserialize::deserialize(&mut reader)
}

/// A path from the root of the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// The `clausewise` command, as a user's release build makes it.
pub fn clausewise() -> Result<PathBuf> {
    build("Cargo.toml", "clausewise")
}

pub fn trivial_adapter() -> Result<PathBuf> {
    build("spec-tests/speed/Cargo.toml", "trivial-adapter")
}

fn build(manifest: &str, name: &str) -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--quiet", "--release", "--message-format=json-render-diagnostics"]);
    cargo.args(["--bin", name, "--manifest-path"]).arg(in_repository(manifest));
    cargo.arg("--target-dir").arg(in_repository("target"));
    let executable = |line: &str| {
        serde_json::from_str::<Json>(line).ok()?["executable"].as_str().map(PathBuf::from)
    };
    run(&mut cargo, "")?.output.lines().find_map(executable).context("cargo built no program")
}

/// Runs a program that has to succeed.
pub fn run(command: &mut Command, input: &str) -> Result<Finished> {
    let finished = run_to_any_end(command, input)?;
    ensure!(finished.status.success(), "{command:?} ended with {}", finished.status);
    Ok(finished)
}

/// Runs a program that reads all its input before it writes much.
pub fn run_to_any_end(command: &mut Command, input: &str) -> Result<Finished> {
    let start = Instant::now();
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().with_context(|| format!("{command:?} cannot start"))?;
    child.stdin.take().context("no pipe")?.write_all(input.as_bytes())?;
    let mut output = String::new();
    child.stdout.take().context("no pipe")?.read_to_string(&mut output)?;
    let wait4::ResUse { status, rusage } = child.wait4()?;
    let (wall, cpu) = (start.elapsed(), rusage.utime + rusage.stime);
    Ok(Finished { status, output, wall, cpu, peak_bytes: rusage.maxrss })
}
