//! The place of a subterm in the subject program.

use std::{fmt, rc::Rc};

/// A path of child indices, printed as `/1/0`. It shares all but its last step with its parent,
/// so the paths of a whole tree take linear room.
#[derive(Clone)]
pub struct Path(pub(crate) Rc<Link>);

pub(crate) struct Link {
    pub(crate) parent: Option<Path>,
    index: u32,
    pub(crate) depth: u32,
    number: u32,
}

impl Path {
    /// The path of the `index`th child of `parent`, which is the tree's `number`th term.
    /// The limits on a subject program keep both numbers far within 32 bits.
    pub(crate) fn new(parent: Option<&Path>, index: usize, number: usize) -> Path {
        let depth = parent.map_or(0, |parent| parent.0.depth + 1);
        let (index, number) = (index as u32, number as u32);
        Path(Rc::new(Link { parent: parent.cloned(), index, depth, number }))
    }

    /// Its place among the terms of the text, from 1.
    pub(crate) fn number(&self) -> usize {
        self.0.number as usize
    }

    /// The child indices, from the top down.
    pub fn indices(&self) -> Vec<usize> {
        let upwards = std::iter::successors(Some(self), |path| path.0.parent.as_ref());
        let below_top = upwards.take(self.0.depth as usize);
        let mut indices = Vec::with_capacity(self.0.depth as usize);
        indices.extend(below_top.map(|path| path.0.index as usize));
        indices.reverse();
        indices
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.depth == 0 {
            return f.write_str("/");
        }
        // An analysis prints each path several times, and most indices are one digit.
        let mut text = String::with_capacity(2 * self.0.depth as usize);
        for index in self.indices() {
            match char::from_digit(index as u32, 10) {
                Some(digit) => text.extend(['/', digit]),
                None => text += &format!("/{index}"),
            }
        }
        f.write_str(&text)
    }
}
