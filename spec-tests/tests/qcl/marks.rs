//! The marks of open points, where the corpus lint does not pin them down.

use clausewise_common::ruling;
use clausewise_qcl::{Features, Value, run};
use rstest::rstest;

fn touched(source: &str) -> Vec<String> {
    let context = Value::map([("n", Value::Int(1))]);
    let (_, points) = ruling::record_points(|| run(source, &context, Features::default()));
    points.iter().map(|point| point.id("qcl")).collect()
}

#[rstest]
#[case::zero_has_no_sign("0.a", &[])]
#[case::signed_zero("-0.a", &["QCL-R6.access"])]
#[case::binary_minus("1 -1.a ?? 2", &["QCL-R22.other-types"])]
#[case::grouped_inner_path("@m.(@k.z)", &[])]
#[case::inner_path_goes_on("@m.@(k).z", &["QCL-R13"])]
#[case::inner_path_has_ended("@m.@k ?? @n.z", &[])]
#[case::after_a_refusal("1 2 a-b", &[])]
#[case::in_a_comment("/* a-b '\\q' */ 1", &[])]
#[case::skipped_fault_of_the_context("false && !@n", &[])]
#[case::skipped_constant_fault("false && !1", &["QCL-R21.skipped"])]
#[case::skipped_operand_that_nothing_suits("1 ?? @n - nil", &["QCL-R21.skipped"])]
#[case::skipped_twice("true || (false && 1 / 0 == 1)", &["QCL-R21.skipped"])]
fn a_run_marks_what_decided_it(#[case] source: &str, #[case] points: &[&str]) {
    assert_eq!(touched(source), points);
}

#[test]
fn a_mark_counts_for_its_whole_ruling() {
    let context = Value::Map(Default::default());
    let (_, rulings) = ruling::record(|| run("-7 % 2", &context, Features::default()));
    assert_eq!(rulings, [25]);
}
