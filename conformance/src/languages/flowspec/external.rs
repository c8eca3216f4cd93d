//! The protocol's `input.external`: the values of external properties.

use clausewise_common::{Error, Result, excerpt, stack};
use clausewise_flowspec::{Data, Program, Value, read_aterm};
use serde_json::Value as Json;

use crate::protocol::values::{View, view};

/// Gives `program` the values in `external`. Paths count in `subject`, if there is one.
pub(super) fn supply(
    program: &mut Program,
    external: &Json,
    subject: Option<&Value>,
) -> Result<()> {
    let shape = || Error::request("the external values must be `{property: {argument: value}}`");
    for (property, values) in external.as_object().ok_or_else(shape)? {
        for (key, json) in values.as_object().ok_or_else(shape)? {
            let place = |error: Error| {
                let (property, key, cause) = (excerpt(property), excerpt(key), error.message());
                Error::new(error.phase(), error.kind(), format!("`{property}` at `{key}`: {cause}"))
            };
            let argument = match key.as_str() {
                "_" => None,
                path if path.starts_with('/') => Some(position(path, subject).map_err(place)?),
                term => Some(read_aterm(term).map_err(place)?),
            };
            program.supply(property, argument, decode(json, subject).map_err(place)?)?;
        }
    }
    Ok(())
}

fn position(path: &str, subject: Option<&Value>) -> Result<Value> {
    let mut indices = path.split('/').skip(if path == "/" { 2 } else { 1 });
    let subterm = subject.and_then(|whole| {
        indices.try_fold(whole, |term, index| term.subterms().get(index.parse::<usize>().ok()?))
    });
    match subterm.and_then(Value::path).filter(|found| found.to_string() == path) {
        Some(found) => Ok(Data::Position(found.clone()).into()),
        None => Err(Error::request(format!("the subject program has no `{}`", excerpt(path)))),
    }
}

fn decode(json: &Json, subject: Option<&Value>) -> Result<Value> {
    let one = |part: &Json| stack::descend(|| decode(part, subject));
    let each = |parts: &[Json]| parts.iter().map(one).collect::<Result<Vec<_>>>();
    let unfit = || Error::request(format!("{} is no FlowSpec value", excerpt(&json.to_string())));
    let binding = |pair: &Json| match pair.as_array().map(Vec::as_slice) {
        Some([key, value]) => Ok((one(key)?, one(value)?)),
        _ => Err(unfit()),
    };
    match view(json).map_err(Error::request)? {
        View::Bool(truth) => Ok(truth.into()),
        View::Int(number) => Ok(number.into()),
        View::Text(text) => Ok(text.into()),
        View::List(elements) => Value::list(each(elements)?),
        View::Object(fields) => {
            let bindings = fields.iter().map(|(key, value)| Ok((key.as_str().into(), one(value)?)));
            Value::map(bindings.collect::<Result<_>>()?)
        }
        View::Tagged("$term", Json::Array(parts)) => match &parts[..] {
            [Json::String(name), arguments @ ..] => {
                Value::term(name.as_str().into(), each(arguments)?)
            }
            _ => Err(unfit()),
        },
        View::Tagged("$tuple", Json::Array(members)) => Value::tuple(each(members)?),
        View::Tagged("$set", Json::Array(members)) => Value::set(each(members)?),
        View::Tagged("$map", Json::Array(all)) => {
            Value::map(all.iter().map(binding).collect::<Result<_>>()?)
        }
        View::Tagged("$position", Json::String(path)) => position(path, subject),
        View::Tagged("$all", Json::Bool(true)) => Ok(Value::ALL),
        _ => Err(unfit()),
    }
}
