//! The bounds past which the answer is a `limit` error.

mod meter;
pub(crate) mod size;

use clausewise_common::{Error, Nesting, Result, check_size, stack};

use crate::{HostCall, Value};
pub(crate) use meter::Meter;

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
const PARSER_ROOM: usize = DEPTH / 4;

/// Runs a `parser` within the bounds on a document.
pub(crate) fn parse<T>(source: &str, parser: impl FnOnce(&Nesting) -> T) -> Result<T> {
    check_size("the document", source.len(), SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(DEPTH);
    let parsed = stack::with_room(PARSER_ROOM, || parser(&nesting));
    nesting.check(source).map(|()| parsed)
}

/// The static errors of a document: as many as are reported, and whether there were more.
#[derive(Default)]
pub(crate) struct StaticErrors {
    kept: Vec<Error>,
    is_cut_short: bool,
}

impl StaticErrors {
    pub fn push(&mut self, error: Error) {
        self.is_cut_short = self.kept.len() == STATIC_ERRORS;
        self.kept.extend((!self.is_cut_short).then_some(error));
    }

    pub fn finish(self) -> (Vec<Error>, Option<Error>) {
        let notice =
            || Error::limit("size", format!("only {STATIC_ERRORS} static errors are reported"));
        (self.kept, self.is_cut_short.then(notice))
    }
}

/// The calls that a scripted host has answered.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    pub calls: Vec<HostCall>,
    bytes: usize,
}

impl Record {
    pub fn push(&mut self, call: HostCall) -> Result<()> {
        const WHAT: &str = "the record of host calls";
        let names = call.object.iter().chain([&call.method]).map(|name| name.len());
        let sizes = names.chain(call.arguments.iter().map(Value::size));
        let bytes = sizes.fold(self.bytes, usize::saturating_add);
        check_size(WHAT, bytes, RECORDED_BYTES, "bytes")?;
        check_size(WHAT, self.calls.len() + 1, RECORDED_CALLS, "calls")?;
        self.bytes = bytes;
        self.calls.push(call);
        Ok(())
    }
}
