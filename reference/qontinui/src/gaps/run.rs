//! The points that show only in the values of a run.

use clausewise_common::{
    Result,
    ruling::{Point, is_recording},
    stack,
};

use super::{USUAL_DEPTH, points::*, types};
use crate::{
    Features, Type,
    Value::{self, Array, Boolean, Built, Double, Integer, Map},
    ast::{
        Call, Expression, ExpressionKind, Name,
        Operator::{self, *},
    },
    kind,
    types::{Method, Place},
};

pub(crate) fn see_bad_entry() {
    BAD_ENTRY.mark();
}

/// An argument of the function that the run starts with.
pub(crate) fn see_argument(place: Place, wanted: Type, value: &Value) {
    see_use(place, wanted, value);
    see_answer(Some(value));
}

/// What the host gave, or `None` if it lacks the method.
pub(crate) fn see_answer(answer: Option<&Value>) {
    match answer {
        Some(value) if is_recording() => types::of_data(value, &mut Point::mark),
        _ => FAILED_CALL.mark_if(answer.is_none()),
    }
}

pub(crate) fn see_active_calls(count: usize) {
    DEPTH.mark_if(count > USUAL_DEPTH);
}

/// A value comes to a place that asks for a type.
#[inline]
pub(crate) fn see_use(place: Place, wanted: Type, value: &Value) {
    if is_recording() {
        types::of_use(place, wanted, value.type_of()).into_iter().for_each(Point::mark);
        let is_whole = matches!(value, Double(number) if number.fract() == 0.0);
        NARROWING.mark_if(wanted == Type::Integer && is_whole);
    }
}

pub(crate) fn see_method(receiver: &Value, name: &Name, arguments: &[Value], features: Features) {
    if !is_recording() || matches!(receiver, Value::Null | Value::Host(_)) {
        return;
    }
    let method = Method::find(receiver.type_of(), &name.text, arguments.len());
    match (method.filter(|_| features.value_methods), receiver, arguments) {
        (None, ..) => BUILT_IN_METHODS.mark(),
        (_, Array(items), [sought]) => items.iter().for_each(|item| equality(item, sought)),
        _ => {}
    }
}

/// A call failed on its receiver, after its arguments were evaluated.
pub(crate) fn see_failed_call(call: &Call) {
    let is_leaf = |argument: &Expression| {
        matches!(argument.kind, ExpressionKind::Literal(_) | ExpressionKind::Variable(_))
    };
    BAD_CALL_ORDER.mark_if(!call.arguments.iter().all(is_leaf));
}

#[inline]
pub(crate) fn see_operation(
    operator: Operator,
    left: &Value,
    right: &Value,
    result: &Result<Value>,
) {
    if is_recording() {
        operation(operator, left, right, result);
    }
}

fn operation(operator: Operator, left: &Value, right: &Value, result: &Result<Value>) {
    types::of_operands(operator, left.type_of(), right.type_of()).for_each(Point::mark);
    let has = |test: fn(&Value) -> bool| test(left) || test(right);
    let has_double = has(|value| matches!(value, Double(_)));
    match (operator, result) {
        (_, Err(error)) if error.kind() == kind::OVERFLOW => {
            [WIDTH, OVERFLOW].into_iter().for_each(Point::mark)
        }
        (_, Err(error)) => {
            DOUBLE_BY_ZERO.mark_if(error.kind() == kind::DIVISION_BY_ZERO && has_double)
        }
        (Equal | NotEqual, _) => equality(left, right),
        (Less | Greater | LessOrEqual | GreaterOrEqual, _) => {
            STRING_ORDER.mark_if(has(is_ordered_in_several_ways));
            EXACTNESS.mark_if(has_double && has(is_rounded));
        }
        (_, Ok(Value::String(_))) => {
            JOINED_SPELLING.mark_if(has_double || has(|value| matches!(value, Boolean(_))));
        }
        (_, Ok(result)) => {
            types::of_data(result, &mut Point::mark);
            QUOTIENT.mark_if(operator == Divide && !has_double);
            EXACTNESS.mark_if(operator == Divide && !has_double && has(is_rounded));
            REMAINDER_SIGN.mark_if(operator == Modulo && has(is_negative));
        }
    }
}

fn equality(left: &Value, right: &Value) {
    types::of_operands(Equal, left.type_of(), right.type_of()).for_each(Point::mark);
    stack::descend(|| match (left, right) {
        (Integer(_), Double(_)) | (Double(_), Integer(_)) => {
            EXACTNESS.mark_if(is_rounded(left) || is_rounded(right));
        }
        (Array(left), Array(right)) => left.iter().zip(right.iter()).for_each(inside),
        (Map(left), Map(right)) => left.values().zip(right.values()).for_each(inside),
        (Built(left), Built(right)) => {
            BUILDER_EQUALITY.mark();
            let steps = left.calls.iter().zip(&right.calls);
            steps
                .flat_map(|(left, right)| left.arguments.iter().zip(&right.arguments))
                .for_each(inside);
        }
        _ => {}
    });
}

fn inside((left, right): (&Value, &Value)) {
    equality(left, right);
    NUMBERS_INSIDE.mark_if(match (left, right) {
        (Double(left), Double(right)) => left.total_cmp(right).is_eq() != (left == right),
        (Integer(_), Double(_)) | (Double(_), Integer(_)) => true,
        _ => false,
    });
}

/// Whether it is an integer that a double may not hold.
fn is_rounded(value: &Value) -> bool {
    matches!(value, Integer(number) if number.unsigned_abs() > 1 << f64::MANTISSA_DIGITS)
}

fn is_negative(value: &Value) -> bool {
    matches!(value, Integer(..0)) || matches!(value, Double(number) if *number < 0.0)
}

/// Code points, UTF-16 and dictionaries agree on small letters and digits.
fn is_ordered_in_several_ways(value: &Value) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit();
    matches!(value, Value::String(text) if !text.bytes().all(is_plain))
}
