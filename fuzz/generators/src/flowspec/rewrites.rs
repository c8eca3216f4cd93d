//! Shrinking steps that change several declarations at once.

use super::{DEFINITION, IMPORTS, SECTION, properties};
use crate::{Node, Part, Program};

/// The program with its import written into the main module, and without each property.
pub(super) fn all(program: &Program) -> impl Iterator<Item = Program> {
    let fewer = properties::NAMES.into_iter().map(|name| without_property(program, name));
    in_one_module(program).into_iter().chain(fewer).filter(move |smaller| smaller != program)
}

fn in_one_module(program: &Program) -> Option<Program> {
    let mut smaller = program.clone();
    let at = smaller.texts.iter().position(|(path, _)| path[0] == "modules")?;
    let (_, imported) = smaller.texts.remove(at);
    let sections = lists(&mut smaller.source).next()?;
    sections.retain(|section| section.sort != IMPORTS);
    sections.extend(imported.children().filter(|child| child.sort == SECTION).cloned());
    Some(smaller)
}

/// A property's rules need its declaration, and without them it would lean on open points.
fn without_property(program: &Program, name: &str) -> Program {
    let name = Part::Token(name.to_owned());
    let remove = |node: &mut Node| {
        for items in lists(node) {
            items.retain(|item| item.sort != DEFINITION || item.parts.first() != Some(&name));
        }
    };
    let mut smaller = program.clone();
    smaller.source.change_all(&remove);
    smaller.texts.iter_mut().for_each(|(_, text)| text.change_all(&remove));
    smaller
}

fn lists(node: &mut Node) -> impl Iterator<Item = &mut Vec<Node>> {
    node.parts.iter_mut().filter_map(|part| match part {
        Part::List { items, .. } => Some(items),
        _ => None,
    })
}
