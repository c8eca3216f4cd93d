//! What a FlowSpec module is asked, and what comes of it.

use clausewise_common::Result;
use clausewise_flowspec as flowspec;

/// What a module is asked to do.
#[derive(Clone, Copy)]
pub(crate) enum Task<'a> {
    /// Evaluate this expression.
    Evaluate(&'a str),
    /// Analyse the program that has this ATerm text.
    Analyse(&'a str),
}

pub(crate) enum Outcome {
    Value(flowspec::Value),
    Analysis(flowspec::Graph, Vec<flowspec::Solution>),
}

impl Task<'_> {
    pub(crate) fn run(self, program: &flowspec::Program) -> Result<Outcome> {
        match self {
            Task::Evaluate(expression) => program.eval(expression).map(Outcome::Value),
            Task::Analyse(text) => {
                let graph = program.graph(&flowspec::read_aterm(text)?)?;
                program.solve(&graph).map(|solutions| Outcome::Analysis(graph, solutions))
            }
        }
    }
}
