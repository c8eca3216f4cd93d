//! Copies of a program with one thing changed.

use std::ops::Range;

use crate::{Node, Part, Program};

/// The program with `stand_in` in place of the node at `index` of [`Program::nodes`], or without
/// that node. `None` when it may not be left out.
pub(super) fn with_node(
    program: &Program,
    mut index: usize,
    stand_in: Option<Node>,
) -> Option<Program> {
    let mut edited = program.clone();
    let tree = edited.trees_mut().find(|tree| holds(tree, &mut index))?;
    replace(tree, index, stand_in).map(|()| edited)
}

/// The program with `plain` in some of the gaps that have layout, counted from 0.
pub(super) fn with_gaps(
    program: &Program,
    gaps: Range<usize>,
    plain: Option<&'static str>,
) -> Program {
    let (mut edited, mut seen) = (program.clone(), 0);
    edited.trees_mut().for_each(|tree| set_gaps(tree, &gaps, plain, &mut seen));
    edited
}

/// Copies of the node that each lack a stretch of one long list.
pub(super) fn shortened(node: &Node) -> impl Iterator<Item = Node> {
    node.parts.iter().enumerate().flat_map(move |(place, part)| {
        let (length, least) = match part {
            Part::List { items, least, .. } => (items.len(), *least),
            _ => (0, 0),
        };
        stretches(length).filter(move |cut| length - cut.len() >= least).map(move |cut| {
            let mut shorter = node.clone();
            if let Part::List { items, .. } = &mut shorter.parts[place] {
                items.drain(cut);
            }
            shorter
        })
    })
}

/// What to cut from a long list: from either end a half, then a quarter, and so on down to two.
pub(super) fn stretches(length: usize) -> impl Iterator<Item = Range<usize>> {
    let sizes = (1..usize::BITS).map(move |halvings| length >> halvings);
    sizes.take_while(|size| *size > 1).flat_map(move |size| [length - size..length, 0..size])
}

/// Whether the node at `index` lies in `tree`. If not, the index moves past the tree.
fn holds(tree: &Node, index: &mut usize) -> bool {
    index.checked_sub(tree.nodes().len()).map(|beyond| *index = beyond).is_none()
}

fn replace(node: &mut Node, index: usize, stand_in: Option<Node>) -> Option<()> {
    let Some(mut index) = index.checked_sub(1) else {
        return stand_in.map(|stand_in| *node = stand_in);
    };
    for part in &mut node.parts {
        match part {
            Part::Token(_) | Part::Gap(..) => {}
            Part::Child(child) => {
                if holds(child, &mut index) {
                    return replace(child, index, stand_in);
                }
            }
            Part::List { items, least, .. } => {
                let Some(place) = items.iter().position(|item| holds(item, &mut index)) else {
                    continue;
                };
                if index == 0 && stand_in.is_none() {
                    return (items.len() > *least).then(|| drop(items.remove(place)));
                }
                return replace(&mut items[place], index, stand_in);
            }
        }
    }
    None
}

fn set_gaps(node: &mut Node, gaps: &Range<usize>, plain: Option<&'static str>, seen: &mut usize) {
    for part in &mut node.parts {
        match part {
            Part::Token(_) | Part::Gap(_, None) => {}
            Part::Gap(_, layout) => {
                if gaps.contains(seen) {
                    *layout = plain;
                }
                *seen += 1;
            }
            Part::Child(child) => set_gaps(child, gaps, plain, seen),
            Part::List { items, .. } => {
                items.iter_mut().for_each(|item| set_gaps(item, gaps, plain, seen))
            }
        }
    }
}
