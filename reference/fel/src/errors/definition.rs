//! Definition errors (S3.10.1).

use std::collections::BTreeSet;

use clausewise_common::{Error, excerpt};

use crate::{Edition, Extensions, Signature, Type, quote};

pub fn unbound_name(name: &str) -> Error {
    let name = excerpt(name);
    Error::check("undefined-name", format!("no `let` binds the name `{name}`"))
        .with_note(format!("a field is written `${name}`"))
}

pub fn undeclared_field(path: &str, fields: &BTreeSet<String>) -> Error {
    let message = format!("the Definition declares no field `{}`", excerpt(path));
    suggest(Error::check("undefined-field", message), path, fields.iter().map(String::as_str))
}

pub fn undeclared_instance(name: &str) -> Error {
    Error::check("undefined-instance", format!("no instance is named {}", quote(&excerpt(name))))
}

pub fn nameless_instance() -> Error {
    Error::check("context-reference", "`@instance` needs a name, as in `@instance('prior')`")
}

pub fn needless_argument(name: &str) -> Error {
    let message = format!("`@{}` takes no argument; only `@instance` does", excerpt(name));
    Error::check("context-reference", message)
}

pub fn unknown_function(name: &str, edition: Edition, extensions: &Extensions) -> Error {
    let message = format!("there is no function `{}`", excerpt(name));
    let error = Error::check("undefined-function", message);
    if Edition::May2026.builtin(name).is_some() {
        return error.with_note("the edition 2026-05 has it");
    }
    let known = edition.builtins().map(|builtin| -> &str { builtin.name });
    suggest(error, name, known.chain(extensions.names()))
}

pub fn arity(name: &str, signature: &Signature, found: usize) -> Error {
    let (least, most) = (signature.required, signature.parameters.len());
    let wanted = match least {
        _ if signature.is_variadic => format!("{least} or more arguments"),
        _ if least + 1 < most => format!("{least} to {most} arguments"),
        _ if least < most => format!("{least} or {most} arguments"),
        0 => "no arguments".to_owned(),
        1 => "1 argument".to_owned(),
        _ => format!("{least} arguments"),
    };
    Error::check("arity", format!("`{name}` takes {wanted}, not {found}"))
}

pub fn outside_repeat(name: &str) -> Error {
    Error::check("outside-repeat", format!("`{name}()` works only inside a repeat"))
}

pub fn no_field_reference(name: &str) -> Error {
    Error::check("type", format!("`{name}` takes a field reference, as in `{name}($total)`"))
}

pub fn misfit(name: &str, signature: &Signature, argument: (usize, Type)) -> Error {
    Error::check("type", super::misfit(name, signature, argument))
}

pub fn mixed_array(first: Type, other: Type) -> Error {
    Error::check("type", super::mixed_array(first, other))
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
