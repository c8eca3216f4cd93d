//! QCL access checks, beside the `qcl` crate without its cache.

use anyhow::{Result, anyhow};
use clausewise_qcl::{Features, Value};
use qcl::{expr::Expr, val::Val};

pub fn measure() -> Result<()> {
    let json: serde_json::Value = serde_json::from_str(include_str!("../../inputs/qcl.json"))?;
    let their_context = Val::from(json);
    let context = translate(&their_context);
    super::compare(
        ["QCL: parse and evaluate", "qcl 0.1.6"],
        include_str!("../../inputs/qcl.txt"),
        |source| Ok(clausewise_qcl::run(source, &context, Features::default())?),
        |source| {
            let result = Expr::try_from(source).and_then(|parsed| parsed.eval(&their_context));
            result.map_err(|error| anyhow!("{error}"))
        },
        |value| Ok(translate(value)),
    )
}

fn translate(value: &Val) -> Value {
    match value {
        Val::Nil => Value::Nil,
        Val::Bool(truth) => Value::Bool(*truth),
        Val::Int(number) => Value::Int(*number),
        Val::Float(number) => Value::Float(*number),
        Val::Str(text) => Value::from(&**text),
        Val::List(items) => Value::list(items.iter().map(translate)),
        Val::Map(entries) => {
            Value::map(entries.iter().map(|(key, value)| (key.as_str(), translate(value))))
        }
    }
}
