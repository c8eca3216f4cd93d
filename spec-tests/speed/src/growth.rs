//! Time and memory at ten times the input. Each run has a fresh process, so that neither size
//! finds memory that an earlier run has already paid for.

use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::table::{self, count, figure, memory, time};
use crate::timing::best_of;
use crate::{process, workloads};

/// Makes this program run one workload at one size.
pub const CHILD_FLAG: &str = "--workload";
const ROUNDS: usize = 15;
const WARM_UP_SIZE: usize = 10;

pub fn measure() -> Result<()> {
    table::begin("Ten times the input", &["Work", "Elements", "Time", "Ratio", "Memory", "Ratio"]);
    let mut holds = true;
    for workload in workloads::ALL {
        let sizes = [workload.size, workload.size * 10];
        let mut bytes = [0; 2];
        let times = best_of(ROUNDS, || {
            let [small, large] = [run(workload.name, sizes[0])?, run(workload.name, sizes[1])?];
            bytes = [small.1, large.1];
            Ok([small.0, large.0])
        })?;
        let ratios = [times[1].div_duration_f64(times[0]), bytes[1] as f64 / bytes[0] as f64];
        table::row(&[
            workload.name,
            &sizes.map(count).join(" → "),
            &times.map(time).join(" → "),
            &figure(ratios[0]),
            &bytes.map(memory).join(" → "),
            &figure(ratios[1]),
        ]);
        holds &= ratios.iter().all(|ratio| *ratio <= 12.0);
    }
    table::verdict("at most 12 times the time and the memory", holds);
    Ok(())
}

fn run(name: &str, size: usize) -> Result<(Duration, u64)> {
    let mut command = Command::new(env::current_exe()?);
    let child = process::run(command.args([CHILD_FLAG, name, &size.to_string()]), "")?;
    Ok(serde_json::from_str(&child.output)?)
}

/// Prints the CPU time, and how far the input and the run raised the resident memory.
pub fn run_as_child(name: &str, size: usize) -> Result<()> {
    let workload = workloads::ALL.iter().find(|workload| workload.name == name);
    let run = workload.context("there is no such workload")?.run;
    // Pages the code in, which would be a fixed cost that lowers both ratios.
    run(WARM_UP_SIZE)?;
    let before = own_memory("VmRSS:")?;
    let time = run(size)?;
    println!("{}", serde_json::to_string(&(time, own_memory("VmHWM:")?.saturating_sub(before)))?);
    Ok(())
}

fn own_memory(label: &str) -> Result<u64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let size = status.lines().find_map(|line| line.strip_prefix(label)?.strip_suffix("kB"));
    Ok(size.context("the kernel tells no memory size")?.trim().parse::<u64>()? * 1_024)
}
