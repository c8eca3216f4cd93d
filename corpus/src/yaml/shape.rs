//! The first reading of a document: which kind of thing stands where.

use std::fmt;

use serde::de::{self, DeserializeSeed, Visitor};

pub(super) enum Shape {
    Null,
    Bool(bool),
    Number,
    Text,
    List(Vec<Shape>),
    Map(Vec<Shape>),
}

pub(super) struct ShapeReader<'t> {
    text: &'t str,
}

impl<'t> ShapeReader<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        ShapeReader { text }
    }

    /// Whether a slice of the text has no quote before it.
    fn is_plain(&self, scalar: &str) -> bool {
        let start = scalar.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        self.text.get(..start).is_some_and(|before| !before.ends_with(['"', '\'']))
    }
}

/// `serde_yaml` takes `007`, `1e999` and very long hexadecimals for strings.
fn looks_like_number(scalar: &str) -> bool {
    scalar.trim_start_matches(['+', '-']).starts_with(|first: char| first.is_ascii_digit())
        && scalar.parse::<f64>().is_ok()
}

impl<'de> DeserializeSeed<'de> for &ShapeReader<'_> {
    type Value = Shape;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! numbers {
    ($($visit:ident: $number:ty),*) => {
        $(fn $visit<E>(self, _: $number) -> Result<Shape, E> { Ok(Shape::Number) })*
    };
}

impl<'de> Visitor<'de> for &ShapeReader<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("plain data, without a YAML tag")
    }

    numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_unit<E>(self) -> Result<Shape, E> {
        Ok(Shape::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        Err(E::custom("it is empty"))
    }

    fn visit_bool<E>(self, value: bool) -> Result<Shape, E> {
        Ok(Shape::Bool(value))
    }

    fn visit_borrowed_str<E: de::Error>(self, scalar: &'de str) -> Result<Shape, E> {
        let number = looks_like_number(scalar) && self.is_plain(scalar);
        Ok(if number { Shape::Number } else { Shape::Text })
    }

    fn visit_str<E: de::Error>(self, _: &str) -> Result<Shape, E> {
        Ok(Shape::Text)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let mut shapes = Vec::new();
        while let Some(shape) = list.next_element_seed(self)? {
            shapes.push(shape);
        }
        Ok(Shape::List(shapes))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let mut shapes = Vec::new();
        while map.next_key_seed(self)?.is_some() {
            shapes.push(map.next_value_seed(self)?);
        }
        Ok(Shape::Map(shapes))
    }
}
