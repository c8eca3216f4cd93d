//! The second reading of a document: its values, each number from its spelling.

use std::fmt;

use serde::de::{self, DeserializeSeed, Error, Visitor};
use serde_json::{Map, Number, Value as Json, json};

use super::Shape;

#[derive(Clone, Copy)]
pub(super) struct Contents<'s> {
    pub(super) shape: &'s Shape,
    pub(super) strict: bool,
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
        shapes.iter().map(move |shape| Contents { shape, ..self })
    }
}

impl<'de> Visitor<'de> for Contents<'_> {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("plain data")
    }

    fn visit_str<E: Error>(self, scalar: &str) -> Result<Json, E> {
        match self.shape {
            Shape::Null if self.strict && scalar.is_empty() => {
                Err(E::custom("the value is missing; write `null` if that is meant"))
            }
            Shape::Null => Ok(Json::Null),
            Shape::Bool(value) => Ok(Json::Bool(*value)),
            Shape::Number => match scalar.parse::<Number>() {
                Ok(number) => Ok(Json::Number(number)),
                Err(_) => yaml_number(scalar).filter(|_| !self.strict).ok_or_else(|| {
                    E::custom(format!(
                        "`{scalar}` is no JSON number; write one, or put the text in quotes"
                    ))
                }),
            },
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
            if self.strict && entries.contains_key(&key) {
                return Err(Error::custom(format!("the key `{key}` stands twice in the map")));
            }
            if !self.strict && key == "<<" {
                merge(&mut entries, map.next_value_seed(part)?).map_err(Error::custom)?;
            } else {
                entries.insert(key, map.next_value_seed(part)?);
            }
        }
        Ok(Json::Object(entries))
    }
}

/// YAML's merge key: the map's own entries win, then the earlier of several merged maps.
fn merge(entries: &mut Map<String, Json>, merged: Json) -> Result<(), &'static str> {
    match merged {
        Json::Array(maps) => maps.into_iter().try_for_each(|map| merge(entries, map)),
        Json::Object(map) => {
            for (key, value) in map {
                entries.entry(key).or_insert(value);
            }
            Ok(())
        }
        _ => Err("`<<` merges a map, or a list of maps"),
    }
}

/// A number in one of the spellings that YAML has and JSON lacks. A leading zero is refused,
/// since YAML 1.1 reads it as octal and YAML 1.2 as decimal.
fn yaml_number(scalar: &str) -> Option<Json> {
    let sign = if scalar.starts_with('-') { "-" } else { "" };
    let digits = scalar.trim_start_matches(['+', '-']).to_ascii_lowercase();
    let whole = |radix| u128::from_str_radix(&digits[2..], radix).ok().map(|n| n.to_string());
    let decimal = match digits.as_bytes() {
        b".nan" => return Some(json!({"$float": "NaN"})),
        b".inf" => return Some(json!({"$float": format!("{sign}inf")})),
        [b'0', b'x', ..] => whole(16)?,
        [b'0', b'o', ..] => whole(8)?,
        [b'0', b'b', ..] => whole(2)?,
        [b'.', ..] => format!("0{digits}"),
        [.., b'.'] => format!("{digits}0"),
        _ => digits.replace(".e", ".0e"),
    };
    format!("{sign}{decimal}").parse().ok().map(Json::Number)
}
