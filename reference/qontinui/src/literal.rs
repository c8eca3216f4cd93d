//! Reads the `value` of a literal, which is inert data (R14).

use std::collections::BTreeMap;

use clausewise_common::{Error, Result, ruling, stack};

use crate::{
    Type, Value,
    ast::Literal,
    json::{Json, Kind, spells_integer},
    kind,
    names::quoted,
};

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
                if entries.contains_key(&*member.key) {
                    ruling::touch(7);
                } else {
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

fn out_of_range(spelling: &str, ty: Type, json: &Json) -> Error {
    let message = format!("{} is out of range for {ty} of 64 bits", quoted(spelling));
    Error::check(kind::TYPE, message).at(json.span.start)
}

/// Whether only R13 says that a number so spelled has this value: `2` as a double, say.
pub(crate) fn is_odd_number(value: &Value, spelling: &str) -> bool {
    match value {
        Value::Integer(number) => !fits_any_width(*number) || spelling == "-0",
        Value::Double(number) => {
            let digits = spelling.split(['e', 'E']).next().unwrap_or(spelling);
            let underflows = !number.is_normal() && digits.contains(|own| matches!(own, '1'..='9'));
            spells_integer(spelling) || underflows || number.abs() > f64::from(f32::MAX)
        }
        _ => false,
    }
}

/// Marks the rulings that a value from outside leans on: wide integers and mixed arrays.
pub(crate) fn touch_data(value: &Value) {
    match value {
        Value::Integer(number) => ruling::touch_if(!fits_any_width(*number), 13),
        Value::Array(items) => {
            for item in items.iter() {
                ruling::touch_if(item.type_of() != items[0].type_of(), 14);
                stack::descend(|| touch_data(item));
            }
        }
        _ => {}
    }
}

/// The specification gives integers no width, and those of its Java ancestor have 32 bits.
pub(crate) fn fits_any_width(number: i64) -> bool {
    i32::try_from(number).is_ok()
}
