//! The bounds past which the answer is a `limit` error.

/// The longest document, in bytes.
pub const SOURCE_BYTES: usize = 32 << 20;
/// How deep the JSON of a document, or a value, may nest.
pub const DEPTH: usize = 512;
/// How many static errors are reported at once.
pub const STATIC_ERRORS: usize = 1_000;
/// How many calls, blocks and operations may be under way at once.
pub const RUN_DEPTH: usize = 50_000;
/// How many variables may exist at once.
pub const VARIABLES: usize = 1_000_000;
/// How many calls a [`ScriptedHost`](crate::ScriptedHost) records.
pub const RECORDED_CALLS: usize = 2_000_000;
/// The [size](crate::Value::size) of all the names and arguments that it records.
pub const RECORDED_BYTES: usize = 128 << 20;

/// Work that grows with a value takes one step for this much of its size.
pub(crate) const BYTES_PER_STEP: usize = 16;
/// What a call of a document's function or of a builder takes, beside its arguments and statements.
pub(crate) const STEPS_PER_CALL: usize = 16;

/// The bounds that a caller may choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Steps of one run: about one for each statement, operation, argument and iteration.
    pub steps: usize,
    /// Calls of the document's functions that are active at once.
    pub active_calls: usize,
    /// The [size](crate::Value::size) of a string or builder result that the program makes.
    pub value_bytes: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { steps: 40_000_000, active_calls: 2_000, value_bytes: 32 << 20 }
    }
}

/// The stack that the parser needs, in ladders of precedence levels. A level of JSON takes a few
/// small rules, a quarter of one at most.
pub(crate) const PARSER_ROOM: usize = DEPTH / 4;
