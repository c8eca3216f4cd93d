//! A user's data, in JSON, YAML or TOML, as JSON with exact numbers.

use std::borrow::Cow;

use anyhow::{Result, anyhow};
use clausewise_corpus::{text::has_extension, yaml};
use serde_json::{Value as Json, json};
use toml::de::{DeTable, DeValue};

use super::document::Document;
use crate::protocol::unread;

/// The TOML parser holds a whole file, with about a kilobyte for each table and each short line.
const MAX_TOML_WEIGHT: usize = 6_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum DataFormat {
    Json,
    Yaml,
    Toml,
}

impl Document {
    /// The text as data: in the format given, else the one that its extension names, else JSON.
    pub(crate) fn data(&self, format: Option<DataFormat>) -> Result<Json> {
        self.read_data(format, None)
    }

    /// Like [`Document::data`], but from the level `from` down, long lists stay [`unread`].
    pub(crate) fn rows(&self, format: Option<DataFormat>, from: usize) -> Result<Json> {
        self.read_data(format, Some(from))
    }

    fn read_data(&self, format: Option<DataFormat>, from: Option<usize>) -> Result<Json> {
        let named = |extensions| self.path.as_ref().is_some_and(|p| has_extension(p, extensions));
        let by_extension = [
            (&["json"][..], DataFormat::Json),
            (&["yaml", "yml"], DataFormat::Yaml),
            (&["toml"], DataFormat::Toml),
        ]
        .into_iter()
        .find_map(|(extensions, format)| named(extensions).then_some(format));
        let (format_name, json) = match format.or(by_extension) {
            Some(DataFormat::Json) => ("JSON", Ok(Cow::from(&self.text))),
            Some(DataFormat::Yaml) => ("YAML", yaml::data_as_json(&self.text).map(Cow::from)),
            Some(DataFormat::Toml) => ("TOML", toml_as_json(&self.text).map(Cow::from)),
            None => ("JSON (--input-format names another format)", Ok(Cow::from(&self.text))),
        };
        let data = json.and_then(|json| unread::parse(&json, from));
        data.map_err(|cause| anyhow!("cannot read {} as {format_name}: {cause}", self.name))
    }
}

fn toml_as_json(text: &str) -> Result<String, String> {
    let weight = |byte| match byte {
        b'=' | b',' | b'\n' => 1,
        b'[' | b'{' | b'.' => 3,
        _ => 0,
    };
    if text.bytes().map(weight).sum::<usize>() > MAX_TOML_WEIGHT {
        return Err(format!(
            "it has more than the limit of {MAX_TOML_WEIGHT} lines, commas and equals signs, where \
             an opening bracket or a dot counts as 3; JSON and YAML may be larger"
        ));
    }
    let table = DeTable::parse(text).map_err(|error| error.to_string())?;
    let mut json = String::new();
    write(&DeValue::Table(table.into_inner()), &mut json).map(|()| json)
}

fn write(value: &DeValue, json: &mut String) -> Result<(), String> {
    let scalar = match value {
        DeValue::String(text) => Json::from(&**text),
        DeValue::Integer(number) => {
            let whole = i128::from_str_radix(number.as_str(), number.radix());
            json!(whole.map_err(|_| format!("the integer {number} is too large"))?)
        }
        DeValue::Float(number) => match number.as_str().trim_start_matches('+') {
            "nan" | "-nan" => json!({"$float": "NaN"}),
            digits => digits.parse().map_or_else(|_| json!({"$float": digits}), Json::Number),
        },
        DeValue::Boolean(truth) => Json::from(*truth),
        DeValue::Datetime(moment) => Json::from(moment.to_string()),
        DeValue::Array(items) => {
            return write_all(['[', ']'], items.iter().map(|item| (None, item.get_ref())), json);
        }
        DeValue::Table(table) => {
            let entries = table.iter().map(|(key, part)| (Some(&**key.get_ref()), part.get_ref()));
            return write_all(['{', '}'], entries, json);
        }
    };
    json.push_str(&scalar.to_string());
    Ok(())
}

fn write_all<'t>(
    [opening, closing]: [char; 2],
    parts: impl Iterator<Item = (Option<&'t str>, &'t DeValue<'t>)>,
    json: &mut String,
) -> Result<(), String> {
    json.push(opening);
    for (index, (key, part)) in parts.enumerate() {
        json.extend((index > 0).then_some(','));
        json.extend(key.map(|key| format!("{}:", Json::from(key))));
        write(part, json)?;
    }
    json.push(closing);
    Ok(())
}
