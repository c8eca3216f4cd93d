//! Names, references and the steps after them (S3.2, G6.2, and the ratified G6.3).

use clausewise_common::Result;

use super::{Evaluator, Scope, Site, array};
use crate::ast::{Reference, Root, Step};
use crate::errors::{definition, runtime};
use crate::{Edition, HostBinding, Value};

const RESERVED_NAMES: [&str; 4] = ["current", "index", "count", "instance"];

impl<'a> Evaluator<'a> {
    /// R21: a binding comes ahead of the fields. R34: a field is sought in the innermost row that
    /// holds it, then outwards. R1: 2026-02 has checked that a bare name is bound.
    pub(super) fn named<'s>(&'s self, name: &str, scope: Scope<'s>) -> &'s Value {
        let field = || self.host.scopes().find_map(|scope| scope.get(name));
        scope.lookup(name).or_else(field).unwrap_or(&Value::Null)
    }

    /// R35, R36: a context that is not there is null.
    pub(super) fn reference(&self, path: &Reference, at: usize, scope: Scope) -> Result<Value> {
        let (context, row) = (self.host.context, self.host.rows.last());
        let from =
            |start: Option<&Value>| self.walk(at, start.unwrap_or(&Value::Null), &path.steps);
        let counted = |count: Option<usize>| from(count.map(|n| Value::Number(n.into())).as_ref());
        match &path.root {
            Root::Field(key) => from(Some(self.named(key, scope))),
            Root::Node => {
                from(scope.element.or(context.node.as_ref()).or(row.map(|row| row.value())))
            }
            Root::Context("instance", Some(name)) => from(context.instances.get(&name.value)),
            Root::Context("instance", None) => Err(definition::nameless_instance()),
            Root::Context(name, Some(argument)) => {
                from(Some(&self.invoke(name, Some(&argument.value))?))
            }
            Root::Context("current", None) => from(row.map(|row| row.value())),
            Root::Context("index", None) => counted(row.map(|row| row.offset + 1)),
            Root::Context("count", None) => counted(row.map(|row| row.all.len())),
            Root::Context(name, None) if self.host.catalog.is_none() => {
                from(context.variables.get(*name))
            }
            // R56
            Root::Context(name, None) => match self.host_binding(name)? {
                HostBinding::Object(root) => from(Some(root)),
                HostBinding::Value(value) if path.steps.is_empty() => Ok(value.clone()),
                HostBinding::Value(_) => Err(runtime::host_binding(name, "takes no steps")),
                HostBinding::Function(_) => Err(runtime::host_binding(name, "has to be called")),
            },
        }
    }

    /// `@name()` or `@name('argument')`, which only 2026-05 lets run (R56).
    pub(super) fn invoke(&self, name: &str, argument: Option<&str>) -> Result<Value> {
        let HostBinding::Function(function) = self.host_binding(name)? else {
            return Err(runtime::host_binding(name, "is no function"));
        };
        function(argument).ok_or_else(|| runtime::host_binding(name, "does not take this call"))
    }

    fn host_binding(&self, name: &str) -> Result<&'a HostBinding> {
        let catalog = self.host.catalog.filter(|_| !RESERVED_NAMES.contains(&name));
        let found = catalog.and_then(|catalog| catalog.get(name));
        found.ok_or_else(|| runtime::host_binding(name, "is not among the host's bindings"))
    }

    pub(super) fn walk(&self, at: usize, start: &Value, steps: &[Step]) -> Result<Value> {
        self.run(at, Site::Walk(start, steps), Scope::default(), || self.follow(at, start, steps))
    }

    /// R32: a missing key, or any step on null, is null; a step on the wrong shape is an error.
    fn follow(&self, at: usize, mut value: &Value, steps: &[Step]) -> Result<Value> {
        for (index, &step) in steps.iter().enumerate() {
            value = match (value, step) {
                (Value::Null, _) => break,
                (Value::Object(properties), Step::Key(key)) => {
                    properties.get(key).unwrap_or(&Value::Null)
                }
                (_, Step::Key(_)) if self.host.edition == Edition::May2026 => &Value::Null,
                (Value::Array(items), Step::Index(position)) => {
                    let item = position.checked_sub(1).and_then(|offset| items.get(offset));
                    item.ok_or_else(|| runtime::out_of_bounds(position, items.len()))?
                }
                // R33: all the remaining steps apply to each element.
                (Value::Array(items), Step::Wildcard) => {
                    return array(
                        items.iter().map(|item| self.walk(at, item, &steps[index + 1..])),
                    );
                }
                _ => return Err(runtime::wrong_shape(value, step)),
            };
        }
        Ok(value.clone())
    }
}
