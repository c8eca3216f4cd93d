//! Decimal arithmetic against whole numbers, and its edges.

use clausewise_fel::{Decimal, Value};
use clausewise_spec_tests::seeded;
use proptest::prelude::*;
use rstest::rstest;

use crate::{diagnostic, value};

/// `units` of `10^-places`.
fn scaled(units: i128, places: u32) -> Value {
    Decimal::from_i128_with_scale(units, places).into()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sums_are_exact(terms in prop::collection::vec((any::<i32>(), 0..9_u32), 1..20)) {
        let exact = terms.iter().map(|(units, places)| i128::from(*units) * 10_i128.pow(8 - places)).sum();
        let written: Vec<_> = terms.iter().map(|(units, places)| format!("{units}e-{places}")).collect();
        prop_assert_eq!(value(&written.join(" + ")), scaled(exact, 8));
        prop_assert_eq!(value(&format!("sum([{}])", written.join(", "))), scaled(exact, 8));
    }

    #[test]
    fn products_and_their_quotients_are_exact(a in any::<i32>(), b in 1..i32::MAX, places in 0..9_u32) {
        let product = format!("{a}e-{places} * {b}e-3");
        prop_assert_eq!(value(&product), scaled(i128::from(a) * i128::from(b), places + 3));
        prop_assert_eq!(value(&format!("{product} / {b}e-3")), scaled(a.into(), places));
    }

    #[test]
    fn a_remainder_has_the_sign_of_the_dividend(a in any::<i64>(), b in any::<i32>(), places in [0..10_u32, 0..10_u32]) {
        prop_assume!(b != 0);
        let exact = (i128::from(a) * 10_i128.pow(9 - places[0])) % (i128::from(b) * 10_i128.pow(9 - places[1]));
        prop_assert_eq!(value(&format!("{a}e-{} % {b}e-{}", places[0], places[1])), scaled(exact, 9));
    }

    #[test]
    fn rounding_goes_to_the_nearest_and_then_to_even(halves in -2000..2000_i128, off in -1..=1_i128, places in -6..6_i32) {
        // The number is `halves / 2` units of the last place, and a thousandth of one off.
        let below = halves.div_euclid(2);
        let is_up = halves % 2 != 0 && (off > 0 || off == 0 && below % 2 != 0);
        let source = format!("round({}e{}, {places})", halves * 500 + off, -3 - places);
        prop_assert_eq!(value(&source), value(&format!("{}e{}", below + i128::from(is_up), -places)));
    }

    #[test]
    fn a_number_reads_back_in_any_notation(units in -(1_i128 << 95)..1 << 95, shorten in 0..29_u32, places in 0..29_u32) {
        let units = units / 10_i128.pow(shorten);
        let number = scaled(units, places);
        prop_assert_eq!(value(&format!("{units}e-{places}")), number.clone());
        prop_assert_eq!(value(&format!("{units}.000E-{places}")), number.clone());
        prop_assert_eq!(value(&format!("number(string({number}))")), number);
    }

    #[test]
    fn a_whole_power_is_a_repeated_product(base in -999..999_i128, times in 0..9_u32) {
        prop_assert_eq!(value(&format!("power({base}e-2, {times})")), scaled(base.pow(times), 2 * times));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_root_undoes_a_square(root in 1..1_000_000_i128, places in 0..5_u32) {
        let source = format!("power({}e-{}, 0.5)", root * root, 2 * places);
        prop_assert_eq!(value(&source), scaled(root, places));
    }
}

#[rstest]
#[case("0e999999999999", "0")]
#[case("1e-999999999999", "0")]
#[case("5e-29", "0")]
#[case("5.000000000000000000000000000000001e-29", "0.0000000000000000000000000001")]
#[case("15e-29", "0.0000000000000000000000000002")]
#[case("79228162514264337593543950335.4", "79228162514264337593543950335")]
#[case("8.00000000000000000000000000051", "8.000000000000000000000000001")]
#[case("0.99999999999999999999999999999", "1")]
#[case("1e-15 * 1e-15", "0")]
#[case("-0", "0")]
#[case("ceil(-0.5)", "0")]
#[case("round(5e28, -29)", "0")]
#[case("round(1, -1e28)", "0")]
#[case("round(1.25, 1e28)", "1.25")]
#[case("power(0.5, 1e28)", "0")]
#[case("power(2, -96)", "0")]
#[case("power(10, -28)", "0.0000000000000000000000000001")]
#[case("power(0.1, -28)", "10000000000000000000000000000")]
#[case("power(-1, 79228162514264337593543950335)", "-1")]
#[case("power(-1, 1e28)", "1")]
#[case("power(-2, -3)", "-0.125")]
#[case("power(1e10, 2.5)", "10000000000000000000000000")]
#[case("round(power(2, 0.5), 15)", "1.414213562373095")]
#[case("round(power(1.000000000000000000001, 1e21), 6)", "2.718282")]
#[case("round(power(1.000000000000000000000000001, -1e27), 15)", "0.367879441171442")]
#[case("round(power(1.0001, 10000), 15)", "2.718145926825225")]
fn edges(#[case] source: &str, #[case] expected: &str) {
    assert_eq!(value(&format!("string({source})")), expected.into());
}

#[rstest]
#[case("1e29")]
#[case("1e999999999999")]
#[case("79228162514264337593543950335.5")]
#[case("1e28 * 10")]
#[case("7e28 + 7e28")]
#[case("-7e28 - 7e28")]
#[case("1e28 / 1e-28")]
#[case("sum([7e28, 7e28])")]
#[case("avg([7e28, 7e28])")]
#[case("sumWhere([7e28, 7e28], true)")]
#[case("moneyAdd(money(7e28, 'USD'), money(7e28, 'USD'))")]
#[case("round(7e28, -29)")]
#[case("power(2, 96)")]
#[case("power(2, 1e28)")]
#[case("power(0.1, -29)")]
#[case("power(2, 96.5)")]
#[case("power(1.00000000000000000001, 1e28)")]
#[case("power(1.00000000000000001, 1e19)")]
#[case("number('100000000000000000000000000000')")]
#[case("duration('P9999999999999999999Y')")]
#[case("dateAdd(@9999-12-31, 1, 'days')")]
#[case("dateAdd(@0000-01-01, -1, 'months')")]
#[case("dateAdd(@2025-01-01, 1e28, 'years')")]
#[case("dateAdd(@2025-01-01, -1e28, 'months')")]
#[case("dateAdd(@2025-01-01, 4294967295, 'months')")]
#[case("dateAdd(@2025-01-01, 1e10, 'days')")]
fn overflow_is_a_diagnostic(#[case] source: &str) {
    assert_eq!(diagnostic(source).kind(), "overflow");
}

#[rstest]
fn other_text_is_no_number(
    #[values("", "-", ".5", "5.", "1e", "1e+", "1.2.3", "1_0", "٣", "--1")] text: &str,
) {
    assert_eq!(Value::number(text), None);
}
