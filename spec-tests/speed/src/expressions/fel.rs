//! FEL form expressions, beside the `fel-core` crate.

use anyhow::{Context as _, Result, anyhow, bail, ensure};
use clausewise_fel::{Context, Date, Features, Value};
use fel_core_adapter::fel_core::{self, Value as Theirs};
use serde_json::{Value as Json, json};

pub fn measure() -> Result<()> {
    let data: Json = serde_json::from_str(include_str!("../../inputs/fel.json"))?;
    let environment = fel_core_adapter::environment(&json!({"data": data}))
        .map_err(|refusal| anyhow!("{refusal:?}"))?;
    let context = Context { data: object(environment.data.iter())?, ..Context::default() };
    super::compare(
        ["FEL: parse and evaluate", "fel-core 0.3.0"],
        include_str!("../../inputs/fel.txt"),
        |source| {
            let outcome = clausewise_fel::eval(source, Features::default(), &context)?;
            ensure!(outcome.diagnostics.is_empty(), "{:?}", outcome.diagnostics);
            Ok(outcome.value)
        },
        |source| {
            let outcome = fel_core::evaluate(&fel_core::parse(source)?, &environment);
            ensure!(outcome.diagnostics.is_empty(), "{:?}", outcome.diagnostics);
            Ok(outcome.value)
        },
        translate,
    )
}

fn translate(value: &Theirs) -> Result<Value> {
    Ok(match value {
        Theirs::Null => Value::Null,
        Theirs::Boolean(truth) => Value::Boolean(*truth),
        Theirs::Number(number) => Value::Number(*number),
        Theirs::String(text) => text.as_str().into(),
        Theirs::Date(date) => Value::Date(Date::parse(&date.format_iso()).context("no date")?),
        Theirs::Array(items) => {
            Value::array(items.iter().map(translate).collect::<Result<Vec<_>>>()?)
        }
        Theirs::Object(entries) => object(entries.iter())?,
        Theirs::Money(_) => bail!("the inputs hold no money"),
    })
}

fn object<'v>(entries: impl Iterator<Item = (&'v String, &'v Theirs)>) -> Result<Value> {
    let entries = entries.map(|(key, value)| Ok((key.as_str(), translate(value)?)));
    Ok(Value::object(entries.collect::<Result<Vec<_>>>()?))
}
