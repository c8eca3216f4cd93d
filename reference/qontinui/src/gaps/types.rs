//! The points that lie in a pair of types, whether they show before the run or in it.

use clausewise_common::{ruling::Point, stack};

use super::points::*;
use crate::{
    Type::{self, *},
    Value,
    ast::Operator::{self, *},
    types::Place,
};

/// The point that decides whether a place takes a value of the type `found`.
pub fn of_use(place: Place, wanted: Type, found: Type) -> Option<Point> {
    match (place, wanted, found) {
        (Place::Collection, _, String | Object) => Some(ITERABLES),
        (Place::Collection | Place::Condition | Place::Sought, ..) => None,
        _ => of_storing(wanted, found),
    }
}

pub fn of_storing(wanted: Type, found: Type) -> Option<Point> {
    match (wanted, found) {
        (Object | Null, Null) | (Object, Object) => None,
        (Array, Null) => Some(NULL_ARRAY),
        (String, Null) => Some(NULL_STRING),
        (_, Null) => Some(NULL_OTHER),
        (Object, _) => Some(WHAT_IS_AN_OBJECT),
        (Double, Integer) => Some(WIDENING),
        _ => None,
    }
}

/// The points that decide whether an operator takes these operands.
pub fn of_operands(operator: Operator, left: Type, right: Type) -> impl Iterator<Item = Point> {
    let are_numbers = left.is_number() && right.is_number();
    let point = match (operator, left, right) {
        (Modulo, Double, _) | (Modulo, _, Double) if are_numbers => Some(DOUBLE_REMAINDER),
        _ if are_numbers => None,
        (Equal | NotEqual, Object, Null) | (Equal | NotEqual, Null, Object) => None,
        (Equal | NotEqual, Object | Array, _) if left == right => Some(COLLECTION_EQUALITY),
        (Equal | NotEqual, ..) => (left != right).then_some(UNLIKE_EQUALITY),
        (Less | Greater | LessOrEqual | GreaterOrEqual, ..) if left == right => match left {
            String => Some(ORDERED_STRINGS),
            Boolean | Array => Some(OTHER_ORDERS),
            _ => None,
        },
        _ => None,
    };
    let mixes = are_numbers && left != right && !matches!(operator, And | Or);
    point.into_iter().chain(mixes.then_some(MIXING))
}

/// Tells of the points that data leans on, written in a literal or given by the host.
pub fn of_data(value: &Value, found: &mut impl FnMut(Point)) {
    stack::descend(|| match value {
        Value::Integer(number) if is_wide(*number) => found(WIDTH),
        Value::Double(number) if !number.is_finite() => found(INFINITY),
        Value::Array(items) => {
            if items.iter().any(|item| item.type_of() != items[0].type_of()) {
                found(MIXED_ARRAY);
            }
            items.iter().for_each(|item| of_data(item, found));
        }
        Value::Map(entries) => entries.values().for_each(|entry| of_data(entry, found)),
        _ => {}
    });
}

/// The specification gives integers no width, and those of its Java ancestor have 32 bits.
pub fn is_wide(number: i64) -> bool {
    i32::try_from(number).is_err()
}
