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
    let tree = trees(&mut edited).find(|tree| holds(tree, &mut index))?;
    replace(tree, index, stand_in).map(|()| edited)
}

/// The program with `plain` in some of the gaps that have layout, counted from 0.
pub(super) fn with_gaps(
    program: &Program,
    gaps: Range<usize>,
    plain: Option<&'static str>,
) -> Program {
    let (mut edited, mut seen) = (program.clone(), 0);
    trees(&mut edited).for_each(|tree| set_gaps(tree, &gaps, plain, &mut seen));
    edited
}

fn trees(program: &mut Program) -> impl Iterator<Item = &mut Node> {
    [&mut program.source].into_iter().chain(program.texts.iter_mut().map(|(_, text)| text))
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
