//! The open points of equality, wherever two values meet.

use std::mem::discriminant;

use clausewise_common::{Budget, Result, stack};

use super::points::{INT_EQUALS_FLOAT, MIXED_EQUALITY, NAN_INSIDE};
use crate::Value::{self, Float, Int, List, Map, Nil};

/// How many pairs to look at, beyond a few for each element, before taking every point as touched.
const MOST_PAIRS: usize = 200;
const PAIRS_PER_ELEMENT: usize = 8;

/// The operands of `==` or `!=`, which the run has charged for.
pub(super) fn operands(left: &Value, right: &Value) {
    // Only inside a container is NaN in doubt.
    if !matches!((left, right), (Float(_), Float(_))) {
        _ = meet(left, right, &Budget::new(usize::MAX));
    }
}

/// Each of `sought` is looked for among `items`.
pub(super) fn search(sought: &[Value], items: &[Value]) {
    let mut values = sought.iter().chain(items).filter(|value| !matches!(value, Nil)).peekable();
    let kind = values.peek().map(|first| discriminant(*first));
    let is_plain = |value: &Value| match value {
        List(_) | Map(_) => false,
        Float(number) if number.is_nan() => false,
        _ => Some(discriminant(value)) == kind,
    };
    if values.all(is_plain) {
        return;
    }
    let pairs = Budget::new(MOST_PAIRS + PAIRS_PER_ELEMENT * (sought.len() + items.len()));
    if sought.iter().any(|a| items.iter().any(|b| meet(a, b, &pairs).is_err())) {
        [INT_EQUALS_FLOAT, MIXED_EQUALITY, NAN_INSIDE].iter().for_each(|point| point.mark());
    }
}

fn meet(left: &Value, right: &Value, pairs: &Budget) -> Result<()> {
    pairs.spend(1)?;
    let inside = |(a, b)| stack::descend(|| meet(a, b, pairs));
    match (left, right) {
        (Nil, _) | (_, Nil) => {}
        (List(a), List(b)) => a.iter().zip(b.iter()).try_for_each(inside)?,
        (Map(a), Map(b)) => {
            pairs.spend(a.len())?;
            a.iter().filter_map(|(key, own)| Some((own, b.get(key)?))).try_for_each(inside)?;
        }
        (Float(a), Float(b)) => NAN_INSIDE.mark_if(a.is_nan() && b.is_nan()),
        (Int(_), Float(_)) | (Float(_), Int(_)) if left.as_float() == right.as_float() => {
            INT_EQUALS_FLOAT.mark();
        }
        _ => MIXED_EQUALITY.mark_if(discriminant(left) != discriminant(right)),
    }
    Ok(())
}
