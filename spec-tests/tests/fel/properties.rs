//! What holds beside the fuzzer's laws: of null, broadcasting, signatures and the calendar.

use clausewise_fel::{Accepts, BUILTINS, Builtin, Context, Repeat, Type, Value};
use clausewise_spec_tests::seeded;
use proptest::prelude::*;
use proptest::sample::select;

use crate::{run, run_in, value, with_data};

const ELEMENT_WISE: [&str; 10] = ["+", "-", "*", "/", "%", "&", "<", ">", "<=", ">="];

/// What S3.8.2 and R37 exempt from propagation, and the functions that take a `$` path.
const SEES_NULL: [&str; 16] = [
    "coalesce", "empty", "present", "isNull", "typeOf", "string", "boolean", "length", "isNumber",
    "isString", "isDate", "if", "valid", "relevant", "readonly", "required",
];

const SCALARS: [&str; 22] = [
    "null",
    "true",
    "false",
    "0",
    "1",
    "-2.5",
    "7",
    "1e-28",
    "79228162514264337593543950335",
    "-79228162514264337593543950335",
    "''",
    "'a'",
    "'😀{0}'",
    "'days'",
    "'years'",
    "'12:30:00'",
    "'USD'",
    "@2024-02-29",
    "@0000-01-01",
    "@9999-12-31T23:59:59-23:59",
    "money(1, 'USD')",
    "{a: 1}",
];

fn scalar() -> impl Strategy<Value = String> {
    select(&SCALARS[..]).prop_map(str::to_owned)
}

fn any_value() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => scalar(),
        1 => (scalar(), 0..3_usize).prop_map(|(item, count)| format!("[{}]", vec![item; count].join(", "))),
    ]
}

fn samples(accepts: Accepts) -> Vec<String> {
    let arrays = SCALARS.iter().map(|item| format!("[{item}, {item}]")).chain(["[]".to_owned()]);
    let all = SCALARS.iter().map(|item| (*item).to_owned()).chain(arrays);
    all.filter(|source| accepts.admits(value(source).type_of())).collect()
}

/// Whether the argument has to be a `$` path.
fn takes_path(builtin: &Builtin) -> bool {
    SEES_NULL[12..].contains(&builtin.name)
}

fn date() -> impl Strategy<Value = String> {
    let first = (400..9000, 1..=12).prop_map(|(year, month)| format!("@{year:04}-{month:02}-01"));
    let days = prop_oneof![0..31, 27..31];
    (first, days)
        .prop_map(|(first, days)| value(&format!("dateAdd({first}, {days}, 'days')")).to_string())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn null_propagates_through_logic_and_membership(other in scalar()) {
        for form in ["null and X", "null or X", "X in null", "X not in null", "-null", "not null", "true and null", "false or null"] {
            prop_assert_eq!(value(&form.replace('X', &other)), Value::Null);
        }
    }

    #[test]
    fn null_propagates_through_every_other_function(others in [any_value(), any_value(), any_value()]) {
        for builtin in BUILTINS.iter().filter(|builtin| !SEES_NULL.contains(&builtin.name)) {
            let count = builtin.signature.parameters.len();
            for index in 0..if builtin.takes_predicate() { 1 } else { count } {
                let mut arguments = others[..count].to_vec();
                arguments[index] = "null".to_owned();
                prop_assert_eq!(value(&format!("{}({})", builtin.name, arguments.join(", "))), Value::Null);
            }
        }
    }

    #[test]
    fn broadcasting_equals_mapping(
        operator in select(&ELEMENT_WISE[..]),
        pairs in prop::collection::vec((scalar(), scalar()), 0..5),
        single in scalar(),
    ) {
        let (lefts, rights): (Vec<_>, Vec<_>) = pairs.iter().map(|(a, b)| (value(a), value(b))).unzip();
        let data = Value::object([("a", Value::array(lefts)), ("b", Value::array(rights))]);
        let context = Context { data, ..Context::default() };
        for form in ["A O B", "A O S", "S O B", "-A"] {
            let fill = |a: &str, b: &str| {
                let word = |letter| match letter {
                    'A' => a.to_owned(),
                    'B' => b.to_owned(),
                    'S' => single.clone(),
                    'O' => operator.to_owned(),
                    _ => letter.to_string(),
                };
                form.chars().map(word).collect::<String>()
            };
            let whole = run_in(&fill("$a", "$b"), &context).unwrap();
            let each: Vec<_> = pairs.iter().map(|(a, b)| run(&fill(a, b)).unwrap()).collect();
            prop_assert_eq!(whole.diagnostics.is_empty(), each.iter().all(|one| one.diagnostics.is_empty()));
            prop_assert_eq!(whole.value, Value::array(each.into_iter().map(|one| one.value)));
        }
    }

    #[test]
    fn a_value_displays_as_source_that_gives_it(source in any_value()) {
        prop_assert_eq!(value(&value(&source).to_string()), value(&source));
    }

    #[test]
    fn adding_the_difference_in_days_gives_the_other_date(a in date(), b in date()) {
        prop_assert_eq!(value(&format!("dateAdd({a}, dateDiff({b}, {a}, 'days'), 'days')")), value(&b));
    }

    #[test]
    fn the_difference_is_what_was_added(start in date(), amount in 0..300_i64, unit in select(vec!["days", "months", "years"])) {
        let later = format!("dateAdd({start}, {amount}, '{unit}')");
        prop_assert_eq!(value(&format!("dateDiff({later}, {start}, '{unit}')")), amount.into());
        prop_assert_eq!(value(&format!("dateDiff({start}, {later}, '{unit}')")), (-amount).into());
    }

    #[test]
    fn the_difference_is_the_most_that_can_be_added(a in date(), b in date(), unit in select(vec!["months", "years"])) {
        let source = format!(
            "let from = min([{a}, {b}]) in let to = max([{a}, {b}]) in let n = dateDiff(to, from, '{unit}') in
             dateAdd(from, n, '{unit}') <= to and dateAdd(from, n + 1, '{unit}') > to"
        );
        prop_assert_eq!(value(&source), true.into());
    }
}

/// Every built-in, on every combination of boundary values that its signature admits.
#[test]
fn every_function_keeps_to_its_signature() {
    let repeats = vec![Repeat { path: "rows".to_owned(), index: 1 }];
    let context = Context { repeats, ..with_data("{rows: [{a: 1}, {a: 2}]}") };
    for builtin in BUILTINS.iter().filter(|builtin| !takes_path(builtin)) {
        let mut calls = vec![Vec::new()];
        // Past the second parameter, a value of any type adds nothing but time.
        for (index, parameter) in builtin.signature.parameters.iter().enumerate() {
            let mut choices = samples(*parameter);
            choices.truncate(if *parameter == Accepts::Any && index > 0 { 4 } else { usize::MAX });
            let longer = |call: &Vec<String>| -> Vec<_> {
                choices.iter().map(|choice| [call.clone(), vec![choice.clone()]].concat()).collect()
            };
            calls = calls.iter().flat_map(longer).collect();
        }
        for arguments in calls {
            let source = format!("{}({})", builtin.name, arguments.join(", "));
            let outcome =
                run_in(&source, &context).unwrap_or_else(|error| panic!("{source}: {error}"));
            assert!(builtin.signature.returns.admits(outcome.value.type_of()), "{source}");
        }
    }
}

#[test]
fn every_function_refuses_every_other_type() {
    for builtin in BUILTINS {
        let parameters = builtin.signature.parameters;
        let fitting =
            |accepts| samples(accepts).into_iter().find(|sample| sample != "null").unwrap();
        let good: Vec<_> = parameters.iter().copied().map(fitting).collect();
        for (index, parameter) in parameters.iter().enumerate() {
            for wrong in SCALARS.iter().filter(|wrong| !parameter.admits(value(wrong).type_of())) {
                let mut arguments = good.clone();
                arguments[index] = (*wrong).to_owned();
                let source = format!("{}({})", builtin.name, arguments.join(", "));
                let outcome = run(&source).unwrap();
                let found = (outcome.value.type_of(), outcome.diagnostics[0].kind());
                assert_eq!(found, (Type::Null, "type"), "{source}");
            }
        }
    }
}
