//! The functions that read the enclosing repeats (S3.5.9) and the host's settings (S3.5.10).

use clausewise_common::Result;

use super::Arguments;
use crate::eval::Host;
use crate::{Edition, Value};

pub fn previous<'a>(host: &Host<'a>) -> Option<&'a Value> {
    let row = host.rows.last()?;
    row.all[..row.offset].last()
}

pub fn next<'a>(host: &Host<'a>) -> Option<&'a Value> {
    let row = host.rows.last()?;
    row.all.get(row.offset + 1)
}

/// The enclosing row. Around the outermost repeat lies the root, or in 2026-05 nothing.
pub fn parent<'a>(host: &Host<'a>) -> Option<&'a Value> {
    match host.edition {
        Edition::February2026 => host.scopes().nth(1),
        Edition::May2026 => host.rows.iter().nth_back(1).map(|row| row.value()),
    }
}

/// R36: an unknown name is null, and a path has only keys.
pub fn instance(given: &Arguments) -> Result<Value> {
    let whole = given.host.context.instances.get(given.text(0));
    let found =
        if given.has(1) { whole.and_then(|whole| whole.follow(given.text(1))) } else { whole };
    Ok(found.cloned().into())
}

pub fn locale(given: &Arguments) -> Result<Value> {
    Ok(given.host.context.locale.as_deref().into())
}

pub fn runtime_meta(given: &Arguments) -> Result<Value> {
    Ok(given.host.context.meta.get(given.text(0)).cloned().into())
}
