//! Printing and parsing, comments, and the ATerm reader.

use clausewise_flowspec::{Features, Value, ast::Infix, parse, parse_expr, read_aterm};
use clausewise_spec_tests::seeded;
use proptest::{collection::vec, prelude::*, sample::select};
use rstest::rstest;

use crate::{SPOOFAX, example_file, program};

/// Expressions of every form, with brackets around every part, so the printer must choose its own.
fn expressions() -> impl Strategy<Value = String> {
    let leaves = ["x", "0", "-7", "true", r#""a\"\n/*""#, "()", "{}", "A()", "L.top", "Var{x}"];
    let forms = [
        "!$",
        "-$",
        "$[$]",
        "f($, $)",
        "A($)",
        "($, $)",
        "{$, $}",
        "{$ |-> $}",
        "position($)",
        "if $ then $ else $",
        "match $ with | A(y@_) => $ | (-1, y) => $",
        "Map[K, L].lub($, $)",
        "{$ | x <- $, $}",
        "{$ |-> $ | k |-> v <- $, match $ with | A() | _}",
        "{$ | }",
        "Set.fromList($)",
    ];
    let infix = select(Infix::ALL).prop_map(|operator| format!("$ {} $", operator.spelling()));
    let form = prop_oneof![select(forms.to_vec()).prop_map(str::to_owned), infix];
    select(leaves.to_vec()).prop_map(str::to_owned).prop_recursive(4, 40, 3, move |inner| {
        (form.clone(), vec(inner, 4)).prop_map(|(form, parts)| {
            parts.iter().fold(form, |text, part| text.replacen('$', &format!("({part})"), 1))
        })
    })
}

/// Block comments that are closed, with the marks of line comments and strings among their text.
fn comments() -> impl Strategy<Value = String> {
    let text =
        select(&[" ", "x", "\n", " // ", "\"", " * ", " / ", "é"][..]).prop_map(str::to_owned);
    let enclosed = |inner: Vec<String>| format!("/*{}*/", inner.concat());
    let contents = text.prop_recursive(5, 30, 4, move |inner| vec(inner, 0..4).prop_map(enclosed));
    vec(contents, 0..4).prop_map(enclosed)
}

fn terms() -> impl Strategy<Value = String> {
    let number = any::<i64>().prop_map(|it| it.to_string());
    let text = any::<String>().prop_map(|it| Value::from(&*it).to_string());
    prop_oneof![number, text].prop_recursive(4, 30, 4, |inner| {
        let brackets = select(&[("A-b_1(", ")"), ("(", ")"), ("[", "]")][..]);
        (brackets, vec(inner, 0..4))
            .prop_map(|((open, close), all)| format!("{open}{}{close}", all.join(", ")))
    })
}

fn assert_paths(term: &Value, path: &[usize]) {
    assert_eq!(term.path().map(|it| it.indices()).as_deref(), Some(path));
    for (index, child) in term.subterms().iter().enumerate() {
        assert_paths(child, &[path, &[index]].concat());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_printed_expression_parses_to_the_same_tree(source in expressions()) {
        let parsed = parse_expr(&source, SPOOFAX).unwrap();
        let printed = parsed.to_string();
        let again = parse_expr(&printed, SPOOFAX).map(|it| it.tree());
        prop_assert_eq!(again, Ok(parsed.tree()), "{}", printed);
    }

    #[test]
    fn a_comment_ends_at_its_own_closing_mark(comment in comments()) {
        let sum = |between: &str| program("").eval(&format!("1{between}+ 2")).ok();
        prop_assert_eq!(sum(&comment), Some(3.into()));
        prop_assert_eq!(sum(&format!("/* {comment}")), Some(1.into()), "one mark too few");
        prop_assert_eq!(sum(&format!("{comment} */ ")), None, "one mark too many");
    }

    #[test]
    fn a_subject_prints_as_it_was_read_and_knows_its_paths(text in terms()) {
        let term = read_aterm(&text).unwrap();
        prop_assert_eq!(term.to_string(), text);
        assert_paths(&term, &[]);
    }
}

#[rstest]
#[case("1 + 2 * 3 - 4", "(- (+ 1 (* 2 3)) 4)")]
#[case(r"a || b && c == d < e in f \/ g + h", r"(|| a (&& b (== c (< d (in e (\/ f (+ g h)))))))")]
#[case("-x * !y", "(* (negate x) (not y))")]
#[case("7 -2", "(- 7 2)")]
#[case("3<-1", "(< 3 -1)")]
#[case("1 + if a then b else c + d", "(+ 1 (if a b (+ c d)))")]
#[case(
    "match a with | _ => match b with | x => 1 | y => 2",
    "(match a (=> _ (match b (=> x 1) (=> y 2))))"
)]
#[case("{match a with | _ => 1 | x<-s}", "(set-of (match a (=> _ 1)) (each x s))")]
#[case("{k |-> v | (k |-> v) <- m, k < -1}", "(map-of k v (each-binding k v m) (when (< k -1)))")]
#[case("{x | match x with | A() | (_, y)}", "(set-of x (matches x (term A) (tuple _ y)))")]
#[case("Map[a * b, L].bottom", "(.bottom (of Map (product a b) L))")]
#[case("-m[a][b]", "(negate (index (index m a) b))")]
fn the_tree_shows_the_grouping(#[case] source: &str, #[case] tree: &str) {
    assert_eq!(parse_expr(source, SPOOFAX).unwrap().tree(), tree);
}

#[test]
fn the_tree_of_a_module_shows_every_section() {
    let source = "module m imports a/b external c/-
        control-flow rules node A() root R(x) = start -> node x -> end, this
        properties p: MaySet(name) external q: int
        property rules p(_.start) = {} p(a -> b) = y where y = 1 p(a -> (b)) = 2
        types T = | A() | B(int)
        lattices L where type = T top = 1 lub(a, b) = a
        functions f(x: int) = x";
    let tree = "(module m (import a/b) (external c/-) \
        (control-flow-rules (node-rule (term A)) \
        (root (term R x) (chain start (node x) end) (chain this))) \
        (properties (: p (of MaySet name)) (external (: q int))) \
        (property-rules (rule p (at-start _) (set)) (rule p (either a b) y (where y 1)) \
        (rule p (forward a b) 2)) \
        (types (datatype T (constructor A) (constructor B int))) \
        (lattices (lattice L (type T) (top 1) (lub a b a))) \
        (functions (function f (: x int) x)))";
    let module = parse(source, SPOOFAX).unwrap();
    assert_eq!(module.tree(), tree);
    assert_eq!(parse(&module.to_string(), SPOOFAX).unwrap().tree(), tree);
}

#[rstest]
fn a_printed_example_parses_to_the_same_tree(
    #[values("imp", "live", "reaching", "available", "busy", "constants")] name: &str,
) {
    let module = parse(&example_file(&format!("{name}.flo")), Features::default()).unwrap();
    assert_eq!(parse(&module.to_string(), Features::default()).unwrap().tree(), module.tree());
}

#[rstest]
#[case(" A ( 1 ,\r\n\tB ) ", "A(1, B())")]
#[case(r#"A(1{X}, "s"{}){Y([2]){Z}, 3}"#, r#"A(1, "s")"#)]
#[case("(007)", "(7)")]
#[case("-9223372036854775808", "-9223372036854775808")]
#[case(r#""\a\b\e\f\v\01\'""#, "\"\x07\x08\x1b\x0c\x0b\x001'\"")]
#[case(r#""\u00e9\uD83D\ude00""#, r#""é😀""#)]
#[case("\"a\r\n b\"", r#""a\r\n b""#)]
#[case("[Top$1(), Opt*, Sum+(x'), a.b, Größe]", "[Top$1(), Opt*(), Sum+(x'()), a.b(), Größe()]")]
#[case(r#"["two words"(1), "Plain"(), "1"()]"#, r#"["two words"(1), Plain(), "1"()]"#)]
#[case("[0.50, -2.5E-3, 1e2, 1.0E21, NaN]{Cost(0.25)}", "[0.5, -0.0025, 100.0, 1e21, NaN()]")]
#[case("[-Infinity]", r#"["-Infinity"()]"#)]
#[case("A(<B(1)>{c})", "A(<B(1)>)")]
fn aterm_text_is_read(#[case] text: &str, #[case] printed: &str) {
    let term = read_aterm(text).unwrap();
    assert_eq!(read_aterm(printed).as_ref(), Ok(&term));
    assert_eq!(term.to_string(), printed);
    assert_paths(&term, &[]);
}
