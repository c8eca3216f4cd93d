//! The points that a path touches in the data.

use clausewise_common::Budget;

use super::points::*;
use crate::ast::Step;
use crate::eval::Host;
use crate::{Edition, Value};

/// The steps up to the first star. Each element after it is a walk of its own.
pub fn walk(edition: Edition, mut value: &Value, steps: &[Step]) {
    for (index, &step) in steps.iter().enumerate() {
        let rest = &steps[index..];
        let point = match (value, step) {
            (Value::Object(_), Step::Key(key)) => {
                value = value.get(key).unwrap_or(&Value::Null);
                continue;
            }
            (Value::Array(items), Step::Index(position)) => {
                let Some(item) = items.get(position.wrapping_sub(1)) else { return };
                value = item;
                continue;
            }
            (Value::Array(_), Step::Wildcard) => {
                edition
                    .mark(INDEX_AFTER_STAR, rest.iter().any(|step| matches!(step, Step::Index(_))));
                return edition.mark(TWO_STARS, rest[1..].contains(&Step::Wildcard));
            }
            (Value::Null, _) => None,
            (Value::Money(_), _) => Some(STEP_ON_MONEY),
            (Value::Array(_), _) => Some(KEY_OF_ARRAY),
            (_, Step::Key(_)) => Some(KEY_OF_SCALAR),
            _ => Some(SUBSCRIPT_OF_ANOTHER),
        };
        point.inspect(|point| edition.mark(*point, true));
        let goes_on =
            value.is_null() || edition == Edition::May2026 && matches!(step, Step::Key(_));
        let has_subscript = rest.iter().any(|step| !matches!(step, Step::Key(_)));
        return edition.mark(SUBSCRIPT_OF_NULL, goes_on && has_subscript);
    }
}

/// A key that the current row lacks is sought further out, though other rows may have it.
pub fn field(host: &Host, key: &str, spare: &Budget) {
    let passed = host.scopes().position(|scope| scope.get(key).is_some()).unwrap_or(0);
    for row in host.rows.iter().rev().take(passed) {
        let has_key = || row.all.iter().any(|other| other.get(key).is_some());
        host.edition.mark(ABSENT_IN_ROW, spare.spend(row.all.len()).is_err() || has_key());
    }
}

/// The second argument of `instance`.
pub fn dotted(edition: Edition, instance: Option<&Value>, path: &str) {
    let keys = || path.split('.');
    let mut reached =
        keys().scan(instance, |at, key| std::mem::replace(at, at.and_then(|value| value.get(key))));
    let is_odd = keys().any(|key| key.is_empty() || key.contains(['[', ']']));
    edition.mark(INSTANCE_PATH, is_odd || reached.any(|value| matches!(value, Value::Array(_))));
}
