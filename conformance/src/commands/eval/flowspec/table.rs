//! An analysis as text: a table of nodes for each property, or of edges when there is none.

use std::fmt::Display;
use std::io::{self, Write};

use clausewise_flowspec::{Direction, Graph, Program, Role, Solution};

use super::output::{character, spell};
use crate::terminal::Output;

/// The widest column. A longer cell is printed whole, and shifts only the rest of its own row.
const MAX_WIDTH: usize = 60;

type Cell<'a> = Box<dyn Display + 'a>;

pub(super) fn tables(
    out: &mut Output,
    program: &Program,
    graph: &Graph,
    solutions: &[Solution],
) -> io::Result<()> {
    if solutions.is_empty() {
        let successors =
            |node| graph.successors(node).iter().map(|&to| graph.nodes()[to].to_string());
        return table(out, graph, ["next"], |node| {
            [Box::new(Vec::from_iter(successors(node)).join(" "))]
        });
    }
    // Both lists are in the order of solving.
    let mut declared = program.properties().iter();
    for (index, Solution { property, facts }) in solutions.iter().enumerate() {
        let direction = match declared.find(|it| it.name() == &**property).map(|it| it.direction())
        {
            Some(Direction::Backward) => "backward",
            _ => "forward",
        };
        writeln!(out, "{}{property} ({direction})", if index > 0 { "\n" } else { "" })?;
        let cells =
            |node: usize| [&facts[node].before, &facts[node].after].map(|it| Box::new(it) as Cell);
        table(out, graph, ["before", "after"], cells)?;
    }
    Ok(())
}

/// A row for each node: its name, its term, and its `cells` under these `headings`.
fn table<'a, const N: usize>(
    out: &mut Output,
    graph: &'a Graph,
    headings: [&'a str; N],
    cells: impl Fn(usize) -> [Cell<'a>; N],
) -> io::Result<()> {
    let rows = || {
        let headings = ["node", "term"].into_iter().chain(headings).map(|it| Box::new(it) as Cell);
        let nodes = graph.nodes().iter().enumerate().map(|(index, node)| {
            let term = if node.role == Role::End { String::new() } else { node.term.shortened() };
            [Box::new(node) as Cell, Box::new(term)].into_iter().chain(cells(index)).collect()
        });
        std::iter::once(Vec::from_iter(headings)).chain(nodes)
    };
    let mut widths = vec![0; N + 2];
    for row in rows() {
        for (cell, widest) in row.iter().zip(&mut widths).filter(|(_, it)| **it < MAX_WIDTH) {
            let mut places = 0..MAX_WIDTH;
            let _ = spell(cell, |_| places.next().map(drop).ok_or(()));
            *widest = places.start.max(*widest);
        }
    }
    for row in rows() {
        // Blanks are written only once something follows them.
        let mut blanks = 0;
        for (cell, &width) in row.iter().zip(&widths) {
            let mut unfilled = width;
            spell(cell, |next| {
                (0..std::mem::take(&mut blanks)).try_for_each(|_| out.write_all(b" "))?;
                unfilled = unfilled.saturating_sub(1);
                character(out, next)
            })?;
            blanks += unfilled + 2;
        }
        writeln!(out)?;
    }
    Ok(())
}
