//! The protocol's `input`: what to run, and the script of the host.

use clausewise_common::{Error, Result, excerpt};
use clausewise_qontinui::{ScriptedHost, Value};
use serde_json::Value as Json;

use super::encoding::decode;

#[derive(Default)]
pub(crate) struct Input {
    pub function: Option<String>,
    pub arguments: Vec<Value>,
    pub host: ScriptedHost,
}

impl Input {
    /// Every key is optional, and null means absent.
    pub fn read(json: Option<&Json>) -> Result<Input> {
        let mut input = Input::default();
        for (key, json) in entries(json.unwrap_or(&Json::Null), "the input")? {
            match (key.as_str(), json) {
                (_, Json::Null) => {}
                ("function", Json::String(name)) => input.function = Some(name.clone()),
                ("function", _) => return Err(Error::request("`function` must be a string")),
                ("arguments", _) => input.arguments = arguments(json)?,
                ("objects", _) => add_objects(&mut input.host, json)?,
                ("functions", _) => {
                    for (name, result) in entries(json, "`functions`")? {
                        input.host.add_function(name, decode(result)?);
                    }
                }
                _ => {}
            }
        }
        Ok(input)
    }
}

pub(crate) fn arguments(json: &Json) -> Result<Vec<Value>> {
    let items = json.as_array().ok_or_else(|| Error::request("`arguments` must be a list"))?;
    items.iter().map(decode).collect()
}

fn add_objects(host: &mut ScriptedHost, objects: &Json) -> Result<()> {
    for (object, methods) in entries(objects, "`objects`")? {
        host.add_object(object);
        for (method, result) in entries(methods, &format!("the object `{}`", excerpt(object)))? {
            host.add_method(object, method, decode(result)?);
        }
    }
    Ok(())
}

fn entries<'j>(json: &'j Json, what: &str) -> Result<Vec<(&'j String, &'j Json)>> {
    match json {
        Json::Null => Ok(Vec::new()),
        Json::Object(fields) => Ok(fields.iter().collect()),
        _ => Err(Error::request(format!("{what} must be a map"))),
    }
}
