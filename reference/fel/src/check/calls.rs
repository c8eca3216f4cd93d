//! What is wrong with a call whatever the data. 2026-05 asks only when it reaches the call (R20).

use clausewise_common::{Result, require};

use crate::ast::{Call, Expr, Kind, Root};
use crate::errors::definition;
use crate::eval::builtins::Body;
use crate::{Context, Edition, Extensions, Signature, extension};

pub fn call(call: &Call, edition: Edition, context: &Context) -> Result<()> {
    let Call { name, builtin, arguments } = call;
    let signature = signature_of(call, &context.extensions)
        .ok_or_else(|| definition::unknown_function(name, edition, &context.extensions))?;
    require(signature.takes(arguments.len()), || {
        definition::arity(name, &signature, arguments.len())
    })?;
    match builtin.map(|builtin| builtin.body) {
        // R50
        Some(Body::State(..)) => require(is_dollar_path(&arguments[0]), || {
            definition::no_field_reference(name).at(arguments[0].at)
        }),
        Some(_) => Ok(()),
        None => extension::check_arguments(call, &signature, &context.extensions),
    }
}

/// The signature of the built-in or the extension that is called.
pub fn signature_of<'e>(call: &Call, extensions: &'e Extensions) -> Option<Signature<'e>> {
    match call.builtin {
        Some(builtin) => Some(builtin.signature),
        None => extensions.get(call.name).map(|extension| extension.signature()),
    }
}

fn is_dollar_path(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Reference(reference) if !matches!(reference.root, Root::Context(..)))
}
