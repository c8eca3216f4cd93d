//! An analysis in Graphviz's DOT language: each node between the facts before and after it.

use std::fmt::Display;
use std::io::{self, Write};

use clausewise_flowspec::{Facts, Graph, Role, Solution, Value};

use super::output::{character, spell};
use crate::terminal::Output;

/// Where a fact's line is broken: at the next blank, or at twice this if there is none.
const LINE_WIDTH: usize = 56;
/// The line feed keeps each run of text within what Graphviz's scanner takes.
const BREAK: &[u8] = b"<br align=\"left\"/>\n";

pub(super) fn draw(out: &mut Output, graph: &Graph, solutions: &[Solution]) -> io::Result<()> {
    writeln!(out, "digraph flow {{\n  graph [ranksep=0.3]")?;
    writeln!(out, "  node [shape=plain, fontname=\"monospace\", fontsize=11]")?;
    for (index, node) in graph.nodes().iter().enumerate() {
        let facts = |out: &mut Output, side: fn(&Facts) -> &Value| match solutions {
            [] => Ok(()),
            all => row(out, "white", |out| {
                all.iter().try_for_each(|it| {
                    line(out, &format_args!("{}: {}", it.property, side(&it.facts[index])))
                })
            }),
        };
        let table = r#"<table border="0" cellborder="1" cellspacing="0" cellpadding="4">"#;
        write!(out, "  n{index} [label=<{table}")?;
        if node.role == Role::Term {
            facts(out, |facts| &facts.before)?;
            row(out, "lightblue", |out| line(out, &format!("{node}  {}", node.term.shortened())))?;
        } else {
            // A start or an end has the same facts on both sides.
            row(out, "lightgrey", |out| line(out, node))?;
        }
        facts(out, |facts| &facts.after)?;
        writeln!(out, "</table>>]")?;
    }
    graph.edges().try_for_each(|(from, to)| writeln!(out, "  n{from} -> n{to}"))?;
    writeln!(out, "}}")
}

/// A row of one cell.
fn row(
    out: &mut Output,
    colour: &str,
    lines: impl FnOnce(&mut Output) -> io::Result<()>,
) -> io::Result<()> {
    write!(out, "<tr><td align=\"left\" bgcolor=\"{colour}\">")?;
    lines(out)?;
    write!(out, "</td></tr>")
}

/// A line as the text of an HTML-like label, where a backslash also starts an escape such as `\N`.
fn line(out: &mut Output, text: &dyn Display) -> io::Result<()> {
    let mut column = 0;
    spell(text, |next| {
        if column >= LINE_WIDTH && (next == ' ' || column >= 2 * LINE_WIDTH) {
            out.write_all(BREAK)?;
            column = 0;
        }
        column += 1;
        match next {
            '&' => out.write_all(b"&amp;"),
            '<' => out.write_all(b"&lt;"),
            '>' => out.write_all(b"&gt;"),
            '"' => out.write_all(b"&quot;"),
            '\\' => out.write_all(b"\\\\"),
            other => character(out, other),
        }
    })?;
    out.write_all(BREAK)
}
