//! Calls: which arguments are evaluated, and what a null or an ill-typed one does (S3.5, S3.8).

use clausewise_common::Result;

use super::builtins::{Arguments, Body, Function};
use super::{Evaluator, Scope, Site};
use crate::ast::{Call, Expr};
use crate::errors::runtime;
use crate::{Builtin, Edition, Value, check};

impl Evaluator<'_> {
    pub(super) fn call(&self, call: &Call, at: usize, scope: Scope) -> Result<Value> {
        let (host, arguments) = (&self.host, &call.arguments[..]);
        if let Some(name) = call.name.strip_prefix('@') {
            return self.invoke(name, None);
        }
        // R20: what 2026-02 has refused before running.
        if host.edition == Edition::May2026 {
            check::calls::call(call, host.edition, host.context)?;
        }
        let Some(builtin) = call.builtin else {
            let extension = host.context.extensions.get(call.name).expect("the check found it");
            return extension.run(call.name, &self.each(arguments, scope)?);
        };
        match builtin.body {
            Body::Plain(function) => {
                self.enter(at, builtin, function, &self.each(arguments, scope)?)
            }
            Body::Filtered(function) => {
                let matching = self.filter(call, self.eval(&arguments[0], scope)?, scope)?;
                self.enter(at, builtin, function, &[matching])
            }
            Body::Quantifier { stops_at } => match self.eval(&arguments[0], scope)? {
                Value::Array(items) => self.quantify(call, &items, stops_at, scope),
                other => self.enter(at, builtin, |_| Ok(Value::Null), &[other]),
            },
            Body::If => self.conditional(arguments, scope),
            Body::Coalesce => self.coalesce(arguments, scope),
            // R50: the state is keyed by the path as written, whose value is never read.
            Body::State(read, default) => {
                let state = host.context.states.get(&arguments[0].to_string()["$".len()..]);
                Ok(state.and_then(read).unwrap_or(default).into())
            }
            Body::Row(find) => Ok(find(host).cloned().into()),
        }
    }

    /// R25: null decides even beside an argument of a wrong type.
    fn enter(
        &self,
        at: usize,
        builtin: &Builtin,
        function: Function,
        values: &[Value],
    ) -> Result<Value> {
        self.run(at, Site::Call(builtin, values), Scope::default(), || {
            if let Some(result) = (builtin.on_null)(values) {
                return Ok(result);
            }
            builtin.signature.admit(builtin.name, values)?;
            function(&Arguments { name: builtin.name, values, host: &self.host })
        })
    }

    /// The elements that the call's predicate holds for. What is no array stays as it is.
    fn filter(&self, call: &Call, array: Value, scope: Scope) -> Result<Value> {
        let Value::Array(items) = &array else { return Ok(array) };
        let mut matching = Vec::new();
        for item in items.iter() {
            if self.holds(call, item, scope)? {
                matching.push(item.clone());
            }
        }
        Ok(Value::Array(matching.into()))
    }

    /// R38: it stops once it knows.
    fn quantify(
        &self,
        call: &Call,
        items: &[Value],
        stops_at: bool,
        scope: Scope,
    ) -> Result<Value> {
        for item in items {
            if self.holds(call, item, scope)? == stops_at {
                return Ok(stops_at.into());
            }
        }
        Ok((!stops_at).into())
    }

    /// R38: null is not true, and any other type fails the whole call.
    fn holds(&self, call: &Call, element: &Value, scope: Scope) -> Result<bool> {
        let predicate = &call.arguments[1];
        match self.eval(predicate, Scope { element: Some(element), ..scope })? {
            Value::Boolean(truth) => Ok(truth),
            Value::Null => Ok(false),
            other => Err(runtime::no_verdict(call.name, &other).at(predicate.at)),
        }
    }

    /// R24: lazy, and with no check that the types agree.
    fn coalesce(&self, arguments: &[Expr], scope: Scope) -> Result<Value> {
        for argument in arguments {
            let value = self.eval(argument, scope)?;
            if !value.is_null() {
                return Ok(value);
            }
        }
        Ok(Value::Null)
    }
}
