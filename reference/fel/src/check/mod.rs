//! Definition errors (S3.10.1), found before running and in dead branches too (R20).

pub mod calls;

use std::collections::BTreeSet;
use std::ops::Bound;

use clausewise_common::{Result, require, stack};

use crate::ast::{Call, Expr, Kind, Reference, Root, Step};
use crate::errors::definition;
use crate::eval::builtins::Body;
use crate::{Context, Edition, Type};

struct Checker<'a> {
    edition: Edition,
    context: &'a Context,
    /// The names that the enclosing `let`s bind.
    bound: Vec<&'a str>,
}

pub fn check(root: &Expr, edition: Edition, context: &Context) -> Result<()> {
    Checker { edition, context, bound: Vec::new() }.expr(root)
}

impl<'a> Checker<'a> {
    fn expr(&mut self, expr: &'a Expr<'a>) -> Result<()> {
        let own = match self.edition {
            Edition::February2026 => self.node(expr),
            // R20: all else waits until it is reached.
            Edition::May2026 => self.field(expr),
        };
        own.map_err(|error| error.at(expr.at))?;
        match &expr.kind {
            Kind::Let(name, parts) => stack::descend(|| self.binding(name, parts)),
            _ => stack::descend(|| expr.each_child(|child| self.expr(child))),
        }
    }

    /// R21: a binding is not recursive, and hides an outer one.
    fn binding(&mut self, name: &'a str, [value, body]: &'a [Expr<'a>; 2]) -> Result<()> {
        self.expr(value)?;
        self.bound.push(name);
        self.expr(body)?;
        self.bound.pop();
        Ok(())
    }

    fn node(&self, expr: &Expr) -> Result<()> {
        match &expr.kind {
            // R1: a bare name is never a field.
            Kind::Name(name) => {
                require(self.bound.contains(name), || definition::unbound_name(name))
            }
            Kind::Reference(reference) => self.reference(reference),
            Kind::Call(call) => self.call(call),
            Kind::Array(items) => array(items),
            _ => Ok(()),
        }
    }

    fn reference(&self, Reference { root, steps }: &Reference) -> Result<()> {
        match root {
            Root::Field(key) => self.declared(key, steps),
            Root::Context("instance", Some(name)) => {
                let is_declared = self.context.instances.contains_key(&name.value);
                require(is_declared, || definition::undeclared_instance(&name.value))
            }
            // R35
            Root::Context("instance", None) => Err(definition::nameless_instance()),
            Root::Context(name, Some(_)) => Err(definition::needless_argument(name)),
            Root::Context(_, None) | Root::Node => Ok(()),
        }
    }

    fn call(&self, call: &Call) -> Result<()> {
        calls::call(call, self.edition, self.context)?;
        let needs_row = call.builtin.is_some_and(|builtin| matches!(builtin.body, Body::Row(_)));
        require(!needs_row || !self.context.repeats.is_empty(), || {
            definition::outside_repeat(call.name)
        })
    }

    /// A path to a field, with or without its dollar (R1).
    fn field(&self, expr: &Expr) -> Result<()> {
        match (&expr.kind, expr.as_named_path()) {
            (_, Some((name, steps))) => self.declared(name, steps),
            (Kind::Reference(reference), _) => match reference.root {
                Root::Field(key) => self.declared(key, &reference.steps),
                Root::Context(..) | Root::Node => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// R34: from some enclosing scope, the path is a declared one or a leading part of one.
    fn declared(&self, key: &str, steps: &[Step]) -> Result<()> {
        // R21: a dollar reaches a binding too.
        let fields = self.context.fields.as_ref().filter(|_| !self.bound.contains(&key));
        let Some(fields) = fields else { return Ok(()) };
        let mut path = key.to_owned();
        for step in steps {
            if let Step::Key(key) = step {
                path.extend([".", key]);
            }
        }
        let mut scope = String::new();
        let mut from_rows = self.context.repeats.iter().map(|repeat| {
            scope.extend([&repeat.path, "."]);
            format!("{scope}{path}")
        });
        let is_declared = leads_to(fields, &path) || from_rows.any(|path| leads_to(fields, &path));
        require(is_declared, || definition::undeclared_field(&path, fields))
    }
}

/// Whether `path` is one of the `fields`, or a group that holds one.
fn leads_to(fields: &BTreeSet<String>, path: &str) -> bool {
    let group = format!("{path}.");
    let mut from = fields.range::<str, _>((Bound::Included(&*group), Bound::Unbounded));
    fields.contains(path) || from.next().is_some_and(|field| field.starts_with(&group))
}

/// R16: two scalar literals of different types.
fn array(items: &[Expr]) -> Result<()> {
    let types = items.iter().map(|item| match &item.kind {
        Kind::Literal(literal) => literal.type_of(),
        _ => Type::Null,
    });
    match Type::clash(types) {
        Some((index, first, other)) => {
            Err(definition::mixed_array(first, other).at(items[index].at))
        }
        None => Ok(()),
    }
}
