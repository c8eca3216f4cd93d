//! Requests a second through an adapter. Waiting on a pipe is part of the cost, so these are
//! wall-clock times, and every side runs one adapter at a time.

use std::collections::HashMap;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::Value as Json;

use crate::process;
use crate::table::{self, count, figure};
use crate::timing::best_of;

const LANGUAGES: [&str; 5] = ["qcl", "fel", "faql", "flowspec", "qontinui"];
const ROUNDS: usize = 5;
/// A process for every case would take most of the benchmark's time.
const SAMPLE_EVERY: usize = 10;
const PROGRAMS: usize = 3_000;

pub fn beside_a_process_a_case() -> Result<()> {
    let (clausewise, adapter) = (process::clausewise()?, process::trivial_adapter()?);
    let export = process::run(Command::new(&clausewise).arg("export"), "")?.output;
    let mut cases = export.lines().map(serde_json::from_str).collect::<Result<Vec<Json>, _>>()?;
    // The adapter lists no features, so the runner skips the cases that need one, unsent.
    cases.retain(|case| case["request"]["features"][0].is_null());
    let sample: Vec<&Json> = cases.iter().step_by(SAMPLE_EVERY).collect();

    let mut test = Command::new(&clausewise);
    test.args(["test", "--jobs", "1", "--format", "json", "--"]).arg(&adapter);
    let [kept, restarted] = best_of(ROUNDS, || {
        let whole = process::run_to_any_end(&mut test, "")?;
        let report = whole.json()?;
        let results = report["cases"].as_array().context("the report lists no cases")?;
        let results: HashMap<_, _> = results.iter().map(|case| (&case["id"], case)).collect();
        let mut restarted = Duration::ZERO;
        for case in &sample {
            let one = process::run(&mut Command::new(&adapter), &format!("{}\n", case["request"]))?;
            let result = results.get(&case["id"]).context("the runner left a case out")?;
            ensure!(agree(case, result, one.json()?), "the two ways differ on {}", case["id"]);
            restarted += one.wall;
        }
        Ok([whole.wall, restarted])
    })?;

    let rates = [rate(cases.len(), kept), rate(sample.len(), restarted)];
    table::begin("The runner, with a trivial adapter", &["Way", "Cases", "Cases a second"]);
    table::row(&["`test`, loading and report included", &count(cases.len()), &figure(rates[0])]);
    table::row(&["The adapter started once a case", &count(sample.len()), &figure(rates[1])]);
    table::row(&["Ratio", "", &format!("**{}**", figure(rates[0] / rates[1]))]);
    table::verdict("10 times the cases a second", rates[0] >= 10.0 * rates[1]);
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

pub fn fuzz_beside_test() -> Result<()> {
    let (clausewise, mut holds) = (process::clausewise()?, true);
    let columns = ["Language", "`test`, requests a second", "`fuzz`, requests a second", "Ratio"];
    table::begin("`fuzz` beside `test`, both through `serve`", &columns);
    for language in LANGUAGES {
        // Both commands succeed only when every answer is right.
        let through_serve = |arguments: &[&str]| {
            let mut command = Command::new(&clausewise);
            command.args(arguments).args(["--lang", language, "--jobs", "1", "--"]);
            process::run(command.arg(&clausewise).arg("serve"), "")
        };
        let report = through_serve(&["test", "--strict", "--format", "json"])?.json()?;
        let cases = report["cases"].as_array().context("the report lists no cases")?.len();
        let test = |shard: &str| through_serve(&["test", "--strict", "--shard", shard]);
        let fuzz = |programs: usize| {
            through_serve(&["fuzz", "--seed", "1", "--count", &programs.to_string()])
        };
        // The time of a run with one request is taken off, so that loading counts for neither.
        let [all_cases, one_case, all_programs, one_program] = best_of(ROUNDS, || {
            let runs = [test("1/1")?, test(&format!("1/{cases}"))?, fuzz(PROGRAMS)?, fuzz(1)?];
            Ok(runs.map(|run| run.wall))
        })?;
        let test = rate(cases - 1, all_cases.saturating_sub(one_case));
        let fuzz = rate(PROGRAMS - 1, all_programs.saturating_sub(one_program));
        table::row(&[language, &figure(test), &figure(fuzz), &figure(fuzz / test)]);
        holds &= fuzz >= test / 2.0;
    }
    table::verdict("at least half, in each language", holds);
    Ok(())
}

fn rate(requests: usize, time: Duration) -> f64 {
    requests as f64 / time.as_secs_f64()
}
