//! Our JSON grammar beside `serde_json`, and its messages.

use clausewise_qontinui::{Phase, Position, Value, parse_value};
use clausewise_spec_tests::seeded;
use proptest::{prelude::*, sample::select};
use rstest::rstest;
use serde_json::Value as Json;

/// What `serde_json` read, typed as R14 says; `None` if a number is out of range (R13).
fn typed_by_spelling(json: &Json) -> Option<Value> {
    Some(match json {
        Json::Null => Value::Null,
        Json::Bool(truth) => Value::Boolean(*truth),
        Json::Number(number) if number.as_str().contains(['.', 'e', 'E']) => {
            Value::Double(number.as_f64()?)
        }
        Json::Number(number) => Value::Integer(number.as_i64()?),
        Json::String(text) => text.as_str().into(),
        Json::Array(items) => {
            Value::array(items.iter().map(typed_by_spelling).collect::<Option<_>>()?)
        }
        Json::Object(entries) => {
            let entry = |(key, value): (&String, _)| Some((key.clone(), typed_by_spelling(value)?));
            Value::map(entries.iter().map(entry).collect::<Option<_>>()?)
        }
    })
}

fn agrees_with_serde(text: &str) -> Result<(), TestCaseError> {
    let theirs = serde_json::from_str(text).map_err(|_| Phase::Syntax);
    let theirs = theirs.and_then(|json| typed_by_spelling(&json).ok_or(Phase::Static));
    prop_assert_eq!(parse_value(text).map_err(|error| error.phase()), theirs, "{}", text);
    Ok(())
}

fn pieces(of: &'static [&'static str], most: usize) -> impl Strategy<Value = String> + Clone {
    prop::collection::vec(select(of), 0..=most).prop_map(|pieces| pieces.concat())
}

fn valid_text() -> impl Strategy<Value = String> {
    const CHARACTERS: &[&str] = &[
        "a",
        "b",
        " ",
        "é",
        "😀",
        "\u{7F}",
        "\u{2028}",
        "\u{FEFF}",
        "/",
        r"\/",
        r#"\""#,
        r"\\",
        r"\b",
        r"\f",
        r"\n",
        r"\r",
        r"\t",
        r"\u0061",
        r"\u0000",
        r"\u00E9",
        r"\uFFFF",
        r"\uD83D\ude00",
    ];
    const WHOLES: &[&str] = &["0", "7", "120", "9223372036854775807", "9223372036854775808"];
    const FRACTIONS: &[&str] = &["", "", ".0", ".25", ".1000000000000000055511151231257827"];
    const EXPONENTS: &[&str] = &["", "", "", "e0", "E+2", "e-02", "e-400", "e308"];
    let blank = pieces(&[" ", "\t", "\n", "\r"], 1);
    let string = pieces(CHARACTERS, 3).prop_map(|inside| format!("\"{inside}\""));
    let number =
        [&["", "-"][..], WHOLES, FRACTIONS, EXPONENTS].map(select).prop_map(|parts| parts.concat());
    let word = select(&["true", "false", "null"][..]).prop_map(str::to_owned);
    prop_oneof![string.clone(), number, word].prop_recursive(3, 12, 3, move |value| {
        let padded =
            (blank.clone(), value, blank.clone()).prop_map(|(a, b, c)| a + &b + &c).boxed();
        let member = (string.clone(), blank.clone(), padded.clone())
            .prop_map(|(key, blank, value)| format!("{key}{blank}:{value}"));
        prop_oneof![
            prop::collection::vec(padded, 0..4).prop_map(|items| format!("[{}]", items.join(","))),
            prop::collection::vec(member, 0..4)
                .prop_map(|items| format!("{{{}}}", items.join(","))),
        ]
    })
}

const STRAYS: &[&str] = &[
    ",", ":", "[", "]", "{", "}", "\"", "'", "\\", "0", "-", "+", ".", "e", "//", "\n", "\0",
    "\u{C}", "\u{A0}", "\u{FEFF}", "٣", r"\uD800", r"\uDC00", r"\u12", r"\x41", "NaN", "True", "1",
    " ",
];

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn valid_texts_have_the_values_that_serde_json_gives(text in valid_text()) {
        prop_assert!(serde_json::from_str::<Json>(&text).is_ok());
        agrees_with_serde(&text)?;
    }

    #[test]
    fn damaged_texts_are_judged_as_serde_json_judges_them(
        text in valid_text(),
        place: prop::sample::Index,
        removed in 0..2_usize,
        stray in pieces(STRAYS, 1),
    ) {
        let mut characters: Vec<char> = text.chars().collect();
        let start = place.index(characters.len() + 1);
        characters.splice(start..characters.len().min(start + removed), stray.chars());
        agrees_with_serde(&String::from_iter(characters))?;
    }
}

#[rstest]
#[case("", 1, "expected a value, found the end")]
#[case("[1 2]", 4, "expected `,` or `]`, found `2`")]
#[case("{a: 1}", 2, "expected a key in double quotes or `}`, found `a`")]
#[case("[1.]", 4, "expected a digit, found `]`")]
#[case("[-x]", 3, "expected a digit, found `x`")]
#[case("1 1", 3, "expected the end, found `1`")]
#[case("\"é\n\"", 3, "expected `\"`, found a line break")]
#[case(r#""a\q""#, 3, "this is no JSON escape; to write a backslash, double it")]
#[case("\u{FEFF}1", 1, "the text starts with a byte-order mark")]
#[case(r#""a\uD800b""#, 3, "this escape is half of a surrogate pair")]
fn a_syntax_error_says_what_is_wrong(
    #[case] text: &str,
    #[case] column: usize,
    #[case] message: &str,
) {
    let error = parse_value(text).unwrap_err();
    assert_eq!((error.position(), error.message()), (Some(Position { line: 1, column }), message));
}

#[rstest]
#[case("[1, // one\n2]", "JSON has no comments")]
#[case("[1, ]", "no comma after the last item")]
fn habits_of_looser_dialects_are_named(#[case] text: &str, #[case] note: &str) {
    assert!(parse_value(text).unwrap_err().notes()[0].contains(note));
}
