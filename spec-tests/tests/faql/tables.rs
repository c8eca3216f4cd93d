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
#[case("is_not_empty && enabled && !hidden", &[])]
#[case(r#"ancestors.none(role == "button")"#, &[])]
#[case(r#"prop("n").is_resolved && prop("n") as int == 5"#, &[])]
#[case(r#"prop("absent") as int > 0 || prop("absent") as int == 0"#, &[])]
#[case(r#"1 + 2 - 3 < 6 / 2 && " A" ~= "a""#, &[])]
#[case("!!enabled", &[1])]
#[case("3 - 2 - 1 == 0", &[1])]
#[case("true /* a */", &[3])]
#[case("true\u{A0}", &[4])]
#[case("nothing", &[5])]
#[case("01 == 1", &[6])]
#[case(r#"role == "\t""#, &[7])]
#[case("\"e\u{301}\" == \"é\"", &[8])]
#[case("is_empty", &[11])]
#[case(r#"ancestors.any(role == "")"#, &[12])]
#[case(r#"!prop("absent") as bool"#, &[17])]
#[case(r#"(prop("absent") as bool && true) == false"#, &[17])]
#[case(r#"prop("absent") as int != 0"#, &[18])]
#[case(r#"prop("absent") as int + 1 > 0"#, &[19])]
#[case("9223372036854775807 + 1 > 0", &[20])]
#[case("7 / 2 > 0", &[21])]
#[case("false && 1", &[22])]
#[case("1 == true", &[23])]
#[case(r#""É" ~= "é""#, &[24])]
#[case(r#"prop("n") == 5"#, &[25])]
#[case(r#"prop("n") as bool"#, &[26])]
#[case(r#"prop("absent").is_resolved"#, &[27])]
#[case(r#"prop("float").is_resolved"#, &[28])]
#[case(r#"prop("label") as string == "Go""#, &[29])]
#[case("children.all(hidden)", &[31])]
#[case("next_focus.length == 0", &[32, 33])]
fn a_run_touches_the_rulings_that_decide_it(#[case] condition: &str, #[case] rulings: &[u8]) {
    let button = Node {
        role: Some("button".into()),
        label: Some("Go".into()),
        states: [State::Enabled].into_iter().collect(),
        props: [("n".into(), Prop::Constant(Value::Int(5))), ("float".into(), Prop::Opaque)].into(),
        ..Node::new("go")
    };
    let tree = Tree::new([(0, Node::new("root")), (1, button)]).unwrap();
    let source = format!("rule \"r\" on role(button) {{ ensure: {condition} report: \"m\" }}");
    let run =
        || RuleSet::compile(&source, Features::NONE)?.eval(&tree, &Kinds::default()).map(drop);
    assert_eq!(ruling::record(run).1, rulings);
}
