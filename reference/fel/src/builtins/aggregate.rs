//! Aggregate functions (S3.5.1). A `…Where` function gets the elements that matched.

use std::cmp::Ordering;

use clausewise_common::{Result, require, ruling};
use rust_decimal::Decimal;

use super::Host;
use crate::{Type, Value, fault, number, operators};

/// The sum of the numbers among `items`, and how many they are.
fn total(items: &[Value]) -> Result<(Decimal, usize)> {
    items.iter().try_fold((Decimal::ZERO, 0), |(sum, count), item| match item {
        Value::Number(number) => Ok((number::add(sum, *number)?, count + 1)),
        _ => Ok((sum, count)),
    })
}

fn first_non_number(items: &[Value]) -> Option<Type> {
    items.iter().map(Value::type_of).find(|found| !matches!(found, Type::Number | Type::Null))
}

/// R39: an element that is neither a number nor null fails the call.
fn strict_total(name: &str, items: &[Value]) -> Result<(Decimal, usize)> {
    match first_non_number(items) {
        Some(found) => {
            Err(fault::mismatch(format!("`{name}` takes numbers, but an element is {found}")))
        }
        None => total(items),
    }
}

pub fn sum(items: &[Value], _: &Host) -> Result<Value> {
    Ok(strict_total("sum", items)?.0.into())
}

pub fn count(items: &[Value], _: &Host) -> Result<Value> {
    Ok(Value::Number(items.iter().filter(|item| !item.is_null()).count().into()))
}

pub fn avg(items: &[Value], _: &Host) -> Result<Value> {
    match strict_total("avg", items)? {
        (_, 0) => {
            ruling::touch_if(!items.is_empty(), 38);
            Err(fault::division_by_zero("`avg` has no numbers to average"))
        }
        (sum, count) => Ok(number::divide(sum, count.into())?.into()),
    }
}

pub fn count_where(matching: &[Value], _: &Host) -> Result<Value> {
    Ok(Value::Number(matching.len().into()))
}

pub fn sum_where(matching: &[Value], _: &Host) -> Result<Value> {
    ruling::touch_if(matching.is_empty(), 38);
    Ok(total(matching)?.0.into())
}

/// It is the mean "of numeric elements", so the others are skipped, as `sumWhere` skips them.
pub fn avg_where(matching: &[Value], _: &Host) -> Result<Value> {
    match total(matching)? {
        (_, 0) => {
            ruling::touch_if(!matching.is_empty(), 38);
            Ok(Value::Null)
        }
        (sum, count) => Ok(number::divide(sum, count.into())?.into()),
    }
}

pub fn min(items: &[Value], host: &Host) -> Result<Value> {
    extreme(items, Ordering::Less, host)
}

pub fn max(items: &[Value], host: &Host) -> Result<Value> {
    extreme(items, Ordering::Greater, host)
}

/// R26: its signature admits any type, but only some have an order.
pub fn min_where(matching: &[Value], host: &Host) -> Result<Value> {
    min(matching, host).inspect_err(|_| ruling::touch(26))
}

pub fn max_where(matching: &[Value], host: &Host) -> Result<Value> {
    max(matching, host).inspect_err(|_| ruling::touch(26))
}

fn extreme(items: &[Value], wanted: Ordering, host: &Host) -> Result<Value> {
    let mut best = &Value::Null;
    for item in items.iter().filter(|item| !item.is_null()) {
        let found = item.type_of();
        require(matches!(found, Type::Number | Type::String | Type::Date), || {
            fault::mismatch(format!("an element is {found}, which has no order"))
        })?;
        if best.is_null() || operators::order(item, best, host.budget)? == wanted {
            best = item;
        }
    }
    Ok(best.clone())
}
