//! Reads the `value` of a literal, which is inert data (R14).

use std::collections::BTreeMap;

use clausewise_common::{Result, stack};

use super::json::{Json, Kind, spells_integer};
use crate::{Type, Value, ast::Literal, errors::syntax::out_of_range};

pub(crate) fn literal(ty: Type, json: &Json) -> Literal {
    let value = match (ty, &json.kind) {
        // R13: a `double` may be spelled as any number.
        (Type::Double, Kind::Number(spelling)) => double(spelling, json),
        _ => data(json),
    };
    Literal { ty, value, span: json.span.clone() }
}

/// The value of some JSON, with each number typed by its spelling.
pub(crate) fn data(json: &Json) -> Result<Value> {
    match &json.kind {
        Kind::Null => Ok(Value::Null),
        Kind::Boolean(truth) => Ok(Value::Boolean(*truth)),
        Kind::Number(spelling) if spells_integer(spelling) => integer(spelling, json),
        Kind::Number(spelling) => double(spelling, json),
        Kind::String(text) => Ok(Value::from(&**text)),
        Kind::Array(items) => {
            stack::descend(|| items.iter().map(data).collect::<Result<_>>().map(Value::array))
        }
        Kind::Object(members) => stack::descend(|| {
            // R7: the last of a repeated key wins, and the others are never read.
            let mut entries = BTreeMap::new();
            for member in members.iter().rev() {
                if !entries.contains_key(&*member.key) {
                    entries.insert(member.key.to_string(), data(&member.value)?);
                }
            }
            Ok(Value::map(entries))
        }),
    }
}

fn integer(spelling: &str, json: &Json) -> Result<Value> {
    spelling.parse().map(Value::Integer).map_err(|_| out_of_range(spelling, Type::Integer, json))
}

fn double(spelling: &str, json: &Json) -> Result<Value> {
    let finite = spelling.parse().ok().filter(|number: &f64| number.is_finite());
    finite.map(Value::Double).ok_or_else(|| out_of_range(spelling, Type::Double, json))
}
