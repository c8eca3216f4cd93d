//! FlowSpec's input and results in the protocol's encoding.

use std::collections::BTreeMap;

use clausewise_common::{Budget, Error, Result, check_size, ruling, stack};
use clausewise_flowspec::{Data, Graph, Solution, Value, limits};
use serde_json::{Map, Value as Json};

use super::task::{Outcome, Task};
use crate::protocol::values::tagged;

/// The deepest value that is encoded. A level takes up to three of a message's.
const MAX_DEPTH: usize = 1_000;
/// A JSON object takes about as much memory as this many plain values.
const OBJECT_COST: usize = 4;

/// The protocol's `input`.
pub(crate) struct Input<'j> {
    pub(crate) modules: BTreeMap<&'j str, &'j str>,
    pub(crate) task: Task<'j>,
}

impl<'j> Input<'j> {
    pub(crate) fn of(input: Option<&'j Json>) -> Result<Input<'j>> {
        let text = |what: &str, json: &'j Json| {
            json.as_str().ok_or_else(|| malformed(format!("{what} must be a string")))
        };
        let field = |name: &str| input.and_then(|input| input.get(name));
        let task = match (field("expr"), field("ast")) {
            (Some(expression), None) => Task::Evaluate(text("`input.expr`", expression)?),
            (None, Some(subject)) => Task::Analyse(text("`input.ast`", subject)?),
            _ => return Err(malformed("`input` must have exactly one of `expr` and `ast`")),
        };
        let modules = match field("modules") {
            None => BTreeMap::new(),
            Some(Json::Object(modules)) => (modules.iter())
                .map(|(name, source)| Ok((&**name, text("each of `input.modules`", source)?)))
                .collect::<Result<_>>()?,
            Some(_) => return Err(malformed("`input.modules` must map names to their text")),
        };
        Ok(Input { modules, task })
    }
}

fn malformed(message: impl Into<String>) -> Error {
    ruling::touch(42);
    Error::request(message)
}

/// The protocol's `value`.
pub(crate) fn encode(outcome: &Outcome) -> Result<Json> {
    let room = Budget::new(limits::RESULT_SIZE);
    match outcome {
        Outcome::Value(result) => value(result, &room),
        Outcome::Analysis(graph, solutions) => analysis(graph, solutions, &room),
    }
}

pub(crate) fn object<const N: usize>(fields: [(&str, Json); N]) -> Json {
    Json::Object(fields.into_iter().map(|(key, json)| (key.to_owned(), json)).collect())
}

fn analysis(graph: &Graph, solutions: &[Solution], room: &Budget) -> Result<Json> {
    let name = |node: usize| graph.nodes()[node].to_string();
    let edges = graph.edges().map(|(from, to)| Json::from([name(from), name(to)]));
    let mut properties = Map::new();
    for Solution { property, facts } in solutions {
        let mut nodes = Map::with_capacity(facts.len());
        for (node, facts) in facts.iter().enumerate() {
            let (before, after) = (value(&facts.before, room)?, value(&facts.after, room)?);
            nodes.insert(name(node), object([("before", before), ("after", after)]));
        }
        properties.insert(property.to_string(), nodes.into());
    }
    Ok(object([("edges", edges.collect()), ("properties", properties.into())]))
}

fn value(whole: &Value, room: &Budget) -> Result<Json> {
    check_size("a result in JSON", whole.depth(), MAX_DEPTH, "levels")?;
    let each = |parts: &[Value]| -> Result<Vec<Json>> {
        stack::descend(|| parts.iter().map(|part| value(part, room)).collect())
    };
    let json = match whole.data() {
        Data::Bool(truth) => Json::from(*truth),
        Data::Int(number) => Json::from(*number),
        Data::String(text) => Json::from(&**text),
        Data::Position(path) => tagged("$position", path.to_string()),
        Data::Term(term) => {
            let name = [Json::from(&*term.name)].into_iter();
            tagged("$term", name.chain(each(&term.arguments)?).collect::<Json>())
        }
        Data::Tuple(members) => tagged("$tuple", each(members)?),
        Data::List(elements) => Json::from(each(elements)?),
        Data::Set(members) => tagged("$set", each(members)?),
        Data::Map(bindings) => {
            let pairs = bindings.iter().map(|(key, bound)| each(&[key.clone(), bound.clone()]));
            tagged("$map", pairs.collect::<Result<Json>>()?)
        }
        Data::All => tagged("$all", true),
    };
    room.spend(if json.is_object() { OBJECT_COST } else { 1 }).map_err(|_| {
        Error::limit("size", "the result is too large for JSON; the other formats hold more")
    })?;
    Ok(json)
}
