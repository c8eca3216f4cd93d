//! Measures each value as it is built, and drops deep ones within the stack.

use std::{cell::Cell, rc::Rc};

use clausewise_common::{Result, check_size, stack::descend};

use super::{BYTES_PER_UNIT, Extent, VALUE_SIZE, brackets};
use crate::{Data, Items, List, Path, Value, eval::path::Link};

/// Values this shallow are dropped without asking for stack room.
const SHALLOW: u32 = 8;
/// The memory that a value with parts takes beside them.
const HEADER_BYTES: usize = 80;

thread_local! {
    static HELD: Cell<usize> = const { Cell::new(0) };
}

/// The memory that the parts of this thread's values take now, with each shared one counted once.
pub fn held() -> usize {
    HELD.get()
}

/// A member or a binding.
pub trait Item {
    fn values(&self) -> impl Iterator<Item = &Value>;
}

impl Item for Value {
    fn values(&self) -> impl Iterator<Item = &Value> {
        std::iter::once(self)
    }
}

impl Item for (Value, Value) {
    fn values(&self) -> impl Iterator<Item = &Value> {
        [&self.0, &self.1].into_iter()
    }
}

impl<T> Items<T> {
    /// The `items` of a value that has this constructor, or an empty name if it has none.
    pub(crate) fn measured(name: &str, items: Vec<T>) -> Result<Items<T>>
    where
        T: Item,
    {
        let (mut size, mut depth) = (text_size(name), 1);
        for value in items.iter().flat_map(Item::values) {
            size = size.saturating_add(value.size());
            depth = depth.max(value.depth() + 1);
        }
        check_size("a value", size, VALUE_SIZE, "parts")?;
        brackets("a value", depth)?;
        HELD.set(HELD.get() + HEADER_BYTES + size_of_val(&*items));
        Ok(Items { items: items.into(), extent: Extent { size: size as u32, depth: depth as u32 } })
    }
}

impl Value {
    /// The values in it, itself included, and one more for every 16 bytes of a text or path.
    /// A shared part counts each time that it occurs, as it does when compared or printed.
    pub fn size(&self) -> usize {
        match self.data() {
            Data::Bool(_) | Data::Int(_) | Data::All => 1,
            Data::String(text) => text_size(text),
            Data::Position(path) => path.size(),
            Data::Term(term) => term.arguments.extent.size as usize,
            Data::Tuple(items) | Data::Set(items) => items.extent.size as usize,
            Data::List(list) => list.size as usize,
            Data::Map(bindings) => bindings.extent.size as usize,
        }
    }

    /// How many brackets deep it goes.
    pub fn depth(&self) -> usize {
        (match self.data() {
            Data::Term(term) => term.arguments.extent.depth,
            Data::Tuple(items) | Data::Set(items) => items.extent.depth,
            Data::List(list) => list.whole.extent.depth,
            Data::Map(bindings) => bindings.extent.depth,
            _ => 0,
        }) as usize
    }
}

impl List {
    pub(crate) fn size_without(&self, head: &Value) -> u32 {
        self.size - head.size() as u32
    }
}

impl Path {
    /// What the printed path counts against the limits on size.
    pub(crate) fn size(&self) -> usize {
        1 + 2 * self.0.depth as usize / BYTES_PER_UNIT
    }
}

fn text_size(text: &str) -> usize {
    1 + text.len() / BYTES_PER_UNIT
}

impl<T> Drop for Items<T> {
    fn drop(&mut self) {
        HELD.set(HELD.get().saturating_sub(HEADER_BYTES + size_of_val(&*self.items)));
        if self.extent.depth > SHALLOW {
            descend(|| self.items = Box::default());
        }
    }
}

// A loop, because the derived drop would recurse once for each ancestor.
impl Drop for Link {
    fn drop(&mut self) {
        let mut next = self.parent.take();
        while let Some(mut link) = next.and_then(|path| Rc::into_inner(path.0)) {
            next = link.parent.take();
        }
    }
}
