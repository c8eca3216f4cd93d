//! The functions that read the enclosing repeats (S3.5.9) and the host's settings (S3.5.10).

use clausewise_common::{Result, ruling};

use super::{Arguments, Host};
use crate::Value;
use crate::syntax::is_identifier;

pub fn previous<'a>(host: &Host<'a>) -> Option<&'a Value> {
    let row = host.rows.last()?;
    row.all[..row.offset].last()
}

pub fn next<'a>(host: &Host<'a>) -> Option<&'a Value> {
    let row = host.rows.last()?;
    row.all.get(row.offset + 1)
}

pub fn parent<'a>(host: &Host<'a>) -> Option<&'a Value> {
    Some(host.rows.iter().nth_back(1).map_or(&host.context.data, |row| row.value()))
}

/// R36: an unknown name is null here, though `@instance` refuses it. A path has only keys.
pub fn instance(given: &Arguments) -> Result<Value> {
    ruling::touch_if_probe(36, || given.has(1) && !given.text(1).split('.').all(is_identifier));
    let whole = given.host.context.instances.get(given.text(0));
    let found =
        if given.has(1) { whole.and_then(|whole| whole.follow(given.text(1))) } else { whole };
    Ok(found.cloned().into())
}

pub fn locale(given: &Arguments) -> Result<Value> {
    let tag = given.host.context.locale.as_deref();
    crate::limits::read_text(given.host.budget, tag.map_or(0, str::len))?;
    Ok(tag.into())
}

pub fn runtime_meta(given: &Arguments) -> Result<Value> {
    Ok(given.host.context.meta.get(given.text(0)).cloned().into())
}
