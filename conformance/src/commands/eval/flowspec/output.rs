//! Writes a result as it is made, because its text can be far larger than its values.

use std::fmt::{self, Display};
use std::io::{self, Write};

use crate::terminal::{self, Output};

/// Gives `visit` each character of `item` as one safe line, until it fails.
pub(super) fn spell<E>(
    item: &dyn Display,
    visit: impl FnMut(char) -> Result<(), E>,
) -> Result<(), E> {
    struct Speller<F, E>(F, Result<(), E>);
    impl<F: FnMut(char) -> Result<(), E>, E> fmt::Write for Speller<F, E> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.1 = text.chars().try_for_each(|next| match terminal::is_unsafe(next) {
                true => next.escape_default().try_for_each(&mut self.0),
                false => self.0(next),
            });
            self.1.as_ref().copied().map_err(|_| fmt::Error)
        }
    }
    let mut speller = Speller(visit, Ok(()));
    let _ = fmt::write(&mut speller, format_args!("{item}"));
    speller.1
}

pub(super) fn character(out: &mut Output, character: char) -> io::Result<()> {
    out.write_all(character.encode_utf8(&mut [0; 4]).as_bytes())
}
