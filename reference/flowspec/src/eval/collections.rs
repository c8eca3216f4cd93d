//! Union, intersection, difference and containment of sets and maps (R21, R22, R28).

use std::cmp::Ordering;

use clausewise_common::Result;

use crate::{Data, Value, ast::Infix, errors};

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
    use Data::{All, Set};
    match (left.data(), right.data(), left.bindings(), right.bindings()) {
        (Set(a), Set(_), ..) if a.is_empty() => Ok(right.clone()),
        (Set(a), Set(b), ..) => {
            let members = side_by_side(a, b, |member| member);
            set_like(left, members.map(|(Side::One(it) | Side::Both(it, _))| it.clone()).collect())
        }
        (All, Set(_) | All, ..) | (Set(_), All, ..) => Ok(Value::ALL),
        // R22: the right side's binding of a key wins.
        (.., Some(a), Some(b)) => {
            let all = side_by_side(a, b, |(key, _)| key);
            Value::sorted_map(all.map(|(Side::One(it) | Side::Both(_, it))| it.clone()).collect())
        }
        _ => Err(errors::wrong_operands(Infix::Union, left, right)),
    }
}

/// `left /\ right`
pub fn intersection(left: &Value, right: &Value) -> Result<Value> {
    match (left.data(), right.data()) {
        (Data::All, Data::Set(_) | Data::All) => Ok(right.clone()),
        _ => filter(Infix::Intersection, left, right, true),
    }
}

/// `left \ right`
pub fn difference(left: &Value, right: &Value) -> Result<Value> {
    match (left.data(), right.data()) {
        (Data::All, Data::All) => Value::sorted_set(Vec::new()),
        (Data::All, Data::Set(_)) => Err(errors::taken_from_everything()),
        _ => filter(Infix::Minus, left, right, false),
    }
}

/// R22: the members or bindings of `left` whose key is (`wanted`) or is not in `right`.
fn filter(operator: Infix, left: &Value, right: &Value, wanted: bool) -> Result<Value> {
    let keeps = |key: &Value| contains(right, key) == Ok(wanted);
    match (left.data(), right.data(), left.bindings()) {
        (Data::Set(members), Data::Set(_) | Data::All, _) => {
            set_like(left, members.iter().filter(|member| keeps(member)).cloned().collect())
        }
        (_, Data::Set(_) | Data::Map(_) | Data::All, Some(bindings)) => {
            Value::sorted_map(bindings.iter().filter(|(key, _)| keeps(key)).cloned().collect())
        }
        _ => Err(errors::wrong_operands(operator, left, right)),
    }
}

/// `key in collection`: whether it is a member of a set, or a key of a map.
pub fn contains(collection: &Value, key: &Value) -> Result<bool> {
    match collection.data() {
        Data::Set(members) => Ok(members.binary_search(key).is_ok()),
        Data::Map(bindings) => Ok(lookup(bindings, key).is_some()),
        Data::All => Ok(true),
        _ => Err(errors::wrong_kind("`in`", "a set or a map", collection)),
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
