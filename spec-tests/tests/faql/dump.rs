//! The reader of `debugDumpSemanticsTree()` output.

use clausewise_common::Phase;
use clausewise_faql::ast::State;
use clausewise_faql::{Node, Prop, Tree, Value, dump};
use clausewise_spec_tests::{on_small_stack, seeded};
use proptest::prelude::*;
use rstest::rstest;

use crate::{failing, reported};

const DUMP: &str = r#"SemanticsNode#0
 │ Rect.fromLTRB(0.0, 0.0, 360.0, 640.0)
 │
 ├─SemanticsNode#3
 │ │ Rect.fromLTRB(0.0, 0.0, 360.0, 56.0)
 │ │ merge boundary ⛔️
 │ │ flags: isHeader
 │ │
 │ └─SemanticsNode#4
 │     merged up ⬆️
 │     Rect.fromLTRB(0.0, 0.0, 48.0, 48.0)
 │     label:
 │       "Orders
 │
 │         2 "open""
 │
 └─SemanticsNode#12
     Rect.fromLTRB(8.0, 64.0, 96.0, 112.0)
     actions: focus, longPress🚫️, tap
     flags: isButton, hasEnabledState, hasSelectedState,
       isFocusable
     label: "Pay with the card that ends in 4242, and save it for
       later"
"#;

fn node(id: &str, role: Option<&str>, label: Option<&str>, states: &[State]) -> Node {
    let text = |label: &str| Prop::Constant(Value::String(label.to_owned().into()));
    Node {
        role: role.map(str::to_owned),
        label: label.map(str::to_owned),
        states: states.iter().copied().collect(),
        props: label.map(|label| ("label".to_owned(), text(label))).into_iter().collect(),
        ..Node::new(id)
    }
}

fn expected() -> Tree {
    use State::*;
    let pay = "Pay with the card that ends in 4242, and save it for later";
    Tree::new([
        (0, node("0", None, None, &[Enabled])),
        (
            1,
            node(
                "3",
                Some("header"),
                Some("Orders\n\n  2 \"open\""),
                &[Enabled, MergesDescendants],
            ),
        ),
        (1, node("12", Some("button"), Some(pay), &[Focusable, HasTap])),
    ])
    .unwrap()
}

/// The dump with each line, numbered from 0, rewritten.
fn logged(rewrite: impl Fn(usize, &str) -> String) -> String {
    DUMP.lines().enumerate().map(|(number, line)| rewrite(number, line) + "\n").collect()
}

/// The root of a dump that has only these properties.
fn root_with(properties: &str) -> Node {
    let lines: String = properties.lines().map(|line| format!("   {line}\n")).collect();
    let trees = dump::read(&format!("SemanticsNode#0\n{lines}")).unwrap();
    trees[0].outline().next().unwrap().1.clone()
}

#[rstest]
#[case::plain(DUMP.to_owned())]
#[case::windows(format!("\u{FEFF}{}", DUMP.replace('\n', "\r\n")))]
#[case::indented(logged(|_, line| format!("    {line}")))]
#[case::android(logged(|_, line| format!("I/flutter ( 412): {line}")))]
#[case::ios(logged(|_, line| format!("flutter: {line}")))]
#[case::ios_suffix(logged(|_, line| format!("flutter: {line}<…>")))]
#[case::ios_colours(logged(|_, line| format!(r"flutter: \^[[38;5;2m{line}\^[[0m <…>")))]
#[case::ios_bytes(logged(|_, line| format!("Runner[7] <Notice>: flutter: {}", line.replace('│', r"\M-b\M^T\M^B"))))]
#[case::first_line_trimmed(logged(|_, line| format!("    {line}")).trim_start().into())]
#[case::first_line_indented(format!(" {DUMP}"))]
#[case::logcat_times(logged(|n, line| format!("03-09 10:15:{n:02}.120  412  430 I flutter : {line}")))]
#[case::times_of_any_width(logged(|n, line| format!("[+{n} ms] I/flutter (412): {line}")))]
#[case::ci_times(logged(|n, line| format!("test\tRun tests\t2025-03-09T10:15:{n:02}Z {line}")))]
#[case::prefix_once(format!("flutter: {DUMP}"))]
#[case::prefix_then_blanks(logged(|n, line| format!("{:9}{line}", if n == 0 { "flutter:" } else { "" })))]
#[case::coloured(logged(|_, line| format!("\u{1B}[38;5;2mflutter: {line}\u{1B}[0m")))]
#[case::from_a_web_page(logged(|n, line| format!("flutter: {line}").replacen(' ', "\u{A0}", n)))]
#[case::carriage_returns(DUMP.replace('\n', "\r"))]
#[case::surrounded(format!("Launching…\nTapped SemanticsNode#12\nok\n{DUMP}Done.\n        at \"main\"\n"))]
#[case::interrupted(logged(|_, line| format!("I/flutter ( 412): {line}\nD/EGL_emu ( 412):        \"swap\"")))]
fn a_dump_is_read_out_of_any_log(#[case] log: String) {
    assert_eq!(dump::read(&log).unwrap(), [expected()]);
}

#[test]
fn each_dump_of_a_log_is_a_tree() {
    let log = format!("{DUMP}\nReloaded.\n{}", logged(|_, line| format!("flutter: {line}")));
    assert_eq!(dump::read(&log).unwrap(), [expected(), expected()]);
}

#[rstest]
#[case("flags: isButton, isSlider, isTextField", "textField")]
#[case("flags: hasToggledState, isSlider", "slider")]
#[case("flags: hasCheckedState, hasToggledState", "switch")]
#[case("flags: isButton, hasCheckedState", "checkbox")]
#[case("flags: hasCheckedState, isInMutuallyExclusiveGroup", "radio")]
#[case("flags: isLink, isButton, isInMutuallyExclusiveGroup", "button")]
#[case("flags: isImage, isLink", "link")]
#[case("flags: isHeader, isImage\nrole: none", "image")]
#[case("flags: isButton\nrole: SemanticsRole.menuItem", "menuItem")]
#[case("flags: isSelected\nrole: tab", "tab")]
fn a_named_role_or_else_the_first_flag_gives_the_role(
    #[case] properties: &str,
    #[case] role: &str,
) {
    assert_eq!(root_with(properties).role.as_deref(), Some(role));
}

#[rstest]
#[case("flags: hasEnabledState", &[])]
#[case("flags: hasEnabledState, isEnabled, isChecked", &[State::Enabled, State::Checked])]
#[case("flags: isToggled, isHidden", &[State::Enabled, State::Toggled, State::Hidden])]
#[case("actions: longPress, tap🚫️", &[State::Enabled, State::HasLongPress])]
#[case("actions: focus", &[State::Enabled, State::Focusable])]
#[case("flags: isTextField", &[State::Enabled, State::Focusable])]
#[case("flags: isTextField, hasEnabledState", &[])]
#[case("customActions: tap\nlabel: \"flags: isHidden\"", &[State::Enabled])]
fn flags_and_actions_give_the_states(#[case] properties: &str, #[case] states: &[State]) {
    assert_eq!(root_with(properties).states, states.iter().copied().collect());
}

#[rstest]
#[case("value: \"50%\"", "value", "50%")]
#[case("hint: \"a: b\" [SpellOutStringAttribute(TextRange(start: 0,\n  end: 1))]", "hint", "a: b")]
#[case("tooltip: \"See SemanticsNode#1\n  now\"", "tooltip", "See SemanticsNode#1 now")]
#[case("identifier:\n  \"a\n  └─SemanticsNode#1\n  │b\"", "identifier", "a\n└─SemanticsNode#1\n│b")]
fn strings_become_props(#[case] properties: &str, #[case] key: &str, #[case] text: &'static str) {
    let expected = [(key.to_owned(), Prop::Constant(Value::String(text.into())))];
    assert_eq!(root_with(properties).props, expected.into());
}

#[test]
fn an_empty_string_is_none() {
    assert_eq!(root_with("label: \"\"\ntooltip: \"\""), node("0", None, None, &[State::Enabled]));
}

/// `%` stands for 56 letters.
#[rstest]
#[case::long_first_word("\"%abc\nnow\"", "%abc now")]
#[case::short_lines("\"Ferns\nMoss\"", "Ferns\nMoss")]
#[case::wrap_after_a_break("\"Ferns\n% ab\nshade\"", "Ferns\n% ab shade")]
#[case::the_word_just_fitted("\"Ferns\n% ab\nsun x\"", "Ferns\n% ab\nsun x")]
#[case::one_must_be_a_break("\"Ferns\n%abc\nshade\"", "Ferns\n%abc shade")]
#[case::empty_line("\"%abcdefghij\n\nshade\"", "%abcdefghij\n\nshade")]
#[case::astral_letters_count_twice("\"a\n%😀😀\nsun x\"", "a\n%😀😀 sun x")]
fn a_full_line_was_wrapped_and_any_other_was_broken(#[case] printed: &str, #[case] label: &str) {
    let [printed, label] = [printed, label].map(|text| text.replace('%', &"x".repeat(56)));
    let printed = format!("label:\n{printed}").replace('\n', "\n  ");
    assert_eq!(root_with(&printed).label, Some(label));
}

/// A settings page with an open menu, on which nothing is wrong.
const SCREEN: &str = include_str!("screen.log");
const EXAMPLE_RULES: &str = concat!(
    include_str!("../../../docs/examples/faql/rules/names.faql"),
    include_str!("../../../docs/examples/faql/rules/structure.faql")
);

#[rstest]
#[case::as_it_is("", "", &[])]
#[case::unnamed_action_button("tooltip: \"Add a plant\"", "", &["20"])]
#[case::unnamed_tile("label: \"Water daily\"", "", &["5"])]
#[case::unnamed_field("hint: \"Search\"", "value: \"fern\"", &["10"])]
#[case::unnamed_menu_item("label: \"Rename\"", "", &["31"])]
#[case::unnamed_image_button("tooltip: \"Enlarge\"", "", &["13"])]
#[case::bare_tap_target("actions: dismiss, tap", "actions: tap", &["30"])]
#[case::two_targets_in_a_tile("flags: isImage, hasSelectedState", "actions: tap", &["5"])]
fn the_example_rules_find_just_the_faults_of_a_screen(
    #[case] line: &str,
    #[case] fault: &str,
    #[case] ids: &[&str],
) {
    let fault = if fault.is_empty() && !line.is_empty() { "textDirection: ltr" } else { fault };
    let trees = dump::read(&SCREEN.replace(line, fault)).unwrap();
    assert_eq!(reported(EXAMPLE_RULES, &trees[0]).unwrap(), ids);
}

#[test]
fn a_merge_boundary_is_one_node_with_all_that_is_merged_into_it() {
    let tree = &dump::read(SCREEN).unwrap()[0];
    let tile = r#"role == "switch" && toggled && has_tap && focusable && children.length == 0
        && prop("label") as string == "Water daily" && prop("hint") as string == "Off\nAt dawn""#;
    assert_eq!(failing(&format!("!({tile})"), tree), ["5"]);
}

#[rstest]
#[case("role(menuItem)", &["31"])]
#[case("role(button)", &["13", "20", "31"])]
#[case("role(image)", &["5", "13"])]
#[case("kind(action)", &["13", "20", "31"])]
fn a_selector_sees_every_flag(#[case] selector: &str, #[case] ids: &[&str]) {
    let source = format!("rule \"r\" on {selector} {{ ensure: false report: \"m\" }}");
    assert_eq!(reported(&source, &dump::read(SCREEN).unwrap()[0]).unwrap(), ids);
}

#[rstest]
#[case("#")]
#[case("#<id>")]
#[case("#N")]
#[case("#00000")]
fn nodes_without_ids_are_named_by_their_lines(#[case] mark: &str) {
    let log =
        ["#12", "#0", "#3", "#4"].iter().fold(DUMP.to_owned(), |log, id| log.replace(id, "#%"));
    let trees = dump::read(&log.replace("#%", mark)).unwrap();
    assert_eq!(failing("false", &trees[0]), ["line 1", "line 4", "line 17"]);
}

#[rstest]
#[case::last(without(0..16), &["12"])]
#[case::side_by_side(without(0..3), &["3", "12"])]
#[case::from_inside_a_merge(without(0..8), &["4", "12"])]
#[case::from_the_branch_on(without(0..3).trim_start().into(), &["3", "12"])]
#[case::from_the_name_on(without(0..3).replacen(" ├─", "", 1), &["3", "12"])]
#[case::logged(without(0..3).lines().map(|line| format!("I/flutter ( 412): {line}\n")).collect(), &["3", "12"])]
fn a_copied_branch_is_read_as_one(#[case] log: String, #[case] ids: &[&str]) {
    let found = dump::read_with_branches(&log).unwrap();
    assert!(found.iter().all(|own| own.is_branch));
    let labelled: Vec<String> =
        found.iter().flat_map(|own| failing("is_empty", &own.tree)).collect();
    assert_eq!(labelled, ids);
}

fn without(lines: std::ops::Range<usize>) -> String {
    let kept = DUMP.lines().enumerate().filter(|(number, _)| !lines.contains(number));
    kept.map(|(_, line)| format!("{line}\n")).collect()
}

#[rstest]
#[case::empty(String::new(), "no line ends in `SemanticsNode#`")]
#[case::semantics_off("flutter: Semantics not generated for RenderView#1.".into(), "holds no tree")]
#[case::header_alone(without(1..99), "line 1: the dump is cut off")]
#[case::root_alone(without(3..99), "line 1: the dump is cut off: this node's children")]
#[case::no_last_child(without(16..99), "line 4: the dump is cut off: this node's next sibling")]
#[case::no_grandchild(without(8..16), "line 4: the dump is cut off: this node's children")]
#[case::last_header_alone(without(17..99), "line 17: the dump is cut off: no properties")]
#[case::half_the_flags(without(20..99), "line 20: the dump is cut off: the rest of `flags`")]
#[case::half_a_label(without(22..99), "line 22: the dump is cut off: `label` has no closing quote")]
#[case::no_child_header(without(8..9), "line 4: the dump is cut off: this node's children")]
#[case::no_sibling_header("SemanticsNode#0\n   Rect.fromLTRB()\n   Rect.fromLTRB()".into(), "line 3: the dump is cut off: the header")]
#[case::no_root(without(0..3), "line 1: SemanticsNode#3 does not fit")]
#[case::no_parent(without(3..8), "line 4: SemanticsNode#4 does not fit")]
#[case::unindented(logged(|_, line| line.trim_start().into()), "line 4: SemanticsNode#3 does not fit")]
#[case::misdecoded(DUMP.replace('─', "â”€").replace('│', "â”‚"), "UTF-8")]
#[case::same_id(DUMP.replace("#12", "#3"), "two nodes have the id `3`")]
fn a_broken_dump_is_refused(#[case] log: String, #[case] words: &str) {
    let error = dump::read(&log).unwrap_err();
    let said = format!("{} {}", error.message(), error.notes().join(" "));
    assert_eq!(error.phase(), Phase::Request);
    assert!(said.contains(words), "{said}");
}

#[test]
fn a_dump_500_deep_is_read() {
    let level = |depth: usize| format!("{}└─SemanticsNode#{depth}\n", " ".repeat(2 * depth - 1));
    let log = "SemanticsNode#0\n".to_owned() + &(1..=500).map(level).collect::<String>();
    let trees = on_small_stack(|| dump::read(&log)).unwrap();
    assert!(trees[0].outline().map(|(depth, _)| depth).eq(0..=500));
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn a_damaged_dump_gives_trees_or_a_request_error(at in 0..600usize, cut in 0..9usize, junk in "[ │├└─\n\":#0é]{0,4}") {
        let log: Vec<char> = logged(|_, line| format!("flutter: {line}")).chars().collect();
        let damaged: String = log[..at].iter().copied().chain(junk.chars()).chain(log[at + cut..].iter().copied()).collect();
        match dump::read(&damaged) {
            Ok(trees) => prop_assert!(!trees.is_empty()),
            Err(error) => prop_assert_eq!(error.phase(), Phase::Request),
        }
    }
}
