//! An analysis as text: a table of nodes for each property, or of edges when there is none.

use clausewise_flowspec::{Direction, Graph, Program, Role, Solution};

use crate::terminal;

/// The widest column. A longer cell is printed whole, and shifts only the rest of its own row.
const MAX_WIDTH: usize = 60;

pub(super) fn tables(program: &Program, graph: &Graph, solutions: &[Solution]) -> String {
    if solutions.is_empty() {
        let successors =
            |node| graph.successors(node).iter().map(|&to| graph.nodes()[to].to_string());
        return table(graph, ["next"], |node| [successors(node).collect::<Vec<_>>().join(" ")]);
    }
    let one = |Solution { property, facts }: &Solution| {
        let declared = program.properties().iter().find(|it| it.name() == &**property);
        let backward = declared.is_some_and(|it| it.direction() == Direction::Backward);
        let cells = |node: usize| [facts[node].before.to_string(), facts[node].after.to_string()];
        let direction = if backward { "backward" } else { "forward" };
        format!("{property} ({direction})\n{}", table(graph, ["before", "after"], cells))
    };
    solutions.iter().map(one).collect::<Vec<_>>().join("\n")
}

/// A row for each node: its name, its term, and its `cells` under these `headings`.
fn table<const N: usize>(
    graph: &Graph,
    headings: [&str; N],
    cells: impl Fn(usize) -> [String; N],
) -> String {
    let headings = ["node", "term"].into_iter().chain(headings).map(str::to_owned).collect();
    let mut rows: Vec<Vec<String>> = vec![headings];
    for (index, node) in graph.nodes().iter().enumerate() {
        let term = if node.role == Role::End { String::new() } else { node.term.shortened() };
        let row = [node.to_string(), term].into_iter().chain(cells(index));
        rows.push(row.map(|cell| terminal::line(&cell)).collect());
    }
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths: Vec<usize> =
        (0..N + 2).map(|column| width(column).unwrap_or(0).min(MAX_WIDTH)).collect();
    let mut text = String::new();
    for row in &rows {
        row.iter().zip(&widths).for_each(|(cell, width)| text += &format!("{cell:width$}  "));
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}
