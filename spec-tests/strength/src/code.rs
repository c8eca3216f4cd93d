//! Code mutants, as `cargo mutants --list` gives them.

use std::sync::Arc;

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};

use crate::mutant::{Edit, Kind, Mutant, holds};
use crate::source::Source;
use crate::workshop::{Files, Workshop};

/// One entry of the list.
#[derive(Deserialize, Serialize)]
pub struct Listed {
    pub file: String,
    name: String,
    function: Option<Function>,
    span: Span,
    replacement: String,
    genre: String,
}

#[derive(Deserialize, Serialize)]
struct Function {
    function_name: String,
}

#[derive(Deserialize, Serialize)]
struct Span {
    start: Place,
    end: Place,
}

#[derive(Deserialize, Serialize)]
struct Place {
    line: usize,
    column: usize,
}

/// The mutants of these packages. It reads the scratch copy, since the project may have changed.
pub fn list(workshop: &Workshop, packages: &[&str]) -> Result<Vec<Listed>> {
    workshop.lay_out(&Files::new())?;
    let mut command = workshop.cargo();
    command.args(["mutants", "--list", "--json", "--no-config", "--no-shuffle"]);
    command.args(packages.iter().map(|package| format!("--package={package}")));
    let output = command.output().context("cannot run cargo")?;
    if !output.status.success() {
        bail!(
            "`cargo mutants --list` failed. If it is missing: cargo install cargo-mutants --locked\n{}",
            String::from_utf8_lossy(&output.stderr).trim_end()
        );
    }
    serde_json::from_slice(&output.stdout)
        .context("cannot read the list of cargo-mutants; version 27 is known to work")
}

impl Listed {
    pub fn mutant(&self, source: &Arc<Source>) -> Result<Mutant> {
        let offset = |place: &Place| {
            source.offset(place.line, place.column).context("a mutant lies outside its file")
        };
        let span = offset(&self.span.start)?..offset(&self.span.end)?;
        let constant = || source.constants.iter().find(|(_, value)| holds(value, &span));
        let item = match &self.function {
            Some(function) => function.function_name.clone(),
            None => constant().map_or("(top level)", |(name, _)| name).to_owned(),
        };
        let words = self.name.split_once(": ").map_or(&*self.name, |(_place, words)| words);
        let words = words.strip_suffix(&format!(" in {item}")).unwrap_or(words);
        let change = match (self.genre.as_str(), source.operators.get(&span.start)) {
            ("FnValue", _) => format!("replace the body with {}", self.replacement),
            ("BinaryOperator" | "UnaryOperator", Some(around)) => format!("{words} in `{around}`"),
            _ => words.to_owned(),
        };
        let edits = vec![Edit::new(span, &self.replacement)];
        Ok(Mutant { kind: Kind::Code, source: source.clone(), item, change, edits })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_key_quotes_the_operands_and_no_line() {
        let text = "// é\nfn small(é: u8) -> bool { é < 3 }\n";
        let source = Arc::new(Source::read("src/a.rs", "a.rs", text.to_owned()).unwrap());
        let entry = json!({
            "file": "src/a.rs",
            "name": "src/a.rs:2:29: replace < with <= in small",
            "function": {"function_name": "small"},
            "span": {"start": {"line": 2, "column": 29}, "end": {"line": 2, "column": 30}},
            "replacement": "<=",
            "genre": "BinaryOperator",
        });
        let mutant = serde_json::from_value::<Listed>(entry).unwrap().mutant(&source).unwrap();
        assert_eq!(mutant.key(), "a.rs small: replace < with <= in `é < 3`");
        assert_eq!(mutant.place(), "src/a.rs:2");
        assert_eq!(
            mutant.diff(),
            "-fn small(é: u8) -> bool { é < 3 }\n+fn small(é: u8) -> bool { é <= 3 }\n"
        );
    }
}
