//! FlowSpec beyond its corpus: properties, tables, limits, the examples and the law checker.

mod algebra;
mod errors;
mod examples;
mod generator;
mod laws;
mod limits;
mod marks;
mod solving;
mod spoofax;
mod syntax;

use clausewise_flowspec::{Features, Graph, Program, Result, Solution, Value, read_aterm};

const SPOOFAX: Features = Features { spoofax: true };

/// The text of a file in `docs/examples/flowspec`.
fn example_file(name: &str) -> String {
    let path = format!("{}/../docs/examples/flowspec/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// A program that imports these modules of the examples.
fn importing(modules: &str) -> Program {
    let find = |name: &str| Ok(Some(example_file(&format!("{name}.flo"))));
    Program::load(&format!("module main imports {modules}"), Features::default(), find).unwrap()
}

/// A program of one module with these sections.
fn program(sections: &str) -> Program {
    Program::new(&format!("module m {sections}")).unwrap_or_else(|error| panic!("{error}"))
}

/// The value of an expression that needs no definitions.
fn value(expression: &str) -> Value {
    program("").eval(expression).unwrap_or_else(|error| panic!("{expression}: {error}"))
}

fn analyse(program: &Program, subject: &str) -> Result<(Graph, Vec<Solution>)> {
    let graph = program.graph(&read_aterm(subject)?)?;
    let solutions = program.solve(&graph)?;
    Ok((graph, solutions))
}
