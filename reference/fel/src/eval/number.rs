//! Decimal arithmetic (S3.4.1): 96 bits, where overflow is an error and underflow is 0 (R29).

use clausewise_common::{Result, require};
use rust_decimal::{Decimal, RoundingStrategy};

use crate::errors::runtime;

const MOST_DIGITS: i64 = 29;
const MOST_PLACES: i64 = Decimal::MAX_SCALE as i64;

/// The result of a checked operation.
pub fn in_range(result: Option<Decimal>) -> Result<Decimal> {
    result.ok_or_else(runtime::number_overflow)
}

pub fn add(left: Decimal, right: Decimal) -> Result<Decimal> {
    in_range(left.checked_add(right))
}

pub fn subtract(left: Decimal, right: Decimal) -> Result<Decimal> {
    in_range(left.checked_sub(right))
}

pub fn multiply(left: Decimal, right: Decimal) -> Result<Decimal> {
    in_range(left.checked_mul(right))
}

pub fn divide(left: Decimal, right: Decimal) -> Result<Decimal> {
    require(!right.is_zero(), runtime::zero_divisor)?;
    in_range(left.checked_div(right))
}

/// R30: what a truncated quotient leaves, for fractions too. It always fits, but the crate's own
/// remainder is wrong for some long divisors.
pub fn remainder(left: Decimal, right: Decimal) -> Result<Decimal> {
    require(!right.is_zero(), runtime::zero_divisor)?;
    let scale = left.scale().max(right.scale());
    let Some(divisor) = right.mantissa().checked_mul(10_i128.pow(scale - right.scale())) else {
        return Ok(left);
    };
    // The dividend gains its places one at a time, so that it stays within 128 bits.
    let rest = (left.scale()..scale).fold(left.mantissa() % divisor, |rest, _| rest * 10 % divisor);
    Ok(Decimal::from_i128_with_scale(rest, scale))
}

/// Rounds half to even, to `places` after the point, or before it when they are negative.
pub fn round(number: Decimal, places: i64) -> Option<Decimal> {
    if places >= 0 {
        let places = places.min(MOST_PLACES) as u32;
        return Some(number.round_dp_with_strategy(places, RoundingStrategy::MidpointNearestEven));
    }
    if places < -MOST_DIGITS {
        return Some(Decimal::ZERO);
    }
    let unit = 10_u128.pow(places.unsigned_abs() as u32);
    let units = divide_to_even(number.as_i128().unsigned_abs(), unit, !number.is_integer());
    signed(number.is_sign_negative(), units * unit, 0)
}

/// `whole / unit` for an even `unit`, half to even. `and_more` stands for a fraction after `whole`.
fn divide_to_even(whole: u128, unit: u128, and_more: bool) -> u128 {
    let (quotient, rest) = (whole / unit, whole % unit);
    let is_up = rest > unit / 2 || rest == unit / 2 && (and_more || quotient % 2 == 1);
    quotient + u128::from(is_up)
}

fn signed(is_negative: bool, magnitude: u128, scale: u32) -> Option<Decimal> {
    let magnitude = i128::try_from(magnitude).ok()?;
    Decimal::try_from_i128_with_scale(if is_negative { -magnitude } else { magnitude }, scale).ok()
}

/// R40: a count, position or precision, truncated toward zero. One beyond `i64` is its bound.
pub fn whole(number: Decimal) -> i64 {
    number.as_i128().clamp(i64::MIN.into(), i64::MAX.into()) as i64
}

/// Splits a leading `+` or `-` off, and tells whether it was a `-`.
pub fn split_sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['+', '-']).unwrap_or(text))
}

/// Whether `text` is one or more ASCII digits.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is digits, with or without a point and more digits.
pub fn is_plain(text: &str) -> bool {
    text.splitn(2, '.').all(is_digits)
}

/// Reads a sign, digits, a fraction and an exponent, keeping trailing zeros where they fit.
/// The crate's own readers refuse `1e-40` and `0e99`, and round half up.
pub fn parse(text: &str) -> Option<Decimal> {
    let (is_negative, unsigned) = split_sign(text);
    let (plain, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((plain, exponent)) => (plain, read_exponent(exponent)?),
        None => (unsigned, 0),
    };
    if !is_plain(plain) {
        return None;
    }
    let places = plain.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64) - exponent;
    let digits = plain.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit);
    let count = digits.clone().count() as i64;
    let before_point = count - places;
    if count == 0 {
        return Some(Decimal::new(0, places.clamp(0, MOST_PLACES) as u32));
    }
    if before_point < -MOST_PLACES {
        return Some(Decimal::ZERO);
    }
    // Only some numbers of 29 digits fit, so the first scale may be one too many.
    let finest = places.clamp(0, MOST_PLACES).min(MOST_DIGITS - before_point);
    (0..=finest).rev().find_map(|scale| {
        let kept = (before_point + scale) as usize;
        let padded = digits.clone().chain(std::iter::repeat(b'0')).take(kept + 1);
        let tenfold = padded.fold(0, |sum, digit| sum * 10 + u128::from(digit - b'0'));
        let and_more = digits.clone().skip(kept + 1).any(|digit| digit != b'0');
        signed(is_negative, divide_to_even(tenfold, 10, and_more), scale as u32)
    })
}

/// An exponent too large for `i32` is as good as its bound.
fn read_exponent(text: &str) -> Option<i64> {
    let (is_negative, digits) = split_sign(text);
    let magnitude = i64::from(digits.parse().unwrap_or(i32::MAX));
    is_digits(digits).then_some(if is_negative { -magnitude } else { magnitude })
}
