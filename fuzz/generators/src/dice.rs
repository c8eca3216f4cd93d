//! Choices drawn from raw bytes.

use std::ops::RangeInclusive;

use arbitrary::{Arbitrary, Unstructured};

/// A source of choices that never fails. Once the bytes run out every choice is the first one,
/// so a generator lists its plainest alternative first.
pub struct Dice<'b>(Unstructured<'b>);

impl<'b> Dice<'b> {
    /// Draws from these bytes.
    pub fn new(bytes: Unstructured<'b>) -> Self {
        Dice(bytes)
    }

    /// A number in the range.
    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        let least = *range.start();
        self.0.int_in_range(range).unwrap_or(least)
    }

    /// True about `percent` times in a hundred; false once the bytes run out.
    pub fn chance(&mut self, percent: usize) -> bool {
        self.within(0..=255) * 100 >= (100 - percent) * 256
    }

    /// One of the options, of which there must be some.
    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.within(0..=options.len() - 1)].clone()
    }

    /// Some number of things, in the range.
    pub fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.within(count)).map(|_| make(self)).collect()
    }

    /// Any value of a type.
    pub fn any<T: Arbitrary<'b> + Default>(&mut self) -> T {
        self.0.arbitrary().unwrap_or_default()
    }
}
