//! Large data, left as text until a language turns it into its own values.
//!
//! A tree of JSON values takes twenty times the room of its text, and a language's values take ten
//! times more. So a long list stays text, under a key of its own, and is read an item at a time.

use std::collections::BTreeMap;

use clausewise_common::{Error, Result};
use serde_json::{Value as Json, value::RawValue};

use super::{json, values};

/// No file has this key, since it is drawn from the characters that Unicode never assigns.
const KEY: &str = "\u{FDD0}unread";
/// A smaller text is read whole, and so is a map with fewer entries.
const LARGE_BYTES: usize = 64 << 10;
const MANY_ENTRIES: usize = 10_000;
/// Each level that is opened reads its text once more.
const MAX_OPENED_LEVELS: usize = 16;

/// The most values in a file, and in the parts of it that are read whole, by [`json::weight`].
const MAX_WEIGHT: usize = 12_000_000;
const MAX_WHOLE_WEIGHT: usize = 7_000_000;

/// Reads a user's data. From the level `from` down, long lists and maps stay unread.
pub(crate) fn parse(text: &str, from: Option<usize>) -> Result<Json, String> {
    let mut room = MAX_WHOLE_WEIGHT;
    let Some(from) = from.filter(|_| text.len() > LARGE_BYTES) else {
        return whole(text, &mut room);
    };
    if json::weight(text) > MAX_WEIGHT {
        return Err(too_many(MAX_WEIGHT));
    }
    let checked: &RawValue = serde_json::from_str(text).map_err(|error| error.to_string())?;
    shallow(checked.get(), from, 0, &mut room)
}

/// The text of a value that is still unread.
pub(crate) fn text(json: &Json) -> Option<&str> {
    json.as_object().filter(|fields| fields.len() == 1)?.get(KEY)?.as_str()
}

/// A value that stays as this text.
pub(crate) fn of(text: String) -> Json {
    values::tagged(KEY, text)
}

/// How values of some type are made from the parts of a text.
pub(crate) struct Builder<'b, V> {
    /// From a small part, which lies so many levels deep.
    pub(crate) piece: &'b dyn Fn(Json, usize) -> Result<V>,
    pub(crate) list: fn(Vec<V>) -> V,
    pub(crate) map: fn(Vec<(String, V)>) -> V,
}

impl<V> Builder<'_, V> {
    /// The value of a text that lies `depth` levels deep.
    pub(crate) fn build(&self, text: &str, depth: usize) -> Result<V> {
        let part = |raw: &RawValue| self.build(raw.get(), depth + 1);
        match open(text, depth).map_err(Error::request)? {
            Opened::List(items) => {
                items.into_iter().map(part).collect::<Result<_>>().map(self.list)
            }
            Opened::Map(entries) => {
                let entries = entries.into_iter().map(|(key, raw)| Ok((key, part(raw)?)));
                entries.collect::<Result<_>>().map(self.map)
            }
            Opened::No => (self.piece)(parse(text, None).map_err(Error::request)?, depth),
        }
    }
}

enum Opened<'t> {
    List(Vec<&'t RawValue>),
    Map(BTreeMap<String, &'t RawValue>),
    No,
}

fn open(text: &str, depth: usize) -> Result<Opened<'_>, String> {
    let opened = match text.as_bytes().first() {
        _ if text.len() <= LARGE_BYTES || depth >= MAX_OPENED_LEVELS => Ok(Opened::No),
        Some(b'[') => serde_json::from_str(text).map(Opened::List),
        Some(b'{') => serde_json::from_str(text).map(Opened::Map),
        _ => Ok(Opened::No),
    };
    match opened.map_err(|error| error.to_string())? {
        // One `$` key may be a tag, which only the language can tell.
        Opened::Map(entries)
            if entries.len() == 1 && entries.keys().all(|key| key.starts_with('$')) =>
        {
            Ok(Opened::No)
        }
        opened => Ok(opened),
    }
}

fn shallow(text: &str, from: usize, depth: usize, room: &mut usize) -> Result<Json, String> {
    let mut part = |raw: &RawValue| shallow(raw.get(), from, depth + 1, room);
    if depth >= from && text.len() > LARGE_BYTES && text.starts_with('[') {
        return Ok(of(text.to_owned()));
    }
    let entries = |count: usize| {
        if count > MAX_WHOLE_WEIGHT / 2 { Err(too_many(MAX_WHOLE_WEIGHT / 2)) } else { Ok(()) }
    };
    match open(text, depth)? {
        Opened::Map(all) if depth >= from && all.len() > MANY_ENTRIES => Ok(of(text.to_owned())),
        Opened::Map(all) => entries(all.len())
            .and_then(|()| all.into_iter().map(|(key, raw)| Ok((key, part(raw)?))).collect()),
        Opened::List(all) => entries(all.len()).and_then(|()| all.into_iter().map(part).collect()),
        Opened::No => whole(text, room),
    }
}

fn whole(text: &str, room: &mut usize) -> Result<Json, String> {
    *room = room.checked_sub(json::weight(text) + 1).ok_or_else(|| too_many(MAX_WHOLE_WEIGHT))?;
    json::parse(text)
}

fn too_many(most: usize) -> String {
    format!("it has more than the limit of {most} values, where a list counts as 3 and a map as 6")
}
