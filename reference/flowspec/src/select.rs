//! What a tool asks of a program before it runs: what a text is, and which properties to solve.

use crate::{Direction, Program, Property, syntax::lexical::skip_layout};

/// Whether a text starts as a module does, and so is no expression.
pub fn is_module(source: &str) -> bool {
    let first = &source[skip_layout(source, 0)..];
    let word = first.split(|next: char| !next.is_ascii_alphanumeric()).next();
    word == Some("module") || first.starts_with("#alt-syntax")
}

impl Program {
    /// The properties, in the order in which they are solved.
    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    /// Forgets every property but the `wanted` ones and those that they read, directly or not.
    pub fn retain_properties(&mut self, wanted: impl FnMut(&Property) -> bool) {
        let mut needed: Vec<bool> = self.properties.iter().map(wanted).collect();
        for (index, property) in self.properties.iter().enumerate().rev() {
            let is_needed = needed[index];
            property.reads.iter().for_each(|&read| needed[read] |= is_needed);
        }
        let mut moved_to = Vec::new();
        for (mut property, is_needed) in
            std::mem::take(&mut self.properties).into_iter().zip(needed)
        {
            moved_to.push(self.properties.len());
            property.reads.iter_mut().for_each(|read| *read = moved_to[*read]);
            self.properties.extend(is_needed.then_some(property));
        }
    }
}

impl Property {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The way that its facts travel.
    pub fn direction(&self) -> Direction {
        self.direction
    }
}
