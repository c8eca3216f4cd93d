//! Measures clausewise beside its peers, and prints Markdown tables. See `docs/speed.md`.

mod commands;
mod documents;
mod expressions;
mod fuzzing;
mod growth;
mod hostile;
mod memory;
mod process;
mod python;
mod runner;
mod table;
mod timing;
mod workloads;

use std::{env, fs, thread};

use anyhow::{Result, bail};

/// A measurement's name on the command line, and the function that prints it.
type Section = (&'static str, fn() -> Result<()>);

/// `memory` and `corpus` come first, because a child's peak memory counts from that of its parent.
const SECTIONS: [Section; 10] = [
    ("memory", memory::measure),
    ("corpus", commands::corpus),
    ("start", commands::start),
    ("qcl", expressions::qcl::measure),
    ("fel", expressions::fel::measure),
    ("qontinui", python::measure),
    ("runner", runner::beside_a_process_a_case),
    ("fuzz", fuzzing::beside_test),
    ("growth", growth::measure),
    ("hostile", hostile::measure),
];

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    if let [growth::CHILD_FLAG, name, size] = arguments[..] {
        return growth::run_as_child(name, size.parse()?);
    }
    let names = SECTIONS.map(|(name, _)| name);
    let usage = format!("usage: cargo speed [NAME...]\nnames: {}", names.join(", "));
    match arguments.iter().find(|argument| !names.contains(argument)) {
        Some(&("--help" | "-h")) => {
            println!("{usage}");
            return Ok(());
        }
        Some(unknown) => bail!("nothing is named `{unknown}`\n{usage}"),
        None if cfg!(debug_assertions) => bail!("this is a debug build\n{usage}"),
        None => {}
    }
    println!("{}", machine()?);
    for (name, measure) in SECTIONS {
        if arguments.is_empty() || arguments.contains(&name) {
            measure()?;
        }
    }
    Ok(())
}

fn machine() -> Result<String> {
    let processors = fs::read_to_string("/proc/cpuinfo")?;
    let model = processors.lines().find_map(|line| line.strip_prefix("model name"));
    let model = model.unwrap_or(env::consts::ARCH).trim_start_matches([' ', '\t', ':']);
    let load = fs::read_to_string("/proc/loadavg")?;
    let load = load.split(' ').next().unwrap_or_default();
    let compiler = process::run(std::process::Command::new("rustc").arg("--version"), "")?;
    let (cores, compiler) = (thread::available_parallelism()?, compiler.output.trim());
    Ok(format!("Measured on {model}, {cores} cores, Linux, load average {load}; {compiler}."))
}
