//! Reads the fields of one JSON object, by the Serialization Rules.

use std::cell::Cell;

use clausewise_common::{Error, Result, ruling};

use crate::{
    json::{Json, Kind, Member},
    kind,
    names::quoted,
};

/// A JSON object that stands for one node of the document.
pub(crate) struct Fields<'j> {
    /// The node, for a message: "a parameter".
    what: &'static str,
    at: usize,
    members: &'j [Member<'j>],
    read: Cell<usize>,
}

/// The value under one key.
#[derive(Clone, Copy)]
pub(crate) struct Field<'j> {
    pub key: &'static str,
    pub json: &'j Json<'j>,
}

impl<'j> Fields<'j> {
    /// Makes a node of `json` with `node`, which asks for each known field once.
    pub fn read<T>(
        json: &'j Json<'j>,
        what: &'static str,
        node: impl FnOnce(&Fields<'j>) -> Result<T>,
    ) -> Result<T> {
        let Kind::Object(members) = &json.kind else {
            let message = format!("{what} must be a JSON object, but this is {}", json.describe());
            return Err(shape_error(message, json));
        };
        let fields = Fields { what, at: json.span.start, members, read: Cell::new(0) };
        let node = node(&fields)?;
        // R6: unknown fields are ignored.
        ruling::touch_if(fields.read.get() < members.len(), 6);
        Ok(node)
    }

    /// The value under a key, without counting the key as known.
    pub fn peek(&self, key: &str) -> Option<&'j Json<'j>> {
        self.members.iter().rfind(|member| member.key == key).map(|member| &member.value)
    }

    fn find(&self, key: &'static str) -> Option<Field<'j>> {
        self.touch_key(key);
        self.peek(key).map(|json| Field { key, json })
    }

    /// Counts a key as known (R6). The last of a repeated key wins (R7).
    fn touch_key(&self, key: &str) {
        let count = self.members.iter().filter(|member| member.key == key).count();
        self.read.set(self.read.get() + count);
        ruling::touch_if(count > 1, 7);
    }

    /// A field that may be absent, or null to the same effect (R5).
    pub fn optional(&self, key: &'static str) -> Option<Field<'j>> {
        self.find(key).filter(|field| !field.is_null())
    }

    /// A field that must be present.
    pub fn required(&self, key: &'static str) -> Result<Field<'j>> {
        self.find(key).ok_or_else(|| {
            Error::syntax(kind::SHAPE, format!("{} needs the field `{key}`", self.what)).at(self.at)
        })
    }
}

impl<'j> Field<'j> {
    pub fn is_null(self) -> bool {
        matches!(self.json.kind, Kind::Null)
    }

    pub fn text(self) -> Result<&'j str> {
        match &self.json.kind {
            Kind::String(text) => Ok(text),
            _ => Err(self.must_be("a string", self.json.describe())),
        }
    }

    pub fn items(self) -> Result<&'j [Json<'j>]> {
        match &self.json.kind {
            Kind::Array(items) => Ok(items),
            _ => Err(self.must_be("an array", self.json.describe())),
        }
    }

    /// What this string names in a `table`.
    pub fn one_of<T: Copy>(self, table: &[(&str, T)]) -> Result<T> {
        let text = self.text()?;
        let found = table.iter().find(|(name, _)| *name == text);
        found.map(|(_, meaning)| *meaning).ok_or_else(|| {
            let names: Vec<String> = table.iter().map(|(name, _)| quoted(name)).collect();
            self.must_be(&format!("one of {}", names.join(", ")), &quoted(text))
        })
    }

    pub fn must_be(self, wanted: &str, found: &str) -> Error {
        shape_error(format!("`{}` must be {wanted}, but this is {found}", self.key), self.json)
    }
}

pub(crate) fn shape_error(message: impl Into<String>, json: &Json) -> Error {
    Error::syntax(kind::SHAPE, message).at(json.span.start)
}
