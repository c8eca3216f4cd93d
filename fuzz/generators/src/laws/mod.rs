//! Laws: pairs of programs that must get the same answer, however the open points are read.
//!
//! A law needs no reference, since it compares an implementation with itself. Both programs are
//! made from one *example*, so that shrinking the example keeps them related.

mod faql;
mod fel;
mod flowspec;
mod qcl;
mod qontinui;
mod rewrite;
mod text;

use serde_json::Value as Json;

use crate::{Dice, Generator, Node, Program};

#[rustfmt::skip]
const LAWS: &[(&str, &[Law])] = &[
    ("qcl", qcl::LAWS),
    ("faql", faql::LAWS),
    ("flowspec", flowspec::LAWS),
    ("qontinui", qontinui::LAWS),
    ("fel", fel::LAWS),
];

/// The laws of the language with this name.
pub fn laws(language: &str) -> &'static [Law] {
    LAWS.iter().find(|(name, _)| *name == language).map_or(&[], |(_, laws)| laws)
}

/// A way to write two programs that mean the same.
#[non_exhaustive]
pub struct Law {
    /// What it says.
    pub name: &'static str,
    /// The clause or the ruling behind it.
    pub basis: &'static str,
    /// The rulings or open points that have a reading under which it fails. Where its programs
    /// touch one, it binds only an implementation that reads that point as we do.
    pub unless: &'static [&'static str],
    form: Form,
}

enum Form {
    /// Any generated program, and what this makes of it.
    Rewrite(fn(&mut Program)),
    /// Two templates, in which `#1`, `#2` and so on stand for the example's [`operands`]. The last
    /// function puts each into a program.
    Equation([&'static str; 2], fn(&mut Dice) -> Program, fn(&str) -> Program),
    /// What this makes of any text.
    Text(fn(&str) -> [Program; 2]),
}

impl Law {
    const fn new(name: &'static str, basis: &'static str, form: Form) -> Law {
        Law { name, basis, unless: &[], form }
    }

    const fn unless(self, unless: &'static [&'static str]) -> Law {
        Law { unless, ..self }
    }

    /// An example for [`Law::sides`], which can be [shrunk](crate::shrink) like any program.
    pub fn example(
        &self,
        dice: &mut Dice,
        generator: &dyn Generator,
        features: &[&str],
    ) -> Program {
        match self.form {
            Form::Rewrite(_) => generator.program(dice, features),
            Form::Equation(_, example, _) => example(dice),
            Form::Text(_) => Program::new(Node::new("", ""), text::any(dice).into()),
        }
    }

    /// The two programs that must agree. They are equal where the law has nothing to say.
    pub fn sides(&self, example: &Program) -> [Program; 2] {
        match self.form {
            Form::Rewrite(rewrite) => {
                let mut twin = example.clone();
                rewrite(&mut twin);
                [example.clone(), twin]
            }
            Form::Equation(templates, _, frame) => templates.map(|template| {
                let fill = |text: String, (number, operand): (u8, &Node)| {
                    text.replace(&format!("#{number}"), &operand.text())
                };
                let text = (1..).zip(example.source.children()).fold(template.to_owned(), fill);
                Program { data: example.data.clone(), ..frame(&text) }
            }),
            Form::Text(sides) => {
                sides(example.data.as_ref().and_then(Json::as_str).unwrap_or_default())
            }
        }
    }
}

/// The example of an equation that needs no input.
fn operands(operands: impl IntoIterator<Item = Node>) -> Program {
    let source = operands.into_iter().fold(Node::new("", ""), Node::child);
    Program { source, data: None, texts: Vec::new() }
}

/// The example whose operands are one text from each pool.
fn picked(pools: &[&[&str]], dice: &mut Dice) -> Program {
    operands(pools.iter().map(|pool| leaf(dice.pick(pool))))
}

/// An operand that the shrinker leaves alone: the plainest of its sort may lie outside the law.
fn leaf(text: &str) -> Node {
    Node::leaf("", "", text)
}

/// The program that is just this source.
fn plain(source: &str) -> Program {
    Program { source: leaf(source), data: None, texts: Vec::new() }
}
