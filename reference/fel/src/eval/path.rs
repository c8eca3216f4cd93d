//! Names, references and the steps after them (S3.2, G6.2).

use clausewise_common::{Result, excerpt, ruling, stack};

use super::{Evaluator, Scope};
use crate::ast::{Expr, Kind, Reference, Root, Step};
use crate::limits::read_text;
use crate::{Type, Value, fault};

/// Going to the next binding or row costs as much as reading this many bytes.
const BYTES_PER_PLACE: usize = 4;

/// How a walk reports.
#[derive(Clone, Copy)]
struct Walk {
    at: usize,
    /// Whether it names a field, whose absence the specification makes null (S3.8.3).
    is_field: bool,
}

impl Evaluator<'_> {
    /// Pays for comparing `name` in every binding and row that might hold it.
    fn pay_for_search(&self, name: &str, scope: Scope) -> Result<()> {
        let places = 1 + scope.bindings().count() + self.host.rows.len();
        read_text(self.host.budget, places * (name.len() + BYTES_PER_PLACE))
    }

    pub(super) fn name(&self, name: &str, scope: Scope) -> Result<Value> {
        self.pay_for_search(name, scope)?;
        Ok(scope.lookup(name).expect("the checker found the binding").clone())
    }

    pub(super) fn reference(
        &self,
        reference: &Reference,
        at: usize,
        scope: Scope,
    ) -> Result<Value> {
        let (context, row) = (self.host.context, self.host.rows.last());
        let walk =
            Walk { at, is_field: matches!(reference.root, Root::Field(_) | Root::Context(..)) };
        let from = |start: &Value| self.walk(start, &reference.steps, walk);
        let unset = || {
            ruling::touch(35);
            &Value::Null
        };
        match (&reference.root, row) {
            (Root::Field(key), _) => {
                self.pay_for_search(key, scope)?;
                // R21: a binding comes ahead of the fields.
                let found = scope.lookup(key).or_else(|| self.field(key));
                let value = match found {
                    Some(start) => from(start)?,
                    None => {
                        self.host.budget.spend(reference.steps.len())?;
                        ruling::touch_if(has_subscript(&reference.steps), 32);
                        Value::Null
                    }
                };
                let holders = || self.scopes().filter(|scope| scope.get(key).is_some()).count();
                ruling::touch_if_probe(34, || value.is_null() && holders() > 1);

                Ok(value)
            }
            (Root::Node, _) => from(scope.element.or(context.node.as_ref()).unwrap_or_else(|| {
                ruling::touch(35);
                row.map_or(&Value::Null, |row| row.value())
            })),
            (Root::Context(_, Some(name)), _) => {
                read_text(self.host.budget, name.value.len())?;
                from(&context.instances[&name.value])
            }
            (Root::Context("current", _), Some(row)) => from(row.value()),
            (Root::Context("index", _), Some(row)) => from(&Value::Number((row.offset + 1).into())),
            (Root::Context("count", _), Some(row)) => from(&Value::Number(row.all.len().into())),
            (Root::Context("current" | "index" | "count", _), None) => from(unset()),
            (Root::Context(name, _), _) => {
                read_text(self.host.budget, name.len())?;
                from(context.variables.get(*name).unwrap_or_else(unset))
            }
        }
    }

    /// The current rows from the innermost outwards, and then the root.
    fn scopes(&self) -> impl Iterator<Item = &Value> {
        self.host.rows.iter().rev().map(|row| row.value()).chain([&self.host.context.data])
    }

    /// R34: the key is sought in the innermost row that holds it, then outwards.
    fn field(&self, key: &str) -> Option<&Value> {
        let (passed, found) =
            self.scopes().enumerate().find_map(|(index, scope)| Some((index, scope.get(key)?)))?;
        self.host
            .rows
            .iter()
            .rev()
            .take(passed)
            .for_each(|row| self.note_skipped_row(row.all, key));
        Some(found)
    }

    pub(super) fn postfix(&self, base: &Expr, steps: &[Step], scope: Scope) -> Result<Value> {
        // R33: parentheses end a projection, and so does a binding.
        let ends_projection = match &base.kind {
            Kind::Group(inner) => inner.is_projection(),
            Kind::Name(name) => scope.binding(name).is_some_and(|bound| bound.is_projection),
            _ => false,
        };
        ruling::touch_if(ends_projection, 33);
        let start = self.eval(base, scope)?;
        self.walk(&start, steps, Walk { at: base.at, is_field: false })
    }

    /// R32: a missing key, or any step on null, is null; a step on the wrong shape is an error.
    fn walk(&self, mut value: &Value, steps: &[Step], walk: Walk) -> Result<Value> {
        self.host.budget.spend(steps.len())?;
        for (index, step) in steps.iter().enumerate() {
            value = match (value, *step) {
                (Value::Object(properties), Step::Key(key)) => {
                    read_text(self.host.budget, key.len())?;
                    let Some(found) = properties.get(key) else {
                        ruling::touch_if(!walk.is_field || has_subscript(&steps[index..]), 32);
                        return Ok(Value::Null);
                    };
                    found
                }
                (Value::Null, _) => {
                    ruling::touch(32);
                    return Ok(Value::Null);
                }
                (Value::Array(items), Step::Index(position)) => position
                    .checked_sub(1)
                    .and_then(|offset| items.get(offset))
                    .ok_or_else(|| {
                        let count = items.len();
                        fault::out_of_bounds(format!(
                            "no element {position} among {count}, counted from 1"
                        ))
                    })?,
                (Value::Array(items), Step::Wildcard) => {
                    return self.project(items, &steps[index + 1..], walk);
                }
                _ => return Err(wrong_shape(value.type_of(), *step)),
            };
        }
        Ok(value.clone())
    }

    /// R33: all the remaining steps apply to each element, and an error stays in its place.
    fn project(&self, items: &[Value], rest: &[Step], walk: Walk) -> Result<Value> {
        self.host.budget.spend(rest.len())?;
        ruling::touch_if(has_subscript(rest), 33);
        let each = |item| self.walk(item, rest, walk).inspect_err(|_| ruling::touch(33));
        stack::descend(|| self.map(walk.at, items.iter().map(each)))
    }
}

fn has_subscript(steps: &[Step]) -> bool {
    steps.iter().any(|step| !matches!(step, Step::Key(_)))
}

fn wrong_shape(found: Type, step: Step) -> clausewise_common::Error {
    ruling::touch(if found == Type::Money { 31 } else { 32 });
    let wanted = if matches!(step, Step::Key(_)) { Type::Object } else { Type::Array };
    let error =
        fault::mismatch(format!("`{}` needs {wanted}, not {found}", excerpt(&step.to_string())));
    match (found, step) {
        (Type::Array, _) => error.with_note("write `[*]` before it to reach every element"),
        (Type::Money, Step::Key(_)) => error.with_note("use `moneyAmount` or `moneyCurrency`"),
        _ => error,
    }
}
