//! The peak memory of `eval` on large files, under a cap of 2 GiB.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::process::Command;

use anyhow::Result;

use crate::table::{self, count, figure, memory};
use crate::{documents, process};

/// About 3 MiB of rows, and 30 MiB.
const ROWS: [usize; 2] = [40_000, 400_000];
const NODES: [usize; 2] = [10_000, 100_000];
const CALLS: [usize; 2] = [50_000, 500_000];

pub fn measure() -> Result<()> {
    fs::create_dir_all(process::in_repository(FOLDER))?;
    reading()?;
    writing()?;
    Ok(fs::remove_dir_all(process::in_repository(FOLDER))?)
}

const FOLDER: &str = "target/speed-inputs";

fn reading() -> Result<()> {
    table::begin("Reading rows", &["Command", "File", "Peak memory", "Times the file"]);
    let mut holds = true;
    for rows in ROWS {
        let row = |n| {
            format!(
                r#"{{"id":{n},"name":"customer {n}","quantity":{},"price":12.5,"paid":true}}"#,
                n % 9
            )
        };
        let json = write("rows.json", r#"{"rows":["#, rows, |n| row(n) + ",", "{}]}")?;
        let yaml = write(
            "rows.yaml",
            "rows:\n",
            rows,
            |n| {
                format!(
                    "- id: {n}\n  name: customer {n}\n  quantity: {}\n  price: 12.5\n  paid: true\n",
                    n % 9
                )
            },
            "",
        )?;
        let commands = [
            ("qcl @rows.0.id --input rows.json", json),
            ("fel 'count($rows)' --data rows.json", json),
            ("qcl @rows.0.id --input rows.yaml", yaml),
        ];
        for (command, bytes) in commands {
            let peak = peak(command)?;
            let ratio = peak as f64 / bytes as f64;
            table::row(&[
                &format!("`eval {command}`"),
                &memory(bytes),
                &memory(peak),
                &figure(ratio),
            ]);
            holds &= ratio <= 16.0 || command.ends_with("yaml");
        }
    }
    table::verdict("JSON rows take at most 16 times their size", holds);
    Ok(())
}

fn writing() -> Result<()> {
    table::begin("Writing JSON", &["Result", "Human format", "`--format json`", "Ratio"]);
    let mut holds = true;
    let mut compare = |name: String, command: &str| {
        let (human, json) = (peak(command)?, peak(&format!("{command} --format json"))?);
        table::row(&[&name, &memory(human), &memory(json), &figure(json as f64 / human as f64)]);
        holds &= json * 2 <= human * 3;
        anyhow::Ok(())
    };
    write("live.flo", include_str!("../inputs/liveness.flo"), 0, |_| String::new(), "")?;
    for nodes in NODES {
        let copy = |n| format!("Copy({},{}),", n % 20, (n + 7) % 20);
        write("program.aterm", "Program([", nodes - 1, copy, "Copy(1,2)])")?;
        compare(
            format!("FlowSpec, {} nodes", count(nodes)),
            "flowspec --file live.flo --input program.aterm",
        )?;
    }
    write("calls.json", &documents::a_call_for_each_item(), 0, |_| String::new(), "")?;
    for calls in CALLS {
        let start = r#"{"functions":{"ping":null},"arguments":[["#;
        write("host.json", start, calls - 1, |_| "0,".to_owned(), "0]]}")?;
        compare(
            format!("Qontinui, {} calls", count(calls)),
            "qontinui --file calls.json --input host.json",
        )?;
    }
    compare(format!("QCL, {} rows", count(ROWS[1])), "qcl @rows --input rows.json")?;
    table::verdict("JSON takes at most 1.5 times the memory of the human format", holds);
    Ok(())
}

/// Writes a file a part at a time, since a child's peak counts from ours. Gives its size.
fn write(
    name: &str,
    start: &str,
    parts: usize,
    part: impl Fn(usize) -> String,
    end: &str,
) -> Result<u64> {
    let mut file = BufWriter::new(File::create(process::in_repository(FOLDER).join(name))?);
    let mut texts =
        [start.to_owned()].into_iter().chain((0..parts).map(part)).chain([end.to_owned()]);
    texts.try_for_each(|text| file.write_all(text.as_bytes()))?;
    Ok(file.into_inner()?.metadata()?.len())
}

fn peak(words: &str) -> Result<u64> {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit -v 2097152; exec \"$0\" eval {words} >/dev/null")]);
    shell.arg(process::clausewise()?).current_dir(process::in_repository(FOLDER));
    Ok(process::run(&mut shell, "")?.peak_bytes)
}
