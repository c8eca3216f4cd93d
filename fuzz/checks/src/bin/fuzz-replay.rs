//! Runs a target's check on files, in an ordinary build, and names each file that fails it.

use std::process::ExitCode;
use std::{env, fs, panic};

use anyhow::{Context, Result, bail};
use clausewise_fuzz_checks::{Check, find, run};

fn main() -> Result<ExitCode> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [target, files @ ..] = &arguments[..] else { bail!("usage: fuzz-replay TARGET FILE...") };
    if let Check::Crate = find(target).with_context(|| format!("there is no target `{target}`"))? {
        bail!("only `cargo fuzz run` links the crate that `{target}` asks");
    }
    let mut exit = ExitCode::SUCCESS;
    for file in files {
        let bytes = fs::read(file).with_context(|| format!("cannot read {file}"))?;
        if panic::catch_unwind(|| run(target, &bytes)).is_err() {
            eprintln!("failed: {file}");
            exit = ExitCode::FAILURE;
        }
    }
    Ok(exit)
}
