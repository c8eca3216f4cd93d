//! The world outside a document: its trait, and a scripted one for dry runs.

use std::{collections::BTreeMap, fmt, sync::Arc};

use clausewise_common::{Result, check_size};

use crate::{Value, limits, value::Commas};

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

impl fmt::Display for HostCall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(object) = &self.object {
            write!(f, "{}.", object.escape_debug())?;
        }
        write!(f, "{}({})", self.method.escape_debug(), Commas(&self.arguments))
    }
}

type Results = BTreeMap<Arc<str>, Value>;

/// A host that does nothing: each method gives a fixed result, and each call is recorded.
#[derive(Clone, Debug, Default)]
pub struct ScriptedHost {
    objects: BTreeMap<Arc<str>, Results>,
    functions: Results,
    calls: Vec<HostCall>,
    recorded_bytes: usize,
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
        &self.calls
    }

    fn record(&mut self, call: HostCall) -> Result<()> {
        let names = call.object.iter().chain([&call.method]).map(|name| name.len());
        let sizes = names.chain(call.arguments.iter().map(Value::size));
        let bytes = sizes.fold(self.recorded_bytes, usize::saturating_add);
        check_size("the record of host calls", bytes, limits::RECORDED_BYTES, "bytes")?;
        check_size(
            "the record of host calls",
            self.calls.len() + 1,
            limits::RECORDED_CALLS,
            "calls",
        )?;
        self.recorded_bytes = bytes;
        self.calls.push(call);
        Ok(())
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
        let (object, results) = match object.map(|name| self.objects.get_key_value(name)) {
            None => (None, &self.functions),
            Some(Some((name, results))) => (Some(Arc::clone(name)), results),
            Some(None) => return Ok(None),
        };
        let Some((method, result)) = results.get_key_value(method) else { return Ok(None) };
        let result = result.clone();
        self.record(HostCall { object, method: Arc::clone(method), arguments })?;
        Ok(Some(result))
    }
}
