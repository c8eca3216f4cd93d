//! Qontinui's values and host calls in the protocol's encoding.

use std::collections::BTreeMap;

use clausewise_common::{Error, Result, check_size, stack};
use clausewise_qontinui::{Built, BuiltCall, HostCall, Value, limits};
use serde::{Serialize, Serializer, ser::SerializeMap};
use serde_json::Value as Json;

use crate::protocol::unread::{self, Builder};
use crate::protocol::values::{self, View};

pub(crate) fn decode(json: &Json) -> Result<Value> {
    decode_at(json, 0)
}

fn decode_at(json: &Json, depth: usize) -> Result<Value> {
    check_size("a value of the input", depth, limits::DEPTH, "levels")?;
    if let Some(text) = unread::text(json) {
        let piece = &|json: Json, depth| decode_at(&json, depth);
        let map = |entries| Value::map(FromIterator::from_iter(entries));
        return Builder { piece, list: Value::array, map }.build(text, depth);
    }
    let part = |json| stack::descend(|| decode_at(json, depth + 1));
    Ok(match values::view(json).map_err(Error::request)? {
        View::Null => Value::Null,
        View::Bool(truth) => Value::Boolean(truth),
        View::Int(number) => Value::Integer(number),
        View::Float(number) => Value::Double(number),
        View::Text(text) => text.into(),
        View::List(items) => Value::array(items.iter().map(part).collect::<Result<_>>()?),
        View::Object(fields) => {
            let entries = fields.iter().map(|(key, json)| Ok((key.clone(), part(json)?)));
            Value::map(entries.collect::<Result<_>>()?)
        }
        View::Tagged("$host", name) => {
            Value::Host(name.as_str().ok_or_else(|| Error::request("`$host` holds a name"))?.into())
        }
        View::Tagged("$built", record) => Value::built(decode_built(record, part)?),
        View::Tagged(tag, _) => {
            let advice = "wrap a map that has only this key in `$object`";
            return Err(Error::request(format!("Qontinui has no `{tag}` values; {advice}")));
        }
    })
}

fn decode_built<'j>(record: &'j Json, part: impl Fn(&'j Json) -> Result<Value>) -> Result<Built> {
    let malformed = || {
        Error::request(
            "`$built` holds a `type`, and `calls` that each have a `method` and `arguments`",
        )
    };
    let call = |call: &'j Json| {
        let method = call["method"].as_str().ok_or_else(malformed)?.into();
        let arguments = call["arguments"].as_array().ok_or_else(malformed)?;
        Ok(BuiltCall { method, arguments: arguments.iter().map(&part).collect::<Result<_>>()? })
    };
    Ok(Built {
        builder_type: record["type"].as_str().ok_or_else(malformed)?.into(),
        calls: record["calls"]
            .as_array()
            .ok_or_else(malformed)?
            .iter()
            .map(call)
            .collect::<Result<_>>()?,
    })
}

/// Writes what it holds in the protocol's encoding, without building it first.
pub(crate) struct Wire<'a, T>(pub &'a T);

/// Likewise, for a list.
pub(crate) struct Wires<'a, T>(pub &'a [T]);

pub(super) fn encode<T>(item: &T) -> Json
where
    for<'a> Wire<'a, T>: Serialize,
{
    serde_json::to_value(Wire(item)).expect("every key is a string")
}

impl Serialize for Wire<'_, Value> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        stack::descend(|| match self.0 {
            Value::Null => out.serialize_unit(),
            Value::Boolean(truth) => out.serialize_bool(*truth),
            Value::Integer(number) => out.serialize_i64(*number),
            Value::Double(number) => values::float(*number).serialize(out),
            Value::String(text) => out.serialize_str(text),
            Value::Array(items) => Wires(items).serialize(out),
            Value::Map(entries) => match entries.first_key_value() {
                Some((key, part)) if entries.len() == 1 && key.starts_with('$') => {
                    out.collect_map([("$object", BTreeMap::from([(key, Wire(part))]))])
                }
                _ => out.collect_map(entries.iter().map(|(key, part)| (key, Wire(part)))),
            },
            Value::Host(name) => out.collect_map([("$host", &**name)]),
            Value::Built(built) => out.collect_map([("$built", Wire(&**built))]),
        })
    }
}

impl Serialize for Wire<'_, Built> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut record = out.serialize_map(None)?;
        record.serialize_entry("type", &*self.0.builder_type)?;
        record.serialize_entry("calls", &Wires(&self.0.calls))?;
        record.end()
    }
}

impl Serialize for Wire<'_, BuiltCall> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        finish_call(out.serialize_map(None)?, &self.0.method, &self.0.arguments)
    }
}

impl Serialize for Wire<'_, HostCall> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut record = out.serialize_map(None)?;
        record.serialize_entry("object", &self.0.object.as_deref())?;
        finish_call(record, &self.0.method, &self.0.arguments)
    }
}

fn finish_call<M: SerializeMap>(
    mut record: M,
    method: &str,
    arguments: &[Value],
) -> Result<M::Ok, M::Error> {
    record.serialize_entry("method", method)?;
    record.serialize_entry("arguments", &Wires(arguments))?;
    record.end()
}

impl<T> Serialize for Wires<'_, T>
where
    for<'a> Wire<'a, T>: Serialize,
{
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(self.0.iter().map(Wire))
    }
}
