//! The bounds past which the answer is `limit` (R18).

use clausewise_common::{Budget, Error, Phase, Result, check_size, require, ruling, stack};

use crate::Value;

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 2 << 20;
/// How deep brackets, prefix operators, branches and `let` bodies may nest.
pub const MAX_DEPTH: usize = 256;
/// How deep arrays and objects may nest in a value.
pub const MAX_VALUE_DEPTH: usize = 256;
/// The longest string that an operator or function builds, in bytes.
pub const MAX_STRING_BYTES: usize = 8 << 20;
/// The steps of one evaluation: one for each node, each element and each few bytes of text.
pub const MAX_STEPS: usize = 5_000_000;
/// The most diagnostics that one evaluation keeps.
pub const MAX_DIAGNOSTICS: usize = 20;

/// From this height of tree on, another implementation may meet a bound of its own.
pub(crate) const UNUSUAL_HEIGHT: usize = 32;

const BYTES_PER_STEP: usize = 16;

/// Pays for reading `bytes` of text.
pub(crate) fn read_text(budget: &Budget, bytes: usize) -> Result<()> {
    budget.spend(bytes / BYTES_PER_STEP)
}

/// Pays for a string of `bytes`, before it is built.
pub(crate) fn build_text(budget: &Budget, bytes: usize) -> Result<()> {
    check_size("a string", bytes, MAX_STRING_BYTES, "bytes")?;
    read_text(budget, bytes)
}

/// Pays for all of a new value. Parts are shared, so `let a = [a, a]` would otherwise double, at
/// no cost, what a later comparison or printer has to visit.
pub(crate) fn build_value(budget: &Budget, value: &Value) -> Result<()> {
    weigh(budget, value, 0)
}

fn weigh(budget: &Budget, value: &Value, depth: usize) -> Result<()> {
    require(depth <= MAX_VALUE_DEPTH, || {
        Error::limit("depth", format!("a value nests more than {MAX_VALUE_DEPTH} levels deep"))
    })?;
    budget.spend(1)?;
    match value {
        Value::String(text) => read_text(budget, text.len()),
        Value::Array(items) => {
            stack::descend(|| items.iter().try_for_each(|item| weigh(budget, item, depth + 1)))
        }
        Value::Object(entries) => stack::descend(|| {
            entries.iter().try_for_each(|(key, entry)| {
                read_text(budget, key.len())?;
                weigh(budget, entry, depth + 1)
            })
        }),
        _ => Ok(()),
    }
}

/// Whether one more diagnostic is kept: up to the bound, and one for each place and kind.
pub(crate) fn keeps_diagnostic(kept: &[Error], new: &Error) -> bool {
    let repeats = |old: &Error| (old.offset(), old.kind()) == (new.offset(), new.kind());
    kept.len() < MAX_DIAGNOSTICS && !kept.iter().any(repeats)
}

/// Readies an error for the caller.
pub(crate) fn report(error: Error, source: &str) -> Error {
    ruling::touch_if(error.phase() == Phase::Limit, 18);
    error.locate(source)
}
