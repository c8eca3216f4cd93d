//! Aggregate functions (S3.5.1). A `…Where` function gets the elements that matched.

use std::cmp::Ordering;

use clausewise_common::{Result, require};

use super::Arguments;
use crate::errors::runtime;
use crate::eval::{number, operators};
use crate::{Decimal, Edition, Type, Value};

/// The sum of the numbers among `items`, and how many they are.
fn total(items: &[Value]) -> Result<(Decimal, usize)> {
    items.iter().try_fold((Decimal::ZERO, 0), |(sum, count), item| match item {
        Value::Number(number) => Ok((number::add(sum, *number)?, count + 1)),
        _ => Ok((sum, count)),
    })
}

fn mean(items: &[Value]) -> Result<Option<Decimal>> {
    let (sum, count) = total(items)?;
    (count > 0).then(|| number::divide(sum, count.into())).transpose()
}

/// R39: an element that is neither a number nor null fails the call. R54: 2026-05 skips it, unless
/// it is money in a sum.
fn check_numbers(given: &Arguments) -> Result<()> {
    let is_refused = |item: &&Value| match given.host.edition {
        Edition::February2026 => !matches!(item, Value::Number(_) | Value::Null),
        Edition::May2026 => given.name == "sum" && item.type_of() == Type::Money,
    };
    let refused = given.items().iter().find(is_refused);
    refused.map_or(Ok(()), |item| Err(runtime::element(given.name, "numbers", item)))
}

pub fn sum(given: &Arguments) -> Result<Value> {
    check_numbers(given)?;
    sum_where(given)
}

pub fn count(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.items().iter().filter(|item| !item.is_null()).count().into()))
}

/// R38: the mean of no numbers is an error.
pub fn avg(given: &Arguments) -> Result<Value> {
    check_numbers(given)?;
    Ok(mean(given.items())?.ok_or_else(runtime::mean_of_nothing)?.into())
}

pub fn count_where(given: &Arguments) -> Result<Value> {
    Ok(Value::Number(given.items().len().into()))
}

pub fn sum_where(given: &Arguments) -> Result<Value> {
    Ok(total(given.items())?.0.into())
}

/// It is the mean "of numeric elements", so the others are skipped, as `sumWhere` skips them.
pub fn avg_where(given: &Arguments) -> Result<Value> {
    Ok(mean(given.items())?.into())
}

pub fn min(given: &Arguments) -> Result<Value> {
    extreme(given, Ordering::Less)
}

pub fn max(given: &Arguments) -> Result<Value> {
    extreme(given, Ordering::Greater)
}

/// R26: only some types have an order. R39: the signatures of 2026-05 let several values through.
fn extreme(given: &Arguments, wanted: Ordering) -> Result<Value> {
    let items = match given.values {
        [Value::Array(items)] => &items[..],
        [only] if !only.is_null() => return Err(runtime::no_array(given.name, only)),
        several => several,
    };
    let mut best = &Value::Null;
    for item in items.iter().filter(|item| !item.is_null()) {
        require(matches!(item.type_of(), Type::Number | Type::String | Type::Date), || {
            runtime::element(given.name, "numbers, strings or dates", item)
        })?;
        if best.is_null() || operators::order(item, best)? == wanted {
            best = item;
        }
    }
    Ok(best.clone())
}
