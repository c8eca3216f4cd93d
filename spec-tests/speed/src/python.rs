//! Long Qontinui loops, beside the Python package.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clausewise_qontinui::Value;

use crate::documents;
use crate::process::{self, in_repository};
use crate::table::{self, count, figure, time};
use crate::timing::{best_of, cpu_time};

const ADAPTER: &str = "conformance/adapters/qontinui";
const PACKAGE: &str = "target/adapters/qontinui";
const ELEMENTS: usize = 100_000;
const ROUNDS: usize = 5;

pub fn measure() -> Result<()> {
    let mut install = Command::new("bash");
    install.arg(in_repository(ADAPTER).join("install.sh")).arg(in_repository(PACKAGE));
    let installed = process::run(&mut install, "")?;
    let python = installed.output.trim();
    ensure!(!python.is_empty(), "the package needs Python 3.12 or later, with pip");
    let version = process::run(Command::new(python).arg("--version"), "")?.output;

    let title = format!("Qontinui: a loop over {} elements", count(ELEMENTS));
    let peer = format!("qontinui 0.1.1 on {}", version.trim());
    table::begin(&title, &["Body", "clausewise", &peer, "Times as fast"]);
    let loops = [
        ("`total = total + item`", documents::sum()),
        (
            "`if item % 3 == 0` then `total = total + item * 2` else `total = total - 1`",
            documents::branching_sum(),
        ),
    ];
    let (items, mut holds) = (documents::items(ELEMENTS), true);
    for (body, source) in loops {
        let [own, other] = best_of(ROUNDS, || {
            let (own, own_time) = cpu_time(|| documents::run(&source, &items));
            let (own, (other, other_time)) = (own?, run_in_python(python, &source)?);
            ensure!(own == other, "{body} gives {own} here, and {other} in Python");
            Ok([own_time, other_time])
        })?;
        let ratio = other.div_duration_f64(own);
        table::row(&[body, &time(own), &time(other), &figure(ratio)]);
        holds &= ratio >= 30.0;
    }
    table::verdict("30 times as fast", holds);
    Ok(())
}

fn run_in_python(python: &str, source: &str) -> Result<(Value, Duration)> {
    let mut command = Command::new(python);
    command.arg(in_repository(ADAPTER).join("stopwatch.py"));
    command.arg(in_repository(PACKAGE)).arg(ELEMENTS.to_string());
    let reply = process::run(&mut command, source)?.json()?;
    let value = reply["value"].as_i64().context("the package returned no integer")?;
    let seconds = reply["seconds"].as_f64().context("the script printed no time")?;
    Ok((Value::Integer(value), Duration::from_secs_f64(seconds)))
}
