//! An adapter's introduction.

use std::collections::BTreeMap;

use clausewise_corpus::{Editions, Request};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};

/// The protocol's version.
pub const VERSION: u64 = 1;

/// The response to `hello`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hello {
    /// The version of the protocol that it speaks.
    pub protocol: u64,
    /// The implementation's name.
    #[serde(default)]
    pub name: String,
    /// The implementation's version.
    #[serde(default)]
    pub version: String,
    /// The languages that it implements, by name.
    pub languages: BTreeMap<String, Support>,
}

/// What an adapter offers of one language.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Support {
    /// The features that it knows.
    #[serde(default)]
    pub features: Vec<String>,
}

/// The edition that an adapter says it follows, by language.
pub(crate) type Declared = BTreeMap<String, String>;

impl Hello {
    pub(crate) fn from_fields(fields: Map<String, Json>) -> Result<Hello, String> {
        let hello: Hello = serde_json::from_value(Json::Object(fields)).map_err(|error| {
            let example = r#"{"id": 0, "protocol": 1, "name": "mine", "version": "1", "languages": {"qcl": {"features": []}}}"#;
            format!("{error}; it should look like {example}")
        })?;
        if hello.protocol != VERSION {
            return Err(format!("it speaks protocol {}, and this is {VERSION}", hello.protocol));
        }
        Ok(hello)
    }

    /// The editions that the fields of a `hello` declare, by language.
    pub(crate) fn editions_in(fields: &Map<String, Json>) -> Result<Declared, String> {
        let languages = fields.get("languages").and_then(Json::as_object).into_iter().flatten();
        let mut declared = Declared::new();
        for (language, support) in languages.filter(|(name, _)| !Editions::all_of(name).is_empty())
        {
            if let Some(edition) = support.get("edition").filter(|own| !own.is_null()) {
                let edition = edition.as_str().map_or_else(|| edition.to_string(), str::to_owned);
                Editions::default().with(language, &edition)?;
                declared.insert(language.clone(), edition);
            }
        }
        Ok(declared)
    }

    /// A feature that the request turns on and the adapter does not know.
    pub fn unknown_feature<'r>(&self, request: &'r Request) -> Option<&'r str> {
        let known = &self.languages.get(&request.language)?.features;
        request.features.iter().flatten().find(|name| !known.contains(name)).map(String::as_str)
    }
}
