//! Takes typed fields out of a map, so that whatever remains is an unknown field.

use serde::de::DeserializeOwned;
use serde_json::{Map, Value as Json};

pub(crate) struct Fields(pub(crate) Map<String, Json>);

impl Fields {
    pub(crate) fn of(value: Json, what: &str) -> Result<Fields, String> {
        match value {
            Json::Object(map) => Ok(Fields(map)),
            _ => Err(format!("{what} must be a map of fields")),
        }
    }

    pub(crate) fn take(&mut self, key: &str) -> Option<Json> {
        self.0.shift_remove(key)
    }

    pub(crate) fn text(&mut self, key: &str) -> Result<Option<String>, String> {
        self.take(key).map(|value| into_text(key, value)).transpose()
    }

    pub(crate) fn required_text(&mut self, key: &str) -> Result<String, String> {
        self.text(key)?.ok_or_else(|| format!("`{key}` is missing"))
    }

    /// One text, or a list of them.
    pub(crate) fn texts(&mut self, key: &str) -> Result<Option<Vec<String>>, String> {
        let items = self.take(key).map(|value| match value {
            Json::Array(items) => items,
            one => vec![one],
        });
        items.map(|items| items.into_iter().map(|item| into_text(key, item)).collect()).transpose()
    }

    pub(crate) fn flag(&mut self, key: &str) -> Result<Option<bool>, String> {
        let wrong = || format!("`{key}` must be true or false");
        self.take(key).map(|value| value.as_bool().ok_or_else(wrong)).transpose()
    }

    pub(crate) fn list(&mut self, key: &str) -> Result<Option<Vec<Json>>, String> {
        match self.take(key) {
            None => Ok(None),
            Some(Json::Array(items)) => Ok(Some(items)),
            Some(_) => Err(format!("`{key}` must be a list")),
        }
    }

    /// All the fields, as a type that names each.
    pub(crate) fn into_type<T: DeserializeOwned>(self) -> Result<T, String> {
        serde_json::from_value(Json::Object(self.0)).map_err(|error| error.to_string())
    }

    pub(crate) fn finish(self) -> Result<(), String> {
        self.0.keys().next().map_or(Ok(()), |key| Err(format!("`{key}` is an unknown field")))
    }
}

fn into_text(key: &str, value: Json) -> Result<String, String> {
    match value {
        Json::String(text) => Ok(text),
        other => Err(format!("`{key}` must be text, but YAML reads {other}; put it in quotes")),
    }
}
