//! What is found before the run.

use clausewise_common::Error;

use super::{arguments, kind, quoted};
use crate::{
    Features, Type,
    ast::{Function, Name, Operator},
    types::Place,
};

/// How many functions, or parameters, a message lists.
const NAMES_SHOWN: usize = 10;

/// What declares a variable.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    Parameter,
    Local,
    Loop,
}

pub(crate) fn misfit(place: Place, wanted: Type, found: Type) -> Error {
    Error::check(kind::TYPE, super::misfit(place, wanted, found))
}

pub(crate) fn wrong_operands(
    operator: Operator,
    left: Option<Type>,
    right: Option<Type>,
    features: Features,
) -> Error {
    Error::check(kind::TYPE, super::wrong_operands(operator, left, right, features))
}

pub(crate) fn misfit_literal(ty: Type, found: Type) -> Error {
    Error::check(kind::TYPE, format!("`valueType` is `{}`, but this is {found}", ty.name()))
}

pub(crate) fn void_result(function: &Name) -> Error {
    Error::check(kind::TYPE, format!("{function} is `void`, so this call has no value"))
}

pub(crate) fn no_value(function: &Name, ty: Type) -> Error {
    Error::check(kind::TYPE, format!("{function} must return {ty}, but this has no value"))
}

pub(crate) fn value_in_void(function: &Function) -> Error {
    let message = format!("{} is `void`, and cannot return a value", function.name);
    let error = Error::check(kind::TYPE, message);
    match function.misspells_return_type {
        true => error.with_note("`returnType` is ignored; the key is `return_type`"),
        false => error,
    }
}

pub(crate) fn unknown_name(name: &Name) -> Error {
    reference(name, format!("{name} is no variable in scope, and no object of the host"))
}

pub(crate) fn unknown_function(name: &Name) -> Error {
    reference(name, format!("neither the document nor the host has a function {name}"))
}

pub(crate) fn host_assigned(name: &Name) -> Error {
    reference(name, format!("{name} is an object of the host, and cannot be assigned"))
}

fn reference(name: &Name, message: String) -> Error {
    Error::check(kind::REFERENCE, message).at(name.at)
}

pub(crate) fn repeated_function(name: &Name) -> Error {
    Error::check(kind::DUPLICATE, format!("there is already a function {name}")).at(name.at)
}

pub(crate) fn repeated_variable(name: &Name, first: Role) -> Error {
    let message = match first {
        Role::Parameter => format!("there is already a parameter {name}"),
        Role::Loop => format!("{name} is already the variable of this loop"),
        Role::Local => format!("{name} is already declared in this scope"),
    };
    Error::check(kind::DUPLICATE, message).at(name.at)
}

pub(crate) fn wrong_count(function: &Function, given: usize) -> Error {
    Error::check(kind::ARITY, takes(function, given))
}

pub(crate) fn no_entry(functions: &[Function], name: &str) -> Error {
    let known = some_of(functions.iter().map(|function| function.name.to_string()));
    let known = if known.is_empty() { "none" } else { &known };
    let message = format!("the document has no function {}; it has {known}", quoted(name));
    Error::check(kind::ENTRY, message)
}

pub(crate) fn wrong_entry_count(function: &Function, given: usize) -> Error {
    Error::check(kind::ENTRY, takes(function, given))
}

pub(crate) fn entry_misfit(place: Place, wanted: Type, found: Type) -> Error {
    Error::check(kind::ENTRY, super::misfit(place, wanted, found))
}

fn takes(Function { name, parameters, .. }: &Function, given: usize) -> String {
    let bare = |name: &Name| name.to_string().replace('`', "");
    let list =
        some_of(parameters.iter().map(|own| format!("{} {}", own.ty.name(), bare(&own.name))));
    format!(
        "{name} takes {}, not {given}: it is `{}({list})`",
        arguments(parameters.len()),
        bare(name)
    )
}

fn some_of(mut items: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<String> = items.by_ref().take(NAMES_SHOWN).collect();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown.join(", ")
}
