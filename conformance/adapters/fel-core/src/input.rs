//! Builds the crate's environment from a request's `input`.

use fel_core::{FormspecEnvironment, MipState};
use serde_json::Value as Json;

use crate::protocol::Refusal;
use crate::value::decode;

/// The environment that the protocol's `input` describes. Null stands for no input.
///
/// # Errors
///
/// When the input is malformed, or holds something that the crate has no place for.
pub fn environment(input: &Json) -> Result<FormspecEnvironment, Refusal> {
    if input.get("fields").is_some() {
        return Err(Refusal::Unsupported("the crate takes no list of declared fields".into()));
    }
    let mut environment = FormspecEnvironment::new();
    set_fields(&mut environment, &input["data"])?;
    enter_repeats(&mut environment, input)?;
    if let Some(own) = input.get("self") {
        // A bare `$` reads the field with the empty name.
        environment.set_field("", decode(own)?);
    }
    for (name, value) in entries(&input["variables"]) {
        environment.set_variable(name, decode(value)?);
    }
    for (name, value) in entries(&input["instances"]) {
        environment.set_instance(name, decode(value)?);
    }
    for (key, value) in entries(&input["meta"]) {
        environment.set_meta(key, decode(value)?);
    }
    for (path, flags) in entries(&input["states"]) {
        environment.set_mip(path, state(flags));
    }
    if let Some(now) = input["now"].as_str() {
        environment.set_now_from_iso(now);
    }
    if let Some(locale) = input["locale"].as_str() {
        environment.set_locale(locale);
    }
    Ok(environment)
}

fn enter_repeats(environment: &mut FormspecEnvironment, input: &Json) -> Result<(), Refusal> {
    let mut scope = &input["data"];
    for repeat in input["repeat"].as_array().into_iter().flatten() {
        let (rows, index) = locate(scope, repeat)
            .ok_or_else(|| Refusal::Request(format!("the repeat {repeat} names no row")))?;
        scope = &rows[index - 1];
        let collection = rows.iter().map(decode).collect::<Result<_, _>>()?;
        environment.push_repeat(decode(scope)?, index, rows.len(), collection);
        // The crate leaves scopes to its host, so each row's keys cover those of the outer scopes.
        set_fields(environment, scope)?;
    }
    Ok(())
}

/// The rows of a repeat, and the position of the current one, from 1.
fn locate<'a>(scope: &'a Json, repeat: &Json) -> Option<(&'a [Json], usize)> {
    let rows = repeat["path"].as_str()?.split('.').fold(scope, |group, key| &group[key]);
    let rows = rows.as_array()?;
    let index = usize::try_from(repeat["index"].as_u64()?).ok()?;
    (1..=rows.len()).contains(&index).then_some((rows, index))
}

fn set_fields(environment: &mut FormspecEnvironment, scope: &Json) -> Result<(), Refusal> {
    for (key, value) in entries(scope) {
        environment.set_field(key, decode(value)?);
    }
    Ok(())
}

fn state(flags: &Json) -> MipState {
    let unset = MipState::default();
    let flag = |name: &str, unset| flags[name].as_bool().unwrap_or(unset);
    MipState {
        valid: flag("valid", unset.valid),
        relevant: flag("relevant", unset.relevant),
        readonly: flag("readonly", unset.readonly),
        required: flag("required", unset.required),
    }
}

fn entries(map: &Json) -> impl Iterator<Item = (&String, &Json)> {
    map.as_object().into_iter().flatten()
}
