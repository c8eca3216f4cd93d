//! Reads the fields of one JSON object, by the Serialization Rules.

use clausewise_common::Result;

use super::json::{Json, Kind, Member};
use crate::errors::syntax;

/// A JSON object that stands for one node of the document. Unknown fields are ignored (R6).
pub(crate) struct Fields<'j> {
    /// The node, for a message: "a parameter".
    what: &'static str,
    at: usize,
    members: &'j [Member<'j>],
}

/// The value under one key.
#[derive(Clone, Copy)]
pub(crate) struct Field<'j> {
    pub key: &'static str,
    pub json: &'j Json<'j>,
}

impl<'j> Fields<'j> {
    pub fn of(json: &'j Json<'j>, what: &'static str) -> Result<Fields<'j>> {
        match &json.kind {
            Kind::Object(members) => Ok(Fields { what, at: json.span.start, members }),
            _ => Err(syntax::no_object(what, json)),
        }
    }

    /// R7: the last of a repeated key wins.
    pub fn find(&self, key: &'static str) -> Option<Field<'j>> {
        let member = self.members.iter().rfind(|member| member.key == key)?;
        Some(Field { key, json: &member.value })
    }

    /// A field that may be absent, or null to the same effect (R5).
    pub fn optional(&self, key: &'static str) -> Option<Field<'j>> {
        self.find(key).filter(|field| !matches!(field.json.kind, Kind::Null))
    }

    pub fn required(&self, key: &'static str) -> Result<Field<'j>> {
        self.find(key).ok_or_else(|| syntax::missing_field(self.what, key).at(self.at))
    }
}

impl<'j> Field<'j> {
    pub fn text(self) -> Result<&'j str> {
        match &self.json.kind {
            Kind::String(text) => Ok(text),
            _ => Err(syntax::wrong_kind(self.key, "a string", self.json)),
        }
    }

    pub fn integer(self) -> Result<i64> {
        match self.json.kind {
            Kind::Number(spelling) => {
                spelling.parse().map_err(|_| syntax::no_integer(self.key, spelling, self.json))
            }
            _ => Err(syntax::wrong_kind(self.key, "an integer", self.json)),
        }
    }

    pub fn items(self) -> Result<&'j [Json<'j>]> {
        match &self.json.kind {
            Kind::Array(items) => Ok(items),
            _ => Err(syntax::wrong_kind(self.key, "an array", self.json)),
        }
    }

    /// What this string names in a `table`.
    pub fn one_of<T: Copy>(self, table: &[(&str, T)]) -> Result<T> {
        let text = self.text()?;
        match table.iter().find(|(name, _)| *name == text) {
            Some((_, meaning)) => Ok(*meaning),
            None => Err(syntax::unlisted(self.key, table, text, self.json)),
        }
    }
}
