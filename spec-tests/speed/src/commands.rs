//! Whole commands, from their start to their exit.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::process;
use crate::table::{self, count, memory, time};
use crate::timing::best_of;

pub fn corpus() -> Result<()> {
    let mut test = Command::new(process::clausewise()?);
    test.args(["test", "--strict"]);
    let mut peak = 0;
    let [wall, cpu] = best_of(7, || {
        let finished = process::run(&mut test, "")?;
        peak = finished.peak_bytes.max(peak);
        Ok([finished.wall, finished.cpu])
    })?;
    let report = process::run(test.args(["--format", "json"]), "")?.json()?;
    let cases = report["cases"].as_array().context("the report lists no cases")?.len();

    let columns = ["Command", "Cases", "Time", "CPU time", "Peak memory"];
    table::begin("The whole corpus on the reference", &columns);
    table::row(&["`test --strict`", &count(cases), &time(wall), &time(cpu), &memory(peak)]);
    table::verdict("under a second and 100 MB", wall.as_secs() < 1 && peak < 100_000_000);
    Ok(())
}

/// The arguments of `eval`, and a part of what it has to print.
const EVALS: [(&[&str], &str); 5] = [
    (&["qcl", "6 * 7"], "42"),
    (&["fel", "6 * 7"], "42"),
    (&["flowspec", "6 * 7"], "42"),
    (&["faql", "--file", "faql/rules", "--input", "faql/tree.json"], "violation"),
    (
        &[
            "qontinui",
            "--file",
            "qontinui/login.json",
            "--function",
            "login",
            "--input",
            "qontinui/login.host.json",
        ],
        "true",
    ),
];

pub fn start() -> Result<()> {
    let (clausewise, mut holds) = (process::clausewise()?, true);
    table::begin("Start-up", &["Command, in `docs/examples`", "Time", "CPU time"]);
    for (arguments, expected) in EVALS {
        let mut eval = Command::new(&clausewise);
        eval.arg("eval").args(arguments).current_dir(process::in_repository("docs/examples"));
        let [wall, cpu] = best_of(50, || {
            let finished = process::run_to_any_end(&mut eval, "")?;
            ensure!(finished.output.contains(expected), "{eval:?} printed {}", finished.output);
            Ok([finished.wall, finished.cpu])
        })?;
        let quoted =
            |word: &&str| if word.contains(' ') { format!("'{word}'") } else { word.to_string() };
        let words: Vec<String> = arguments.iter().map(quoted).collect();
        table::row(&[&format!("`eval {}`", words.join(" ")), &time(wall), &time(cpu)]);
        holds &= wall < Duration::from_millis(5);
    }
    table::verdict("under 5 ms", holds);
    Ok(())
}
