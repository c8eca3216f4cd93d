//! Requests a second through `serve`: `fuzz`, beside `test` on the very same requests, and
//! beside `test` on the corpus, whose cases are smaller.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result};
use serde_json::{Value as Json, json};

use crate::process;
use crate::runner::rate;
use crate::table::{self, figure};
use crate::timing::best_of;

const LANGUAGES: [&str; 5] = ["qcl", "fel", "faql", "flowspec", "qontinui"];
const ROUNDS: usize = 5;
const PROGRAMS: usize = 3_000;
const CASES_PER_FILE: usize = 100;

pub fn beside_test() -> Result<()> {
    let (clausewise, mut holds) = (process::clausewise()?, true);
    let columns =
        ["Language", "`fuzz`", "`test`, same requests", "Ratio", "`test`, the corpus", "Ratio"];
    table::begin("Requests a second through `serve`: `fuzz` beside `test`", &columns);
    for language in LANGUAGES {
        // Both commands succeed only when every answer is right.
        let through_serve = |arguments: &[&str]| {
            let mut command = Command::new(&clausewise);
            command.args(arguments).args(["--lang", language, "--jobs", "1", "--"]);
            process::run(command.arg(&clausewise).arg("serve"), "")
        };
        let folder = process::in_repository("target/speed-replay");
        let replayed = write_replay(&clausewise, language, &folder)?;
        let folder = folder.to_str().context("the repository's path is not UTF-8")?;
        let report = through_serve(&["test", "--strict", "--format", "json"])?.json()?;
        let cases = report["cases"].as_array().context("the report lists no cases")?.len();

        // The time of a run with one request is taken off, so that loading counts for none.
        let (programs, one_replayed, one_case) =
            (PROGRAMS.to_string(), format!("1/{replayed}"), format!("1/{cases}"));
        let runs: [&[&str]; 6] = [
            &["fuzz", "--seed", "1", "--count", &programs],
            &["fuzz", "--seed", "1", "--count", "1"],
            &["test", "--strict", "--corpus", folder],
            &["test", "--strict", "--corpus", folder, "--shard", &one_replayed],
            &["test", "--strict"],
            &["test", "--strict", "--shard", &one_case],
        ];
        let best = best_of(ROUNDS, || {
            let mut times = [Duration::ZERO; 6];
            for (time, arguments) in times.iter_mut().zip(runs) {
                *time = through_serve(arguments)?.wall;
            }
            Ok(times)
        })?;
        let [fuzz, same, corpus] = [(PROGRAMS, 0), (replayed, 2), (cases, 4)]
            .map(|(requests, run)| rate(requests - 1, best[run].saturating_sub(best[run + 1])));
        let [a, b, c, d, e] = [fuzz, same, fuzz / same, corpus, fuzz / corpus].map(figure);
        table::row(&[language, &a, &b, &c, &d, &e]);
        holds &= fuzz.is_finite() && fuzz >= same / 2.0;
    }
    table::verdict("at least half on the same requests, in each language", holds);
    Ok(())
}

/// Writes the requests of the campaign as a corpus, and tells how many there are.
fn write_replay(clausewise: &Path, language: &str, folder: &Path) -> Result<usize> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder.join(language))?;
    let mut fuzz = Command::new(clausewise);
    fuzz.args(["fuzz", "--lang", language, "--seed", "1", "--jobs", "1", "--count"]);
    fuzz.arg(PROGRAMS.to_string()).args(["--", "sh", "-c", r#"tee requests | "$0" serve"#]);
    process::run(fuzz.arg(clausewise).current_dir(folder), "")?;
    let mut serve = Command::new("sh");
    serve.args(["-c", r#""$0" serve < requests"#]).arg(clausewise).current_dir(folder);
    let responses = process::run(&mut serve, "")?.output;

    let requests = fs::read_to_string(folder.join("requests"))?;
    let exchanges = requests.lines().zip(responses.lines()).skip(1);
    let cases = exchanges
        .map(|(request, response)| case(process::json(request)?, &process::json(response)?));
    let cases = cases.collect::<Result<Vec<Json>>>()?;
    for (number, cases) in cases.chunks(CASES_PER_FILE).enumerate() {
        let clause =
            json!({"section": "Replay", "level": "must", "rule": "As served.", "cases": cases});
        fs::write(folder.join(format!("{language}/part-{number}.yaml")), as_yaml(&clause))?;
    }
    Ok(cases.len())
}

fn case(mut request: Json, response: &Json) -> Result<Json> {
    let fields = request.as_object_mut().context("a request is no object")?;
    fields.remove("language");
    let id = fields.remove("id").context("a request has no id")?;
    fields.insert("name".to_owned(), format!("n{id}").into());
    for key in ["accepted", "value", "calls"] {
        fields.extend(response.get(key).map(|part| (key.to_owned(), part.clone())));
    }
    fields.extend(response.get("error").map(|error| ("error".to_owned(), error["phase"].clone())));
    Ok(request)
}

/// JSON is YAML, once the characters that YAML folds or refuses are escaped.
fn as_yaml(value: &Json) -> String {
    let spell = |character: char| match u32::from(character) {
        point @ 0x7F..=0xFFFF => format!("\\u{point:04X}"),
        _ => character.to_string(),
    };
    value.to_string().chars().map(spell).collect()
}
