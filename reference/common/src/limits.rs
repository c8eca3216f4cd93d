//! Counters that turn a runaway program into a `limit` error.

use std::cell::Cell;

use crate::{Error, Result, require};

/// Refuses `what` when its `size` is over `most`, both counted in `unit`.
#[inline]
pub fn check_size(what: &str, size: usize, most: usize, unit: &str) -> Result<()> {
    require(size <= most, || {
        Error::limit("size", format!("{what} has {size} {unit}; the limit is {most}"))
    })
}

/// The steps that one run may take. Work that grows with a value spends by that value's size.
#[derive(Debug)]
pub struct Budget {
    most: usize,
    spent: Cell<usize>,
}

impl Budget {
    /// A budget of `most` steps.
    pub fn new(most: usize) -> Budget {
        Budget { most, spent: Cell::new(0) }
    }

    /// The steps taken so far.
    pub fn spent(&self) -> usize {
        self.spent.get()
    }

    /// Takes `steps` from the budget.
    #[inline]
    pub fn spend(&self, steps: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(steps));
        require(self.spent.get() <= self.most, || {
            Error::limit("steps", format!("the run takes more than {} steps", self.most))
        })
    }
}

/// Bounds the recursion of a `peg` grammar, which takes it as an argument:
///
/// ```text
/// rule nested<T>(inner: rule<T>) -> T
///     = at:position!() ({? nesting.enter(at) }) found:inner()? {? nesting.leave(found) }
/// ```
///
/// Once the bound is passed every `enter` fails, so the parser gives up without backtracking.
#[derive(Debug)]
pub struct Nesting {
    most: usize,
    depth: Cell<usize>,
    passed_at: Cell<Option<usize>>,
}

impl Nesting {
    /// Allows `most` levels.
    pub fn new(most: usize) -> Nesting {
        Nesting { most, depth: Cell::new(0), passed_at: Cell::new(None) }
    }

    /// Goes one level in, at a byte offset.
    #[inline]
    pub fn enter(&self, offset: usize) -> Result<(), &'static str> {
        if self.passed_at.get().is_some() || self.depth.get() == self.most {
            self.passed_at.set(self.passed_at.get().or(Some(offset)));
            return Err("");
        }
        self.depth.set(self.depth.get() + 1);
        Ok(())
    }

    /// Comes one level out, whether or not anything was `found` in it.
    #[inline]
    pub fn leave<T>(&self, found: Option<T>) -> Result<T, &'static str> {
        self.depth.set(self.depth.get() - 1);
        found.ok_or("")
    }

    /// The `limit` error, if the bound was passed. Ask this before looking at the parse.
    #[inline]
    pub fn check(&self, source: &str) -> Result<()> {
        let Some(offset) = self.passed_at.get() else { return Ok(()) };
        let message = format!("the source nests more than {} levels deep", self.most);
        Err(Error::limit("depth", message).at(offset).locate(source))
    }
}
