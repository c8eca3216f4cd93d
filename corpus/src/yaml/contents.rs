//! The second reading of a document: its values, each number from its spelling.

use std::fmt;

use serde::de::{self, DeserializeSeed, Error, Visitor};
use serde_json::{Map, Number, Value as Json};

use super::shape::Shape;

#[derive(Clone, Copy)]
pub(super) struct Contents<'s> {
    pub(super) shape: &'s Shape,
}

impl<'de> DeserializeSeed<'de> for Contents<'_> {
    type Value = Json;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        match self.shape {
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
            _ => deserializer.deserialize_str(self),
        }
    }
}

impl<'s> Contents<'s> {
    fn parts(self) -> impl Iterator<Item = Contents<'s>> {
        let shapes = match self.shape {
            Shape::List(shapes) | Shape::Map(shapes) => shapes.as_slice(),
            _ => &[],
        };
        shapes.iter().map(move |shape| Contents { shape })
    }
}

impl<'de> Visitor<'de> for Contents<'_> {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("plain data")
    }

    fn visit_str<E: Error>(self, scalar: &str) -> Result<Json, E> {
        match self.shape {
            Shape::Null if scalar.is_empty() => {
                Err(E::custom("the value is missing; write `null` if that is meant"))
            }
            Shape::Null => Ok(Json::Null),
            Shape::Bool(value) => Ok(Json::Bool(*value)),
            Shape::Number => scalar.parse::<Number>().map(Json::Number).map_err(|_| {
                E::custom(format!(
                    "`{scalar}` is no JSON number; write one, or put the text in quotes"
                ))
            }),
            _ => Ok(Json::String(scalar.to_owned())),
        }
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Json, A::Error> {
        let items = self.parts().filter_map(|part| list.next_element_seed(part).transpose());
        items.collect::<Result<_, _>>().map(Json::Array)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        let mut entries = Map::new();
        for part in self.parts() {
            let Some(key) = map.next_key::<String>()? else { break };
            if entries.contains_key(&key) {
                return Err(Error::custom(format!("the key `{key}` stands twice in the map")));
            }
            entries.insert(key, map.next_value_seed(part)?);
        }
        Ok(Json::Object(entries))
    }
}
