//! What goes wrong in a run.

use clausewise_common::Error;

use super::{arguments, kind, quoted};
use crate::{
    Features, Type,
    ast::{Name, Operator},
    types::Place,
};

pub(crate) fn misfit(place: Place, wanted: Type, found: Type) -> Error {
    match (place, found) {
        (Place::Collection, Type::Null) => {
            Error::runtime(kind::NULL_REFERENCE, "the collection is null")
        }
        _ => Error::runtime(kind::TYPE_CAST, super::misfit(place, wanted, found)),
    }
}

pub(crate) fn wrong_operands(
    operator: Operator,
    left: Type,
    right: Option<Type>,
    features: Features,
) -> Error {
    Error::runtime(kind::TYPE_CAST, super::wrong_operands(operator, Some(left), right, features))
}

pub(crate) fn division_by_zero(operator: Operator) -> Error {
    let message = format!("the divisor of `{}` is zero", operator.symbol());
    Error::runtime(kind::DIVISION_BY_ZERO, message)
}

pub(crate) fn overflow(operator: Operator, left: i64, right: i64) -> Error {
    let message = format!("{left} {} {right} does not fit 64 bits", operator.symbol());
    Error::runtime(kind::OVERFLOW, message)
}

pub(crate) fn undefined(name: &Name) -> Error {
    let message = format!("{name} is used before its declaration");
    Error::runtime(kind::UNDEFINED_VARIABLE, message).at(name.at)
}

pub(crate) fn unassigned(name: &Name) -> Error {
    let message = format!("{name} is read before it is given a value");
    Error::runtime(kind::UNASSIGNED_VARIABLE, message).at(name.at)
}

pub(crate) fn missing_return(function: &Name, ty: Type) -> Error {
    let message = format!("{function} reached its end without returning {ty}");
    Error::runtime(kind::MISSING_RETURN, message).at(function.at)
}

pub(crate) fn null_receiver(object: &Name, method: &Name) -> Error {
    let message = format!("{object} is null, so {method} cannot be called on it");
    Error::runtime(kind::NULL_REFERENCE, message).at(object.at)
}

pub(crate) fn no_host_method(object: Option<&str>, method: &Name) -> Error {
    let message = match object {
        Some(object) => format!("the host's object {} has no method {method}", quoted(object)),
        None => format!("the host has no function {method}"),
    };
    not_found(method, message)
}

pub(crate) fn no_value_method(ty: Type, method: &Name, count: usize) -> Error {
    not_found(method, format!("this is {ty}, and has no method {method} of {}", arguments(count)))
}

pub(crate) fn method_is_off(ty: Type, method: &Name) -> Error {
    not_found(method, format!("{ty} has the method {method} only with the feature `value_methods`"))
}

fn not_found(method: &Name, message: String) -> Error {
    Error::runtime(kind::METHOD_NOT_FOUND, message).at(method.at)
}
