//! What a FlowSpec module is asked, and what comes of it.

use std::collections::BTreeMap;

use clausewise_common::{Error, Result};
use clausewise_flowspec::{Graph, Program, Solution, Value, read_aterm};
use serde_json::Value as Json;

use super::external;

/// The protocol's `input`.
pub(crate) struct Input<'j> {
    pub(crate) modules: BTreeMap<&'j str, &'j str>,
    pub(crate) external: Option<&'j Json>,
    pub(crate) task: Task<'j>,
}

/// What a module is asked to do.
#[derive(Clone, Copy)]
pub(crate) enum Task<'a> {
    /// Evaluate this expression.
    Evaluate(&'a str),
    /// Analyse the program that has this ATerm text.
    Analyse(&'a str),
}

pub(crate) enum Outcome {
    Value(Value),
    Analysis(Graph, Vec<Solution>),
}

impl<'j> Input<'j> {
    pub(crate) fn of(input: Option<&'j Json>) -> Result<Input<'j>> {
        let text = |what: &str, json: &'j Json| {
            json.as_str().ok_or_else(|| Error::request(format!("{what} must be a string")))
        };
        let field = |name: &str| input.and_then(|input| input.get(name));
        let task = match (field("expr"), field("ast")) {
            (Some(expression), None) => Task::Evaluate(text("`input.expr`", expression)?),
            (None, Some(subject)) => Task::Analyse(text("`input.ast`", subject)?),
            _ => return Err(Error::request("`input` must have exactly one of `expr` and `ast`")),
        };
        let modules = match field("modules") {
            None => BTreeMap::new(),
            Some(Json::Object(modules)) => (modules.iter())
                .map(|(name, source)| Ok((&**name, text("each of `input.modules`", source)?)))
                .collect::<Result<_>>()?,
            Some(_) => return Err(Error::request("`input.modules` must map names to their text")),
        };
        Ok(Input { modules, external: field("external"), task })
    }
}

impl Task<'_> {
    /// Runs `program`, after giving it each set of `external` values in turn.
    pub(crate) fn run<'j>(
        self,
        program: &mut Program,
        external: impl IntoIterator<Item = &'j Json>,
    ) -> Result<Outcome> {
        let supply = |subject| {
            external.into_iter().try_for_each(|values| external::supply(program, values, subject))
        };
        match self {
            Task::Evaluate(expression) => {
                supply(None)?;
                program.eval(expression).map(Outcome::Value)
            }
            Task::Analyse(text) => {
                let subject = read_aterm(text)?;
                supply(Some(&subject))?;
                let graph = program.graph(&subject)?;
                drop(subject);
                program.solve(&graph).map(|solutions| Outcome::Analysis(graph, solutions))
            }
        }
    }
}
