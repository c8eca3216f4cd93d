//! What holds of every program.

use clausewise_qontinui::{Features, Phase, parse, print, tree};
use clausewise_spec_tests::seeded;
use proptest::{prelude::*, sample::select};
use serde_json::Value as Json;

use crate::{
    build::*,
    programs::{VARIABLES, around, checked, expression, unchecked},
};

fn any_document() -> impl Strategy<Value = Json> {
    prop_oneof![3 => checked(true, ALL_FEATURES), 1 => unchecked()]
}

fn observe(document: impl ToString) -> (Result<String, &'static str>, Vec<String>) {
    run_with(document, &[], with_features(ALL_FEATURES)).observed()
}

/// Calls `change` on every JSON object, the data of literals included.
fn for_each_object(json: &mut Json, change: &mut impl FnMut(&mut serde_json::Map<String, Json>)) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(|item| for_each_object(item, change)),
        Json::Object(fields) => {
            change(fields);
            fields.values_mut().for_each(|value| for_each_object(value, change));
        }
        _ => {}
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn renaming_variables_consistently_changes_nothing(
        document in any_document(),
        names in Just(vec!["b", "B", "s", "i", "main", "log", "if", "名 前", "0"]).prop_shuffle(),
    ) {
        let mut renamed = document.clone();
        for_each_object(&mut renamed, &mut |fields| {
            for (key, value) in fields {
                let index = VARIABLES.iter().position(|name| value == name);
                if let (Some(index), "name" | "variableName" | "object") = (index, key.as_str()) {
                    *value = names[index].into();
                }
            }
        });
        prop_assert_ne!(&renamed, &document);
        prop_assert_eq!(observe(renamed), observe(document));
    }

    #[test]
    fn key_order_never_matters(document in any_document(), ranks: [u8; 32]) {
        let mut shuffled = document.clone();
        let mut ranks = ranks.into_iter().cycle();
        for_each_object(&mut shuffled, &mut |fields| {
            let mut entries: Vec<_> = std::mem::take(fields).into_iter().collect();
            entries.sort_by_cached_key(|_| ranks.next());
            fields.extend(entries);
        });
        let (shuffled, document) = (shuffled.to_string(), document.to_string());
        prop_assert_eq!(tree(&parse(&shuffled).unwrap()), tree(&parse(&document).unwrap()));
        // Of several static errors the first in the text is given, and that order does change.
        let phase = |source| run_with(source, &[], with_features(ALL_FEATURES)).result.err().map(|e| e.phase());
        match phase(&document) {
            Some(Phase::Static) => prop_assert_eq!(phase(&shuffled), Some(Phase::Static)),
            _ => prop_assert_eq!(observe(shuffled), observe(document)),
        }
    }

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
