//! Calls: which arguments are evaluated, and what a null or an ill-typed one does (S3.5, S3.8).

use clausewise_common::{Result, ruling};

use super::{Evaluator, Scope};
use crate::ast::{Call, Expr, Kind, Root, Step};
use crate::builtins::{Arguments, Body, Nulls};
use crate::limits::read_text;
use crate::{Builtin, Signature, State, Type, Value, fault};

impl Evaluator<'_> {
    pub(super) fn call(&self, call: &Call, scope: Scope) -> Result<Value> {
        let Some(builtin) = call.builtin else { return self.extension(call, scope) };
        let (host, arguments) = (&self.host, &call.arguments[..]);
        match builtin.body {
            Body::Plain(body) => {
                let values = self.each(arguments, scope)?;
                if !self.admit(builtin.name, &builtin.signature, builtin.nulls, &values)? {
                    return Ok(Value::Null);
                }
                body(&Arguments { name: builtin.name, values: &values, host })
            }
            Body::Aggregate(reduce) => self.over_array(builtin, arguments, scope, |items| {
                host.budget.spend(items.len())?;
                reduce(items, host)
            }),
            Body::Filtered(reduce) => self.over_array(builtin, arguments, scope, |items| {
                let mut matching = Vec::new();
                for item in items {
                    if self.holds(builtin, &arguments[1], item, scope)? {
                        matching.push(item.clone());
                    }
                }
                reduce(&matching, host)
            }),
            Body::Quantifier { stops_at } => self.over_array(builtin, arguments, scope, |items| {
                for (index, item) in items.iter().enumerate() {
                    if self.holds(builtin, &arguments[1], item, scope)? == stops_at {
                        self.note_skipped_elements(&items[index + 1..], &arguments[1], scope);
                        return Ok(stops_at.into());
                    }
                }
                Ok((!stops_at).into())
            }),
            Body::If => {
                let (value, skipped) = self.conditional(arguments, scope, false)?;
                self.note_skipped_branch(&value, skipped, scope);
                Ok(value)
            }
            Body::Coalesce => self.coalesce(arguments, scope),
            Body::State(read, default) => self.state(&arguments[0], read, default),
            Body::Row(find) => Ok(find(host).cloned().into()),
        }
    }

    fn extension(&self, call: &Call, scope: Scope) -> Result<Value> {
        let extension = self.host.context.extensions.get(call.name).expect("the checker found it");
        let values = self.each(&call.arguments, scope)?;
        if !self.admit(call.name, &extension.signature(), Nulls::Propagate, &values)? {
            return Ok(Value::Null);
        }
        self.built(extension.run(call.name, &values)?)
    }

    /// Whether the function is to run: `false` if a null propagates, which it does even beside a
    /// wrong type (R25). Pays for reading the arguments that are strings.
    fn admit(
        &self,
        name: &str,
        signature: &Signature,
        nulls: Nulls,
        values: &[Value],
    ) -> Result<bool> {
        let misfit = signature.misfit(name, values);
        if let Some(index) = values.iter().position(Value::is_null)
            && nulls != Nulls::Handled
        {
            ruling::touch_if(misfit.is_some(), 25);
            ruling::touch_if(nulls == Nulls::PropagateByRuling || index >= signature.required, 37);
            return Ok(false);
        }
        for value in values {
            if let Value::String(text) = value {
                read_text(self.host.budget, text.len())?;
            }
        }
        misfit.map_or(Ok(true), Err)
    }

    /// Runs `work` on the elements of the first argument.
    fn over_array(
        &self,
        builtin: &Builtin,
        arguments: &[Expr],
        scope: Scope,
        work: impl FnOnce(&[Value]) -> Result<Value>,
    ) -> Result<Value> {
        let first = [self.eval(&arguments[0], scope)?];
        self.admit(builtin.name, &builtin.signature, builtin.nulls, &first)?;
        match &first {
            [Value::Array(items)] => {
                ruling::touch_if_probe(16, || {
                    Type::clash(items.iter().map(Value::type_of)).is_some()
                });
                work(items)
            }
            _ => Ok(Value::Null),
        }
    }

    /// Tests one element. R38: null is not true. R39: any other type fails the whole call.
    fn holds(
        &self,
        builtin: &Builtin,
        predicate: &Expr,
        element: &Value,
        scope: Scope,
    ) -> Result<bool> {
        match self.eval(predicate, Scope { element: Some(element), ..scope })? {
            Value::Boolean(truth) => Ok(truth),
            Value::Null => {
                ruling::touch(38);
                Ok(false)
            }
            other => {
                let (name, found) = (builtin.name, other.type_of());
                let message = format!("the predicate of `{name}` must give a boolean, not {found}");
                Err(fault::mismatch(message).at(predicate.at))
            }
        }
    }

    /// R24: lazy, and with no check that the types agree.
    fn coalesce(&self, arguments: &[Expr], scope: Scope) -> Result<Value> {
        self.host.budget.spend(arguments.len())?;
        for (index, argument) in arguments.iter().enumerate() {
            let value = self.eval(argument, scope)?;
            if !value.is_null() {
                for skipped in &arguments[index + 1..] {
                    self.note_skipped_fallback(&value, skipped, scope);
                }
                return Ok(value);
            }
        }
        Ok(Value::Null)
    }

    /// R50: the state is keyed by the path as written, whose value is never read.
    fn state(&self, path: &Expr, read: fn(&State) -> Option<bool>, default: bool) -> Result<Value> {
        let Kind::Reference(reference) = &path.kind else {
            unreachable!("the checker found a path")
        };
        let written = reference.to_string();
        self.host.budget.spend(written.len())?;
        let known = self.host.context.states.get(&written["$".len()..]).and_then(read);
        let is_from_root = matches!(reference.root, Root::Field(_))
            && self.host.rows.is_empty()
            && reference.steps.iter().all(|step| matches!(step, Step::Key(_)));
        ruling::touch_if(known.is_none() || !is_from_root, 50);
        Ok(known.unwrap_or(default).into())
    }
}
