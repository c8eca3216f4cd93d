//! Union, intersection, difference and containment of sets and maps (R21, R22, R28).

use std::cmp::Ordering;

use clausewise_common::{
    Error, Result,
    ruling::{touch, touch_if},
};

use crate::{Data, Value, ast::Infix, operators::wrong_operands};

/// Where a key is found when two sorted sequences are walked side by side.
pub enum Side<'a, T> {
    One(&'a T),
    Both(&'a T, &'a T),
}

/// Walks two sequences that are sorted by `key`, meeting every key once.
pub fn side_by_side<'a, T>(
    mut left: &'a [T],
    mut right: &'a [T],
    key: impl Fn(&T) -> &Value,
) -> impl Iterator<Item = Side<'a, T>> {
    std::iter::from_fn(move || {
        let order = match (left.first(), right.first()) {
            (Some(a), Some(b)) => key(a).cmp(key(b)),
            (Some(_), None) => Ordering::Less,
            (None, _) => Ordering::Greater,
        };
        Some(match order {
            Ordering::Less => Side::One(left.split_off_first()?),
            Ordering::Greater => Side::One(right.split_off_first()?),
            Ordering::Equal => Side::Both(left.split_off_first()?, right.split_off_first()?),
        })
    })
}

/// `left \/ right`
pub fn union(left: &Value, right: &Value) -> Result<Value> {
    match (left.data(), right.data()) {
        (Data::Set(a), Data::Set(_)) if a.is_empty() => Ok(right.clone()),
        (Data::Set(a), Data::Set(b)) => {
            let mut members = Vec::with_capacity(a.len() + b.len());
            for Side::One(member) | Side::Both(member, _) in side_by_side(a, b, |member| member) {
                members.push(member.clone());
            }
            set_like(left, members)
        }
        (Data::All, Data::Set(_) | Data::All) | (Data::Set(_), Data::All) => {
            touch(28);
            Ok(Value::ALL)
        }
        _ => {
            let (Some(a), Some(b)) = (left.bindings(), right.bindings()) else {
                return Err(mixed(Infix::Union, left, right));
            };
            let merged = side_by_side(a, b, |(key, _)| key).map(|side| match side {
                Side::One(only) => only.clone(),
                Side::Both(earlier, later) => {
                    touch_if(earlier.1 != later.1, 22);
                    later.clone()
                }
            });
            Value::sorted_map(merged.collect())
        }
    }
}

/// `left /\ right`
pub fn intersection(left: &Value, right: &Value) -> Result<Value> {
    match (left.data(), right.data()) {
        (Data::All, Data::Set(_) | Data::All) => {
            touch(28);
            Ok(right.clone())
        }
        _ => filter(Infix::Intersection, left, right, true),
    }
}

/// `left \ right`
pub fn difference(left: &Value, right: &Value) -> Result<Value> {
    touch_if(matches!(left.data(), Data::All), 28);
    match (left.data(), right.data()) {
        (Data::All, Data::All) => Value::sorted_set(Vec::new()),
        (Data::All, Data::Set(_)) => Err(Error::runtime(
            "everything",
            "a finite set cannot be taken from the set of everything",
        )),
        _ => filter(Infix::Minus, left, right, false),
    }
}

/// The members or bindings of `left` whose key is (`wanted`) or is not in `right`.
fn filter(operator: Infix, left: &Value, right: &Value, wanted: bool) -> Result<Value> {
    let keeps = |key: &Value| contains(right, key) == Some(wanted);
    match (left.data(), right.data()) {
        (Data::Set(members), Data::Set(_) | Data::All) => {
            set_like(left, members.iter().filter(|member| keeps(member)).cloned().collect())
        }
        (_, Data::Set(_) | Data::Map(_) | Data::All) => {
            let bindings = left.bindings().ok_or_else(|| mixed(operator, left, right))?;
            // Every reading agrees about two maps that bind their shared keys alike.
            let disagree = |other| {
                side_by_side(bindings, other, |(key, _)| key)
                    .any(|side| matches!(side, Side::Both(a, b) if a.1 != b.1))
            };
            touch_if(right.bindings().is_none_or(disagree), 22);
            Value::sorted_map(bindings.iter().filter(|(key, _)| keeps(key)).cloned().collect())
        }
        _ => Err(mixed(operator, left, right)),
    }
}

/// Whether `key` is a member of a set or a key of a map; `None` for any other `collection`.
pub fn contains(collection: &Value, key: &Value) -> Option<bool> {
    match collection.data() {
        Data::Set(members) => Some(members.binary_search(key).is_ok()),
        Data::Map(bindings) => Some(lookup(bindings, key).is_some()),
        Data::All => {
            touch(28);
            Some(true)
        }
        _ => None,
    }
}

/// The value that `key` is bound to.
pub fn lookup<'a>(bindings: &'a [(Value, Value)], key: &Value) -> Option<&'a Value> {
    let found = bindings.binary_search_by(|(candidate, _)| candidate.cmp(key));
    found.ok().map(|index| &bindings[index].1)
}

/// The set of `members`, a subset or superset of `original`. An unchanged set is shared, which
/// saves its room at every node that passes it on.
fn set_like(original: &Value, members: Vec<Value>) -> Result<Value> {
    match original.data() {
        Data::Set(same) if same.len() == members.len() => Ok(original.clone()),
        _ => Value::sorted_set(members),
    }
}

fn mixed(operator: Infix, left: &Value, right: &Value) -> Error {
    let collection =
        |value: &Value| matches!(value.data(), Data::Set(_) | Data::Map(_) | Data::All);
    touch_if(collection(left) && collection(right), 22);
    wrong_operands(operator, left, right)
}
