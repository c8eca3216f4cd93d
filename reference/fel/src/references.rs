//! The field references of an expression (S3.6.1), from which a host builds its dependency graph.

use std::collections::BTreeSet;
use std::convert::Infallible;

use clausewise_common::stack;

use crate::ast::{Expr, Kind, Root};
use crate::eval::builtins::Body;
use crate::{Edition, Expression};

#[derive(Default)]
struct Finder<'e, 's> {
    found: Vec<&'e Expr<'s>>,
    bound: Vec<&'s str>,
    edition: Edition,
}

impl<'s> Expression<'s> {
    /// The parts of the expression that read Instance data (S3.6.1), in source order and without
    /// repeats. Each displays as it is written, such as `$rows[*].price`.
    pub fn references(&self) -> Vec<&Expr<'s>> {
        let mut finder = Finder { edition: self.edition, ..Finder::default() };
        finder.visit(&self.root, false);
        let mut seen = BTreeSet::new();
        finder.found.retain(|reference| seen.insert(reference.to_string()));
        finder.found
    }
}

impl<'e, 's> Finder<'e, 's> {
    fn visit(&mut self, expr: &'e Expr<'s>, in_predicate: bool) {
        stack::descend(|| match &expr.kind {
            Kind::Reference(reference) => {
                let reads_instance = match reference.root {
                    Root::Field(key) => !self.bound.contains(&key),
                    // In a predicate `$` is an element of an array that is found on its own.
                    Root::Node => !in_predicate,
                    Root::Context(name, _) => matches!(name, "current" | "instance"),
                };
                self.found.extend(reads_instance.then_some(expr));
            }
            _ if self.is_bare_field(expr) => self.found.push(expr),
            // S3.5.9 has `prev()` and its kin tracked too.
            Kind::Postfix(base, _) if is_navigation(base) => self.found.push(expr),
            _ if is_navigation(expr) => self.found.push(expr),
            Kind::Let(name, parts) => {
                self.visit(&parts[0], in_predicate);
                self.bound.push(name);
                self.visit(&parts[1], in_predicate);
                self.bound.pop();
            }
            Kind::Call(call) if call.builtin.is_some_and(|builtin| builtin.takes_predicate()) => {
                for (index, argument) in call.arguments.iter().enumerate() {
                    self.visit(argument, in_predicate || index > 0);
                }
            }
            _ => {
                let Ok(()) = expr.each_child(|child| {
                    self.visit(child, in_predicate);
                    Ok::<(), Infallible>(())
                });
            }
        });
    }

    /// R1: a name that nothing binds.
    fn is_bare_field(&self, expr: &Expr) -> bool {
        self.edition == Edition::May2026
            && expr.as_named_path().is_some_and(|(name, _)| !self.bound.contains(&name))
    }
}

fn is_navigation(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Call(call)
        if call.builtin.is_some_and(|builtin| matches!(builtin.body, Body::Row(_))))
}
