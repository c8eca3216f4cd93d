//! A test run: asking the cases, settling each status, and finding out what lies behind failures.

mod asking;
mod recheck;
mod settle;

pub(crate) use asking::{Asked, Plan};
pub(crate) use recheck::recheck;
pub(crate) use settle::{note_other_editions, settle};
