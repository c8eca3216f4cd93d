//! The two stacks that checks run on. Neither is a thread, since a switch would cost more than a run.

/// Runs an interpreter or a reader on 2 MiB, the smallest stack that they promise to fit.
pub(crate) fn small<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(2 << 20, work)
}

/// Runs work that copies, prints or compares the deepest JSON, with as much room as the command has.
pub(crate) fn large<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(128 << 20, work)
}
