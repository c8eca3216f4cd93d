//! QCL in the protocol.

use clausewise_common::{Error, Result, check_size, ruling::Point, stack};
use clausewise_qcl::{self as qcl, Value};
use serde_json::Value as Json;

use super::binding::{Features, Language};
use crate::protocol::Response;
use crate::protocol::unread::{self, Builder};
use crate::protocol::values::{self, View};

/// The deepest context. With the deepest expression around it, a result still fits in a message.
const MAX_CONTEXT_DEPTH: usize = 1_000;

const ODD_INTEGER: Point = Point::part(32, "integers");
const NON_FINITE: Point = Point::part(32, "non-finite");

pub(crate) struct Qcl;

impl Language for Qcl {
    fn name(&self) -> &'static str {
        "qcl"
    }

    fn features(&self) -> &'static [&'static str] {
        &["sem_arith", "adv_arith"]
    }

    fn default_features(&self) -> &'static [&'static str] {
        &["sem_arith"]
    }

    fn parse(&self, source: &str, _: &Features) -> Result<Response> {
        Ok(Response::accepted().with("tree", qcl::parse(source)?.to_sexp()))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        evaluate(source, input, features).map(|value| encode(&value)).into()
    }
}

pub(crate) fn evaluate(source: &str, input: Option<&Json>, features: &Features) -> Result<Value> {
    let context =
        input.map_or_else(|| Ok(Value::Map(Default::default())), |json| decode(json, 0))?;
    let features = qcl::Features {
        sem_arith: features.has("sem_arith"),
        adv_arith: features.has("adv_arith"),
    };
    qcl::run(source, &context, features)
}

fn decode(json: &Json, depth: usize) -> Result<Value> {
    check_size("the context", depth, MAX_CONTEXT_DEPTH, "levels")?;
    if let Some(text) = unread::text(json) {
        let piece = &|json: Json, depth| decode(&json, depth);
        return Builder { piece, list: Value::list, map: Value::map }.build(text, depth);
    }
    let part = |json| stack::descend(|| decode(json, depth + 1));
    Ok(match values::view(json).map_err(Error::request)? {
        View::Null => Value::Nil,
        View::Bool(truth) => Value::Bool(truth),
        View::Int(number) => observed(json, Value::Int(number)),
        View::Float(number) => observed(json, Value::Float(number)),
        View::Text(text) => Value::from(text),
        View::List(items) => Value::List(items.iter().map(part).collect::<Result<_>>()?),
        View::Object(fields) => {
            let entries = fields.iter().map(|(key, json)| Ok((key.as_str(), part(json)?)));
            Value::map(entries.collect::<Result<Vec<_>>>()?)
        }
        View::Tagged(tag, _) => {
            let advice = "wrap a map that has only this key in `$object`";
            return Err(Error::request(format!("QCL has no `{tag}` values; {advice}")));
        }
    })
}

/// Marks the open points of a number in the context, whose spelling only the protocol sees.
fn observed(json: &Json, number: Value) -> Value {
    let spelling = json.as_number().map(|own| own.as_str());
    let is_past_i64 =
        |text: &str| matches!(number, Value::Float(_)) && !text.contains(['.', 'e', 'E']);
    ODD_INTEGER.mark_if(spelling.is_some_and(|text| text == "-0" || is_past_i64(text)));
    NON_FINITE.mark_if(matches!(number, Value::Float(own) if !own.is_finite()));
    number
}

pub(crate) fn encode(value: &Value) -> Json {
    stack::descend(|| match value {
        Value::Nil => Json::Null,
        Value::Bool(truth) => Json::Bool(*truth),
        Value::Int(number) => Json::from(*number),
        Value::Float(number) => values::float(*number),
        Value::String(text) => Json::from(&**text),
        Value::List(items) => items.iter().map(encode).collect(),
        Value::Map(entries) => values::object(
            entries.iter().map(|(key, part)| (key.to_string(), encode(part))).collect(),
        ),
    })
}
