//! FlowSpec's results in the protocol's encoding, which can be written out without being held.

use clausewise_common::{Result, check_size, stack};
use clausewise_flowspec::{Data, Facts, Graph, Solution, Value};
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::Value as Json;

use super::task::Outcome;

/// The deepest value that is encoded. A level takes up to three of a message's.
const MAX_DEPTH: usize = 1_000;
/// The parts of a response that is held whole. Each takes about 100 bytes.
const MAX_HELD: usize = 6_000_000;
/// An edge, the facts of one node, and a tag take as much memory as so many parts.
const EDGE_PARTS: usize = 3;
const FACTS_PARTS: usize = 6;
const TAG_PARTS: usize = 3;

/// The protocol's `value`, for a serialiser.
pub(crate) fn streamed(outcome: &Outcome) -> Result<impl Serialize> {
    let depth = values(outcome).map(Value::depth).max().unwrap_or(0);
    check_size("a result in JSON", depth, MAX_DEPTH, "levels")?;
    Ok(Encoded(outcome))
}

/// The protocol's `value`, in memory.
pub(crate) fn held(outcome: &Outcome) -> Result<Json> {
    let encoded = streamed(outcome)?;
    let fits = |parts| {
        let note = "`clausewise eval flowspec` prints larger results";
        check_size("the response", parts, MAX_HELD, "parts or more")
            .map_err(|it| it.with_note(note))
    };
    let mut parts = values(outcome).map(Value::size).sum();
    fits(parts)?;
    parts += TAG_PARTS * values(outcome).map(tags).sum::<usize>();
    if let Outcome::Analysis(graph, solutions) = outcome {
        let name = |node: usize| graph.nodes()[node].path.indices().len() / 8;
        parts += graph.edges().map(|(from, to)| EDGE_PARTS + name(from) + name(to)).sum::<usize>();
        let facts: usize = (0..graph.nodes().len()).map(|node| FACTS_PARTS + name(node)).sum();
        parts += facts * solutions.len();
    }
    fits(parts)?;
    Ok(serde_json::to_value(encoded).expect("every key is a string"))
}

fn values(outcome: &Outcome) -> impl Iterator<Item = &Value> {
    let (lone, solutions) = match outcome {
        Outcome::Value(value) => (Some(value), &[][..]),
        Outcome::Analysis(_, solutions) => (None, &solutions[..]),
    };
    let facts = solutions.iter().flat_map(|solution| &solution.facts);
    lone.into_iter().chain(facts.flat_map(|facts| [&facts.before, &facts.after]))
}

/// How many of a value's parts are encoded with a tag.
fn tags(value: &Value) -> usize {
    stack::descend(|| match value.data() {
        Data::Bool(_) | Data::Int(_) | Data::String(_) => 0,
        Data::Set(members) => 1 + members.iter().map(tags).sum::<usize>(),
        Data::Map(all) => 1 + all.iter().map(|(key, it)| tags(key) + tags(it)).sum::<usize>(),
        _ => 1 + value.subterms().iter().map(tags).sum::<usize>(),
    })
}

struct Encoded<'a, T>(&'a T);

/// A list of what the closure yields.
struct Items<F>(F);

/// An object of the pairs that the closure yields.
struct Fields<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Items<F> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        stack::descend(|| out.collect_seq(self.0()))
    }
}

impl<F: Fn() -> I, I: Iterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize for Fields<F> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0())
    }
}

impl Serialize for Encoded<'_, Outcome> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Outcome::Value(value) => Encoded(value).serialize(out),
            Outcome::Analysis(graph, solutions) => analysis(graph, solutions, out),
        }
    }
}

fn analysis<S: Serializer>(graph: &Graph, all: &[Solution], out: S) -> Result<S::Ok, S::Error> {
    let name = |node: usize| graph.nodes()[node].to_string();
    let edges = || graph.edges().map(|(from, to)| [name(from), name(to)]);
    let properties = || {
        all.iter().map(|Solution { property, facts }| {
            (&**property, Fields(|| (0..facts.len()).map(name).zip(facts.iter().map(Encoded))))
        })
    };
    let mut fields = out.serialize_map(Some(2))?;
    fields.serialize_entry("edges", &Items(edges))?;
    fields.serialize_entry("properties", &Fields(properties))?;
    fields.end()
}

impl Serialize for Encoded<'_, Facts> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map([("before", Encoded(&self.0.before)), ("after", Encoded(&self.0.after))])
    }
}

impl Serialize for Encoded<'_, Value> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        fn each(parts: &[Value]) -> impl Serialize {
            Items(|| parts.iter().map(Encoded))
        }
        match self.0.data() {
            Data::Bool(truth) => out.serialize_bool(*truth),
            Data::Int(number) => out.serialize_i64(*number),
            Data::String(text) => out.serialize_str(text),
            Data::Position(path) => out.collect_map([("$position", path.to_string())]),
            Data::Term(term) => match term.real() {
                Some(number) => out.serialize_f64(number),
                None => {
                    let name = Value::from(Data::String(term.name.clone()));
                    let parts = || [&name].into_iter().chain(&*term.arguments).map(Encoded);
                    out.collect_map([("$term", Items(parts))])
                }
            },
            Data::Tuple(members) => out.collect_map([("$tuple", each(members))]),
            Data::List(elements) => each(elements).serialize(out),
            Data::Set(members) => out.collect_map([("$set", each(members))]),
            Data::Map(bindings) => {
                let pairs = || bindings.iter().map(|(key, value)| [key, value].map(Encoded));
                out.collect_map([("$map", Items(pairs))])
            }
            Data::All => out.collect_map([("$all", true)]),
        }
    }
}
