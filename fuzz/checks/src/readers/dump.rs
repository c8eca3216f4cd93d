//! Any log is refused or gives trees of its own nodes, and a drawn tree is read back as it was.

use clausewise::Phase;
use clausewise_faql::{Tree, dump};
use clausewise_generators::Dice;

use crate::input::Input;

#[rustfmt::skip]
pub(crate) const WORDS: &[&str] = &[
    "SemanticsNode#", "SemanticsNode#7", "│", " │ ", "├─", "└─", "â”€", "??", "\u{A0}", "\u{1B}[0m",
    "Rect.fromLTRB(", "label:", "label: \"", "flags: ", "actions: ", "role: ", "merge boundary",
    "isButton", "hasCheckedState", "tap", "\"", "]", ",", "flutter: ", "Semantics not generated",
    "merged up", "<…>", "\\M-b", "\\^[",
];

/// What logs put before a line. `%` stands for a number that grows.
const PREFIXES: [&str; 6] = [
    "",
    "    ",
    "flutter: ",
    "I/flutter ( 412): ",
    "[+% ms] I/flutter (412): ",
    "03-09 10:15:07.%  412  430 I flutter : ",
];
const OTHER_PROGRAMS_LINE: &str = "D/EGL_emulation( 412):        \"swap\"";
/// A label is the app's own text, so it may look like any part of a dump or of a log.
#[rustfmt::skip]
const LABEL_WORDS: [&str; 14] = [
    "Pay", "é", "😀", "7", "\"", ",", "]", "label:", "flags: isLink", "flutter:", "│", "└─",
    "SemanticsNode#3", "Rect.fromLTRB(",
];

/// A node's depth, whether it is a button, and its label.
type Row = (usize, bool, Option<String>);

pub(crate) fn check(bytes: &[u8]) {
    let input = Input::new(bytes);
    if input.is_generated() { drawn(&mut input.dice()) } else { any(&input.text()) }
}

fn any(log: &str) {
    let read = dump::read_with_branches(log);
    match &read {
        Ok(trees) => {
            let nodes: usize = trees.iter().map(|found| found.tree.outline().len()).sum();
            assert!((1..=log.matches('#').count()).contains(&nodes), "{nodes} nodes");
        }
        Err(error) => assert_eq!(error.phase(), Phase::Request, "{error:?}"),
    }
    assert_eq!(dump::read_with_branches(&log.replace('\n', "\r\n")), read, "with CRLF");
}

fn drawn(dice: &mut Dice) {
    let (prefix, is_noisy) = (dice.pick(&PREFIXES), dice.chance(30));
    let mut rows = Vec::new();
    let mut lines = Vec::new();
    let suffix = dice.pick(&["", "", "<…>"]);
    // A whole tree, or a branch copied out of one.
    let gutters = dice.pick(&[["", " "], ["", " "], ["   └─", "     "], [" │ ├─", " │ │ "]]);
    draw(dice, gutters, 0, &mut rows, &mut lines);

    let mut log = String::new();
    for (number, line) in lines.iter().enumerate() {
        log += &format!("{}{line}{suffix}\n", prefix.replace('%', &(number * 7).to_string()));
        // With no tag to tell them by, other lines could be the dump's own.
        if is_noisy && prefix.contains("flutter") && dice.chance(20) {
            log += &format!("{OTHER_PROGRAMS_LINE}\n");
        }
    }
    let read = dump::read_with_branches(&log)
        .map(|all| all.iter().map(|own| rows_of(&own.tree)).collect());
    assert_eq!(read, Ok(vec![rows]), "\n{log}");
}

/// Draws a node as Flutter does, after the gutters of its header and of its other lines.
fn draw(
    dice: &mut Dice,
    gutters: [&str; 2],
    depth: usize,
    rows: &mut Vec<Row>,
    lines: &mut Vec<String>,
) {
    let [before, gutter] = gutters;
    let children = if depth < 6 && rows.len() < 40 { dice.within(0..=3) } else { 0 };
    // A break after a longer line could not be told from a word wrap.
    let words = |dice: &mut Dice| dice.several(1..=2, |dice| dice.pick(&LABEL_WORDS)).join(" ");
    let label = dice.chance(60).then(|| dice.several(1..=3, words).join("\n"));
    let is_button = dice.chance(40);

    let mut properties = vec!["Rect.fromLTRB(0.0, 0.0, 48.0, 48.0)".to_owned()];
    properties.extend(is_button.then(|| "flags: isButton, isFocusable".to_owned()));
    match &label {
        Some(text) if text.contains('\n') => {
            properties.push("label:".to_owned());
            properties.extend(format!("\"{text}\"").lines().map(|line| format!("  {line}")));
        }
        Some(text) => properties.push(format!("label: \"{text}\"")),
        None => {}
    }
    let bar = if children > 0 { '│' } else { ' ' };
    lines.push(format!("{before}SemanticsNode#{}", rows.len()));
    lines.extend(properties.iter().map(|property| format!("{gutter}{bar} {property}")));
    rows.push((depth, is_button, label));

    for child in 1..=children {
        let (branch, below) = if child < children { ("├─", "│ ") } else { ("└─", "  ") };
        lines.push(format!("{gutter}│"));
        draw(
            dice,
            [&format!("{gutter}{branch}"), &format!("{gutter}{below}")],
            depth + 1,
            rows,
            lines,
        );
    }
}

fn rows_of(tree: &Tree) -> Vec<Row> {
    let rows = tree.outline();
    rows.map(|(depth, node)| (depth, node.role.as_deref() == Some("button"), node.label.clone()))
        .collect()
}
