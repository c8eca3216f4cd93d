//! What the corpus cannot judge: parse trees, messages, positions and the marks of open rulings.

use clausewise_common::{Phase, Position, ruling};
use clausewise_faql::ast::State;
use clausewise_faql::{Features, Kinds, Node, Prop, RuleSet, Tree, Value, parse};
use rstest::rstest;

use crate::ensuring;

#[rstest]
#[case("1 - 2 - 3", "(- (- 1 2) 3)")]
#[case("1 - (2 - 3)", "(- 1 (- 2 3))")]
#[case("a || b && c == d < e + f * -g", "(|| a (&& b (== c (< d (+ e (* f (- g)))))))")]
#[case("!a * b + c < d ~= e && f || g", "(|| (&& (~= (< (+ (* (! a) b) c) d) e) f) g)")]
#[case("a == b contains c matches d", "(matches (contains (== a b) c) d)")]
#[case(r#"-!prop("n") as int"#, r#"(- (! (as int (prop "n"))))"#)]
#[case(r#"prop("n").is_resolved"#, r#"(is_resolved (prop "n"))"#)]
#[case("children.all(siblings.length)", "(all children (length siblings))")]
#[case("007 /// why\n / 1", "(/ 7 1)")]
#[case(r#""\d\\\n""#, r#""\\d\\\n""#)]
fn expressions_group(#[case] source: &str, #[case] tree: &str) {
    let parsed = parse(&ensuring(source), Features::ALL);
    assert_eq!(parsed.unwrap().rules[0].ensure.to_sexp(), tree);
}

#[test]
fn a_rule_prints_as_source_and_as_a_tree() {
    let source = r#"rule"a"on any||kind(b){meta{c:"d"}when:((hidden))ensure:!(1<2)report:"e"}"#;
    let program = parse(source, Features::NONE).unwrap();
    assert_eq!(
        program.to_string(),
        "rule \"a\" on any || kind(b) {\n    meta { c: \"d\" }\n    when: hidden\n    \
         ensure: !(1 < 2)\n    report: \"e\"\n}\n"
    );
    assert_eq!(
        program.to_sexp(),
        r#"(rules (rule "a" (on any (kind b)) (meta (c "d")) (when hidden) (ensure (! (< 1 2))) (report "e")))"#
    );
}

/// Each condition stands alone on line 2.
#[rstest]
#[case("hidden &&)", Phase::Syntax, 10, "expected an expression, found `)`")]
#[case("hidden enabled", Phase::Syntax, 8, "expected an operator or `report:`, found `enabled`")]
#[case("children.count", Phase::Syntax, 10, "`length`")]
#[case(r#"prop("a") as float"#, Phase::Syntax, 14, "`bool`, `int` or `string`")]
#[case("9223372036854775808 > 0", Phase::Syntax, 1, "above 9223372036854775807")]
#[case("1.5 > 0", Phase::Syntax, 2, "no fractions")]
#[case("role == 'a'", Phase::Syntax, 9, "double quotes")]
#[case("true /* a */", Phase::Syntax, 7, "a comment starts with `//`")]
#[case("role as int", Phase::Syntax, 6, "nothing else can be cast")]
#[case("true when: true", Phase::Syntax, 6, "in that order")]
#[case(r#"role contains "a""#, Phase::Syntax, 6, "`text_ops`")]
#[case(r#"role matches "a""#, Phase::Syntax, 6, "`text_ops`")]
#[case(r#"1 == prop("a")"#, Phase::Static, 6, "`bare_props`")]
#[case(r#"widgetType == "A""#, Phase::Static, 1, "`widget_type`")]
#[case(r#""é" == type"#, Phase::Static, 8, "`widget_type`")]
#[case("true || focussable", Phase::Static, 9, "the names are focusable,")]
#[case("children", Phase::Static, 1, "`.length`")]
#[case("children.length", Phase::Static, 1, "`ensure:` needs a Bool, but this is an Int")]
#[case("children.any(role)", Phase::Static, 14, "`any` needs a Bool, but this is a String")]
#[case("1 < 2 < 3", Phase::Static, 1, "`<` needs an Int, but this is a Bool")]
#[case("1 + hidden > 0", Phase::Static, 5, "`+` needs an Int")]
fn an_error_says_where_and_why(
    #[case] condition: &str,
    #[case] phase: Phase,
    #[case] column: usize,
    #[case] words: &str,
) {
    let error =
        RuleSet::compile(&ensuring(&format!("\n{condition}\n")), Features::NONE).unwrap_err();
    let said = format!("{} {}", error.message(), error.notes().join(" "));
    assert!(said.contains(words), "{said}");
    assert_eq!((error.phase(), error.position()), (phase, Some(Position { line: 2, column })));
}

#[rstest]
#[case("", "expected `rule`, found the end")]
#[case(r#"rule "a on any {}"#, "never closed")]
#[case(r#"rule "a" on button {}"#, "`any`, `kind`, `role` or `type`")]
#[case(r#"rule "a" on any { ensure : true }"#, "no blank before a colon")]
#[case(r#"rule "a" on any { ensure: role matches role report: "" }"#, "string literal")]
#[case(r#"rule "a" on any { ensure: role matches "(" report: "" }"#, "invalid pattern")]
fn a_refused_file_names_the_cause(#[case] source: &str, #[case] words: &str) {
    let error = RuleSet::compile(source, Features::ALL).unwrap_err();
    let said = format!("{} {}", error.message(), error.notes().join(" "));
    assert!(said.contains(words), "{said}");
}

#[rstest]
#[case(&[], None, "no nodes")]
#[case(&[(0, "a"), (0, "b")], None, "`b` has no parent")]
#[case(&[(0, "a"), (2, "b")], None, "`b` has no parent")]
#[case(&[(0, "a"), (1, "a")], None, "two nodes have the id `a`")]
#[case(&[(0, "a")], Some(["a", "a"]), "lists `a` twice")]
#[case(&[(0, "a")], Some(["a", "b"]), "`b`, which is no node's id")]
fn a_bad_tree_is_refused(
    #[case] outline: &[(usize, &str)],
    #[case] order: Option<[&str; 2]>,
    #[case] words: &str,
) {
    let tree = Tree::new(outline.iter().map(|&(depth, id)| (depth, Node::new(id))));
    let error =
        tree.and_then(|tree| tree.with_focus_order(order.into_iter().flatten())).unwrap_err();
    assert_eq!(error.phase(), Phase::Request);
    assert!(error.message().contains(words), "{error}");
}

#[rstest]
#[case("is_not_empty && !!enabled && !hidden", "")]
#[case(r#"ancestors.none(role == "button") && children.all(hidden)"#, "")]
#[case(r#"prop("n").is_resolved && prop("n") as int == 5"#, "")]
#[case(r#"prop("absent") as int > 0 || 0 != prop("absent") as int"#, "")]
#[case(r#"3 - 2 - 1 < 7 / 2 && " É" ~= "é""#, "")]
#[case(r#"prop("absent").is_resolved || prop("absent") as bool"#, "")]
#[case(r#"ancestors.any(role == "")"#, "R12.absent")]
#[case(r#"!prop("absent") as bool"#, "R17.not")]
#[case(r#"!prop("absent").is_resolved"#, "R17.not")]
#[case(r#"prop("absent").is_resolved == false"#, "R27.missing")]
#[case(r#"(prop("absent") as bool && true) == false"#, "R17.result")]
#[case(r#"(prop("absent") as bool && true) == true"#, "")]
#[case("true || 1 / 0 > 0", "R21.zero")]
#[case("ancestors.any(true) && -7 / 2 > 0", "R21.negative")]
#[case("9223372036854775807 + 1 > 0", "R20")]
#[case("false && 1", "R22.non-bool")]
#[case(r#""a" < "b""#, "R22.non-int R22.same-type")]
#[case("1 == true", "R23.other-types")]
#[case(r#""ß" ~= "SS""#, "R24.special-case")]
#[case(r#"prop("n") as bool"#, "R26.across")]
#[case(r#"prop("label") as string == "Go""#, "R29.fields")]
#[case("next_focus.length == 0", "R32.ends R33.default R33.members")]
#[case("true /* a */", "R3.block-comments")]
#[case(r#""/* ' 01 $" == """#, "")]
#[case("null == null &&", "")]
#[case(r#"label == "Go""#, "R5.more-names R5.unknown-name")]
fn a_run_marks_the_points_that_could_decide_it(#[case] condition: &str, #[case] points: &str) {
    let button = Node {
        role: Some("button".into()),
        label: Some("Go".into()),
        states: [State::Enabled].into_iter().collect(),
        props: [("n".into(), Prop::Constant(Value::Int(5)))].into(),
        ..Node::new("go")
    };
    let tree = Tree::new([(0, Node::new("root")), (1, button)]).unwrap();
    let source = format!("rule \"r\" on role(button) {{ ensure: {condition} report: \"m\" }}");
    let run =
        || RuleSet::compile(&source, Features::NONE)?.eval(&tree, &Kinds::default()).map(drop);
    let marked: Vec<String> =
        ruling::record_points(run).1.iter().map(|point| point.id("faql")).collect();
    assert_eq!(marked.join(" ").replace("FAQL-", ""), points);
}
