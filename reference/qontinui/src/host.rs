//! The world outside a document: its trait, and a scripted one for dry runs.

use std::{collections::BTreeMap, sync::Arc};

use clausewise_common::Result;

use crate::{Value, limits::Record};

/// The objects and global functions that a document may call without declaring them.
pub trait Host {
    /// Whether `name` is an object that every function can see.
    fn has_object(&self, name: &str) -> bool;

    /// Whether `name` is a global function.
    fn has_function(&self, name: &str) -> bool;

    /// Calls a method of an object, or with no `object` a global function.
    ///
    /// `Ok(None)` says that there is no such method, and an error ends the run. The result may be
    /// a [`Value::Host`] of any name, on which the program can call methods in turn.
    fn call(
        &mut self,
        object: Option<&str>,
        method: &str,
        arguments: Vec<Value>,
    ) -> Result<Option<Value>>;

    /// The script, if every answer is known before the run. Only the marks of open points ask.
    #[doc(hidden)]
    fn script(&self) -> Option<&ScriptedHost> {
        None
    }
}

/// A call that a [`ScriptedHost`] answered. It displays as `browser.click("#ok")`.
#[derive(Clone, Debug, PartialEq)]
pub struct HostCall {
    /// The receiver; `None` for a global function.
    pub object: Option<Arc<str>>,
    /// The method or function.
    pub method: Arc<str>,
    /// The values that it was given.
    pub arguments: Vec<Value>,
}

type Results = BTreeMap<Arc<str>, Value>;
type Entry<'a> = (Option<&'a Arc<str>>, &'a Arc<str>, &'a Value);

/// A host that does nothing: each method gives a fixed result, and each call is recorded.
#[derive(Clone, Debug, Default)]
pub struct ScriptedHost {
    objects: BTreeMap<Arc<str>, Results>,
    functions: Results,
    record: Record,
}

impl ScriptedHost {
    /// Adds an object, as yet without methods.
    pub fn add_object(&mut self, name: &str) {
        self.objects.entry(name.into()).or_default();
    }

    /// Adds a method that gives `result`, and its object if that is new.
    pub fn add_method(&mut self, object: &str, method: &str, result: Value) {
        self.objects.entry(object.into()).or_default().insert(method.into(), result);
    }

    /// Adds a global function that gives `result`.
    pub fn add_function(&mut self, name: &str, result: Value) {
        self.functions.insert(name.into(), result);
    }

    /// The calls that it has answered, in order (R43).
    pub fn calls(&self) -> &[HostCall] {
        &self.record.calls
    }

    /// A method's object, name and result. The names are shared, so that a record copies no text.
    pub(crate) fn find(&self, object: Option<&str>, method: &str) -> Option<Entry<'_>> {
        let (object, results) = match object {
            None => (None, &self.functions),
            Some(name) => self.objects.get_key_value(name).map(|(name, own)| (Some(name), own))?,
        };
        results.get_key_value(method).map(|(method, result)| (object, method, result))
    }
}

impl Host for ScriptedHost {
    fn has_object(&self, name: &str) -> bool {
        self.objects.contains_key(name)
    }

    fn has_function(&self, name: &str) -> bool {
        self.functions.contains_key(name)
    }

    fn call(
        &mut self,
        object: Option<&str>,
        method: &str,
        arguments: Vec<Value>,
    ) -> Result<Option<Value>> {
        let Some((object, method, result)) = self.find(object, method) else { return Ok(None) };
        let (object, method, result) = (object.cloned(), Arc::clone(method), result.clone());
        self.record.push(HostCall { object, method, arguments })?;
        Ok(Some(result))
    }

    fn script(&self) -> Option<&ScriptedHost> {
        Some(self)
    }
}
