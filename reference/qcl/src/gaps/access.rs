//! The open points of keys and segments.

use clausewise_common::stack;

use super::points::{FLOAT_TEXT, INDEX_TYPE, REPEATED_KEY, SEGMENT_AS_TEXT, STRING_INDEX};
use crate::Value::{self, Bool, Float, Int, List, Map};
use crate::ast::Expr;

pub(super) fn entry(entries: &crate::Map, key: &Value) {
    as_text(key);
    REPEATED_KEY.mark_if(key.primitive_text().is_some_and(|text| entries.contains_key(&text)));
}

/// A value becomes text. Languages agree on a fraction of moderate size.
pub(super) fn as_text(value: &Value) {
    let is_usual = |number: f64| (1e-3..1e6).contains(&number.abs()) && number.fract() != 0.0;
    FLOAT_TEXT.mark_if(matches!(value, Float(number) if !is_usual(*number)));
}

pub(super) fn step(whole: &Value, key: &Value) {
    match (whole, key) {
        (Map(entries), Int(_) | Bool(_)) => {
            SEGMENT_AS_TEXT.mark_if(key.primitive_text().is_some_and(|k| entries.contains_key(&k)));
        }
        (Map(entries), Float(number)) => {
            let spellings = [format!("{number}"), format!("{number:?}")];
            SEGMENT_AS_TEXT.mark_if(spellings.iter().any(|text| entries.contains_key(&**text)));
        }
        (List(items), Float(_) | Value::String(_)) => {
            INDEX_TYPE.mark_if(may_index(key, items.len()));
        }
        (Value::String(text), _) => STRING_INDEX.mark_if(may_index(key, text.len())),
        _ => {}
    }
}

/// Whether some reading takes `key` for an index that lies within `length`.
fn may_index(key: &Value, length: usize) -> bool {
    const LONGEST_SPELLING: usize = 32;
    let number = match key {
        Value::String(text) if text.len() <= LONGEST_SPELLING => text.trim().parse().ok(),
        _ => key.as_float(),
    };
    let length = length as f64;
    number.is_some_and(|index: f64| index.fract() == 0.0 && (-length..length).contains(&index))
}

/// Whether a segment holds an operation, which some context or reading might make fail.
pub(super) fn may_fail(segment: &Expr) -> bool {
    match segment {
        Expr::Literal(_) => false,
        Expr::Path(segments) => stack::descend(|| segments.iter().any(may_fail)),
        _ => true,
    }
}
