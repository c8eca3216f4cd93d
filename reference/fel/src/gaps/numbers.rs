//! Whether a number needs more than the assured precision, or was rounded (R29, R41).

use super::points::*;
use crate::ast::Infix;
use crate::eval::{number, operators};
use crate::{Decimal, Edition, Value};

/// The precision that the specification asks of every implementation.
const ASSURED_DIGITS: u32 = 18;
/// Below ten to the minus this, 28 places hold fewer digits than that.
const FULL_PRECISION_PLACES: u32 = 11;
const USUAL_EXPONENT: i64 = 1000;

/// A magnitude as digits that end in no zero, times a power of ten.
#[derive(Clone, Copy, PartialEq)]
struct Exact {
    digits: u128,
    exponent: i64,
}

impl Exact {
    fn new(mut digits: u128, mut exponent: i64) -> Exact {
        while digits != 0 && digits.is_multiple_of(10) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        Exact { digits, exponent: if digits == 0 { 0 } else { exponent } }
    }

    fn of(number: Decimal) -> Exact {
        Exact::new(number.mantissa().unsigned_abs(), -i64::from(number.scale()))
    }

    fn times(self, other: Exact) -> Option<Exact> {
        Some(Exact::new(self.digits.checked_mul(other.digits)?, self.exponent + other.exponent))
    }

    fn power(self, times: u32) -> Option<Exact> {
        Some(Exact::new(self.digits.checked_pow(times)?, self.exponent * i64::from(times)))
    }

    fn is_long(self) -> bool {
        self.digits >= 10_u128.pow(ASSURED_DIGITS)
    }
}

pub fn amount(value: &Value) -> Option<Decimal> {
    match value {
        Value::Number(number) => Some(*number),
        Value::Money(money) => Some(money.amount),
        _ => None,
    }
}

pub fn value(number: Decimal) {
    DIGITS.0.mark_if(Exact::of(number).is_long());
}

/// The `result` is not the true one. `None` is overflow.
pub fn rounded(result: Option<Decimal>) {
    let is_full =
        result.is_some_and(|result| result.abs() >= Decimal::new(1, FULL_PRECISION_PLACES));
    if is_full { DIGITS } else { RANGE }.0.mark();
}

/// A text that is read as a number.
pub fn written(text: &str) {
    let plain = number::split_sign(text).1.split(['e', 'E']).next().unwrap_or_default();
    if !number::is_plain(plain) {
        return;
    }
    let read = number::parse(text);
    let digits = plain.replace('.', "");
    let is_kept =
        |read| Exact::of(read).digits.to_string().trim_matches('0') == digits.trim_matches('0');
    read.inspect(|read| value(*read));
    // `9e-29` is read as `1e-28`, and `1e-29` as 0: rounding always changes the digits.
    if !read.is_some_and(is_kept) {
        rounded(read);
    }
}

/// Marks one step of arithmetic, and gives its result.
pub fn operation(operator: Infix, left: Decimal, right: Decimal) -> Option<Decimal> {
    let result = operators::arithmetic(operator, left, right).ok();
    let (a, b) = (Exact::of(left), Exact::of(right));
    let is_exact = |result: Exact| match operator {
        Infix::Multiply => a.times(b) == Some(result),
        Infix::Divide => result.times(b) == Some(a),
        Infix::Remainder => true,
        // The finer operand's last digit survives. If neither is finer, only a carry can round.
        _ if a.digits == 0 || b.digits == 0 || a.exponent == b.exponent => true,
        _ => result.exponent == a.exponent.min(b.exponent),
    };
    [left, right].into_iter().chain(result).for_each(value);
    if !result.map(Exact::of).is_some_and(is_exact) {
        rounded(result);
    }
    result
}

/// The sum of the amounts among `items`, divided by their number if it is a mean.
pub fn total(amounts: impl Iterator<Item = Decimal> + Clone, is_mean: bool) {
    let count = amounts.clone().count();
    let sum =
        amounts.into_iter().try_fold(Decimal::ZERO, |sum, next| operation(Infix::Add, sum, next));
    if let Some(sum) = sum.filter(|_| is_mean && count > 0) {
        operation(Infix::Divide, sum, count.into());
    }
}

pub fn power(edition: Edition, base: Decimal, exponent: Decimal, result: Option<Decimal>) {
    edition.mark(ZERO_TO_ZERO, base.is_zero() && exponent.is_zero());
    edition.mark(SIZE, exponent.abs() > USUAL_EXPONENT.into());
    let Some(result) = result.filter(|_| !base.is_zero()) else { return };
    let (found, one) = (Exact::of(result), Exact::of(Decimal::ONE));
    let times = u32::try_from(exponent.as_i128().unsigned_abs()).ok();
    let whole_power = times.and_then(|times| Exact::of(base).power(times));
    let is_exact = match whole_power {
        _ if base.abs() == Decimal::ONE => true,
        // A root that comes out this short was no accident of rounding.
        _ if !exponent.is_integer() => {
            found.digits < 1_000_000_000 && found != one && found.exponent > -20 && found.digits > 0
        }
        Some(power) if exponent.is_sign_negative() => power.times(found) == Some(one),
        _ => whole_power == Some(found),
    };
    edition.mark(INEXACT_POWER, !exponent.is_integer() || !is_exact || found.is_long());
    if !is_exact {
        rounded(Some(result));
    }
}
