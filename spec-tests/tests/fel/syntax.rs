//! Parse trees: precedence against the table, the two forms of `if`, and printing.

use clausewise_common::Phase;
use clausewise_fel::{Features, RESERVED_WORDS, Value, quote};
use clausewise_spec_tests::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use rstest::rstest;

use crate::{tree, value};

/// The infix rows of the Operator Precedence Table (G5).
const TABLE: [(u8, &[&str]); 8] = [
    (2, &["or"]),
    (3, &["and"]),
    (4, &["=", "!="]),
    (5, &["<", ">", "<=", ">="]),
    (MEMBERSHIP, &["in", "not in"]),
    (7, &["??"]),
    (8, &["+", "-", "&"]),
    (9, &["*", "/", "%"]),
];
const TERNARY: u8 = 1;
const MEMBERSHIP: u8 = 6;
const PREFIX: u8 = 10;
const ATOM: u8 = 11;

/// An expression written with only the parentheses that the table calls for, and its tree.
#[derive(Clone, Debug)]
struct Written {
    text: String,
    tree: String,
    precedence: u8,
}

impl Written {
    fn new(precedence: u8, text: String, tree: String) -> Written {
        Written { text, tree, precedence }
    }

    fn at_least(&self, precedence: u8) -> String {
        if self.precedence < precedence { format!("({})", self.text) } else { self.text.clone() }
    }
}

fn written() -> impl Strategy<Value = Written> {
    let atoms =
        select(vec!["1", "2.50", "'a'", "null", "$", "$a", "$a[*].b", "@x.y", "@2025-01-31"]);
    let infixes = TABLE.iter().flat_map(|(level, row)| row.iter().map(|symbol| (*level, *symbol)));
    let infixes: Vec<_> = infixes.collect();
    let leaf = atoms.prop_map(|atom| Written::new(ATOM, atom.into(), atom.into()));
    leaf.prop_recursive(5, 40, 3, move |inner| {
        let three = || [inner.clone(), inner.clone(), inner.clone()];
        prop_oneof![
            8 => (select(infixes.clone()), three()).prop_map(|((level, symbol), [a, b, _])| {
                let left = a.at_least(level + u8::from(level == MEMBERSHIP));
                let text = format!("{left} {symbol} {}", b.at_least(level + 1));
                Written::new(level, text, format!("({} {} {})", symbol.replace(' ', "-"), a.tree, b.tree))
            }),
            2 => (select(vec![("not ", "not"), ("-", "neg")]), inner.clone()).prop_map(|((symbol, head), a)| {
                Written::new(PREFIX, format!("{symbol}{}", a.at_least(PREFIX)), format!("({head} {})", a.tree))
            }),
            1 => three().prop_map(|[a, b, c]| {
                let text = format!("{} ? {} : {}", a.at_least(TERNARY + 1), b.text, c.at_least(TERNARY));
                Written::new(TERNARY, text, format!("(?: {} {} {})", a.tree, b.tree, c.tree))
            }),
            1 => three().prop_map(|[a, b, c]| {
                let text = format!("if {} then {} else {}", a.at_least(TERNARY), b.at_least(TERNARY), c.at_least(TERNARY));
                Written::new(0, text, format!("(if {} {} {})", a.tree, b.tree, c.tree))
            }),
            1 => three().prop_map(|[a, b, _]| {
                let text = format!("let x = {} in {}", a.at_least(MEMBERSHIP + 1), b.text);
                Written::new(0, text, format!("(let x {} {})", a.tree, b.tree))
            }),
            1 => three().prop_map(|[a, b, c]| {
                let text = format!("if({}, [{}], {{k: {}}}.k)", a.text, b.text, c.text);
                let tree = format!("(call if {} (array {}) (path (object ('k' {})) .k))", a.tree, b.tree, c.tree);
                Written::new(ATOM, text, tree)
            }),
        ]
    })
}

/// Each character of `text` in one of the spellings that a string between `mark`s allows.
fn spelled(text: &[(char, u8)], mark: char) -> String {
    let spell = |&(character, choice): &(char, u8)| {
        let units = character.encode_utf16(&mut [0; 2]).to_vec();
        let short = "\\'\"\n\r\t".find(character).map(|index| &"\\'\"nrt"[index..=index]);
        match (choice % 4, short) {
            (0, _) => units.iter().map(|unit| format!("\\u{unit:04x}")).collect(),
            (1, _) => units.iter().map(|unit| format!("\\u{unit:04X}")).collect(),
            (choice, Some(letter)) if choice == 2 || character == mark || character == '\\' => {
                format!("\\{letter}")
            }
            _ => character.to_string(),
        }
    };
    format!("{mark}{}{mark}", text.iter().map(spell).collect::<String>())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn grouping_follows_the_precedence_table(written in written()) {
        prop_assert_eq!(tree(&written.text), Ok(written.tree));
    }

    #[test]
    fn printing_and_parsing_agree(written in written()) {
        let printed = clausewise_fel::parse(&written.text, Features::default()).unwrap().to_string();
        prop_assert_eq!(printed, written.text);
    }

    #[test]
    fn a_gap_may_replace_any_space(written in written(), gap in select(vec!["\t", "\r\n", " /* |> */ ", " // '\r"])) {
        prop_assert_eq!(tree(&format!(" {} ", written.text).replace(' ', gap)), Ok(written.tree));
    }

    #[test]
    fn every_spelling_of_a_character_reads_back(text in prop::collection::vec(any::<(char, u8)>(), 0..12), mark in select(vec!['\'', '"'])) {
        let plain: String = text.iter().map(|(character, _)| character).collect();
        prop_assert_eq!(value(&spelled(&text, mark)), Value::from(&*plain));
        prop_assert_eq!(value(&quote(&plain)), Value::from(plain));
    }

    #[test]
    fn no_other_escape_exists(character in any::<char>()) {
        let parsed = tree(&format!("'\\{character}'"));
        prop_assert_eq!(parsed.is_ok(), "\\'\"nrt".contains(character));
    }

    #[test]
    fn a_soup_of_tokens_parses_or_is_refused_with_a_position(tokens in prop::collection::vec(select(SOUP), 0..9)) {
        let source = tokens.concat();
        match clausewise_fel::parse(&source, Features { bang_not: true }) {
            Ok(parsed) => prop_assert_eq!(tree(&parsed.to_string()), Ok(parsed.tree())),
            Err(error) => prop_assert!(error.phase() == Phase::Syntax && error.position().is_some()),
        }
    }
}

const SOUP: &[&str] = &[
    "if", "let", " then ", " else ", " in ", "not", "!", "x", "1", ".", "$", "@", "(", ")", "[",
    "]", "{", "}", ",", ":", "?", "=", "-", "*", "/", "'", "\\", "é", " ", "\n",
];

#[rstest]
#[case("if (1) then 2 else 3", "(if 1 2 3)")]
#[case("if(1) + 2 then 3 else 4", "(if (+ 1 2) 3 4)")]
#[case("if(1).k ? 2 : 3 then 4 else 5", "(if (?: (path 1 .k) 2 3) 4 5)")]
#[case("if(1) + 2", "(+ (call if 1) 2)")]
#[case("if if(1) then 2 else 3", "(if (call if 1) 2 3)")]
#[case("if 1 ? 2 : if(3, 4, 5) then 6 else 7", "(if (?: 1 2 (call if 3 4 5)) 6 7)")]
#[case("if 1 ? 2 : if() then 6 else 7", "(if (?: 1 2 (call if)) 6 7)")]
#[case("if 1 then if (2) then 3 else 4 else if(5)", "(if 1 (if 2 3 4) (call if 5))")]
#[case("let x = if (1 in $a) then 2 else 3 in x", "(let x (if (in 1 $a) 2 3) x)")]
#[case("let x = 1 ? 2 : 3 in x in $a", "(let x (?: 1 2 3) (in x $a))")]
#[case("1.e3", "(path 1 .e3)")]
#[case("$a[007][*].if", "$a[7][*].if")]
#[case("@instance(\"p\").a[1]", "@instance('p').a[1]")]
fn reads_as_the_peg_does(#[case] source: &str, #[case] expected: &str) {
    assert_eq!(tree(source).unwrap(), expected);
}

/// The keyword form is tried first and keeps what it takes, though the call would have done.
#[rstest]
#[case("if 1 ? 2 : if(3) then 4 else 5")]
#[case("if(1, 2, 3) then 4 else 5")]
#[case("if (1) then 2")]
#[case("1 + if (1) then 2 else 3")]
fn the_peg_does_not_go_back(#[case] source: &str) {
    assert_eq!(tree(source).unwrap_err().phase(), Phase::Syntax);
}

/// The grammar spells the words itself; this keeps the library's list equal to them.
#[test]
fn the_reserved_words_are_the_grammars() {
    for word in RESERVED_WORDS {
        assert!(tree(&format!("let {word} = 1 in 2")).is_err(), "{word}");
        assert!(tree(&format!("let {word}_ = 1 in {word}_")).is_ok(), "{word}");
    }
}

#[test]
fn bang_is_not_only_with_its_feature() {
    let parsed = clausewise_fel::parse("!!$a != !$b", Features { bang_not: true }).unwrap();
    assert_eq!(parsed.tree(), "(!= (not (not $a)) (not $b))");
    assert!(tree("!$a").is_err());
}
