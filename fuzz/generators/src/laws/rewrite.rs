//! Changes to a program that change no meaning, in any language.

use crate::{Node, Part, Program};

/// Brackets around every operand that has an operator of its own.
pub(super) fn bracket(program: &mut Program) {
    program.change_all(&|node| {
        for part in node.parts.iter_mut().filter(|_| node.level < u8::MAX) {
            if let Part::Child(operand) = part
                && operand.level < u8::MAX
            {
                *operand = operand.clone().grouped();
            }
        }
    });
}

/// No comments, and only the plain blanks.
pub(super) fn tidy(program: &mut Program) {
    program.change_all(&|node| {
        for part in &mut node.parts {
            if let Part::Gap(_, layout) = part {
                *layout = None;
            }
        }
    });
}

/// Another name for every token that `is_variable` in its node.
pub(super) fn rename(program: &mut Program, is_variable: fn(&Node, &str) -> bool) {
    program.change_all(&|node| {
        for index in 0..node.parts.len() {
            if let Part::Token(name) = &node.parts[index]
                && is_variable(node, name)
            {
                node.parts[index] = Part::Token(format!("{name}Renamed"));
            }
        }
    });
}
