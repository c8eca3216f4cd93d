//! Numeric functions (S3.5.3).

use clausewise_common::{Budget, Result, require, ruling};
use rust_decimal::{Decimal, MathematicalOps};

use super::Arguments;
use crate::{Value, fault, number};

/// A power whose decimal logarithm lies beyond this overflows, or underflows to 0.
const LARGEST_LOGARITHM: f64 = 29.5;
/// What is kept of a power by logarithms, so that `power(4, 0.5)` is 2 and not a hair off it.
const APPROXIMATE_DIGITS: i64 = 20;
const STEPS_PER_SQUARING: usize = 10;
const STEPS_PER_LOGARITHM: usize = 5000;

/// R40: a negative precision rounds to tens, hundreds and so on.
pub fn round(given: &Arguments) -> Result<Value> {
    let places = if given.has(1) { given.whole(1) } else { 0 };
    ruling::touch_if(places < 0, 40);
    Ok(number::in_range(number::round(given.number(0), places))?.into())
}

pub fn floor(given: &Arguments) -> Result<Value> {
    Ok(given.number(0).floor().into())
}

pub fn ceil(given: &Arguments) -> Result<Value> {
    Ok(given.number(0).ceil().into())
}

pub fn abs(given: &Arguments) -> Result<Value> {
    Ok(given.number(0).abs().into())
}

/// R41: `power(0, 0)` is 1, and a power with no real, finite value is an error.
pub fn power(given: &Arguments) -> Result<Value> {
    let (base, exponent) = (given.number(0), given.number(1));
    ruling::touch_if(!exponent.is_integer() || base.is_zero() && exponent <= Decimal::ZERO, 41);
    ruling::touch_if(exponent.abs() > i32::MAX.into(), 41);
    if exponent.is_zero() {
        return Ok(Decimal::ONE.into());
    }
    if base.is_zero() {
        require(exponent > Decimal::ZERO, || {
            fault::division_by_zero("zero has no negative power")
        })?;
        return Ok(Decimal::ZERO.into());
    }
    require(base > Decimal::ZERO || exponent.is_integer(), || {
        fault::domain("a negative number has no fractional power")
    })?;
    let magnitude = positive_power(base.abs(), exponent, given.host.budget)?;
    let magnitude = number::in_range(magnitude).inspect_err(|_| ruling::touch(41))?;
    ruling::touch_if(magnitude.is_zero(), 29);
    let is_negative = base < Decimal::ZERO && exponent.as_i128() % 2 != 0;
    Ok(if is_negative { Decimal::ZERO - magnitude } else { magnitude }.into())
}

/// `None` is overflow.
fn positive_power(base: Decimal, exponent: Decimal, budget: &Budget) -> Result<Option<Decimal>> {
    // The float only sorts out the hopeless cases, and reaches no result.
    let logarithm = base.as_f64().log10() * exponent.as_f64();
    if logarithm.abs() > LARGEST_LOGARITHM {
        return Ok((logarithm < 0.0).then_some(Decimal::ZERO));
    }
    let result = match u64::try_from(exponent.as_i128().unsigned_abs()) {
        Ok(times) if exponent.is_integer() => {
            budget.spend(STEPS_PER_SQUARING * times.ilog2() as usize)?;
            by_squaring(base, times, exponent < Decimal::ZERO)
        }
        _ => {
            budget.spend(STEPS_PER_LOGARITHM)?;
            by_logarithm(base, exponent)
        }
    };
    let shrinks = (base < Decimal::ONE) != (exponent < Decimal::ZERO);
    Ok(result.or(shrinks.then_some(Decimal::ZERO)))
}

fn by_squaring(base: Decimal, times: u64, is_inverse: bool) -> Option<Decimal> {
    match is_inverse {
        false => base.checked_powu(times),
        // A small power has few digits left to divide by, so a small base is inverted first.
        true if base < Decimal::ONE => Decimal::ONE.checked_div(base)?.checked_powu(times),
        true => Decimal::ONE.checked_div(base.checked_powu(times)?),
    }
}

fn by_logarithm(base: Decimal, exponent: Decimal) -> Option<Decimal> {
    let result = base.checked_ln()?.checked_mul(exponent)?.checked_exp()?;
    let digits = i64::from(result.mantissa().checked_ilog10()?) + 1;
    let places = i64::from(result.scale()) - (digits - APPROXIMATE_DIGITS).max(0);
    number::round(result, places).map(|rounded| rounded.normalize())
}
