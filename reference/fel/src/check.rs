//! Definition errors (S3.10.1), found before running and in dead branches too (R20).

use std::collections::BTreeSet;
use std::ops::Bound;

use clausewise_common::{Error, Result, excerpt, require, ruling, stack};

use crate::ast::{Call, Expr, Infix, Kind, Literal, Reference, Root, Step};
use crate::builtins::Body;
use crate::{Accepts, BUILTINS, Builtin, Context, Date, Signature, Type, Value, quote};

struct Checker<'a> {
    context: &'a Context,
    /// The names that the enclosing `let`s bind.
    bound: Vec<&'a str>,
}

pub fn check(root: &Expr, context: &Context) -> Result<()> {
    Checker { context, bound: Vec::new() }.expr(root)
}

impl<'a> Checker<'a> {
    fn expr(&mut self, expr: &'a Expr<'a>) -> Result<()> {
        note_rulings(expr);
        let own = match &expr.kind {
            Kind::Let(name, parts) => return stack::descend(|| self.binding(name, parts)),
            Kind::Name(name) => self.name(name),
            Kind::Reference(reference) => self.reference(reference),
            Kind::Call(call) => self.call(call),
            Kind::Array(items) => array(items),
            _ => Ok(()),
        };
        own.map_err(|error| error.at(expr.at))?;
        stack::descend(|| expr.each_child(|child| self.expr(child)))
    }

    /// R21: a binding is not recursive, and hides an outer one.
    fn binding(&mut self, name: &'a str, [value, body]: &'a [Expr<'a>; 2]) -> Result<()> {
        self.expr(value)
            .inspect_err(|error| ruling::touch_if(error.kind() == "undefined-name", 21))?;
        ruling::touch_if_probe(21, || self.bound.contains(&name) || Builtin::named(name).is_some());
        self.bound.push(name);
        self.expr(body)?;
        self.bound.pop();
        Ok(())
    }

    /// R1: a bare name is never a field.
    fn name(&self, name: &str) -> Result<()> {
        require(self.bound.contains(&name), || {
            let name = excerpt(name);
            Error::check("undefined-name", format!("no `let` binds the name `{name}`"))
                .with_note(format!("a field is written `${name}`"))
        })
    }

    fn reference(&self, Reference { root, steps }: &Reference) -> Result<()> {
        let misuse = |message: String| {
            ruling::touch(35);
            Err(Error::check("context-reference", message))
        };
        match root {
            Root::Field(key) if self.bound.contains(key) => {
                ruling::touch(21);
                Ok(())
            }
            Root::Field(key) => match &self.context.fields {
                Some(fields) => self.declared(fields, key, steps),
                None => Ok(()),
            },
            Root::Context("instance", Some(name)) => {
                ruling::touch_if(name.has_surrogate, 11);
                require(self.context.instances.contains_key(&name.value), || {
                    let message = format!("no instance is named {}", quote(&excerpt(&name.value)));
                    Error::check("undefined-instance", message)
                })
            }
            Root::Context("instance", None) => {
                misuse("`@instance` needs a name, as in `@instance('prior')`".to_owned())
            }
            Root::Context(name, Some(_)) => {
                misuse(format!("`@{}` takes no argument; only `@instance` does", excerpt(name)))
            }
            Root::Context(_, None) | Root::Node => Ok(()),
        }
    }

    /// R34: from some enclosing scope, the path is a declared one or a leading part of one.
    fn declared(&self, fields: &BTreeSet<String>, key: &str, steps: &[Step]) -> Result<()> {
        let mut path = key.to_owned();
        for step in steps {
            if let Step::Key(key) = step {
                path.extend([".", key]);
            }
        }
        let mut scope = String::new();
        let mut candidates = vec![path.clone()];
        for repeat in &self.context.repeats {
            scope.extend([&repeat.path, "."]);
            candidates.push(format!("{scope}{path}"));
        }
        if candidates.iter().any(|candidate| fields.contains(candidate)) {
            return Ok(());
        }
        let is_group = candidates.iter().any(|candidate| {
            let prefix = format!("{candidate}.");
            let mut from = fields.range::<str, _>((Bound::Included(&*prefix), Bound::Unbounded));
            from.next().is_some_and(|field| field.starts_with(&prefix))
        });
        let is_inside_field =
            || path.match_indices('.').any(|(end, _)| fields.contains(&path[..end]));
        ruling::touch_if(is_group || is_inside_field(), 34);
        require(is_group, || {
            let message = format!("the Definition declares no field `{}`", excerpt(&path));
            suggest(
                Error::check("undefined-field", message),
                &path,
                fields.iter().map(String::as_str),
            )
        })
    }

    fn call(&self, call: &Call) -> Result<()> {
        let Call { name, builtin, arguments } = call;
        let signature = self.signature(call).ok_or_else(|| {
            let message = format!("there is no function `{}`", excerpt(name));
            let known = BUILTINS.iter().map(|builtin| builtin.name);
            let known = known.map(|name| -> &str { name }).chain(self.context.extensions.names());
            suggest(Error::check("undefined-function", message), name, known)
        })?;
        require(signature.takes(arguments.len()), || {
            let (wanted, found) = (signature.arity(), arguments.len());
            Error::check("arity", format!("`{name}` takes {wanted}, not {found}"))
        })?;
        ruling::touch_if(*name == "format" && arguments.len() == 1, 43);
        match builtin.map(|builtin| builtin.body) {
            Some(Body::Row(_)) => require(!self.context.repeats.is_empty(), || {
                Error::check("outside-repeat", format!("`{name}()` works only inside a repeat"))
            }),
            Some(Body::State(..)) => require(is_field_path(&arguments[0]), || {
                ruling::touch(50);
                let message = format!("`{name}` takes a field reference, as in `{name}($total)`");
                Error::check("type", message).at(arguments[0].at)
            }),
            Some(_) => Ok(()),
            // S3.12 has an extension's arguments checked before running, where their types show.
            None => arguments.iter().enumerate().try_for_each(|(index, argument)| {
                let found = self.evident_type(argument);
                match signature.objection(name, index, found) {
                    Some(message) => Err(Error::check("type", message).at(argument.at)),
                    None => Ok(()),
                }
            }),
        }
    }

    fn signature(&self, call: &Call) -> Option<Signature<'a>> {
        match call.builtin {
            Some(builtin) => Some(builtin.signature),
            None => self.context.extensions.get(call.name).map(|extension| extension.signature()),
        }
    }

    /// The type that `expr` has unless it is null; or null, which fits anything, if none shows.
    fn evident_type(&self, mut expr: &Expr) -> Type {
        while let Kind::Group(inner) = &expr.kind {
            expr = inner;
        }
        match &expr.kind {
            Kind::Literal(literal) => literal.type_of(),
            Kind::Array(_) => Type::Array,
            Kind::Object(_) => Type::Object,
            Kind::Call(call) => match self.signature(call).map(|signature| signature.returns) {
                Some(Accepts::Only(only)) => only,
                _ => Type::Null,
            },
            _ => Type::Null,
        }
    }
}

/// The marks that hold whether or not `expr` is evaluated.
fn note_rulings(expr: &Expr) {
    match &expr.kind {
        // R9, R10: a literal with no value is no definition error, so a dead branch may hold one.
        Kind::Literal(Literal::Number(digits)) => {
            ruling::touch_if_probe(9, || Value::number(digits).is_none());
        }
        Kind::Literal(Literal::Date(text)) => {
            ruling::touch_if_probe(10, || Date::parse(text).is_none());
        }
        // R2: the PEG reads `letter = 1 in a` as a binding of `ter`.
        Kind::Chain(first, links) => {
            let is_glued = matches!(first.kind, Kind::Name(name) if name.starts_with("let"));
            let is_binding = links[0].operator == Infix::Equal && links[0].operand.is_membership();
            ruling::touch_if(is_glued && is_binding, 2);
        }
        _ => {}
    }
}

/// R16: two scalar literals of different types.
fn array(items: &[Expr]) -> Result<()> {
    let types = items.iter().map(|item| match &item.kind {
        Kind::Literal(literal) => literal.type_of(),
        _ => Type::Null,
    });
    let Some((index, first, other)) = Type::clash(types) else { return Ok(()) };
    ruling::touch(16);
    Err(Error::check("type", Type::mixed_array(first, other)).at(items[index].at))
}

fn is_field_path(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Reference(reference) if !matches!(reference.root, Root::Context(..)))
}

/// Names the `known` spelling that is closest to a `wrong` one, if any is close.
fn suggest<'k>(error: Error, wrong: &str, known: impl Iterator<Item = &'k str>) -> Error {
    const LONGEST_NAME: usize = 64;
    if wrong.len() > LONGEST_NAME {
        return error;
    }
    let lower = wrong.to_lowercase();
    let distances = known.filter(|name| name.len() <= LONGEST_NAME);
    let distances =
        distances.map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name));
    match distances.min().filter(|(distance, _)| *distance <= wrong.len() / 3) {
        Some((_, name)) => error.with_note(format!("did you mean `{name}`?")),
        None => error,
    }
}
