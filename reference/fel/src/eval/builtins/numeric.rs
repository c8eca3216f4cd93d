//! Numeric functions (S3.5.3).

use clausewise_common::{Result, require};
use rust_decimal::{Decimal, MathematicalOps};

use super::Arguments;
use crate::Value;
use crate::errors::runtime;
use crate::eval::number;

/// What is kept of a power by logarithms, so that `power(4, 0.5)` is 2 and not a hair off it.
const APPROXIMATE_DIGITS: u32 = 20;
/// Within this many places of 1, three terms of the logarithm's series are enough.
const PLACES_NEAR_ONE: u32 = 7;

/// R40: a negative precision rounds to tens, hundreds and so on.
pub fn round(given: &Arguments) -> Result<Value> {
    let places = if given.has(1) { given.whole(1) } else { 0 };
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
    if exponent.is_zero() {
        return Ok(Decimal::ONE.into());
    }
    if base.is_zero() {
        require(exponent.is_sign_positive(), runtime::negative_power_of_zero)?;
        return Ok(Decimal::ZERO.into());
    }
    require(base.is_sign_positive() || exponent.is_integer(), runtime::root_of_negative)?;
    let magnitude = number::in_range(positive_power(base.abs(), exponent))?;
    let is_negative = base.is_sign_negative() && exponent.as_i128() % 2 != 0;
    Ok(if is_negative { Decimal::ZERO - magnitude } else { magnitude }.into())
}

/// `None` is overflow.
fn positive_power(base: Decimal, exponent: Decimal) -> Option<Decimal> {
    let result = match u32::try_from(exponent.as_i128().unsigned_abs()) {
        Ok(times) if exponent.is_integer() => {
            // The base is inverted, and not its power, which may have few digits left to divide by.
            let factor = if exponent.is_sign_negative() { Decimal::ONE / base } else { base };
            factor.checked_powu(times.into())
        }
        _ => by_logarithm(base, exponent),
    };
    // The crate gives nothing for some underflows too.
    let shrinks = (base < Decimal::ONE) != exponent.is_sign_negative();
    result.or(shrinks.then_some(Decimal::ZERO))
}

fn by_logarithm(base: Decimal, exponent: Decimal) -> Option<Decimal> {
    let result = logarithm_of_power(base, exponent)?.checked_exp()?;
    result.round_sf(APPROXIMATE_DIGITS).map(|rounded| rounded.normalize())
}

/// A logarithm near 0 has few digits, and a large exponent would magnify their error. So there the
/// exponent is multiplied in first, by ln(1 + x) = x (1 - x/2 + x²/3 - …).
fn logarithm_of_power(base: Decimal, exponent: Decimal) -> Option<Decimal> {
    let x = base - Decimal::ONE;
    if !x.round_dp(PLACES_NEAR_ONE).is_zero() {
        return base.checked_ln()?.checked_mul(exponent);
    }
    Some(exponent * x * (Decimal::ONE - x / Decimal::TWO + x * x / Decimal::from(3)))
}
