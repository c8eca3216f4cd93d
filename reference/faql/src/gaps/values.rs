//! The open points in what props and operators give.

use std::mem::discriminant;

use clausewise_common::ruling::Point;

use super::points::*;
use crate::ast::{Cast, Operator, Prefix, State};
use crate::eval::{operators, value::is_blank};
use crate::{Node, Prop, Value};

/// The value of an operand.
pub(super) struct Seen<'a> {
    pub value: Value<'a>,
    /// A point under which it might be null and not false, or text and not null. That matters only
    /// to some operators, so they mark it.
    pub doubt: Option<Point>,
}

impl Seen<'_> {
    fn may_be_null(&self) -> bool {
        self.value == Value::Null || self.doubt.is_some()
    }
}

/// Gives the doubt about the prop's value.
pub(super) fn prop(node: &Node, key: &str, cast: Option<Cast>) -> Option<Point> {
    let prop = node.props.get(key);
    FIELD_AS_PROP.mark_if(is_another_field(node, key, prop));
    match (prop, cast) {
        (None, Some(Cast::IsResolved)) => return Some(MISSING_RESOLVED),
        (Some(Prop::Constant(Value::Null)), Some(Cast::IsResolved)) => NULL_RESOLVED.mark(),
        (Some(Prop::Opaque), Some(Cast::IsResolved)) => COLLECTION_RESOLVED.mark(),
        (None, _) | (_, Some(Cast::IsResolved)) | (Some(Prop::Constant(_)), None) => {}
        (Some(Prop::Opaque), _) => OPAQUE_VALUE.mark(),
        (Some(Prop::Unresolved), _) => UNRESOLVED_VALUE.mark(),
        (Some(Prop::Constant(value)), Some(cast)) => convert(value, cast),
    }
    None
}

/// Whether the key could name a field or a count of the node, with another value than the prop's.
fn is_another_field(node: &Node, key: &str, prop: Option<&Prop>) -> bool {
    let field = match key {
        "id" => Some(&node.id),
        "label" => node.label.as_ref(),
        "role" => node.role.as_ref(),
        "type" | "widgetType" => node.widget_type.as_ref(),
        _ => return prop.is_none() && (key.ends_with("Count") || State::spelled(key).is_some()),
    };
    field.is_some_and(
        |field| !matches!(prop, Some(Prop::Constant(Value::String(own))) if own == field),
    )
}

fn convert(value: &Value<'_>, cast: Cast) {
    let is_plain = match (value, cast) {
        (Value::Null, _)
        | (Value::Bool(_), Cast::Bool)
        | (Value::Int(_), Cast::Int)
        | (Value::String(_), Cast::String) => return,
        (Value::String(text), Cast::Int) => {
            text.parse().is_ok_and(|own: i64| own.to_string() == *text)
        }
        (Value::String(text), _) => text.parse::<bool>().is_ok(),
        _ => true,
    };
    if is_plain { CAST_ACROSS } else { CAST_TEXTS }.mark();
}

pub(super) fn prefix(prefix: Prefix, operand: &Seen<'_>) -> Seen<'static> {
    match (prefix, &operand.value) {
        (Prefix::Not, value) => {
            NOT_NULL.mark_if(operand.may_be_null() || !matches!(value, Value::Bool(_)))
        }
        (Prefix::Negate, Value::Int(number)) => OVERFLOW.mark_if(*number == i64::MIN),
        (Prefix::Negate, _) => NULL_ARITHMETIC.mark(),
    }
    Seen { value: operators::prefix(prefix, &operand.value), doubt: None }
}

/// Gives the doubt about the result.
pub(super) fn binary(operator: Operator, left: &Seen<'_>, right: &Seen<'_>) -> Option<Point> {
    use Operator::*;
    match (operator, &left.value, &right.value) {
        (Or, ..) if left.value.is_true() || right.value.is_true() => {}
        (And, Value::Bool(false), _) if left.doubt.is_none() => {}
        (Or | And, ..) => return (left.may_be_null() || right.may_be_null()).then_some(NULL_LOGIC),
        (Add | Subtract | Multiply | Divide, Value::Int(left), Value::Int(right)) => {
            arithmetic(operator, *left, *right);
        }
        (Add | Subtract | Multiply | Divide, ..) => NULL_ARITHMETIC.mark(),
        (Less | LessOrEqual | Greater | GreaterOrEqual, ..) => {}
        (LooseMatch, Value::String(left), Value::String(right)) => loose_match(left, right),
        (Matches, Value::String(text), _) => {
            PATTERN_DIALECT.mark_if(text.contains(|character| !matches!(character, ' '..='~')));
        }
        (Equal | NotEqual | LooseMatch | Contains | Matches, ..) => {
            compare(left, operator, &right.value);
            compare(right, operator, &left.value);
        }
    }
    None
}

fn compare(own: &Seen<'_>, operator: Operator, other: &Value<'_>) {
    let is_equality = matches!(operator, Operator::Equal | Operator::NotEqual);
    let shows = match (&own.value, other) {
        (Value::Null, Value::String(name)) => {
            matches!(operator, Operator::Contains | Operator::Matches)
                || ["", "none"].iter().any(|absent| name.trim().eq_ignore_ascii_case(absent))
        }
        (Value::Null, _) => true,
        (value, _) => is_equality && (value.is_true() || !other.is_true()),
    };
    own.doubt.iter().for_each(|point| point.mark_if(shows));
    let are_values = own.value != Value::Null && *other != Value::Null;
    MIXED_EQUALITY
        .mark_if(is_equality && are_values && discriminant(&own.value) != discriminant(other));
}

fn arithmetic(operator: Operator, left: i64, right: i64) {
    let exact = match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        _ if right == 0 => return ZERO_DIVISOR.mark(),
        _ => {
            NEGATIVE_QUOTIENT.mark_if(left.wrapping_rem(right) != 0 && left.min(right) < 0);
            left.checked_div(right)
        }
    };
    OVERFLOW.mark_if(exact.is_none());
}

fn loose_match(left: &str, right: &str) {
    let [left, right] = [left, right].map(|text| text.trim_matches([' ', '\t', '\n', '\r']));
    if !left.eq_ignore_ascii_case(right) {
        let may_be_trimmed = |character: char| is_blank(character) || character.is_control();
        for text in [left, right] {
            TRIMMED_BLANKS.mark_if(text.trim_matches(may_be_trimmed) != text);
            SPECIAL_CASE.mark_if(text.contains(has_special_case));
        }
    }
}

/// Whether hosts may disagree on what a character is without its case.
fn has_special_case(own: char) -> bool {
    let small = || own.to_lowercase();
    let capital = || own.to_uppercase();
    let is_pair = small().count() == 1
        && capital().count() == 1
        && small().flat_map(char::to_uppercase).eq(capital())
        && capital().flat_map(char::to_lowercase).eq(small());
    let is_cased = own.is_lowercase() || own.is_uppercase();
    // Past Armenian, the case of letters varies with the version of Unicode.
    !is_pair || matches!(own, 'Σ' | '\u{300}'..='\u{36F}') || is_cased && own > '\u{58F}'
}
