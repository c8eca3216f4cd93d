//! Money functions (S3.5.7).

use clausewise_common::Result;

use super::Arguments;
use crate::errors::runtime;
use crate::eval::{number, operators};
use crate::{Money, Value};

/// R49: any three ASCII letters.
pub fn money(given: &Arguments) -> Result<Value> {
    let currency = given.text(1);
    let money = Money::new(given.number(0), currency);
    Ok(money.ok_or_else(|| runtime::unreadable(currency, "a currency of three letters"))?.into())
}

pub fn amount(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).amount.into())
}

pub fn currency(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).currency().into())
}

pub fn add(given: &Arguments) -> Result<Value> {
    Ok(plus(given.money(0), given.money(1))?.into())
}

/// R49: nulls are skipped.
pub fn sum(given: &Arguments) -> Result<Value> {
    let mut total = None;
    for item in given.items() {
        total = match (total, item) {
            (_, Value::Null) => total,
            (None, Value::Money(first)) => Some(*first),
            (Some(so_far), Value::Money(next)) => Some(plus(so_far, *next)?),
            _ => return Err(runtime::element(given.name, "money", item)),
        };
    }
    Ok(total.into())
}

fn plus(left: Money, right: Money) -> Result<Money> {
    Ok(left.with_amount(number::add(left.amount, operators::in_currency(&left, &right)?)?))
}
