//! The set that keeps work on two lists linear.

use std::collections::HashSet;
use std::hash::{Hash, Hasher};

use clausewise_common::stack;

use crate::Value::{self, Float, Int, List, Map, Nil};

/// The items of a list, for asking many times whether one equals a value.
pub(super) struct Members<'v>(HashSet<Member<'v>>);

#[derive(PartialEq)]
struct Member<'v>(&'v Value);

impl Eq for Member<'_> {}

impl<'v> Members<'v> {
    pub(super) fn of(items: &'v [Value]) -> Self {
        // A value with NaN in it equals nothing, and many of them would fill one bucket.
        let equals_itself = |member: &Member| member.0.eq(member.0);
        let mut members = HashSet::with_capacity(items.len());
        members.extend(items.iter().map(Member).filter(equals_itself));
        Members(members)
    }

    pub(super) fn contains(&self, value: &'v Value) -> bool {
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
