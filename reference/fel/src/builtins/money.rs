//! Money functions (S3.5.7).

use clausewise_common::{Result, require, ruling};

use super::{Arguments, Host};
use crate::{Money, Value, fault, number};

/// Codes that an implementation takes even if it checks them against ISO 4217.
const UNDISPUTED_CURRENCIES: [&str; 10] =
    ["AUD", "CAD", "CHF", "CNY", "EUR", "GBP", "INR", "JPY", "KWD", "USD"];

/// R49: any three ASCII letters.
pub fn money(given: &Arguments) -> Result<Value> {
    let currency = given.text(1);
    ruling::touch_if(!UNDISPUTED_CURRENCIES.contains(&currency), 49);
    let money = Money::new(given.number(0), currency);
    money
        .map(Value::Money)
        .ok_or_else(|| fault::unreadable(currency, "a currency of three letters"))
}

pub fn amount(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).amount.into())
}

pub fn currency(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).currency().into())
}

/// R49: nulls are skipped.
pub fn sum(items: &[Value], _: &Host) -> Result<Value> {
    let mut total = None;
    for item in items {
        match (total, item) {
            (_, Value::Null) => ruling::touch(49),
            (None, Value::Money(first)) => total = Some(*first),
            (Some(so_far), Value::Money(next)) => total = Some(add(so_far, *next)?),
            _ => {
                return Err(fault::mismatch(format!(
                    "an element is {}, not money",
                    item.type_of()
                )));
            }
        }
    }
    Ok(total.map_or(Value::Null, Value::Money))
}

fn add(left: Money, right: Money) -> Result<Money> {
    require(left.currency() == right.currency(), || {
        fault::mismatch(format!("cannot add {} to {}", right.currency(), left.currency()))
    })?;
    Ok(left.with_amount(number::add(left.amount, right.amount)?))
}
