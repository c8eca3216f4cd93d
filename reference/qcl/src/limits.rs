//! The bounds past which the answer is a `limit` error (QCL-R31).

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;

/// The deepest nesting of brackets, prefix operators, ternaries, paths and comments together.
pub const MAX_DEPTH: usize = 320;

/// The most steps in a run: one for each node evaluated, and one for each element or
/// [`BYTES_PER_STEP`] of text that is copied, compared or returned.
pub const MAX_STEPS: usize = 5_000_000;

/// How many bytes of a string count as one step.
pub const BYTES_PER_STEP: usize = 16;
