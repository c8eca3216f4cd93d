//! Tells when the open part of a ruling decides an outcome, where that takes more than a line.
//!
//! Nothing here changes a result. Each function asks whether a careful reader of the
//! specification could have decided otherwise, and if so touches the ruling.

mod syntax;
mod values;
mod visits;

pub(crate) use syntax::{at_block_comment, comments, identifier, meta_keys, name, refusal};
pub(crate) use values::{compared, equality, grouping, loose_match};
pub(crate) use visits::{Hiding, Visits, prop, selector};
