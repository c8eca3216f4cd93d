//! Qontinui's values and host calls in the protocol's encoding.

use clausewise_common::{Error, Result, check_size, stack};
use clausewise_qontinui::{Built, BuiltCall, HostCall, Value, limits};
use serde_json::{Map, Value as Json};

use crate::protocol::values::{self, View};

pub(crate) fn decode(json: &Json) -> Result<Value> {
    decode_at(json, 0)
}

fn decode_at(json: &Json, depth: usize) -> Result<Value> {
    check_size("a value of the input", depth, limits::DEPTH, "levels")?;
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

pub(crate) fn encode(value: &Value) -> Json {
    stack::descend(|| match value {
        Value::Null => Json::Null,
        Value::Boolean(truth) => Json::Bool(*truth),
        Value::Integer(number) => Json::from(*number),
        Value::Double(number) => values::float(*number),
        Value::String(text) => Json::from(&**text),
        Value::Array(items) => encode_all(items),
        Value::Map(entries) => {
            values::object(entries.iter().map(|(key, part)| (key.clone(), encode(part))).collect())
        }
        Value::Host(name) => values::tagged("$host", &**name),
        Value::Built(built) => {
            let calls = built.calls.iter().map(|BuiltCall { method, arguments }| {
                record([("method", Json::from(&**method)), ("arguments", encode_all(arguments))])
            });
            let fields = [("type", Json::from(&*built.builder_type)), ("calls", calls.collect())];
            values::tagged("$built", record(fields))
        }
    })
}

pub(crate) fn encode_call(call: &HostCall) -> Json {
    record([
        ("object", call.object.as_deref().into()),
        ("method", Json::from(&*call.method)),
        ("arguments", encode_all(&call.arguments)),
    ])
}

fn encode_all(values: &[Value]) -> Json {
    values.iter().map(encode).collect()
}

/// Unlike `json!`, this moves its parts and does not copy them.
fn record<const N: usize>(fields: [(&str, Json); N]) -> Json {
    Json::Object(Map::from_iter(fields.map(|(key, json)| (key.to_owned(), json))))
}
