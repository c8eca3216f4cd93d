//! Every arithmetic operator against whole numbers of any size.

use clausewise_common::ruling::record_points;
use clausewise_fel::{Context, Decimal, Value};
use clausewise_spec_tests::seeded;
use num_bigint::{BigInt, Sign};
use proptest::prelude::*;
use rstest::rstest;

use crate::{run_in, value};

const ONE: u32 = 28;

fn ten_to(power: u32) -> BigInt {
    BigInt::from(10).pow(power)
}

/// How many of the finest place the number has.
fn units(number: Decimal) -> BigInt {
    number.mantissa() * ten_to(ONE - number.scale())
}

/// Any length of digits, and often those next to a power of two or ten, where carries happen.
fn number() -> impl Strategy<Value = Decimal> {
    let digits = prop_oneof![
        3 => (any::<u128>(), 32..128_u32).prop_map(|(bits, shift)| (bits >> shift) as i128),
        1 => (0..96_u32, -1..=1_i128).prop_map(|(power, off)| (1 << power) + off),
        1 => (0..29_u32, -1..=1_i128).prop_map(|(power, off)| 10_i128.pow(power) + off),
    ];
    (digits, any::<bool>(), 0..=ONE).prop_map(|(digits, is_negative, places)| {
        Decimal::from_i128_with_scale(if is_negative { -digits } else { digits }, places)
    })
}

/// The true result in units, as a fraction.
fn exact(operator: char, a: Decimal, b: Decimal) -> (BigInt, BigInt) {
    let (a, b) = (units(a), units(b));
    match operator {
        '+' => (a + b, 1.into()),
        '-' => (a - b, 1.into()),
        '*' => (a * b, ten_to(ONE)),
        '/' => (a * ten_to(ONE), b),
        _ => (a % b, 1.into()),
    }
}

fn size(number: BigInt) -> BigInt {
    BigInt::from_biguint(Sign::Plus, number.into_parts().1)
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_result_is_the_nearest_number_and_is_marked_if_rounded(a in number(), b in number()) {
        let data = Value::object([("a", a.into()), ("b", b.into())]);
        let context = Context { data, ..Context::default() };
        for operator in "+-*/%".chars().take(if b.is_zero() { 3 } else { 5 }) {
            let (outcome, points) = record_points(|| run_in(&format!("$a {operator} $b"), &context));
            let is_marked = points.iter().any(|point| point.id("fel").starts_with("FEL-R29"));
            let (above, below) = exact(operator, a, b);
            let Value::Number(found) = outcome.unwrap().value else {
                prop_assert!(size(above) > units(Decimal::MAX) * size(below) && is_marked, "{a} {operator} {b}");
                continue;
            };
            // The finest place at which a result of this size still fits 96 bits.
            let fits = |coarser: &u32| size(above.clone()) <= Decimal::MAX.mantissa() * ten_to(*coarser) * size(below.clone());
            let last_place = ten_to((0..ONE).find(fits).unwrap_or(ONE));
            let error = size(units(found) * &below - &above);
            prop_assert!(error == BigInt::ZERO || is_marked, "{a} {operator} {b}");
            prop_assert!(error * 2 <= last_place * size(below), "{a} {operator} {b} gives {found}");
        }
    }

    #[test]
    fn order_and_rounding_are_exact(a in number(), b in number()) {
        let written = |number: Decimal| format!("({number})");
        let (x, y) = (written(a), written(b));
        let expected = [units(a) < units(b), units(a) == units(b), units(a) >= units(b)];
        prop_assert_eq!(value(&format!("[{x} < {y}, {x} = {y}, {x} >= {y}]")), Value::array(expected.map(Value::from)));
        let rest = (units(a) % ten_to(ONE) + ten_to(ONE)) % ten_to(ONE);
        let Value::Number(floor) = value(&format!("floor{x}")) else { panic!("no number") };
        prop_assert_eq!(units(floor), units(a) - rest);
        prop_assert_eq!(value(&format!("-ceil(-{x})")), floor.into());
    }
}

#[rstest]
#[case("429496729.6 % 0.100000000000000000001", "0.099999999995705032705")]
#[case("-7e28 % 3e-28", "-0.0000000000000000000000000001")]
#[case("1e-28 % 7e28", "0.0000000000000000000000000001")]
#[case("1 / 30000000000", "0.0000000000333333333333333333")]
fn long_operands(#[case] source: &str, #[case] expected: &str) {
    assert_eq!(value(source).to_string(), expected);
}
