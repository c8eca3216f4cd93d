//! The four meanings of `in`, and the set that keeps work on two lists linear.

use std::collections::HashSet;
use std::hash::{Hash, Hasher};

use clausewise_common::{Budget, Result, ruling, stack};

use crate::Value::{self, Float, Int, List, Map, Nil};
use crate::{
    ast::BinaryOp,
    operators::{mark_equality, type_error},
};

pub(crate) fn is_in(left: &Value, right: &Value, budget: &Budget) -> Result<bool> {
    left.charge(budget)?;
    match (left, right) {
        (Value::String(part), Value::String(whole)) => {
            right.charge(budget).map(|()| whole.contains(&**part))
        }
        (List(subset), List(items)) => {
            right.charge(budget)?;
            mark_equality(subset, items);
            let members = Members::of(items);
            Ok(subset.iter().all(|item| members.contains(item)))
        }
        (_, List(items)) => {
            right.charge(budget)?;
            ruling::touch_if(matches!(left, Nil | Map(_)), 26);
            mark_equality(std::slice::from_ref(left), items);
            Ok(items.contains(left))
        }
        (Value::String(key), Map(entries)) => {
            ruling::touch_if_probe(26, || entries.get(key) == Some(&Nil));
            Ok(entries.contains_key(key))
        }
        _ => {
            ruling::touch(26);
            Err(type_error(BinaryOp::In, left, right))
        }
    }
}

/// The items of a list, for asking many times whether one equals a value.
pub(crate) struct Members<'v>(HashSet<Member<'v>>);

#[derive(PartialEq)]
struct Member<'v>(&'v Value);

impl Eq for Member<'_> {}

impl<'v> Members<'v> {
    pub(crate) fn of(items: &'v [Value]) -> Self {
        // A value with NaN in it equals nothing, and many of them would fill one bucket.
        let equals_itself = |member: &Member| member.0.eq(member.0);
        let mut members = HashSet::with_capacity(items.len());
        members.extend(items.iter().map(Member).filter(equals_itself));
        Members(members)
    }

    pub(crate) fn contains(&self, value: &'v Value) -> bool {
        self.0.contains(&Member(value))
    }
}

impl Hash for Member<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self.0).hash(state);
        match self.0 {
            Nil => {}
            Value::Bool(truth) => truth.hash(state),
            Int(number) => number.hash(state),
            // Adding zero turns -0.0 into its equal, 0.0.
            Float(number) => (number + 0.0).to_bits().hash(state),
            Value::String(text) => text.hash(state),
            List(items) => stack::descend(|| {
                items.len().hash(state);
                items.iter().for_each(|item| Member(item).hash(state));
            }),
            Map(entries) => stack::descend(|| {
                entries.len().hash(state);
                entries.iter().for_each(|(key, value)| (key, Member(value)).hash(state));
            }),
        }
    }
}
