//! A user's data, in JSON, YAML or TOML, as JSON with exact numbers.

use anyhow::{Result, anyhow};
use clausewise_corpus::{text::has_extension, yaml};
use serde_json::Value as Json;

use super::Document;
use crate::protocol::{json, values};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum DataFormat {
    Json,
    Yaml,
    Toml,
}

impl Document {
    /// The text as data: in the format given, else the one that its extension names, else JSON.
    pub(crate) fn data(&self, format: Option<DataFormat>) -> Result<Json> {
        let named = |extensions| self.path.as_ref().is_some_and(|p| has_extension(p, extensions));
        let by_extension = [
            (&["json"][..], DataFormat::Json),
            (&["yaml", "yml"], DataFormat::Yaml),
            (&["toml"], DataFormat::Toml),
        ]
        .into_iter()
        .find_map(|(extensions, format)| named(extensions).then_some(format));
        let (format_name, data) = match format.or(by_extension) {
            Some(DataFormat::Json) => ("JSON", json::parse(&self.text)),
            Some(DataFormat::Yaml) => ("YAML", yaml::read_data(&self.text)),
            Some(DataFormat::Toml) => ("TOML", read_toml(&self.text)),
            None => ("JSON (--input-format names another format)", json::parse(&self.text)),
        };
        data.map_err(|cause| anyhow!("cannot read {} as {format_name}: {cause}", self.name))
    }
}

fn read_toml(text: &str) -> Result<Json, String> {
    let table: toml::Table = text.parse().map_err(|error| format!("{error}"))?;
    Ok(from_toml(toml::Value::Table(table)))
}

fn from_toml(value: toml::Value) -> Json {
    match value {
        toml::Value::String(text) => text.into(),
        toml::Value::Integer(number) => number.into(),
        toml::Value::Float(number) => values::float(number),
        toml::Value::Boolean(truth) => truth.into(),
        toml::Value::Datetime(moment) => moment.to_string().into(),
        toml::Value::Array(items) => items.into_iter().map(from_toml).collect(),
        toml::Value::Table(table) => table.into_iter().map(|(k, v)| (k, from_toml(v))).collect(),
    }
}
