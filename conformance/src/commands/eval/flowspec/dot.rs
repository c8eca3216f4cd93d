//! An analysis in Graphviz's DOT language: each node between the facts before and after it.

use clausewise_flowspec::{Facts, Graph, Role, Solution, Value};

use crate::terminal;

/// Where a fact's line is broken: at the next blank, or at twice this if there is none.
const LINE_WIDTH: usize = 56;

pub(super) fn draw(graph: &Graph, solutions: &[Solution]) -> String {
    let mut text = String::from(
        "digraph flow {\n  graph [ranksep=0.3]\n  \
         node [shape=plain, fontname=\"monospace\", fontsize=11]\n",
    );
    for (index, node) in graph.nodes().iter().enumerate() {
        let facts = |side: fn(&Facts) -> &Value| {
            let lines =
                solutions.iter().map(|it| format!("{}: {}", it.property, side(&it.facts[index])));
            row("white", lines)
        };
        let rows = if node.role == Role::Term {
            let term = row("lightblue", [format!("{node}  {}", node.term.shortened())]);
            facts(|facts| &facts.before) + &term + &facts(|facts| &facts.after)
        } else {
            // A start or an end has the same facts on both sides.
            row("lightgrey", [node.to_string()]) + &facts(|facts| &facts.after)
        };
        let table = r#"<table border="0" cellborder="1" cellspacing="0" cellpadding="4">"#;
        text += &format!("  n{index} [label=<{table}{rows}</table>>]\n");
    }
    graph.edges().for_each(|(from, to)| text += &format!("  n{from} -> n{to}\n"));
    text + "}\n"
}

/// A row of one cell with these lines, or nothing if there are none.
fn row(colour: &str, lines: impl IntoIterator<Item = String>) -> String {
    let lines: String = lines.into_iter().map(|line| escaped(&line) + BREAK).collect();
    if lines.is_empty() {
        lines
    } else {
        format!("<tr><td align=\"left\" bgcolor=\"{colour}\">{lines}</td></tr>")
    }
}

/// The line feed keeps each run of text within what Graphviz's scanner takes.
const BREAK: &str = "<br align=\"left\"/>\n";

/// A line as the text of an HTML-like label, where a backslash also starts an escape such as `\N`.
fn escaped(line: &str) -> String {
    let (mut text, mut column) = (String::new(), 0);
    for character in terminal::line(line).chars() {
        if column >= LINE_WIDTH && (character == ' ' || column >= 2 * LINE_WIDTH) {
            text += BREAK;
            column = 0;
        }
        column += 1;
        match character {
            '&' => text += "&amp;",
            '<' => text += "&lt;",
            '>' => text += "&gt;",
            '"' => text += "&quot;",
            '\\' => text += "\\\\",
            other => text.push(other),
        }
    }
    text
}
