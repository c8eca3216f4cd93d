//! Inputs built to exhaust an interpreter, and the time that `clausewise serve` takes to answer.

use std::process::Command;

use anyhow::{Result, ensure};
use serde_json::{Value as Json, json};

use crate::table::{self, time};
use crate::timing::best_of;
use crate::{documents, process};

const MANY: usize = 100_000;
const ROUNDS: usize = 3;

/// A description, the fields of the request, and the answer in the words of [`answer_of`].
type Input = (&'static str, Json, &'static str);

pub fn measure() -> Result<()> {
    let (mut serve, mut holds) = (Command::new(process::clausewise()?), true);
    serve.arg("serve");
    table::begin("Hostile inputs", &["Language", "Input", "Answer", "CPU time"]);
    let languages = [
        ("qcl", qcl()),
        ("fel", fel()),
        ("faql", faql()),
        ("flowspec", flowspec()),
        ("qontinui", qontinui()),
    ];
    for (language, inputs) in languages {
        for (description, mut request, expected) in inputs {
            (request["op"], request["language"]) = ("eval".into(), language.into());
            let line = format!("{request}\n");
            let [cpu] = best_of(ROUNDS, || {
                let finished = process::run(&mut serve, &line)?;
                let answer = answer_of(&finished.json()?);
                ensure!(answer == expected, "{description} gives {answer}, not {expected}");
                Ok([finished.cpu])
            })?;
            table::row(&[language, description, expected, &time(cpu)]);
            holds &= cpu.as_secs() < 1;
        }
    }
    table::verdict("each within a second", holds);
    Ok(())
}

fn answer_of(response: &Json) -> String {
    match response["error"]["phase"].as_str() {
        Some(phase) => phase.to_owned(),
        None if response["diagnostics"].get(0).is_some() => "diagnostic".to_owned(),
        None if response.get("value").is_some() => "value".to_owned(),
        None => response.to_string(),
    }
}

fn source(text: impl Into<String>) -> Json {
    json!({"source": text.into()})
}

fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

fn qcl() -> Vec<Input> {
    vec![
        ("100,000 open parentheses", source("(".repeat(MANY)), "limit"),
        ("100,000 postfix accesses", source(nested("", "nil", ".a", MANY)), "value"),
        ("100,000 nested comment openers", source("/*".repeat(MANY)), "limit"),
    ]
}

fn fel() -> Vec<Input> {
    let doubling = format!("let s = 'ab' in {}s", "let s = s & s in ".repeat(50));
    vec![
        ("`if(` nested 40 deep", source(nested("if(", "true", ", true, false)", 40)), "value"),
        ("100,000 minus signs", source(nested("-", "1", "", MANY)), "limit"),
        ("A sum of 300,000 terms", source(vec!["1"; 300_000].join(" + ")), "value"),
        ("A string doubled through 50 `let`s", source(doubling), "limit"),
        ("`1e999999999`", source("1e999999999"), "diagnostic"),
        ("`power(1.5, 999999999)`", source("power(1.5, 999999999)"), "diagnostic"),
        ("A date plus 10^18 days", source("dateAdd(@2025-01-01, 1e18, 'days')"), "diagnostic"),
    ]
}

fn faql() -> Vec<Input> {
    let request = |condition: &str, tree: Json| {
        let source = format!(r#"rule "r" on any {{ ensure: {condition} report: "m" }}"#);
        json!({"source": source, "input": {"tree": tree}})
    };
    let leaf = |id: usize| json!({"id": id.to_string()});
    let wide = json!({"id": "parent", "children": (0..20_000).map(leaf).collect::<Json>()});
    let deep = (1..500).fold(leaf(0), |child, id| {
        let mut parent = leaf(id);
        parent["children"] = vec![child].into();
        parent
    });
    let siblings = "siblings.none(siblings.any(siblings.any(hidden)))";
    let ancestors = "ancestors.none(ancestors.any(ancestors.any(hidden)))";
    vec![
        ("100,000 `!` signs", request(&nested("!", "true", "", MANY), leaf(0)), "value"),
        ("Three nested `siblings` on 20,000 children", request(siblings, wide), "value"),
        ("Three nested `ancestors` on a tree 500 deep", request(ancestors, deep), "value"),
    ]
}

fn flowspec() -> Vec<Input> {
    let request = |source: &str, input: Json| json!({"source": source, "input": input});
    let graph = "module m control-flow rules root R(x) = start -> node x -> node x -> end";
    let counting = format!(
        "{graph} lattices N where type = int bottom = 0 top = -1 lub(a, b) = if a < b then b else a
         properties p: N property rules p(prev -> _) = p(prev) + 1"
    );
    let runaway = "module m functions f(n: int) = f(n + 1)";
    let deep = format!("R({})", nested("S(", "0", ")", MANY));
    let member = nested(r#"Call("a-name-of-some-length", ["#, r#"Var("x")"#, "])", 100);
    let large = format!("R([{}])", vec![member; 800].join(","));
    vec![
        ("An analysis that never converges", request(&counting, json!({"ast": "R(A)"})), "limit"),
        ("Runaway recursion", request(runaway, json!({"expr": "f(0)"})), "limit"),
        ("60 unclosed braces", request("module m", json!({"expr": "{".repeat(60)})), "syntax"),
        ("A term 100,000 deep", request(graph, json!({"ast": deep})), "limit"),
        ("An ATerm of 2.6 MB, 200 deep", request(graph, json!({"ast": large})), "value"),
    ]
}

fn qontinui() -> Vec<Input> {
    let request = |source: String| json!({"source": source, "input": {"function": "main"}, "features": ["string_concat"]});
    vec![
        ("100,000 open brackets", request("[".repeat(MANY)), "limit"),
        ("Endless recursion", request(documents::endless_recursion()), "limit"),
        (
            "60 functions, each calling the next twice",
            request(documents::doubling_calls(60)),
            "limit",
        ),
        ("A string doubled in a loop", request(documents::doubling_string()), "limit"),
    ]
}
