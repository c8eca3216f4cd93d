//! Formspec's own files, which are neither FEL nor the protocol's encoding.

use clausewise_fel::{Edition, Money, Value};
use serde_json::{Value as Json, json};

use crate::protocol::unread::{self, Builder};
use crate::protocol::values::{self, View};

/// The sort of Formspec document that `json` is, by its marker or, in older files, its shape.
pub(super) fn document(json: &Json) -> Option<&str> {
    let marked = json.as_object()?.keys().find_map(|key| key.strip_prefix("$formspec"));
    let lists = |list: &str, keys: &[&str]| keys.iter().all(|key| json[list][0][key].is_string());
    match marked {
        Some("") => Some("Definition"),
        Some(sort) => Some(sort),
        None if json["definitionUrl"].is_string() && json["data"].is_object() => Some("Response"),
        None => {
            (lists("binds", &["path"]) || lists("items", &["key", "type"])).then_some("Definition")
        }
    }
}

/// Tags the money and the dates in a value.
pub(super) fn tag_all(json: &mut Json) {
    if let Some(text) = unread::text(json) {
        let piece = &|mut json, _| {
            tag_all(&mut json);
            Ok(json.to_string())
        };
        let list = |items: Vec<String>| format!("[{}]", items.join(","));
        let map = |entries: Vec<(String, String)>| {
            let entries =
                entries.into_iter().map(|(key, own)| format!("{}:{own}", Json::from(key)));
            format!("{{{}}}", Vec::from_iter(entries).join(","))
        };
        // A text that cannot be read is left for the decoder, which says why.
        if let Ok(tagged) = (Builder { piece, list, map }).build(text, 0) {
            *json = unread::of(tagged);
        }
    } else if let Some(tagged) = tagged(json) {
        *json = tagged;
    } else if !is_tagged(json) {
        clausewise_common::stack::descend(|| match json {
            Json::Array(items) => items.iter_mut().for_each(tag_all),
            Json::Object(fields) => fields.values_mut().for_each(tag_all),
            _ => {}
        });
    }
}

/// Whether [`tag_all`] would change anything.
pub(super) fn has_untagged(json: &Json) -> bool {
    if let Some(text) = unread::text(json) {
        let (piece, list) =
            (&|json, _| Ok(has_untagged(&json)), |all: Vec<bool>| all.contains(&true));
        let map = |all: Vec<(String, bool)>| all.iter().any(|(_, own)| *own);
        return Builder { piece, list, map }.build(text, 0).unwrap_or_default();
    }
    let inside = || match json {
        Json::Array(items) => items.iter().any(has_untagged),
        Json::Object(fields) => fields.values().any(has_untagged),
        _ => false,
    };
    tagged(json).is_some() || !is_tagged(json) && clausewise_common::stack::descend(inside)
}

fn is_tagged(json: &Json) -> bool {
    matches!(values::view(json), Ok(View::Tagged(..)))
}

/// The protocol's encoding of what Formspec saves as `json`, if the two differ.
fn tagged(json: &Json) -> Option<Json> {
    let Json::Object(fields) = json else { return date(json.as_str()?) };
    match (fields.get("$type").map(Json::as_str), fields.len()) {
        (None, 2) | (Some(Some("money")), 3) => money(&json["amount"], json["currency"].as_str()?),
        (Some(Some("date")), 2) => date(json["value"].as_str()?),
        (Some(Some("number")), 2) => Some(values::tagged("$number", fields.get("value")?.clone())),
        _ => None,
    }
}

fn date(text: &str) -> Option<Json> {
    // A browser's field for a date and a time leaves the seconds out.
    let with_seconds = (text.len() == "2025-01-31T08:30".len()).then(|| format!("{text}:00"));
    let text = with_seconds.as_deref().unwrap_or(text);
    Edition::default().read_date(text).map(|_| values::tagged("$date", text))
}

fn money(amount: &Json, currency: &str) -> Option<Json> {
    Value::number(amount.as_str().or(amount.as_number().map(serde_json::Number::as_str))?)?;
    Money::new(0.into(), currency)?;
    Some(values::tagged("$money", json!({"amount": amount, "currency": currency})))
}
