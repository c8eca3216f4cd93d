//! The points that another reading settles before running, so that dead branches touch them too.

use super::each_child;
use super::points::*;
use crate::ast::{Call, Expr, Kind, Literal, Reference, Root, Step};
use crate::check::calls::signature_of;
use crate::eval::builtins::Body;
use crate::eval::number;
use crate::{Context, Date, Edition};

struct Reader<'a> {
    edition: Edition,
    context: &'a Context,
    has_catalog: bool,
    bound: Vec<&'a str>,
}

pub fn tree(edition: Edition, root: &Expr, context: &Context, has_catalog: bool) {
    Reader { edition, context, has_catalog, bound: Vec::new() }.visit(root, false);
}

impl<'a> Reader<'a> {
    fn visit(&mut self, expr: &'a Expr<'a>, in_predicate: bool) {
        let edition = self.edition;
        match &expr.kind {
            Kind::Literal(Literal::Number(digits)) => {
                edition.mark(HUGE_LITERAL, number::parse(digits).is_none());
            }
            Kind::Literal(Literal::Date(text)) => {
                edition.mark(IMPOSSIBLE_DATE, Date::parse(text).is_none());
            }
            Kind::Literal(Literal::String(text)) => {
                edition.mark(ESCAPED_SURROGATE, text.has_surrogate)
            }
            Kind::Object(entries) => {
                edition
                    .mark(ESCAPED_SURROGATE, entries.iter().any(|entry| entry.key.has_surrogate));
            }
            Kind::Reference(reference) => self.reference(reference, in_predicate),
            Kind::Call(call) => self.call(call),
            _ => {}
        }
        let (outside, mut visited) = (self.bound.len(), 0);
        each_child(expr, |child| {
            let mut is_predicate = false;
            match (&expr.kind, visited) {
                (Kind::Let(name, _), 1) => self.bound.push(name),
                (Kind::Call(call), 1) => {
                    is_predicate = call.builtin.is_some_and(|builtin| builtin.takes_predicate());
                }
                _ => {}
            }
            self.visit(child, in_predicate || is_predicate);
            visited += 1;
        });
        self.bound.truncate(outside);
    }

    fn reference(&self, reference: &Reference, in_predicate: bool) {
        let (edition, context) = (self.edition, self.context);
        if let Root::Context(_, Some(argument)) = &reference.root {
            edition.mark(ESCAPED_SURROGATE, argument.has_surrogate);
        }
        match &reference.root {
            Root::Field(key) => edition.mark(DOLLAR_BINDING, self.bound.contains(key)),
            Root::Node => edition.mark(NO_SELF, !in_predicate && context.node.is_none()),
            Root::Context("instance", Some(name)) => {
                edition.mark(UNDECLARED_INSTANCE, !context.instances.contains_key(&name.value));
            }
            Root::Context(name @ "instance", None) | Root::Context(name, Some(_)) => {
                self.called(name)
            }
            Root::Context("current" | "index" | "count", None) => {
                edition.mark(UNSET_CONTEXT, context.repeats.is_empty());
            }
            Root::Context(name, None) => {
                edition.mark(
                    UNSET_CONTEXT,
                    !self.has_catalog && !context.variables.contains_key(*name),
                );
            }
        }
    }

    /// Only a catalog gives parentheses on `@name` a meaning.
    fn called(&self, name: &str) {
        let is_reserved = matches!(name, "current" | "index" | "count" | "instance");
        self.edition.mark(CONTEXT_ARGUMENT, is_reserved || !self.has_catalog);
    }

    fn call(&self, call: &Call) {
        let (edition, count) = (self.edition, call.arguments.len());
        if let Some(name) = call.name.strip_prefix('@') {
            self.called(name);
        }
        let signature = signature_of(call, &self.context.extensions);
        edition.mark(LATE_ARITY, signature.is_some_and(|signature| !signature.takes(count)));
        edition.mark(TEMPLATE_ALONE, call.name == "format" && count == 1);
        if let (Some(Body::State(..)), [path]) =
            (call.builtin.map(|builtin| builtin.body), &call.arguments[..])
        {
            let is_plain = matches!(&path.kind, Kind::Reference(path)
                if matches!(path.root, Root::Field(_)) && !path.steps.contains(&Step::Wildcard));
            edition.mark(STATE_ARGUMENT, !is_plain);
        }
    }
}
