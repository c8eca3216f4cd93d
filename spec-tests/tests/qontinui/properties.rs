//! What holds of every program, beside the fuzzer's laws.

use clausewise_qontinui::{Features, Phase, parse, print, tree};
use clausewise_spec_tests::seeded;
use proptest::{prelude::*, sample::select};
use serde_json::Value as Json;

use crate::{
    build::*,
    programs::{around, checked, expression, unchecked},
};

fn any_document() -> impl Strategy<Value = Json> {
    prop_oneof![3 => checked(true, ALL_FEATURES), 1 => unchecked()]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_printed_document_reads_back_the_same(document in any_document()) {
        let original = parse(&document.to_string()).unwrap();
        let printed = print(&original);
        let again = parse(&printed).unwrap();
        prop_assert_eq!(tree(&again), tree(&original));
        prop_assert_eq!(&print(&again), &printed);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_checked_program_without_unknown_values_raises_no_type_error(
        (features, document) in select(vec![Features::default(), ALL_FEATURES])
            .prop_flat_map(|features| (Just(features), checked(false, features))),
    ) {
        if let Err(error) = run_with(document, &[], with_features(features)).result {
            prop_assert_eq!(error.phase(), Phase::Runtime, "{}", error);
            prop_assert_ne!(error.kind(), "type_cast", "{}", error);
        }
    }

    #[test]
    fn only_a_needed_operand_makes_its_calls(
        operator in select(&["&&", "||"][..]),
        left: bool,
        inner in expression(true),
    ) {
        let left_call = call(if left { "page.yes" } else { "page.no" }, &[]);
        let right_call = call("page.yes", &[call("log", &[lit("right")]), inner]);
        let source = around(&[perform("log", &[op(left_call, operator, right_call)])]);
        let run = run_with(source, &[], with_features(ALL_FEATURES));
        let (result, calls) = run.observed();
        if run.result.is_err_and(|error| error.phase() == Phase::Static) {
            prop_assert!(calls.is_empty());
        } else if left == (operator == "||") {
            prop_assert!(result.is_ok());
            prop_assert_eq!(&calls[1..], [format!("log({left})")]);
        } else {
            prop_assert_eq!(&calls[1], r#"log("right")"#);
        }
    }
}
