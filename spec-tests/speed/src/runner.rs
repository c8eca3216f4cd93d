//! Requests a second through an adapter. Waiting on a pipe is part of the cost, so the clock
//! decides; CPU time is shown for a busy machine. Every side runs one adapter at a time.

use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::Value as Json;

use crate::process;
use crate::table::{self, count, figure};
use crate::timing::best_of;

const ROUNDS: usize = 3;
/// A process for every case would take most of the benchmark's time.
const SAMPLE_EVERY: usize = 10;

pub fn beside_a_process_a_case() -> Result<()> {
    let serve = [process::clausewise()?, "serve".into()];
    measure("The runner, on a clean run of `serve`", &serve, true)?;
    let title = "The runner, with a trivial adapter that fails most cases";
    measure(title, &[process::trivial_adapter()?], false)
}

fn measure(title: &str, adapter: &[PathBuf], is_clean: bool) -> Result<()> {
    let clausewise = process::clausewise()?;
    let export = process::run(Command::new(&clausewise).arg("export"), "")?.output;
    let mut cases = export.lines().map(process::json).collect::<Result<Vec<Json>, _>>()?;
    // The trivial adapter lists no features, so the runner skips the cases that need one, unsent.
    cases.retain(|case| is_clean || case["request"]["features"][0].is_null());
    let sample: Vec<&Json> = cases.iter().step_by(SAMPLE_EVERY).collect();

    let mut test = Command::new(&clausewise);
    test.args(["test", "--jobs", "1", "--format", "json", "--"]).args(adapter);
    let [kept, kept_cpu, restarted, restarted_cpu] = best_of(ROUNDS, || {
        let whole = process::run_to_any_end(&mut test, "")?;
        let report = whole.json()?;
        let results = report["cases"].as_array().context("the report lists no cases")?;
        let results: HashMap<_, _> = results.iter().map(|case| (&case["id"], case)).collect();
        let [mut wall, mut cpu] = [Duration::ZERO; 2];
        for case in &sample {
            let one = process::run(
                Command::new(&adapter[0]).args(&adapter[1..]),
                &format!("{}\n", case["request"]),
            )?;
            let result = results.get(&case["id"]).context("the runner left a case out")?;
            let agrees = if is_clean {
                result["status"] == "passed"
            } else {
                agree(case, result, one.json()?)
            };
            ensure!(agrees, "the two ways differ on {}", case["id"]);
            (wall, cpu) = (wall + one.wall, cpu + one.cpu);
        }
        Ok([whole.wall, whole.cpu, wall, cpu])
    })?;

    let kept = [kept, kept_cpu].map(|time| rate(cases.len(), time));
    let restarted = [restarted, restarted_cpu].map(|time| rate(sample.len(), time));
    let columns = ["Way", "Cases", "Cases a second", "Cases a CPU second"];
    table::begin(title, &columns);
    for (way, cases, [wall, cpu]) in [
        ("`test`, loading and report included", cases.len(), kept),
        ("The adapter started once a case", sample.len(), restarted),
    ] {
        table::row(&[way, &count(cases), &figure(wall), &figure(cpu)]);
    }
    let [wall, cpu] = [kept[0] / restarted[0], kept[1] / restarted[1]];
    table::row(&["Ratio", "", &figure(wall), &figure(cpu)]);
    table::verdict("10 times the cases a second", wall >= 10.0);
    Ok(())
}

/// Whether the runner saw this response. A report repeats it only for a case that did not pass.
fn agree(case: &Json, result: &Json, response: Json) -> bool {
    let is_in =
        |seen: &Json| ["accepted", "value"].iter().all(|key| seen.get(key) == response.get(key));
    if result["status"] != "passed" {
        return is_in(&result["actual"]);
    }
    let choices = case["expect"]["one_of"].as_array();
    choices.map_or_else(|| is_in(&case["expect"]), |choices| choices.iter().any(is_in))
}

pub fn rate(requests: usize, time: Duration) -> f64 {
    requests as f64 / time.as_secs_f64()
}
