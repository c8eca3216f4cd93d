//! Writes a value as JSON a layer at a time, since a tree of JSON would take far more room than it.

use std::collections::BTreeMap;
use std::sync::Arc;

use clausewise_common::stack;
use serde::{Serialize, Serializer};
use serde_json::Value as Json;

/// The outermost layer of a language's value.
pub(super) enum Layer<'v, V> {
    List(&'v [V]),
    Map(&'v BTreeMap<Arc<str>, V>),
    /// Anything else, encoded.
    Whole(Json),
}

/// A value, with the function that gives its layers.
pub(super) struct Streamed<'v, V>(pub(super) &'v V, pub(super) fn(&'v V) -> Layer<'v, V>);

impl<V> Serialize for Streamed<'_, V> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let part = |value| Streamed(value, self.1);
        stack::descend(|| match self.1(self.0) {
            Layer::Whole(json) => json.serialize(out),
            Layer::List(items) => out.collect_seq(items.iter().map(part)),
            Layer::Map(entries)
                if entries.len() == 1 && entries.keys().all(|key| key.starts_with('$')) =>
            {
                let inner =
                    BTreeMap::from_iter(entries.iter().map(|(key, own)| (&**key, part(own))));
                out.collect_map([("$object", inner)])
            }
            Layer::Map(entries) => {
                out.collect_map(entries.iter().map(|(key, own)| (&**key, part(own))))
            }
        })
    }
}
